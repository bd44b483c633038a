import { max, sort, sum } from 'd3-array';
import type { Locale } from '../../messages/locale.ts';
import { blocsOf, type Bench } from '../../report/chamber.ts';
import type { Change } from '../../report/changes.ts';
import { isEstimated, rangeText, type SeatRange } from '../../report/ranges.ts';
import type { Report } from '../../report/report.ts';
import { markup, type Markup } from '../html/markup.ts';
import { outline } from './chamber.ts';
import { paintable } from './paintable.ts';
import { fitted, inAnyFont, MUTED, textAt, widthOf, type Type } from './text.ts';

const LEADING = 1.6;
/** In ems: between columns, and for a party's dot with the space around its name. */
const [GAP, DOT_ROOM] = [1.3, 1.3];

type Figures = SeatRange & { change?: Change };

/** The seats, their change and their range. The last two are empty where there is none. */
const figureTexts = (report: Report, locale: Locale, { change, ...range }: Figures): string[] => [
  (isEstimated(report) && range.high ? '≈' : '') + locale.number(range.seats),
  change?.seats === undefined ? '' : change.seats ? locale.signed(change.seats) : '±0',
  range.low < range.high ? rangeText(locale, range) : '',
];

/** Each bloc with its seats, as one line of text that breaks only between blocs. */
export const blocLine = (report: Report, locale: Locale): string =>
  blocsOf(report)
    .map((bloc) => {
      const [seats, ...more] = figureTexts(report, locale, bloc);
      const aside = more.filter(Boolean).join('; ');
      return bloc.name + ` ${seats}${aside && ` (${aside})`}`.replaceAll(' ', '\u00a0');
    })
    .join('\u00a0· ');

function entriesOf(report: Report, { t }: Locale, benches: Bench[], most: number): (Figures & Partial<Bench>)[] {
  if (benches.length <= most) return benches;
  // A party that has lost many seats is news, however few it has left.
  const named = new Set(sort(benches, ({ seats, before }) => -Math.max(seats, before / 3)).slice(0, most - 1));
  const rest = benches.filter((bench) => !named.has(bench));
  const seats = sum(rest, (bench) => bench.seats);
  const change = report.changes?.before && { seats: sum(rest, (bench) => bench.change?.seats) };
  return [
    ...benches.filter((bench) => named.has(bench)),
    { label: t('others'), seats, low: seats, high: seats, change },
  ];
}

/** The three columns of figures, each as wide as its widest. */
function figureColumns(report: Report, locale: Locale, entries: Figures[], size: number) {
  const aside: Type = { size: Math.round(size * 0.85), fill: MUTED, anchor: 'end' };
  const types: Type[] = [{ size, bold: true, anchor: 'end' }, aside, aside];
  const texts = entries.map((entry) => figureTexts(report, locale, entry));
  const widths = types.map(
    (type, at) => max(texts, (own) => (own[at] ? widthOf(own[at], type) + (at * size) / 2 : 0)) ?? 0,
  );
  return { types, texts, widths };
}

/** The legend in as many columns as leave every name whole, in any font. */
export function roomyLegend(
  report: Report,
  locale: Locale,
  benches: Bench[],
  width: number,
): ReturnType<typeof legend> {
  const [size, most] = [22, 40];
  const entries = entriesOf(report, locale, benches, most);
  const longest = max(entries, ({ label }) => widthOf(label!, inAnyFont({ size }))) ?? 0;
  const { widths } = figureColumns(report, locale, entries, inAnyFont({ size, bold: true }).size);
  const step = longest + sum(widths) + (DOT_ROOM + GAP) * size;
  const columns = Math.min(4, Math.floor((width + GAP * size) / step));
  // A single column is no wider than it must be, so that the figures stay near their names.
  const layout = columns > 1 ? { columns, width } : { columns: 1, width: Math.min(width, step) };
  return legend(report, locale, benches, { ...layout, size, most });
}

/** Parties and their seats, in columns. Past `most` entries the smallest parties are summed up as others. */
export function legend(
  report: Report,
  locale: Locale,
  benches: Bench[],
  { width, columns, size, most }: { width: number; columns: number; size: number; most: number },
): { shapes: Markup; height: number } {
  const entries = entriesOf(report, locale, benches, most);
  const gap = size * GAP;
  const step = (width + gap) / columns;
  const rows = Math.ceil(entries.length / columns);
  const { types, texts, widths } = figureColumns(report, locale, entries, size);
  const rightEdges = types.map((_, at) => step - gap - sum(widths.slice(at + 1)));

  const shapes = entries.map(({ label, party }, index) => {
    const x = Math.round(Math.floor(index / rows) * step);
    const y = Math.round(((index % rows) * LEADING + 1) * size);
    const color = party !== undefined && paintable(report.colors[party]);
    const room = rightEdges[0] - size * DOT_ROOM - widthOf(texts[index][0], types[0]);
    const name = fitted(label!, [{ size }, { size: Math.round(size * 0.8) }], room, 1);
    return markup`
      ${color && markup`<circle cx="${x + size * 0.375}" cy="${y - size * 0.375}" r="${size * 0.375}" fill="${color}" stroke="${outline(color)}"/>`}
      ${textAt(x + size * 1.1, y, name.lines, name.type)}
      ${texts[index].map((text, at) => text && textAt(x + rightEdges[at], y, text, types[at]))}`;
  });
  return { shapes: markup`${shapes}`, height: Math.round(rows * size * LEADING) };
}
