import { html, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { when } from 'lit/directives/when.js';
import type { List } from '../../election/result.ts';
import { changesNote } from '../../report/changes.ts';
import { strongestFirst } from '../../report/list-figures.ts';
import { isEstimated } from '../../report/ranges.ts';
import { listAt, placeOf, seatsAt, votesAt, type Place } from '../../report/report.ts';
import type { View } from '../registry.ts';
import { scenarioControls } from '../scenario/scenario.ts';
import { calculation, rounding } from '../shared/calculation.ts';
import type { ViewContext } from '../shared/context.ts';
import { toggle } from '../shared/controls.ts';
import { dataTableStyles } from '../shared/data-table.styles.ts';
import { listParams, partyFigure } from '../shared/labels.ts';
import { markKey, marksInUse, ruleNames, rulesAt } from '../shared/marks.ts';
import { showMore } from '../shared/paging.ts';
import { lead, note } from '../shared/paragraphs.ts';
import { seatless } from '../shared/seatless.ts';
import { tableGrid } from './table-grid.ts';
import { tableFrame } from './table-frame.ts';
import { measureOf, tableLayout, type TableLayout } from './table-layout.ts';
import { wrappedStyles } from './table-wrapped.styles.ts';
import { tableStyles } from './table.styles.ts';

const MEASURES = ['votes', 'share', 'quotient'] as const;

function unseatedNote(view: ViewContext, list: List): string {
  const [row, column] = placeOf(view, list)!;
  const isJoint = view.order.some(
    (rival) => rival !== column && votesAt(view, [row, rival]) === votesAt(view, [row, column]),
  );
  return view.t(isJoint ? 'unseatedJoint' : 'unseated', listParams(view, list));
}

/** The sum behind one list's seats, and the rule that overrides it, if any. */
function explanation(view: ViewContext, place: Place, isSelected: boolean): TemplateResult {
  const { t, result } = view;
  const [row, column] = place;
  const seats = seatsAt(view, place);
  const list = listParams(view, listAt(view, place));
  const rounds = rulesAt(view, place).every((mark) => mark === 'unkept');
  const sum = !result.parties[column].divisor
    ? t('noSeat', list)
    : !result.districts[row].divisor || !votesAt(view, place)
      ? t('nSeats', { seats })
      : html`${calculation(view, place)}${rounds ? ', ' : '; '}<b
            >${t(rounds ? rounding(view, place) : 'nSeats', { seats })}</b
          >`;
  const hint = when(!isSelected, () => html`<span class="live"> · ${t('check')}</span>`);
  return html`<p part="calculation" class="calculation" role="status">
    <small><b>${t('listName', list)}</b>${ruleNames(view, place)}${hint}</small>
    <span class="sum">${sum}</span>
  </p>`;
}

function tools(view: ViewContext): TemplateResult {
  const { t, state, set, election } = view;
  const measures = MEASURES.filter((measure) => measure !== 'quotient' || !isEstimated(view));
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
    ${measures.map((measure) => toggle(t(measure), () => set!({ measure }), measure === measureOf(view)))}
  </div>`;
}

/** The list whose sum is shown: the selected one or else an example, and always one that is in the table. */
function listToCheck(
  view: ViewContext,
  { rows, columns, others, chosen }: TableLayout,
  selected?: Place,
): Place | undefined {
  const parties = [...columns, ...others];
  if (selected && rows.includes(selected[0]) && parties.includes(selected[1])) return selected;
  const preferred = chosen !== undefined && rows.includes(chosen) ? [chosen, ...rows] : rows;
  for (const has of [seatsAt, votesAt]) {
    for (const row of preferred) {
      const [column] = parties.filter((party) => has(view, [row, party])).sort(strongestFirst(view, row));
      if (column !== undefined) return [row, column];
    }
  }
}

function tableLead(view: ViewContext): TemplateResult {
  const { t, result, seated, projection } = view;
  const districts = result.districts.filter((district) => district.seats).length;
  if (!districts) return lead(view, t('noSeatsYet'));
  if (isEstimated(view)) return lead(view, t(projection ? 'seatsProjected' : 'seatsEstimated'));
  return lead(view, t('tableLead', { parties: seated.length, seats: result.houseSize, districts }));
}

function render(view: ViewContext): TemplateResult {
  const { t, result, state } = view;
  const layout = tableLayout(view);
  const { rows, matches, others } = layout;
  const canCheck = result.houseSize > 0 && !isEstimated(view);
  const selected = placeOf(view, state.selected);
  const checked = canCheck ? listToCheck(view, layout, selected) : undefined;
  const folded = view.order.filter((party) => !result.parties[party].seats);
  const seatedOthers = others.filter((party) => result.parties[party].seats);
  const hasChanges = view.changes?.reference.seats.some(Boolean) || measureOf(view) === 'share';
  const count = matches ? t('shown', { shown: rows.length, all: matches }) : t('noMatch');
  return html`
    ${tableLead(view)} ${when(view.options.editable, () => scenarioControls(view))} ${tools(view)}
    ${when(checked, (place) => explanation(view, place, place === selected))}
    ${tableFrame(view, layout, tableGrid(view, layout))}
    <p class="note" role="status">${when(rows.length < matches || !matches, () => count)}</p>
    ${showMore(view, 'table', rows.length < matches)}
    ${when(
      canCheck && others.some((party) => result.parties[party].divisor !== result.parties[others[0]].divisor),
      () =>
        html`<p class="note key">
          <span>${t('partyDivisor')}:</span>
          ${seatedOthers.map((party) => partyFigure(view, party, view.decimal(result.parties[party].divisor)))}
        </p>`,
    )}
    ${markKey(view, marksInUse(view))} ${when(hasChanges && changesNote(view, view), note)}
    ${when(canCheck, () => result.unseatedWinners.map((list) => note(unseatedNote(view, list))))}
    ${seatless(view, folded)}
  `;
}

export const tableView: View = { render, styles: [dataTableStyles, tableStyles, wrappedStyles] };
