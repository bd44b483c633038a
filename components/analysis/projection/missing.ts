// How many voters are still to be counted, and where.
import { mean, median, sum } from 'd3-array';
import type { DistrictCount, Part } from './count.ts';

/** The voters still to come in one part. */
export interface Gap {
  part: Part;
  voters: number;
  /** Whether the part has not reported and has previous votes of its own, so that the model knows its kind and size. */
  isKnown: boolean;
}

/** An area whose voters changed this many times as much as usual has been merged or split. */
const REDRAWN = 1.5;
/** The overall change in turnout counts as much as this many of a district's own areas. */
const OVERALL_WEIGHT = 5;

/** For each district, its voters now for each voter last time. */
function turnouts(count: DistrictCount[]): number[] {
  const change = ({ voters, counted, previousVoters }: Part): number => voters / counted / previousVoters;
  const comparable = count.map(({ parts }) => {
    const reported = parts.filter(({ voters, previousVoters }) => voters && previousVoters);
    const usual = median(reported, change)!;
    return reported.filter((part) => change(part) < usual * REDRAWN && change(part) > usual / REDRAWN);
  });
  const changeIn = (parts: Part[]): number =>
    sum(parts, ({ voters }) => voters) / sum(parts, ({ counted, previousVoters }) => counted * previousVoters) || 1;
  const overall = changeIn(comparable.flat());
  return comparable.map(
    (parts) => (parts.length * changeIn(parts) + OVERALL_WEIGHT * overall) / (parts.length + OVERALL_WEIGHT),
  );
}

/** Large areas report late, so a missing one is taken to be the root mean square of the others, not their mean. */
function typicalArea(parts: Part[]): number {
  const sizes = parts.map(({ previousVoters, voters, counted }) => previousVoters || (counted && voters / counted));
  return Math.sqrt(mean(sizes.filter(Boolean), (size) => size ** 2) ?? 0);
}

const isUnsized = ({ counted, previousVoters }: Part): boolean => !counted && !previousVoters;

/** The voters of a district's missing parts that have no previous votes, from its own figures. 0 if they do not tell. */
function unsizedVoters({ parts, whole, counted, unplacedVoters }: DistrictCount, turnout: number): number {
  const unsized = parts.filter(isUnsized);
  if (!unsized.length) return 0;
  const placed = sum(parts, (part) => (part.previousVoters || !part.counted ? 0 : part.voters / part.counted));
  if (unplacedVoters * turnout > placed) return unplacedVoters * turnout - placed;
  return unsized[0].isUnlisted ? (whole.voters * (1 - counted)) / counted : unsized.length * typicalArea(parts);
}

export function gapsOf(count: DistrictCount[]): Gap[][] {
  const turnout = turnouts(count);
  const sized = count.map(({ parts }, row) =>
    parts
      .filter((part) => part.counted < 1 && !isUnsized(part))
      .map((part): Gap => {
        const whole = part.counted ? part.voters / part.counted : part.previousVoters * turnout[row];
        return { part, voters: whole * (1 - part.counted), isKnown: !part.counted };
      }),
  );
  const guesses = count.map((district, row) => unsizedVoters(district, turnout[row]));
  const totals = count.map(({ whole }, row) => whole.voters + sum(sized[row], ({ voters }) => voters) + guesses[row]);
  const measured = count.map(({ measure }, row) => (totals[row] ? measure : 0));
  const perMeasure = sum(totals, (total, row) => (measured[row] ? total : 0)) / sum(measured);

  return count.map(({ parts, whole, measure }, row) => {
    const unsized = parts.filter(isUnsized);
    const usual = measure * perMeasure || mean(totals.filter(Boolean)) || 1;
    // A share of areas overstates the share of votes. A district that looks small for its seats has more to come.
    const shortfall = whole.previousVoters || !measure ? 0 : Math.max(0, usual - totals[row]) / 2;
    const voters = (totals[row] ? guesses[row] + shortfall : usual) / unsized.length;
    return [...sized[row], ...unsized.map((part) => ({ part, voters, isKnown: false }))];
  });
}
