// From a grid to headed columns and rows of data: titles, footnotes and repeated headers end here.
import { ReadError } from '../../read-error.ts';
import type { Findings, ReadSettings } from '../../reading.ts';
import { chosenColumn } from '../lines/choose-column.ts';
import { columnNamed, contentOf, headerColumns, UNKNOWN_VALUE, type Column } from './columns.ts';
import { checkNothingAbove } from './find-header.ts';
import { ignoredColumns, rowsWhere, withoutIdleColumns, withoutIgnoredRows, withoutMarks } from './narrow.ts';
import { checkLongRows } from './ragged-rows.ts';
import { findGroups, firstGroup, rowPerGroup, type Groups } from './repeating-groups.ts';
import type { Mark } from '../roles.ts';
import { checkSecondHeader, repeatsHeader } from './second-header.ts';
import { figureCount, filled, isBlank, isFigure, isNumber, isWord, rowsThat, spotAt, textOf } from '../sheet.ts';
import type { Grid, Row, Spot } from '../sheet.ts';
import { isNote, isSourceLine, roleOf, type Role } from '../vocabulary.ts';

export interface Table {
  settings: ReadSettings;
  findings: Findings;
  title?: string;
  headerRow: number;
  /** The numbers of all the rows that head the table. */
  headerRows: number[];
  /** Without those that are empty or that a setting has used up. */
  columns: Column[];
  /** Those that were to be ignored. Their figures are still evidence. */
  ignored: Column[];
  area?: Column;
  /** The roles of columns that are no lines, by their index. */
  marks: Map<number, Mark>;
  body: Row[];
  /** For a row of the body, the last row above it that has a word and nothing else. */
  headings: Map<Row, Spot>;
  /** For a row of votes, another that holds the seats won. */
  wonRows: Map<Row, Row>;
  groups?: Groups;
  /** The districts' seats come from elsewhere. */
  hasOutsideSeats?: boolean;
  /** The districts in a second file of seats, by their `valueKey`. */
  known?: Set<string>;
  /** In a text file, a row can end before the header does. */
  mayBeRagged: boolean;
}

const MOST_HEADER_ROWS = 4;
const MOST_NOTES_QUOTED = 2;
const NO_VOTES: Role[] = ['seats', 'counted', 'population', 'statistic', 'total'];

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

const isCredit = (text: string): boolean => /^\(c\)|^copyright\b|https?:\/\/|\bCC[ -]BY\b/i.test(text);

function titleOf(rows: Row[]): string | undefined {
  const alone = rows.map(filled).filter((cells) => cells.length === 1 && isWord(cells[0]));
  return alone.map(([cell]) => textOf(cell)).find((text) => !isNote(text) && !isCredit(text));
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
function bodyOf(
  below: Row[],
  end: number,
  columns: Column[],
  isPart: (row: Row) => boolean,
  findings: Findings,
): Pick<Table, 'body' | 'headings'> {
  const first = below.findIndex(({ cells }) => cells.some(isFigure));
  const figureColumns = columns.filter(({ content, index }) => content === 'figures' && index > columns[0].index);
  const headings: Table['headings'] = new Map();
  const roleOfRow = (row: Row): Role => roleOf(textOf(filled(row)[0]));
  // Before the first votes, a table with a row per party has figures only for the seats and the count.
  const awaitsVotes = below.every((row) => !row.cells.some(isFigure) || NO_VOTES.includes(roleOfRow(row)));
  const footnotes: Row[] = [];
  let heading: Spot | undefined;
  const body = below.filter((row, index) => {
    if (heading) headings.set(row, heading);
    if ((index < end && row.cells.some(isFigure)) || isPart(row)) return true;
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
    if (index < end) findings.ignored.push(wordsOf(row));
    else footnotes.push(row);
    return false;
  });
  if (footnotes.length <= MOST_NOTES_QUOTED) findings.ignored.push(...footnotes.map(wordsOf));
  else findings.ignored.push(`the notes in rows ${footnotes[0].number} to ${footnotes.at(-1)!.number}`);
  return { body, headings };
}

/** The rows of the header, the lowest first, and those of data or notes. */
function partRows(rows: Row[], at: number, findings: Findings): { headers: Row[]; below: Row[] } {
  const upper = rows.slice(Math.max(0, at + 1 - MOST_HEADER_ROWS), at).filter((row) => filled(row).length > 1);
  // With a row per party, the districts' seats may stand above their names.
  const seats = upper.filter((row) => figureCount(row) > 1 && roleOf(textOf(filled(row)[0])) === 'seats');
  const rest = rowsThat(rows.slice(at + 1), (row) => !row.cells.every(isBlank) && !repeatsHeader(row, rows[at]));
  const below = seats.length ? seats.concat(rest) : rest;
  if (below.length && numbersColumns(below)) findings.ignored.push(`row ${below.shift()!.number}`);
  if (!upper.length && below.length && namesVotes(rows[at], below[0])) upper.push(below.shift()!);
  const over = upper.filter((row) => !seats.includes(row)).toReversed();
  const data = rowsThat(below, (row) => !over.some((header) => repeatsHeader(row, header)));
  return { headers: [aligned(rows[at], data), ...over], below: data };
}

export function tableOf(grid: Grid, at: number, settings: ReadSettings, findings: Findings): Table {
  if (settings.headerRow === undefined) checkNothingAbove(grid.rows, at);
  let { headers, below } = partRows(grid.rows, at, findings);
  below = withoutMarks(withoutIgnoredRows(below, settings, findings), settings, findings);
  const groups = findGroups(headers[0], headers.slice(1), below, grid.width);
  if (groups) {
    [headers, below] = [[firstGroup(headers[0], groups)], rowPerGroup(below, groups)];
    if (groups.start) settings = { ...settings, shape: settings.shape ?? 'lists' };
    findings.remarks.push(`groups of ${groups.size} columns repeat along each row`);
  }
  const dataOf = (rows: Row[], last = lastOfData(rows)): Row[] =>
    rowsThat(rows, ({ cells }, at) => at <= last && cells.some(isFigure));
  const all = headerColumns(headers, groups ? groups.start + groups.size : grid.width, dataOf(below));
  settings = withoutIdleColumns(settings, all);
  const [chosen, spent] = rowsWhere(below, all, settings, findings);
  const [headerRow, data] = [headers[0].number, dataOf(chosen)];
  if (settings.where?.length) for (const column of all) column.content = contentOf(data, column.index);
  const area = chosenColumn({ columns: all, headerRow, settings, findings }, 'areaColumn');
  if (!data.length && !area) {
    const cause = 'There are no figures below the header. Check that the file is complete.';
    throw new ReadError(cause, { line: headerRow, isDeadEnd: true });
  }
  if (!data.length) for (const column of all) column.content = contentOf(chosen, column.index);

  const ignored = ignoredColumns(all, data, settings, findings);
  const shown = all.filter((column) => !ignored.includes(column) && (column.header || column.content !== 'nothing'));
  const end = lastOfData(chosen) + 1;
  checkSecondHeader(chosen.slice(0, end), shown, settings, findings);
  const mayBeRagged = grid.sheet === undefined;
  if (mayBeRagged) checkLongRows(data, Math.max(...headers.map(({ cells }) => cells.length)), shown, grid.delimiter);
  // A municipality without figures has not reported.
  const isPart = (row: Row): boolean =>
    (area ? !isBlank(row.cells[area.index]) : !!settings.sum && filled(row).length > 1 && !figureCount(row)) &&
    !isNote(textOf(filled(row)[0]));
  const names = [settings.districtColumn, settings.partyColumn].map((name) => name && columnNamed(all, name));
  const unused = spent.filter(
    (column) =>
      !names.includes(column) && (column.content !== 'words' || !['district', 'region', 'party'].includes(column.role)),
  );
  const marks = new Map(
    [...ignored, ...unused].map(({ index }): [number, Mark] => [index, { role: 'ignored', evidence: 'stated' }]),
  );
  if (area) marks.set(area.index, { role: 'areaNames', evidence: 'stated' });
  return {
    settings,
    findings,
    title: titleOf(grid.rows.slice(0, at)),
    headerRow,
    headerRows: headers.map(({ number }) => number),
    columns: shown.filter(({ index }) => !marks.has(index)),
    ignored,
    area,
    marks,
    ...bodyOf(chosen, end, shown, isPart, findings),
    wonRows: new Map(),
    groups,
    mayBeRagged,
  };
}
