import type { Result } from '../../components/election/result.ts';
import type { Tally } from '../../components/election/format/tally.ts';
import { reportOn } from '../../components/report/report-on.ts';
import type { Report } from '../../components/report/report.ts';
import { attributes, inlineStyle, markup, type Content, type Markup } from '../../components/writers/html/markup.ts';
import { shadowTemplate } from '../../components/writers/html/snippet.ts';
import { staticContent, stylesFor, type ContentOptions } from '../../components/views/static-content.ts';
import { renderInShadow } from './lit-ssr.ts';

type Given<Rest extends unknown[]> = [Report, ...Rest] | [Tally, Result, ...Rest];

/** For callers that have no report yet. */
const withReport = <Rest extends unknown[]>(given: Given<Rest>): [Report, ...Rest] =>
  ('rowOf' in given[0] ? given : [reportOn(given[0]), ...given.slice(2)]) as [Report, ...Rest];

/** What the element's own views draw, without Lit's markers: the element replaces it rather than hydrates it. */
export function shadowHtml(...given: Given<[options: ContentOptions]>): string {
  const [report, options] = withReport(given);
  const html = renderInShadow(staticContent(report, options));
  return inlineStyle(stylesFor(options)) + html.replace(/<!--\/?lit-[^>]*>|<\?>/g, '').replace(/\s*\n\s*/g, '\n');
}

/** An element that is complete without scripts. Its language is the page's, and its data comes from the page. */
export function prerenderedElement(...given: Given<[options: ContentOptions, children?: Content]>): Markup {
  const [report, options, children] = withReport(given);
  const { views, editable, noHeading, noFooter, headingLevel, anchors, district, against, projection, wording } =
    options;
  const settings = attributes({
    views: views?.join(' '),
    editable,
    'no-heading': noHeading,
    'no-footer': noFooter,
    'heading-level': headingLevel,
    anchors,
    district,
    against,
    projection,
    wording: wording && JSON.stringify(wording),
  });
  return markup`<biprop-table${settings}>${shadowTemplate(shadowHtml(report, options))}${children}</biprop-table>`;
}
