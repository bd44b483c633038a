// A reply from any readable feed, with what the desk has laid over it.
import { checkElection } from '../election/format/check.ts';
import { isRecord, type Election } from '../election/format/format.ts';
import { nearest } from '../election/format/nearest.ts';
import { describeProblem } from '../election/problem.ts';
import type { FeedSettings, Overrides } from './add-on-contract.ts';
import { parseJson } from './json/parse-json.ts';
import { folded } from './names.ts';
import { GUESSED_SHARE } from './official/unreported.ts';
import { withPrevious } from './previous.ts';
import { readElection } from './read-election.ts';
import { inFile, quoted, ReadError } from './read-error.ts';
import type { Reading } from './reading.ts';
import { READ_SETTINGS, type Setting } from './settings.ts';

type Test = [wanted: string, fits: (value: unknown) => boolean];

const isText = (value: unknown): boolean => typeof value === 'string';

function testOf({ kind, repeatable, choices }: Setting): Test {
  if (repeatable) return ['a list of texts', (value) => Array.isArray(value) && value.every(isText)];
  if (choices) return [`one of ${choices.map(quoted).join(', ')}`, (value) => choices.includes(value as string)];
  if (kind === 'count') return ['a whole number', Number.isInteger];
  if (kind === 'switch') return ['true or false', (value) => typeof value === 'boolean'];
  if (kind === 'file') return ['{"input": "the table as text"}', (value) => isRecord(value) && isText(value.input)];
  return ['a text in quotes', isText];
}

const areNamed = (list: unknown = []): boolean =>
  Array.isArray(list) && list.every((item) => isRecord(item) && isText(item.name) && areNamed(item.areas));

const TESTS = new Map<string, Test>([
  ...Object.entries(READ_SETTINGS).map(([name, setting]): [string, Test] => [name, testOf(setting)]),
  ['rules', ['an object', isRecord]],
  ['set', ['an object, whose districts and areas have names', (set) => isRecord(set) && areNamed(set.districts)]],
  ['previous', ['an election', isRecord]],
]);

/** The text of a `read` attribute, checked as far as its own fields go. */
export function parseFeedSettings(text: string): FeedSettings {
  return inFile('The attribute read', () => {
    const settings = text.trim() ? parseJson(text) : {};
    if (!isRecord(settings)) throw new ReadError('Write a JSON object, such as {"rules": {"law": "zurich-2023"}}.');
    for (const [name, value] of Object.entries(settings)) {
      const [wanted, fits] = TESTS.get(name) ?? [];
      if (fits?.(value)) continue;
      if (fits) throw new ReadError(`${quoted(name)} must be ${wanted}.`);
      const meant = nearest(name, [...TESTS.keys()]);
      const remedy = meant ? `Write ${quoted(meant)}.` : 'Fields of the election go under “set”.';
      throw new ReadError(`${quoted(name)} is no setting. ${remedy}`);
    }
    return settings;
  });
}

/** Each of `own` with the item of its name in `over` laid over it. The others of `over` are handed to `unmatched`. */
function byName<T extends { name: string }>(
  own: T[],
  over: T[],
  merge: (item: T, other: T) => T,
  unmatched: (other: T) => T[],
): T[] {
  const left = new Map(over.map((item) => [folded(item.name), item]));
  const merged = own.map((item) => {
    const other = left.get(folded(item.name));
    left.delete(folded(item.name));
    return other ? { ...merge(item, other), name: item.name } : item;
  });
  return [...merged, ...[...left.values()].flatMap(unmatched)];
}

/** `null` takes away a field of the feed. */
const withoutNulls = <T extends object>(fields: T): T =>
  Object.fromEntries(Object.entries(fields).filter(([, value]) => value !== null)) as T;

function withOverrides({ districts: own, ...head }: Election, set: Overrides, warnings: string[]): Election {
  const { districts: over = [], ...fields } = set;
  // They have been merged with the file's already.
  delete fields.rules;
  const leaveOut = ({ name }: { name: string }): [] => {
    warnings.push(`${quoted(name)} is under “set”, but not in the feed.`);
    return [];
  };
  const districts = byName(
    own,
    over,
    (district, other) => ({
      ...district,
      ...other,
      ...(other.areas && { areas: byName(district.areas ?? [], other.areas, (a, b) => ({ ...a, ...b }), leaveOut) }),
    }),
    leaveOut,
  );
  // The reader's own note says that the share counted is a guess, which must not get lost.
  const notes = 'notes' in fields && head.notes === GUESSED_SHARE && `${fields.notes ?? ''} ${GUESSED_SHARE}`.trim();
  return withoutNulls({ ...head, ...fields, ...(notes && { notes }), districts });
}

/** Reads a reply as `<biprop-table read="…">` does. Rejects like `readElection`. */
export async function readFeed(reply: Uint8Array | string, feedSettings: FeedSettings = {}): Promise<Reading> {
  const { set = {}, previous, rules, ...settings } = feedSettings;
  const reading = await readElection(reply, {
    ...settings,
    previousElection: async () => previous,
    rules: (own) => withoutNulls({ ...own, ...set.rules, ...rules }),
  });
  const warnings = [...reading.warnings];
  const own = withOverrides(reading.election, set, warnings);
  const joined = previous && withPrevious(own, previous, { borrowRules: true });
  warnings.push(...(joined?.warnings ?? []).map((problem) => describeProblem(problem)));
  const election = joined?.election ?? own;
  checkElection(election);
  const doubts = warnings.map((reason, at) => reading.doubts?.[at] ?? { reason, remedies: [] });
  return { ...reading, election, warnings, doubts };
}
