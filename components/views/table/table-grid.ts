// The paper's Table 9: district seats at the left, party seats on top, divisors in the margins.
import { sum } from 'd3-array';
import { html, nothing, type TemplateResult } from 'lit';
import { classMap } from 'lit/directives/class-map.js';
import { ifDefined } from 'lit/directives/if-defined.js';
import { when } from 'lit/directives/when.js';
import { listAt, placeOf, seatsAt, votesAt, type Place } from '../../report/report.ts';
import { shareAt } from '../../report/vote-shares.ts';
import { quotientAt } from '../shared/calculation.ts';
import { seatChange } from '../shared/changes.ts';
import type { Sort, ViewContext } from '../shared/context.ts';
import { pressable } from '../shared/controls.ts';
import { caption } from '../shared/data-table.ts';
import { districtName, partyName } from '../shared/labels.ts';
import { marksAt, markSymbol, tieSymbol } from '../shared/marks.ts';
import { CELL, cellAfterKey } from './table-keys.ts';
import type { TableLayout } from './table-layout.ts';

interface Grid extends TableLayout {
  selected?: Place;
  /** The one list that the Tab key stops at. */
  tabStop?: Place;
  /** The seats of a full-length bar. */
  longest: number;
}

/** Up to so many seats, a bar is cut into one block for each. */
const MOST_BLOCKS = 24;
/** The seats of a full-length bar. These two give blocks of whole pixels. */
const [SHORT_BAR, LONG_BAR] = [8, 16];
/** Up to so many columns, a wide table has room for seats and votes on one line. */
const MOST_ROOMY_COLUMNS = 6;

const isSame = (a: Place | undefined, b: Place): boolean => a?.[0] === b[0] && a[1] === b[1];

function smallFigure(view: ViewContext, place: Place): string {
  if (view.state.measure === 'quotient') return quotientAt(view, place);
  return view.state.measure === 'share' ? view.percent(shareAt(view, place)) : view.number(votesAt(view, place));
}

function listCell(view: ViewContext, grid: Grid, row: number, column: number, named = false): unknown {
  const { baseline = view, set } = view;
  const place: Place = [row, column];
  const seats = seatsAt(view, place);
  const change = seats - seatsAt(baseline, place);
  if (!votesAt(view, place) && !change) return nothing;
  const { district, party } = listAt(view, place);
  const selected = isSame(grid.selected, place);
  const tabIndex = isSame(grid.tabStop, place) ? 0 : -1;
  const marks = marksAt(view, place).map((mark) => markSymbol(view, mark));
  const bar = when(
    seats && !(named && grid.columns.length),
    () =>
      html`<svg class="bar" aria-hidden="true" width="${+(seats / grid.longest).toFixed(4)}em">
        <line x2="100%" pathLength=${grid.longest > MOST_BLOCKS ? 0.5 : seats} stroke="${view.colors[column]}" />
      </svg>`,
  );
  return html`<div
    part=${selected ? 'cell selected' : 'cell'}
    data-district=${district}
    data-party=${party}
    data-seats=${seats}
    role=${ifDefined(set && 'button')}
    tabindex=${ifDefined(set && tabIndex)}
    aria-pressed=${ifDefined(set && selected)}
  >
    ${when(named, () => partyName(view, column))}
    <span class="won"><b class="big">${view.number(seats)}</b>${bar}${marks}${seatChange(view, change)}</span>
    <small>${smallFigure(view, place)}</small>
  </div>`;
}

const divisorCell = ({ decimal }: ViewContext, divisor: string | null, marked: boolean): TemplateResult =>
  html`<td part=${marked ? 'divisor marked' : 'divisor'}>${decimal(divisor)}</td>`;

function districtRow(view: ViewContext, grid: Grid, row: number): TemplateResult {
  const { t, result } = view;
  const { name, seats, divisor, waitingSeats } = result.districts[row];
  const { counted } = view.count.districts[row];
  const progress = counted ? t('counted', { percent: view.percent(Math.floor(counted), 0) }) : t('waiting');
  const sharedCell = (): TemplateResult =>
    html`<td class="lists">
      <div class="others">${grid.others.map((column) => listCell(view, grid, row, column, true))}</div>
    </td>`;
  return html`<tr class=${ifDefined(counted ? undefined : 'waiting')}>
    <th scope="row">
      ${when(view.options.anchors, () => html`<slot name="district:${name}"></slot>`)}${districtName(view, row)}
      ${when(counted < 100, () => html` <small>${progress}</small>`)}
    </th>
    <td>${view.number(waitingSeats ?? seats)}${tieSymbol(view, result.ties.districts, name)}</td>
    ${grid.columns.map((column) => html`<td class="lists">${listCell(view, grid, row, column)}</td>`)}
    ${when(grid.others.length, sharedCell)} ${divisorCell(view, divisor, grid.selected?.[0] === row)}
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

function head(view: ViewContext, { columns, others }: Grid): TemplateResult {
  const { t, number, result, baseline = view } = view;
  const total = (parties: number[]): TemplateResult => {
    const [seats, before] = [result, baseline.result].map((shown) =>
      sum(parties, (party) => shown.parties[party].seats),
    );
    const tied = parties.some((party) => result.ties.parties.includes(result.parties[party].name));
    return html` <span class="won"
      ><b>${number(seats)}</b>${when(tied, () => markSymbol(view, 'tiedCell'))}${seatChange(view, seats - before)}</span
    >`;
  };
  const partyHead = (party: number): TemplateResult =>
    sortingHead(view, [partyName(view, party), total([party])], 'party', result.parties[party].name);
  const othersHead = (): TemplateResult =>
    html`<th scope="col"><span class="press">${t(columns.length ? 'others' : 'party')}${total(others)}</span></th>`;
  return html`<tr>
    ${sortingHead(view, t('district'), 'district')}
    ${sortingHead(view, html`${t('seats')} <span class="won"><b>${number(result.houseSize)}</b></span>`, 'seats')}
    ${columns.map(partyHead)} ${when(others.length, othersHead)}
    <th scope="col">${t('districtDivisor')}</th>
  </tr>`;
}

function foot(view: ViewContext, { columns, others, selected }: Grid): TemplateResult {
  const { parties } = view.result;
  const marked = others.includes(selected?.[1] as number);
  const shared = new Set(others.map((party) => parties[party].divisor)).size === 1;
  const othersCell = (): TemplateResult =>
    marked || shared ? divisorCell(view, parties[marked ? selected![1] : others[0]].divisor, marked) : html`<td></td>`;
  return html`<tr>
    <th scope="row">${view.t('partyDivisor')}</th>
    <td></td>
    ${columns.map((party) => divisorCell(view, parties[party].divisor, party === selected?.[1]))}
    ${when(others.length, othersCell)}
    <td></td>
  </tr>`;
}

export function tableGrid(view: ViewContext, layout: TableLayout): TemplateResult {
  const { result, state, set } = view;
  const { rows, columns, others } = layout;
  const parties = [...columns, ...others];
  const selected = placeOf(view, state.selected);
  const firstIn = (row: number, among: number[]): Place | undefined => {
    const column = among.find((party) => parties.includes(party) && votesAt(view, [row, party]));
    if (column !== undefined) return [row, column];
  };
  const tabStop =
    (selected && rows.includes(selected[0]) && firstIn(selected[0], [selected[1]])) ||
    rows.map((row) => firstIn(row, parties)).find(Boolean);

  const most = Math.max(...result.seats.map((seats) => Math.max(...seats)));
  const longest = most > SHORT_BAR ? Math.max(LONG_BAR, most) : SHORT_BAR;
  const grid: Grid = { ...layout, selected, tabStop, longest };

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
  const width = columns.length + (others.length ? 2 : 0);
  const classes = { grid: true, single: !columns.length, several: columns.length > 0 && width <= MOST_ROOMY_COLUMNS };
  return html`<table part="table" class=${classMap(classes)}>
    ${caption(view.t('table'))}
    <thead>
      ${head(view, grid)}
    </thead>
    <tbody @click=${(event: Event) => select(cellOf(event))} @keydown=${onKey}>
      ${rows.map((row) => districtRow(view, grid, row))}
    </tbody>
    <tfoot>
      ${foot(view, grid)}
    </tfoot>
  </table>`;
}
