// The steps that the systems are made of.
import { refusal, type BipropError, type Problem } from '../../election/problem.ts';
import { compare, type Fraction } from '../../solver/fraction.ts';
import type { TotalMethod } from '../../solver/methods.ts';
import { share } from '../../solver/share.ts';
import { sum } from '../../solver/sum.ts';
import type { Arena, Contest } from './contest.ts';
import type { Lots } from './lots.ts';

export const noResult = (key: Problem['key'], params: Problem['params']): BipropError =>
  refusal('infeasible', [{ key, params } as Problem]);

interface Sharing {
  weights: bigint[];
  seats: number;
  method: TotalMethod;
  /** Seats held already, which count among `seats` and are kept. */
  held?: number[];
}

function shareOr({ weights, seats, method, held }: Sharing, lots: Lots, nobody: () => BipropError): number[] {
  const shared = share(weights, seats, method, held);
  if (shared) return lots.settle(shared);
  const lists = weights.filter(Boolean).length;
  throw lists ? noResult('systemTooFewSeats', { seats, lists }) : nobody();
}

/** Shares seats among the lists of one district. */
export const shareDistrict = ({ district }: Arena, sharing: Sharing, lots: Lots): number[] =>
  shareOr(sharing, lots, () => noResult('systemNoList', { district: district.name }));

/** Shares seats among the parties, nationwide. */
export const shareHouse = (sharing: Sharing, lots: Lots): number[] =>
  shareOr(sharing, lots, () => noResult('systemNoParty', {}));

/** Shares one party's seats among its lists, whatever the districts' sizes. */
export function placeParty(contest: Contest, party: number, sharing: Omit<Sharing, 'weights'>, lots: Lots): number[] {
  const weights = contest.arenas.map((arena) => contest.strength(arena, party));
  const nowhere = () => noResult('systemUnplaced', { parties: [contest.parties[party]] });
  return shareOr({ ...sharing, weights }, lots, nowhere);
}

/** The seats of the parties that take no part in a nationwide share, and so keep what they won in the districts. */
export const seatsOutside = (won: number[], takesPart: boolean[]): number =>
  sum(won.filter((_, party) => !takesPart[party]));

/** Claims in falling order, with equal ones together. */
export function ranked<T extends { claim: Fraction }>(claims: T[]): T[][] {
  const ranks: T[][] = [];
  for (const next of [...claims].sort((a, b) => compare(b.claim, a.claim))) {
    const last = ranks.at(-1);
    if (last && !compare(last[0].claim, next.claim)) last.push(next);
    else ranks.push([next]);
  }
  return ranks;
}
