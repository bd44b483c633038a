import { cleanText } from '../names.ts';
import { isDash, isNumeral } from '../numerals.ts';
import { checkSize, type ReadErrorDetails } from '../read-error.ts';

/** Cleaned text (empty for a blank), a workbook's number, or what a spreadsheet failed to compute. */
export type Cell = string | number | { fault: string };

export interface Row {
  /** As the spreadsheet counts it, from 1. */
  number: number;
  cells: Cell[];
}

export interface Grid {
  /** The name of a workbook's sheet. A text file has none, and there a row may be short of fields. */
  sheet?: string;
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
export const isNumber = (cell: Cell = ''): boolean =>
  typeof cell === 'number' || (typeof cell === 'string' && cell !== '' && isNumeral(cell));
export const isBlank = (cell: Cell = ''): boolean => cell === '' || (typeof cell === 'string' && isDash(cell));
export const isPercent = (cell: Cell = ''): boolean => typeof cell === 'string' && /^[-+−]?[\d.,]{1,24} ?%$/.test(cell);

/** A number, a percentage or a failed formula: anything that was meant as a figure. */
export const isFigure = (cell: Cell = ''): boolean => typeof cell === 'object' || isNumber(cell) || isPercent(cell);
export const figureCount = ({ cells }: Row): number => cells.filter(isFigure).length;
export const isWord = (cell: Cell = ''): boolean => !isBlank(cell) && !isFigure(cell);

export const spotAt = ({ number, cells }: Row, column: number): Spot => ({
  value: cells[column] ?? '',
  row: number,
  column,
});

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
