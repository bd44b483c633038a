import { sum } from 'd3-array';
import { html, type TemplateResult } from 'lit';
import { classMap } from 'lit/directives/class-map.js';
import { when } from 'lit/directives/when.js';
import { smallestCoalitions } from '../../analysis/coalitions.ts';
import { headlineOf } from '../../report/headline.ts';
import { fullHouse, majorityOf } from '../../report/house.ts';
import { perResult } from '../../report/report.ts';
import type { View } from '../registry.ts';
import { changeFigure } from '../shared/changes.ts';
import type { ViewContext } from '../shared/context.ts';
import { button, pressable } from '../shared/controls.ts';
import { disclosure } from '../shared/disclosure.ts';
import { partyName } from '../shared/labels.ts';
import { markKey, tieSymbol } from '../shared/marks.ts';
import { lead } from '../shared/paragraphs.ts';
import { chamberStyles } from './chamber.styles.ts';
import { hemicycle } from './hemicycle.ts';

/** A longer name does not fit in a legend of several columns. */
const LONG_LABEL = 16;
/** A house with fewer seats is drawn narrower, or its seats would be huge. */
const SMALL_HOUSE = 50;

const coalitionsOf = perResult(({ result }) => smallestCoalitions(result));

function legendEntry(view: ViewContext, party: number): TemplateResult {
  const { coalition = [] } = view.state;
  const { name, seats } = view.result.parties[party];
  const picked = coalition.includes(name);
  const toggle = (): void =>
    view.set!({ coalition: picked ? coalition.filter((other) => other !== name) : [...coalition, name] });
  const entry = html`${partyName(view, party)}
    <b>${tieSymbol(view, view.result.ties.parties, name)}${view.number(seats)}${changeFigure(view, view.changes?.parties[party])}</b>`;
  return html`<li>${pressable(view, entry, toggle, picked, name)}</li>`;
}

function coalitionList(view: ViewContext): unknown {
  const { t, columnOf, state } = view;
  const coalitions = coalitionsOf(view);
  const items = coalitions.map(({ parties, seats }) => {
    const picked =
      parties.length === state.coalition?.length && parties.every((name) => state.coalition!.includes(name));
    const members = parties.map((name, index) => html`${index ? ' + ' : ''}${partyName(view, columnOf.get(name)!)}`);
    const entry = html`<span>${members}</span> <b>${view.number(seats)}</b>`;
    return html`<li>${pressable(view, entry, () => view.set!({ coalition: picked ? [] : parties }), picked)}</li>`;
  });
  // One party with a majority of its own needs no list.
  return when(coalitions[0]?.parties.length > 1, () =>
    disclosure(
      t('coalitions'),
      html`<ul part="coalitions" class="legend">
        ${items}
      </ul>`,
      true,
    ),
  );
}

function render(view: ViewContext): TemplateResult {
  const { t, result, seated, state } = view;
  const coalition = seated.filter((party) => state.coalition?.includes(result.parties[party].name));
  const seats = sum(coalition, (party) => result.parties[party].seats);
  const short = majorityOf(result) - seats;
  const hasShortLabels = seated.every((party) => view.labels[party].length <= LONG_LABEL);
  const verdict = coalition.length
    ? html`<b>${t(short > 0 ? 'coalitionShort' : 'coalitionWins', { seats, short })}</b>`
    : t('pick');
  return html`
    ${lead(view, headlineOf(view, view))}
    ${when(
      fullHouse(result),
      () =>
        html`<div class="chamber">
          <div class=${classMap({ house: true, small: fullHouse(result) < SMALL_HOUSE })}>
            <p>${t('majority', { seats: majorityOf(result) })}</p>
            ${hemicycle(view, coalition, seats || fullHouse(result))}
          </div>
          <div>
            ${when(
              seated.length > 1,
              () =>
                html`<p class="verdict live">
                  <span part="coalition" role="status">${verdict}</span
                  >${button(t('reset'), () => view.set!({ coalition: [] }), !seats)}
                </p>`,
            )}
            <ul part="legend" class=${classMap({ legend: true, parties: hasShortLabels })}>
              ${seated.map((party) => legendEntry(view, party))}
            </ul>
            ${markKey(view, result.ties.parties.length ? ['tiedCell'] : [])} ${coalitionList(view)}
          </div>
        </div>`,
    )}
  `;
}

export const chamberView: View = { render, styles: [chamberStyles] };
