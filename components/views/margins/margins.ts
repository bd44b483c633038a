import { sum } from 'd3-array';
import { html, type TemplateResult } from 'lit';
import { effectAt, margins } from '../../analysis/margins.ts';
import type { MarginEffect } from '../../analysis/types.ts';
import { checkLimit } from '../../election/format/limits.ts';
import type { List } from '../../election/result.ts';
import type { ViewContext } from '../shared/context.ts';
import { districtChanges, lead, listParams, note, pageSize, showMore, when } from '../shared/pieces.ts';
import { perResult, placeOf } from '../../report/report.ts';

interface Edge {
  list: List;
  /** Votes added, or taken where negative. */
  change: number;
  effect?: MarginEffect;
}

const FIRST_CARDS = 6;
/** The work grows faster than the number of lists, and past this it would freeze the page. */
const MOST_LISTS = 2500;

const edgesOf = perResult(({ election, result }) =>
  margins(election, result)
    .flatMap(({ gain, loss, ...list }): Edge[] =>
      [gain, loss && -loss].flatMap((change) => (change === null ? [] : [{ list, change }])),
    )
    .sort((a, b) => Math.abs(a.change) - Math.abs(b.change)),
);

/** Every effect costs a new solution, so it is found only when it is to be shown. */
const effectOf = (view: ViewContext, edge: Edge): MarginEffect =>
  (edge.effect ??= effectAt(view.election, view.result, ...placeOf(view, edge.list)!, edge.change));

/** Each list on a chain of transfers can set off that same chain, so only the cheapest way to each outcome is shown. */
function closest(view: ViewContext, count: number): [edges: Edge[], more: boolean] {
  const edges = edgesOf(view);
  // A large election looks less far for different outcomes.
  const tries = count * Math.min(10, Math.ceil(10_000 / (view.result.districts.length * view.seated.length)));
  const distinct = new Map<string, Edge>();
  let next = 0;
  for (; next < edges.length && next < tries && distinct.size < count; next++) {
    const key = JSON.stringify(effectOf(view, edges[next]).moves);
    if (!distinct.has(key)) distinct.set(key, edges[next]);
  }
  return [[...distinct.values()], next < edges.length];
}

function sentence(view: ViewContext, edge: Edge): string {
  const { outcome } = effectOf(view, edge);
  return view.t(outcome === 'tied' ? 'wouldTie' : outcome === 'moved' ? outcome : 'wouldFail', {
    change: view.t(edge.change > 0 ? 'gain' : 'loss', { ...listParams(view, edge.list), votes: Math.abs(edge.change) }),
  });
}

function edgeItem(view: ViewContext, edge: Edge): TemplateResult {
  const { t, rowOf } = view;
  const { list, change } = edge;
  const { moves, outcome } = effectOf(view, edge);
  // The list's own district comes first.
  const rows = [...new Set([list, ...moves].map(({ district }) => rowOf.get(district)!))].filter((row) =>
    moves.some(({ district }) => rowOf.get(district) === row),
  );
  const moved = new Map(moves.map((move) => [String(placeOf(view, move)), move.to - move.from]));
  return html`<li part="margin">
    <p class="title">${change > 0 ? '+' : '−'}${t('nVotes', { votes: Math.abs(change) })}</p>
    ${' '}<b>${t('listName', listParams(view, list))}</b>
    ${districtChanges(view, rows, (...place) => moved.get(String(place)) ?? 0)}
    ${when(outcome !== 'moved', () => note(sentence(view, edge)))}
  </li>`;
}

export function marginsView(view: ViewContext): TemplateResult {
  const { t, result, state } = view;
  if (result.status === 'tied') return lead(t('tieOpen'), t('oneVote'));
  checkLimit(
    'lists',
    sum(view.election.districts, ({ votes }) => sum(view.seated, (party) => +(votes[party] > 0))),
    MOST_LISTS,
  );
  const [edges, more] = closest(view, pageSize(view, 'margins', FIRST_CARDS));
  if (!edges.length) return lead(t('noMargins'));
  const own = edgesOf(view).filter(
    ({ list }) => list.district === state.selected?.district && list.party === state.selected.party,
  );
  return html`
    ${lead(sentence(view, edges[0]), ...own.filter((edge) => edge !== edges[0]).map((edge) => sentence(view, edge)))}
    <ol class="cards">
      ${edges.map((edge) => edgeItem(view, edge))}
    </ol>
    ${showMore(view, 'margins', more)}
  `;
}
