import { sum } from 'd3-array';
import type { Locale } from '../../messages/locale.ts';
import { caveatsOf, caveatText } from '../../report/caveats.ts';
import { benchesOf, blocVerdict, chamberKey } from '../../report/chamber.ts';
import { headlineOf } from '../../report/headline.ts';
import { fullHouse } from '../../report/house.ts';
import type { Report } from '../../report/report.ts';
import type { ViewWording } from '../../report/wording.ts';
import { markup, type Content } from '../html/markup.ts';
import { CHAMBER, chamber } from './chamber.ts';
import { LARGEST_HEMICYCLE } from './hemicycle-layout.ts';
import { blocLine, legend } from './legend.ts';
import { fitted, MUTED, textAt, type Type } from './text.ts';

const [MARGIN, SPACING, LEADING] = [40, 12, 1.3];
/** A longer name does not fit in the legend's usual columns. */
const LONG_LABEL = 12;

/** Blocks are drawn from y = 0, and stacked. */
interface Block {
  shapes: Content;
  height: number;
}

export const svgDocument = (width: number, height: number, content: Content): string =>
  markup`
    <svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}" role="img" font-family="Inter, Helvetica, Arial, sans-serif">
    ${content}</svg>\n`.text;

/** The seats alone, for the index, which says the rest in text. */
export const thumbnailSvg = (report: Report, title: string): string =>
  svgDocument(CHAMBER.width, CHAMBER.height, [markup`<title>${title}</title>`, chamber(report, benchesOf(report))]);

function paragraph(text: string | false | undefined, type: Type): Block {
  const lines = text ? fitted(text, [type], CHAMBER.width, Infinity).lines : [];
  return { shapes: textAt(0, type.size, lines, type, LEADING), height: Math.round(lines.length * type.size * LEADING) };
}

/**
 * An SVG file that can be printed by itself: title, headline, caveats, chamber, legend and source. `wording` is the
 * desk's own for the view; `title` and `system` are a site's words for the election and its kind of apportionment.
 */
export function chamberPicture(
  report: Report,
  locale: Locale,
  wording: ViewWording = {},
  { title = report.election.title, system }: { title?: string; system?: string } = {},
): string {
  const { t } = locale;
  const { source } = report.election;
  const { width } = CHAMBER;
  const benches = benchesOf(report);
  const heading = wording.title || (!title && wording.title !== false && t('chamber'));
  const headline = [system && `${system}.`, headlineOf(report, locale), blocVerdict(report, locale)];
  const lead = wording.lead === false ? '' : wording.lead || headline.filter(Boolean).join(' ');
  const caveats = caveatsOf(report, locale).map(caveatText).join(' ');
  const hasLongLabels = benches.some(({ label }) => label.length > LONG_LABEL);
  const columns = Math.max(2, (report.projection ? 2 : report.changes ? 3 : 4) - Number(hasLongLabels));
  const small: Type = { size: 18, fill: MUTED };
  const blocks = [
    paragraph(title, { size: 40, bold: true }),
    paragraph(heading, { size: title ? 28 : 40, bold: true }),
    paragraph(lead, { size: 24 }),
    paragraph(caveats, { size: 22, bold: true }),
    { shapes: chamber(report, benches, locale), height: CHAMBER.height },
    paragraph(blocLine(report, locale), { size: 24, bold: true }),
    legend(report, locale, benches, { width, columns, size: 22, most: 40 }),
    paragraph(chamberKey(report, locale, benches, fullHouse(report.result) > LARGEST_HEMICYCLE), small),
    paragraph(source?.name && `${t('source')} ${source.name}`, small),
  ].filter(({ height }) => height);
  const topOf = (index: number): number => MARGIN + sum(blocks.slice(0, index), ({ height }) => height + SPACING);
  return svgDocument(
    width + 2 * MARGIN,
    topOf(blocks.length) - SPACING + MARGIN,
    markup`
      <title>${title || t('chamber')}</title><desc>${`${lead} ${caveats}`.trim()}</desc><rect width="100%" height="100%" fill="#fff"/>
      ${blocks.map(({ shapes }, index) => markup`<g transform="translate(${MARGIN} ${topOf(index)})">${shapes}</g>`)}`,
  );
}
