import { compare, fractionOf, over, square, times, type Fraction } from './fraction.ts';
import { comparesSquares, exactSignpost, type Method } from './methods.ts';

/** votes ÷ (the product of the divisors), exactly. */
export const quotientOf = (votes: number | string, ...divisors: string[]): Fraction =>
  over(fractionOf(votes), divisors.map(fractionOf).reduce(times));

/** The sign of quotient − signpost(seat), exactly. */
export const compareToSignpost = (quotient: Fraction, method: Method, seat: number): number =>
  compare(comparesSquares(method) ? square(quotient) : quotient, exactSignpost(method, seat));

/** The fewest and the most seats that a quotient rounds to. They differ only exactly on a signpost. */
export function roundQuotient(quotient: Fraction, method: Method): [least: number, most: number] {
  if (!quotient[0]) return [0, 0];
  // Every signpost(n) lies from n − 1 to under n + 1, so the last one passed or touched is among three.
  const whole = Number(quotient[0] / quotient[1]);
  for (const seat of [whole + 1, whole]) {
    const side = compareToSignpost(quotient, method, seat);
    if (side >= 0) return [seat - 1 + side, seat];
  }
  return [whole - 1, whole - 1];
}

/**
 * A quotient as a plain decimal with `decimals` places, or as many more as it takes for the printed figure to lie on
 * the same side of each signpost as the true one: 1.4999 is never shown as 1.500.
 */
export function quotientText(quotient: Fraction, method: Method, decimals = 3): string {
  const [least, most] = roundQuotient(quotient, method);
  for (let places = decimals; ; places++) {
    const unit = 10n ** BigInt(places);
    const digits = (2n * quotient[0] * unit + quotient[1]) / (2n * quotient[1]);
    const shown = roundQuotient([digits, unit], method);
    // On a signpost such as Dean's 4/3 no number of places would do.
    if (least !== most || (shown[0] === least && shown[1] === most)) {
      const text = String(digits).padStart(places + 1, '0');
      return places ? `${text.slice(0, -places)}.${text.slice(-places)}` : text;
    }
  }
}
