import type { Election } from '../../election/format/format.ts';
import { LIMITS } from '../../election/format/limits.ts';
import { quoted, ReadError, type Remedy } from '../read-error.ts';
import { noFindings, type Draft, type Findings, type ReadSettings, type TableLayout } from '../reading.ts';
import type { DistrictSeats } from '../seats-file.ts';
import { chooseSheet, onSheet, type FoundSheet } from './choose-sheet.ts';
import { columnRemedy } from './choose-column.ts';
import { withSeatsFromNames } from './crosstab.ts';
import { splitText } from './delimited.ts';
import { districtsOf } from './districts.ts';
import { hasRowPerList, listsOf } from './lists.ts';
import { matrixOf, type Matrix } from './matrix.ts';
import { asMinistry, isMinistryLayout, SPANISH_LAW } from './ministry.ts';
import { misspeltLists } from './misspelt-lists.ts';
import { columnLetter, isBlank, isFigure, textOf, type Sheet } from './sheet.ts';
import { tableOf, type Table } from './table.ts';
import { roleOf } from './vocabulary.ts';

/** Where the districts' seats can come from if the table has none. */
export interface OutsideSeats {
  seats?: DistrictSeats;
  houseSize?: number;
}

/** Enough rows to hold more districts than the limit allows, and to show the shape of a table that holds fewer. */
const TRIAL_ROWS = 5 * LIMITS.districts;

function electionOf(
  table: Table,
  settings: ReadSettings,
  outside: OutsideSeats,
  findings: Findings,
): [Election, TableLayout['kind']] {
  const known = outside.seats && new Set(outside.seats.keys());
  const matrix: Matrix | undefined = hasRowPerList(table, settings)
    ? undefined
    : matrixOf(table, settings, findings, known);
  const ministry = matrix && isMinistryLayout(table);
  const crosstab = ministry ? asMinistry(matrix) : withSeatsFromNames(matrix ?? listsOf(table, settings, findings));
  const districts = districtsOf(crosstab, table.body, settings, findings);
  if (!matrix) findings.warnings.push(...misspeltLists(districts));

  const seatsGiven = outside.seats ?? outside.houseSize ?? settings.seats;
  if (seatsGiven === undefined && districts.every(({ seats }) => seats === undefined)) {
    const figures = table.columns.filter(({ content }) => content === 'figures');
    const remedies: Remedy[] = [districts.length === 1 ? { option: 'seats' } : { option: 'seatsFile' }];
    if (matrix?.shape === 'parties')
      remedies.push({ option: 'seatsColumn' }, { option: 'shape', choices: ['districts'] });
    else if (figures.length > 1)
      remedies.push({ ...columnRemedy('seatsColumn', figures), ...(figures.length > 3 && { choices: undefined }) });
    const place = matrix?.shape === 'parties' ? 'row' : 'column';
    throw new ReadError(`The table does not give the districts’ seats. Add a ${place} called Seats.`, {
      line: table.headerRow,
      remedies,
    });
  }
  const title = table.title ?? matrix?.title;
  const election = { ...(title && { title }), ...(ministry && { compare: { ...SPANISH_LAW } }), districts };
  return [election, ministry ? 'ministry' : (matrix?.shape ?? 'lists')];
}

function readSheet({ grid, header }: FoundSheet, settings: ReadSettings, outside: OutsideSeats): Draft {
  const findings = noFindings();
  const table = tableOf(grid, header, settings, findings);
  const [election, kind] = electionOf(table, settings, outside, findings);
  if (grid.hidden?.length) {
    findings.warnings.push(
      `The sheet hides ${grid.hidden.slice(0, 5).join(', ')}. Hidden cells are read like any other.`,
    );
  }
  const last = grid.rows.at(-1)!.cells.at(-1);
  if (grid.endsAbruptly && !isBlank(last))
    findings.remarks.push(`ends without a line break, at ${quoted(textOf(last))}`);
  const columns = table.columns.map(({ index, header }) => ({ letter: columnLetter(index), header }));
  return { election, ...findings, layout: { kind, headerRow: table.headerRow, columns } };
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
