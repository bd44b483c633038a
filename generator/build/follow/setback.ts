// A count only goes forward. One that seems to go back is a stale copy, or a file that was cut off.
import { sum } from 'd3-array';
import { isEarlier, isFuture } from '../../../components/election/format/stamps.ts';
import type { Tally } from '../../../components/election/format/tally.ts';
import { UNREPORTED } from '../../../components/readers/official/unreported.ts';
import { REHEARSAL } from '../../rehearsal-title.ts';

/** How far a count has come. The manifest keeps that of the pages on show. */
export interface CountState {
  updated?: string;
  isComplete: boolean;
  /** Anything may replace a rehearsal. */
  isRehearsal?: boolean;
  /** Each district's name and votes. */
  districts: [string, number][];
}

/** Corrections take a few votes away; these shares are more than one would. */
const MOST_LOST = { overall: 0.005, district: 0.05 };

export const countState = ({ title, updated, districts }: Tally): CountState => ({
  updated,
  isRehearsal: title?.startsWith(REHEARSAL),
  isComplete: districts.every(({ counted }) => counted === 100),
  districts: districts.map(({ name, votes, otherVotes }) => [name, sum(votes) + otherVotes]),
});

function reason(now: CountState, before: CountState): string | undefined {
  const votes = new Map(now.districts);
  const gone = before.districts.find(([name]) => name !== UNREPORTED && !votes.has(name));
  if (gone) return `It lacks ${gone[0]}`;
  // One time that lies in the future must not shut out all that follow.
  if (now.updated && before.updated && !isFuture(before.updated, Date.now())) {
    if (isEarlier(now.updated, before.updated)) return `It is of ${now.updated}, and the site of ${before.updated}`;
    if (isEarlier(before.updated, now.updated)) return;
  }
  if (before.isComplete && !now.isComplete) return 'It is incomplete, and the site has a full count';
  const shrunk = before.districts.find(([name, had]) => votes.get(name)! < had * (1 - MOST_LOST.district));
  if (shrunk) return `It has fewer votes in ${shrunk[0]} than the site`;
  const [has, had] = [now, before].map(({ districts }) => sum(districts, ([, count]) => count));
  if (has < had * (1 - MOST_LOST.overall)) return 'It has fewer votes than the site';
}

/** Why the new state must not replace the one on show, if it must not. */
export function setback(now: CountState, before?: CountState): string | undefined {
  const found = before && !before.isRehearsal ? reason(now, before) : undefined;
  return found && `${found}, so it looks older or cut off. If it is right, build once with --force.`;
}
