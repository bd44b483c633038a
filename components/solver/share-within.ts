import { seatsEveryList, type TotalMethod } from './methods.ts';
import { share, type Share } from './share.ts';
import { sum } from './sum.ts';

/** What each brings to a share. No maximum may be under its minimum. */
export interface Claims {
  weights: bigint[];
  min: number[];
  max?: number[];
}

export interface CappedShare extends Share {
  /** Those who are held at their maximum. The divisors do not apply to them. */
  full: number[];
  /** The shares that came before, each of which passed a maximum. */
  rounds: Share[];
}

/** Whoever gets more than its maximum, or is tied for more, keeps the maximum, and the others share the rest anew. */
export function shareWithin(
  { weights, min, max }: Claims,
  house: number,
  method: TotalMethod,
): CappedShare | undefined {
  const indexes = max ? [...weights.keys()] : [];
  const full = max && seatsEveryList(method) ? indexes.filter((index) => weights[index] && !max[index]) : [];
  const rounds: Share[] = [];
  for (;;) {
    const shared = share(
      weights.map((weight, index) => (full.includes(index) ? 0n : weight)),
      house - sum(full.map((index) => max![index])),
      method,
      min.map((seats, index) => (full.includes(index) ? 0 : seats)),
    );
    if (!shared) return;
    for (const index of full) shared.seats[index] = max![index];
    const over = max ? indexes.filter((index) => shared.seats[index] + +shared.tied.includes(index) > max[index]) : [];
    if (!over.length) return Object.assign(shared, { full, rounds });
    full.push(...over);
    rounds.push(shared);
  }
}
