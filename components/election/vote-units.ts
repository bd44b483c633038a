import { fractionOf } from '../solver/fraction.ts';

/** Votes have six decimals at most, so in millionths they are whole numbers. */
export const UNIT = 1_000_000n;

export function toUnits(votes: number): bigint {
  const [top, bottom] = fractionOf(votes);
  return (top * UNIT) / bottom;
}

export const fromUnits = (units: bigint): number => Number(units + 'e-6');

/** An exact sum. Whole votes add up as floats for as long as that is exact. */
export function sumUnits<T>(items: T[], votesOf: (item: T) => number = Number): bigint {
  let whole = 0;
  let units = 0n;
  for (const item of items) {
    const votes = votesOf(item);
    if (Number.isInteger(votes) && whole + votes < 2 ** 53) whole += votes;
    else units += toUnits(votes);
  }
  return BigInt(whole) * UNIT + units;
}
