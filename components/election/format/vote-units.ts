import { fractionOf } from '../../solver/fraction.ts';

/** Votes have six decimals at most, so in millionths they are whole numbers. */
export const UNIT = 1_000_000n;

export function toUnits(votes: number): bigint {
  const [top, bottom] = fractionOf(votes);
  return (top * UNIT) / bottom;
}

export const fromUnits = (units: bigint): number => Number(units + 'e-6');

/** The exact sum of each column; rows may have gaps. Whole votes add up as floats for as long as that is exact. */
export function sumColumns(rows: (number | null | undefined)[][], columns: number): bigint[] {
  const whole = Array<number>(columns).fill(0);
  const units = whole.map(() => 0n);
  for (const row of rows) {
    for (let column = 0; column < row.length; column++) {
      const votes = row[column];
      if (!votes) continue;
      if (Number.isInteger(votes) && whole[column] + votes < 2 ** 53) whole[column] += votes;
      else units[column] += toUnits(votes);
    }
  }
  return units.map((own, column) => own + BigInt(whole[column]) * UNIT);
}

export const sumUnits = (votes: number[]): bigint => votes.reduce((sum, own) => (own ? sum + toUnits(own) : sum), 0n);
