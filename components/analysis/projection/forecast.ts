// The whole election's votes once everything is in: those counted, and an estimate of the rest.
import { sum } from 'd3-array';
import { randomLcg, randomNormal } from 'd3-random';
import { normalName } from '../../election/format/check-names.ts';
import { sourceOf } from '../../election/format/check.ts';
import type { Tally } from '../../election/format/tally.ts';
import { fromUnits, toUnits } from '../../election/format/vote-units.ts';
import type { DistrictCount } from './count.ts';
import { featuresOf } from './features.ts';
import type { Gap } from './missing.ts';
import { swingsOf, type Chance } from './swing.ts';

/** How far the number of missing voters may be off, as a logarithm: given previous votes, and otherwise. */
const TURNOUT_SPREAD = 0.04;
const SIZE_SPREAD = 0.3;

export interface Votes {
  /** Districts by parties. */
  votes: number[][];
  otherVotes: number[];
}

/** No errors, and whatever is more likely than not. */
export const CENTRAL: Chance = { noise: () => 0, happens: (probability) => probability > 0.5 };

/** The seed is always the same, so that the same count gives the same ranges. */
export function seededChance(): Chance {
  const uniform = randomLcg(0.5);
  return { noise: randomNormal.source(uniform)(), happens: (probability) => uniform() < probability };
}

const plus = (counted: number, estimated: number): number =>
  Number.isInteger(counted) ? counted + estimated : fromUnits(toUnits(counted) + toUnits(estimated));

/** In each incomplete district, the lists with a minimum of seats: without a vote they would leave no table. */
function guaranteedLists(tally: Tally, columns: number[]): number[][] {
  const names = columns.map((column) => tally.parties[column]?.name);
  return sourceOf(tally).districts.map(({ minSeats }, row) =>
    Object.entries(minSeats ?? {})
      .filter(([, seats]) => seats && tally.districts[row].counted < 100)
      .map(([party]) => names.indexOf(normalName(party))),
  );
}

export interface Forecast {
  /** The parties that may end up with votes or are named as standing, as indexes of `[...parties, ...former]`. */
  columns: number[];
  draw(chance: Chance): Votes;
}

export function forecastOf(tally: Tally, order: number[], count: DistrictCount[], gaps: Gap[][]): Forecast {
  const odds = sum(gaps.flat(), ({ voters }) => voters) / sum(count, ({ whole }) => whole.voters);
  const evidence = { count, gaps, odds, features: featuresOf(count, gaps, order) };
  const parties = order
    .map((column) => ({ column, swings: swingsOf(evidence, column) }))
    .filter(({ column, swings }) => column < tally.parties.length || swings.length);
  const columns = parties.map(({ column }) => column);
  const swings = [...parties.map((party) => party.swings), swingsOf(evidence, order.length)];
  const counted = tally.districts.map(({ votes, otherVotes }) => [...columns.map((at) => votes[at] ?? 0), otherVotes]);
  const guaranteed = guaranteedLists(tally, columns);
  const missing = gaps.map((own, row) => {
    const voters = sum(own, (gap) => gap.voters);
    const spread = sum(own, (gap) => gap.voters * (gap.isKnown ? TURNOUT_SPREAD : SIZE_SPREAD)) / voters || 0;
    return { votes: voters * count[row].ballot, spread };
  });

  const draw = (chance: Chance): Votes => {
    const drawn = counted.map((): [column: number, voters: number][] => []);
    swings.forEach((own, column) => {
      for (const swing of own) swing(chance, (row, voters) => drawn[row].push([column, voters]));
    });
    const together = chance.noise();
    const votes = counted.map((own, row) => {
      const error = Math.exp(missing[row].spread * Math.SQRT1_2 * (together + chance.noise()));
      const factor = (missing[row].votes * error) / sum(drawn[row], ([, voters]) => voters) || 0;
      const final = own.slice();
      for (const [column, voters] of drawn[row]) final[column] = plus(own[column], Math.round(voters * factor));
      for (const column of guaranteed[row]) final[column] ||= 1;
      return final;
    });
    return { otherVotes: votes.map((own) => own.pop()!), votes };
  };
  return { columns, draw };
}
