// What the two sets of totals have in common, and the seats for each district.
import { shortestBetween } from '../../solver/decimals.ts';
import { over, type Fraction } from '../../solver/fraction.ts';
import { comparesSquares, seatsEveryList, type TotalMethod } from '../../solver/methods.ts';
import type { Claims } from '../../solver/share-within.ts';
import { leastSeats, share, type Share } from '../../solver/share.ts';
import { sum } from '../../solver/sum.ts';
import { refusal, type BipropError, type Problem } from '../problem.ts';
import type { Tally } from '../format/tally.ts';
import { sumUnits, toUnits } from '../format/vote-units.ts';

export const namesOf = (named: { name: string }[], indexes: Iterable<number> = named.keys()): string[] =>
  Array.from(indexes, (index) => named[index].name);

/** Each has its `given` seats, and claims its part of the rest of `house`. */
interface Sharing extends Partial<Claims> {
  weights: bigint[];
  house: number;
  method: TotalMethod;
  given: number[];
}

/** Why a house cannot be shared: the minima need more, or nobody can take the rest. */
export function unshareable(tally: Tally, side: 'districts' | 'parties', sharing: Sharing): BipropError {
  const { weights, house, method, given, min, max } = sharing;
  const rest = house - sum(given);
  const least = leastSeats(weights, Math.max(rest, 0), method, min).map(
    (seats, index) => Math.min(seats, max?.[index] ?? seats) + given[index],
  );
  const needed = sum(least);
  const names = namesOf(tally[side]).filter((_, index) => least[index] || needed < house);
  const problems: Problem[] =
    needed < house
      ? [{ key: 'totalUnshared', params: { seats: max ? rest - sum(max) : house - needed } }]
      : [{ key: 'totalTooSmall', params: { names, needed, seats: house } }];
  if (needed > house && rest > 0 && seatsEveryList(method)) problems.push({ key: 'seatsEveryList' });
  return refusal('infeasible', problems, { districts: namesOf(tally.districts), parties: [], [side]: names });
}

/** Gives each its `given` seats and shares the rest of `house`, or explains why that cannot be done. */
export function shareRest(tally: Tally, side: 'districts' | 'parties', sharing: Omit<Sharing, 'max'>): Share {
  const { weights, house, method, given, min } = sharing;
  const shared = share(weights, house - sum(given), method, min);
  if (!shared) throw unshareable(tally, side, sharing);
  return { ...shared, seats: shared.seats.map((seats, index) => seats + given[index]) };
}

/** Whether districts without seats of their own share the house by votes. */
export const sizedByVotes = ({ districts }: Tally): boolean =>
  districts.some(({ seats, population }) => seats === undefined && population === undefined);

/** The districts' seats, those of waiting districts included. */
export function districtShare(tally: Tally): Share {
  const { districts, rules } = tally;
  const given = districts.map(({ seats }) => seats ?? rules.baseSeats);
  if (rules.houseSize === undefined) return { seats: given, tied: [], spare: 0 };
  const weights = districts.map(({ seats, population, votes }) =>
    seats !== undefined ? 0n : population === undefined ? sumUnits(votes) : toUnits(population),
  );
  return shareRest(tally, 'districts', { weights, house: rules.houseSize, method: rules.districtMethod, given });
}

/** The indexes of the highest positive values. */
export function strongest<T extends number | bigint>(values: T[], counts: boolean[]): number[] {
  let most: T | 0 = 0;
  for (let index = 0; index < values.length; index++) if (counts[index] && values[index] > most) most = values[index];
  return most ? [...values.keys()].filter((index) => counts[index] && values[index] === most) : [];
}

/** The sum of each party's minima. */
export function partyMinima({ parties, districts }: Tally): number[] {
  const minima = parties.map(() => 0);
  for (const { minSeats } of districts) minSeats?.forEach((seats, party) => (minima[party] += seats));
  return minima;
}

/** The parties whose seats are not the same in all outcomes of these shares. */
export const undecided = (shares: Share[]): number[] =>
  [...shares[0].seats.keys()].filter((index) =>
    shares.some(({ seats, tied }) => tied.includes(index) || seats[index] !== shares[0].seats[index]),
  );

/** A short divisor that gives a share of weights counted in 1 ÷ `unit`. Hare has none. */
export function shareDivisor({ above, below }: Share, method: TotalMethod, unit: bigint): string | null {
  if (method === 'hare' || !(above ?? below)) return null;
  const squared = comparesSquares(method);
  const scale: Fraction = [squared ? unit * unit : unit, 1n];
  return shortestBetween(above && over(above, scale), below && over(below, scale), squared);
}
