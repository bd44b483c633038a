import { sum } from 'd3-array';
import { lab } from 'd3-color';
import { markup, type Markup } from '../../../components/writers/html/markup.ts';
import { fullHouse, majorityOf } from '../../../components/report/house.ts';
import { hemicycleLayout, LARGEST_HEMICYCLE } from '../../../components/views/chamber/hemicycle-layout.ts';
import type { SeatedParty, Solved } from '../solved.ts';
import { INK, MUTED, shortened, textAt, widthOf, type Type } from './text.ts';

/** The box that `chamber` draws in. */
export const CHAMBER = { width: 1000, height: 580 };

const OUTLINE = '#8a8f98';
const TOP = 24;

/** The palest and darkest colours would vanish on a light or a dark page. */
const outline = (color: string): string => (color === 'none' || Math.abs(lab(color).l - 56) > 34 ? OUTLINE : 'none');

/** The seats on the element's own geometry, for pictures that stand outside a page. Those still waiting are hollow. */
export function chamber({ seated, result, locale }: Solved, labelled: boolean): Markup {
  const house = fullHouse(result);
  const groups = [...seated, { color: 'none', seats: house - result.houseSize }].filter(({ seats }) => seats);
  const starts = groups.map((_, index) => sum(groups.slice(0, index), ({ seats }) => seats));
  const layout = house > 0 && house <= LARGEST_HEMICYCLE ? hemicycleLayout(house) : undefined;
  const along = (seats: number): string => ((seats / house) * CHAMBER.width).toFixed(1);

  const shapes = groups.map(({ color, seats }, index) => {
    const start = starts[index];
    const content = layout
      ? layout.seats
          .slice(start, start + seats)
          .map(({ x, y }) => markup`<circle cx="${x}" cy="${y}" r="${layout.radius}"/>`)
      : markup`<rect x="${along(start)}" y="110" width="${along(seats)}" height="170"/>`;
    return markup`<g fill="${color}" stroke="${outline(color)}" stroke-width="2">${content}</g>`;
  });
  const lineEnd = layout ? layout.width / 2 - layout.hollow + 14 : 300;
  const label =
    labelled &&
    markup`
      ${textAt(500, 460, locale.number(house), { size: 104, bold: true, anchor: 'middle' })}
      ${textAt(500, 512, locale.t('majority', { seats: majorityOf(result) }), { size: 34, fill: MUTED, anchor: 'middle' })}`;
  return markup`
    <g transform="translate(0 ${TOP})">${shapes}
    ${house > 0 && markup`<path d="M500 ${layout ? -TOP : 90}V${Math.round(lineEnd)}" stroke="${labelled ? INK : OUTLINE}" stroke-width="${labelled ? 2 : 4}"/>${label}`}
    </g>`;
}

export const LEGEND_LEADING = 1.65;

/** Parties and their seats, in columns. Past `most` entries the smallest parties are summed up as others. */
export function legend(
  { seated, locale }: Solved,
  { width, columns, size, most }: { width: number; columns: number; size: number; most: number },
): { shapes: Markup; height: number } {
  const bySeats = seated.toSorted((a, b) => b.seats - a.seats);
  const named = new Set(seated.length > most ? bySeats.slice(0, most - 1) : seated);
  const rest = sum(seated, (party) => (named.has(party) ? 0 : party.seats));
  const entries: SeatedParty[] = seated.filter((party) => named.has(party));
  if (rest) entries.push({ label: locale.t('others'), color: 'none', seats: rest });

  const gap = size * 1.5;
  const step = (width + gap) / columns;
  const rows = Math.ceil(entries.length / columns);
  const figure: Type = { size, bold: true, anchor: 'end' };
  const shapes = entries.map(({ label, color, seats }, index) => {
    const [x, y] = [
      Math.round(Math.floor(index / rows) * step),
      Math.round(((index % rows) * LEGEND_LEADING + 1) * size),
    ];
    const number = locale.number(seats);
    const room = step - gap - size * 1.4 - widthOf(number, figure);
    return markup`
      ${color !== 'none' && markup`<circle cx="${x + size * 0.375}" cy="${y - size * 0.375}" r="${size * 0.375}" fill="${color}" stroke="${outline(color)}"/>`}
      ${textAt(x + size * 1.1, y, shortened(label, { size }, room), { size })}
      ${textAt(x + step - gap, y, number, figure)}`;
  });
  return { shapes: markup`${shapes}`, height: Math.round(rows * size * LEGEND_LEADING) };
}
