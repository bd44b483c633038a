import { decimalBeyond, plainValue } from './decimals.ts';
import { fractionOf, over, square, times, toNumber, type Fraction } from './fraction.ts';
import { comparesSquares, exactSignpost, signpostsOf } from './methods.ts';
import type { Network, Table } from './network.ts';
import { compareToSignpost } from './quotient.ts';
import type { Groups } from './refine.ts';

/** A float quotient and signpost carry a dozen roundings of 2^−53 at most, so a gap this wide is a real one. */
const SURE = 1 + 2 ** -46;

/**
 * Checks proposed divisors exactly and returns every node's. Near a tie the grid is too coarse to propose valid ones:
 * then a quotient that is too high raises its district's divisor and one too low lowers its party's, by the least that
 * `digits` digits allow. Returns nothing if that has not settled in as many rounds as there are digits.
 */
export function exactDivisors(
  { method, votes }: Table,
  { districts, totals, district, party, seats, min, max }: Network,
  { root, ratio }: Groups,
  proposed: Fraction[],
  digits: number,
): Fraction[] | undefined {
  const squared = comparesSquares(method);
  const { signpost } = signpostsOf(method);
  const power = (value: Fraction): Fraction => (squared ? square(value) : value);
  const sizes = [...proposed];
  const divisors: Fraction[] = [];
  const rough = new Float64Array(root.length);
  const setDivisor = (node: number): void => {
    const size = sizes[root[node]];
    divisors[node] =
      root[node] === node
        ? size
        : plainValue((node < districts ? over : times)(ratio[node], power(size)), squared, 2 * digits);
    const float = toNumber(divisors[node]);
    // Near the ends of the floats' range the error bound fails, and NaN is never sure.
    rough[node] = float > 1e-100 && float < 1e100 ? float : NaN;
  };
  const adjust = (node: number, quotient: Fraction, seat: number): void => {
    const own = root[node];
    const excess = over(power(quotient), exactSignpost(method, seat));
    const bound = (own === node || node >= districts ? times : over)(power(sizes[own]), excess);
    sizes[own] = decimalBeyond(bound, squared, digits, own < districts);
    root.forEach((other, member) => other === own && setDivisor(member));
  };
  totals.forEach((total, node) => total && setDivisor(node));

  for (let round = 0; round < digits; round++) {
    let settled = true;
    for (let list = 0; list < seats.length; list++) {
      const row = district[list];
      const column = party[list];
      const seat = seats[list];
      // Within a group the ratios are exact, and the tied seats are on their signposts.
      if (root[row] === root[column]) continue;
      const estimate = votes[list] / (rough[row] * rough[column]);
      const belowNext = seat >= max[list] || estimate * SURE < signpost(seat + 1);
      const aboveLast = seat <= min[list] || estimate > signpost(seat) * SURE;
      if (belowNext && aboveLast) continue;
      const quotient = over(fractionOf(votes[list]), times(divisors[row], divisors[column]));
      if (!belowNext && compareToSignpost(quotient, method, seat + 1) >= 0) adjust(row, quotient, seat + 1);
      else if (!aboveLast && compareToSignpost(quotient, method, seat) <= 0) adjust(column, quotient, seat);
      else continue;
      settled = false;
    }
    if (settled) return divisors;
  }
}
