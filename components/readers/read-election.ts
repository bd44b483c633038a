import { checkElection } from '../election/format/check.ts';
import { fill } from '../messages/fill.ts';
import { isRecord, type Election, type Rules } from '../election/format/format.ts';
import { BipropError } from '../election/problem.ts';
import type { Tally } from '../election/format/tally.ts';
import { METHODS } from '../solver/methods.ts';
import { sum } from '../solver/sum.ts';
import { withTriedAdvice } from './advice.ts';
import { applySettings, doubtsOf } from './apply-settings.ts';
import { placeOfPath } from './json/parse-json.ts';
import { garbledNames, similarNames } from './names.ts';
import { openFile } from './open-file.ts';
import { inFile, ReadError } from './read-error.ts';
import { readerOf, READERS } from './readers.ts';
import type { Draft, Reading, ReadOptions } from './reading.ts';
import { readSeatsFile, seatsFileOf, type DistrictSeats } from './seats-file.ts';

export { READABLE_EXTENSIONS } from './readers.ts';

const MOST_NAMED = 20;
/** Nobody reads more characters than this, so a few names then stand for all. */
const LONGEST_NAMING = 400;
const FEW_NAMED = 4;

function withRules(own: Rules, { rules, method }: ReadOptions): Rules {
  return { ...(typeof rules === 'function' ? rules(own) : { ...own, ...rules }), ...(method && { method }) };
}

/** The method that applies whatever the file says. One that a rules function only offers as a default does not. */
function overridingMethod(options: ReadOptions): string | undefined {
  const [one, other] = METHODS.map((method) => withRules({ method }, options).method);
  return one === other ? one : undefined;
}

interface Source extends Draft, Pick<Reading, 'format'> {
  /** The text, if it is election JSON, in which a fault has a line. */
  json?: string;
}

function readSource(input: Uint8Array | string, options: ReadOptions, seats?: DistrictSeats): Source {
  const file = openFile(input, options);
  const reader = readerOf(file, options);
  const outside = { seats, houseSize: withRules({}, options).houseSize };
  const draft = reader.read(file, { ...options, method: overridingMethod(options) }, outside);
  if (file.assumed) draft.remarks.push(`read as ${file.assumed}`);
  return { format: file.format, json: reader === READERS.json ? file.text : undefined, ...draft };
}

function check({ election, json }: Source): Tally {
  try {
    return checkElection(election);
  } catch (error) {
    if (json && error instanceof BipropError && error.code === 'invalid' && error.path) {
      Object.assign(error, placeOfPath(json, error.path));
    }
    throw error;
  }
}

function summary({ districts, parties, rules }: Tally, { ignored, remarks }: Draft): string {
  const counts = fill('{districts|# district|# districts}, {parties|# party|# parties}, {seats|# seat|# seats}', {
    districts: districts.length,
    parties: parties.length,
    seats: rules.houseSize ?? sum(districts.map(({ seats = 0 }) => seats)),
  });
  const names = ignored.slice(0, MOST_NAMED).map((name) => (name.length > 40 ? name.slice(0, 39) + '…' : name));
  if (names.join('').length > LONGEST_NAMING) names.splice(FEW_NAMED);
  const more = ignored.length > names.length ? ` and ${ignored.length - names.length} more` : '';
  return [counts, ...(ignored.length ? [`ignored: ${names.join(', ')}${more}`] : []), ...remarks].join('; ');
}

function nameWarnings(tally: Tally): string[] {
  const names = (kind: 'districts' | 'parties'): string[] => tally[kind].map(({ name }) => name);
  return [
    ...similarNames('districts', names('districts')),
    ...similarNames('parties', names('parties')),
    ...garbledNames([...names('districts'), ...names('parties')]),
  ];
}

function readOnce(input: Uint8Array | string, options: ReadOptions): Reading {
  const { seatsFile } = options;
  const seats = seatsFile && inFile(seatsFile.fileName, () => readSeatsFile(seatsFile.input, options));
  return inFile(options.fileName, () => {
    const source = readSource(input, options, seats);
    applySettings(source, options, seats);
    const { rules: own = {} } = source.election;
    // Rules of the wrong kind stay as they are, for the check to name.
    const rules = isRecord(own) ? withRules(own, options) : {};
    const election: Election =
      isRecord(own) && Object.keys({ ...own, ...rules }).length
        ? replaceRules(source.election, rules)
        : source.election;
    const tally = check({ ...source, election });
    const { format, layout, remarks, excerpt } = source;
    const ignored = [...new Set(source.ignored)];
    const warnings = [...source.warnings, ...nameWarnings(tally)];
    const [understood, doubts] = [summary(tally, { ...source, ignored }), doubtsOf(warnings, source)];
    return { election, understood, warnings, format, ignored, remarks, layout, doubts, excerpt };
  });
}

/**
 * Reads an election from a file's bytes or from pasted text: any format of `READERS`.
 * Rejects with a `BipropError`; where the file itself is at fault, that is a `ReadError`.
 */
export async function readElection(input: Uint8Array | string, options: ReadOptions = {}): Promise<Reading> {
  try {
    return await withTriedAdvice(options, input.length, (tried) => readOnce(input, tried));
  } catch (error) {
    const previous = error instanceof ReadError && error.isNotStarted && (await options.previousElection?.());
    if (!previous || previous.districts.some(({ seats }) => seats === undefined)) throw error;
    return readOnce(input, { ...options, seatsFile: seatsFileOf(previous) });
  }
}

/** The districts stay last, so that a person who opens the JSON sees the rules at once. */
function replaceRules({ districts, ...head }: Election, rules: Rules): Election {
  return { ...head, rules, districts };
}
