// How many votes a party under the threshold lacks. Added votes also enlarge the base that they are measured against.
import { fractionOf, toNumber } from '../../solver/fraction.ts';
import type { Tally, TallyRules } from '../format/tally.ts';
import { toUnits, UNIT } from '../format/vote-units.ts';
import type { PartyResult, Shortfall } from '../result.ts';
import { baseOf, districtVotes } from './threshold.ts';
import { listWeight, type Weights } from './weights.ts';

const overRoundedUp = (top: bigint, bottom: bigint): bigint => (top + bottom - 1n) / bottom;

/** The least weight to add to `own`, and so to `base`, for a share of `percent`. Nothing is enough for 100%. */
function weightLacking(own: bigint, base: bigint, percent: number): bigint | undefined {
  const [top, bottom] = fractionOf(percent);
  const gap = top * base - 100n * bottom * own;
  if (gap <= 0n) return 0n;
  if (top < 100n * bottom) return overRoundedUp(gap, 100n * bottom - top);
}

/** The fewest whole votes that add `weight` to what a list with `votes` weighs. */
function votesAdding(
  weight: bigint | undefined,
  { votes, seats }: { votes: number; seats: number },
  weighting: TallyRules['weighting'],
  unit: bigint,
): number {
  if (!weight) return weight === undefined ? Infinity : 0;
  if (weighting === 'none') return Number(overRoundedUp(weight, UNIT));
  if (!seats) return Infinity;
  if (weighting === 'voters') return Number(overRoundedUp(weight * BigInt(seats), unit));
  const voters = listWeight(votes, seats, weighting, unit) + weight;
  return Number(overRoundedUp((2n * voters - 1n) * BigInt(seats) * UNIT - 2n * toUnits(votes), 2n * UNIT));
}

/** Returns a function that tells what a party lacks for each threshold, with the districts' `seats` as they are. */
export function shortfalls(
  { rules, districts }: Tally,
  national: Weights,
  seats: number[],
): (party: number) => PartyResult['missed'] {
  const { nationalPercent, districtPercent, nationalBasis, require } = rules.threshold;
  const weighting = nationalBasis === 'votes' ? 'none' : rules.weighting;
  const withBase = (weights: Weights) => ({ ...weights, base: baseOf(weights) });
  const nation = withBase(national);
  const local = districts.map((district) => withBase(districtVotes(district)));
  const voted = [...districts.keys()].filter((row) => local[row].base);

  return (party) => {
    // Votes can only be added where the party has a list, if it has any.
    const standing = voted.filter((row) => districts[row].votes[party]);
    const rows = standing.length ? standing : voted;
    const nationalGap = weightLacking(nation.parties[party], nation.base, nationalPercent ?? 0);
    const nationally = rows.map((row) =>
      votesAdding(nationalGap, { votes: districts[row].votes[party], seats: seats[row] }, weighting, nation.unit),
    );
    const locally = rows.map((row) => {
      const gap = weightLacking(local[row].parties[party], local[row].base, districtPercent ?? 0);
      return gap === undefined ? Infinity : Number(overRoundedUp(gap, UNIT));
    });
    const [missesNation, missesDistrict] = [nationally, locally].map(
      (shorts) => Math.min(...shorts) > 0 && rows.length,
    );
    // A party that needs both, and has neither, is helped only by the votes that give it both.
    const both = require === 'all' && missesNation && missesDistrict;
    const forBoth = both && nationally.map((short, at) => Math.max(short, locally[at]));

    const shortfall = (shorts: number[], needed: number, sumsAt: (row: number) => typeof nation) => {
      const short = Math.min(...shorts);
      const row = rows[shorts.indexOf(short)];
      const { parties, base } = sumsAt(row);
      const own: Shortfall = { percent: toNumber([100n * parties[party], base]), needed, short };
      return { own, name: districts[row].name };
    };
    const missed: PartyResult['missed'] = {};
    if (missesNation) {
      const { own, name } = shortfall(forBoth || nationally, nationalPercent!, () => nation);
      missed.national = both || weighting !== 'none' ? { ...own, name } : own;
    }
    if (missesDistrict) {
      const { own, name } = shortfall(forBoth || locally, districtPercent!, (row) => local[row]);
      missed.district = { ...own, name };
    }
    return missed;
  };
}
