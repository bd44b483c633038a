// The two sets of totals: seats for each district, and the super-apportionment.
import { shortestBetween } from '../../solver/decimals.ts';
import { over, type Fraction } from '../../solver/fraction.ts';
import { comparesSquares, seatsEveryList, type TotalMethod } from '../../solver/methods.ts';
import { leastSeats, share, sum, type Share } from '../../solver/share.ts';
import { isRefusal, orRefusal, refusal, type Problem } from '../problem.ts';
import type { Tally } from '../format/tally.ts';
import { sumUnits, toUnits } from '../format/vote-units.ts';

export const namesOf = (named: { name: string }[], indexes: Iterable<number> = named.keys()): string[] =>
  Array.from(indexes, (index) => named[index].name);

/** Gives each its `given` seats and shares the rest of `house`, or explains why that cannot be done. */
export function shareRest(
  tally: Tally,
  side: 'districts' | 'parties',
  {
    weights,
    house,
    method,
    given,
    min,
  }: { weights: bigint[]; house: number; method: TotalMethod; given: number[]; min?: number[] },
): Share {
  const rest = house - sum(given);
  const shared = share(weights, rest, method, min);
  if (shared) return { ...shared, seats: shared.seats.map((seats, index) => seats + given[index]) };

  const least = leastSeats(weights, Math.max(rest, 0), method, min).map((seats, index) => seats + given[index]);
  const needed = sum(least);
  const names = namesOf(tally[side]).filter((_, index) => least[index] || needed < house);
  const problems: Problem[] =
    needed < house
      ? [{ key: 'totalUnshared', params: { seats: house - needed } }]
      : [{ key: 'totalTooSmall', params: { names, needed, seats: house } }];
  if (needed > house && rest > 0 && seatsEveryList(method)) problems.push({ key: 'seatsEveryList' });
  throw refusal('infeasible', problems, { districts: namesOf(tally.districts), parties: [], [side]: names });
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

export interface PartyShare extends Share {
  /** The party that has the bonus. */
  leader?: number;
}

/** The parties' overall seats. There is more than one share only where parties are level for the bonus. */
export function partyShares(
  tally: Tally,
  weights: bigint[],
  eligible: boolean[],
  house: number,
  method = tally.rules.superMethod,
  minima = partyMinima(tally),
): PartyShare[] {
  const { parties, rules, districts } = tally;
  if (districts.every(({ counted }) => !counted)) return [{ seats: parties.map(() => 0), tied: [], spare: 0 }];
  const sharing = parties.map(({ seats }, party) => (seats === undefined && eligible[party] ? weights[party] : 0n));
  const leaders = rules.bonusSeats ? strongest(weights, eligible) : [];
  const shares = (leaders.length ? leaders : [undefined]).map((leader) => {
    const given = parties.map(({ seats }, party) => seats ?? (party === leader ? rules.bonusSeats : 0));
    const min = parties.map(({ seats }, party) =>
      seats === undefined ? Math.max(0, minima[party] - given[party]) : 0,
    );
    return orRefusal(() => ({
      leader,
      ...shareRest(tally, 'parties', { weights: sharing, house, method, given, min }),
    }));
  });
  // With minima, the seats may suffice only if the bonus goes to one of the level parties.
  const possible = shares.filter((share) => !isRefusal(share)) as PartyShare[];
  if (!possible.length) throw shares[0];
  return possible;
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
