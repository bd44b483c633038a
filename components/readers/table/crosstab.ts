import { quoted, ReadError } from '../read-error.ts';
import type { Findings } from '../reading.ts';
import { placeOf, textOf, type Row, type Spot } from './sheet.ts';
import type { Table } from './table.ts';
import { roleOf, type Role } from './vocabulary.ts';

/** A row or a column of figures. */
export interface Line {
  name: string;
  /** `unnamed` passes only as a total. `doubtful` passes only once the user has kept or ignored it. */
  role: Role | 'unnamed' | 'doubtful';
  /** The cell with its name. */
  spot: Spot;
  /** Its place among the rows or the columns. */
  index: number;
  /** The column with the seats won, where this one has the votes. */
  won?: number;
}

/** What all shapes of table come to: districts against fields, which are the parties, the seats and the totals. */
export interface Crosstab {
  districts: Line[];
  fields: Line[];
  at: (district: Line, field: Line) => Spot | undefined;
  wonAt?: (district: Line, field: Line) => Spot | undefined;
  /** In an official file nobody can correct a total that is off, so that only draws a warning. */
  official?: boolean;
}

/** The text of a cell that must hold a name. */
export function nameAt(spot: Spot): string {
  if (typeof spot.value === 'object') throw new ReadError(`This name is ${spot.value.fault}.`, placeOf(spot));
  return textOf(spot.value);
}

/** A district or party that is named in a row. Words that only head columns are ordinary names there. */
export function rowLine(spot: Spot, index: number): Line {
  const name = nameAt(spot);
  if (!name) return { name: `row ${spot.row}`, role: 'unnamed', spot, index };
  const role = roleOf(name);
  return { name, role: ['district', 'region', 'party', 'code'].includes(role) ? 'name' : role, spot, index };
}

export const doubtAbout = (lines: Line[], because: string): ReadError => {
  const choices = lines.map(({ name }) => name);
  return new ReadError(`${quoted(lines[0].name)} ${because}`, {
    ...placeOf(lines[0].spot),
    remedies: [
      { option: 'ignore', choices },
      { option: 'keep', choices },
    ],
  });
};

/** A text row that ends early has lost a field somewhere, or only its empty cells at the end. */
export function checkShortRows({ body, mayBeRagged }: Table, lastUsed: number, findings: Findings): void {
  const short = mayBeRagged ? body.filter(({ cells }) => cells.length <= lastUsed) : [];
  if (!short.length) return;
  const isLast = (row: Row): boolean => row === body.at(-1);
  if (short.length === 1 && isLast(short[0])) {
    const cause = 'This row has fewer fields than the others, so the file may be cut off. Write a dash for no list.';
    throw new ReadError(cause, { line: short[0].number });
  }
  const more = short.length > 1 ? `, and so have ${short.length - 1} more` : '';
  findings.warnings.push(
    `Row ${short[0].number} has fewer fields than the header${more}. The last ones were taken to be empty: check that.`,
  );
}
