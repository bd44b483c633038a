import { checkNames } from './check-names.ts';
import { checkSeats } from './check-seats.ts';
import { checkShape, shown } from './check-shape.ts';
import { isRecord, type Election } from './format.ts';
import { checkSizes } from './limits.ts';
import { isRefusal, orRefusal, refusal, type Problem } from '../problem.ts';
import type { Tally } from './tally.ts';
import { tallyOf } from './tally-of.ts';

const checked = new WeakMap<object, Election>();

/** The election that a tally was made from. */
export const sourceOf = (tally: Tally): Election => checked.get(tally)!;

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
  checkSizes(input);

  const { errors, unknown } = checkShape(input);
  const warnings = [...unknown];
  const names = checkNames(input, errors, warnings);
  checkSeats(input, names, errors);
  // An unknown field is often the cause of a missing one, so a refusal lists them all.
  if (errors.length || unknown.some(({ path }) => /^rules[.[]/.test(path!))) {
    throw refusal('invalid', [...errors, ...unknown]);
  }
  const tally = tallyOf(input as Election, names, warnings);
  checked.set(tally, input as Election);
  return tally;
}

/** Whether these hold depends on the districts and parties. */
const NOT_BY_THEMSELVES: Problem['key'][] = ['houseSize', 'unknownName', 'unknownNameAmong'];

/** What is wrong with some of an election's fields, such as its rules, whichever election they are put into. */
export function problemsAlone(fields: object): { errors: Problem[]; warnings: Problem[] } {
  const found = orRefusal(() => checkElection({ ...fields, districts: [{ name: '-', seats: 1 }] }));
  const own = (problems: Problem[] = []): Problem[] => problems.filter(({ key }) => !NOT_BY_THEMSELVES.includes(key));
  return isRefusal(found)
    ? { errors: own(found.problems), warnings: [] }
    : { errors: [], warnings: own(found.warnings) };
}
