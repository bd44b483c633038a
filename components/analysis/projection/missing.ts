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

/** Large areas report late, so a missing one is taken to be as large as that of the district's average voter. */
function typicalArea(parts: Part[]): number {
  const sizes = parts.map(({ previousVoters, voters, counted }) => previousVoters || (counted && voters / counted));
  return sum(sizes, (size) => size ** 2) / sum(sizes) || 0;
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
  const perMeasure = median(count, ({ measure }, row) => (measure && totals[row] ? totals[row] / measure : undefined));

  return count.map(({ parts, whole, measure }, row) => {
    const usual = measure * perMeasure! || mean(totals.filter(Boolean)) || 1;
    // A number of areas says little about their voters, so the guess is moved towards what the seats suggest.
    const bySeats = Math.max(usual - totals[row] + guesses[row], guesses[row] / 10);
    const guess = whole.previousVoters || !measure ? guesses[row] : Math.sqrt(guesses[row] * bySeats);
    const unsized = parts.filter(isUnsized);
    const voters = (totals[row] ? guess : usual) / unsized.length;
    return [...sized[row], ...unsized.map((part) => ({ part, voters, isKnown: false }))];
  });
}
