// The figures of one list that may be printed. In a projection the seats are estimates and the votes are those counted.
import { sum } from 'd3-array';
import { changeAt, type Change } from './changes.ts';
import { isEstimated, type SeatRange } from './ranges.ts';
import { perResult, placeOf, seatsAt, votesAt, type Place, type Report } from './report.ts';
import { shareAt } from './vote-shares.ts';

export interface ListFigures extends SeatRange {
  /** Absent while nothing is counted in the district, and in a scenario on estimated votes. */
  votes?: number;
  /** Of the district's valid votes, as far as they are counted. Without `votes` it is an estimate. */
  share?: number;
  change: Change;
}

/** The percentage of a district's votes that is counted. */
export function countedIn({ count, projection, baseline }: Report, row: number): number {
  const { counted } = count.districts[row];
  // A projection knows how large the missing areas are.
  const estimate = (projection ?? baseline?.projection)?.districts[row].countedPercent;
  return counted > 0 && counted < 100 && estimate ? Math.min(estimate, 99) : counted;
}

/** A count need not have the columns of its projection. */
const countColumns = perResult(({ count, result }) => {
  const columns = new Map(count.parties.map(({ name }, column) => [name, column]));
  return result.parties.map(({ name }) => columns.get(name) ?? -1);
});

/** A list's votes without any that are estimated, except in a reader's scenario, which has no others. */
export const countedVotesAt = (report: Report, [row, column]: Place): number =>
  report.projection
    ? (report.count.districts[row].votes[countColumns(report)[column]] ?? 0)
    : votesAt(report, [row, column]);

const openRanges = perResult(
  (report) => new Map(report.projection?.openLists.map((list) => [String(placeOf(report, list)), list])),
);

function countedShareAt(report: Report, place: Place): number | undefined {
  const { votes, otherVotes } = report.count.districts[place[0]];
  const cast = sum(votes) + otherVotes;
  return cast ? (100 * countedVotesAt(report, place)) / cast : undefined;
}

export function figuresAt(report: Report, place: Place): ListFigures {
  const seats = seatsAt(report, place);
  const change = changeAt(report, place);
  if (!report.projection) {
    const isKnown = !isEstimated(report) || countedIn(report, place[0]) === 100;
    const votes = isKnown ? votesAt(report, place) : undefined;
    return { seats, low: seats, high: seats, votes, share: shareAt(report, place) || 0, change };
  }
  const { low = seats, high = seats } = openRanges(report).get(String(place)) ?? {};
  const counted = countedIn(report, place[0]);
  return {
    seats,
    low,
    high,
    votes: counted ? countedVotesAt(report, place) : undefined,
    share: countedShareAt(report, place),
    // The change of an estimated share would stand beside a counted one.
    change: counted < 100 ? { seats: change.seats } : change,
  };
}

/** Orders the columns of one district by votes, and those without any by their projected seats. */
export const strongestFirst =
  (report: Report, row: number) =>
  (a: number, b: number): number =>
    countedVotesAt(report, [row, b]) - countedVotesAt(report, [row, a]) ||
    seatsAt(report, [row, b]) - seatsAt(report, [row, a]) ||
    votesAt(report, [row, b]) - votesAt(report, [row, a]);
