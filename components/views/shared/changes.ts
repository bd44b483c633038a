import { range } from 'd3-array';
import { html, type TemplateResult } from 'lit';
import { when } from 'lit/directives/when.js';
import type { ViewContext } from './context.ts';
import { districtName, partyFigure } from './labels.ts';

/** The difference from the published result. */
export const seatChange = (view: ViewContext, change: number): unknown =>
  when(change, () => html`<ins>${view.signed(change)}</ins>`);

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
