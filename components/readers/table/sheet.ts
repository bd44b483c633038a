import { cleanText } from '../names.ts';
import { isDash, isNumeral } from '../numerals.ts';
import { checkSize, ReadError, type ReadErrorDetails } from '../read-error.ts';

/** Cleaned text (empty for a blank), a workbook's number, or what a spreadsheet failed to compute. */
export type Cell = string | number | { fault: string };

export interface Row {
  /** As the spreadsheet counts it, from 1. */
  number: number;
  cells: Cell[];
  /** In the file, the cells `from` this one on stand further to the right. */
  moved?: { from: number; by: number };
}

export interface Grid {
  /** The name of a workbook's sheet. A text file has none, and there a row may be short of fields. */
  sheet?: string;
  /** What parts the fields of a text file. */
  delimiter?: string;
  /** Without the empty ones. */
  rows: Row[];
  width: number;
  /** The rows and columns that the workbook does not show. */
  hidden?: string[];
  /** A text file that stops without a line end may have been cut off. */
  endsAbruptly?: boolean;
}

export interface Sheet {
  name?: string;
  hidden?: boolean;
  grid: () => Grid;
}

/** A cell and where it is. */
export interface Spot {
  value: Cell;
  row: number;
  column: number;
  within?: Row;
}

/** What a spreadsheet holds in one cell. */
const LONGEST_CELL = 32_767;

export function cellOf(raw: string): Cell {
  checkSize('characters in a cell', raw.length, LONGEST_CELL);
  const text = cleanText(raw);
  if (/^(#[\p{Lu}¡¿/ \d]{2,14}[!?]|#N\/?[AVD]|#N\.A\.|#{3,}|Err:\d{3})$/u.test(text)) {
    return { fault: `the spreadsheet error ${text}. Repair the cell` };
  }
  // Exports guard a cell against a spreadsheet with an apostrophe or as ="…"; Markdown sets it in **bold**.
  return /^['=*]/.test(text) ? text.replace(/^'(?=[=+\-@\d])|^="(.*)"$|^\*\*(.+)\*\*$/, '$1$2') : text;
}

export const textOf = (cell: Cell = ''): string => (typeof cell === 'object' ? '' : String(cell));

// These run for millions of cells, and the first character settles most.
const startsWithLetter = (text: string): boolean => (text.charCodeAt(0) | 32) >= 97 && (text.charCodeAt(0) | 32) <= 122;
const startsWithDigit = (text: string): boolean => text.charCodeAt(0) >= 48 && text.charCodeAt(0) <= 57;

export const isNumber = (cell: Cell = ''): boolean =>
  typeof cell === 'number' || (typeof cell === 'string' && cell !== '' && !startsWithLetter(cell) && isNumeral(cell));
export const isBlank = (cell: Cell = ''): boolean =>
  cell === '' || (typeof cell === 'string' && !startsWithDigit(cell) && !startsWithLetter(cell) && isDash(cell));
export const isPercent = (cell: Cell = ''): boolean =>
  typeof cell === 'string' && cell.endsWith('%') && /^[-+−]?[\d.,]{1,24} ?%$/.test(cell);

/** A number, a percentage or a failed formula: anything that was meant as a figure. */
export const isFigure = (cell: Cell = ''): boolean => typeof cell === 'object' || isNumber(cell) || isPercent(cell);
export const figureCount = ({ cells }: Row): number => cells.filter(isFigure).length;
export const isWord = (cell: Cell = ''): boolean => !isBlank(cell) && !isFigure(cell);

export const filled = ({ cells }: Row): Cell[] => cells.filter((cell) => !isBlank(cell));

/** Like `filter`, but without a copy of a long table from which nothing is taken. */
export const rowsThat = (rows: Row[], fits: (row: Row, at: number) => boolean): Row[] =>
  rows.every(fits) ? rows : rows.filter(fits);

/** A cell's value as evidence, before the decimal mark is known: a mark before three digits groups thousands. */
export function roughly(cell: Cell = ''): number {
  if (typeof cell === 'number') return cell;
  const text = textOf(cell);
  return Number(/^\d*$/.test(text) ? text : text.replace(/(?<=\d)\D(?=\d{3}(\D|$))/g, '').replace(',', '.')) || 0;
}

const MOST_REMEMBERED = 50_000;

/** For work on cells, of which a long table repeats most. */
export function memoized<Key, Value>(compute: (key: Key) => Value): (key: Key) => Value {
  const known = new Map<Key, Value>();
  return (key) => {
    let value = known.get(key);
    if (value !== undefined || known.has(key)) return value!;
    if (known.size >= MOST_REMEMBERED) known.clear();
    known.set(key, (value = compute(key)));
    return value;
  };
}

export const spotAt = (within: Row, column: number): Spot => ({
  value: within.cells[column] ?? '',
  row: within.number,
  column: within.moved && column >= within.moved.from ? column + within.moved.by : column,
  within,
});

/** The text of a cell that must hold a name. */
export function nameAt(spot: Spot): string {
  if (typeof spot.value === 'object') throw new ReadError(`This name is ${spot.value.fault}.`, placeOf(spot));
  return textOf(spot.value);
}

export const columnLetter = (index: number): string =>
  (index > 25 ? columnLetter(Math.floor(index / 26) - 1) : '') + String.fromCharCode(65 + (index % 26));

export const columnIndex = (letters: string): number =>
  [...letters.toUpperCase()].reduce((number, letter) => number * 26 + letter.charCodeAt(0) - 64, 0) - 1;

export const cellName = ({ row, column }: Omit<Spot, 'value'>): string => columnLetter(column) + row;

export const placeOf = (spot: Omit<Spot, 'value'>): ReadErrorDetails => ({ cell: cellName(spot), line: spot.row });

/** Far more than an election at the limits needs, but a stray cell at XFD1048576 must not fill the memory. */
export function checkExtent(rows: number, columns: number): void {
  checkSize('columns', columns, 16_384);
  checkSize('rows', rows, 1_048_576);
  checkSize('cells', rows * columns, 12_000_000);
}
