import { basename, extname } from 'node:path';
import type { Election, Rules } from '../components/election/format/format.ts';
import { methodNamed } from '../components/election/format/method-names.ts';
import { describeProblem, isRefusal } from '../components/election/problem.ts';
import { decode } from '../components/readers/decode.ts';
import type { Reading, ReadOptions, ReadSettings } from '../components/readers/index.ts';
import { readRules } from '../components/readers/json/read-json.ts';
import { withPrevious } from '../components/readers/previous.ts';
import { readElection } from '../components/readers/read-election.ts';
import { inFile, ReadError } from '../components/readers/read-error.ts';
import { READ_SETTINGS, SETTING_NAMES } from '../components/readers/settings.ts';
import { given, layered } from './layered-rules.ts';
import { joinMap } from './load-map.ts';
import { inputName, readInput } from './read-input.ts';

export { READABLE_EXTENSIONS } from '../components/readers/read-election.ts';

/** The flags of `addRuleOptions` and `addReaderOptions`, as commander parses them. Plain data. */
export interface ElectionFlags extends Omit<ReadSettings, 'seatsFile'> {
  /** The path of a table of districts and their seats. */
  seatsFile?: string;
  /** The path of the previous election, in any readable format. */
  previous?: string;
  /** The path of a GeoJSON or TopoJSON file of the districts. */
  map?: string;
  /** A named law, in place of the file's rules. `rules` and the other flags override its parts. */
  law?: Rules['law'];
  /** The path of a JSON file of rules. The other flags override it. */
  rules?: string;
  superMethod?: string;
  weighting?: Rules['weighting'];
  nationalThreshold?: number;
  districtThreshold?: number;
  districtWinner?: boolean;
}

export interface LoadOptions extends ElectionFlags, Pick<ReadOptions, 'previousElection'> {
  /** The file's bytes, where they are at hand. The path then only names them. */
  content?: Uint8Array;
  /** Changes the file's rules before the flags override them: the place for a site's shared rules. */
  adjustRules?: (own: Rules) => Rules;
}

/** The flags that name a file which is read beside the election's own. */
export const FILE_FLAGS = ['rules', 'seatsFile', 'previous', 'map'] as const;

function withFlags(rules: Rules, flags: ElectionFlags): Rules {
  const { method, superMethod, weighting, districtWinner } = flags;
  const percents = given({ nationalPercent: flags.nationalThreshold, districtPercent: flags.districtThreshold });
  const threshold = Object.keys(percents).length ? { ...rules.threshold, ...percents } : undefined;
  const all = { ...rules, ...given({ superMethod, weighting, districtWinner, threshold }) };
  // A first divisor belongs to the method that the flag replaces.
  if (method && methodNamed(method) !== 'sainte-lague') delete all.firstDivisor;
  return all;
}

async function loadRules(path: string): Promise<Rules> {
  const input = await readInput(path);
  return inFile(inputName(path), () => readRules(decode(input).text));
}

async function read(input: Uint8Array, path: string, options: LoadOptions): Promise<Reading> {
  const { seatsFile, rules, law, adjustRules = (own) => own } = options;
  const overriding = { ...(rules === undefined ? {} : await loadRules(rules)), ...given({ law }) };
  return readElection(input, {
    ...options,
    fileName: inputName(path),
    seatsFile:
      seatsFile === undefined ? undefined : { input: await readInput(seatsFile), fileName: inputName(seatsFile) },
    rules: (own) => withFlags(layered(adjustRules(own), overriding), options),
  });
}

/** The flags that say how a file is laid out, for another file of the same kind. Seats and rules are not shared. */
export function layoutFlags(flags: ElectionFlags, path: string, other: string): ElectionFlags {
  if (extname(path).toLowerCase() !== extname(other).toLowerCase()) return {};
  const shared = SETTING_NAMES.filter(
    (name) => !READ_SETTINGS[name].isRule && name !== 'seats' && name !== 'seatsFile',
  );
  return given(Object.fromEntries(shared.map((name) => [name, flags[name]])));
}

const lacksSeats = (error: unknown): boolean =>
  error instanceof ReadError && error.remedies.some(({ option }) => option === 'seatsFile' || option === 'seats');

/** Reads a previous election with the present one's `layout`, or else without. Its votes serve even without seats. */
export async function loadPrevious(path: string, layout: ElectionFlags, own: LoadOptions = {}): Promise<Reading> {
  const input = await readInput(path);
  const attempt = (options: LoadOptions): Promise<Reading> =>
    read(input, path, options).catch((error) => {
      if (!lacksSeats(error)) throw error;
      return read(input, path, { ...options, adjustRules: (rules) => ({ ...rules, houseSize: 0 }) });
    });
  return attempt({ ...layout, ...own }).catch((error) => {
    if (!isRefusal(error) || !Object.keys(layout).length) throw error;
    return attempt(own).catch(() => Promise.reject(error));
  });
}

/** The election with the figures of the previous one, which was read from `path`, and all that is doubtful about them. */
export function joinPrevious(
  election: Election,
  previous: Pick<Reading, 'election' | 'warnings'>,
  path: string,
): Pick<Reading, 'election' | 'warnings'> {
  const name = basename(inputName(path));
  const joined = withPrevious(election, previous.election, {
    fallbackLabel: basename(name, extname(name)),
    borrowRules: true,
  });
  const warnings = [...previous.warnings, ...joined.warnings.map((problem) => describeProblem(problem))];
  return { election: joined.election, warnings: warnings.map((warning) => `${name}: ${warning}`) };
}

/** Reads any readable file, or standard input for `-`. Prints nothing; a failure is a `BipropError` with `file`. */
export async function loadElection(path: string, options: LoadOptions = {}): Promise<Reading> {
  const readPrevious = (file: string): Promise<Reading> => loadPrevious(file, layoutFlags(options, path, file));
  const previousElection = async (): Promise<Election | undefined> =>
    options.previous === undefined ? undefined : (await readPrevious(options.previous)).election;
  const own = await read(options.content ?? (await readInput(path)), path, { previousElection, ...options });
  const reading = options.map === undefined ? own : await joinMap(own, options.map);
  if (options.previous === undefined) return reading;
  const previous = await readPrevious(options.previous);
  const { election, warnings } = joinPrevious(reading.election, previous, options.previous);
  const doubts = reading.doubts?.concat(warnings.map((reason) => ({ reason, remedies: [] })));
  return { ...reading, election, warnings: [...reading.warnings, ...warnings], doubts };
}
