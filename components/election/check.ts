import type { Method, TotalMethod } from '../solver/methods.ts';
import { checkNames, normalName, recordOf, unknownName, type Names } from './check-names.ts';
import { checkSeats } from './check-seats.ts';
import { shapeProblems, shown, strayFields } from './check-shape.ts';
import { isRecord, type Election } from './format.ts';
import { checkLimit, LIMITS } from './limits.ts';
import { methodNamed } from './method-names.ts';
import { refusal, type Problem } from './problem.ts';
import type { Tally, TallyDistrict, TallyParty, TallyRules } from './tally.ts';
import { fromUnits, sumUnits, toUnits, UNIT } from './vote-units.ts';

const checked = new WeakSet<object>();

/**
 * Checks an election and puts it into the form that the solver and the views read. Throws a `BipropError` that lists
 * every problem. What it returns may be passed wherever an election is expected, and is not checked again.
 */
export function checkElection(input: unknown): Tally {
  if (checked.has(input as object)) return input as Tally;
  if (!isRecord(input)) throw refusal('invalid', [{ key: 'object', path: '', found: shown(input) }]);
  if (typeof input.version === 'number' && input.version > 1) {
    throw refusal('invalid', [{ key: 'version', path: 'version', found: shown(input.version) }]);
  }
  for (const field of ['districts', 'parties'] as const) {
    if (Array.isArray(input[field])) checkLimit(field, input[field].length, LIMITS[field]);
  }

  const errors: Problem[] = [];
  const warnings: Problem[] = [];
  const names = checkNames(input, errors, warnings);
  checkSeats(input, errors);
  const stray = strayFields(input);
  const wrong = shapeProblems(input);
  // An unknown field is often the cause of a missing one, so a refusal lists them all.
  if (wrong.length || errors.length || stray.some(({ key, path }) => key === 'object' || /^rules[.[]/.test(path!))) {
    throw refusal('invalid', [...wrong, ...errors, ...stray]);
  }
  const tally = tallyOf(input as Election, names, [...stray, ...warnings]);
  checked.add(tally);
  return tally;
}

function tallyOf(election: Election, names: Names, warnings: Problem[]): Tally {
  const count = names.parties.length;
  const rowOf = (byName: unknown, absent: number): number[] => {
    const row = Array<number>(count).fill(absent);
    const values = recordOf(byName) as Record<string, number | null>;
    for (const name of Object.keys(values)) row[names.partyIndex.get(name)!] = values[name] ?? absent;
    return row;
  };
  const votes = election.districts.map((district) => rowOf(district.counted === 0 ? {} : district.votes, 0));
  votes.forEach((row, at) => checkLimit(`districts[${at}].votes`, Math.max(...row), LIMITS.votes));
  const units = names.parties.map((_, party) => sumUnits(votes.map((row) => row[party])));
  const others = election.districts.map(({ otherVotes = 0, counted }) => (counted === 0 ? 0 : otherVotes));
  const allUnits = others.reduce((total, votes) => (votes ? total + toUnits(votes) : total), 0n);
  checkLimit('districts[].votes', (units.reduce((a, b) => a + b, allUnits) + UNIT - 1n) / UNIT, LIMITS.votes);

  const listed = election.parties ?? [];
  const order = [...names.parties.keys()].sort((a, b) =>
    Math.min(a, b) < listed.length
      ? a - b
      : Number(units[b] - units[a]) || (names.parties[a] < names.parties[b] ? -1 : 1),
  );
  const inOrder = (row: number[]): number[] => order.map((party) => row[party]);
  const parties = order.map((party): TallyParty => {
    const { label, color, seats } = listed[party] ?? {};
    return { name: names.parties[party], label, color, seats, votes: fromUnits(units[party]) };
  });
  const districts = election.districts.map(
    ({ seats, population, counted = 100, minSeats, maxSeats, actualSeats }, row): TallyDistrict => ({
      name: names.districts[row],
      seats,
      population,
      counted,
      votes: inOrder(votes[row]),
      otherVotes: others[row],
      minSeats: minSeats && counted ? inOrder(rowOf(minSeats, 0)) : undefined,
      maxSeats: maxSeats && inOrder(rowOf(maxSeats, Infinity)),
      actualSeats: actualSeats && inOrder(rowOf(actualSeats, 0)),
    }),
  );

  const { title, notes, date, updated, source, compare } = election;
  const partyNames = parties.map(({ name }) => name);
  const rules = rulesOf(election, names.districts, partyNames, warnings);
  const compared = {
    method: methodOr(compare?.method, rules.method),
    thresholdPercent: compare?.thresholdPercent ?? 0,
  };
  return { title, notes, date, updated, source, rules, compare: compared, parties, districts, warnings };
}

const methodOr = (name: string | undefined, fallback: TotalMethod): TotalMethod =>
  name ? methodNamed(name)! : fallback;

function rulesOf({ rules = {} }: Election, districts: string[], parties: string[], warnings: Problem[]): TallyRules {
  const method = methodOr(rules.method, 'sainte-lague') as Method;
  const indexOf = (name: string | undefined, known: string[], path: string): number | undefined => {
    if (name === undefined) return;
    const index = known.indexOf(normalName(name));
    if (index < 0) warnings.push(unknownName(name, known, path));
    return index;
  };
  return {
    method,
    superMethod: methodOr(rules.superMethod, method),
    weighting: rules.weighting ?? 'none',
    threshold: { ...rules.threshold },
    districtWinner: rules.districtWinner ?? false,
    bonusSeats: rules.bonusSeats ?? 0,
    houseSize: rules.houseSize,
    districtMethod: methodOr(rules.districtMethod, 'sainte-lague'),
    baseSeats: rules.baseSeats ?? 0,
    lots: (rules.lots ?? []).map(({ district, party }, index) => ({
      district: indexOf(district, districts, `rules.lots[${index}].district`),
      party: indexOf(party, parties, `rules.lots[${index}].party`),
    })),
  };
}
