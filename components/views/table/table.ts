import { html, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { when } from 'lit/directives/when.js';
import { listAt, placeOf, seatsAt, type Place } from '../../report/report.ts';
import type { View } from '../registry.ts';
import { scenarioControls } from '../scenario/scenario.ts';
import { calculation, rounding } from '../shared/calculation.ts';
import type { ViewContext } from '../shared/context.ts';
import { toggle } from '../shared/controls.ts';
import { dataTableStyles } from '../shared/data-table.styles.ts';
import { scroller } from '../shared/data-table.ts';
import { listParams, partyFigure } from '../shared/labels.ts';
import { markKey, marksInUse, ruleNames, rulesAt } from '../shared/marks.ts';
import { showMore } from '../shared/paging.ts';
import { lead, note } from '../shared/paragraphs.ts';
import { seatless } from '../shared/seatless.ts';
import { tableGrid } from './table-grid.ts';
import { tableLayout } from './table-layout.ts';
import { tableStyles } from './table.styles.ts';

const MEASURES = ['votes', 'share', 'quotient'] as const;

/** The sum behind one list's seats, and the rule that overrides it, if any. */
function explanation(view: ViewContext, place: Place): TemplateResult {
  const { t, result } = view;
  const [row, column] = place;
  const seats = seatsAt(view, place);
  const list = listParams(view, listAt(view, place));
  const rounds = rulesAt(view, place).every((mark) => mark === 'unkept');
  const sum = !result.parties[column].divisor
    ? t('noSeat', list)
    : !result.districts[row].divisor
      ? t('nSeats', { seats })
      : html`${calculation(view, place)}${rounds ? ', ' : '; '}<b
            >${t(rounds ? rounding(view, place) : 'nSeats', { seats })}</b
          >`;
  const hint = when(!view.state.selected, () => html`<span class="live"> · ${t('check')}</span>`);
  return html`<p part="calculation" class="calculation" role="status">
    <small><b>${t('listName', list)}</b>${ruleNames(view, place)}${hint}</small>
    <span class="sum">${sum}</span>
  </p>`;
}

function tools({ t, state, set, election }: ViewContext): TemplateResult {
  return html`<div class="tools live">
    ${when(
      election.districts.length > 1,
      () =>
        html`<input
          part="control"
          class="control"
          type="search"
          aria-label=${t('search')}
          placeholder=${t('search')}
          .value=${live(state.search ?? '')}
          @input=${(event: Event) => set!({ search: (event.target as HTMLInputElement).value })}
        />`,
    )}
    ${MEASURES.map((measure) => toggle(t(measure), () => set!({ measure }), measure === (state.measure ?? 'votes')))}
  </div>`;
}

function render(view: ViewContext): TemplateResult {
  const { t, result, seated, state } = view;
  const layout = tableLayout(view);
  const { rows, matches, others } = layout;
  const firstRow = result.seats.findIndex((seats) => seats.some(Boolean));
  const example =
    placeOf(view, state.selected) ??
    (firstRow < 0 ? undefined : ([firstRow, result.seats[firstRow].findIndex(Boolean)] as Place));
  const districts = result.districts.filter((district) => district.seats).length;
  const folded = result.parties.flatMap(({ seats }, party) => (seats ? [] : [party]));
  const count = matches ? t('shown', { shown: rows.length, all: matches }) : t('noMatch');
  return html`
    ${lead(view, districts ? t('tableLead', { parties: seated.length, seats: result.houseSize, districts }) : t('noSeatsYet'))}
    ${when(view.options.editable, () => scenarioControls(view))} ${tools(view)}
    ${when(example, (place) => explanation(view, place))}
    ${scroller(view, 'table', tableGrid(view, layout), rows.length)}
    <p class="note" role="status">${when(rows.length < matches || !matches, () => count)}</p>
    ${showMore(view, 'table', rows.length < matches)}
    ${when(
      others.some((party) => result.parties[party].divisor !== result.parties[others[0]].divisor),
      () =>
        html`<p class="note key">
          <span>${t('partyDivisor')}:</span>
          ${others.map((party) => partyFigure(view, party, view.decimal(result.parties[party].divisor)))}
        </p>`,
    )}
    ${markKey(view, marksInUse(view))}
    ${result.unseatedWinners.map((list) => note(t('unseated', listParams(view, list))))} ${seatless(view, folded)}
  `;
}

export const tableView: View = { render, styles: [dataTableStyles, tableStyles] };
