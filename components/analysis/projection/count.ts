// A count as the model sees it: each district in parts that are in, partly in or missing, measured in voters.
import { sum } from 'd3-array';
import type { Tally, TallyArea, TallyDistrict } from '../../election/format/tally.ts';
import { isRefusal, orRefusal } from '../../election/problem.ts';
import { districtShare } from '../../election/rules/totals.ts';

/** An area, or a district that has none. Rows are indexed like `[...tally.parties, ...tally.former]`. */
export interface Part {
  /** From 0 to 1. */
  counted: number;
  /** Those counted so far. */
  voters: number;
  /** A column's share of the votes counted. The column after the last party is that of `otherVotes`. */
  share(column: number): number;
  /** A column's share last time: here, or else in the district's other parts. 0 if that is not known. */
  previousShare(column: number): number;
  /** 0 unless the part has previous votes of its own. */
  previousVoters: number;
  /** Stands for all the areas that a feed leaves out until they report. */
  isUnlisted?: true;
}

export interface DistrictCount {
  /** From 0 to 1, as the election gives it. */
  counted: number;
  /** Votes for each voter. */
  ballot: number;
  /** What its size is guessed from when nothing else tells: its population, or else its seats. */
  measure: number;
  hasAreas: boolean;
  whole: Part;
  parts: Part[];
  /** The voters of last time that belong to no part with previous votes. */
  unplacedVoters: number;
}

type Figures = Pick<TallyArea, 'counted' | 'votes' | 'otherVotes' | 'previousVotes'>;

const castIn = ({ votes, otherVotes }: Figures): number => sum(votes) + otherVotes;

const sharesOf = (votes: number[] = [], total = sum(votes)): Part['previousShare'] =>
  total ? (column) => (votes[column] ?? 0) / total : () => 0;

/** Areas tell nothing where the district's own figures have run far ahead of them. */
function usableAreas(district: TallyDistrict): TallyArea[] | undefined {
  const remainder = district.areas?.find((area) => area.remainder);
  return remainder && 2 * castIn(remainder) > castIn(district) ? undefined : district.areas;
}

function districtCount(district: TallyDistrict, otherColumn: number, ballot: number, previousBallot: number) {
  const areas = usableAreas(district);
  const unplaced = [...(district.previousVotes ?? [])];
  for (const { previousVotes } of areas ?? []) {
    previousVotes?.forEach((votes, column) => votes && (unplaced[column] = Math.max(0, unplaced[column] - votes)));
  }
  // Less than one vote is what decimals leave over.
  const unplacedVotes = areas ? Math.floor(sum(unplaced)) : 0;
  const borrowedShare = sharesOf(unplacedVotes ? unplaced : district.previousVotes);

  const partOf = (figures: Figures): Part => {
    const cast = castIn(figures);
    const previous = sum(figures.previousVotes ?? []);
    const partyShare = sharesOf(figures.votes, cast);
    const isComplete = figures.counted === 100 || district.counted === 100;
    return {
      counted: isComplete ? 1 : cast && figures.counted / 100,
      voters: cast / ballot,
      share: (column) => (column === otherColumn && cast ? figures.otherVotes / cast : partyShare(column)),
      previousShare: previous ? sharesOf(figures.previousVotes, previous) : borrowedShare,
      previousVoters: previous / previousBallot,
    };
  };
  const whole = partOf(district);
  const parts = areas?.map(partOf) ?? [whole];
  if (district.counted < 100 && parts.every(({ counted }) => counted === 1)) {
    parts.push({ ...partOf({ counted: 0, votes: [], otherVotes: 0 }), isUnlisted: true });
  }
  return { whole, parts, hasAreas: Boolean(areas), unplacedVoters: unplacedVotes / previousBallot };
}

export function countOf(tally: Tally): DistrictCount[] {
  const { districts, parties, former, rules } = tally;
  const sizing = orRefusal(() => districtShare(tally));
  const byPopulation = districts.every(({ population }) => population);
  const isWeighted = rules.weighting !== 'none';
  return districts.map((district, row) => {
    const seats = district.seats ?? (isRefusal(sizing) ? 0 : sizing.seats[row]);
    const ballot = (isWeighted && seats) || 1;
    const previousBallot = (isWeighted && sum(district.previousSeats ?? [])) || ballot;
    // Seats that are shared by the votes counted so far say nothing of the votes to come.
    const hasSeats = district.seats !== undefined || district.population !== undefined;
    const measure = byPopulation ? district.population! : hasSeats ? seats : 0;
    const count = districtCount(district, parties.length + former.length, ballot, previousBallot);
    return { ...count, counted: district.counted / 100, ballot, measure };
  });
}
