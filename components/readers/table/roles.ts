// The model of a table: each row and column has a role. The reader proposes one, with its evidence, unless the user
// has stated it. districts.ts then turns the roles into an election.
import { quoted, ReadError, type Remedy } from '../read-error.ts';
import type { Shape } from '../reading.ts';
import type { Evidence, SheetRole } from '../sheet-roles.ts';
import { columnLetter, nameAt, placeOf, type Row, type Spot } from './sheet.ts';
import { roleOfName, type Role } from './vocabulary.ts';

/** A row or a column of figures or, with a row per list, all the rows under one name. */
export interface Line {
  name: string;
  /** `unnamed` passes only as a total, `doubtful` only once the user has decided. Only the user makes one `ignored`. */
  role: Role | 'unnamed' | 'doubtful' | 'ignored';
  evidence: Evidence;
  /** The cell with its name. */
  spot: Spot;
  /** Its place among the rows or the columns. */
  index: number;
  isColumn?: boolean;
  /** The column with the seats won, where this one has the votes. */
  won?: number;
}

/** The role of a column that is no line, such as one of names. */
export interface Mark {
  role: SheetRole;
  evidence: Evidence;
}

/** The columns that describe a list, by their index. */
export interface ListColumns {
  party: number;
  name?: number;
  alliance?: number;
  subAlliance?: number;
  candidate?: number;
  candidateVotes?: number;
}

/** What all shapes of table come to: districts against fields, which are the parties, the seats and the totals. */
export interface Crosstab {
  shape: Shape;
  districts: Line[];
  fields: Line[];
  /** The cells where two lines cross. There are several where rows are added up; evidence needs at `most` a few. */
  spots: (district: Line, field: Line, most?: number) => Spot[];
  /** For each list of the party, the cells with the seats that it won. */
  wonSpots?: (district: Line, field: Line) => Spot[][];
  rowsOf: (district: Line) => Row[];
  /** The line that gives a row of the body its role. */
  lineOf: (row: Row) => Line | undefined;
  /** Where the election is to have `lists`: their columns, and the rows of each of a party's lists. */
  lists?: ListColumns & { rowsOf: (district: Line, field: Line) => Row[][] };
  /** In an official file nobody can correct a total that is off, so that only draws a warning. */
  official?: boolean;
  /** Where the fields stand side by side, so that their order tells something: the places of words among them. */
  wordsAt?: number[];
}

export const having = (lines: Line[], ...roles: Line['role'][]): Line[] =>
  lines.filter(({ role }) => roles.includes(role));

export const isStated = ({ evidence }: Line): boolean => evidence === 'stated';

/** Gives a line a role, unless the user has. */
export function propose(line: Line, role: Line['role'], evidence: Evidence): void {
  if (!isStated(line) && line.role !== role) Object.assign(line, { role, evidence });
}

export const addressOf = ({ isColumn, spot }: Pick<Line, 'isColumn' | 'spot'>): string =>
  isColumn ? `column ${columnLetter(spot.column)}` : `row ${spot.row}`;

/** A district or party that is named in a row. */
export function rowLine(spot: Spot, index: number): Line {
  const name = nameAt(spot);
  const role = name ? roleOfName(name) : 'unnamed';
  return { name: name || `row ${spot.row}`, role, evidence: name && role !== 'name' ? 'name' : 'place', spot, index };
}

export const namesOf = (lines: { name: string }[]): string[] => lines.map(({ name }) => name);

export const forAll = (option: 'ignore' | 'keep', lines: Line[]): Remedy => ({
  option,
  choices: namesOf(lines),
  together: true,
});

/** “A”, “B”, “C” and 2 more. */
export const listed = (names: string[], most = 4): string =>
  names.slice(0, most).map(quoted).join(', ') + (names.length > most ? ` and ${names.length - most} more` : '');

/** Leaves the lines to the user's decision. */
export function doubtAbout(lines: Line[], because: string, ...more: Remedy[]): ReadError {
  for (const line of lines) line.role = 'doubtful';
  return new ReadError(`${quoted(lines[0].name)} ${because}`, {
    ...placeOf(lines[0].spot),
    remedies: [forAll('ignore', lines), forAll('keep', lines), ...more],
  });
}
