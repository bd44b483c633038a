// The reader's settings, from which the flags, the front matter and the editor's controls are derived.
import type { Remedy } from './read-error.ts';
import { SHAPES, TOTALS, type ReadSettings } from './reading.ts';

export type SettingName = keyof ReadSettings;

export interface Setting {
  /** `column` is a header or a letter, `pair` is `NAME=VALUE`, `count` a whole number, `switch` has no value. */
  kind: 'text' | 'column' | 'pair' | 'count' | 'choice' | 'switch' | 'file';
  description: string;
  /** Stands for the value in the command's help. */
  placeholder?: string;
  /** The value is a list, and the flag adds to it. */
  repeatable?: boolean;
  choices?: readonly string[];
  /** The smallest count. */
  least?: number;
  /** It is among the flags of the rules. */
  isRule?: boolean;
}

const text = (placeholder: string, description: string): Setting => ({ kind: 'text', placeholder, description });
const column = (description: string): Setting => ({ kind: 'column', placeholder: 'name', description });
const count = (least: number, description: string): Setting => ({
  kind: 'count',
  placeholder: 'n',
  least,
  description,
});
const texts = (placeholder: string, description: string): Setting => ({
  ...text(placeholder, description),
  repeatable: true,
});
const pairs = (placeholder: string, description: string): Setting => ({
  ...texts(placeholder, description),
  kind: 'pair',
});
const choice = (placeholder: string, description: string, choices: readonly string[]): Setting => ({
  kind: 'choice',
  placeholder,
  description,
  choices,
});

export const READ_SETTINGS: Record<SettingName, Setting> = {
  sheet: text('name', 'the workbook’s sheet, by name or number'),
  shape: choice('rows', 'what each row is', SHAPES),
  headerRow: count(1, 'the row with the headers'),
  districtColumn: column('the column of district names, by header or letter'),
  partyColumn: column('the column of party names'),
  votesColumn: column('the column of votes'),
  seatsColumn: column('the column, or row, of district seats'),
  actualSeatsColumn: column('the column of seats that each list won'),
  areaColumn: column('the column of municipalities, to add up and keep as areas'),
  listColumn: column('the column of list names, where a party has several'),
  allianceColumn: column('the column of list alliances'),
  subAllianceColumn: column('the column of sub-alliances'),
  candidateColumn: column('the column of candidates’ names'),
  candidateVotesColumn: column('the column of their votes, beside those of the list'),
  where: pairs('column=value', 'read only such rows; != for all others'),
  sum: { kind: 'switch', description: 'add up rows that repeat a list' },
  figure: texts('label', 'which of a party’s several figures are its votes'),
  emptyMark: texts('text', 'a mark that means no list'),
  merge: pairs('name=party', 'count a name’s votes for that party'),
  seatsFile: { kind: 'file', placeholder: 'file', description: 'a second table, of districts and their seats' },
  seats: count(0, 'the seats of an election with one district'),
  ignore: texts('name', 'leave out a row or column'),
  keep: texts('name', 'take it for a party or district'),
  role: pairs('name=role', 'take it for other-votes, invalid, total, population or counted'),
  totals: choice('use', 'what to do with totals', TOTALS),
  decimalMark: choice('mark', 'the mark before decimals', ['.', ',']),
  delimiter: text('character', 'between fields: one character, or tab'),
  encoding: text('name', 'such as windows-1251'),
  method: { ...text('name', 'the rounding method'), isRule: true },
};

export const SETTING_NAMES = Object.keys(READ_SETTINGS) as SettingName[];

export const flagOf = (name: SettingName): string =>
  '--' + name.replace(/[A-Z]/g, (capital) => '-' + capital.toLowerCase());

/** A value as it must be typed in a shell. Double quotes work in all of them, unless the text has signs that expand. */
export function shellWord(value: string): string {
  if (/^[\p{L}\d_][\p{L}\d_=-]*$/u.test(value)) return value;
  return /["$`\\]|!(?!=)/.test(value) ? `'${value.replaceAll("'", `'\\''`)}'` : `"${value}"`;
}

/** The command's arguments that say the same as the settings. `shellWord` makes each fit for a shell. */
export function argumentsOf(settings: ReadSettings): string[] {
  return SETTING_NAMES.flatMap((name) => {
    const value =
      name === 'seatsFile' ? settings.seatsFile && (settings.seatsFile.fileName ?? 'seats.csv') : settings[name];
    if (value === undefined || value === false) return [];
    return value === true ? [flagOf(name)] : [value].flat().flatMap((own) => [flagOf(name), String(own)]);
  });
}

/** The same as one line, to be pasted after `biprop solve FILE`. */
export const flagsOf = (settings: ReadSettings): string =>
  argumentsOf(settings)
    .map((word) => (/^--[a-z-]+$/.test(word) ? word : shellWord(word)))
    .join(' ');

/** The two sides of `NAME=VALUE`. A name may hold the sign too, so the last one parts them. */
export function sidesOf(pair: string): [name: string, value: string | undefined] {
  const cut = pair.lastIndexOf('=');
  return cut < 0 ? [pair, undefined] : [pair.slice(0, cut).trim(), pair.slice(cut + 1).trim()];
}

/** The settings after following a remedy: with all its choices if they go `together`, else with `value`. */
export function withRemedy<T extends ReadSettings>(
  settings: T,
  { option, choices = [], together }: Remedy,
  value: string | undefined = choices[0],
): T {
  const { kind, repeatable } = READ_SETTINGS[option];
  if (kind === 'switch') return { ...settings, [option]: true };
  if (value === undefined || kind === 'file') return settings;
  if (!repeatable) return { ...settings, [option]: kind === 'count' ? Number(value) : value };
  const earlier = (settings[option] ?? []) as string[];
  return { ...settings, [option]: [...new Set([...earlier, ...(together ? choices : [value])])] };
}

/** A program may give a repeatable setting one value in place of a list. */
export function withLists<T extends ReadSettings>(settings: T): T {
  const single = SETTING_NAMES.filter((name) => READ_SETTINGS[name].repeatable && typeof settings[name] === 'string');
  return { ...settings, ...Object.fromEntries(single.map((name) => [name, [settings[name]]])) };
}
