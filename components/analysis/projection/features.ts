// What kind of place an area is, from what is known before it reports.
import { sort, sum } from 'd3-array';
import type { DistrictCount, Part } from './count.ts';

/** How many of the largest parties of last time describe a place. */
const PROFILE_PARTIES = 6;

/** The same values with mean 0 and deviation 1; all 0 if they do not vary. */
function standardised(values: number[], weights: number[]): number[] {
  const average = (of: number[]): number => sum(of, (value, index) => value * weights[index]) / sum(weights);
  const centre = average(values);
  const deviation = Math.sqrt(average(values.map((value) => (value - centre) ** 2)));
  return values.map((value) => (deviation > 1e-9 ? (value - centre) / deviation : 0));
}

/**
 * For each part: 1, its size, how far it is above the middling size, and the previous shares of the largest parties.
 * A part without previous votes of its own counts as average, and so does a district without areas.
 */
export function featuresOf(count: DistrictCount[], columns: number[]): (part: Part) => number[] {
  const parts = count.flatMap(({ parts, hasAreas }) => parts.filter((part) => hasAreas && part.previousVoters));
  const weights = parts.map(({ previousVoters }) => previousVoters);
  const strength = (column: number): number =>
    sum(count, ({ whole }) => whole.previousShare(column) * whole.previousVoters);
  const largest = sort(columns.filter(strength), (column) => -strength(column)).slice(0, PROFILE_PARTIES);

  const sizes = standardised(weights.map(Math.log), weights);
  const traits = [
    sizes.map((size) => Math.min(size, 0)),
    sizes.map((size) => Math.max(size, 0)),
    ...largest.map((column) => parts.map((part) => Math.sqrt(part.previousShare(column)))),
  ].map((values) => standardised(values, weights));
  const features = new Map(parts.map((part, index) => [part, [1, ...traits.map((values) => values[index])]]));
  const average = [1, ...traits.map(() => 0)];
  return (part) => features.get(part) ?? average;
}
