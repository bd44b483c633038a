import { compare, toNumber, type Fraction } from './fraction.ts';
import { Heap } from './heap.ts';
import { comparesSquares, exactSignpost, seatsEveryList, signpost, type TotalMethod } from './methods.ts';
import { sum } from './sum.ts';

/** Seats shared by one weight each. `spare` more seats go to as many of the `tied`, one each. */
export interface Share {
  seats: number[];
  tied: number[];
  spare: number;
  /** The divisors that give these seats lie between; squared under Huntington-Hill. An open end is missing. */
  above?: Fraction;
  below?: Fraction;
}

/** The fewest seats that each can get: its minimum, or one where the method seats everyone. */
export const leastSeats = (weights: bigint[], house: number, method: TotalMethod, min?: number[]): number[] =>
  weights.map((weight, index) => Math.max(min?.[index] ?? 0, house && weight && seatsEveryList(method) ? 1 : 0));

/** Shares `house` seats by `weights`, or returns nothing if the minima need more or nobody can take the rest. */
export function share(weights: bigint[], house: number, method: TotalMethod, min?: number[]): Share | undefined {
  const least = leastSeats(weights, house, method, min);
  const seats = [...least];
  const claimants = [...weights.keys()].filter((index) => weights[index]);
  const left = house - sum(seats);
  if (left < 0 || (left && !claimants.length)) return;

  // Seats go to the highest claims. Hare's is quota − seat, raised by the house to stay positive.
  const total = weights.reduce((a, b) => a + b, 0n);
  const claim = (index: number, seat: number): Fraction => {
    const weight = weights[index];
    if (method === 'hare') return [weight * BigInt(house) + total * BigInt(house + 1 - seat), total];
    const [top, bottom] = exactSignpost(method, seat);
    return [(comparesSquares(method) ? weight * weight : weight) * bottom, top];
  };

  // Floats propose.
  const quotas = weights.map((weight) => (weight ? toNumber([weight, total]) * house : 0));
  // Rounding adds at most one seat to each, so all may first have their part of the seats beyond that.
  const sure = method === 'hare' ? 0 : Math.max(0, left - claimants.length) / (house || 1);
  for (const index of claimants) seats[index] = Math.max(seats[index], Math.floor(quotas[index] * sure));
  const heap = new Heap();
  const queue = (index: number, seat = seats[index] + 1): void =>
    heap.push(index, method === 'hare' ? seat - quotas[index] : signpost(method, seat) / quotas[index]);
  if (left) for (const index of claimants) queue(index);
  for (let given = sum(seats); given < house; given++) {
    const index = heap.pop();
    seats[index]++;
    queue(index);
  }

  // Fractions decide: the best claim that is refused takes the seat of the worst that is granted, until none is better.
  for (;;) {
    const refused = extremes(house ? claimants : [], (index) => claim(index, seats[index] + 1), 1);
    const free = claimants.filter((index) => seats[index] > least[index]);
    const granted = extremes(free, (index) => claim(index, seats[index]), -1);
    const order = refused.claim && granted.claim ? compare(refused.claim, granted.claim) : -1;
    const range = { above: refused.claim, below: granted.claim };
    if (order < 0) return { seats, tied: [], spare: 0, ...range };
    if (order === 0) {
      for (const index of granted.holders) seats[index]--;
      const tied = [...granted.holders, ...refused.holders].sort((a, b) => a - b);
      return { seats, tied, spare: granted.holders.length, ...range };
    }
    seats[refused.holders[0]]++;
    seats[granted.holders[0]]--;
  }
}

/** The highest (`sign` 1) or lowest (−1) claim, and all who have it. */
function extremes(indexes: number[], claimOf: (index: number) => Fraction, sign: number) {
  let claim: Fraction | undefined;
  let holders: number[] = [];
  for (const index of indexes) {
    const own = claimOf(index);
    const order = claim ? sign * compare(own, claim) : 1;
    if (order > 0) [claim, holders] = [own, []];
    if (order >= 0) holders.push(index);
  }
  return { claim, holders };
}

/** The seats when `winners` get the spare ones; by default the first of the tied. */
export function resolve({ seats, tied, spare }: Share, winners = tied.slice(0, spare)): number[] {
  const resolved = [...seats];
  for (const index of winners) resolved[index]++;
  return resolved;
}

/** The share after one of the tied has won a spare seat. */
export function afterLot(before: Share, winner: number): Share {
  const spare = before.spare - 1;
  const tied = spare ? before.tied.filter((index) => index !== winner) : [];
  return { ...before, seats: resolve(before, [winner]), tied, spare };
}

/** Every way to hand out the spare seats. */
export function* resolutions(open: Share, from = 0, winners: number[] = []): Generator<number[]> {
  const left = open.spare - winners.length;
  if (!left) return yield resolve(open, winners);
  for (let next = from; next + left <= open.tied.length; next++) {
    yield* resolutions(open, next + 1, [...winners, open.tied[next]]);
  }
}
