import type { Problem } from '../problem.ts';
import { addUp, type DistrictFigures } from './add-up.ts';
import { normalName, type Names, type Row } from './check-names.ts';
import type { Election, List } from './format.ts';
import { checkLimit, LIMITS } from './limits.ts';
import { methodOr, rulesOf } from './rules-of.ts';
import { systemsOf } from './systems.ts';
import type { Tally, TallyDistrict, TallyList, TallyParty } from './tally.ts';
import { fromUnits, sumColumns, sumUnits, UNIT } from './vote-units.ts';

/** The indexes of `names` from `first` on, by falling votes and then by name. */
const byVotes = (names: string[], units: bigint[], first: number, end: number): number[] =>
  [...names.keys()].slice(first, end).sort((a, b) => Number(units[b] - units[a]) || (names[a] < names[b] ? -1 : 1));

function formerOrder({ parties, standing }: Names, figures: DistrictFigures[]): number[] {
  if (standing === parties.length) return [];
  const units = sumColumns(
    figures.map(({ previousVotes = [] }) => previousVotes),
    parties.length,
  );
  return byVotes(parties, units, standing, parties.length);
}

function listOf(list: List, party: number | undefined, isWaiting: boolean): TallyList {
  const cast = (votes = 0): number => (isWaiting ? 0 : votes);
  return {
    name: normalName(list.name),
    party,
    votes: cast(list.votes),
    alliance: list.alliance && normalName(list.alliance),
    subAlliance: list.subAlliance && normalName(list.subAlliance),
    candidates: list.candidates?.map(({ name, votes }) => ({ name: normalName(name), votes: cast(votes) })),
  };
}

/** Puts an election without errors into the form that the solver and the views read. */
export function tallyOf(election: Election, names: Names, warnings: Problem[]): Tally {
  const { rows, standing } = names;
  const figures = election.districts.map((district, at) => addUp(district, at, names, warnings));
  const units = sumColumns(
    figures.map(({ votes }) => votes),
    standing,
  );
  const all = units.reduce((a, b) => a + b, sumUnits(figures.map(({ otherVotes }) => otherVotes)));
  checkLimit('districts[].votes', (all + UNIT - 1n) / UNIT, LIMITS.votes);

  const listed = election.parties ?? [];
  const order = [...listed.keys(), ...byVotes(names.parties, units, listed.length, standing)];
  const gone = formerOrder(names, figures);
  const orderWithFormer = [...order, ...gone];
  const inOrder = (row: Row | undefined, absent = 0) => row && order.map((party) => row[party] ?? absent);
  const withFormer = (row: Row | undefined) => row && orderWithFormer.map((party) => row[party] ?? 0);

  const parties = order.map((party): TallyParty => {
    const { label, color, seats, bloc, formerly } = listed[party] ?? {};
    return {
      name: names.parties[party],
      label,
      color,
      seats,
      bloc: bloc && normalName(bloc),
      formerly: formerly?.map(normalName),
      votes: fromUnits(units[party]),
    };
  });

  const districts = election.districts.map((district, at): TallyDistrict => {
    const { counted, votes, otherVotes, previousVotes, areas } = figures[at];
    return {
      name: names.districts[at],
      seats: district.seats,
      population: district.population,
      counted,
      votes: inOrder(votes)!,
      otherVotes,
      minSeats: counted ? inOrder(rows.minSeats[at]) : undefined,
      maxSeats: inOrder(rows.maxSeats[at], Infinity),
      actualSeats: inOrder(rows.actualSeats[at]),
      directSeats: inOrder(rows.directSeats[at]),
      levellingSeats: district.levellingSeats,
      previousVotes: withFormer(previousVotes),
      previousOtherVotes: district.previousOtherVotes,
      previousSeats: withFormer(rows.previousSeats[at]),
      areas: areas?.map((area) => ({
        ...area,
        votes: inOrder(area.votes)!,
        previousVotes: withFormer(area.previousVotes),
      })),
      lists: district.lists?.map((list, index) => {
        const party = names.listParties[at][index];
        return listOf(list, party === undefined ? party : order.indexOf(party), !counted);
      }),
      aliases: district.aliases?.map(normalName),
      position: district.position as TallyDistrict['position'],
      outline: district.outline,
    };
  });

  const { title, hypothetical, notes, date, updated, source, compare, previous, projection } = election;
  const partyNames = parties.map(({ name }) => name);
  const rules = rulesOf(election, names.districts, partyNames, warnings);
  return {
    title,
    hypothetical,
    notes,
    date,
    updated,
    source,
    previous,
    projection,
    rules,
    compare: { method: methodOr(compare?.method, rules.method), thresholdPercent: compare?.thresholdPercent ?? 0 },
    systems: systemsOf(election),
    parties,
    listedParties: listed.length,
    former: gone.map((party) => formerParty(names.parties[party], previous)),
    districts,
    warnings,
  };
}

function formerParty(name: string, previous: Election['previous']): TallyParty {
  const { label, color, bloc } = previous?.parties?.find((party) => normalName(party.name) === name) ?? {};
  return { name, votes: 0, ...(label && { label }), ...(color && { color }), ...(bloc && { bloc: normalName(bloc) }) };
}
