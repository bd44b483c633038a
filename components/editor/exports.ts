// What leaves the page, by the user's own hand.
import type { SnippetOptions } from '../writers/html/snippet.ts';
import { VIEW_NAMES } from '../views/names.ts';
import type { Draft } from './draft.ts';

/** The script that draws the preview is the very one that goes into snippets. */
export const elementScript = (): string => document.getElementById('element-script')!.textContent;

/** A later release may have stored a view that this one lacks. */
export const viewsOf = ({ views }: Draft['embed']): string[] =>
  views.filter((view) => (VIEW_NAMES as readonly string[]).includes(view));

export function pageOptions(embed: Draft['embed']): SnippetOptions {
  const { lang, theme, editable } = embed;
  return { views: viewsOf(embed), lang, theme, editable, script: { source: elementScript() } };
}

export function snippetOptions(embed: Draft['embed']): SnippetOptions {
  const { hosted, scriptUrl = '', inAttribute } = embed;
  const own = pageOptions(embed);
  return hosted ? { ...own, script: { url: scriptUrl.trim() }, data: inAttribute ? 'attribute' : 'script' } : own;
}

/** What to write instead, if this is no address for the script. */
export const scriptUrlAdvice = (url = ''): string | undefined =>
  /^(https?:\/\/[^\s/]+\/|\.{0,2}\/|(?=[\w-]+(\/|\.js$)))\S+$/i.test(url.trim())
    ? undefined
    : 'Write the address of the file, such as https://example.org/biprop-table.js.';

export const fileNameFor = (title: string, extension: string): string =>
  `${
    title
      .match(/[\p{L}\d]+/gu)
      ?.join('-')
      .slice(0, 80)
      .toLowerCase() || 'election'
  }.${extension}`;

export function download(fileName: string, content: string, type: string): void {
  const link = document.createElement('a');
  link.href = URL.createObjectURL(new Blob([content], { type }));
  link.download = fileName;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

export const downloadDraft = (name: string, stored: string): void =>
  download(fileNameFor(name, 'draft.json'), stored, 'application/json');

/** Says whether it worked. The older way serves pages without https, and frames without the permission. */
export async function copy(field: HTMLTextAreaElement): Promise<boolean> {
  try {
    await navigator.clipboard.writeText(field.value);
    return true;
  } catch {
    field.focus();
    field.select();
    return document.execCommand('copy');
  }
}
