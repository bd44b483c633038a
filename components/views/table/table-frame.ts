// What is around the table: it says how wide the columns are, and keeps the chosen district in view.
import { max, sum } from 'd3-array';
import { html, type TemplateResult } from 'lit';
import { ref } from 'lit/directives/ref.js';
import { isEstimated } from '../../report/ranges.ts';
import { votesAt } from '../../report/report.ts';
import type { ViewContext } from '../shared/context.ts';
import { scroller } from '../shared/data-table.ts';
import type { TableLayout } from './table-layout.ts';
import { WIDTHS } from './table-wrapped.styles.ts';

/** In em of the surrounding text, for a wide font. Too much only makes the lists wrap a little early. */
const EM = {
  letter: 0.54,
  padding: 1.2,
  leastColumn: 4,
  others: 8.5,
  gone: 5.5,
  seats: 3.4,
  divisor: 5.6,
  bar: 3.2,
  change: 1.8,
};

/** The width that the columns need. It is worked out rather than measured, so that it holds without scripts. */
function columnsWidth(view: ViewContext, { rows, columns, others, gone }: TableLayout): number {
  const { result, labels, changes } = view;
  const text = (letters: number): number => letters * EM.letter + EM.padding;
  const longestWord = (name: string): number => max(name.split(/[\s/-]/), (word) => word.length)!;
  const mostSeats = max(result.seats, (seats) => max(seats)) || 1;
  const column = (party: number): number => {
    const seats = max(rows, (row) => result.seats[row][party]) ?? 0;
    const votes = view.number(max(rows, (row) => votesAt(view, [row, party])) ?? 0);
    const won = text(3) + (EM.bar * seats) / Math.max(mostSeats, 8) + (changes ? EM.change : 0);
    return Math.max(EM.leastColumn, won, text(longestWord(labels[party]) + 2), text(votes.length * 0.85));
  };
  const names = text(Math.max(9, max(rows, (row) => longestWord(result.districts[row].name)) ?? 0) * 0.9);
  const shared = others.length || gone.length > 1 ? EM.others : gone.length * EM.gone;
  return names + EM.seats + sum(columns, column) + shared + (isEstimated(view) ? 0 : EM.divisor);
}

/** What each frame last brought into view, so that a reader can scroll away from it. */
const revealed = new WeakMap<Element, string | undefined>();

/** Scrolls the table alone: `scrollIntoView` would move the page too. */
function revealChosen(frame: Element): void {
  const scroll = frame.querySelector('.scroll')!;
  const row = scroll.querySelector('[aria-current]');
  // A reader who chose it in the table is looking at it already.
  if (!row || scroll.matches(':focus-within')) return;
  const [outer, inner] = [scroll.getBoundingClientRect(), row.getBoundingClientRect()];
  scroll.scrollTop += inner.top - outer.top - Math.max(0, outer.height - inner.height) / 2;
}

export function tableFrame(view: ViewContext, layout: TableLayout, table: TemplateResult): TemplateResult {
  const { rows, chosen } = layout;
  const needed = columnsWidth(view, layout);
  const width = WIDTHS.find((step) => step >= needed) ?? WIDTHS.at(-1);
  const wanted =
    chosen !== undefined && rows.includes(chosen) ? `${view.result.districts[chosen].name} ${rows.length}` : undefined;
  const follow = (frame?: Element): void => {
    if (!frame || revealed.get(frame) === wanted) return;
    revealed.set(frame, wanted);
    // The rows are drawn after their frame.
    queueMicrotask(() => revealChosen(frame));
  };
  return html`<div class="table-frame" data-width=${width!} ${ref(follow)}>
    ${scroller(view, 'table', table, rows.length)}
  </div>`;
}
