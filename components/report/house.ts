import { sum } from 'd3-array';
import type { Result } from '../election/result.ts';

/** The seats of the whole house, with those of waiting districts. */
export const fullHouse = (result: Result): number =>
  result.houseSize + sum(result.districts, (district) => district.waitingSeats);

export const majorityOf = (result: Result): number => Math.floor(fullHouse(result) / 2) + 1;
