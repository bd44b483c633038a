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
  /** For each share that came before: by how many seats each who took part might have passed its maximum. */
  rounds: number[][];
}

/** Whoever gets more than its maximum, or is tied for more, keeps the maximum, and the others share the rest anew. */
export function shareWithin(
  { weights, min, max }: Claims,
  house: number,
  method: TotalMethod,
): CappedShare | undefined {
  const indexes = max ? [...weights.keys()] : [];
  const full = max && seatsEveryList(method) ? indexes.filter((index) => weights[index] && !max[index]) : [];
  const rounds: number[][] = [];
  for (;;) {
    const shared = share(
      weights.map((weight, index) => (full.includes(index) ? 0n : weight)),
      house - sum(full.map((index) => max![index])),
      method,
      min.map((seats, index) => (full.includes(index) ? 0 : seats)),
    );
    if (!shared) return;
    for (const index of full) shared.seats[index] = max![index];
    const open = indexes.filter((index) => weights[index] && !full.includes(index));
    const excess = open.map((index) => shared.seats[index] + +shared.tied.includes(index) - max![index]);
    const over = open.filter((_, at) => excess[at] > 0);
    if (!over.length) return Object.assign(shared, { full, rounds });
    full.push(...over);
    rounds.push(excess);
  }
}
