// The shape with a row per list: district, party, votes.
import { LIMITS } from '../../election/limits.ts';
import { checkSize, quoted, ReadError, type Remedy } from '../read-error.ts';
import type { Findings, ReadSettings } from '../reading.ts';
import { chosenColumn, columnRemedy, districtColumn, finestColumn, onlyColumn, withRole } from './choose-column.ts';
import { checkShortRows, nameAt, rowLine, type Crosstab, type Line } from './crosstab.ts';
import { cellName, isBlank, placeOf, spotAt, textOf, type Row, type Spot } from './sheet.ts';
import { labelOf, type Column, type Table } from './table.ts';
import { roleOf } from './vocabulary.ts';

/** What an election of one district is called where the file has no name for it. */
export const SINGLE_DISTRICT = 'All';

const figureColumns = (table: Table): Column[] => table.columns.filter(({ content }) => content === 'figures');

export function hasRowPerList(table: Table, settings: ReadSettings): boolean {
  if (settings.shape) return settings.shape === 'lists';
  if (settings.votesColumn !== undefined) return true;
  const worded = withRole(table, 'party').some(({ content }) => content === 'words');
  const votes = withRole(table, 'votes');
  const unknown = figureColumns(table).filter(({ role }) => role === 'name');
  const district = settings.districtColumn ?? withRole(table, 'district')[0] ?? withRole(table, 'region')[0];
  // "Party" beside many columns of votes is the winner, and "Votes" beside them their total.
  if (votes.length === 1 && unknown.length < 2) return worded || !unknown.length;
  if (!worded && settings.partyColumn === undefined) return false;
  if (!district || votes.some(({ above }) => above.length && votes.length > 1)) return false;
  const { index } = districtColumn(table, settings)!;
  const names = table.body.map(({ cells }) => textOf(cells[index]));
  return unknown.length === 1 || new Set(names).size < names.length;
}

function columnsOf(table: Table, settings: ReadSettings) {
  const missing = (what: string, remedy: Remedy): never => {
    throw new ReadError(`No header says which column holds the ${what}.`, {
      line: table.headerRow,
      remedies: [remedy],
    });
  };
  const district = districtColumn(table, settings);
  const worded = table.columns.filter((column) => column.content === 'words' && column !== district);
  const unknown = figureColumns(table).filter(({ role }) => role === 'name');
  const party =
    chosenColumn(table, settings, 'partyColumn') ??
    onlyColumn(
      worded.filter(({ role }) => role === 'party'),
      'parties',
      'partyColumn',
    ) ??
    finestColumn(table, withRole(table, 'party')) ??
    (worded.length === 1 ? worded[0] : missing('parties', columnRemedy('partyColumn', worded)));
  const votes =
    chosenColumn(table, settings, 'votesColumn') ??
    onlyColumn(withRole(table, 'votes'), 'votes', 'votesColumn') ??
    onlyColumn(unknown, 'votes', 'votesColumn') ??
    missing('votes', columnRemedy('votesColumn', figureColumns(table)));
  const won =
    chosenColumn(table, settings, 'actualSeatsColumn') ??
    withRole(table, 'won').find(({ content }) => content === 'figures');
  const seats =
    chosenColumn(table, settings, 'seatsColumn') ??
    onlyColumn(
      withRole(table, 'seats').filter((column) => column !== won),
      'district seats',
      'seatsColumn',
    );
  const unheaded = figureColumns(table).find(({ header, index }) => !header && index > votes.index);
  if (unheaded) {
    throw new ReadError('This column has figures but no header. A number with a comma in it needs quotes.', {
      ...placeOf(unheaded.spot),
      remedies: [{ option: 'ignore', choices: [labelOf(unheaded)] }],
    });
  }
  return { district, party, votes, seats, won, spare: worded.filter((column) => column !== party) };
}

/** The district of each row. Where a district is written only once, as in merged cells, it holds for the rows below. */
function districtSpots({ body }: Table, district: Column | undefined, party: Column): Spot[] {
  if (!district) return body.map((row) => ({ ...spotAt(row, party.index), value: SINGLE_DISTRICT }));
  const spots = body.map((row) => spotAt(row, district.index));
  const isList = (row: Row): boolean =>
    !isBlank(row.cells[party.index]) && roleOf(textOf(row.cells[party.index])) !== 'total';
  const gap = spots.find((spot, at) => !nameAt(spot) && isList(body[at]));
  if (!gap) return spots;
  const written = spots.map(nameAt).filter((name) => name && roleOf(name) !== 'total');
  if (gap === spots[0] || new Set(written).size < written.length) {
    throw new ReadError('This list has no district. Write its name.', placeOf(gap));
  }
  let last = spots[0];
  return spots.map((spot) => (nameAt(spot) ? (last = spot) : last));
}

/** Whether a column headed "Seats" gives each list's seats: it differs within most districts, as no typing slip does. */
function holdsSeatsWon(districts: Row[][], { index }: Column): boolean {
  const values = districts.map((rows) => rows.map(({ cells }) => textOf(cells[index])).filter(Boolean));
  const varying = values.filter((own) => new Set(own).size > 1);
  const several = values.filter((own) => own.length > 1);
  return 2 * varying.length > several.length && varying.some((own) => own.includes('0') || new Set(own).size > 2);
}

/** The one value that a district's rows give in a column. */
function districtValue(rows: Row[], column: Column, remedies: Remedy[]): Spot {
  const [first, ...rest] = rows.map((row) => spotAt(row, column.index)).filter(({ value }) => !isBlank(value));
  const other = rest.find(({ value }) => textOf(value) !== textOf(first.value));
  if (!other) return first ?? spotAt(rows[0], column.index);
  const [found, earlier] = [other, first].map(({ value }) => quoted(textOf(value)));
  const cause = `${quoted(column.header)} is ${found} here, but ${earlier} for the same district in ${cellName(first)}.`;
  throw new ReadError(`${cause} Make them agree, unless they are each list’s own.`, { ...placeOf(other), remedies });
}

export function listsOf(table: Table, settings: ReadSettings, findings: Findings): Crosstab {
  const { district, party, votes, spare, ...found } = columnsOf(table, settings);
  let { seats, won } = found;
  checkShortRows(table, Math.max(...[district, party, votes].map((column) => column?.index ?? 0)), findings);

  const lines = { districts: new Map<string, Line>(), parties: new Map<string, Line>() };
  const lineOf = (kind: keyof typeof lines, spot: Spot): Line => {
    const name = nameAt(spot);
    if (!lines[kind].has(name)) lines[kind].set(name, rowLine(spot, lines[kind].size));
    checkSize(kind, lines[kind].size - LIMITS[kind], LIMITS[kind]);
    return lines[kind].get(name)!;
  };
  const lists: Map<Line, Row>[] = [];
  districtSpots(table, district, party).forEach((spot, at) => {
    const row = table.body[at];
    const [own, list] = [lineOf('districts', spot), lineOf('parties', spotAt(row, party.index))];
    const earlier = (lists[own.index] ??= new Map()).get(list);
    if (earlier) {
      const cause = `${quoted(list.name)} is already in row ${earlier.number} for this district. Keep one row for each list.`;
      const remedies = district || !spare.length ? [] : [columnRemedy('districtColumn', spare)];
      throw new ReadError(cause, { ...placeOf(spotAt(row, party.index)), remedies });
    }
    lists[own.index].set(list, row);
  });

  const rowsOf = (own: Line): Row[] => [...lists[own.index].values()];
  const partyRows = lists.map((own) => [...own].filter(([{ role }]) => role === 'name').map(([, row]) => row));
  if (seats && !won && settings.seatsColumn === undefined && holdsSeatsWon(partyRows, seats)) {
    findings.remarks.push(`${quoted(seats.header)} are the seats that each list won`);
    [seats, won] = [undefined, seats];
  }
  const perDistrict = [seats ?? [], withRole(table, 'population'), withRole(table, 'counted')].flat();
  const figureLines = perDistrict.map((column): Line => {
    const { role, spot, index } = column;
    return { name: labelOf(column), role: column === seats ? 'seats' : role, spot, index };
  });
  const used = [district, party, votes, won, ...perDistrict];
  findings.ignored.push(...table.columns.filter((column) => !used.includes(column)).map(labelOf));

  const listSpot = (own: Line, list: Line, column: Column): Spot | undefined => {
    const row = lists[own.index].get(list);
    return row && spotAt(row, column.index);
  };
  return {
    districts: [...lines.districts.values()],
    fields: [...figureLines, ...lines.parties.values()],
    at(own, field) {
      const column = perDistrict.find(({ spot }) => spot === field.spot);
      if (!column) return listSpot(own, field, votes);
      const remedy =
        column === seats
          ? columnRemedy('actualSeatsColumn', [column])
          : { option: 'ignore' as const, choices: [field.name] };
      return districtValue(rowsOf(own), column, [remedy]);
    },
    wonAt: won && ((own, field) => listSpot(own, field, won)),
  };
}
