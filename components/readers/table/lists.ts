// The shape with a row per list: district, party, votes.
import { LIMITS } from '../../election/format/limits.ts';
import { checkSize, quoted, ReadError, type Remedy } from '../read-error.ts';
import type { Findings, ReadSettings } from '../reading.ts';
import { chosenColumn, columnRemedy, districtColumn, finestColumn, onlyColumn, withRole } from './choose-column.ts';
import { nameAt, rowLine, type Crosstab, type Line } from './crosstab.ts';
import { seatColumns } from './list-seats.ts';
import { checkShortRows } from './ragged-rows.ts';
import { cellName, isBlank, isNumber, isPercent, placeOf, spotAt, textOf, type Row, type Spot } from './sheet.ts';
import { labelOf, type Column, type Table } from './table.ts';
import { roleOf } from './vocabulary.ts';

/** What an election of one district is called where the file has no name for it. */
export const SINGLE_DISTRICT = 'All';

const figureColumns = (table: Table): Column[] => table.columns.filter(({ content }) => content === 'figures');

/** Whether at least a third of the column's names stand in it again, as no slip makes them. */
function repeats({ body }: Table, { index }: Column): boolean {
  const names = body.map(({ cells }) => textOf(cells[index])).filter(Boolean);
  return 3 * new Set(names).size <= 2 * names.length;
}

export function hasRowPerList(table: Table, settings: ReadSettings): boolean {
  if (settings.shape) return settings.shape === 'lists';
  if (settings.votesColumn !== undefined) return true;
  const words = table.columns.filter(({ content }) => content === 'words');
  const hasParties = settings.partyColumn !== undefined || words.some(({ role }) => role === 'party');
  const votes = withRole(table, 'votes');
  const unknown = figureColumns(table).filter(({ role }) => role === 'name');
  if (votes.length > 1 && votes.some(({ above }) => above.length)) return false;
  if (!unknown.length) return hasParties || votes.length === 1;
  // "Party" beside many columns of votes is the winner, and "Votes" beside them their total.
  if (hasParties && votes.length === 1 && (unknown.length === 1 || settings.seats !== undefined)) return true;
  const district = districtColumn(table, settings);
  if (district?.content === 'figures' && words.some(({ index }) => index < district.index)) return false;
  if (district && hasParties && unknown.length === 1) return true;
  if (district) return (hasParties || votes.length === 1) && repeats(table, district);
  return (
    words.length > 1 && words.filter((column) => repeats(table, column)).length > Number(!hasParties || !votes.length)
  );
}

function columnsOf(table: Table, settings: ReadSettings, findings: Findings) {
  const missing = (what: string, remedy: Remedy): never => {
    throw new ReadError(`No header says which column holds the ${what}.`, {
      line: table.headerRow,
      remedies: [remedy],
    });
  };
  const headed = districtColumn(table, settings);
  const worded = table.columns.filter((column) => column.content === 'words' && column !== headed);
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
    onlyColumn([...unknown, ...withRole(table, 'total'), ...withRole(table, 'valid')], 'votes', 'votesColumn') ??
    missing(
      'votes',
      columnRemedy(
        'votesColumn',
        figureColumns(table).filter(({ role }) => role !== 'seats'),
      ),
    );
  const unheaded = figureColumns(table).find(({ header, index }) => !header && index > votes.index);
  if (unheaded) {
    throw new ReadError('This column has figures but no header. A number with a comma in it needs quotes.', {
      ...placeOf(unheaded.spot),
      remedies: [{ option: 'ignore', choices: [labelOf(unheaded)] }],
    });
  }
  const spare = worded.filter((column) => column !== party);
  return { district: headed ?? unheadedDistricts(table, party, spare, findings), party, votes, spare };
}

/** Without a header for districts, a column of words may hold them, or each party's full name or alliance. */
function unheadedDistricts(table: Table, party: Column, spare: Column[], findings: Findings): Column | undefined {
  const grouping = spare.filter((column) => {
    const names = table.body.map(({ cells }) => textOf(cells[column.index])).filter(Boolean);
    return column.role === 'name' && new Set(names).size > 1 && new Set(names).size < names.length;
  });
  if (grouping.length === 1 && repeats(table, party) && withRole(table, 'seats').length) {
    findings.remarks.push(`districts from ${quoted(labelOf(grouping[0]))}`);
    return grouping[0];
  }
  if (!grouping.some(({ index }) => index < party.index)) return;
  throw new ReadError(`${quoted(labelOf(grouping[0]))} may hold the districts, or something else.`, {
    ...placeOf(grouping[0].spot),
    remedies: [columnRemedy('districtColumn', grouping), { option: 'ignore', choices: grouping.map(labelOf) }],
  });
}

/** The district of each row. Where a district is written only once, as in merged cells, it holds for the rows below. */
function districtSpots(table: Table, district: Column | undefined, party: Column): Spot[] {
  const { body, headings } = table;
  if (!district && headings.has(body[0]) && repeats(table, party)) return body.map((row) => headings.get(row)!);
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

/** The one value that a district's rows give in a column. */
function districtValue(rows: Row[], column: Column, remedies: Remedy[]): Spot {
  const [first, ...rest] = rows.map((row) => spotAt(row, column.index)).filter(({ value }) => !isBlank(value));
  if (!first) return spotAt(rows[0], column.index);
  const figureOf = ({ value }: Spot): string =>
    textOf(value)
      .normalize('NFKC')
      .replace(/[.,]0{1,2}$/, '');
  const other = rest.find((spot) => figureOf(spot) !== figureOf(first));
  // A cell that holds no figure is refused for that, where it is read.
  const unreadable = other && [first, other].find(({ value }) => !isNumber(value) && !isPercent(value));
  if (!other || unreadable) return unreadable ?? first;
  const [found, earlier] = [other, first].map(({ value }) => quoted(textOf(value)));
  const cause = `${quoted(column.header)} is ${found} here, but ${earlier} for the same district in ${cellName(first)}.`;
  throw new ReadError(`${cause} Make them agree, unless they are each list’s own.`, { ...placeOf(other), remedies });
}

export function listsOf(table: Table, settings: ReadSettings, findings: Findings): Crosstab {
  const { district, party, votes, spare } = columnsOf(table, settings, findings);
  checkShortRows(table, Math.max(...[district, party, votes].map((column) => column?.index ?? 0)), findings);

  const lines = { districts: new Map<string, Line>(), parties: new Map<string, Line>() };
  const lineOf = (kind: keyof typeof lines, spot: Spot): Line => {
    const name = nameAt(spot);
    if (!lines[kind].has(name)) lines[kind].set(name, rowLine(spot, lines[kind].size));
    checkSize(kind, lines[kind].size - LIMITS[kind], LIMITS[kind]);
    return lines[kind].get(name)!;
  };
  /** For each district, its rows by the index of their party. */
  const lists: Map<number, Row>[] = [];
  districtSpots(table, district, party).forEach((spot, at) => {
    const row = table.body[at];
    const [own, list] = [lineOf('districts', spot), lineOf('parties', spotAt(row, party.index))];
    const earlier = (lists[own.index] ??= new Map()).get(list.index);
    if (earlier) {
      const cause = `${quoted(list.name)} is already in row ${earlier.number} for this district. Keep one row for each list, with all its votes.`;
      const remedies = district || !spare.length ? [] : [columnRemedy('districtColumn', spare)];
      throw new ReadError(cause, { ...placeOf(spotAt(row, party.index)), remedies });
    }
    lists[own.index].set(list.index, row);
  });

  const rowsOf = (own: Line): Row[] => [...lists[own.index].values()];
  const parties = [...lines.parties.values()];
  const partyRows = lists.map((own) =>
    [...own].filter(([list]) => parties[list].role === 'name').map(([, row]) => row),
  );
  const { seats, won } = seatColumns(table, partyRows, votes, settings, findings);
  const perDistrict = table.columns.filter(
    (column) => column === seats || (column !== votes && ['population', 'counted', 'others'].includes(column.role)),
  );
  const figureLines = perDistrict.map((column): Line => {
    const { role, spot, index } = column;
    return { name: labelOf(column), role: column === seats ? 'seats' : role, spot, index };
  });
  const used = [district, party, votes, won, ...perDistrict];
  findings.ignored.push(...table.columns.filter((column) => !used.includes(column)).map(labelOf));

  const isHeading = new Set(district ? [] : lines.districts.keys());
  findings.ignored = findings.ignored.filter((name) => !isHeading.has(name));

  const ownColumn = (field: Line): Column | undefined => perDistrict.find(({ spot }) => spot === field.spot);
  const listSpot = (own: Line, list: Line, column: Column): Spot | undefined => {
    const row = lists[own.index].get(list.index);
    return row && spotAt(row, column.index);
  };
  return {
    districts: [...lines.districts.values()],
    fields: [...figureLines, ...parties],
    at(own, field) {
      const column = ownColumn(field);
      if (!column) return listSpot(own, field, votes);
      // Below a column that repeats each district's figure, a sum means nothing.
      if (own.role === 'total') return;
      const remedy =
        column === seats
          ? columnRemedy('actualSeatsColumn', [column])
          : { option: 'ignore' as const, choices: [field.name] };
      return districtValue(rowsOf(own), column, [remedy]);
    },
    wonAt: won && ((own, field) => (ownColumn(field) ? undefined : listSpot(own, field, won))),
  };
}
