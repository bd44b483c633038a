import { quoted, ReadError, type Remedy } from '../read-error.ts';
import { placeOf, textOf, type Spot } from './sheet.ts';
import { roleOf, seatsInName, type Role } from './vocabulary.ts';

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
  /** Where the fields stand side by side, so that their order tells something: the places of words among them. */
  wordsAt?: number[];
}

/** The text of a cell that must hold a name. */
export function nameAt(spot: Spot): string {
  if (typeof spot.value === 'object') throw new ReadError(`This name is ${spot.value.fault}.`, placeOf(spot));
  return textOf(spot.value);
}

/** Where a district or party is expected, words that only head columns are ordinary names. */
export function roleOfName(name: string): Role {
  const role = roleOf(name);
  return ['district', 'region', 'party', 'code'].includes(role) ? 'name' : role;
}

/** A district or party that is named in a row. */
export function rowLine(spot: Spot, index: number): Line {
  const name = nameAt(spot);
  if (!name) return { name: `row ${spot.row}`, role: 'unnamed', spot, index };
  return { name, role: roleOfName(name), spot, index };
}

export const doubtAbout = (lines: Line[], because: string, ...more: Remedy[]): ReadError => {
  const choices = lines.map(({ name }) => name);
  return new ReadError(`${quoted(lines[0].name)} ${because}`, {
    ...placeOf(lines[0].spot),
    remedies: [{ option: 'ignore', choices, together: true }, { option: 'keep', choices, together: true }, ...more],
  });
};

/** Where every district is named like "Baar (15 Sitze)" and nothing else gives the seats, the names do. */
export function withSeatsFromNames(crosstab: Crosstab): Crosstab {
  const { districts, fields, at } = crosstab;
  const named = districts.filter(({ role }) => role === 'name');
  const parts = new Map(named.map(({ spot, name }) => [spot, seatsInName(name)]));
  if (!named.length || [...parts.values()].includes(undefined) || fields.some(({ role }) => role === 'seats')) {
    return crosstab;
  }
  const seats: Line = { name: 'seats', role: 'seats', spot: named[0].spot, index: -1 };
  return {
    ...crosstab,
    districts: districts.map((line) => ({ ...line, name: parts.get(line.spot)?.name ?? line.name })),
    fields: [seats, ...fields],
    at: (district, field) =>
      field.index === seats.index
        ? { ...district.spot, value: parts.get(district.spot)?.seats ?? '' }
        : at(district, field),
  };
}
