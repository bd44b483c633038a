import type { Rules } from '../components/election/format/format.ts';
import { decode } from '../components/readers/decode.ts';
import { readElection, type Reading, type ReadSettings } from '../components/readers/index.ts';
import { readRules } from '../components/readers/json/read-json.ts';
import { inFile } from '../components/readers/read-error.ts';
import { inputName, readInput } from './read-input.ts';

export { READABLE_EXTENSIONS } from '../components/readers/index.ts';

/** The flags of `addRuleOptions` and `addReaderOptions`, as commander parses them. Plain data. */
export interface ElectionFlags extends Omit<ReadSettings, 'seatsFile'> {
  /** The path of a table of districts and their seats. */
  seatsFile?: string;
  /** The path of a JSON file of rules. The other flags override it. */
  rules?: string;
  superMethod?: string;
  weighting?: Rules['weighting'];
  nationalThreshold?: number;
  districtThreshold?: number;
  districtWinner?: boolean;
}

export interface LoadOptions extends ElectionFlags {
  /** Changes the file's rules before the flags override them: the place for a site's shared rules. */
  adjustRules?: (own: Rules) => Rules;
}

function withFlags(rules: Rules, flags: ElectionFlags): Rules {
  const given = <T extends object>(fields: T): Partial<T> =>
    Object.fromEntries(Object.entries(fields).filter(([, value]) => value !== undefined)) as Partial<T>;
  const { superMethod, weighting, districtWinner } = flags;
  const percents = given({ nationalPercent: flags.nationalThreshold, districtPercent: flags.districtThreshold });
  const threshold = Object.keys(percents).length ? { ...rules.threshold, ...percents } : undefined;
  return { ...rules, ...given({ superMethod, weighting, districtWinner, threshold }) };
}

async function loadRules(path: string): Promise<Rules> {
  const input = await readInput(path);
  return inFile(inputName(path), () => readRules(decode(input).text));
}

/** Reads any readable file, or standard input for `-`. Prints nothing; a failure is a `BipropError` with `file`. */
export async function loadElection(path: string, options: LoadOptions = {}): Promise<Reading> {
  const { seatsFile, rules, adjustRules = (own) => own } = options;
  const overriding = rules === undefined ? {} : await loadRules(rules);
  return readElection(await readInput(path), {
    ...options,
    fileName: inputName(path),
    seatsFile:
      seatsFile === undefined ? undefined : { input: await readInput(seatsFile), fileName: inputName(seatsFile) },
    rules: (own) => withFlags({ ...adjustRules(own), ...overriding }, options),
  });
}
