import { fractionOf, fractionText } from '../solver/fraction.ts';

/** Votes have six decimals at most, so in millionths they are whole numbers. */
export const UNIT = 1_000_000n;

export function toUnits(votes: number): bigint {
  const [top, bottom] = fractionOf(votes);
  return (top * UNIT) / bottom;
}

export const fromUnits = (units: bigint): number => Number(fractionText([units, UNIT]));

/** An exact sum. Whole votes add up exactly as floats, since all of them together are under 2^53. */
export function sumUnits(votes: number[]): bigint {
  let whole = 0;
  let units = 0n;
  for (const amount of votes) {
    if (Number.isInteger(amount)) whole += amount;
    else units += toUnits(amount);
  }
  return BigInt(whole) * UNIT + units;
}
