// With a row per list, a column headed "Seats" holds either the district's seats or those that the list won.
import { group } from 'd3-array';
import { quoted, ReadError, warn } from '../../read-error.ts';
import { addsUp } from './add-up.ts';
import { areSmallCounts, columnRemedy, figuresIn, holding, onlyColumn, withRole } from './choose-column.ts';
import type { Column } from '../layout/columns.ts';
import type { ListColumns } from './list-columns.ts';
import { isBlank, placeOf, textOf, type Row } from '../sheet.ts';
import type { Table } from '../layout/table.ts';
import { mentionsSeats } from '../vocabulary.ts';

const inMost = (districts: string[][], holds: (values: string[]) => boolean): string[][] => {
  const some = districts.filter(holds);
  return 2 * some.length > districts.length ? some : [];
};

/** For each district that has more than one cell filled in the column, all its cells. A dash is 0. */
const valuesIn = (districts: Row[][], { index }: Column): string[][] =>
  districts
    .map((rows) => rows.map(({ cells }) => (cells[index] && isBlank(cells[index]) ? '0' : textOf(cells[index]))))
    .filter((values) => values.filter(Boolean).length > 1);

/** The figures differ within most districts, in a way that no typing slip does, or they follow the votes. */
function holdsSeatsWon(districts: Row[][], column: Column, votes: Column): boolean {
  const varying = inMost(valuesIn(districts, column), (values) => new Set(values.filter(Boolean)).size > 1);
  const isTelling = (values: string[]): boolean =>
    values.includes('0') || new Set(values).size > 2 || (values.length === 2 && column.index > votes.index);
  return varying.length > 1 || varying.some(isTelling);
}

/** Whether the votes in every district are so even that each list could have won the seats that all of them show. */
function couldAllHaveWon(districts: Row[][], column: Column, votes: Column): boolean {
  const isEven = (rows: Row[]): boolean => {
    const seats = Number(rows[0]?.cells[column.index]);
    const figures = rows.map(({ cells }) => Number(textOf(cells[votes.index]).replace(/\D/g, '')));
    return Math.max(...figures) * (seats - 0.5) <= Math.min(...figures) * (seats + 0.5);
  };
  return column.index > votes.index && districts.some(({ length }) => length > 1) && districts.every(isEven);
}

/** `districts` are the rows of each district's lists. */
export function seatColumns(
  table: Table,
  districts: Row[][],
  columns: ListColumns,
  labels: Column[],
): { seats?: Column; won?: Column } {
  const { findings, marks, settings } = table;
  const { seats: chosen, votes } = columns;
  const isFree = ({ index }: Column): boolean => !marks.has(index);
  let won =
    columns.actualSeats ?? withRole(table, 'won').find((column) => column.content === 'figures' && isFree(column));
  const headed = withRole(table, 'seats').filter(isFree);
  const unknown = holding(table, 'figures').filter(
    (column) => isFree(column) && mentionsSeats(column.header) && areSmallCounts(figuresIn(table, column)),
  );
  if (!headed.length && !chosen && !won && !table.hasOutsideSeats)
    headed.push(...unknown.filter(({ role }) => role === 'name'));
  if (!won) {
    // Rows that are added up may come from several smaller districts, each with seats of its own.
    const smaller = (label: Column): Row[][] =>
      districts.flatMap((rows) => [...group(rows, ({ cells }) => textOf(cells[label.index])).values()]);
    const isLocal = (column: Column, parts: Row[][]): boolean =>
      parts.every(({ length }) => length > 1) && !holdsSeatsWon(parts, column, votes);
    const places = addsUp(settings) ? labels.filter(({ content }) => content === 'words') : [];
    const varying = headed.filter(
      (column) => holdsSeatsWon(districts, column, votes) && !places.some((label) => isLocal(column, smaller(label))),
    );
    won = onlyColumn(varying, 'seats that each list won', 'actualSeatsColumn');
    if (won) findings.remarks.push(`${quoted(won.header)} are the seats that each list won`);
  }
  if (won && !columns.actualSeats)
    marks.set(won.index, { role: 'actualSeats', evidence: won.role === 'won' ? 'name' : 'content' });
  if (chosen) return { seats: chosen, won };

  const rest = headed.filter((column) => column !== won);
  const seats = onlyColumn(rest, 'district seats', 'seatsColumn');
  if (
    seats &&
    !won &&
    !addsUp(settings) &&
    inMost(valuesIn(districts, seats), (values) => values.includes('')).length
  ) {
    throw new ReadError(`${quoted(seats.header)} is filled for some lists only. Are these the district’s seats?`, {
      ...placeOf(seats.spot),
      remedies: [columnRemedy('seatsColumn', [seats]), columnRemedy('actualSeatsColumn', [seats])],
    });
  }
  if (seats && !won && couldAllHaveWon(districts, seats, votes)) {
    warn(
      findings,
      `${quoted(seats.header)} were read as the district’s seats, but could be each list’s own.`,
      columnRemedy('actualSeatsColumn', [seats]),
    );
  }
  return { seats, won };
}
