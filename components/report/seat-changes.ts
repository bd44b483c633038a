import { sum } from 'd3-array';

/** How many seats one allocation gives to someone else than the other does. */
export const seatsMoved = (seats: number[], before: number[]): number =>
  sum(seats, (count, index) => Math.max(0, count - before[index]));

export const changedDistricts = (seats: number[][], before: number[][]): number[] =>
  seats.flatMap((row, index) => (row.some((count, party) => count !== before[index][party]) ? [index] : []));
