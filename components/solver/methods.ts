import type { Fraction } from './fraction.ts';

export const METHODS = ['sainte-lague', 'dhondt', 'adams', 'dean', 'huntington-hill'] as const;

/** A divisor method: a rule for rounding quotients. */
export type Method = (typeof METHODS)[number];

/** A method that shares one total: any divisor method, or Hare's largest remainders. */
export type TotalMethod = Method | 'hare';

/** The rounding point that a quotient must pass for its `seat`-th seat, as a float. */
export function signpost(method: Method, seat: number): number {
  if (seat < 1) return 0;
  if (method === 'dhondt') return seat;
  if (method === 'sainte-lague') return seat - 0.5;
  if (method === 'adams') return seat - 1;
  const product = seat * (seat - 1);
  return method === 'dean' ? product / (seat - 0.5) : Math.sqrt(product);
}

/** Huntington-Hill's signposts are square roots, so all of its exact comparisons are made between squares. */
export const comparesSquares = (method: Method): boolean => method === 'huntington-hill';

/** The signpost as a fraction; its square where the method compares squares. */
export function exactSignpost(method: Method, seat: number): Fraction {
  if (seat < 1) return [0n, 1n];
  const n = BigInt(seat);
  if (method === 'dean') return [2n * n * (n - 1n), 2n * n - 1n];
  return comparesSquares(method) ? [n * (n - 1n), 1n] : [BigInt(2 * signpost(method, seat)), 2n];
}

/** Whether the first signpost is 0, so that any vote wins a seat. */
export const seatsEveryList = (method: TotalMethod): boolean => method !== 'hare' && signpost(method, 1) === 0;
