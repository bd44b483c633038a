import { html } from 'lit';
import { classMap } from 'lit/directives/class-map.js';
import { when } from 'lit/directives/when.js';
import { isEstimated, rangeOf, rangeText } from '../../report/ranges.ts';
import { shortfallsOf } from '../../report/shortfalls.ts';
import type { ViewContext } from './context.ts';
import { disclosure } from './disclosure.ts';

const MOST_UNFOLDED = 5;

/** The parties that a view leaves out, folded away. A few that missed a threshold are news, so they start unfolded. */
export function seatless(view: ViewContext, parties: number[]): unknown {
  const { t, result, labels } = view;
  const anyMissed = parties.some((party) => result.parties[party].missed);
  const countedVotes = new Map(view.count.parties.map(({ name, votes }) => [name, votes]));
  const item = (party: number): unknown => {
    const { name, missed } = result.parties[party];
    const counted = isEstimated(view) ? (countedVotes.get(name) ?? 0) : undefined;
    const votes = t(counted === undefined ? 'nVotes' : 'votesSoFar', { votes: counted ?? result.parties[party].votes });
    const seats = view.projection && rangeOf(view, [party]);
    const chance = seats?.high ? ` · ${t('seats')} ${rangeText(view, seats)}` : '';
    const text = votes + chance + (missed ? `. ${shortfallsOf(view, view, party).join(' ')}` : '');
    return html`<li><b>${labels[party]}</b> ${text}</li>`;
  };
  return when(parties.length && result.houseSize, () =>
    disclosure(
      t(isEstimated(view) ? 'seatlessProjected' : 'seatless', { parties: parties.length }),
      html`<ul class=${classMap({ note: true, columns: !anyMissed })}>
        ${parties.map(item)}
      </ul>`,
      anyMissed && parties.length <= MOST_UNFOLDED,
    ),
  );
}
