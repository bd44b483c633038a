import { cumsum } from 'd3-array';
import { html, svg, type TemplateResult } from 'lit';
import { classMap } from 'lit/directives/class-map.js';
import { fullHouse } from '../../report/house.ts';
import type { ViewContext } from '../shared/context.ts';
import { cssPercent } from '../shared/css-percent.ts';
import { hemicycleLayout, LARGEST_HEMICYCLE } from '../../writers/pictures/hemicycle-layout.ts';

/** How far the majority line reaches past the outermost and the innermost row, in the layout's units. */
const [LINE_ABOVE, LINE_BELOW] = [24, 16];
/** The baselines of the figure and of its label, from the centre of the fan. */
const [FIGURE_RISE, LABEL_DROP] = [44, 6];
/** In pixels. */
const BAR_HEIGHT = 72;

/** Draws the seats from one number up to another. */
type Shapes = (from: number, to: number) => unknown;

/** A coalition moves to the left, so that one sees whether it crosses the majority line. Waiting seats come last. */
function wedges({ result, seated, colors }: ViewContext, coalition: number[], shapes: Shapes): TemplateResult {
  const order = [...new Set([...coalition, ...seated])];
  const ends = [0, ...cumsum(order, (party) => result.parties[party].seats)];
  const wedge = (party: number, index: number): TemplateResult => svg`<g
    fill=${colors[party]}
    class=${classMap({ faded: coalition.length > 0 && index >= coalition.length })}
    data-wedge=${result.parties[party].name}
  >${shapes(ends[index], ends[index + 1])}</g>`;
  return svg`${order.map(wedge)}<g fill="none">${shapes(result.houseSize, fullHouse(result))}</g>`;
}

/** The house as a fan of seats or, where there are too many, as a bar. `figure` stands in its middle. */
export function hemicycle(view: ViewContext, coalition: number[], figure: number): TemplateResult {
  const { t, number, result, labels } = view;
  const house = fullHouse(result);
  const figures = view.seated.map((party) => `${labels[party]} ${number(result.parties[party].seats)}`);
  const name = `${t('chamber')}: ${figures.join(', ')}`;
  if (house > LARGEST_HEMICYCLE) {
    const bar: Shapes = (from, to) =>
      svg`<rect x=${cssPercent(from, house)} width=${cssPercent(to - from, house)} y="15%" height="70%"/>`;
    return html`<svg part="hemicycle" role="img" aria-label=${name} height=${BAR_HEIGHT}>
      ${wedges(view, coalition, bar)}
      <line x1="50%" x2="50%" y2="100%" />
    </svg>`;
  }
  const { width, height, radius, hollow, seats } = hemicycleLayout(house);
  const dots: Shapes = (from, to) =>
    seats.slice(from, to).map(({ x, y }) => svg`<circle cx=${x} cy=${y} r="${radius}"/>`);
  const centre = width / 2;
  return html`<svg
    part="hemicycle"
    role="img"
    aria-label=${name}
    viewBox="0 ${-LINE_ABOVE} ${width} ${height + LINE_ABOVE}"
  >
    ${wedges(view, coalition, dots)}
    <line x1="50%" x2="50%" y1=${-LINE_ABOVE} y2=${centre - hollow + LINE_BELOW} />
    <text x="50%" y=${centre - FIGURE_RISE} class="count">${number(figure)}</text>
    <text x="50%" y=${centre + LABEL_DROP}>${coalition.length ? t('ofHouse', { house }) : t('seats')}</text>
  </svg>`;
}
