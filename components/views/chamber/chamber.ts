import { sum } from 'd3-array';
import { html, type TemplateResult } from 'lit';
import { classMap } from 'lit/directives/class-map.js';
import { when } from 'lit/directives/when.js';
import { benchesOf, blocVerdict, chamberKey, coalitionVerdict } from '../../report/chamber.ts';
import { headlineOf } from '../../report/headline.ts';
import { fullHouse, majorityOf } from '../../report/house.ts';
import { LARGEST_HEMICYCLE } from '../../writers/pictures/hemicycle-layout.ts';
import type { View } from '../registry.ts';
import type { ViewContext } from '../shared/context.ts';
import { button } from '../shared/controls.ts';
import { markKey } from '../shared/marks.ts';
import { lead, note } from '../shared/paragraphs.ts';
import { chamberStyles } from './chamber.styles.ts';
import { hemicycle } from './hemicycle.ts';
import { blocList, coalitionList, partyLegend } from './legend.ts';

/** A house with fewer seats is drawn narrower, or its seats would be huge. */
const SMALL_HOUSE = 50;

function verdictLine(view: ViewContext, coalition: number[]): TemplateResult {
  const verdict = coalition.length ? html`<b>${coalitionVerdict(view, view, coalition)}</b>` : view.t('pick');
  return html`<p class="verdict live">
    <span part="coalition" role="status">${verdict}</span
    >${button(view.t('reset'), () => view.set!({ coalition: [] }), !coalition.length)}
  </p>`;
}

function render(view: ViewContext): TemplateResult {
  const { t, result, state } = view;
  const house = fullHouse(result);
  const benches = benchesOf(view);
  // A bloc's parties without seats count too, or its own range would not be found.
  const picked = view.order.filter((party) => state.coalition?.includes(result.parties[party].name));
  const coalition = benches.some(({ party, high }) => high && picked.includes(party)) ? picked : [];
  const seats = sum(coalition, (party) => result.parties[party].seats);
  const key = chamberKey(view, view, benches, house > LARGEST_HEMICYCLE);
  const figures = (): TemplateResult =>
    html`<div>
      ${blocList(view)} ${when(view.seated.length > 1, () => verdictLine(view, coalition))}
      ${partyLegend(view, benches)} ${markKey(view, result.ties.parties.length ? ['tiedCell'] : [])}
      ${coalitionList(view)}
    </div>`;
  return html`
    ${lead(view, headlineOf(view, view), blocVerdict(view, view))}
    ${when(
      house,
      () =>
        html`<div class=${classMap({ chamber: true, vacant: !benches.length })}>
          <div class=${classMap({ house: true, small: house < SMALL_HOUSE })}>
            <p>${t('majority', { seats: majorityOf(result) })}</p>
            ${hemicycle(view, benches, coalition, seats)} ${when(key, () => note(key))}
          </div>
          ${when(benches.length, figures)}
        </div>`,
    )}
  `;
}

export const chamberView: View = { render, styles: [chamberStyles] };
