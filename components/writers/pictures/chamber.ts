import { cumsum } from 'd3-array';
import { lab } from 'd3-color';
import type { Locale } from '../../messages/locale.ts';
import type { Bench } from '../../report/chamber.ts';
import { fullHouse, majorityOf } from '../../report/house.ts';
import type { Report } from '../../report/report.ts';
import { markup, type Content, type Markup } from '../html/markup.ts';
import { hemicycleLayout, LARGEST_HEMICYCLE, RING_DEPTH, ringPiece } from './hemicycle-layout.ts';
import { NEUTRAL, paintable } from './paintable.ts';
import { INK, MUTED, textAt } from './text.ts';

/** The box that `chamber` draws in. */
export const CHAMBER = { width: 1000, height: 580 };

const TOP = 24;
/** A house that is too large for a fan, and under it the one that it is compared with. */
const [BAR, THIN_BAR] = [
  { y: 110, height: 170 },
  { y: 292, height: 30 },
];

/** The palest and darkest colours would vanish on a light or a dark page. */
export const outline = (color: string): string => (Math.abs(lab(color).l - 56) > 34 ? NEUTRAL : 'none');

function stretch({ y, height }: typeof BAR, from: number, to: number): Markup {
  const along = (share: number): string => (share * CHAMBER.width).toFixed(1);
  return markup`<rect x="${along(from)}" y="${y}" width="${along(to - from)}" height="${height}"/>`;
}

/** The seats on the element's own geometry, for pictures that stand outside a page. With a locale they are labelled. */
export function chamber(report: Report, benches: Bench[], locale?: Locale): Markup {
  const { result } = report;
  const house = fullHouse(result);
  if (!house) return markup``;
  const layout = house <= LARGEST_HEMICYCLE ? hemicycleLayout(house) : undefined;
  const shapes = (from: number, to: number): Content =>
    layout
      ? layout.seats.slice(from, to).map(({ x, y }) => markup`<circle cx="${x}" cy="${y}" r="${layout.radius}"/>`)
      : stretch(BAR, from / house, to / house);
  const [ends, endsBefore] = [cumsum(benches, ({ seats }) => seats), cumsum(benches, ({ before }) => before)];
  const houseBefore = endsBefore.at(-1);

  const wedges = benches.map(({ party, seats, doubtful, before }, index) => {
    const color = paintable(report.colors[party]);
    const [end, edge] = [ends[index], outline(color)];
    const [from, to] = [(endsBefore[index] - before) / houseBefore!, endsBefore[index] / houseBefore!];
    return markup`
      <g fill="${color}" stroke="${edge}">
      ${shapes(end - seats, end - doubtful)}
      ${doubtful > 0 && markup`<g fill-opacity="0.2" stroke="${edge === 'none' ? color : edge}">${shapes(end - doubtful, end)}</g>`}
      ${before > 0 && (layout ? markup`<path d="${ringPiece(layout, from, to)}"/>` : stretch(THIN_BAR, from, to))}
      </g>`;
  });
  const waiting =
    result.houseSize < house && markup`<g fill="none" stroke="${NEUTRAL}">${shapes(result.houseSize, house)}</g>`;
  const depth = houseBefore ? RING_DEPTH : 0;
  const [lineStart, lineEnd] = layout ? [-TOP, layout.width / 2 - layout.hollow + 14 + depth] : [90, 300 + depth];
  const label =
    locale &&
    markup`
      ${textAt(500, 465, locale.number(house), { size: houseBefore ? 84 : 104, bold: true, anchor: 'middle' })}
      ${textAt(500, houseBefore ? 530 : 512, locale.t('majority', { seats: majorityOf(result) }), { size: 34, fill: MUTED, anchor: 'middle' })}`;
  // The large seats of a small house reach further down.
  const scale = Math.min(1, CHAMBER.height / (TOP + (layout?.height ?? 0)));
  const shrunk = scale < 1 && `translate(${Math.round(500 * (1 - scale))}) scale(${scale.toFixed(3)}) `;
  return markup`
    <g transform="${shrunk}translate(0 ${TOP})" stroke-width="2">${wedges}${waiting}
    <path d="M500 ${lineStart}V${Math.round(lineEnd)}" stroke="${locale ? INK : NEUTRAL}" stroke-width="${locale ? 2 : 4}"/>${label}
    </g>`;
}
