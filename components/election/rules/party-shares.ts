// The super-apportionment: the parties' overall seats.
import type { TotalMethod } from '../../solver/methods.ts';
import type { Claims } from '../../solver/share-within.ts';
import { sum } from '../../solver/sum.ts';
import type { Tally } from '../format/tally.ts';
import { alliedShares, type AlliedShare } from './alliances.ts';
import { partyMinima, strongest, unshareable } from './totals.ts';
import type { Weights } from './weights.ts';

/** What the overall seats are shared by. */
export interface PartyStanding {
  weights: Weights;
  eligible: boolean[];
  /** Under `passOnSurplus`, the seats that each party can hold. */
  capacities?: number[];
}

export interface PartyShare extends AlliedShare {
  /** The party that has the bonus. */
  leader?: number;
}

/** In each district where a party has votes: the seats that others' minima leave, up to its own maximum. */
export function partyCapacities({ parties, districts }: Tally, seats: number[]): number[] {
  const capacities = parties.map(() => 0);
  districts.forEach(({ votes, minSeats, maxSeats }, row) => {
    const free = Math.max(0, seats[row] - sum(minSeats ?? []));
    votes.forEach((own, party) => {
      if (own) capacities[party] += Math.min(free + (minSeats?.[party] ?? 0), maxSeats?.[party] ?? Infinity);
    });
  });
  return capacities;
}

/** The seats that are `given` outright if `leader` has the bonus, and who claims the rest, alone or in `alliances`. */
export function partyClaims(
  { parties, rules }: Tally,
  { weights, eligible, capacities }: PartyStanding,
  leader: number | undefined,
  minima: number[],
): Claims & { given: number[]; alliances: number[][] } {
  const isFixed = (party: number): boolean => parties[party].seats !== undefined;
  const sharing = weights.parties.map((weight, party) => (eligible[party] && !isFixed(party) ? weight : 0n));
  const given = parties.map(
    ({ seats }, party) => seats ?? (party === leader ? Math.min(rules.bonusSeats, capacities?.[party] ?? Infinity) : 0),
  );
  const min = minima.map((seats, party) => (isFixed(party) ? 0 : Math.max(0, seats - given[party])));
  const max = capacities?.map((seats, party) => Math.max(min[party], sharing[party] ? seats - given[party] : 0));
  const alliances = rules.alliances
    .map((allies) => allies.filter((party) => sharing[party]))
    .filter((allies) => allies.length > 1);
  return { weights: sharing, given, min, max, alliances };
}

/** There is more than one share only where parties are level for the bonus, or an alliance is in a tie. */
export function partyShares(
  tally: Tally,
  standing: PartyStanding,
  house: number,
  method: TotalMethod = tally.rules.superMethod,
  minima = partyMinima(tally),
): PartyShare[] {
  const { parties, rules, districts } = tally;
  if (districts.every(({ counted }) => !counted)) {
    return [{ seats: parties.map(() => 0), tied: [], spare: 0, full: [], rounds: [], alliances: [] }];
  }
  const level = rules.bonusSeats ? strongest(standing.weights.parties, standing.eligible) : [];
  const leaders = level.length ? level : [undefined];
  // With minima, the seats may suffice only if the bonus goes to one of the level parties.
  const shares = leaders.flatMap((leader) => {
    const claims = partyClaims(tally, standing, leader, minima);
    return alliedShares(claims, claims.alliances, house - sum(claims.given), method).map((share) =>
      Object.assign(share, { leader, seats: share.seats.map((seats, party) => seats + claims.given[party]) }),
    );
  });
  if (shares.length) return shares;
  throw unshareable(tally, 'parties', { ...partyClaims(tally, standing, leaders[0], minima), house, method });
}
