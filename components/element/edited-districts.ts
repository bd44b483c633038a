// The districts of a published election, with a reader's votes and shares.
import { cumsum, sum } from 'd3-array';
import { withoutAreas } from '../analysis/projection/rewrite.ts';
import { spreadShares, type VoteTable } from '../analysis/spread-shares.ts';
import type { District } from '../election/format/format.ts';
import type { TallyDistrict } from '../election/format/tally.ts';
import { placeOf, type Place, type Report } from '../report/report.ts';
import type { Edits } from '../views/shared/context.ts';

const rowOf = ({ votes, otherVotes }: TallyDistrict): number[] => [...votes, otherVotes];

/** Votes that were typed stay as typed, and count towards their party's share. */
function editedVotes(published: Report, edits: Edits): VoteTable {
  const { election, result, columnOf } = published;
  const votes = election.districts.map(rowOf);
  // Where all votes are whole, 70.000 is seventy thousand, as the table itself may write it.
  const isWhole = votes.flat().every(Number.isInteger);
  const held: Place[] = [];
  for (const { typed, ...list } of edits.votes ?? []) {
    const place = placeOf(published, list);
    if (!place) continue;
    votes[place[0]][place[1]] = Number(isWhole ? typed.replace(/\.(?=\d{3}$)/, '') : typed);
    held.push(place);
  }
  const known = edits.shares?.filter(({ party }) => columnOf.has(party)) ?? [];
  const shares = new Map(known.map(({ party, percent }) => [columnOf.get(party)!, percent]));
  // The checks will name a figure that is no number of votes.
  if (!shares.size || !held.every(([row, column]) => votes[row][column] >= 0)) return votes;
  const seats = result.districts.map((district) => district.seats);
  return spreadShares(election, seats, votes, { shares, held });
}

/** A party's lists keep their parts of its votes. Where those have changed, nobody knows its candidates' votes. */
function editedLists(written: District, district: TallyDistrict, votes: number[]): District['lists'] {
  const before = rowOf(district);
  const lists = district.lists?.map(({ party = before.length - 1, votes }) => ({ column: party, votes })) ?? [];
  return written.lists?.map((list, index) => {
    const { column } = lists[index];
    const now = votes[column];
    if (now === before[column] || list.votes === undefined || !(now >= 0)) return list;
    const own = lists.filter((other) => other.column === column);
    const whole = Math.max(
      before[column],
      sum(own, (other) => other.votes),
    );
    // Rounding the running total keeps the sum.
    const ends = cumsum(own, (other) => other.votes).map((end) => Math.floor(whole ? now * (end / whole) : now));
    const at = own.indexOf(lists[index]);
    return { ...list, votes: ends[at] - (ends[at - 1] ?? 0), candidates: undefined };
  });
}

/** Their areas are added up, since those would contradict the new votes. */
export function editedDistricts(published: Report, edits: Edits): District[] {
  const { election } = published;
  const votes = editedVotes(published, edits);
  return withoutAreas(election).districts.map((written, row) => {
    const [district, own] = [election.districts[row], votes[row]];
    if (district.counted === 0) return written;
    const named = election.parties.map(({ name }, party) => [name, own[party]] as const);
    return {
      ...written,
      votes: Object.fromEntries(named.filter(([, count]) => count !== 0)),
      otherVotes: own.at(-1),
      lists: editedLists(written, district, own),
    };
  });
}
