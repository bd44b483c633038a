// The blocs, parties and coalitions beside the chamber. Pressing any of them picks its seats.
import { cumsum, sort } from 'd3-array';
import { html, svg, type TemplateResult } from 'lit';
import { classMap } from 'lit/directives/class-map.js';
import { when } from 'lit/directives/when.js';
import { smallestCoalitions } from '../../analysis/coalitions.ts';
import { blocsOf, dependsOnLot, type Bench, type Bloc } from '../../report/chamber.ts';
import { fullHouse } from '../../report/house.ts';
import { rangeOf } from '../../report/ranges.ts';
import { perResult } from '../../report/report.ts';
import { changeFigure } from '../shared/changes.ts';
import type { ViewContext } from '../shared/context.ts';
import { pressable } from '../shared/controls.ts';
import { cssPercent } from '../shared/css-percent.ts';
import { disclosure } from '../shared/disclosure.ts';
import { partyName } from '../shared/labels.ts';
import { openRange, seatsText } from '../shared/list-seats.ts';
import { markSymbol, tieSymbol } from '../shared/marks.ts';

/** A longer name does not fit in a legend of several columns. */
const LONG_LABEL = 16;
/** In a legend of more entries than this, the small parties follow the others as running text. */
const MOST_IN_FULL = 10;
const FEWEST_IN_FULL = 6;
/** A party is small without seats, or below this part of the house both now and before. */
const SMALL_PARTY = 0.02;

/** Found among the low ends of the ranges, so that each has its majority over the whole range. */
const coalitionsOf = perResult((report) => {
  const { parties, districts } = report.result;
  const certain = parties.map((party, column) => ({ ...party, seats: rangeOf(report, [column]).low }));
  return smallestCoalitions({ districts, parties: certain });
});

/** Picks exactly these parties, or none if they are picked already. */
function picker(view: ViewContext, parties: number[], content: TemplateResult): TemplateResult {
  const { coalition } = view.state;
  const names = parties.map((party) => view.result.parties[party].name);
  const picked = names.length === coalition?.length && names.every((name) => coalition.includes(name));
  return html`<li>${pressable(view, content, () => view.set!({ coalition: picked ? [] : names }), picked)}</li>`;
}

const lotSymbol = (view: ViewContext, parties: number[]): unknown =>
  when(dependsOnLot(view, parties), () => markSymbol(view, 'tiedCell'));

function blocEntry(view: ViewContext, bloc: Bloc): TemplateResult {
  const { name, parties, seats, change } = bloc;
  const seatsOf = (party: number): number => view.result.parties[party].seats;
  const seated = parties.filter(seatsOf);
  const ends = cumsum(seated, seatsOf);
  const stripe = (party: number, index: number): TemplateResult =>
    svg`<rect fill=${view.colors[party]} x=${cssPercent(ends[index] - seatsOf(party), seats)} width=${cssPercent(seatsOf(party), seats)} height="100%"/>`;
  return picker(
    view,
    parties,
    html`<svg aria-hidden="true">${seated.map(stripe)}</svg><span>${name}</span>
      <span><b>${seatsText(view, seats)}</b>${lotSymbol(view, parties)}${changeFigure(view, change)}</span>
      ${openRange(view, bloc)} ${changeFigure(view, change, 'points')}
      <small>${seated.map((party) => view.labels[party]).join(', ')}</small>`,
  );
}

export function blocList(view: ViewContext): unknown {
  const blocs = blocsOf(view);
  return when(
    blocs.length,
    () =>
      html`<ul part="blocs" class="legend blocs">
        ${blocs.map((bloc) => blocEntry(view, bloc))}
      </ul>`,
  );
}

function partyEntry(view: ViewContext, bench: Bench, inFull: boolean): TemplateResult {
  const { coalition = [] } = view.state;
  const { party, name, seats, high, change } = bench;
  const picked = coalition.includes(name);
  const toggle = (): void =>
    view.set!({ coalition: picked ? coalition.filter((other) => other !== name) : [...coalition, name] });
  const hasAside = inFull && change?.points !== undefined;
  const figure = html`<b
    >${tieSymbol(view, view.result.ties.parties, name)}${high ? seatsText(view, seats) : view.number(0)}</b
  >`;
  const tally = html`<span class="tally">${figure}${changeFigure(view, change)}</span>`;
  // The second line has room for the points and one more figure: the range, or else the change of seats.
  const [first, second] =
    hasAside && !view.projection ? [figure, changeFigure(view, change)] : [tally, openRange(view, bench)];
  const entry = html`${partyName(view, party, bench.label)} ${first}
  ${hasAside ? html`<span class="aside">${changeFigure(view, change, 'points')} ${second}</span>` : second}`;
  return html`<li>
    ${high ? pressable(view, entry, toggle, picked, name) : html`<span class="press">${entry}</span>`}
  </li>`;
}

export function partyLegend(view: ViewContext, benches: Bench[]): TemplateResult {
  const sizeOf = ({ seats, before }: Bench): number => seats && Math.max(seats, before);
  const large = sort(benches, (bench) => -sizeOf(bench)).filter(
    (bench, rank) =>
      benches.length <= MOST_IN_FULL || rank < FEWEST_IN_FULL || sizeOf(bench) >= SMALL_PARTY * fullHouse(view.result),
  );
  const small = benches.filter((bench) => !large.includes(bench));
  const hasShortLabels = large.every(({ label }) => label.length <= LONG_LABEL);
  return html`<ul part="legend" class=${classMap({ legend: true, parties: hasShortLabels })}>
      ${benches.filter((bench) => large.includes(bench)).map((bench) => partyEntry(view, bench, true))}
    </ul>
    ${when(
      small.length,
      () =>
        html`<ul part="legend" class="legend minor">
          ${small.map((bench) => partyEntry(view, bench, false))}
        </ul>`,
    )}`;
}

export function coalitionList(view: ViewContext): unknown {
  const coalitions = coalitionsOf(view).map(({ parties }) => parties.map((name) => view.columnOf.get(name)!));
  const entry = (parties: number[]): TemplateResult => {
    const members = parties.map((party, index) => html`${index ? ' + ' : ''}${partyName(view, party)}`);
    const seats = seatsText(view, rangeOf(view, parties).seats);
    return picker(view, parties, html`<span>${members}</span> <b>${lotSymbol(view, parties)}${seats}</b>`);
  };
  // One party with a majority of its own needs no list. The others are mere arithmetic, so they start folded away.
  return when(coalitions[0]?.length > 1, () =>
    disclosure(
      view.t('coalitions'),
      html`<ul part="coalitions" class="legend">
        ${coalitions.map(entry)}
      </ul>`,
    ),
  );
}
