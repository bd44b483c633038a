import { checkElection } from '../election/format/check.ts';
import type { Election } from '../election/format/format.ts';
import { drawParties } from '../election/rules/lots.ts';
import { standingOf } from '../election/rules/outcome.ts';
import { isRefusal, orRefusal } from '../election/problem.ts';
import type { Result } from '../election/result.ts';
import type { Tally } from '../election/format/tally.ts';
import { namesOf, partyShares, shareDivisor, undecided } from '../election/rules/totals.ts';
import { fractionOf, over, toNumber, type Fraction } from '../solver/fraction.ts';
import type { TotalMethod } from '../solver/methods.ts';
import { quotientText } from '../solver/quotient.ts';
import { resolve, sum } from '../solver/share.ts';
import type { MethodColumn } from './types.ts';

/** The overall party seats under each method, with all other rules as they are: the paper's Table 8. */
export function partyMethods(election: Election | Tally, result: Result, methods: TotalMethod[]): MethodColumn[] {
  const tally = checkElection(election);
  const { rules, parties } = tally;
  const districtSeats = result.districts.map(({ seats }) => seats);
  const { weights, eligible } = standingOf(tally, districtSeats);
  const shares = (party: number): boolean => eligible[party] && parties[party].seats === undefined;

  return methods.map((method) => {
    let outcomes = orRefusal(() => partyShares(tally, weights.parties, eligible, result.houseSize, method));
    if (isRefusal(outcomes)) {
      return { method, partySeats: null, divisor: null, quotients: parties.map(() => null), tiedParties: [] };
    }
    // Lots were drawn for the election's own method, and its column shows the result's choice among tied totals.
    const own = method === rules.superMethod;
    if (own) outcomes = drawParties(outcomes, new Set(rules.lots));
    const partySeats = own ? result.parties.map(({ seats }) => seats) : resolve(outcomes[0]);

    let divisor = own ? result.superDivisor : shareDivisor(outcomes[0], method, weights.unit);
    let exact: Fraction | undefined = divisor ? fractionOf(divisor) : undefined;
    const bonus = shares(outcomes[0].leader ?? -1) ? rules.bonusSeats : 0;
    const shared = sum(partySeats.filter((_, party) => shares(party))) - bonus;
    const total = weights.parties.reduce((total, weight, party) => (shares(party) ? total + weight : total), 0n);
    if (method === 'hare' && shared && total) {
      exact = [total, weights.unit * BigInt(shared)];
      divisor = quotientText(exact, 'dhondt', toNumber(exact) < 100 ? 6 : 2);
    }
    const quotients = weights.parties.map((weight, party) =>
      exact && shares(party)
        ? quotientText(over([weight, weights.unit], exact), method === 'hare' ? 'dhondt' : method)
        : null,
    );
    return { method, partySeats, divisor, quotients, tiedParties: namesOf(parties, undecided(outcomes)) };
  });
}
