import {
  compare,
  decimal,
  decimalText,
  floorSqrt,
  fractionText,
  over,
  square,
  times,
  ZERO,
  type Fraction,
} from './fraction.ts';

/** The digits of `value` × 10^`places`, rounded down; of its square root if it is `squared`. */
function floorDigits(value: Fraction, places: number, squared: boolean): bigint {
  const [top, bottom] = times(value, decimal(1n, squared ? 2 * places : places));
  return squared ? floorSqrt(top / bottom) : top / bottom;
}

/** The number of digits before the point, give or take one. */
const magnitude = ([top, bottom]: Fraction, squared: boolean): number =>
  Math.ceil((String(top).length - String(bottom).length) / (squared ? 2 : 1));

/** The nearest decimal of about `digits` significant digits strictly above (`up`) or below a value. */
export function decimalBeyond(value: Fraction, squared: boolean, digits: number, up: boolean): Fraction {
  const places = digits - magnitude(value, squared);
  return decimal(floorDigits(value, places, squared) + (up ? 1n : -1n), -places);
}

/** The value, or the root of a squared one. An irrational root is cut to about `digits` significant digits. */
export function plainValue(value: Fraction, squared: boolean, digits: number): Fraction {
  if (!squared) return value;
  const root: Fraction = [floorSqrt(value[0] * value[1]), value[1]];
  if (!compare(square(root), value)) return root;
  const places = digits - magnitude(value, true);
  return decimal(floorDigits(value, places, true), -places);
}

/** The shortest decimal strictly between two bounds, nearest their middle; the bound itself if they are equal. */
export function shortestBetween(above: Fraction | undefined, below: Fraction | undefined, squared: boolean): string {
  const low = above ?? (below ? over(below, [4n, 1n]) : ZERO);
  const high = below ?? times(low, [4n, 1n]);
  if (!compare(low, high)) return fractionText(plainValue(low, squared, 20));
  for (let places = -magnitude(high, squared) - 1; ; places++) {
    const first = floorDigits(low, places, squared) + 1n;
    let last = floorDigits(high, places, squared);
    const top = decimal(last, -places);
    if (!compare(squared ? square(top) : top, high)) last--;
    if (first <= last) return decimalText((first + last) / 2n, -places);
  }
}
