// What the settings take out of a table before any role is proposed: marks for no list, rows and columns.
import { folded } from '../../names.ts';
import { quoted, ReadError } from '../../read-error.ts';
import { noteUse, type Findings, type ReadSettings } from '../../reading.ts';
import { sidesOf } from '../../settings.ts';
import { columnNamed, handleOf, labelOf, valuesIn, type Column } from './columns.ts';
import { listed } from '../roles.ts';
import { columnLetter, filled, isBlank, memoized, textOf, type Cell, type Row } from '../sheet.ts';
import { roleOf } from '../vocabulary.ts';

const MOST_VALUES = 30;
const DETAILS = [
  'areaColumn',
  'listColumn',
  'allianceColumn',
  'subAllianceColumn',
  'candidateColumn',
  'candidateVotesColumn',
] as const;

/** "01" in a text file is 1 in a workbook, and a dash is nothing. */
export const valueKey = (cell?: Cell): string => (isBlank(cell) ? '' : folded(textOf(cell)).replace(/^0+(?=\d+$)/, ''));

export function withoutMarks(rows: Row[], { emptyMark = [] }: ReadSettings, findings: Findings): Row[] {
  if (!emptyMark.length) return rows;
  const isMark = memoized((text: string): boolean => {
    const mark = emptyMark.find((own) => folded(own) === folded(text));
    if (mark !== undefined) noteUse(findings, 'emptyMark', mark);
    return mark !== undefined;
  });
  const isMarked = (cell: Cell): boolean => isMark(textOf(cell));
  return rows.map((row) =>
    row.cells.some(isMarked) ? { ...row, cells: row.cells.map((cell) => (isMarked(cell) ? '-' : cell)) } : row,
  );
}

export function withoutIgnoredRows(rows: Row[], { ignore = [] }: ReadSettings, findings: Findings): Row[] {
  const names = new Map(ignore.map((name) => [Number(/^row (\d+)$/i.exec(name)?.[1]), name]));
  if (!ignore.length) return rows;
  return rows.filter(({ number }) => !(names.has(number) && findings.ignored.push(names.get(number)!)));
}

/** The columns that `ignore` names: by header, by the label over them, or by letter. */
export function ignoredColumns(
  columns: Column[],
  body: Row[],
  { ignore = [] }: ReadSettings,
  findings: Findings,
): Column[] {
  return ignore.flatMap((name) => {
    const headed = columns.filter((column) => folded(labelOf(column)) === folded(name));
    const covered = columns.filter(({ block = '', role }) => role === 'name' && folded(block) === folded(name));
    if (headed.length || covered.length) findings.ignored.push(headed.length ? labelOf(headed[0]) : covered[0].block!);
    const lettered = !headed.length && columnNamed(columns, name);
    // "B" may as well be a party in a row, or in the row above the headers.
    const isName = (cell: Cell): boolean => typeof cell === 'string' && cell.toUpperCase() === name.toUpperCase();
    if (!lettered || body.some(({ cells }) => cells.some(isName)) || columns.some(({ above }) => above.some(isName))) {
      return [...headed, ...covered];
    }
    findings.ignored.push(`column ${columnLetter(lettered.index)}`);
    return [lettered, ...covered];
  });
}

/** Without the settings that ask for more detail from a column that is not there. Being unused, they draw a warning. */
export function withoutIdleColumns(settings: ReadSettings, columns: Column[]): ReadSettings {
  const idle = DETAILS.filter((option) => settings[option] !== undefined && !columnNamed(columns, settings[option]));
  return { ...settings, ...Object.fromEntries(idle.map((option) => [option, undefined])) };
}

/** The rows for which all of `where` holds, and the columns that it has left with one value. */
export function rowsWhere(
  rows: Row[],
  columns: Column[],
  { where = [], areaColumn }: ReadSettings,
  findings: Findings,
): [Row[], Column[]] {
  const spent: Column[] = [];
  const applied: string[] = [];
  const refusal = (cause: string): ReadError => new ReadError(cause, { line: columns[0].spot.row, isDeadEnd: true });
  for (const condition of where) {
    const [left, value] = sidesOf(condition);
    if (value === undefined) throw refusal(`${quoted(condition)} is no condition. Write it as COLUMN=VALUE.`);
    const name = left.replace(/ ?!$/, '');
    const column = columnNamed(columns, name);
    if (!column) {
      const headers = listed(
        columns.map((own) => handleOf(own, columns)),
        8,
      );
      findings.warnings.push(
        `There is no column ${quoted(name)}, so ${quoted(condition)} left no row out. The table has ${headers}.`,
      );
      noteUse(findings, 'where', condition);
      continue;
    }
    applied.push(condition);
    const [isEqual, wanted] = [name === left, valueKey(value)];
    const matches = memoized((cell: Cell): boolean => valueKey(cell) === wanted);
    const isFound = rows.some(({ cells }) => matches(cells[column.index]));
    if (isEqual && !isFound) {
      const values = listed(valuesIn(rows, column, MOST_VALUES), 8) || 'nothing';
      throw refusal(
        `No row${applied.length > 1 ? ' that the other conditions leave' : ''} has ${quoted(value)} under ${quoted(labelOf(column))}, which holds ${values}.`,
      );
    }
    if (isFound) noteUse(findings, 'where', condition);
    if (isEqual) spent.push(column);
    const isShared = (row: Row): boolean =>
      isBlank(row.cells[column.index]) &&
      ((areaColumn === undefined && filled(row).length === 1) || roleOf(textOf(filled(row)[0])) === 'seats');
    // A value that is written only once, as in merged cells, holds for the rows below.
    const written = wanted ? rows.filter(({ cells }) => !isBlank(cells[column.index])).length : 0;
    const isMerged =
      written > 1 &&
      2 * written <= rows.length &&
      !isBlank(rows[0].cells[column.index]) &&
      valuesIn(rows, column).length === written;
    let last: Cell = '';
    rows = rows.filter((row) => {
      if (!isMerged || !isBlank(row.cells[column.index])) last = row.cells[column.index];
      return matches(last) === isEqual || (!isMerged && isShared(row));
    });
    if (isFound && !rows.length) throw refusal(`No row is left where ${applied.join(' and ')}.`);
  }
  if (applied.length) findings.remarks.push(`only rows where ${applied.join(' and ')}`);
  return [rows, spent];
}
