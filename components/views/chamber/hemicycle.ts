import { cumsum } from 'd3-array';
import { html, nothing, svg, type TemplateResult } from 'lit';
import type { ViewContext } from '../shared/context.ts';
import { fullHouse } from '../../report/headline.ts';
import { hemicycleLayout, LARGEST_HEMICYCLE } from './hemicycle-layout.ts';
import { cssPercent } from '../shared/pieces.ts';

/** Draws the seats from one number up to another. */
type Shapes = (from: number, to: number) => unknown;

/** A coalition moves to the left, so that one sees whether it crosses the majority line. Waiting seats come last. */
function wedges({ result, seated, colors }: ViewContext, coalition: number[], shapes: Shapes): TemplateResult {
  const order = [...new Set([...coalition, ...seated])];
  const ends = [0, ...cumsum(order, (party) => result.parties[party].seats)];
  return svg`${order.map(
    (party, index) =>
      svg`<g fill=${colors[party]} class=${coalition.length && index >= coalition.length ? 'faded' : nothing} data-wedge=${result.parties[party].name}>${shapes(ends[index], ends[index + 1])}</g>`,
  )}<g fill="none">${shapes(result.houseSize, fullHouse(result))}</g>`;
}

/** The house as a fan of seats or, where there are too many, as a bar. `figure` stands in its middle. */
export function hemicycle(view: ViewContext, coalition: number[], figure: number): TemplateResult {
  const { t, number, result, labels } = view;
  const house = fullHouse(result);
  const name = `${t('chamber')}: ${view.seated.map((party) => `${labels[party]} ${number(result.parties[party].seats)}`).join(', ')}`;
  if (house > LARGEST_HEMICYCLE) {
    const bar: Shapes = (from, to) =>
      svg`<rect x=${cssPercent(from, house)} width=${cssPercent(to - from, house)} y="15%" height="70%"/>`;
    return html`<svg part="hemicycle" role="img" aria-label=${name} height="72">
      ${wedges(view, coalition, bar)}
      <line x1="50%" x2="50%" y2="100%" />
    </svg>`;
  }
  const { height, radius, hollow, seats } = hemicycleLayout(house);
  const dots: Shapes = (from, to) =>
    seats.slice(from, to).map(({ x, y }) => svg`<circle cx=${x} cy=${y} r="${radius}"/>`);
  // The centre of the fan is at 500, 500.
  return html`<svg part="hemicycle" role="img" aria-label=${name} viewBox="0 -24 1000 ${height + 24}">
    ${wedges(view, coalition, dots)}
    <line x1="50%" x2="50%" y1="-24" y2="${516 - hollow}" />
    <text x="50%" y="456" class="count">${number(figure)}</text>
    <text x="50%" y="506">${coalition.length ? t('ofHouse', { house }) : t('seats')}</text>
  </svg>`;
}
