// From a grid to headed columns and rows of data: titles, footnotes and repeated headers end here.
import { folded } from '../names.ts';
import { ReadError } from '../read-error.ts';
import type { Findings, ReadSettings } from '../reading.ts';
import { checkNothingAbove } from './find-header.ts';
import { columnIndex, columnLetter, isBlank, isFigure, isWord, placeOf, spotAt, textOf } from './sheet.ts';
import type { Cell, Grid, Row, Spot } from './sheet.ts';
import { isNote, roleOf, type Role } from './vocabulary.ts';

export interface Column {
  index: number;
  header: string;
  role: Role;
  /** The header's cell. */
  spot: Spot;
  /** What stands over the header, nearest first. */
  above: string[];
  content: 'figures' | 'words' | 'nothing';
}

export interface Table {
  title?: string;
  headerRow: number;
  /** Without those that are empty or were to be ignored. */
  columns: Column[];
  body: Row[];
  /** In a text file, a row can end before the header does. */
  mayBeRagged: boolean;
}

const MOST_HEADER_ROWS = 4;
const UNKNOWN_VALUE = /^(n\.?\/?[ad]\.?|nan|null|none|k\. ?a\.|\?+|tbd|x|-?inf(inity)?)$/i;
const DATE_OR_TIME = /^\d{1,4}([-/.])\d\d?\1\d{1,4}\b|^\d\d?:\d\d/;

export const labelOf = ({ header, index }: Column): string => header || `column ${columnLetter(index)}`;

/** pandas calls the empty half of a merged header "Unnamed: 7". */
const headerText = (cell?: Cell): string => (isBlank(cell) ? '' : textOf(cell).replace(/^Unnamed: \d+.*/, ''));
const filled = ({ cells }: Row): Cell[] => cells.filter((cell) => !isBlank(cell));
const wordsOf = (row: Row): string => filled(row).map(textOf).join(' ');

/** A column such as "61500 (51%)" was meant as figures too: it must be refused, not passed over. */
function contentOf(rows: Row[], column: number): Column['content'] {
  let [words, digits] = [0, 0];
  for (const { cells } of rows) {
    const cell = cells[column];
    if (isBlank(cell)) continue;
    if (isFigure(cell)) return 'figures';
    const text = textOf(cell);
    if ((/^(ca\. |[~<>(+−-] ?)?\d/.test(text) && !DATE_OR_TIME.test(text)) || UNKNOWN_VALUE.test(text)) digits++;
    else words++;
  }
  return digits > words ? 'figures' : words ? 'words' : 'nothing';
}

/** The index of the last row of data. Below it, a footnote may hold a figure: "Source: Ministry, 2004". */
function lastOfData(rows: Row[]): number {
  return rows.findLastIndex((row) => {
    const cells = filled(row);
    if (isNote(textOf(cells[0]))) return false;
    return cells.some(isFigure) || cells.slice(1).some((cell) => UNKNOWN_VALUE.test(textOf(cell)));
  });
}

/** The column that a setting names, by its header or else by its letter. */
export function columnNamed(columns: Column[], name: string): Column | undefined {
  const index = /^[a-z]{1,3}$/i.test(name) ? columnIndex(name) : -1;
  return (
    columns.find(({ header }) => header === name) ??
    columns.find((column) => folded(labelOf(column)) === folded(name)) ??
    columns.find((column) => column.index === index)
  );
}

function withoutIgnored(columns: Column[], body: Row[], names: string[], findings: Findings): Column[] {
  const ignored = new Set<Column>();
  for (const name of names) {
    const headed = columns.filter((column) => folded(labelOf(column)) === folded(name));
    headed.forEach((column) => ignored.add(column));
    if (headed.length) findings.ignored.push(labelOf(headed[0]));
    const lettered = !headed.length && columnNamed(columns, name);
    // "B" may as well be a party in a row, or in the row above the headers.
    const isName = (cell: Cell): boolean => typeof cell === 'string' && cell.toUpperCase() === name.toUpperCase();
    if (!lettered || body.some(({ cells }) => cells.some(isName)) || columns.some(({ above }) => above.some(isName))) {
      continue;
    }
    ignored.add(lettered);
    findings.ignored.push(`column ${columnLetter(lettered.index)}`);
  }
  return columns.filter((column) => !ignored.has(column));
}

function titleOf(rows: Row[]): string | undefined {
  const alone = rows.map(filled).filter((cells) => cells.length === 1 && isWord(cells[0]));
  return alone.map(([cell]) => textOf(cell)).find((text) => !isNote(text));
}

export function tableOf({ rows, width, sheet }: Grid, at: number, settings: ReadSettings, findings: Findings): Table {
  if (settings.headerRow === undefined) checkNothingAbove(rows, at);
  const head = rows[at];
  const upper = rows.slice(Math.max(0, at + 1 - MOST_HEADER_ROWS), at).filter((row) => filled(row).length > 1);
  const isHeaderAgain = ({ cells }: Row): boolean =>
    head.cells.every((cell, column) => textOf(cell) === textOf(cells[column]));
  const below = rows.slice(at + 1).filter((row) => filled(row).length && !isHeaderAgain(row));

  const end = lastOfData(below) + 1;
  const first = below.findIndex(({ cells }) => cells.some(isFigure));
  const data = below.slice(0, end).filter(({ cells }) => cells.some(isFigure));
  if (!data.length) {
    throw new ReadError('There are no figures below the header. Check that the file is complete.', {
      line: head.number,
    });
  }

  const all = Array.from({ length: width }, (_, index): Column => {
    const texts = [head, ...upper.toReversed()].map(({ cells }) => headerText(cells[index]));
    const above = texts.slice(1).filter(Boolean);
    const header = texts[0] || (above.shift() ?? '');
    const spot = spotAt(head, index);
    if (typeof spot.value === 'object') throw new ReadError(`This header is ${spot.value.fault}.`, placeOf(spot));
    return { index, header, role: roleOf(header), spot, above, content: contentOf(data, index) };
  });
  const columns = withoutIgnored(all, data, settings.ignore ?? [], findings).filter(
    ({ header, content }) => header || content !== 'nothing',
  );

  const figureColumns = columns.filter(({ content }) => content === 'figures').slice(1);
  const body = below.filter((row, index) => {
    if (index < end && row.cells.some(isFigure)) return true;
    // Units under the header, headings between the rows and footnotes; words in place of figures stay, to be refused.
    const words = figureColumns.map(({ index }) => row.cells[index]).filter(isWord);
    const isUnits = index < first && !words.some((word) => UNKNOWN_VALUE.test(textOf(word)));
    if (index < end && words.length && !isUnits && !isNote(wordsOf(row))) return true;
    findings.ignored.push(wordsOf(row));
    return false;
  });
  return { title: titleOf(rows.slice(0, at)), headerRow: head.number, columns, body, mayBeRagged: sheet === undefined };
}
