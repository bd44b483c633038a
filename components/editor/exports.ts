// What leaves the page, by the user's own hand.
import type { Tally } from '../election/format/tally.ts';
import type { Wording } from '../report/wording.ts';
import { checkViews, VIEW_NAMES, type ViewName } from '../views/names.ts';
import { asciiOnly } from '../writers/html/ascii-only.ts';
import { embedSnippet, type SnippetOptions } from '../writers/html/snippet.ts';
import { standalonePage } from '../writers/html/standalone-page.ts';
import type { Draft } from './draft.ts';
import type { Evaluation } from './evaluate.ts';
import { locale, say } from './words.ts';

export const READERS_FILE = 'biprop-readers.js';
const REFRESH_SECONDS = 60;

/** The script that draws the preview is the very one that goes into snippets. */
export const elementScript = (): string => document.getElementById('element-script')!.textContent;

/** The add-on is only carried by the page, and never runs in it. */
export const readersScript = (): string => JSON.parse(document.querySelector('[data-readers]')!.textContent);

/** A later release may have stored a view that this one lacks. */
export const viewsOf = ({ views }: Draft['embed']): ViewName[] =>
  views.filter((view): view is ViewName => (VIEW_NAMES as readonly string[]).includes(view));

export const shownViews = (embed: Draft['embed']): ViewName[] => checkViews(viewsOf(embed));

/** The desk's words for the views on show, if it has any. */
export function wordingOf(embed: Draft['embed']): Wording | undefined {
  const views = shownViews(embed).flatMap((view) => {
    const parts = (['title', 'lead'] as const).flatMap((part) => {
      const { text = '', hidden } = embed.wording?.[view]?.[part] ?? {};
      return hidden || text.trim() ? [[part, !hidden && text.trim()]] : [];
    });
    return parts.length ? [[view, Object.fromEntries(parts)]] : [];
  });
  return views.length ? Object.fromEntries(views) : undefined;
}

/** What gains and losses can refer to in this election. The first is the element's default. */
export function referencesOf({ districts, systems = [] }: Tally): string[] {
  const hasPrevious = districts.some(({ previousVotes, previousSeats }) => previousVotes ?? previousSeats);
  const actual = districts.some(({ actualSeats }) => actualSeats) ? ['actual'] : [];
  const others = [...actual, 'compare', ...new Set(systems.map(({ name }) => name))];
  return hasPrevious ? ['previous', ...others, 'none'] : ['none', ...others];
}

/** The element's settings. A choice that the data no longer has is left out. */
export function elementOptions(embed: Draft['embed'], tally: Tally): SnippetOptions {
  const { lang, theme, editable } = embed;
  return {
    views: viewsOf(embed),
    lang,
    theme,
    editable,
    wording: wordingOf(embed),
    against: referencesOf(tally).find((name) => name === embed.against),
    district: tally.districts.find(({ name }) => name === embed.district)?.name,
    projection: embed.rawCount ? 'off' : undefined,
  };
}

/** The scripts are included, unless `scriptUrl` says where they are. */
function withScripts({ embed, live }: Draft, { tally, feedSettings }: Evaluation, scriptUrl?: string): SnippetOptions {
  const script = scriptUrl ? { url: scriptUrl } : { source: elementScript() };
  const feed = live && {
    src: live.address,
    refresh: REFRESH_SECONDS,
    read: feedSettings!,
    readers: scriptUrl ? { url: scriptUrl.replace(/[^/?#]*([?#].*)?$/, READERS_FILE) } : { source: readersScript() },
  };
  return { ...elementOptions(embed, tally!), script, feed };
}

/** A page has no article to take its language from, so it gets that of the preview. */
export const pageOf = (draft: Draft, evaluation: Evaluation): string =>
  standalonePage(evaluation.election!, { ...withScripts(draft, evaluation), lang: draft.embed.lang ?? locale.lang });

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
