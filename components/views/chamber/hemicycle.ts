import { cumsum, sort } from 'd3-array';
import { html, svg, type TemplateResult } from 'lit';
import { classMap } from 'lit/directives/class-map.js';
import { when } from 'lit/directives/when.js';
import type { Bench } from '../../report/chamber.ts';
import { fullHouse } from '../../report/house.ts';
import { hemicycleLayout, LARGEST_HEMICYCLE, RING_DEPTH, ringPiece } from '../../writers/pictures/hemicycle-layout.ts';
import type { ViewContext } from '../shared/context.ts';
import { cssPercent } from '../shared/css-percent.ts';
import { seatsText } from '../shared/list-seats.ts';

/** How far the majority line reaches past the outermost and the innermost row, in the layout's units. */
const [LINE_ABOVE, LINE_BELOW] = [24, 16];
/** The baselines of the figure and of its label, from the centre of the fan. */
const [FIGURE_RISE, LABEL_DROP] = [44, 6];
/** In pixels. */
const BAR_HEIGHT = 72;

interface Pen {
  /** Draws the seats from one number up to another. */
  seats(from: number, to: number): unknown;
  /** Draws the earlier house from one fraction of it up to another. */
  before(from: number, to: number): unknown;
}

/** A coalition moves to the left, so that one sees whether it crosses the majority line. Waiting seats come last. */
function wedges({ result, colors }: ViewContext, benches: Bench[], coalition: number[], pen: Pen): TemplateResult {
  const order = sort(benches, ({ party }) => !coalition.includes(party));
  const [ends, endsBefore] = [cumsum(order, ({ seats }) => seats), cumsum(order, ({ before }) => before)];
  const faded = (party: number): unknown => classMap({ faded: coalition.length > 0 && !coalition.includes(party) });
  const wedge = ({ party, name, seats, doubtful }: Bench, index: number): unknown => {
    const [end, color] = [ends[index], colors[party]];
    const inDoubt = when(
      doubtful,
      () => svg`<g class="doubtful" stroke=${color}>${pen.seats(end - doubtful, end)}</g>`,
    );
    return when(
      seats,
      () =>
        svg`<g fill=${color} class=${faded(party)} data-wedge=${name}>${pen.seats(end - seats, end - doubtful)}${inDoubt}</g>`,
    );
  };
  const earlier = ({ party, name, before }: Bench, index: number): unknown => {
    const [end, house] = [endsBefore[index], endsBefore.at(-1)!];
    return when(
      before,
      () =>
        svg`<g fill=${colors[party]} class=${faded(party)} data-before=${name}>${pen.before((end - before) / house, end / house)}</g>`,
    );
  };
  const waiting = when(result.houseSize < fullHouse(result), () => pen.seats(result.houseSize, fullHouse(result)));
  return svg`${order.map(wedge)}<g fill="none">${waiting}</g>${when(endsBefore.at(-1), () => order.map(earlier))}`;
}

/** The house as a fan of seats or, where there are too many, as a bar. In its middle stand its size or `picked` seats. */
export function hemicycle(view: ViewContext, benches: Bench[], coalition: number[], picked: number): TemplateResult {
  const { t, number, result } = view;
  const house = fullHouse(result);
  const hasBefore = benches.some(({ before }) => before);
  const figures = benches.flatMap(({ label, seats }) => (seats ? `${label} ${seatsText(view, seats)}` : []));
  const name = `${t('chamber')}: ${figures.join(', ') || t('noSeatsYet')}`;
  if (house > LARGEST_HEMICYCLE) {
    const bar: Pen = {
      seats: (from, to) =>
        svg`<rect x=${cssPercent(from, house)} width=${cssPercent(to - from, house)} y="15%" height="70%"/>`,
      before: (from, to) =>
        svg`<rect x=${cssPercent(from, 1)} width=${cssPercent(to - from, 1)} y="88%" height="12%"/>`,
    };
    return html`<svg part="hemicycle" role="img" aria-label=${name} height=${BAR_HEIGHT}>
      ${wedges(view, benches, coalition, bar)}
      <line x1="50%" x2="50%" y2="100%" />
    </svg>`;
  }
  const layout = hemicycleLayout(house);
  const { width, height, radius, hollow, seats } = layout;
  const fan: Pen = {
    seats: (from, to) => seats.slice(from, to).map(({ x, y }) => svg`<circle cx=${x} cy=${y} r="${radius}"/>`),
    before: (from, to) => svg`<path d=${ringPiece(layout, from, to)} />`,
  };
  const centre = width / 2;
  const figure = coalition.length ? seatsText(view, picked) : number(house);
  return html`<svg
    part="hemicycle"
    role="img"
    aria-label=${name}
    viewBox="0 ${-LINE_ABOVE} ${width} ${height + LINE_ABOVE}"
  >
    ${wedges(view, benches, coalition, fan)}
    <line x1="50%" x2="50%" y1=${-LINE_ABOVE} y2=${centre - hollow + LINE_BELOW + (hasBefore ? RING_DEPTH : 0)} />
    <text x="50%" y=${centre - FIGURE_RISE} class=${classMap({ count: true, ringed: hasBefore })}>${figure}</text>
    <text x="50%" y=${centre + LABEL_DROP}>${coalition.length ? t('ofHouse', { house }) : t('seats')}</text>
  </svg>`;
}
