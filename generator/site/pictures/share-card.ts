import { createRequire } from 'node:module';
import { markup } from '../../../components/writers/html/markup.ts';
import { builtFile } from '../../package-files.ts';
import type { Solved } from '../solved.ts';
import { CHAMBER, chamber, legend } from './chamber.ts';
import { svgDocument } from './hemicycle-svg.ts';
import { fitted, MUTED, shortened, textAt, widthOf, type Type } from './text.ts';

export const CARD = { width: 1200, height: 630 };

const MARGIN = 60;
const TEXT_WIDTH = 520;
const CHART_WIDTH = 510;
const RULE_AT = 542;

const require = createRequire(import.meta.url);
const FONTS = ['400Regular', '700Bold'].map((weight) => builtFile(`fonts/Inter_${weight}.ttf`));

export function shareCardSvg(solved: Solved, siteTitle = ''): string {
  const { title, headline, system, caveats, tally, locale } = solved;
  const small: Type = { size: 22, fill: MUTED };
  const titleTypes = [56, 48, 42, 36].map((size) => ({ size, bold: true }));
  const heading = fitted(title, titleTypes, TEXT_WIDTH, 3);
  const lead = fitted(headline, [{ size: 30 }, { size: 26 }, { size: 22 }], TEXT_WIDTH, 5);
  const titleAt = 116 + heading.type.size;
  const leadAt = titleAt + (heading.lines.length - 1) * heading.type.size * 1.14 + 66;
  // A long list of level parties may be cut short, but never the notice that the result is open.
  const notice = caveats.map(({ label }) => label);
  const room = CARD.width - 2 * MARGIN;
  const facts = [
    tally.date && locale.date(tally.date),
    tally.source?.name && `${locale.t('source')} ${tally.source.name}`,
  ];
  const aside = notice.join(' ') || shortened(facts.filter(Boolean).join(' · '), small, room * 0.6);
  const chartAt = CARD.width - MARGIN - CHART_WIDTH;
  return svgDocument(
    CARD.width,
    CARD.height,
    markup`
      <rect width="100%" height="100%" fill="#fff"/>
      ${textAt(MARGIN, 88, system, { ...small, size: 26 })}
      ${textAt(MARGIN, titleAt, heading.lines, heading.type, 1.14)}
      ${textAt(MARGIN, leadAt, lead.lines, lead.type, 1.32)}
      <g transform="translate(${chartAt} 62) scale(${CHART_WIDTH / CHAMBER.width})">${chamber(solved, true)}</g>
      <g transform="translate(${chartAt} 368)">${legend(solved, { width: CHART_WIDTH, columns: 2, size: 23, most: 8 }).shapes}</g>
      <path d="M${MARGIN} ${RULE_AT}h${room}" stroke="#d5d8dd"/>
      ${textAt(MARGIN, 586, shortened(siteTitle, { size: 22, bold: true }, room - widthOf(aside, small) - 30), { size: 22, bold: true })}
      ${textAt(CARD.width - MARGIN, 586, aside, { ...small, anchor: 'end' })}`,
  );
}

/** The picture that link previews show, as a PNG. */
export function shareCard(solved: Solved, siteTitle?: string): Uint8Array {
  // A native module: only those who draw cards should have to load it.
  const { Resvg } = require('@resvg/resvg-js') as typeof import('@resvg/resvg-js');
  // Without the machine's fonts, so that every machine draws the same bytes.
  const font = {
    loadSystemFonts: false,
    fontFiles: FONTS,
    defaultFontFamily: 'Inter',
  };
  return new Resvg(shareCardSvg(solved, siteTitle), { font, logLevel: 'off' }).render().asPng();
}
