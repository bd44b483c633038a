// District seats that come from outside the file of votes.
import Papa from 'papaparse';
import { recordsOf } from '../election/format/check-names.ts';
import type { District, Election } from '../election/format/format.ts';
import { LIMITS } from '../election/format/limits.ts';
import { sum } from '../solver/sum.ts';
import { openFile } from './open-file.ts';
import { checkSize, inFile, quoted, ReadError, warn } from './read-error.ts';
import { noFindings, type Draft, type ReadSettings } from './reading.ts';
import {
  areSmallCounts,
  districtColumn,
  figuresIn,
  finestColumn,
  holding,
  onlyColumn,
  withRole,
} from './table/lines/choose-column.ts';
import { chooseSheet, type FoundSheet } from './table/layout/choose-sheet.ts';
import { columnNamed, valuesIn, type Column } from './table/layout/columns.ts';
import { figureReader } from './table/election/figures.ts';
import { valueKey } from './table/layout/narrow.ts';
import { isNumber, isWord, nameAt, placeOf, spotAt, textOf, type Grid } from './table/sheet.ts';
import { tableOf, type Table } from './table/layout/table.ts';
import { mentionsSeats, roleOf, type Role } from './table/vocabulary.ts';

/** Districts go by their `valueKey` here. */
export interface DistrictSeats {
  /** The districts' names, and the numbers that the file may give them. */
  names: Set<string>;
  /** Whether `seatsColumn` is a column of this file. */
  isColumnStated: boolean;
  /** The header over the seats, if it speaks of something else. */
  oddHeader?: string;
  get: (name: string) => { seats: number } | undefined;
  values: () => Iterable<{ name: string; seats: number }>;
  /** The seats, by whichever column names most of these districts. */
  of: (districts: string[]) => Map<string, { name: string; seats: number }>;
}

const NO_SEATS: Role[] = ['population', 'statistic', 'code', 'percent'];

/** Two columns of names and numbers need no header. */
function withHeader(grid: Grid): Grid {
  const bare = grid.rows.length && grid.rows.every(({ cells }) => isWord(cells[0]) && isNumber(cells[1]));
  return bare && grid.width === 2
    ? { ...grid, rows: [{ number: 0, cells: ['District', 'Seats'] }, ...grid.rows] }
    : grid;
}

const namesSeats = ({ grid, header }: FoundSheet): boolean =>
  grid.rows[header].cells.some((cell) => roleOf(textOf(cell)) === 'seats');

function seatsBy(table: Table, names: Column, column: Column, settings: ReadSettings): ReturnType<DistrictSeats['of']> {
  const spots = table.body.map((row) => spotAt(row, column.index));
  const { count } = figureReader(spots, [], settings, noFindings());
  const found: ReturnType<DistrictSeats['of']> = new Map();
  table.body.forEach((row, at) => {
    const label = spotAt(row, names.index);
    const [name, seats] = [nameAt(label), count(spots[at])];
    if (seats === undefined)
      throw new ReadError(`${quoted(name)} has no seats. Write their number.`, placeOf(spots[at]));
    if (found.has(valueKey(name))) throw new ReadError(`${quoted(name)} is there twice. Remove one.`, placeOf(label));
    if (name && roleOf(name) !== 'total') return void found.set(valueKey(name), { name, seats });
    const others = sum(spots.map((spot) => count(spot) ?? 0)) - seats;
    if (others === seats || settings.totals === 'ignore') return;
    throw new ReadError(`The total is ${seats}, but the districts add up to ${others}.`, {
      ...placeOf(spots[at]),
      remedies: [{ option: 'totals', choices: ['ignore'] }],
    });
  });
  return found;
}

export function readSeatsFile(input: Uint8Array | string, settings: ReadSettings): DistrictSeats {
  const sheets = openFile(input, { encoding: settings.encoding }).sheets();
  const headed = sheets.map((sheet) => ({ ...sheet, grid: () => withHeader(sheet.grid()) }));
  const { grid, header } = chooseSheet(headed, {}, namesSeats);
  const table = tableOf(grid, header, {}, noFindings());
  checkSize('districts', table.body.length - 1, LIMITS.districts);

  const [first] = table.columns;
  const usual = districtColumn(table) ?? finestColumn(table, holding(table, 'words')) ?? first;
  const figures = holding(table, 'figures').filter((column) => column !== usual);
  const isNumbering = (column: Column): boolean =>
    column === first &&
    (column.role !== 'name' ||
      figuresIn(table, column).every((value, at, all) => !at || !value || value > all[at - 1]));
  const small = figures.filter((column) => !isNumbering(column) && areSmallCounts(figuresIn(table, column)));
  const stated = settings.seatsColumn === undefined ? undefined : columnNamed(table.columns, settings.seatsColumn);
  const likely = [withRole(table, 'seats'), small.filter(({ header }) => mentionsSeats(header)), small, figures].find(
    ({ length }) => length,
  );
  const column = stated ?? onlyColumn(likely ?? [], 'seats', 'seatsColumn');
  if (!usual || !column || usual === column) {
    throw new ReadError('A file of seats needs a column of districts and one of seats.', {
      line: table.headerRow,
      isDeadEnd: true,
    });
  }
  const by = (names: Column) => inFile(settings.seatsFile?.fileName, () => seatsBy(table, names, column, settings));
  const keysIn = (own: Column): Set<string> => new Set(valuesIn(table.body, own).map(valueKey));
  const candidates = [
    usual,
    ...table.columns.filter(
      (own) => own !== column && (own === first || own.content === 'words' || own.role !== 'name'),
    ),
  ];
  return {
    names: new Set([usual, ...(first === column ? [] : [first])].flatMap((own) => [...keysIn(own)])),
    isColumnStated: !!stated,
    oddHeader: stated || mentionsSeats(column.header) || !NO_SEATS.includes(column.role) ? undefined : column.header,
    get: (name) => by(usual).get(valueKey(name)),
    values: () => by(usual).values(),
    of(districts) {
      const matches = candidates.map(keysIn).map((keys) => districts.filter((name) => keys.has(valueKey(name))).length);
      return by(candidates[matches.indexOf(Math.max(...matches))]);
    },
  };
}

/** A table may give the seats too, under a header that is not known. */
function checkSeatsAsParty(draft: Draft): void {
  const {
    election: { districts },
    warnings,
  } = draft;
  const party = Object.keys(districts[0]?.votes ?? {}).find((name) =>
    districts.every(({ seats, votes }) => votes?.[name] === seats),
  );
  if (party === undefined || districts.length < 2 || warnings.some((own) => own.includes(quoted(party)))) return;
  warn(draft, `${quoted(party)} has the districts’ seats as its votes, and may be no party.`, {
    option: 'ignore',
    choices: [party],
  });
}

export const seatsFileOf = ({ districts }: Election): ReadSettings['seatsFile'] => ({
  input: Papa.unparse(districts.map(({ name, seats }) => ({ District: name, Seats: seats }))),
  fileName: 'the previous election',
});

/** Puts the seats of a second file, or of the `seats` setting, into the draft's districts. */
export function giveSeats(draft: Draft, settings: ReadSettings, file?: DistrictSeats): void {
  const { election, remarks, ignored } = draft;
  const districts = recordsOf(election.districts);
  // The seats follow the name, where a person who opens the JSON looks for them.
  const give = (at: number, seats: number): void => {
    const { name, ...rest } = districts[at] as District;
    election.districts[at] = Object.assign({ name, seats }, rest, { seats });
  };
  if (settings.seats !== undefined) {
    if (districts.length > 1) {
      const cause = `One number of seats was given, but there are ${districts.length} districts. Each needs its own, in place of that number.`;
      throw new ReadError(cause, { remedies: [{ option: 'seatsFile' }] });
    }
    if (typeof districts[0]?.name === 'string') give(0, settings.seats);
  }
  if (!file) return;

  const given = file.of(districts.map(({ name }) => name).filter((name) => typeof name === 'string'));
  const unused = new Map(given);
  for (const [at, { name }] of districts.entries()) {
    if (typeof name !== 'string') continue;
    const seats = given.get(valueKey(name))?.seats;
    if (seats === undefined)
      throw new ReadError(`${quoted(name)} has no number in the file of seats. Add it, spelt alike.`);
    unused.delete(valueKey(name));
    give(at, seats);
  }
  for (const name of settings.ignore ?? []) if (unused.delete(valueKey(name))) ignored.push(name);
  if (unused.size) {
    const choices = [...unused.values()].map(({ name }) => name);
    throw new ReadError(`${quoted(choices[0])} is in the file of seats, but has no votes here. Is the file complete?`, {
      remedies: [{ option: 'ignore', choices, together: true }],
    });
  }
  if (file.oddHeader) {
    const doubt = `${quoted(file.oddHeader)} in the file of seats was read as the seats. Confirm that.`;
    warn(draft, doubt, { option: 'seatsColumn', choices: [file.oddHeader] });
  }
  if (draft.excerpt) checkSeatsAsParty(draft);
  remarks.push(`seats from ${settings.seatsFile?.fileName ?? 'the second file'}`);
}
