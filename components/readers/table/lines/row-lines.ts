// The column that names the rows of a table with names along both edges, and the lines that those rows make.
import { LIMITS } from '../../../election/format/limits.ts';
import { folded } from '../../names.ts';
import { checkSize, quoted, ReadError } from '../../read-error.ts';
import { addsUp, namesDown, partSorter, repeatRemedies } from './add-up.ts';
import {
  chosenColumn,
  columnRemedy,
  districtColumn,
  figuresIn,
  finestColumn,
  holding,
  withRole,
} from './choose-column.ts';
import { counts } from './column-lines.ts';
import { repeats, type Column } from '../layout/columns.ts';
import { SINGLE_DISTRICT } from '../lists.ts';
import { rowLine, type Line } from '../roles.ts';
import { cellName, figureCount, isBlank, isNumber, placeOf, spotAt, textOf } from '../sheet.ts';
import type { Row, Spot } from '../sheet.ts';
import { statementsOf } from '../evidence/stated.ts';
import type { Table } from '../layout/table.ts';
import { roleOf } from '../vocabulary.ts';

export type Shape = 'districts' | 'parties';

/** Without one, the rows are the areas of a single district. */
export function nameColumn(table: Table): { column?: Column; says?: Shape } {
  const { settings, columns, body } = table;
  const parties = withRole(table, 'party').filter(({ content }) => content === 'words');
  const party = chosenColumn(table, 'partyColumn') ?? finestColumn(table, parties);
  const byParty = party && (settings.shape === 'parties' || (settings.partyColumn && !settings.districtColumn));
  const district = byParty ? undefined : districtColumn(table);
  // After a column of parties, figures under "Canton" are its votes rather than the numbers of districts.
  const before = party ?? (district?.role === 'region' && holding(table, 'words')[0]);
  const holdsVotes =
    before && district?.content === 'figures' && district.index > before.index && !settings.districtColumn;
  if (district && !holdsVotes) return { column: district, says: 'districts' };
  if (party) return { column: party, says: 'parties' };

  // Names such as "1st District" look like figures, but hold no number.
  const worded = columns.filter(
    ({ index, content }) => content !== 'nothing' && !body.some(({ cells }) => isNumber(cells[index])),
  );
  if (addsUp(settings) && worded.length > 1) {
    const remedies = [columnRemedy('districtColumn', worded)];
    throw new ReadError('No header says which column holds the districts.', { line: table.headerRow, remedies });
  }
  const column = finestColumn(table, worded);
  if (column || table.area) return { column, says: table.area && 'districts' };
  if (body.length > 2 && columns[0]?.header && counts(body.map(({ cells }) => cells[columns[0].index])))
    return { column: columns[0] };
  const codes = columns.filter((own) => figuresIn(table, own).every(Number.isInteger)).slice(0, 3);
  throw new ReadError('No column holds the names of districts or parties.', {
    line: table.headerRow,
    remedies: [columnRemedy('districtColumn', codes)],
  });
}

/** A line for each row, or for each name where rows are added up, with its rows. */
export function rowLines(table: Table, names: Column | undefined, labels: Column[]): Map<Line, Row[]> {
  const { body, settings, area } = table;
  const adds = addsUp(settings);
  const sort = partSorter(table, labels);
  const isPart = (row: Row): boolean => adds && !sort(row) && labels.some(({ index }) => !isBlank(row.cells[index]));
  const nameOf = names
    ? namesDown(body, names, isPart)
    : (row: Row): Spot => ({ ...spotAt(row, area!.index), value: SINGLE_DISTRICT });
  const statements = statementsOf(settings);
  const lines = new Map<Line, Row[]>();
  const byName = new Map<string, Line>();
  for (const row of body) {
    const [spot, kind] = [nameOf(row), sort(row)];
    if (kind === 'ignored') continue;
    const known = adds && !kind && byName.get(textOf(spot.value));
    if (known && known.role === 'name' && lines.get(known)!.push(row)) continue;
    // "Total" is often written in the first column, which may not be that of the names.
    const total =
      (kind || spot.value === '') && labels.find(({ index }) => roleOf(textOf(row.cells[index])) === 'total');
    const line = rowLine(total && spot.value === '' ? spotAt(row, total.index) : spot, lines.size);
    if (kind && line.role === 'name')
      Object.assign(line, { name: `Total ${line.name}`, role: 'total', evidence: 'name' });
    const earlier =
      line.role === 'name' || (adds && !['total', 'unnamed'].includes(line.role)) ? byName.get(line.name) : undefined;
    if (earlier && (adds || statements.get(folded(line.name))?.role === 'ignored')) lines.get(earlier)!.push(row);
    else if (earlier) {
      const cause = `${quoted(line.name)} is already in ${cellName(earlier.spot)}. Keep one row for each, or have them added up.`;
      const remedies = repeatRemedies(
        table,
        [lines.get(earlier)![0], row],
        [...labels, ...holding(table, 'figures').slice(0, 8)],
        (own) => textOf(nameOf(own).value),
      );
      // Two values that come again under each name may be ballots, or the only two parties.
      const recurring = labels.filter((column) => column.content === 'words' && repeats(body, column));
      if (recurring.length && names?.role === 'name' && !settings.districtColumn) recurring.push(names);
      if (!settings.partyColumn) remedies.push(columnRemedy('partyColumn', recurring));
      throw new ReadError(cause, { ...placeOf(spot), remedies });
    } else {
      byName.set(line.name, line);
      // Half of all lines may be totals and statistics.
      checkSize('districts', lines.set(line, [row]).size - LIMITS.districts, LIMITS.districts);
    }
  }
  return lines;
}

/** Rows with one figure each, below the only empty row, are likely to be facts about the election. */
export function afterwordOf({ body, headings }: Table): Row[] {
  const gaps = body.filter((row, at) => at > 0 && row.number > body[at - 1].number + 1 && !headings.has(row));
  const rows = gaps.length === 1 ? body.slice(body.indexOf(gaps[0])) : [];
  return figureCount(body[0]) > 1 && rows.every((row) => figureCount(row) === 1) ? rows : [];
}
