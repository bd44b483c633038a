// A table as a form shows it: each row and column with its role, and the settings that give it another.
import { folded } from './names.ts';
import type { ReadSettings } from './reading.ts';
import { sidesOf } from './settings.ts';

/** The roles that a setting gives to one column. */
export const COLUMN_SETTINGS = {
  districtNames: 'districtColumn',
  partyNames: 'partyColumn',
  areaNames: 'areaColumn',
  listNames: 'listColumn',
  alliances: 'allianceColumn',
  subAlliances: 'subAllianceColumn',
  candidateNames: 'candidateColumn',
  candidateVotes: 'candidateVotesColumn',
  votes: 'votesColumn',
  seats: 'seatsColumn',
  actualSeats: 'actualSeatsColumn',
} as const;

/** The roles that the setting `role` gives, with its words for them. */
export const STATED_ROLES = {
  otherVotes: 'other-votes',
  invalid: 'invalid',
  total: 'total',
  population: 'population',
  counted: 'counted',
} as const;

/** `party` and `district` hold the votes of one; `list` is a row with those of one party in one district. */
export type SheetRole =
  | keyof typeof COLUMN_SETTINGS
  | keyof typeof STATED_ROLES
  | 'header'
  | 'party'
  | 'district'
  | 'list'
  | 'ignored'
  | 'undecided';

/** What a role rests on: a setting, a sum that works out, a known word, the kind of cells, or only the place. */
export type Evidence = 'stated' | 'arithmetic' | 'name' | 'content' | 'place';

export interface SheetLine {
  /** "column C" or "row 12". */
  address: string;
  /** What the settings call it: its name where that is enough, or else its address. */
  name: string;
  role: SheetRole;
  evidence: Evidence;
  /** The roles that `withRole` can give it. */
  offers: SheetRole[];
}

export interface SheetExcerpt {
  columns: (SheetLine & { letter: string })[];
  /** The first and last rows, and some of those between that have another role than most. `cells` go by `columns`. */
  rows: (SheetLine & { number: number; cells: string[] })[];
  /** The size of the whole table, without empty rows. */
  rowCount: number;
  columnCount: number;
}

/** The settings in which this row or column has that role, and no other. Without a role, the reader proposes one again. */
export function withRole<T extends ReadSettings>(settings: T, { address, name }: SheetLine, role?: SheetRole): T {
  const spellings = [address, name, address.replace(/^column /, '')].map(folded);
  const isOther = (target: string): boolean => !spellings.includes(folded(target));
  const next: ReadSettings = {
    ...settings,
    ignore: settings.ignore?.filter(isOther) ?? [],
    keep: settings.keep?.filter(isOther) ?? [],
    role: settings.role?.filter((pair) => isOther(sidesOf(pair)[0])) ?? [],
  };
  for (const option of Object.values(COLUMN_SETTINGS)) if (!isOther(next[option] ?? '\0')) delete next[option];
  if (address === `row ${next.headerRow}`) delete next.headerRow;

  if (role === 'header') next.headerRow = Number(address.replace('row ', ''));
  else if (role === 'ignored') next.ignore!.push(name);
  else if (role === 'party' || role === 'district' || role === 'list') next.keep!.push(name);
  else if (role && role in STATED_ROLES) next.role!.push(`${name}=${STATED_ROLES[role as keyof typeof STATED_ROLES]}`);
  else if (role && role in COLUMN_SETTINGS) next[COLUMN_SETTINGS[role as keyof typeof COLUMN_SETTINGS]] = name;
  for (const option of ['ignore', 'keep', 'role'] as const) if (!next[option]!.length) delete next[option];
  return next as T;
}
