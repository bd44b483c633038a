import { fill } from '../../messages/fill.ts';
import { fractionOf, over, toNumber, type Fraction } from '../../solver/fraction.ts';
import { comparesSquares, signpost, type Method } from '../../solver/methods.ts';
import { quotientText, roundQuotient } from '../../solver/quotient.ts';
import { sum } from '../../solver/sum.ts';
import type { Tally } from '../format/tally.ts';
import { claimsOf, jointClaim } from '../rules/alliances.ts';
import { partyClaims, type PartyStanding } from '../rules/party-shares.ts';
import { namesOf, partyMinima } from '../rules/totals.ts';
import type { Published } from './published.ts';
import type { Failure } from './verify-totals.ts';

/**
 * Whether a quotient is on one of its seats' signposts as nearly as a printed divisor can put it. A tie under
 * Huntington-Hill can need irrational divisors; callers accept such a quotient only where the tie is proved exactly.
 */
export const nearIrrationalSignpost = (quotient: Fraction, method: Method, seats: number): boolean =>
  comparesSquares(method) &&
  [seats, seats + 1].some((seat) => Math.abs(toNumber(quotient) / signpost(method, seat) - 1) < 1e-12);

const MISROUNDED = '{name}: the divisor {divisor} gives it {quotient}, which is {most|# seat|# seats}, not {won}.';
const MISSTATED = '{name}: its seats are given as {stated}, but its parties share {won}.';

/** Checks the divisors of the overall party seats, as far as they are published: the common one, and the alliances'. */
export function verifyOverallDivisors(
  tally: Tally,
  published: Published,
  standing: PartyStanding,
  leader: number | undefined,
  partySeats: number[],
): Failure[] {
  const method = tally.rules.superMethod;
  const { given, alliances, ...claims } = partyClaims(tally, standing, leader, partyMinima(tally));
  const house = sum(partySeats) - sum(given);
  const wonBy = (parties: number[]): number => sum(parties.map((party) => partySeats[party] - given[party]));
  const failure = (parties: number[], template: string, params: object): Failure => {
    const name = namesOf(tally.parties, parties).join(' + ');
    const message = fill(template, { name, won: wonBy(parties), ...params });
    return parties.length > 1 ? { message } : { party: name, message };
  };
  const check = (parties: number[], divisor?: string): Failure[] => {
    if (!divisor || method === 'hare') return [];
    const { weight, min, max } = jointClaim(claimsOf(claims, parties), house, method);
    const won = wonBy(parties);
    const quotient = over([weight, standing.weights.unit], fractionOf(divisor));
    const [least, most] = roundQuotient(quotient, method);
    if ((won >= least || won === max) && (won <= most || won === min)) return [];
    if (nearIrrationalSignpost(quotient, method, won)) return [];
    return [failure(parties, MISROUNDED, { divisor, quotient: quotientText(quotient, method), most })];
  };

  const allied = new Set(alliances.flat());
  const alone = [...claims.weights.keys()].filter((party) => claims.weights[party] && !allied.has(party));
  return [
    ...[...alone.map((party) => [party]), ...alliances].flatMap((parties) => check(parties, published.superDivisor)),
    ...alliances.flatMap((parties) => {
      const stated = published.alliances.find((own) => parties.some((party) => own.parties.includes(party)));
      const misstated = typeof stated?.seats === 'number' && stated.seats !== wonBy(parties);
      return [
        ...(misstated ? [failure(parties, MISSTATED, { stated: stated.seats })] : []),
        ...parties.flatMap((party) => check([party], stated?.divisor)),
      ];
    }),
  ];
}
