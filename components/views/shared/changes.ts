import { range } from 'd3-array';
import { html, type TemplateResult } from 'lit';
import { when } from 'lit/directives/when.js';
import { pointsText, type Change } from '../../report/changes.ts';
import type { ViewContext } from './context.ts';
import { districtName, partyFigure } from './labels.ts';

function seatsFigure({ t, signed, baseline }: ViewContext, seats: number): unknown {
  const spoken = seats ? t(seats > 0 ? 'seatsUp' : 'seatsDown', { seats: Math.abs(seats) }) : t('seatsUnchanged');
  if (baseline) return when(seats, () => html`<ins role="img" aria-label=${spoken}>${signed(seats)}</ins>`);
  return html`<small class="change" role="img" aria-label=${spoken}>${seats ? signed(seats) : '±0'}</small>`;
}

/** A gain or loss, to stand beside a figure. It is quiet, except where the reader's own scenario has moved a seat. */
export function changeFigure(
  view: ViewContext,
  { seats, points }: Change = {},
  shown: 'seats' | 'points' | 'both' = 'seats',
): unknown[] {
  const hasPoints = shown !== 'seats' && points !== undefined && (points || !view.baseline);
  return [
    when(shown !== 'points' && seats !== undefined, () => seatsFigure(view, seats!)),
    when(hasPoints, () => html`<small class="points">${pointsText(view, points!)}</small>`),
  ];
}

/** The parties that gain seats, then those that lose some. */
export const partyChanges = (view: ViewContext, change: (party: number) => number): TemplateResult[] =>
  range(view.labels.length)
    .filter(change)
    .sort((a, b) => change(b) - change(a))
    .map((party) => partyFigure(view, party, view.signed(change(party))));

/** Districts, each with the seats that parties gain and lose there. */
export const districtChanges = (
  view: ViewContext,
  rows: number[],
  change: (row: number, party: number) => number,
): TemplateResult =>
  html`<dl class="changes">
    ${rows.map(
      (row) =>
        html`<div>
          <dt>${districtName(view, row)}</dt>
          <dd>${partyChanges(view, (party) => change(row, party))}</dd>
        </div>`,
    )}
  </dl>`;

/** Most lists keep their seats, which goes without saying. */
export const seatChange = (view: ViewContext, seats?: number): unknown =>
  when(seats, () => changeFigure(view, { seats }));
