// One election to a string or a picture, for those who bring their own site.
import type { ElectionData } from '../components/election/format/election-data.ts';
import type { Election } from '../components/election/format/format.ts';
import { embedSnippet, type ElementSettings, type SnippetOptions } from '../components/writers/html/snippet.ts';
import { reportOn } from '../components/report/report-on.ts';
import { checkViews } from '../components/views/names.ts';
import { elementScript, sharedAssets } from './build/assets.ts';
import { parseMarkdown } from './site/markdown/read-markdown.ts';
import { hemicycleSvg } from './site/pictures/hemicycle-svg.ts';
import { shareCard } from './site/pictures/share-card.ts';
import { applySettings } from './build/settings/apply-settings.ts';
import { electionFiles } from './site/election-files.ts';
import { shadowHtml } from './site/prerender.ts';
import { solve } from './site/solved.ts';

export interface RenderOptions extends ElementSettings, Pick<SnippetOptions, 'data'> {
  /** Adds the element's script: by its address, or with `inline` in full. Default: the page loads it itself. */
  script?: 'inline' | { url: string };
}

/** A pre-rendered `<biprop-table>` with its data and a plain table inside. Throws a `BipropError`, like all of these. */
export function renderElection(election: ElectionData, options: RenderOptions = {}): string {
  // Always named on the element, or it would change its language as it comes alive.
  const { lang = 'en', script } = options;
  const views = options.views && checkViews(options.views);
  const report = reportOn(election, options);
  return embedSnippet(election as Election, {
    ...options,
    views,
    lang,
    script: script === 'inline' ? { source: elementScript() } : script,
    shadowHtml: shadowHtml(report, { ...options, lang }),
    report,
  });
}

export interface ReportOptions extends Pick<RenderOptions, 'views' | 'lang'> {
  /** Commentary, with front matter and `biprop` blocks if you like. Images are replaced by their descriptions. */
  markdown?: string;
}

/** The whole report as one self-contained page. */
export function renderReport(data: ElectionData, { markdown = '', views, lang }: ReportOptions = {}): string {
  const election = data as Election;
  const { front, body } = parseMarkdown(markdown, 'commentary');
  const ruled = { ...election, rules: { ...election.rules, ...front.rules } };
  const solved = solve(applySettings(ruled, {}, front), { lang: front.lang ?? lang });
  const warn = (): void => {};
  const { script, styles } = sharedAssets(undefined, true, warn);
  const site = { title: solved.title, views: views && checkViews(views), singleFile: true, script, styles };
  return electionFiles({ solved, site, id: 'report', front, markdown: { body, warn } }).get('index.html') as string;
}

/** The chamber as an SVG file, with title, headline, legend and source. */
export const renderHemicycle = (election: ElectionData, { lang }: { lang?: string } = {}): string =>
  hemicycleSvg(solve(election as Election, { lang }));

/** The 1200 × 630 share card as a PNG file. */
export const renderShareCard = (
  election: ElectionData,
  options: { lang?: string; siteTitle?: string } = {},
): Uint8Array => shareCard(solve(election as Election, options), options.siteTitle);
