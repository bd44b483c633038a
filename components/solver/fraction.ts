/** An exact non-negative rational, not necessarily in lowest terms. */
export type Fraction = readonly [numerator: bigint, denominator: bigint];

export const ZERO: Fraction = [0n, 1n];
export const ONE: Fraction = [1n, 1n];

export const times = (a: Fraction, b: Fraction): Fraction => [a[0] * b[0], a[1] * b[1]];
export const over = (a: Fraction, b: Fraction): Fraction => [a[0] * b[1], a[1] * b[0]];
export const square = (a: Fraction): Fraction => times(a, a);

export function gcd(a: bigint, b: bigint): bigint {
  while (b) [a, b] = [b, a % b];
  return a;
}

export function reduce([numerator, denominator]: Fraction): Fraction {
  const common = gcd(numerator, denominator);
  return [numerator / common, denominator / common];
}

/** The sign of a − b. */
export function compare(a: Fraction, b: Fraction): number {
  const left = a[0] * b[1];
  const right = b[0] * a[1];
  return left > right ? 1 : left < right ? -1 : 0;
}

const powers: bigint[] = [];
const powerOfTen = (exponent: number): bigint => (powers[exponent] ??= 10n ** BigInt(exponent));

/** `digits` × 10^`exponent`. */
export const decimal = (digits: bigint, exponent: number): Fraction =>
  exponent < 0 ? [digits, powerOfTen(-exponent)] : [digits * powerOfTen(exponent), 1n];

/** Reads `"1.1"` or `"7/3"`. A number counts as the decimal it prints as, so 0.1 is one tenth. */
export function fractionOf(value: number | string): Fraction {
  if (Number.isSafeInteger(value)) return [BigInt(value), 1n];
  const [top, bottom] = String(value).split('/');
  if (bottom) return over(fractionOf(top), fractionOf(bottom));
  const [mantissa, exponent = 0] = top.split('e');
  const [whole, decimals = ''] = mantissa.split('.');
  return decimal(BigInt(whole + decimals), Number(exponent) - decimals.length);
}

/** `digits` × 10^`exponent` written out, without an exponent or needless zeros. */
export function decimalText(digits: bigint | number, exponent: number): string {
  if (exponent >= 0) return digits + '0'.repeat(exponent);
  const padded = String(digits).padStart(1 - exponent, '0');
  const decimals = padded.slice(exponent).replace(/0+$/, '');
  return padded.slice(0, exponent) + (decimals && '.' + decimals);
}

/** A decimal where there is one, else `"7/3"`. */
export function fractionText(value: Fraction): string {
  const [numerator, denominator] = value;
  if (denominator === 1n) return String(numerator);
  // A denominator has fewer than four factors of 2 or 5 for each of its digits.
  const places = 4 * String(denominator).length;
  const scaled = numerator * powerOfTen(places);
  return scaled % denominator ? reduce(value).join('/') : decimalText(scaled / denominator, -places);
}

/** A nearby float, also where numerator and denominator are past the range of floats. */
export function toNumber([numerator, denominator]: Fraction): number {
  const top = Number(numerator);
  const bottom = Number(denominator);
  if (top < Infinity && bottom < Infinity) return top / bottom;
  const shift = 20 + String(denominator).length - String(numerator).length;
  const [scaled, unit] = decimal(numerator, shift);
  return Number(`${scaled / (unit * denominator)}e${-shift}`);
}

/** The whole part of a square root. */
export function floorSqrt(value: bigint): bigint {
  if (value < 2n) return value;
  let root = 1n << BigInt(value.toString(16).length * 2);
  for (let next; (next = (root + value / root) >> 1n) < root;) root = next;
  return root;
}
