// A list's seats and share, as the table and the district view print them.
import { html } from 'lit';
import { when } from 'lit/directives/when.js';
import type { ListFigures } from '../../report/list-figures.ts';
import { isEstimated, rangeText, type SeatRange } from '../../report/ranges.ts';
import { changeFigure } from './changes.ts';
import type { ViewContext } from './context.ts';

/** With the sign of an estimate where it is one, and a dash while it is too early. */
export function seatsText(view: ViewContext, seats: number): string {
  if (!isEstimated(view)) return view.number(seats);
  return view.result.houseSize ? `≈${view.number(seats)}` : '–';
}

/** The range of an estimate, where it is more than one figure. */
export const openRange = (view: ViewContext, range: SeatRange): unknown =>
  when(
    view.projection && view.result.houseSize && range.low < range.high,
    () => html`<small class="open-range">${rangeText(view, range)}</small>`,
  );

export const shareText = ({ percent }: ViewContext, { votes, share }: ListFigures): string =>
  share === undefined ? '' : (votes === undefined ? '≈' : '') + percent(share);

export { seatChange as seatsChange } from './changes.ts';

export const pointsChange = (view: ViewContext, points?: number): unknown =>
  when(points !== undefined, () => changeFigure(view, { points }, 'points'));
