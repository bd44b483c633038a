import { checkElection } from '../election/format/check.ts';
import type { AnyElection } from '../election/format/election-data.ts';
import type { Tally } from '../election/format/tally.ts';
import { isRefusal, orRefusal } from '../election/problem.ts';
import type { Result } from '../election/result.ts';
import { drawParties } from '../election/rules/lots.ts';
import { standingOf } from '../election/rules/outcome.ts';
import { partyClaims, partyShares, type PartyShare, type PartyStanding } from '../election/rules/party-shares.ts';
import { namesOf, partyMinima, shareDivisor, undecided } from '../election/rules/totals.ts';
import { fractionOf, over, toNumber, type Fraction } from '../solver/fraction.ts';
import type { TotalMethod } from '../solver/methods.ts';
import { quotientText } from '../solver/quotient.ts';
import { resolve, type Share } from '../solver/share.ts';
import { sum } from '../solver/sum.ts';
import type { MethodColumn } from './types.ts';

/** The divisors and quotients that lead to `partySeats`, which are an outcome of `share`. */
function workings(tally: Tally, standing: PartyStanding, share: PartyShare, partySeats: number[], method: TotalMethod) {
  const { parties, rules } = tally;
  const { parties: weights, unit } = standing.weights;
  const { given } = partyClaims(tally, standing, share.leader, partyMinima(tally));
  const weightOf = (some: number[]): bigint => some.reduce((total, party) => total + weights[party], 0n);
  const rounding = method === 'hare' ? 'dhondt' : method;

  /** One division of seats; under Hare its divisor is the quota of those that are `free` of their capacity. */
  const level = (own: Share, free: number[]) => {
    let divisor = shareDivisor(own, method, unit);
    let exact: Fraction | undefined = divisor ? fractionOf(divisor) : undefined;
    const shared = sum(free.map((party) => partySeats[party] - given[party]));
    if (method === 'hare' && shared && weightOf(free)) {
      exact = [weightOf(free), unit * BigInt(shared)];
      divisor = quotientText(exact, 'dhondt', toNumber(exact) < 100 ? 6 : 2);
    }
    const quotient = (some: number[]): string | null =>
      exact ? quotientText(over([weightOf(some), unit], exact), rounding) : null;
    return { divisor, quotient };
  };

  const sharing = [...parties.keys()].filter((party) => standing.eligible[party] && parties[party].seats === undefined);
  const allianceOf = (party: number) => share.alliances.find((alliance) => alliance.parties.includes(party));
  const overall = level(
    share,
    sharing.filter((party) => !(allianceOf(party)?.full ?? share.full.includes(party))),
  );
  const quotients = parties.map((_, party) => (sharing.includes(party) ? overall.quotient([party]) : null));
  const alliances = share.alliances.map(({ parties: allies, seats, within }) => {
    const { divisor, quotient } = level(
      within,
      allies.filter((party) => !share.full.includes(party)),
    );
    for (const party of allies) quotients[party] = quotient([party]);
    return { parties: namesOf(parties, allies), seats, quotient: overall.quotient(allies), divisor };
  });
  return {
    divisor: overall.divisor,
    quotients,
    ...(rules.alliances.length && { alliances }),
    ...(rules.passOnSurplus && { atCapacity: namesOf(parties, share.full) }),
  };
}

/** The overall party seats under each method, with all other rules as they are: the paper's Table 8. */
export function partyMethods(election: AnyElection, result: Result, methods: TotalMethod[]): MethodColumn[] {
  const tally = checkElection(election);
  const { rules, parties } = tally;
  const districtSeats = result.districts.map(({ seats }) => seats);
  const standing = standingOf(tally, districtSeats);

  return methods.map((method) => {
    let outcomes = orRefusal(() => partyShares(tally, standing, result.houseSize, method));
    if (isRefusal(outcomes)) {
      return { method, partySeats: null, divisor: null, quotients: parties.map(() => null), tiedParties: [] };
    }
    // Lots were drawn for the election's own method, and its column shows the result's choice among tied totals.
    const own = method === rules.superMethod;
    if (own) outcomes = drawParties(outcomes, new Set(rules.lots));
    const partySeats = own ? result.parties.map(({ seats }) => seats) : resolve(outcomes[0]);
    const shown = outcomes.find(({ seats, tied }) =>
      partySeats.every((won, party) => won === seats[party] || tied.includes(party)),
    );
    const tiedParties = namesOf(parties, undecided(outcomes));
    return { method, partySeats, ...workings(tally, standing, shown ?? outcomes[0], partySeats, method), tiedParties };
  });
}
