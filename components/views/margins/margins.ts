import { html, type TemplateResult } from 'lit';
import {
  closeCallSentence,
  closeCallsOf,
  closestSeats,
  effectOf,
  netChanges,
  whyNoMargins,
  type CloseCall,
} from '../../report/closest-seats.ts';
import { placeOf } from '../../report/report.ts';
import type { View } from '../registry.ts';
import { districtChanges, partyChanges } from '../shared/changes.ts';
import type { ViewContext } from '../shared/context.ts';
import { listParams } from '../shared/labels.ts';
import { pageSize, showMore } from '../shared/paging.ts';
import { lead, note } from '../shared/paragraphs.ts';
import { marginsStyles } from './margins.styles.ts';

const FIRST_CARDS = 6;

/** What the moves come to for the parties, which is often nothing. */
function netChange(view: ViewContext, call: CloseCall): TemplateResult {
  const changes = netChanges(view, call);
  return changes.some(Boolean)
    ? html`<p class="net">${view.t('netChange')} ${partyChanges(view, (party) => changes[party])}</p>`
    : note(view.t('noNetChange'));
}

function card(view: ViewContext, call: CloseCall): TemplateResult {
  const { t, rowOf } = view;
  const { list, change } = call;
  const { moves, outcome } = effectOf(view, call);
  // The list's own district comes first.
  const rows = [...new Set([list, ...moves].map(({ district }) => rowOf.get(district)!))].filter((row) =>
    moves.some(({ district }) => rowOf.get(district) === row),
  );
  const moved = new Map(moves.map((move) => [String(placeOf(view, move)), move.to - move.from]));
  return html`<li part="margin">
    <p class="title">${change > 0 ? '+' : '−'}${t('nVotes', { votes: Math.abs(change) })}</p>
    <b>${t('listName', listParams(view, list))}</b>
    ${districtChanges(view, rows, (...place) => moved.get(String(place)) ?? 0)}
    ${outcome === 'moved' ? netChange(view, call) : note(closeCallSentence(view, view, call))}
  </li>`;
}

function render(view: ViewContext): TemplateResult {
  const { selected } = view.state;
  const reason = whyNoMargins(view, view);
  if (reason) return lead(view, reason);
  const { closest, hasMore } = closestSeats(view, pageSize(view, 'margins', FIRST_CARDS));
  if (!closest.length) return lead(view, view.t('noMargins'));
  const own = closeCallsOf(view).filter(
    ({ list }) => list.district === selected?.district && list.party === selected.party,
  );
  const sentences = [...new Set([closest[0], ...own])].map((call) => closeCallSentence(view, view, call));
  return html`
    ${lead(view, ...sentences)}
    <ol class="cards">
      ${closest.map((call) => card(view, call))}
    </ol>
    ${showMore(view, 'margins', hasMore)}
  `;
}

export const marginsView: View = { render, styles: [marginsStyles], slow: true };
