import { sum } from 'd3-array';
import type { Place, Report } from './report.ts';

/** Whether voter numbers stand in for votes, because a voter has one vote for each seat of the district. */
export const isWeighted = ({ election }: Report): boolean => election.rules.weighting !== 'none';

/** A list's percentage of the valid votes in its district. */
export function shareAt({ election }: Report, [row, column]: Place): number {
  const { votes, otherVotes } = election.districts[row];
  return (100 * votes[column]) / (sum(votes) + otherVotes);
}

/** Each party's percentage of all valid votes, or of all voter numbers. */
export function voteShares(report: Report): number[] {
  const { election, result } = report;
  const others = sum(
    election.districts,
    ({ otherVotes }, row) => otherVotes / (isWeighted(report) ? result.districts[row].seats || Infinity : 1),
  );
  const total = sum(result.parties, (party) => party.weight) + others;
  return result.parties.map(({ weight }) => (100 * weight) / total || 0);
}
