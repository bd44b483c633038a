import { createRequire } from 'node:module';
import { caveatText } from '../../../components/report/caveats.ts';
import { benchesOf, blocVerdict, chamberKey, type Bench } from '../../../components/report/chamber.ts';
import { fullHouse } from '../../../components/report/house.ts';
import { markup, type Markup } from '../../../components/writers/html/markup.ts';
import { svgDocument } from '../../../components/writers/pictures/chamber-picture.ts';
import { CHAMBER, chamber } from '../../../components/writers/pictures/chamber.ts';
import { LARGEST_HEMICYCLE } from '../../../components/writers/pictures/hemicycle-layout.ts';
import { blocLine, legend } from '../../../components/writers/pictures/legend.ts';
import {
  fitted,
  MUTED,
  shortened,
  textAt,
  widthOf,
  wrapped,
  type Type,
} from '../../../components/writers/pictures/text.ts';
import { builtFile } from '../../package-files.ts';
import type { Solved } from '../solved.ts';
import { png } from './png.ts';

export const CARD = { width: 1200, height: 630 };

const MARGIN = 60;
const INNER_WIDTH = CARD.width - 2 * MARGIN;
const TEXT_WIDTH = 520;
const CHART_WIDTH = 510;
const [TOP, RULE_AT, FOOT_AT] = [44, 556, 594];
const LEADING = 1.3;
const MOST_CAVEAT_LINES = 4;
const SMALL: Type = { size: 20, fill: MUTED };
/** The text is set at the first of these scales at which it fits. */
const SCALES = [1, 0.9, 0.8, 0.72, 0.64, 0.56];

const require = createRequire(import.meta.url);
const FONTS = ['400Regular', '700Bold'].map((weight) => builtFile(`fonts/Inter_${weight}.ttf`));

/** Every caveat in full. Only a tie among more names than a card can hold goes without them. */
function caveatLines({ caveats }: Solved): { lines: string[]; type: Type } {
  const withoutNames = caveats.map((caveat) => (caveat.kind === 'tied' ? { ...caveat, details: [] } : caveat));
  const tries = [caveats, withoutNames].flatMap((said) =>
    [22, 19].map((size) => {
      const type = { size, bold: true };
      return { type, lines: said.length ? wrapped(said.map(caveatText).join(' '), type, INNER_WIDTH) : [] };
    }),
  );
  const fits = ({ lines, type }: (typeof tries)[number]): boolean =>
    lines.length <= MOST_CAVEAT_LINES && lines.every((line) => widthOf(line, type) <= INNER_WIDTH);
  return tries.find(fits) ?? tries.at(-1)!;
}

/** The words on the left, as large as they fit above `bottom`. */
function textColumn({ report, locale, title, headline, system }: Solved, key: string, bottom: number): Markup {
  const lead = [headline, blocVerdict(report, locale)].filter(Boolean).join(' ');
  const setAt = (scale: number, mostLines = Infinity): { shapes: Markup; end: number } => {
    const sized = (size: number, least = 0): number => Math.max(least, Math.round(size * scale));
    const paragraphs: [text: string, types: Type[], mostLines: number, leading: number][] = [
      [system, [{ ...SMALL, size: sized(26, 18) }], 1, LEADING],
      [title, [56, 48, 42, 36].map((size) => ({ size: sized(size), bold: true })), 3, 1.14],
      [lead, [{ size: sized(30) }], 2 * mostLines, LEADING],
      [blocLine(report, locale), [{ size: sized(24, 16), bold: true }], mostLines, LEADING],
      [key, [{ ...SMALL, size: sized(19, 15) }], mostLines, LEADING],
    ];
    let end = TOP;
    const shapes = paragraphs.flatMap(([text, types, most, leading]) => {
      if (!text) return [];
      const { lines, type } = fitted(text, types, TEXT_WIDTH, most);
      const first = end + sized(16) + type.size;
      end = first + ((lines.length - 1) * leading + 0.25) * type.size;
      return textAt(MARGIN, first, lines, type, leading);
    });
    return { shapes: markup`${shapes}`, end };
  };
  for (const scale of SCALES) {
    const { shapes, end } = setAt(scale);
    if (end <= bottom) return shapes;
  }
  return setAt(SCALES.at(-1)!, 2).shapes;
}

/** The chamber and its legend on the right, shrunk where the caveats leave less room. */
function chartColumn({ report, locale }: Solved, benches: Bench[], bottom: number): Markup {
  // Ranges need a whole line each.
  const layout = report.projection ? { columns: 1, most: 6, size: 21 } : { columns: 2, most: 10, size: 22 };
  const parties = legend(report, locale, benches, { width: CHART_WIDTH, ...layout });
  const fanScale = CHART_WIDTH / CHAMBER.width;
  const legendAt = Math.round(CHAMBER.height * fanScale) + 8;
  const scale = Math.min(1, (bottom - TOP) / (legendAt + parties.height));
  const left = Math.round(CARD.width - MARGIN - (CHART_WIDTH * (1 + scale)) / 2);
  const top = Math.round((TOP + bottom - scale * (legendAt + parties.height)) / 2);
  return markup`
    <g transform="translate(${left} ${top}) scale(${scale.toFixed(3)})">
    <g transform="scale(${fanScale})">${chamber(report, benches, locale)}</g>
    <g transform="translate(0 ${legendAt})">${parties.shapes}</g></g>`;
}

export function shareCardSvg(solved: Solved, siteTitle = ''): string {
  const { report, tally, locale } = solved;
  const benches = benchesOf(report);
  const key = chamberKey(report, locale, benches, fullHouse(report.result) > LARGEST_HEMICYCLE);
  const caveats = caveatLines(solved);
  const caveatsAt = RULE_AT - 10 - caveats.lines.length * caveats.type.size * LEADING;
  const facts = [
    tally.date && locale.date(tally.date),
    tally.source?.name && `${locale.t('source')} ${tally.source.name}`,
  ];
  const aside = shortened(facts.filter(Boolean).join(' · '), SMALL, INNER_WIDTH * (siteTitle ? 0.65 : 1));
  const site: Type = { size: SMALL.size, bold: true };
  return svgDocument(
    CARD.width,
    CARD.height,
    markup`
      <rect width="100%" height="100%" fill="#fff"/>
      ${textColumn(solved, key, caveatsAt - 8)}${chartColumn(solved, benches, caveatsAt - 4)}
      ${textAt(MARGIN, caveatsAt + caveats.type.size, caveats.lines, caveats.type, LEADING)}
      <path d="M${MARGIN} ${RULE_AT}h${INNER_WIDTH}" stroke="#d5d8dd"/>
      ${siteTitle && textAt(MARGIN, FOOT_AT, shortened(siteTitle, site, INNER_WIDTH - widthOf(aside, SMALL) - 30), site)}
      ${textAt(CARD.width - MARGIN, FOOT_AT, aside, { ...SMALL, anchor: 'end' })}`,
  );
}

/** The picture that link previews show, as a PNG. */
export function shareCard(solved: Solved, siteTitle?: string): Uint8Array {
  // A native module: only those who draw cards should have to load it.
  const { Resvg } = require('@resvg/resvg-js') as typeof import('@resvg/resvg-js');
  // Without the machine's fonts, so that every machine draws the same picture.
  const font = {
    loadSystemFonts: false,
    fontFiles: FONTS,
    defaultFontFamily: 'Inter',
  };
  return png(new Resvg(shareCardSvg(solved, siteTitle), { font, logLevel: 'off' }).render());
}
