import { compare, fractionOf, toNumber, ZERO, type Fraction } from '../../solver/fraction.ts';
import type { Threshold } from '../format/format.ts';
import type { PartyResult, Shortfall } from '../result.ts';
import type { Tally, TallyDistrict } from '../format/tally.ts';
import { toUnits, UNIT } from '../format/vote-units.ts';
import { weigh, type Weights } from './weights.ts';

export const districtVotes = ({ votes, otherVotes }: Pick<TallyDistrict, 'votes' | 'otherVotes'>): Weights => ({
  parties: votes.map((own) => (own ? toUnits(own) : 0n)),
  other: toUnits(otherVotes),
  unit: UNIT,
});

const baseOf = ({ parties, other }: Weights): bigint => parties.reduce((a, b) => a + b, other);

/** For each party, whether it has at least `percent` of a base that is not empty. */
export function reaching(weights: Weights, percent: number): boolean[] {
  const base = baseOf(weights);
  const [top, bottom] = fractionOf(percent);
  const needed = (top * base + 100n * bottom - 1n) / (100n * bottom);
  return weights.parties.map((weight) => base > 0n && weight >= needed);
}

/** The sums that the national threshold is measured on. */
export const nationalBase = (tally: Tally, weights: Weights): Weights =>
  tally.rules.threshold.nationalBasis === 'votes' ? weigh(tally, [], 'none') : weights;

/** For each party, the number of districts in which it reaches the district threshold. */
export function districtsReached({ rules, districts, parties }: Tally): number[] {
  const { districtPercent } = rules.threshold;
  const counts = parties.map(() => 0);
  if (districtPercent === undefined) return counts;
  for (const district of districts) {
    reaching(districtVotes(district), districtPercent).forEach((reached, party) => (counts[party] += +reached));
  }
  return counts;
}

export function eligibility(threshold: Threshold, national: Weights, reached: number[]): boolean[] {
  const { nationalPercent, districtPercent, require } = threshold;
  const tests: boolean[][] = [];
  if (nationalPercent !== undefined) tests.push(reaching(national, nationalPercent));
  if (districtPercent !== undefined) tests.push(reached.map(Boolean));
  const quantifier = require === 'all' || !tests.length ? 'every' : 'some';
  return reached.map((_, party) => tests[quantifier]((passed) => passed[party]));
}

/** Returns a function that tells by how much a party missed each threshold. */
export function shortfalls({ rules, districts }: Tally, national: Weights): (party: number) => PartyResult['missed'] {
  const { nationalPercent, districtPercent } = rules.threshold;
  const withBase = (weights: Weights) => ({ ...weights, base: baseOf(weights) });
  const nation = withBase(national);
  const rows = districtPercent === undefined ? [] : districts.map((district) => withBase(districtVotes(district)));

  return (party) => {
    const shareIn = ({ parties, base }: typeof nation): Fraction => (base ? [100n * parties[party], base] : ZERO);
    const shortfall = (sums: typeof nation, needed: number): Shortfall | undefined => {
      const [top, bottom] = fractionOf(needed);
      const gap = top * sums.base - 100n * bottom * sums.parties[party];
      const unit = 100n * bottom * sums.unit;
      if (gap > 0n) return { percent: toNumber(shareIn(sums)), needed, short: Number((gap + unit - 1n) / unit) };
    };
    const missed: PartyResult['missed'] = {};
    const nationally = nationalPercent && shortfall(nation, nationalPercent);
    if (nationally) missed.national = nationally;
    let best = -1;
    rows.forEach((row, index) => {
      if (row.base && (best < 0 || compare(shareIn(row), shareIn(rows[best])) > 0)) best = index;
    });
    const locally = best >= 0 && shortfall(rows[best], districtPercent!);
    if (locally) missed.district = { ...locally, name: districts[best].name };
    return missed;
  };
}
