import { fractionOf } from '../../solver/fraction.ts';
import type { Tally, TallyDistrict, TallyRules } from '../format/tally.ts';
import { toUnits, UNIT } from '../format/vote-units.ts';
import { weigh, type Weights } from './weights.ts';

export const districtVotes = ({ votes, otherVotes }: Pick<TallyDistrict, 'votes' | 'otherVotes'>): Weights => ({
  parties: votes.map((own) => (own ? toUnits(own) : 0n)),
  other: toUnits(otherVotes),
  unit: UNIT,
});

export const baseOf = ({ parties, other }: Weights): bigint => parties.reduce((a, b) => a + b, other);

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

export function eligibility(
  { threshold, exempt }: Pick<TallyRules, 'threshold' | 'exempt'>,
  national: Weights,
  reached: number[],
): boolean[] {
  const { nationalPercent, districtPercent, require } = threshold;
  const tests: boolean[][] = [];
  if (nationalPercent !== undefined) tests.push(reaching(national, nationalPercent));
  if (districtPercent !== undefined) tests.push(reached.map(Boolean));
  const quantifier = require === 'all' || !tests.length ? 'every' : 'some';
  return reached.map((_, party) => exempt.includes(party) || tests[quantifier]((passed) => passed[party]));
}
