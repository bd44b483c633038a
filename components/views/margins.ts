import { groups } from 'd3';
import { html, type TemplateResult } from 'lit';
import { marginEffect, margins } from '../analysis/margins.ts';
import type { MarginEffect } from '../analysis/types.ts';
import type { List } from '../election/result.ts';
import type { ViewContext } from './context.ts';
import { lead, listParams, pageSize, partyFigure, showMore, when } from './pieces.ts';
import { perResult } from './report.ts';

interface Edge {
  list: List;
  /** Votes added, or taken where negative. */
  change: number;
  effect?: MarginEffect;
}

const OUTCOMES = { moved: 'moved', tied: 'wouldTie', infeasible: 'wouldFail' } as const;
const FIRST_ROWS = 5;

const edgesOf = perResult(({ election, result }) =>
  margins(election, result)
    .flatMap(({ gain, loss, ...list }): Edge[] =>
      [gain, loss && -loss].flatMap((change) => (change === null ? [] : [{ list, change }])),
    )
    .sort((a, b) => Math.abs(a.change) - Math.abs(b.change)),
);

/** Each list on a chain of transfers can set off that same chain, so only the cheapest way to each outcome is shown. */
function closest(view: ViewContext, count: number): [edges: Required<Edge>[], more: boolean] {
  const { election, result } = view;
  const edges = edgesOf(view);
  // Every effect costs a new solution, so a large election looks less far for different ones.
  const tries = count * Math.min(10, Math.ceil(10_000 / (result.districts.length * view.seated.length)));
  const distinct = new Map<string, Required<Edge>>();
  let next = 0;
  for (; next < edges.length && next < tries && distinct.size < count; next++) {
    const edge = edges[next];
    edge.effect ??= marginEffect(election, result, edge.list, edge.change);
    const key = JSON.stringify(edge.effect.moves);
    if (!distinct.has(key)) distinct.set(key, edge as Required<Edge>);
  }
  return [[...distinct.values()], next < edges.length];
}

const describe = (view: ViewContext, { list, change }: Edge): string =>
  view.t(change > 0 ? 'gain' : 'loss', { ...listParams(view, list), votes: Math.abs(change) });

function edgeItem(view: ViewContext, edge: Required<Edge>): TemplateResult {
  const { t, signed, columnOf } = view;
  const { moves, outcome } = edge.effect;
  const gainsFirst = [...moves].sort((a, b) => b.to - b.from - (a.to - a.from));
  const byDistrict = groups(gainsFirst, (move) => move.district).sort(
    ([a], [b]) => +(b === edge.list.district) - +(a === edge.list.district),
  );
  return html`<li part="margin">
    <p><b class="amount">${signed(edge.change)}</b> <span>${t('votes')} <b>${t('listName', listParams(view, edge.list))}</b></span></p>
    <div>
      <dl class="changes">${byDistrict.map(
        ([district, changes]) =>
          html`<div><dt>${district}</dt><dd>${changes.map(({ party, from, to }) => partyFigure(view, columnOf.get(party)!, signed(to - from)))}</dd></div>`,
      )}</dl>
      ${when(outcome !== 'moved', () => html`<p class="note">${t(OUTCOMES[outcome], { change: describe(view, edge) })}</p>`)}
    </div>
  </li>`;
}

export function marginsView(view: ViewContext): TemplateResult {
  const { t, result, state } = view;
  if (result.status === 'tied') return lead(t('tieOpen'), t('oneVote'));
  const [edges, more] = closest(view, pageSize(view, 'margins', FIRST_ROWS));
  if (!edges.length) return lead(t('noMargins'));
  const own = edgesOf(view).filter(
    ({ list }) => list.district === state.selected?.district && list.party === state.selected.party,
  );
  return html`
    ${lead(t(OUTCOMES[edges[0].effect.outcome], { change: describe(view, edges[0]) }))}
    <ol class="margins">${edges.map((edge) => edgeItem(view, edge))}</ol>
    ${when(
      own.length,
      () =>
        html`<p class="note">${own.map((edge) => t(OUTCOMES[(edge.effect ??= marginEffect(view.election, result, edge.list, edge.change)).outcome], { change: describe(view, edge) })).join(' ')}</p>`,
    )}
    ${showMore(view, 'margins', 0, +more)}
  `;
}
