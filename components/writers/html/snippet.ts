import type { Election } from '../../election/format/format.ts';
import { localeFor } from '../../messages/index.ts';
import { reportOn } from '../../report/report-on.ts';
import type { Report } from '../../report/report.ts';
import type { Wording } from '../../report/wording.ts';
import { forReaders } from '../for-readers.ts';
import { attributes, jsonScript, Markup, markup } from './markup.ts';
import { pasteableScript } from './pasteable-script.ts';
import { plainTable } from './plain-table.ts';

/** Where a script is, or its text. */
type Script = { url: string } | { source: string };

/** Each is an attribute of the element. */
export interface ElementSettings {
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
}

export interface SnippetOptions extends ElementSettings {
  /** `biprop-table.js`. Without it, the page has to load the script itself. */
  script?: Script;
  /** `attribute` keeps the element alive in a content system that strips scripts but loads ours by itself. */
  data?: 'script' | 'attribute';
  /** Follows an address. The snippet then holds no figures, because those of a rehearsal must not reach an article. */
  feed?: { src: string; refresh: number; read: object; readers: Script };
  /** The pre-rendered content of the shadow root, styles included. */
  shadowHtml?: string;
  /** Saves solving again. */
  report?: Report;
}

export function settingAttributes(settings: ElementSettings): Markup {
  const { views, lang, theme, editable, against, district, projection, wording = {} } = settings;
  const ownWords = Object.keys(wording).length > 0 && JSON.stringify(wording);
  return attributes({
    views: views?.join(' '),
    lang,
    theme,
    editable,
    against,
    district,
    projection,
    wording: ownWords,
  });
}

export const shadowTemplate = (shadowHtml: string): Markup =>
  markup`<template shadowrootmode="open">${new Markup(shadowHtml)}</template>`;

/**
 * sanitize-html unwraps a template, which would spill the views as bare text, but it drops all that follows an open
 * option. For a browser the option ends with the paragraph, and the views' first block ends that.
 */
const SKIPPED_BY_SANITISERS = '<p hidden><option>';

const scriptTag = (script: Script): Markup =>
  'url' in script
    ? markup`<script src="${script.url}" defer></script>\n`
    : new Markup(`${pasteableScript(script.source)}\n`);

function snapshotElement(election: Election, options: SnippetOptions): Markup {
  const { data = 'script', shadowHtml, report = reportOn(election, options) } = options;
  const published = forReaders(election, { areaNames: options.views?.includes('district') });
  const asAttribute = attributes({ election: data === 'attribute' && JSON.stringify(published) });
  return markup`
    <biprop-table${settingAttributes(options)}${asAttribute}>\n
    ${shadowHtml && markup`${shadowTemplate(SKIPPED_BY_SANITISERS + shadowHtml)}\n`}
    ${data === 'script' && markup`${jsonScript(published)}\n`}
    ${plainTable(report, localeFor(options.lang))}\n
    </biprop-table>`;
}

/**
 * HTML to paste into an article: the element with its data, and a plain table for where nothing else survives.
 * Throws a `BipropError` if the election has no result.
 */
export function embedSnippet(election: Election, options: SnippetOptions = {}): string {
  const { script, feed } = options;
  const following = feed && attributes({ src: feed.src, refresh: feed.refresh, read: JSON.stringify(feed.read) });
  const element = following
    ? markup`<biprop-table${settingAttributes(options)}${following}></biprop-table>`
    : snapshotElement(election, options);
  // Markdown takes a block that opens with a div for HTML, up to the first empty line.
  return markup`<div>${element}</div>\n${script && scriptTag(script)}${feed && scriptTag(feed.readers)}`.text;
}
