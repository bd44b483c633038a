import { cumsum } from 'd3';
import { html, nothing, svg, type TemplateResult } from 'lit';
import type { ViewContext } from './context.ts';
import { fullHouse, majorityOf } from './headline.ts';
import { hemicycleLayout, LARGEST_HEMICYCLE, type HemicycleLayout } from './hemicycle-layout.ts';

/** Consecutive seats of one party; without a party, those still waiting for a count. */
interface Wedge {
  party?: number;
  from: number;
  to: number;
  faded: boolean;
}

let lastLayout: HemicycleLayout | undefined;

/** A coalition moves to the left, so that one sees whether it crosses the majority line. */
function wedgesOf({ result, seated }: ViewContext, coalition: number[]): Wedge[] {
  const order = [...coalition, ...seated.filter((party) => !coalition.includes(party))];
  const ends = [0, ...cumsum(order, (party) => result.parties[party].seats), fullHouse(result)];
  return [...order, undefined].map((party, index) => ({
    party,
    from: ends[index],
    to: ends[index + 1],
    faded: coalition.length > 0 && index >= coalition.length,
  }));
}

const wedge = ({ colors, result }: ViewContext, { party, faded }: Wedge, shapes: unknown): TemplateResult =>
  party === undefined
    ? svg`<g fill="none">${shapes}</g>`
    : svg`<g fill=${colors[party]} class=${faded ? 'faded' : nothing} data-wedge=${result.parties[party].name}>${shapes}</g>`;

/** The house as a fan of seats or, where there are too many, as a bar. `figure` stands in its middle. */
export function hemicycle(view: ViewContext, coalition: number[], figure: number): TemplateResult {
  const { t, number, result, labels } = view;
  const house = fullHouse(result);
  const wedges = wedgesOf(view, coalition);
  const name = `${t('chamber')}: ${view.seated.map((party) => `${labels[party]} ${number(result.parties[party].seats)}`).join(', ')}`;
  const majority = html`<p>${t('majority', { seats: majorityOf(result) })}</p>`;
  if (house > LARGEST_HEMICYCLE) {
    const percent = (seats: number): string => `${((100 * seats) / house).toFixed(2)}%`;
    return html`${majority}<svg part="hemicycle" height="72" role="img" aria-label=${name}>
      ${wedges.map((part) => wedge(view, part, svg`<rect x=${percent(part.from)} width=${percent(part.to - part.from)} y="15%" height="70%"/>`))}
      <line x1="50%" x2="50%" y2="100%"/>
    </svg>`;
  }
  // The house seldom changes its size between two drawings.
  if (lastLayout?.seats.length !== house) lastLayout = hemicycleLayout(house);
  const { width, height, radius, hollow, seats } = lastLayout;
  const middle = width / 2;
  return html`${majority}<svg part="hemicycle" viewBox="0 -24 ${width} ${height + 24}" role="img" aria-label=${name}>
    ${wedges.map((part) =>
      wedge(
        view,
        part,
        seats.slice(part.from, part.to).map(({ x, y }) => svg`<circle cx=${x} cy=${y} r="${radius}"/>`),
      ),
    )}
    <line x1=${middle} x2=${middle} y1="-24" y2="${middle - hollow + 16}"/>
    <text x=${middle} y=${middle - 44} class="count">${number(figure)}</text>
    <text x=${middle} y=${middle + 6}>${coalition.length ? t('ofHouse', { house }) : t('seats')}</text>
  </svg>`;
}
