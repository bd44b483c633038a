// Where a change in one list's votes first alters what comes before the table: who is eligible, who is guaranteed a
// seat, or a total. Each of these can only move one way as the change grows, so each can be found by bisection.
import { seatMatrix, type Outcome } from '../election/rules/outcome.ts';
import { drawParties, drawTotals } from '../election/rules/lots.ts';
import { partyShares, type PartyShare } from '../election/rules/party-shares.ts';
import { isRefusal, orRefusal } from '../election/problem.ts';
import type { Tally } from '../election/format/tally.ts';
import { districtVotes, eligibility, reaching } from '../election/rules/threshold.ts';
import { districtShare, partyMinima, sizedByVotes, strongest } from '../election/rules/totals.ts';
import { fromUnits, toUnits, UNIT } from '../election/format/vote-units.ts';
import { listWeight, type Weights } from '../election/rules/weights.ts';
import type { Share } from '../solver/share.ts';
import { sum } from '../solver/sum.ts';

export const addVotes = (votes: number, change: number): number =>
  Number.isInteger(votes) ? votes + change : fromUnits(toUnits(votes) + BigInt(change) * UNIT);

const replaced = <T>(values: T[], at: number, value: T): T[] =>
  values.map((old, index) => (index === at ? value : old));

/** The election with `change` more votes for one list. */
export function withVotes(tally: Tally, row: number, party: number, change: number): Tally {
  const district = tally.districts[row];
  const votes = replaced(district.votes, party, addVotes(district.votes[party], change));
  return { ...tally, districts: replaced(tally.districts, row, { ...district, votes }) };
}

/** The least whole number from `low` to `high` that passes a test which, once passed, stays passed; else Infinity. */
export function firstPassing(low: number, high: number, passes: (count: number) => boolean): number {
  if (low > high || !passes(high)) return Infinity;
  while (low < high) {
    // A wide range is first narrowed to the right order of magnitude.
    const middle = low > 0 && high > 4 * low ? Math.floor(Math.sqrt(low * high)) : low + Math.floor((high - low) / 2);
    if (passes(middle)) high = middle;
    else low = middle + 1;
  }
  return high;
}

/**
 * Who reached their capacity in which round. Under Hare a party within a seat of it can cross and cross back, so there
 * every seat of the round counts.
 */
const hareRounds = (share: PartyShare): string =>
  JSON.stringify(
    [share, ...share.alliances.map(({ within }) => within)].map(({ rounds }) =>
      rounds.map((excess) => (excess.includes(0) || excess.includes(1) ? excess : excess.map((seats) => seats > 0))),
    ),
  );

export interface RuleEdge {
  /** The fewest votes that alter something; Infinity if none up to the most asked about do. */
  votes: number;
  /** Whether a total changes there, and with it the result. Otherwise the seats may well stay. */
  decisive: boolean;
}

/** Returns a search for the first such change, of `sign` × 1 up to `sign` × `most` votes, in an untied election. */
export function ruleEdges(
  tally: Tally,
  outcome: Outcome,
): (row: number, party: number, sign: number, most: number) => RuleEdge {
  const { rules, districts } = tally;
  const { threshold, weighting } = rules;
  const { weights, national, reached, eligible, capacities, sizes, winners, partyShare, table } = outcome;
  const house = sum(table.totals.slice(0, districts.length));
  const seats = seatMatrix(tally, outcome);
  const minima = partyMinima(tally);
  const differs = (share: Share, totals: number[]): boolean =>
    share.spare > 0 || String(share.seats) !== String(totals);
  const nationalRegime = (base: Weights): string =>
    threshold.nationalPercent === undefined ? '' : String(reaching(base, threshold.nationalPercent));
  const nationalBefore = nationalRegime(national);
  const surplusRegime = (shares: PartyShare[]): string =>
    capacities && rules.superMethod === 'hare' ? shares.map(hareRounds).join(';') : '';
  const surplusBefore = surplusRegime(partyShares(tally, outcome, house));
  const leadersBefore = String(strongest(weights.parties, eligible));
  /** Nationwide, all that matters of a list is its party and how it is weighted, so searches are shared. */
  const known = new Map<string, RuleEdge & { searched: number }>();

  return (row, party, sign, most) => {
    const district = districts[row];
    const before = district.votes[party];
    const after = (count: number): number => addVotes(before, sign * count);

    const reachedHere = (votes: number[]): boolean[] =>
      threshold.districtPercent ? reaching(districtVotes({ ...district, votes }), threshold.districtPercent) : [];
    const elsewhere = reachedHere(district.votes).map((here, other) => reached[other] > +here);
    const localRegime = (count: number): string => {
      const votes = replaced(district.votes, party, after(count));
      const passing = reachedHere(votes).map((here, other) => here || elsewhere[other]);
      // A list without seats can vanish and leave all as it is, unless it adds to its party's capacity.
      const stands = votes[party] > 0 || !(seats[row][party] || capacities);
      return [stands, passing, winners[row] && strongest(votes, eligible)].join(';');
    };
    const localBefore = localRegime(0);
    const local = firstPassing(1, most, (count) => localRegime(count) !== localBefore);
    const resized = sizedByVotes(tally)
      ? firstPassing(1, Math.min(most, local), (count) => {
          const changed = withVotes(tally, row, party, sign * count);
          return unlessImpossible(() =>
            differs(drawTotals(districtShare(changed), 'district', new Set(rules.lots)), sizes),
          );
        })
      : Infinity;

    const moved = (sums: Weights, count: number, how = weighting): Weights => {
      const [now, was] = [after(count), before].map((votes) => listWeight(votes, sizes[row], how, sums.unit));
      return { ...sums, parties: replaced(sums.parties, party, sums.parties[party] + now - was) };
    };
    const totalsAt = (count: number): { regime: boolean; totals: boolean } => {
      const now = moved(weights, count);
      const base = national === weights ? now : moved(national, count, 'none');
      const standing = { weights: now, eligible: eligibility(rules, base, reached), capacities };
      const shares = orRefusal(() => partyShares(tally, standing, house, rules.superMethod, minima));
      if (isRefusal(shares)) return { totals: true, regime: true };
      const totals = drawParties(shares, new Set(rules.lots)).some((share) => differs(share, partyShare.seats));
      const overtaken = rules.bonusSeats > 0 && String(strongest(now.parties, eligible)) !== leadersBefore;
      const regime = overtaken || nationalRegime(base) !== nationalBefore || surplusRegime(shares) !== surplusBefore;
      return { totals, regime };
    };

    const earlier = Math.min(local, resized);
    const limit = Math.min(most, earlier - 1);
    const key = String([party, sign, weighting === 'none' ? 0 : weighting === 'voters' ? sizes[row] : row]);
    const nationwide = known.get(key) ?? { votes: Infinity, decisive: false, searched: 0 };
    known.set(key, nationwide);
    if (nationwide.votes === Infinity && nationwide.searched < limit) {
      nationwide.votes = firstPassing(nationwide.searched + 1, limit, (count) =>
        Object.values(totalsAt(count)).includes(true),
      );
      nationwide.decisive = nationwide.votes < Infinity && totalsAt(nationwide.votes).totals;
      nationwide.searched = limit;
    }
    return nationwide.votes <= limit ? nationwide : { votes: earlier, decisive: false };
  };
}

/** An election that has become impossible has changed. */
const unlessImpossible = (changed: () => boolean): boolean => !!orRefusal(changed);
