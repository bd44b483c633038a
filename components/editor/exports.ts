// What leaves the page, by the user's own hand.
import { localeFor } from '../messages/index.ts';
import type { Report } from '../report/report.ts';
import { asciiOnly } from '../writers/html/ascii-only.ts';
import { embedSnippet, type SnippetOptions } from '../writers/html/snippet.ts';
import { standalonePage } from '../writers/html/standalone-page.ts';
import type { Draft } from './draft.ts';
import { elementOptions, wordingOf } from './embed-options.ts';
import type { Evaluation } from './evaluate.ts';
import { PICTURES, type PictureName } from './pictures.ts';
import { locale, say } from './words.ts';

export const READERS_FILE = 'biprop-readers.js';
const REFRESH_SECONDS = 60;

/** The script that draws the preview is the very one that goes into snippets. */
export const elementScript = (): string => document.getElementById('element-script')!.textContent;

/** The add-on is only carried by the page, and never runs in it. */
export const readersScript = (): string => JSON.parse(document.querySelector('[data-readers]')!.textContent);

/** The scripts are included, unless `scriptUrl` says where they are. */
function withScripts(
  { embed, live }: Draft,
  { tally, report, feedSettings }: Evaluation,
  scriptUrl?: string,
): SnippetOptions {
  const script = scriptUrl ? { url: scriptUrl } : { source: elementScript() };
  const feed = live && {
    src: live.address,
    refresh: REFRESH_SECONDS,
    read: feedSettings!,
    readers: scriptUrl ? { url: scriptUrl.replace(/[^/?#]*([?#].*)?$/, READERS_FILE) } : { source: readersScript() },
  };
  return { ...elementOptions(embed, tally!), report, script, feed };
}

/** A page has no article to take its language from, so it gets that of the preview. */
export const pageOf = (draft: Draft, evaluation: Evaluation): string =>
  standalonePage(evaluation.election!, { ...withScripts(draft, evaluation), lang: draft.embed.lang ?? locale.lang });

/** As SVG, in the embed's language and with the desk's words. */
export const pictureOf = ({ embed }: Draft, report: Report, view: PictureName): string =>
  PICTURES[view](report, localeFor(embed.lang ?? locale.lang), wordingOf(embed)?.[view]);

export function snippetOf(draft: Draft, evaluation: Evaluation): string {
  const { hosted, scriptUrl = '', inAttribute } = draft.embed;
  const options = withScripts(draft, evaluation, hosted ? scriptUrl.trim() : undefined);
  return asciiOnly(
    embedSnippet(evaluation.election!, { ...options, data: hosted && inAttribute ? 'attribute' : 'script' }),
  );
}

/** What to write instead, if this is no address for the script. */
export const scriptUrlAdvice = (url = ''): string | undefined =>
  /^(https?:\/\/[^\s/]+\/|\.{0,2}\/|(?=[\w-]+(\/|\.js$)))\S+$/i.test(url.trim()) ? undefined : say('scriptUrlAdvice');

export const fileNameFor = (title: string, extension: string): string =>
  `${
    title
      .match(/[\p{L}\d]+/gu)
      ?.join('-')
      .slice(0, 80)
      .toLowerCase() || 'election'
  }.${extension}`;

export function download(fileName: string, content: string | Blob, type: string): void {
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
