// District seats that come from outside the file of votes.
import { recordsOf } from '../election/format/check-names.ts';
import type { District } from '../election/format/format.ts';
import { LIMITS } from '../election/format/limits.ts';
import { sum } from '../solver/share.ts';
import { decode } from './decode.ts';
import { isArchive } from './file-format.ts';
import { folded } from './names.ts';
import { checkSize, quoted, ReadError } from './read-error.ts';
import { noFindings, type Draft, type ReadSettings } from './reading.ts';
import { districtColumn, finestColumn, onlyColumn, withRole } from './table/choose-column.ts';
import { chooseSheet, type FoundSheet } from './table/choose-sheet.ts';
import { nameAt } from './table/crosstab.ts';
import { splitText } from './table/delimited.ts';
import { figureReader } from './table/figures.ts';
import { isNumber, isWord, placeOf, spotAt, textOf, type Grid, type Sheet } from './table/sheet.ts';
import { columnNamed, tableOf } from './table/table.ts';
import { roleOf } from './table/vocabulary.ts';
import { readWorkbook } from './workbook/read-workbook.ts';

/** By the folded name. */
export type DistrictSeats = Map<string, { name: string; seats: number }>;

/** Two columns of names and numbers need no header. */
function withHeader(grid: Grid): Grid {
  const bare = grid.rows.length && grid.rows.every(({ cells }) => isWord(cells[0]) && isNumber(cells[1]));
  return bare && grid.width === 2
    ? { ...grid, rows: [{ number: 0, cells: ['District', 'Seats'] }, ...grid.rows] }
    : grid;
}

const namesSeats = ({ grid, header }: FoundSheet): boolean =>
  grid.rows[header].cells.some((cell) => roleOf(textOf(cell)) === 'seats');

export function readSeatsFile(input: Uint8Array | string, settings: ReadSettings): DistrictSeats {
  checkSize('bytes', input.length, LIMITS.fileBytes);
  const sheets: Sheet[] =
    typeof input !== 'string' && isArchive(input)
      ? readWorkbook(input)
      : [splitText(decode(input, settings.encoding).text, undefined, false)];
  const headed = sheets.map((sheet) => ({ ...sheet, grid: () => withHeader(sheet.grid()) }));
  const { grid, header } = chooseSheet(headed, {}, namesSeats);
  const table = tableOf(grid, header, {}, noFindings());
  checkSize('districts', table.body.length - 1, LIMITS.districts);

  const holding = (content: string) => table.columns.filter((column) => column.content === content);
  const names = districtColumn(table, {}) ?? finestColumn(table, holding('words'));
  const figures = holding('figures').filter((column) => column !== names);
  const column =
    (settings.seatsColumn === undefined ? undefined : columnNamed(table.columns, settings.seatsColumn)) ??
    onlyColumn(withRole(table, 'seats'), 'seats', 'seatsColumn') ??
    onlyColumn(figures, 'seats', 'seatsColumn');
  if (!names || !column) {
    throw new ReadError('A file of seats needs a column of districts and one of seats.', { line: table.headerRow });
  }

  const spots = table.body.map((row) => spotAt(row, column.index));
  const { count } = figureReader(spots, [], settings, noFindings());
  const found: DistrictSeats = new Map();
  table.body.forEach((row, at) => {
    const label = spotAt(row, names.index);
    const [name, seats] = [nameAt(label), count(spots[at])];
    if (seats === undefined)
      throw new ReadError(`${quoted(name)} has no seats. Write their number.`, placeOf(spots[at]));
    if (found.has(folded(name))) throw new ReadError(`${quoted(name)} is there twice. Remove one.`, placeOf(label));
    if (name && roleOf(name) !== 'total') return void found.set(folded(name), { name, seats });
    const others = sum(spots.map((spot) => count(spot) ?? 0)) - seats;
    if (others === seats || settings.totals === 'ignore') return;
    throw new ReadError(`The total is ${seats}, but the districts add up to ${others}.`, {
      ...placeOf(spots[at]),
      remedies: [{ option: 'totals', choices: ['ignore'] }],
    });
  });
  return found;
}

/** Puts the seats of a second file, or of the `seats` setting, into the draft's districts. */
export function giveSeats({ election, remarks, ignored }: Draft, settings: ReadSettings, given?: DistrictSeats): void {
  const districts = recordsOf(election.districts);
  // The seats follow the name, where a person who opens the JSON looks for them.
  const give = (at: number, seats: number): void => {
    const { name, ...rest } = districts[at] as District;
    election.districts[at] = Object.assign({ name, seats }, rest, { seats });
  };
  if (settings.seats !== undefined) {
    if (districts.length > 1) {
      const cause = `One number of seats was given, but there are ${districts.length} districts. Each needs its own.`;
      throw new ReadError(cause, { remedies: [{ option: 'seatsFile' }] });
    }
    if (typeof districts[0]?.name === 'string') give(0, settings.seats);
  }
  if (!given) return;

  const unused = new Map(given);
  for (const [at, district] of districts.entries()) {
    if (typeof district.name !== 'string') continue;
    const seats = given.get(folded(district.name))?.seats;
    if (seats === undefined)
      throw new ReadError(`${quoted(district.name)} has no number in the file of seats. Add it, spelt alike.`);
    unused.delete(folded(district.name));
    give(at, seats);
  }
  for (const name of settings.ignore ?? []) if (unused.delete(folded(name))) ignored.push(name);
  if (unused.size) {
    const choices = [...unused.values()].map(({ name }) => name);
    throw new ReadError(`${quoted(choices[0])} is in the file of seats, but has no votes here. Is the file complete?`, {
      remedies: [{ option: 'ignore', choices, together: true }],
    });
  }
  remarks.push(`seats from ${settings.seatsFile?.fileName ?? 'the second file'}`);
}
