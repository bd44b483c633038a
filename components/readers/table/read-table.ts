import { LIMITS } from '../../election/format/limits.ts';
import { folded } from '../names.ts';
import { quoted, ReadError, type Remedy } from '../read-error.ts';
import { noFindings, noteUse, type Draft, type ReadSettings } from '../reading.ts';
import type { DistrictSeats } from '../seats-file.ts';
import { checkParts } from './lines/add-up.ts';
import { areSmallCounts, columnRemedy, figuresIn, holding } from './lines/choose-column.ts';
import { chooseSheet, onSheet, type FoundSheet } from './layout/choose-sheet.ts';
import { valuesIn } from './layout/columns.ts';
import { splitText } from './delimited.ts';
import { districtsOf } from './election/districts.ts';
import { excerptOf, type Progress } from './excerpt.ts';
import { chooseInColumns } from './layout/figures-in-columns.ts';
import { chooseInRows } from './layout/figures-in-rows.ts';
import { hasRowPerList } from './lines/list-columns.ts';
import { listsOf } from './lists.ts';
import { matrixOf, type Matrix } from './matrix.ts';
import { asMinistry, isMinistryLayout, SPANISH_LAW } from './lines/ministry.ts';
import { checkSharedSeats } from './evidence/double-counts.ts';
import { misspeltLists } from './evidence/misspelt-lists.ts';
import { checkRoles, maybeSeats, proposeRoles } from './evidence/propose-roles.ts';
import { having, namesOf, type Crosstab, type Line } from './roles.ts';
import { columnLetter, isBlank, isFigure, isPercent, textOf, type Sheet } from './sheet.ts';
import { tableOf, type Table } from './layout/table.ts';
import { readValues } from './election/values.ts';
import { roleOf, seatsInName } from './vocabulary.ts';

/** Where the districts' seats can come from if the table has none. */
export interface OutsideSeats {
  seats?: DistrictSeats;
  houseSize?: number;
}

/** Enough rows to hold more districts than the limit allows, and to show the shape of a table that holds fewer. */
const TRIAL_ROWS = 5 * LIMITS.districts;

/** Where every district is named like "Baar (15 Sitze)" and nothing else gives the seats, the names do. */
function takeSeatsFromNames(crosstab: Crosstab): void {
  const { districts, fields, spots } = crosstab;
  const parts = new Map(having(districts, 'name').map((line) => [line, seatsInName(line.name)]));
  if (!parts.size || [...parts.values()].includes(undefined) || having(fields, 'seats').length) return;
  const seats: Line = {
    name: 'seats',
    role: 'seats',
    evidence: 'name',
    spot: { value: '', row: 0, column: 0 },
    index: -1,
    isColumn: true,
  };
  for (const [line, part] of parts) line.name = part!.name;
  fields.unshift(seats);
  crosstab.spots = (district, field) =>
    field === seats ? [{ ...district.spot, value: parts.get(district)?.seats ?? '' }] : spots(district, field);
}

function checkNamed({ districts, fields }: Crosstab, { body, headerRow }: Table): void {
  for (const [kind, lines] of [
    ['district', districts],
    ['party', fields],
  ] as const) {
    if (having(lines, 'name').length) continue;
    const choices = namesOf(having(lines, 'total', 'valid', 'others', 'void', 'population'));
    const hint = body.some(({ cells }) => cells.some(isPercent)) ? ' Percentages cannot stand in for them.' : '';
    const remedies: Remedy[] = [{ option: 'keep', choices }];
    throw new ReadError(`The table names no ${kind} with votes.${hint}`, {
      line: body[0]?.number ?? headerRow,
      remedies,
      isDeadEnd: true,
    });
  }
}

function lackOfSeats(crosstab: Crosstab, table: Table): ReadError {
  const { shape, districts, fields, rowsOf } = crosstab;
  const free = holding(table, 'figures').filter(
    ({ index, role }) => shape === 'lists' && role === 'name' && !table.marks.has(index),
  );
  const small = free.filter((column) => areSmallCounts(figuresIn(table, column)));
  const varying = small.filter((column) => districts.some((own) => valuesIn(rowsOf(own), column, 2).length > 1));
  const steady = small.filter((column) => !varying.includes(column));
  const lines = shape === 'lists' ? [] : maybeSeats(crosstab, having(fields, 'name'));
  const remedies: Remedy[] = [
    { option: 'seatsColumn', choices: [...namesOf(lines), ...columnRemedy('seatsColumn', steady).choices!] },
    columnRemedy('actualSeatsColumn', varying),
    { option: having(districts, 'name').length === 1 ? 'seats' : 'seatsFile' },
  ];
  const cause = `The table does not give the districts’ seats. Add a ${shape === 'parties' ? 'row' : 'column'} called Seats.`;
  return new ReadError(cause, { line: table.headerRow, remedies });
}

/** The whole way: the table's rows and columns, their roles, and the election that these give. */
function draftOf(progress: Progress, header: number, settings: ReadSettings, outside: OutsideSeats): Draft {
  const { grid } = progress;
  const findings = noFindings();
  const table = (progress.table = tableOf(grid, header, settings, findings));
  table.known = outside.seats?.names;
  table.hasOutsideSeats = (outside.seats ?? outside.houseSize ?? settings.seats) !== undefined;
  if (
    outside.seats?.isColumnStated &&
    !table.columns.some(({ header }) => folded(header) === folded(settings.seatsColumn!))
  ) {
    table.settings = { ...table.settings, seatsColumn: undefined };
    noteUse(findings, 'seatsColumn');
  }
  const columns = table.columns.map(({ index, header }) => ({ letter: columnLetter(index), header }));
  const isOfficial = isMinistryLayout(table);
  chooseInColumns(table);
  chooseInRows(table);
  const crosstab: Matrix = (progress.crosstab = hasRowPerList(table) ? listsOf(table) : matrixOf(table));
  if (isOfficial && crosstab.shape !== 'lists') asMinistry(crosstab);
  else takeSeatsFromNames(crosstab);
  checkSharedSeats(crosstab, table);
  proposeRoles(crosstab, table);
  const values = readValues(crosstab, table);
  checkNamed(crosstab, table);
  checkParts(crosstab, table);
  checkRoles(crosstab, values.valueAt, table);

  const districts = districtsOf(crosstab, values, table);
  if (!table.hasOutsideSeats && districts.every(({ seats }) => seats === undefined)) throw lackOfSeats(crosstab, table);
  if (crosstab.shape === 'lists') findings.warnings.push(...misspeltLists(districts));
  if (grid.hidden?.length)
    findings.warnings.push(
      `The sheet hides ${grid.hidden.slice(0, 5).join(', ')}. Hidden cells are read like any other.`,
    );
  const last = grid.rows.at(-1)!.cells.at(-1);
  if (grid.endsAbruptly && !isBlank(last))
    findings.remarks.push(`ends without a line break, at ${quoted(textOf(last))}`);
  const title = table.title ?? crosstab.title;
  return {
    election: { ...(title && { title }), ...(crosstab.official && { compare: { ...SPANISH_LAW } }), districts },
    ...findings,
    layout: { kind: crosstab.official ? 'ministry' : crosstab.shape, headerRow: table.headerRow, columns },
    excerpt: excerptOf(progress),
  };
}

function readSheet({ grid, header }: FoundSheet, settings: ReadSettings, outside: OutsideSeats): Draft {
  const progress: Progress = { grid };
  try {
    return draftOf(progress, header, settings, outside);
  } catch (error) {
    throw error instanceof ReadError ? error.showing(excerptOf(progress, error.line)) : error;
  }
}

/** A sheet of districts and their seats has one figure in a row; one with votes has more, or says "votes". */
function holdsVotes({ grid: { rows }, header }: FoundSheet): boolean {
  const headers = rows[header].cells.map((cell) => roleOf(textOf(cell)));
  const figuresUnder = (column: number): boolean =>
    rows.slice(header + 1, header + 20).some(({ cells }) => isFigure(cells[column]));
  return headers.some((role, column) => (role === 'name' || role === 'votes') && figuresUnder(column));
}

/** The election in a workbook, or in a text table as its only sheet. */
export function readSheets(sheets: Sheet[], settings: ReadSettings, outside: OutsideSeats): Draft {
  const found = chooseSheet(sheets, settings, holdsVotes);
  const draft = onSheet(sheets, found.grid.sheet, () => readSheet(found, settings, outside));
  const { sheet } = found.grid;
  if (sheet === undefined) return draft;
  if (sheets.length > 1) draft.remarks.unshift(`sheet ${quoted(sheet)}`);
  return { ...draft, layout: { ...draft.layout!, sheet, sheets: sheets.map(({ name }) => name!) } };
}

/** The election in a text table. The start of a long one is tried first, so that one past the limits fails quickly. */
export function readText(text: string, isFile: boolean, settings: ReadSettings, outside: OutsideSeats): Draft {
  const read = (part: string): Draft => readSheets([splitText(part, settings.delimiter, isFile)], settings, outside);
  const start = text.split('\n', TRIAL_ROWS).join('\n');
  try {
    if (5 * start.length < text.length) read(start);
  } catch (error) {
    // Any other fault may be due to the cut.
    if (!(error instanceof ReadError) || error.code === 'too-large') throw error;
  }
  return read(text);
}
