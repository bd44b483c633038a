import { exactDivisors } from './exact-divisors.ts';
import { fractionText } from './fraction.ts';
import { comparesSquares, seatsEveryList } from './methods.ts';
import type { Table } from './network.ts';
import { alternative } from './open-seats.ts';
import { groupsOf } from './refine.ts';
import { shortDivisors } from './short-divisors.ts';
import { solveWithinBounds, type Solution } from './solve-table.ts';

/** Covers the roundings to the grid in one constraint: votes, signpost, two divisors and two ratios in a group. */
const MARGIN = 4;

/** Past this many rounds of adding bounds one by one, adding all is quicker; it changes no seat. */
const PATIENT_ROUNDS = 8;

/**
 * Solves a feasible table with only the bounds that would otherwise be broken. The seats are the same, but divisors
 * made for this solution show a list as held by a bound only where the bound did something.
 */
export function solveWithFewBounds(table: Table): Solution {
  const least = seatsEveryList(table.method) ? 1 : 0;
  const min = table.min.map((seats) => Math.min(seats, least));
  const max = table.max.map(() => Infinity);
  for (let round = 0; round < PATIENT_ROUNDS; round++) {
    const solution = solveWithinBounds({ ...table, min, max }) as Solution;
    let kept = true;
    const enforce = (seats: number, list: number): void => {
      if (seats >= table.min[list] && seats <= table.max[list]) return;
      min[list] = table.min[list];
      max[list] = table.max[list];
      kept = false;
    };
    solution.network.seats.forEach(enforce);
    for (const open of solution.tied) enforce(alternative(solution.network, open), open.list);
    if (kept) return solution;
  }
  return solveWithinBounds(table) as Solution;
}

/** A short, exactly checked divisor for each node; `null` for one without seats. They fit every tied table too. */
export function divisorsOf(table: Table, { network, tied }: Solution): (string | null)[] {
  const groups = groupsOf(table, network, tied);
  const squared = comparesSquares(table.method);
  const proposed = shortDivisors(network, groups, squared, MARGIN) ?? shortDivisors(network, groups, squared, -MARGIN)!;
  // Every cycle outside the groups has a positive cost, so some number of digits is enough.
  for (let digits = 10; ; digits = Math.ceil(digits * 1.5)) {
    const divisors = exactDivisors(table, network, groups, proposed, digits);
    if (divisors) return table.totals.map((seats, node) => (seats ? fractionText(divisors[node]) : null));
  }
}
