import type { Locale } from '../../messages/locale.ts';
import { caveatsOf, caveatText } from '../../report/caveats.ts';
import { benchesOf, blocVerdict, chamberKey } from '../../report/chamber.ts';
import { headlineOf } from '../../report/headline.ts';
import { fullHouse } from '../../report/house.ts';
import type { Report } from '../../report/report.ts';
import type { ViewWording } from '../../report/wording.ts';
import { markup } from '../html/markup.ts';
import { CHAMBER, chamber } from './chamber.ts';
import { LARGEST_HEMICYCLE } from './hemicycle-layout.ts';
import { blocLine, roomyLegend } from './legend.ts';
import { paragraph, poster, svgDocument } from './poster.ts';
import { MUTED, type Type } from './text.ts';

export { svgDocument };

/** The seats alone, for the index, which says the rest in text. */
export const thumbnailSvg = (report: Report, title: string): string =>
  svgDocument(CHAMBER.width, CHAMBER.height, [markup`<title>${title}</title>`, chamber(report, benchesOf(report))]);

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
  const origin = source?.name || source?.url;
  const { width } = CHAMBER;
  const benches = benchesOf(report);
  const heading = wording.title || (!title && wording.title !== false && t('chamber'));
  const headline = [system && `${system}.`, headlineOf(report, locale), blocVerdict(report, locale)];
  const lead = wording.lead === false ? '' : wording.lead || headline.filter(Boolean).join(' ');
  const caveats = caveatsOf(report, locale).map(caveatText).join(' ');
  const small: Type = { size: 18, fill: MUTED };
  const blocks = [
    paragraph(title, { size: 40, bold: true }, width),
    paragraph(heading, { size: title ? 28 : 40, bold: true }, width),
    paragraph(lead, { size: 24 }, width),
    paragraph(caveats, { size: 22, bold: true }, width),
    { shapes: chamber(report, benches, locale), height: CHAMBER.height },
    paragraph(blocLine(report, locale), { size: 24, bold: true }, width),
    roomyLegend(report, locale, benches, width),
    paragraph(chamberKey(report, locale, benches, fullHouse(report.result) > LARGEST_HEMICYCLE), small, width),
    paragraph(origin && `${t('source')} ${origin}`, small, width),
  ];
  return poster(blocks, { width, spacing: 12, title: title || t('chamber'), description: `${lead} ${caveats}` });
}
