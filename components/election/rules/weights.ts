import { gcd } from '../../solver/fraction.ts';
import type { Tally, TallyDistrict, TallyRules } from '../format/tally.ts';
import { sumColumns, sumUnits, toUnits, UNIT } from '../format/vote-units.ts';

/** Nationwide sums, exactly, as whole multiples of 1 ÷ `unit`. */
export interface Weights {
  parties: bigint[];
  other: bigint;
  unit: bigint;
}

/** What one list's votes add to its party's weight. */
export function listWeight(votes: number, seats: number, weighting: TallyRules['weighting'], unit: bigint): bigint {
  if (weighting === 'none') return toUnits(votes);
  if (!votes || !seats) return 0n;
  const voter = BigInt(seats) * UNIT;
  return weighting === 'voters' ? toUnits(votes) * (unit / voter) : (2n * toUnits(votes) + voter) / (2n * voter);
}

export function weigh({ parties, districts }: Tally, seats: number[], weighting: TallyRules['weighting']): Weights {
  if (weighting === 'none') {
    const rows = districts.map(({ votes }) => votes);
    return {
      parties: sumColumns(rows, parties.length),
      other: sumUnits(districts.map(({ otherVotes }) => otherVotes)),
      unit: UNIT,
    };
  }
  const withMultiple = (common: bigint, own: number): bigint => (common / gcd(common, BigInt(own))) * BigInt(own);
  const unit = weighting === 'voters' ? UNIT * seats.filter(Boolean).reduce(withMultiple, 1n) : 1n;
  const total = (votesOf: (district: TallyDistrict) => number): bigint =>
    districts.reduce((sum, district, row) => sum + listWeight(votesOf(district), seats[row], weighting, unit), 0n);
  return {
    parties: parties.map((_, party) => total(({ votes }) => votes[party])),
    other: total(({ otherVotes }) => otherVotes),
    unit,
  };
}
