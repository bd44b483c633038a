import { html } from 'lit';
import type { PartyResult, Shortfall } from '../../election/result.ts';
import type { ViewContext } from './context.ts';
import { disclosure, when } from './pieces.ts';

/** Which thresholds a party missed, and by how much. */
export function shortfalls({ t, percent, election: { rules } }: ViewContext, { missed }: PartyResult): string {
  const describe = (
    { needed, percent: reached, short }: Shortfall,
    unit: 'nVotes' | 'nVoters',
  ): Record<'needed' | 'percent' | 'short', string> => ({
    needed: percent(needed, Math.min(6, String(needed).split('.')[1]?.length ?? 0)),
    // Rounded down, because 2.999% must not read as the 3% that it missed.
    percent: percent(Math.floor(reached * 100) / 100, 2),
    short: t(unit, { votes: short }),
  });
  const weighted = rules.weighting !== 'none' && rules.threshold.nationalBasis !== 'votes';
  return [
    missed?.national && t('missedNational', describe(missed.national, weighted ? 'nVoters' : 'nVotes')),
    missed?.district && t('missedDistrict', { ...describe(missed.district, 'nVotes'), district: missed.district.name }),
  ]
    .filter(Boolean)
    .join(' ');
}

/** The parties that a view leaves out, folded away. A few that missed a threshold are news, so they start unfolded. */
export function seatless(view: ViewContext, parties: number[]): unknown {
  const { t, result, labels } = view;
  const anyMissed = parties.some((party) => result.parties[party].missed);
  const item = (party: number): unknown =>
    html`<li>
      <b>${labels[party]}</b>
      ${t('nVotes', { votes: result.parties[party].votes })}${when(result.parties[party].missed, () => `. ${shortfalls(view, result.parties[party])}`)}
    </li>`;
  return when(parties.length && result.houseSize, () =>
    disclosure(
      t('seatless', { parties: parties.length }),
      html`<ul class=${anyMissed ? 'note' : 'note columns'}>
        ${parties.map(item)}
      </ul>`,
      anyMissed && parties.length <= 5,
    ),
  );
}
