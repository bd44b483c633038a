import { sum } from 'd3-array';
import { listAt } from '../election/apportion.ts';
import { checkElection } from '../election/format/check.ts';
import type { AnyElection } from '../election/format/election-data.ts';
import { LIMITS } from '../election/format/limits.ts';
import { isTied, outcomeOf, seatMatrix, type Outcome } from '../election/rules/outcome.ts';
import type { Lot } from '../election/rules/lots.ts';
import { isRefusal, orRefusal } from '../election/problem.ts';
import type { List, Result } from '../election/result.ts';
import type { Tally } from '../election/format/tally.ts';
import { sumUnits, UNIT } from '../election/format/vote-units.ts';
import { GRID } from '../solver/network.ts';
import { award } from '../solver/open-seats.ts';
import { cheapestCycleError, cheapestCycles } from './cheapest-cycles.ts';
import { firstPassing, ruleEdges, withVotes } from './rule-edges.ts';
import type { Margin, MarginEffect } from './types.ts';

const withLot = (tally: Tally, lot: Lot): Tally => ({
  ...tally,
  rules: { ...tally.rules, lots: [...tally.rules.lots, lot] },
});

function outcomeIfAny(tally: Tally): Outcome | undefined {
  const outcome = orRefusal(() => outcomeOf(tally));
  if (!isRefusal(outcome)) return outcome;
}

/** Returns a search for the fewest votes, up to `most`, that change or tie an untied outcome; Infinity if none do. */
function marginSearch(
  tally: Tally,
  outcome: Outcome,
): (row: number, party: number, sign: number, most: number) => number {
  const { network } = outcome.solution;
  const seats = String(seatMatrix(tally, outcome));
  const error = cheapestCycleError(network);
  const ruleEdge = ruleEdges(tally, outcome);
  const cycles = new Map<number, Map<number, number>>();
  const unchanged = (other?: Outcome): other is Outcome =>
    !!other && !isTied(other) && String(seatMatrix(tally, other)) === seats;

  /** With totals and bounds as they are, the table first moves at a number of votes within this range. */
  const tableEdge = (row: number, party: number, sign: number): number[] => {
    const key = sign * (network.districts + party);
    if (!cycles.has(key)) {
      const costs = cheapestCycles(network, Math.abs(key), sign > 0);
      cycles.set(key, new Map(Array.from(costs, ([list, cost]) => [network.district[list], cost])));
    }
    const cost = cycles.get(key)!.get(row) ?? Infinity;
    const votes = tally.districts[row].votes[party];
    if (cost === Infinity) return [Infinity, Infinity];
    // The last factor covers the rounding of the float operations in this line.
    return [-1, 1].map((side) =>
      Math.max(1, Math.ceil(sign * votes * Math.expm1((sign * (cost + side * error)) / GRID) * (1 + side * 2 ** -48))),
    );
  };

  return (row, party, sign, most) => {
    const [low, high] = tableEdge(row, party, sign);
    const rule = ruleEdge(row, party, sign, Math.min(high, most));
    const last = Math.min(high, most, rule.votes - 1);
    if (low === high && high === last) return high;
    const changed = (count: number): Tally => withVotes(tally, row, party, sign * count);
    const inTable = firstPassing(low, last, (count) => !unchanged(outcomeIfAny(changed(count))));
    if (inTable < Infinity || rule.votes === Infinity) return inTable;
    if (rule.decisive) return rule.votes;
    // A rule now applies differently. If the seats stay all the same, the search goes on from there.
    const next = changed(rule.votes);
    const nextOutcome = outcomeIfAny(next);
    if (!unchanged(nextOutcome)) return rule.votes;
    return rule.votes + marginSearch(next, nextOutcome)(row, party, sign, most - rule.votes);
  };
}

const MOST_CHANGES = 6;

/** How many more votes an election can hold. */
function roomForVotes({ districts }: Tally): number {
  const cast = sumUnits(districts.flatMap(({ votes, otherVotes }) => [...votes, otherVotes]));
  return Number((BigInt(LIMITS.votes) * UNIT - cast) / UNIT);
}

/**
 * Returns a search, in an untied election, for the added votes with which a list itself wins another seat without a
 * lot, and with one fewer does not. This can be more than its margin, at which a seat may move somewhere else. It gives
 * `null` where as many votes again as were cast in the district would not do.
 */
export function nextSeatSearch(tally: Tally): (row: number, party: number) => number | null {
  const outcome = outcomeOf(tally);
  const seats = seatMatrix(tally, outcome);
  const firstChange = marginSearch(tally, outcome);
  const room = roomForVotes(tally);
  return (row, party) => {
    if (seats[row][party] === outcome.sizes[row]) return null;
    const { votes, otherVotes } = tally.districts[row];
    const most = Math.min(room, Math.ceil(sum(votes) + otherVotes));
    const untiedWith = (count: number): Outcome | undefined => {
      const other = outcomeIfAny(withVotes(tally, row, party, count));
      if (other && !isTied(other)) return other;
    };
    const wins = (other?: Outcome): boolean => !!other && seatMatrix(tally, other)[row][party] > seats[row][party];
    // Going from one change of the result to the next is quicker than bisection, as long as they are few.
    let count = firstChange(row, party, 1, most);
    for (let step = 0; step < MOST_CHANGES && count <= most; step++) {
      const other = untiedWith(count);
      if (wins(other)) return count;
      count += other ? marginSearch(withVotes(tally, row, party, count), other)(row, party, 1, most - count) : 1;
    }
    const found = firstPassing(count, most, (more) => wins(untiedWith(more)));
    return found < Infinity ? found : null;
  };
}

/**
 * For each list with votes, the fewest whole votes added to or taken from that list alone that change or tie the result,
 * or make it impossible, with all rules applied again. Lots that were drawn stand. A tied result has margins of 0.
 */
export function margins(election: AnyElection, result: Result): Margin[] {
  const tally = checkElection(election);
  const search = result.status === 'tied' ? () => 0 : marginSearch(tally, outcomeOf(tally));
  const room = roomForVotes(tally);
  const finite = (votes: number): number | null => (votes < Infinity ? votes : null);
  return tally.districts.flatMap(({ votes }, row) =>
    votes.flatMap((own, party) => {
      if (!own) return [];
      const [gain, loss] = [search(row, party, 1, room), search(row, party, -1, Math.floor(own))].map(finite);
      return { ...listAt(tally, row, party), gain, loss };
    }),
  );
}

/** Which seats move when one list gets `change` more votes, or fewer if it is negative. It solves the election again. */
export function marginEffect(election: AnyElection, result: Result, list: List, change: number): MarginEffect {
  const tally = checkElection(election);
  const row = tally.districts.findIndex(({ name }) => name === list.district);
  const party = tally.parties.findIndex(({ name }) => name === list.party);
  if (!Number.isSafeInteger(change) || !(tally.districts[row]?.votes[party] + change >= 0)) {
    throw new RangeError(`${list.party} in ${list.district} cannot change by ${change} votes.`);
  }
  return effectAt(tally, result, row, party, change);
}

/** `marginEffect` for a list by its indexes, and a change that is known to be possible. */
export function effectAt(tally: Tally, result: Result, row: number, party: number, change: number): MarginEffect {
  const changed = withVotes(tally, row, party, change);
  const outcome = outcomeIfAny(changed);
  if (!outcome) return { outcome: 'infeasible', moves: [] };

  const movesTo = (other?: Outcome): MarginEffect['moves'] =>
    (other ? seatMatrix(tally, other) : []).flatMap((seats, i) =>
      seats.flatMap((to, j) =>
        to === result.seats[i][j] ? [] : { ...listAt(tally, i, j), from: result.seats[i][j], to },
      ),
    );
  let moves = movesTo(outcome);
  if (!isTied(outcome)) return { outcome: 'moved', moves };

  // The table picked among the tied ones may be the old one; a lot for someone else then gives another.
  const { ties, solution } = outcome;
  for (const lot of [
    ...ties.parties.map((party) => ({ party })),
    ...ties.districts.map((district) => ({ district })),
  ]) {
    if (!moves.length) moves = movesTo(outcomeIfAny(withLot(changed, lot)));
  }
  const refused = ties.seats.find(({ list, seat }) => solution.network.seats[list] < seat);
  if (!moves.length && refused) {
    award(solution.network, ties.seats, refused);
    moves = movesTo(outcome);
  }
  return { outcome: 'tied', moves };
}
