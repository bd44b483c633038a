// An office's table, whose columns have fixed names: as CSV, in a workbook or as JSON records.
import { groups } from 'd3-array';
import { folded } from '../names.ts';
import { decideMark, numberOf, type Figure } from '../numerals.ts';
import type { OpenFile } from '../open-file.ts';
import { quoted, ReadError } from '../read-error.ts';
import type { Findings, ReadSettings, TableLayout } from '../reading.ts';
import { cellName, columnLetter, isBlank, isFigure, placeOf, spotAt, textOf } from '../table/sheet.ts';
import type { Cell, Grid, Row, Spot } from '../table/sheet.ts';

export interface FieldTable {
  grid: Grid;
  header: Row;
  body: Row[];
  /** By the field's name. */
  columns: Map<string, number>;
}

export interface Fields {
  has: (field: string) => boolean;
  spot: (row: Row, field: string) => Spot;
  text: (row: Row, field: string) => string;
  /** The whole number that all these rows repeat. */
  figure: (rows: Row[], field: string) => number | undefined;
  /** The rows that agree in these fields, in groups. */
  by: (rows: Row[], ...fields: string[]) => Row[][];
}

const MOST_ROWS_ABOVE = 10;

/** Titles have a column for each language, such as `election_title_de_CH`. */
const fieldOf = (header: Cell): string =>
  textOf(header)
    .toLowerCase()
    .replace(/\W/g, '_')
    .replace(/_[a-z]{2}_ch$/, '');

function tableUnder(grid: Grid, header: Row): FieldTable {
  const hasFigure = ({ cells }: Row): boolean => cells.some((cell) => isFigure(cell));
  const body = grid.rows.filter((row) => row.number > header.number && hasFigure(row));
  const isEmpty = (column: number): boolean => body.every(({ cells }) => isBlank(cells[column]));
  const columns = new Map<string, number>();
  header.cells.map(fieldOf).forEach((field, column) => {
    if (!columns.has(field) || (isEmpty(columns.get(field)!) && !isEmpty(column))) columns.set(field, column);
  });
  return { grid, header, body, columns };
}

/** The table whose fields `fit`. A text is split only if its start has the `clue`, which spares all other files. */
export function findTable(
  { format, text, sheets }: OpenFile,
  { sheet }: ReadSettings,
  clue: RegExp,
  fits: (fields: string[]) => boolean,
): FieldTable | undefined {
  if (format === 'bazi' || (text && !clue.test(text.slice(0, 20_000)))) return;
  const all = sheets();
  const chosen =
    sheet === undefined || format === 'csv'
      ? all.filter(({ hidden }) => !hidden)
      : [all.find(({ name = '' }) => folded(name) === folded(sheet)) ?? all[Number(sheet) - 1] ?? []].flat();
  const found = chosen.flatMap(({ name, grid }) => {
    try {
      const header = grid()
        .rows.slice(0, MOST_ROWS_ABOVE)
        .find(({ cells }) => fits(cells.map(fieldOf)));
      return header ? { grid: grid(), header } : [];
    } catch (error) {
      throw error instanceof ReadError && name && all.length > 1 ? error.onSheet(name) : error;
    }
  });
  if (found.length < 2) return found[0] && tableUnder(found[0].grid, found[0].header);
  throw new ReadError('More than one sheet has a table.', {
    remedies: [{ option: 'sheet', choices: found.map(({ grid }) => grid.sheet!) }],
  });
}

export function layoutOf({ header, grid }: FieldTable, kind: TableLayout['kind'], { sheets }: OpenFile): TableLayout {
  const columns = header.cells.map((cell, index) => ({ letter: columnLetter(index), header: textOf(cell) }));
  const names = grid.sheet !== undefined && { sheet: grid.sheet, sheets: sheets().map(({ name }) => name!) };
  return { kind, headerRow: header.number, columns, ...names };
}

/** Reads the fields of a table. The decimal mark is decided from all the `figures`. */
export function fieldsOf(table: FieldTable, figures: string[], settings: ReadSettings, findings: Findings): Fields {
  const { columns, body, grid, header } = table;
  const last = grid.rows.at(-1)!;
  const lastUsed = Math.max(...figures.map((field) => columns.get(field) ?? 0));
  const isCut = last !== header && last.cells.length <= lastUsed && (last.cells.length > 1 || grid.endsAbruptly);
  if (grid.sheet === undefined && isCut) {
    const cause = 'This row has fewer fields than the others, so the file may be cut off. Download it again.';
    throw new ReadError(cause, { line: last.number });
  }

  const spot = (row: Row, field: string): Spot => spotAt(row, columns.get(field) ?? header.cells.length);
  const text = (row: Row, field: string): string => (columns.has(field) ? textOf(row.cells[columns.get(field)!]) : '');
  function* written(): Generator<Spot & Figure> {
    for (const row of body) {
      for (const field of figures) if (text(row, field)) yield spot(row, field) as Spot & Figure;
    }
  }
  const { mark, remark } = settings.decimalMark ? { mark: settings.decimalMark } : decideMark(written(), placeOf);
  if (remark) findings.remarks.push(remark);

  function count(own: Spot): number | undefined {
    if (isBlank(own.value)) return;
    if (typeof own.value === 'object') throw new ReadError(`This figure is ${own.value.fault}.`, placeOf(own));
    const number = numberOf(own.value, mark, () => placeOf(own));
    if (Number.isInteger(number)) return number;
    throw new ReadError(`${quoted(textOf(own.value))} is not a whole number. Download the file again.`, placeOf(own));
  }

  function figure(rows: Row[], field: string): number | undefined {
    if (!columns.has(field) || !rows.length) return;
    const first = spot(rows[0], field);
    const value = count(first);
    const other = rows.find((row) => count(spot(row, field)) !== value);
    if (!other) return value;
    const cause = `${field} is ${quoted(text(other, field))} here, but should repeat ${cellName(first)}.`;
    throw new ReadError(`${cause} Download the export again.`, placeOf(spot(other, field)));
  }

  const by = (rows: Row[], ...fields: string[]): Row[][] =>
    groups(rows, (row) => fields.map((field) => text(row, field)).join('\n')).map(([, own]) => own);
  return { has: (field) => columns.has(field), spot, text, figure, by };
}
