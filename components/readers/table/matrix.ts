// The two shapes with names along both edges: a row per district, and a row per party.
import { folded } from '../names.ts';
import { checkSize, quoted, ReadError } from '../read-error.ts';
import type { Findings, ReadSettings } from '../reading.ts';
import { LIMITS } from '../../election/format/limits.ts';
import { chosenColumn, columnRemedy, districtColumn, finestColumn, withRole } from './choose-column.ts';
import { columnLines, isStacked } from './column-lines.ts';
import { rowLine, type Crosstab, type Line } from './crosstab.ts';
import { checkShortRows } from './ragged-rows.ts';
import { checkSecondNames } from './second-header.ts';
import {
  columnLetter,
  figureCount,
  isFigure,
  isNumber,
  isPercent,
  placeOf,
  spotAt,
  textOf,
  type Row,
} from './sheet.ts';
import { labelOf, type Column, type Table } from './table.ts';
import { mentionsSeats, roleOf } from './vocabulary.ts';

export interface Matrix extends Crosstab {
  shape: 'districts' | 'parties';
  /** The corner cell, where it is no header. */
  title?: string;
}

const MOST_GUESSED_SEATS = 999;

function nameColumn(table: Table, settings: ReadSettings): { column: Column; says?: Matrix['shape'] } {
  const parties = withRole(table, 'party').filter(({ content }) => content === 'words');
  const party = chosenColumn(table, settings, 'partyColumn') ?? finestColumn(table, parties);
  const byParty = party && (settings.shape === 'parties' || (settings.partyColumn && !settings.districtColumn));
  const district = byParty ? undefined : districtColumn(table, settings);
  // After a column of parties, figures under "Canton" are its votes rather than the numbers of districts.
  const before = party ?? (district?.role === 'region' && table.columns.find(({ content }) => content === 'words'));
  const holdsVotes =
    before && district?.content === 'figures' && district.index > before.index && !settings.districtColumn;
  if (district && !holdsVotes) return { column: district, says: 'districts' };
  if (party) return { column: party, says: 'parties' };

  // Names such as "1st District" look like figures, but hold no number.
  const hasNoNumber = ({ index, content }: Column): boolean =>
    content !== 'nothing' && !table.body.some(({ cells }) => isNumber(cells[index]));
  const column = finestColumn(table, table.columns.filter(hasNoNumber));
  if (column) return { column };
  throw new ReadError('No column holds the names of districts or parties.', {
    line: table.headerRow,
    remedies: [columnRemedy('districtColumn', table.columns), columnRemedy('partyColumn', table.columns)],
  });
}

/** Small whole numbers under the one header that speaks of seats, or straight after the names under no header. */
function likelySeats({ body }: Table, names: Column, columns: Line[]): Line | undefined {
  const [first, ...rest] = columns;
  const isHeaded = ({ role, name }: Line): boolean => role !== 'unnamed' && !isNumber(name);
  const isBare = rest.length > 0 && first.index === names.index + 1 && !isHeaded(first) && rest.every(isHeaded);
  const [likely, rival] = isBare
    ? [first]
    : columns.filter(({ role, name }) => (role === 'name' || role === 'doubtful') && mentionsSeats(name));
  const isSmall = (text: string): boolean => /^\d+$/.test(text) && Number(text) <= MOST_GUESSED_SEATS;
  return likely && !rival && body.every(({ cells }) => isSmall(textOf(cells[likely.index]))) ? likely : undefined;
}

/** Rows with one figure each, below the only empty row, are likely to be facts about the election. */
function afterwordOf({ body, headings }: Table): Row[] {
  const gaps = body.filter((row, at) => at > 0 && row.number > body[at - 1].number + 1 && !headings.has(row));
  const rows = gaps.length === 1 ? body.slice(body.indexOf(gaps[0])) : [];
  return figureCount(body[0]) > 1 && rows.every((row) => figureCount(row) === 1) ? rows : [];
}

function markSeats(fields: Line[], chosen: string, line: number): void {
  const named =
    fields.find(({ name }) => folded(name) === folded(chosen)) ??
    fields.find(({ spot }) => spot.row === line && columnLetter(spot.column) === chosen.toUpperCase());
  if (!named) {
    const remedies = [{ option: 'seatsColumn' as const, choices: fields.map(({ name }) => name) }];
    throw new ReadError(`There are no figures under the name ${quoted(chosen)}.`, { line, remedies });
  }
  for (const field of fields) if (field.role === 'seats') field.role = 'statistic';
  named.role = 'seats';
}

/** `knownDistricts` are the folded names in a second file of seats. */
export function matrixOf(
  table: Table,
  settings: ReadSettings,
  findings: Findings,
  knownDistricts?: Set<string>,
): Matrix {
  const { body, headerRow } = table;
  // Half of all lines may be totals and statistics, and each district may have three columns.
  checkSize('districts', body.length > 2 * LIMITS.districts ? body.length : 0, LIMITS.districts);
  const { column: names, says } = nameColumn(table, settings);
  const others = table.columns.filter((column) => column !== names);
  // Before the first votes, the parties' columns are all empty.
  const hasVotes = others.some(({ content, role }) => content === 'figures' && role === 'name');
  const mayBeEmpty = ['seats', 'votes', 'counted', ...(hasVotes || isStacked(others) ? [] : ['name'])];
  const isData = ({ content, role }: Column): boolean =>
    content === 'figures' || (content === 'nothing' ? mayBeEmpty.includes(role) : role === 'counted');
  findings.ignored.push(...others.filter((column) => !isData(column)).map(labelOf));

  const columns = columnLines(others.filter(isData), body);
  const labels = others.filter(({ content }) => content === 'words');
  const rows = body.map((row, index) => {
    // "Total" is often written in the first column, which may not be that of the names.
    const total = labels.find((column) => roleOf(textOf(row.cells[column.index])) === 'total');
    return rowLine(spotAt(row, (row.cells[names.index] ?? '') === '' && total ? total.index : names.index), index);
  });

  const afterword = new Set(afterwordOf(table));
  for (const line of rows) {
    const row = body[line.index];
    if (line.role === 'name' && afterword.has(row)) line.role = 'doubtful';
    if (line.role === 'unnamed' && row.cells.filter(isFigure).every(isPercent)) line.role = 'percent';
  }

  const isSeats = ({ role, name }: Line): boolean =>
    settings.seatsColumn === undefined ? role === 'seats' : folded(name) === folded(settings.seatsColumn);
  const areKnown = (lines: Line[]): boolean => lines.some(({ name }) => knownDistricts?.has(folded(name)));
  const [seatsColumn, seatsRow] = [columns.some(isSeats), rows.some(isSeats)];
  const hasSeats = seatsColumn || seatsRow || settings.seatsColumn || columns.some(({ won }) => won !== undefined);
  const guessed = hasSeats ? undefined : likelySeats(table, names, columns);
  const shape =
    (settings.shape as Matrix['shape'] | undefined) ??
    (areKnown(rows) !== areKnown(columns) ? (areKnown(rows) ? 'districts' : 'parties') : undefined) ??
    (seatsRow && !seatsColumn ? 'parties' : says) ??
    (!seatsRow && (seatsColumn || guessed || settings.seatsColumn) ? 'districts' : undefined);
  if (!shape) {
    throw new ReadError('No header says whether the rows are districts or parties, or where the seats are.', {
      ...placeOf(names.spot),
      remedies: [{ option: 'seatsColumn' }, { option: 'shape', choices: ['districts', 'parties'] }],
    });
  }

  const byRow = shape === 'districts';
  checkSecondNames(body, names, others, byRow ? ['district', 'region'] : ['party']);
  const [districts, fields] = byRow ? [rows, columns] : [columns, rows];
  for (const line of districts) if (line.role !== 'total' && areKnown([line])) line.role = 'name';
  if (settings.seatsColumn !== undefined) markSeats(fields, settings.seatsColumn, headerRow);
  if (guessed && byRow && !knownDistricts && !settings.keep?.includes(guessed.name)) {
    guessed.role = 'seats';
    findings.remarks.push(`seats from column ${columnLetter(guessed.index)}`);
  }
  const used = columns.filter(({ role }) => role === 'name' || role === 'seats');
  checkShortRows(
    { ...table, body: body.filter((_, at) => rows[at].role === 'name') },
    used.at(-1)?.index ?? 0,
    findings,
  );

  const spot = (row: Line, column?: number) => (column === undefined ? undefined : spotAt(body[row.index], column));
  return {
    shape,
    wordsAt: byRow ? [names, ...labels].map(({ index }) => index) : [],
    title: !says && /\p{L}.* .*\d{4}|\d{4}.* .*\p{L}/u.test(names.header.slice(0, 200)) ? names.header : undefined,
    districts,
    fields,
    at: (district, field) => (byRow ? spot(district, field.index) : spot(field, district.index)),
    wonAt: columns.some(({ won }) => won !== undefined)
      ? (district, field) => (byRow ? spot(district, field.won) : spot(field, district.won))
      : undefined,
  };
}
