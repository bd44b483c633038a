// From solved elections, a central one and samples around it, to figures with ranges.
import { groups, sum } from 'd3-array';
import type { Tally } from '../../election/format/tally.ts';
import { seatMatrix, type Outcome } from '../../election/rules/outcome.ts';
import { toNumber } from '../../solver/fraction.ts';
import { alternative } from '../../solver/open-seats.ts';
import type { Projection } from './projection-format.ts';

/** A range leaves out this share of the samples at either end. */
const TAIL = 0.05;

/** What the ranges need of one solved election. */
export interface Sample {
  partySeats: number[];
  percents: number[];
  eligible: boolean[];
  /** The seats of the lists that have any, by `row * parties + party`. */
  listSeats: Map<number, number>;
}

export function sampleOf({ parties }: Tally, { table, solution, weights, eligible }: Outcome): Sample {
  const { seats, district, party } = solution.network;
  const base = weights.parties.reduce((a, b) => a + b, weights.other);
  const listSeats = new Map<number, number>();
  seats.forEach(
    (won, list) => won && listSeats.set(district[list] * parties.length + party[list] - table.districts, won),
  );
  return {
    partySeats: table.totals.slice(table.districts),
    percents: weights.parties.map((weight) => (weight ? toNumber([100n * weight, base]) : 0)),
    eligible,
    listSeats,
  };
}

/** The parties of each bloc, in the order in which the blocs first appear. */
export const blocsOf = (parties: Tally['parties']): [name: string, members: number[]][] =>
  groups(
    [...parties.keys()].filter((party) => parties[party].bloc),
    (party) => parties[party].bloc!,
  );

type Ranges = Pick<Projection, 'parties' | 'blocs' | 'seats' | 'openLists'>;

/** Without samples, every range is the central figure alone. With them, it also spans the central estimate's ties. */
export function rangesOf(tally: Tally, outcome: Outcome, samples: Sample[]): Ranges {
  const { parties, districts } = tally;
  const central = sampleOf(tally, outcome);
  const cut = Math.floor(samples.length * TAIL);
  const rangeOf = (figure: (sample: Sample) => number, ...tied: number[]): { low: number; high: number } => {
    const sorted = Float64Array.from(samples, figure).sort();
    const ends = [figure(central), ...(samples.length ? [sorted[cut], sorted.at(-1 - cut)!, ...tied] : [])];
    return { low: Math.min(...ends), high: Math.max(...ends) };
  };
  const seatsOf = (members: number[]) => {
    const figure = ({ partySeats }: Sample): number => sum(members, (party) => partySeats[party]);
    const { seats, tied, spare } = outcome.partyShare;
    const sure = sum(members, (party) => seats[party]);
    const level = members.filter((party) => tied.includes(party)).length;
    const ends = [sure + Math.max(0, spare - tied.length + level), sure + Math.min(spare, level)];
    return { seats: figure(central), ...rangeOf(figure, ...ends) };
  };

  const { network } = outcome.solution;
  const alternatives = new Map(
    outcome.ties.seats.map((open) => [
      network.district[open.list] * parties.length + network.party[open.list] - districts.length,
      alternative(network, open),
    ]),
  );
  const cells = new Set(alternatives.keys());
  for (const { listSeats } of [central, ...samples]) for (const cell of listSeats.keys()) cells.add(cell);
  const lists = [...cells]
    .sort((a, b) => a - b)
    .map((cell) => {
      const figure = ({ listSeats }: Sample): number => listSeats.get(cell) ?? 0;
      return {
        district: districts[Math.floor(cell / parties.length)].name,
        party: parties[cell % parties.length].name,
        seats: figure(central),
        ...rangeOf(figure, alternatives.get(cell) ?? figure(central)),
      };
    });

  return {
    parties: parties.map(({ name }, party) => {
      const passes = rangeOf(({ eligible }) => Number(eligible[party]));
      return {
        name,
        ...seatsOf([party]),
        share: { percent: central.percents[party], ...rangeOf(({ percents }) => percents[party]) },
        threshold: passes.low ? 'passes' : passes.high ? 'open' : 'fails',
      };
    }),
    blocs: blocsOf(parties).map(([name, members]) => ({
      name,
      parties: members.map((party) => parties[party].name),
      ...seatsOf(members),
    })),
    seats: seatMatrix(tally, outcome),
    openLists: lists.filter(({ low, high }) => low < high),
  };
}
