// What kind of place an area is, from what is known before it reports.
import { sort, sum } from 'd3-array';
import type { DistrictCount, Part } from './count.ts';
import type { Gap } from './missing.ts';

/** How many of the largest parties of last time describe a place. */
const PROFILE_PARTIES = 8;
/** How many features come before those that need previous votes. */
export const SIZE_FEATURES = 3;

/** The same values with mean 0 and deviation 1. Those of weight 0 become 0, as do all if they do not vary. */
function standardised(values: number[], weights: number[]): number[] {
  const average = (of: number[]): number => sum(of, (value, index) => value * weights[index]) / sum(weights);
  const centre = average(values);
  const deviation = Math.sqrt(average(values.map((value) => (value - centre) ** 2)));
  return values.map((value, index) => (weights[index] && deviation > 1e-9 ? (value - centre) / deviation : 0));
}

/**
 * For each area: 1, how far it is below and how far above the middling size, and the previous shares of the largest
 * parties. In what is not known an area counts as average, and so does a district that has no areas.
 */
export function featuresOf(count: DistrictCount[], gaps: Gap[][], columns: number[]): (part: Part) => number[] {
  const areas = count.flatMap(({ parts, hasAreas }) => parts.filter((part) => hasAreas && !part.isUnlisted));
  const missing = new Map(gaps.flat().map(({ part, voters }) => [part, voters]));
  const voters = areas.map((area) => area.previousVoters || area.voters + (missing.get(area) ?? 0));
  const previousVoters = areas.map((area) => area.previousVoters);
  const strength = (column: number): number =>
    sum(count, ({ whole }) => whole.previousShare(column) * whole.previousVoters);
  const largest = sort(columns.filter(strength), (column) => -strength(column)).slice(0, PROFILE_PARTIES);

  const sizes = standardised(voters.map(Math.log), voters);
  const halves = [Math.min, Math.max].map((half) => sizes.map((size) => half(size, 0)));
  const shares = largest.map((column) => areas.map((area) => area.previousShare(column)));
  const traits = [
    ...halves.map((values) => standardised(values, voters)),
    ...shares.map((values) => standardised(values, previousVoters)),
  ];
  const features = new Map(areas.map((area, index) => [area, [1, ...traits.map((values) => values[index])]]));
  const average = [1, ...traits.map(() => 0)];
  return (part) => features.get(part) ?? average;
}
