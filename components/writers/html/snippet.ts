import type { Election } from '../../election/format/format.ts';
import { localeFor } from '../../messages/index.ts';
import { reportOn } from '../../report/report-on.ts';
import type { Report } from '../../report/report.ts';
import { forReaders } from '../for-readers.ts';
import type { Wording } from '../../report/wording.ts';
import { attributes, jsonScript, Markup, markup } from './markup.ts';
import { pasteableScript } from './pasteable-script.ts';
import { plainTable } from './plain-table.ts';

export interface SnippetOptions {
  /** The views, from top to bottom. Default: the element's own, `table`. */
  views?: readonly string[];
  /** Default: the language of the page that the snippet is pasted into; the plain table is then in English. */
  lang?: string;
  /** Default: follow the page. */
  theme?: 'light' | 'dark';
  editable?: boolean;
  /** The desk's own headings and leads. */
  wording?: Wording;
  /** What gains and losses refer to. Default: the previous election, where there is one. */
  against?: string;
  /** The district that the `district` view opens with. */
  district?: string;
  /** `off` shows the raw count of an incomplete election. */
  projection?: 'off';
  /** Where `biprop-table.js` is, or its text. Without it, the page has to load the script itself. */
  script?: { url: string } | { source: string };
  /** `attribute` keeps the element alive in a content system that strips scripts but loads ours by itself. */
  data?: 'script' | 'attribute';
  /** The pre-rendered content of the shadow root, styles included. */
  shadowHtml?: string;
  /** Saves solving again. */
  report?: Report;
}

export const shadowTemplate = (shadowHtml: string): Markup =>
  markup`<template shadowrootmode="open">${new Markup(shadowHtml)}</template>`;

/**
 * sanitize-html unwraps a template, which would spill the views as bare text, but it drops all that follows an open
 * option. For a browser the option ends with the paragraph, and the views' first block ends that.
 */
const SKIPPED_BY_SANITISERS = '<p hidden><option>';

/**
 * HTML to paste into an article: the element with its data, and a plain table for where nothing else survives.
 * Throws a `BipropError` if the election has no result.
 */
export function embedSnippet(election: Election, options: SnippetOptions = {}): string {
  const {
    views,
    lang,
    theme,
    editable,
    wording,
    against,
    district,
    projection,
    script,
    data = 'script',
    shadowHtml,
  } = options;
  const report = options.report ?? reportOn(election, options);
  const published = forReaders(election, options.views);
  const settings = attributes({
    views: views?.join(' '),
    lang,
    theme,
    editable,
    against,
    district,
    projection,
    wording: wording && Object.keys(wording).length > 0 && JSON.stringify(wording),
    election: data === 'attribute' && JSON.stringify(published),
  });
  // Markdown takes a block that opens with a div for HTML, up to the first empty line.
  return markup`
    <div><biprop-table${settings}>\n
    ${shadowHtml && markup`${shadowTemplate(SKIPPED_BY_SANITISERS + shadowHtml)}\n`}
    ${data === 'script' && markup`${jsonScript(published)}\n`}
    ${plainTable(report, localeFor(lang))}\n
    </biprop-table></div>\n
    ${script && markup`${'url' in script ? markup`<script src="${script.url}" defer></script>` : new Markup(pasteableScript(script.source))}\n`}`
    .text;
}
