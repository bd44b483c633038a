// From a poll to votes: the parties' overall shares, spread over the districts by iterative proportional fitting.
import { range, sort, sum } from 'd3-array';
import type { Tally } from '../election/format/tally.ts';
import { refusal, type Problem } from '../election/problem.ts';

/** Rows are districts. Columns are the parties, and last the votes for no party. */
export type VoteTable = number[][];

export interface Poll {
  /** By column, the percentages that are set. */
  shares: Map<number, number>;
  /** The lists whose votes must stay as they are. */
  held?: [row: number, column: number][];
}

/** A list whose weight is fitted. */
interface Cell {
  row: number;
  column: number;
  weight: number;
}

const MOST_ROUNDS = 1000;
/** Fitting stops when every district is this near to its turnout, and has failed if one ends beyond `LOOSE_FIT`. */
const [CLOSE_FIT, LOOSE_FIT] = [1e-9, 1e-3];
/** What floating point may add to a sum, as a part of it. */
const NOISE = 1e-12;
/** Where the votes have decimals, such as voter numbers, this many steps make one. */
const FINE_STEPS = 1000;
const MOST_NAMED = 5;

const impossible = (problem: Problem): Error => refusal('infeasible', [problem]);

function totals(cells: Cell[], by: 'row' | 'column', length: number): Float64Array {
  const sums = new Float64Array(length);
  for (const cell of cells) sums[cell[by]] += cell.weight;
  return sums;
}

function scale(cells: Cell[], by: 'row' | 'column', wanted: ArrayLike<number>): void {
  const sums = totals(cells, by, wanted.length);
  for (const cell of cells) cell.weight &&= (cell.weight * wanted[cell[by]]) / sums[cell[by]];
}

/** The weight that each column's free lists must reach: as set, or in proportion to what they have. */
function targetsOf(cells: Cell[], held: number[], turnout: Float64Array, { shares }: Poll, names: string[]): number[] {
  const own = totals(cells, 'column', held.length);
  const whole = sum(own) + sum(held);
  const wanted = (column: number): number => (shares.get(column)! * whole) / 100 - held[column];
  for (const [column, percent] of shares) {
    if (!(percent >= 0 && percent <= 100))
      throw impossible({ key: 'pollOutOfRange', params: { party: names[column] } });
  }
  const total = sum(shares.values());
  if (total > 100 * (1 + NOISE)) throw impossible({ key: 'pollTooMuch', params: { total } });
  for (const column of shares.keys()) {
    const party = names[column];
    if (wanted(column) < -NOISE * whole) throw impossible({ key: 'pollBelowTyped', params: { party } });
    const reach = sum(cells, (cell) => (cell.column === column ? turnout[cell.row] : 0));
    if (wanted(column) > reach + NOISE * whole) {
      const most = Math.floor((10_000 * (reach + held[column])) / whole) / 100;
      throw impossible({ key: 'pollBeyondReach', params: { party, most } });
    }
  }
  const left = sum(own) - sum(shares.keys(), wanted);
  const yielding = sum(own, (weight, column) => (shares.has(column) ? 0 : weight));
  if (left < -NOISE * whole) {
    const party = names[held.findIndex((weight, column) => weight && !shares.has(column))];
    throw impossible({ key: 'pollBelowTyped', params: { party } });
  }
  if (!yielding && left > NOISE * whole) {
    throw impossible({ key: 'pollTooLittle', params: { total: 100 - (100 * left) / whole } });
  }
  return Array.from(own, (weight, column) =>
    Math.max(0, shares.has(column) ? wanted(column) : weight && (weight * left) / yielding),
  );
}

/** Scales districts and parties in turn, the parties last, so that their shares are exact. */
function fit(cells: Cell[], turnout: Float64Array, targets: number[], names: string[]): void {
  const fits = (within: number): boolean =>
    totals(cells, 'row', turnout.length).every(
      (weight, row) => Math.abs(weight - turnout[row]) <= within * turnout[row],
    );
  for (let round = 0; round < MOST_ROUNDS; round++) {
    scale(cells, 'row', turnout);
    scale(cells, 'column', targets);
    if (fits(CLOSE_FIT)) return;
  }
  if (fits(LOOSE_FIT)) return;
  scale(cells, 'row', turnout);
  const reached = totals(cells, 'column', targets.length);
  const short = range(names.length).filter((column) => reached[column] < targets[column] * (1 - CLOSE_FIT));
  const parties = sort(short, (column) => reached[column] - targets[column]).map((column) => names[column]);
  throw impossible({ key: 'pollNoRoom', params: { parties: parties.slice(0, MOST_NAMED) } });
}

/**
 * The votes under which the parties have the poll's overall shares, while the others give way in proportion. Each
 * district keeps its turnout, and no party gets votes where it had none. `seats` are the districts'.
 *
 * @throws BipropError where no votes can give these shares.
 */
export function spreadShares({ parties, rules }: Tally, seats: number[], votes: VoteTable, poll: Poll): VoteTable {
  const names = parties.map(({ name, label }) => label || name);
  const columns = range(names.length + 1);
  const ballot = (row: number): number => (rules.weighting === 'none' ? 1 : seats[row]);
  const isRounded = rules.weighting !== 'none' && rules.weighting !== 'voters';
  const weightOf = (count: number, row: number): number =>
    isRounded ? Math.round(count / ballot(row)) : count / ballot(row);

  const isHeld = new Set(poll.held?.map(String));
  const held = columns.map(() => 0);
  const cells: Cell[] = [];
  votes.forEach((counts, row) => {
    if (!ballot(row)) return;
    counts.forEach((count, column) => {
      if (count && isHeld.has(`${row},${column}`)) held[column] += weightOf(count, row);
      else if (count) cells.push({ row, column, weight: count / ballot(row) });
    });
  });
  const turnout = totals(cells, 'row', votes.length);
  const targets = targetsOf(cells, held, turnout, poll, names);
  fit(cells, turnout, targets, names);

  // A party set to a threshold's 5% must reach it. So set shares are rounded up, and the others pay for that.
  const steps = votes.every((counts) => counts.every(Number.isInteger)) ? 1 : FINE_STEPS;
  const spread = votes.map((counts) => [...counts]);
  let owed = 0;
  for (const column of sort(
    columns,
    (column) => !poll.shares.has(column),
    (column) => targets[column],
  )) {
    const isSet = poll.shares.has(column);
    const lists = sort(
      cells.filter((cell) => cell.column === column),
      ({ weight }) => weight,
    );
    const paysAll = !isSet && columns.every((other) => poll.shares.has(other) || targets[other] <= targets[column]);
    // What one list's rounding leaves over goes to the next larger one.
    let carried = paysAll ? owed : 0;
    if (paysAll) owed = 0;
    lists.forEach(({ row, weight }, index) => {
      const wanted = weight + carried;
      const slack = NOISE * targets[column];
      const weigh = (count: number): number => weightOf(count / steps, row);
      let count = Math.max(0, Math.round(wanted * ballot(row) * steps));
      if (index === lists.length - 1) {
        while (isSet && weigh(count) < wanted - slack) count++;
        while (paysAll && count && weigh(count) > wanted + slack) count--;
      }
      spread[row][column] = count / steps;
      carried = wanted - weigh(count);
    });
    owed += carried;
  }
  return spread;
}
