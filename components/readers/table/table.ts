// From a grid to headed columns and rows of data: titles, footnotes and repeated headers end here.
import { folded } from '../names.ts';
import { ReadError } from '../read-error.ts';
import type { Findings, ReadSettings } from '../reading.ts';
import { checkNothingAbove } from './find-header.ts';
import { headerColumns, UNKNOWN_VALUE, type Column } from './header-columns.ts';
import { checkLongRows } from './ragged-rows.ts';
import { checkSecondHeader, repeatsHeader } from './second-header.ts';
import {
  columnIndex,
  columnLetter,
  figureCount,
  isBlank,
  isFigure,
  isNumber,
  isWord,
  spotAt,
  textOf,
} from './sheet.ts';
import type { Cell, Grid, Row, Spot } from './sheet.ts';
import { isNote, isSourceLine, roleOf, type Role } from './vocabulary.ts';

export type { Column };

export interface Table {
  title?: string;
  headerRow: number;
  /** Without those that are empty or were to be ignored. */
  columns: Column[];
  body: Row[];
  /** For a row of the body, the last row above it that has a word and nothing else. */
  headings: Map<Row, Spot>;
  /** In a text file, a row can end before the header does. */
  mayBeRagged: boolean;
}

const MOST_HEADER_ROWS = 4;
const NO_VOTES: Role[] = ['seats', 'counted', 'population', 'statistic', 'total'];

export const labelOf = ({ header, index }: Column): string => header || `column ${columnLetter(index)}`;

const filled = ({ cells }: Row): Cell[] => cells.filter((cell) => !isBlank(cell));
const wordsOf = (row: Row): string => filled(row).map(textOf).join(' ');

/** The index of the last row of data. Below it, a footnote may hold a figure: "Source: Ministry, 2004". */
function lastOfData(rows: Row[]): number {
  return rows.findLastIndex((row) => {
    const cells = filled(row);
    const start = textOf(cells[0]);
    if (isNote(start) && (figureCount(row) < 2 || isSourceLine(start))) return false;
    return cells.some(isFigure) || cells.slice(1).some((cell) => UNKNOWN_VALUE.test(textOf(cell)));
  });
}

/** Statistical offices number their columns under the header, that of the names included. */
function numbersColumns([first, next]: Row[]): boolean {
  const numbers = filled(first).map((cell) => Number(textOf(cell).replace(/^\((\d+)\)$/, '$1')));
  const counts = numbers.length > 2 && numbers[0] <= 1 && numbers.every((number, at) => number === numbers[0] + at);
  return counts && !!next?.cells.some(isWord);
}

/** The column that a setting names, by its header or else by its letter. */
export function columnNamed(columns: Column[], name: string): Column | undefined {
  const index = /^(column )?[a-z]{1,3}$/i.test(name) ? columnIndex(name.replace(/^column /i, '')) : -1;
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
    const covered = columns.filter(({ block = '', role }) => role === 'name' && folded(block) === folded(name));
    [...headed, ...covered].forEach((column) => ignored.add(column));
    if (headed.length || covered.length) findings.ignored.push(headed.length ? labelOf(headed[0]) : covered[0].block!);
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

/** Whether a row has a name under each of several headers that only say "Votes". */
function namesVotes(head: Row, row: Row): boolean {
  const votes = [...head.cells.keys()].filter((column) => roleOf(textOf(head.cells[column])) === 'votes');
  return votes.length > 1 && !figureCount(row) && votes.every((column) => isWord(row.cells[column]));
}

/** R writes no header for the column of row names. */
function aligned(head: Row, below: Row[]): Row {
  const isShifted = ({ cells }: Row): boolean => cells.length === head.cells.length + 1 && isWord(cells[0]);
  const shifted = roleOf(textOf(head.cells[0])) === 'seats' && below.every(isShifted);
  return shifted ? { ...head, cells: ['', ...head.cells] } : head;
}

/** "n/a", "615*" or, after a name, "about 615": meant as a figure, unlike a unit, a date or a colour. */
function isMangled(text: string, afterName: boolean): boolean {
  if (UNKNOWN_VALUE.test(text) || (afterName && /^(about|approx|ca|circa|env|unos)\.? \d|^[~<>≈] ?\d/i.test(text)))
    return true;
  const isDateOrPhrase = /\p{L}{3}|\d[-/.:]\d+[-/.:]\d/u.test(text);
  return /^\d/.test(text) && (!isDateOrPhrase || (afterName && /^[\d.,’ ]+ \p{L}+$/u.test(text)));
}

/** The rows of data, without units under the header, headings between them and footnotes. */
function bodyOf(below: Row[], end: number, columns: Column[], findings: Findings): Pick<Table, 'body' | 'headings'> {
  const first = below.findIndex(({ cells }) => cells.some(isFigure));
  const figureColumns = columns.filter(({ content, index }) => content === 'figures' && index > columns[0].index);
  const headings: Table['headings'] = new Map();
  const roleOfRow = (row: Row): Role => roleOf(textOf(filled(row)[0]));
  // Before the first votes, a table with a row per party has figures only for the seats and the count.
  const awaitsVotes = below.every((row) => !row.cells.some(isFigure) || NO_VOTES.includes(roleOfRow(row)));
  let heading: Spot | undefined;
  const body = below.filter((row, index) => {
    if (heading) headings.set(row, heading);
    if (index < end && row.cells.some(isFigure)) return true;
    // Words in place of figures stay, to be refused.
    const words = figureColumns.map(({ index }) => row.cells[index]).filter(isWord);
    const isNamed = isWord(row.cells[columns[0]?.index]);
    const isData = words.some((word) => isMangled(textOf(word), isNamed)) || (index > first && index < end);
    const isRow = words.length > 0 && !isNote(textOf(filled(row)[0]));
    if (isRow && (isData || roleOfRow(row) === 'counted')) return true;
    if (awaitsVotes && isNamed && filled(row).length === 1 && !isNote(wordsOf(row))) return true;
    if (figureColumns.length > 1 && figureColumns.every(({ index }) => isNumber(row.cells[index]))) {
      findings.warnings.push(`Row ${row.number} has figures like the others, but was left out as a note.`);
    }
    if (isRow && isNamed && words.length === figureColumns.length && /^\p{L}/u.test(textOf(words[0]))) {
      findings.warnings.push(`Row ${row.number} has words in place of figures, and was left out.`);
    }
    if (filled(row).length === 1) heading = spotAt(row, row.cells.findIndex(isWord));
    findings.ignored.push(wordsOf(row));
    return false;
  });
  return { body, headings };
}

export function tableOf({ rows, width, sheet }: Grid, at: number, settings: ReadSettings, findings: Findings): Table {
  if (settings.headerRow === undefined) checkNothingAbove(rows, at);
  const upper = rows.slice(Math.max(0, at + 1 - MOST_HEADER_ROWS), at).filter((row) => filled(row).length > 1);
  // With a row per party, the districts' seats may stand above their names.
  const seats = upper.filter((row) => figureCount(row) > 1 && roleOf(textOf(filled(row)[0])) === 'seats');
  const rest = rows.slice(at + 1).filter((row) => filled(row).length && !repeatsHeader(row, rows[at]));
  let below = [...seats, ...rest];
  if (below.length && numbersColumns(below)) findings.ignored.push(`row ${below.shift()!.number}`);
  if (!upper.length && below.length && namesVotes(rows[at], below[0])) upper.push(below.shift()!);
  const over = upper.filter((row) => !seats.includes(row)).toReversed();
  below = below.filter((row) => !over.some((header) => repeatsHeader(row, header)));
  const head = aligned(rows[at], below);

  const end = lastOfData(below) + 1;
  const data = below.slice(0, end).filter(({ cells }) => cells.some(isFigure));
  if (!data.length) {
    const cause = 'There are no figures below the header. Check that the file is complete.';
    throw new ReadError(cause, { line: head.number });
  }
  const headers = [head, ...over];
  const columns = withoutIgnored(headerColumns(headers, width, data), data, settings.ignore ?? [], findings).filter(
    ({ header, content }) => header || content !== 'nothing',
  );
  const remarks = checkSecondHeader(below.slice(0, end), columns, settings, findings);
  const kept = below.filter((row) => !remarks.has(row));
  const mayBeRagged = sheet === undefined;
  if (mayBeRagged) checkLongRows(data, Math.max(...headers.map(({ cells }) => cells.length)), columns);
  const title = titleOf(rows.slice(0, at));
  return {
    title,
    headerRow: head.number,
    columns,
    ...bodyOf(kept, end - remarks.size, columns, findings),
    mayBeRagged,
  };
}
