import type { Method, TotalMethod } from '../../solver/methods.ts';
import { checkNames, normalName, unknownName, type Names } from './check-names.ts';
import { checkSeats } from './check-seats.ts';
import { checkShape, shown } from './check-shape.ts';
import { isRecord, type Election } from './format.ts';
import { checkLimit, LIMITS } from './limits.ts';
import { methodNamed } from './method-names.ts';
import { refusal, type Problem } from '../problem.ts';
import type { Tally, TallyDistrict, TallyParty, TallyRules } from './tally.ts';
import { fromUnits, sumColumns, sumUnits, UNIT } from './vote-units.ts';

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
  checkShape(input, errors, warnings);
  const unknown = [...warnings];
  const names = checkNames(input, errors, warnings);
  checkSeats(input, names, errors);
  // An unknown field is often the cause of a missing one, so a refusal lists them all.
  if (errors.length || unknown.some(({ path }) => /^rules[.[]/.test(path!))) {
    throw refusal('invalid', [...errors, ...unknown]);
  }
  const tally = tallyOf(input as Election, names, warnings);
  checked.add(tally);
  return tally;
}

function tallyOf(election: Election, { rows, ...names }: Names, warnings: Problem[]): Tally {
  const cast = election.districts.map(({ counted }, row) => (counted !== 0 && rows.votes[row]) || []);
  const others = election.districts.map(({ otherVotes = 0, counted }) => (counted === 0 ? 0 : otherVotes));
  const units = sumColumns(cast, names.parties.length);
  const all = units.reduce((a, b) => a + b, sumUnits(others));
  checkLimit('districts[].votes', (all + UNIT - 1n) / UNIT, LIMITS.votes);

  const listed = election.parties ?? [];
  const order = [...names.parties.keys()].sort((a, b) =>
    Math.min(a, b) < listed.length
      ? a - b
      : Number(units[b] - units[a]) || (names.parties[a] < names.parties[b] ? -1 : 1),
  );
  const inOrder = (row: (typeof cast)[0], absent = 0): number[] => row && order.map((party) => row[party] ?? absent);
  const parties = order.map((party): TallyParty => {
    const { label, color, seats } = listed[party] ?? {};
    return { name: names.parties[party], label, color, seats, votes: fromUnits(units[party]) };
  });
  const districts = election.districts.map(({ seats, population, counted = 100 }, row): TallyDistrict => ({
    name: names.districts[row],
    seats,
    population,
    counted,
    votes: inOrder(cast[row]),
    otherVotes: others[row],
    minSeats: counted ? inOrder(rows.minSeats[row]) : undefined,
    maxSeats: inOrder(rows.maxSeats[row], Infinity),
    actualSeats: inOrder(rows.actualSeats[row]),
  }));

  const { title, hypothetical, notes, date, updated, source, compare } = election;
  const partyNames = parties.map(({ name }) => name);
  const rules = rulesOf(election, names.districts, partyNames, warnings);
  const compared = {
    method: methodOr(compare?.method, rules.method),
    thresholdPercent: compare?.thresholdPercent ?? 0,
  };
  return { title, hypothetical, notes, date, updated, source, rules, compare: compared, parties, districts, warnings };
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
