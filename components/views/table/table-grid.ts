// The paper's Table 9: district seats at the left, party seats on top, divisors in the margins.
import { sum } from 'd3-array';
import { html, type TemplateResult } from 'lit';
import { classMap } from 'lit/directives/class-map.js';
import { ifDefined } from 'lit/directives/if-defined.js';
import { when } from 'lit/directives/when.js';
import { fullHouse } from '../../report/house.ts';
import { countedIn, strongestFirst } from '../../report/list-figures.ts';
import { countedText, isEstimated, rangeOf } from '../../report/ranges.ts';
import { placeOf, type Place } from '../../report/report.ts';
import type { Sort, ViewContext } from '../shared/context.ts';
import { pressable } from '../shared/controls.ts';
import { caption } from '../shared/data-table.ts';
import { districtName, partyName } from '../shared/labels.ts';
import { openRange, seatsChange, seatsText } from '../shared/list-seats.ts';
import { markSymbol, tieSymbol } from '../shared/marks.ts';
import { goneCell, hasCell, listCell, longestBar, type Grid } from './table-cell.ts';
import { CELL, cellAfterKey } from './table-keys.ts';
import type { TableLayout } from './table-layout.ts';

/** Up to so many columns, a wide table has room for seats and votes on one line. */
const MOST_ROOMY_COLUMNS = 6;

/** `label` stands in for the column's heading where the lists wrap. */
const divisorCell = (
  { decimal }: ViewContext,
  divisor: string | null,
  marked: boolean,
  label: string,
): TemplateResult =>
  html`<td part=${marked ? 'divisor marked' : 'divisor'} data-label=${label}>${decimal(divisor)}</td>`;

function districtRow(view: ViewContext, grid: Grid, row: number): TemplateResult {
  const { t, result } = view;
  const { name, seats, divisor, waitingSeats } = result.districts[row];
  const counted = countedIn(view, row);
  const progress = counted ? t('counted', { percent: countedText(view, counted) }) : t('waiting');
  const ranked = [...grid.columns, ...grid.others]
    .filter((column) => hasCell(view, [row, column]))
    .sort(strongestFirst(view, row));
  const cell = (column: number): unknown =>
    when(ranked.includes(column), () => listCell(view, grid, [row, column], ranked.indexOf(column)));
  const sharedCell = (): TemplateResult =>
    html`<td class="lists">
      <div class="others">
        ${ranked.filter((column) => !grid.columns.includes(column)).map(cell)}${grid.gone.map((column) => goneCell(view, [row, column]))}
      </div>
    </td>`;
  const isChosen = row === grid.chosen;
  return html`<tr
    part=${ifDefined(isChosen ? 'chosen' : undefined)}
    aria-current=${ifDefined(isChosen || undefined)}
    class=${ifDefined(counted ? undefined : 'waiting')}
  >
    <th scope="row">
      ${when(view.options.anchors, () => html`<slot name="district:${name}"></slot>`)}${districtName(view, row)}
      ${when(grid.foundAs.get(row), (place) => html` <small>${place}</small>`)}
      ${when(counted < 100, () => html` <small>${progress}</small>`)}
    </th>
    <td data-label=${t('seats')}>
      ${view.number(waitingSeats ?? seats)}${tieSymbol(view, result.ties.districts, name)}
    </td>
    ${grid.columns.map((column) => html`<td class="lists">${cell(column)}</td>`)} ${when(grid.hasOthers, sharedCell)}
    ${when(!isEstimated(view), () => divisorCell(view, divisor, grid.selected?.[0] === row, t('divisor')))}
  </tr>`;
}

/** A heading that sorts by its column: first the way one expects, then the other way, then back to the input's order. */
function sortingHead(view: ViewContext, content: unknown, by: Sort['by'], party?: string): TemplateResult {
  const { sort } = view.state;
  const active = sort?.by === by && sort.party === party;
  const first = by !== 'district';
  const next = !active
    ? { by, party, descending: first }
    : sort.descending === first
      ? { by, party, descending: !first }
      : undefined;
  const direction = sort?.descending ? 'descending' : 'ascending';
  return html`<th scope="col" aria-sort=${ifDefined(active ? direction : undefined)}>
    ${pressable(view, content, () => view.set!({ sort: next }))}
  </th>`;
}

function head(view: ViewContext, { columns, others, gone, hasOthers }: Grid): TemplateResult {
  const { t, number, result, changes } = view;
  const total = (parties: number[], former: number[] = []): TemplateResult => {
    const range = rangeOf(view, parties);
    const change = sum([...parties, ...former], (party) => changes?.parties[party].seats);
    const tied = parties.some((party) => result.ties.parties.includes(result.parties[party].name));
    return html` <span class="won"
        ><b>${seatsText(view, range.seats)}</b
        >${when(tied, () => markSymbol(view, 'tiedCell'))}${seatsChange(view, change)}</span
      >${when(parties.length === 1, () => openRange(view, range))}`;
  };
  const partyHead = (party: number): TemplateResult =>
    sortingHead(view, [partyName(view, party), total([party])], 'party', result.parties[party].name);
  const othersHead = (): TemplateResult =>
    html`<th scope="col">
      <span class="press">${t(columns.length ? 'others' : 'party')}${total(others, gone)}</span>
    </th>`;
  return html`<tr>
    ${sortingHead(view, t('district'), 'district')}
    ${sortingHead(view, html`${t('seats')} <span class="won"><b>${number(result.houseSize || fullHouse(result))}</b></span>`, 'seats')}
    ${columns.map(partyHead)} ${when(hasOthers, othersHead)}
    ${when(!isEstimated(view), () => html`<th scope="col" class="divisors">${t('districtDivisor')}</th>`)}
  </tr>`;
}

function foot(view: ViewContext, { columns, others, hasOthers, selected }: Grid): TemplateResult {
  const { t, labels, result } = view;
  const cell = (party: number, label = labels[party]): TemplateResult =>
    divisorCell(view, result.parties[party].divisor, party === selected?.[1], label);
  const marked = others.find((party) => party === selected?.[1]);
  const isShared = new Set(others.map((party) => result.parties[party].divisor)).size === 1;
  const othersCell = (): TemplateResult =>
    marked !== undefined ? cell(marked) : isShared ? cell(others[0], t('others')) : html`<td></td>`;
  return html`<tfoot>
    <tr>
      <th scope="row">${t('partyDivisor')}</th>
      <td></td>
      ${columns.map((party) => cell(party))} ${when(hasOthers, othersCell)}
      <td></td>
    </tr>
  </tfoot>`;
}

export function tableGrid(view: ViewContext, layout: TableLayout): TemplateResult {
  const { result, state, set } = view;
  const { rows, columns, others } = layout;
  const parties = [...columns, ...others];
  const selected = placeOf(view, state.selected);
  const firstIn = (row: number, among: number[]): Place | undefined => {
    const column = among.find((party) => parties.includes(party) && hasCell(view, [row, party]));
    if (column !== undefined) return [row, column];
  };
  const tabStop =
    (selected && rows.includes(selected[0]) && firstIn(selected[0], [selected[1]])) ||
    rows.map((row) => firstIn(row, parties)).find(Boolean);

  const hasOthers = others.length + layout.gone.length > 0;
  const grid: Grid = { ...layout, selected, tabStop, hasOthers, longest: longestBar(result) };

  const cellOf = (event: Event): HTMLElement | null => (event.target as Element).closest(CELL);
  const select = (cell: HTMLElement | null): void => {
    if (cell) set!({ selected: { district: cell.dataset.district!, party: cell.dataset.party! } });
  };
  const onKey = (event: KeyboardEvent): void => {
    const from = cellOf(event);
    const to = from && cellAfterKey(from, event);
    if (event.key === 'Escape') set!({ selected: undefined });
    if (!to) return;
    event.preventDefault();
    to.focus({ preventScroll: true });
    to.scrollIntoView({ block: 'nearest', inline: 'nearest' });
    select(to);
  };
  const width = columns.length + (hasOthers ? 2 : 0);
  const classes = { grid: true, single: !columns.length, several: columns.length > 0 && width <= MOST_ROOMY_COLUMNS };
  return html`<table part="table" class=${classMap(classes)}>
    ${caption(view.t('table'))}
    <thead>
      ${head(view, grid)}
    </thead>
    <tbody @click=${(event: Event) => select(cellOf(event))} @keydown=${onKey}>
      ${rows.map((row) => districtRow(view, grid, row))}
    </tbody>
    ${when(!isEstimated(view), () => foot(view, grid))}
  </table>`;
}
