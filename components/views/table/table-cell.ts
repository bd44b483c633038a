// One list in the table.
import { html, type TemplateResult } from 'lit';
import { ifDefined } from 'lit/directives/if-defined.js';
import { when } from 'lit/directives/when.js';
import type { Result } from '../../election/result.ts';
import { changeAt } from '../../report/changes.ts';
import { figuresAt, type ListFigures } from '../../report/list-figures.ts';
import { listAt, votesAt, type Place } from '../../report/report.ts';
import { quotientAt } from '../shared/calculation.ts';
import type { ViewContext } from '../shared/context.ts';
import { partyName } from '../shared/labels.ts';
import { openRange, pointsChange, seatsChange, seatsText, shareText } from '../shared/list-seats.ts';
import { marksAt, markSymbol } from '../shared/marks.ts';
import { measureOf, type TableLayout } from './table-layout.ts';

export interface Grid extends TableLayout {
  selected?: Place;
  /** The one list that the Tab key stops at. */
  tabStop?: Place;
  /** Whether there is a column that several parties share. */
  hasOthers: boolean;
  /** The seats of a full-length bar. */
  longest: number;
}

/** Up to so many seats, a bar is cut into one block for each. */
const MOST_BLOCKS = 24;
/** The seats of a full-length bar. These two give blocks of whole pixels. */
const [SHORT_BAR, LONG_BAR] = [8, 16];

export function longestBar({ seats }: Result): number {
  const most = Math.max(...seats.map((row) => Math.max(...row)));
  return most > SHORT_BAR ? Math.max(LONG_BAR, most) : SHORT_BAR;
}

const isSame = (a: Place | undefined, b: Place): boolean => a?.[0] === b[0] && a[1] === b[1];

/** A party that has no list in a district any more still shows the seats that it has lost there. */
export const hasCell = (view: ViewContext, place: Place): boolean =>
  votesAt(view, place) > 0 || !!changeAt(view, place).seats;

function smallFigure(view: ViewContext, place: Place, figures: ListFigures): string {
  const measure = measureOf(view);
  if (!votesAt(view, place)) return view.t('noList');
  if (measure === 'quotient') return quotientAt(view, place);
  if (measure === 'share') return shareText(view, figures);
  return figures.votes === undefined ? '' : view.number(figures.votes);
}

/** `rank` is its place in the district, by which it is ordered where the lists wrap. */
export function listCell(view: ViewContext, grid: Grid, place: Place, rank: number): TemplateResult {
  const { set } = view;
  const [, column] = place;
  const figures = figuresAt(view, place);
  const { seats, change } = figures;
  const { district, party } = listAt(view, place);
  const selected = isSame(grid.selected, place);
  const tabIndex = isSame(grid.tabStop, place) ? 0 : -1;
  const marks = marksAt(view, place).map((mark) => markSymbol(view, mark));
  const bar = when(
    seats,
    () =>
      html`<svg class="won-bar" aria-hidden="true" width="${+(seats / grid.longest).toFixed(4)}em">
        <line x2="100%" pathLength=${grid.longest > MOST_BLOCKS ? 0.5 : seats} stroke="${view.colors[column]}" />
      </svg>`,
  );
  return html`<div
    part=${selected ? 'cell selected' : 'cell'}
    data-district=${district}
    data-party=${party}
    data-seats=${seats}
    data-rank=${rank}
    role=${ifDefined(set && 'button')}
    tabindex=${ifDefined(set && tabIndex)}
    aria-pressed=${ifDefined(set && selected)}
  >
    ${grid.columns.length ? html`<span class="list-name">${view.labels[column]}</span>` : partyName(view, column)}
    <span class="won"
      ><b class="big">${seatsText(view, seats)}</b>${bar}${marks}${seatsChange(view, change.seats)}</span
    >
    ${openRange(view, figures)}<small>${smallFigure(view, place, figures)}</small>${when(measureOf(view) === 'share', () => pointsChange(view, change.points))}
  </div>`;
}

/** The seats lost in a district by a party that the data no longer has. It may have stood, so nothing is said of that. */
export function goneCell(view: ViewContext, place: Place): unknown {
  const { name, label } = view.election.former[place[1] - view.labels.length];
  const { seats } = changeAt(view, place);
  return when(
    seats,
    () =>
      html`<div class="gone">
        <span class="list-name">${label || name}</span>
        <span class="won"><b class="big">${view.number(0)}</b>${seatsChange(view, seats)}</span>
      </div>`,
  );
}
