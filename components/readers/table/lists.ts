// The shape with a row per list: district, party, votes. Rows may also be a list's candidates, or its votes in one area.
import { group } from 'd3-array';
import { LIMITS } from '../../election/format/limits.ts';
import { checkSize, quoted, ReadError } from '../read-error.ts';
import { addsUp, checkLevels, namesDown, partSorter, repeatRemedies } from './lines/add-up.ts';
import { columnRemedy } from './lines/choose-column.ts';
import { columnLine } from './lines/column-lines.ts';
import { labelOf, repeats, type Column } from './layout/columns.ts';
import { listColumns, type ListColumns } from './lines/list-columns.ts';
import { seatColumns } from './lines/list-seats.ts';
import { checkShortRows } from './layout/ragged-rows.ts';
import { having, rowLine, type Crosstab, type Line } from './roles.ts';
import { isBlank, placeOf, roughly, spotAt, textOf, type Row, type Spot } from './sheet.ts';
import { state } from './evidence/stated.ts';
import type { Table } from './layout/table.ts';
import { roleOf, roleOfName } from './vocabulary.ts';

/** What an election of one district is called where the file has no name for it. */
export const SINGLE_DISTRICT = 'All';

const ROWS_SAMPLED = 200;
const PER_DISTRICT: Line['role'][] = ['population', 'counted', 'others'];

const textIn = ({ cells }: Row, column?: Column): string => (column ? textOf(cells[column.index]) : '');

/** For each district its rows, and those of each party. */
interface Grouped {
  districts: Map<string, Line>;
  parties: Map<string, Line>;
  rows: Map<Line, { all: Row[]; byParty: Map<Line, Row[]> }>;
}

function groupRows(table: Table, columns: ListColumns, labels: Column[], districtOf: (row: Row) => Spot): Grouped {
  const { districtNames, partyNames, listNames, candidateNames, votes } = columns;
  const grouped: Grouped = { districts: new Map(), parties: new Map(), rows: new Map() };
  const lineOf = (kind: 'districts' | 'parties', spot: Spot): Line => {
    const [lines, name] = [grouped[kind], textOf(spot.value)];
    if (lines.has(name) && typeof spot.value !== 'object') return lines.get(name)!;
    checkSize(kind, lines.set(name, rowLine(spot, lines.size)).size - LIMITS[kind], LIMITS[kind]);
    return lines.get(name)!;
  };
  const [sort, adds] = [partSorter(table, labels), addsUp(table.settings)];
  for (const row of table.body) {
    const [kind, spot] = [sort(row), districtOf(row)];
    if (kind === 'ignored') continue;
    const district = lineOf('districts', kind ? { ...spot, value: `Total ${textOf(spot.value)}`.trim() } : spot);
    if (!grouped.rows.has(district)) grouped.rows.set(district, { all: [], byParty: new Map() });
    const { all, byParty } = grouped.rows.get(district)!;
    all.push(row);
    if (adds && isBlank(row.cells[partyNames.index]) && isBlank(row.cells[votes.index])) continue;
    const isLoose = !textIn(row, partyNames) && textIn(row, listNames) && roleOf(textIn(row, listNames)) !== 'total';
    const party = lineOf('parties', { ...spotAt(row, partyNames.index), ...(isLoose && { value: 'Other lists' }) });
    const own = byParty.get(party) ?? byParty.set(party, []).get(party)!;
    const earlier =
      !adds &&
      !(row.moved && district.role === 'total') &&
      own.find((other) => [listNames, candidateNames].every((column) => textIn(row, column) === textIn(other, column)));
    if (earlier) {
      const cause = `${quoted(party.name)} is already in row ${earlier.number} for this district. Keep one row for each list, or have them added up.`;
      const remedies = repeatRemedies(table, [earlier, row], labels, (other) => textOf(districtOf(other).value));
      const differing = labels.filter(
        (column) => textIn(row, column) !== textIn(earlier, column) && repeats(table.body, column),
      );
      const isGuessed = !districtNames || table.marks.get(districtNames.index)!.evidence === 'content';
      if (isGuessed) remedies.unshift(columnRemedy('districtColumn', differing));
      throw new ReadError(cause, { ...placeOf(spotAt(row, partyNames.index)), remedies });
    }
    own.push(row);
  }
  return grouped;
}

/** An area that is written only beside its first list, as in merged cells, holds for the lists below. */
function fillAreas(table: Table, { index }: Column): void {
  const { body, headings } = table;
  const names = body.map(({ cells }) => textOf(cells[index]));
  if (
    !names[0] ||
    names.some((name, at) => name && name === names[at - 1]) ||
    3 * names.filter(Boolean).length > 2 * names.length
  )
    return;
  table.body = body.map((row, at) => {
    const filled = { ...row, cells: Object.assign([...row.cells], { [index]: (names[at] ||= names[at - 1]) }) };
    if (headings.has(row)) headings.set(filled, headings.get(row)!);
    return table.wonRows.has(row) ? row : filled;
  });
}

export function listsOf(table: Table): Crosstab {
  if (table.area) fillAreas(table, table.area);
  const { body, headings, settings, findings, area } = table;
  const columns = listColumns(table);
  const { districtNames, partyNames, votes, listNames, alliances, subAlliances, candidateNames, spare } = columns;
  checkShortRows(table, Math.max(...[districtNames, partyNames, votes].map((column) => column?.index ?? 0)), findings);
  const isLabel = (column: Column): boolean =>
    column.content === 'words' || ['statistic', 'code', 'region', 'district', 'name', 'votes'].includes(column.role);
  const labels = [...spare.filter((column) => isLabel(column) && column.role !== 'counted'), ...(area ? [area] : [])];

  const sort = partSorter(table, labels);
  const isList = (row: Row): boolean =>
    !isBlank(row.cells[partyNames.index]) && roleOf(textIn(row, partyNames)) !== 'total' && !sort(row);
  const lists = body.filter((row) => isList(row) && roleOf(textIn(row, districtNames)) !== 'total');
  const first = [...new Set(lists.slice(0, 50).map((row) => textIn(row, partyNames)))]
    .filter((name) => roleOfName(name) === 'name')
    .slice(0, 3);
  const votesOf = (row: Row): number[] =>
    first.map((name) => (textIn(row, partyNames) === name ? roughly(row.cells[votes.index]) : 0));
  checkLevels(table, lists, labels, (row) => textIn(row, districtNames), votesOf);

  const hasHeadings = !districtNames && headings.has(body[0]) && repeats(body, partyNames);
  const districtOf = districtNames
    ? namesDown(body, districtNames, (row) => isList(row) || (!!textIn(row, area) && !sort(row)))
    : (row: Row): Spot =>
        hasHeadings ? headings.get(row)! : { ...spotAt(row, partyNames.index), value: SINGLE_DISTRICT };
  const { districts, parties, rows } = groupRows(table, columns, labels, districtOf);
  const named = having([...parties.values()], 'name');
  const partyRows = [...rows.values()].map(({ byParty }) =>
    named.flatMap((party) => byParty.get(party)?.slice(0, ROWS_SAMPLED) ?? []),
  );
  const { seats, won } = seatColumns(table, partyRows, columns, labels);
  const spareLines = table.columns
    .filter((column) => column === seats || !table.marks.has(column.index))
    .map((column) => columnLine(column, column === seats ? 'seats' : column.role));
  state(spareLines, { role: settings.role }, findings);
  const perDistrict = spareLines.filter(({ index, role }) => index === seats?.index || PER_DISTRICT.includes(role));
  findings.ignored.push(...spareLines.filter((line) => !perDistrict.includes(line)).map(({ name }) => name));
  if (hasHeadings) findings.ignored = findings.ignored.filter((name) => !districts.has(name));

  const hasLists = listNames ?? alliances ?? candidateNames;
  const listKey = (row: Row): string =>
    listNames
      ? textIn(row, listNames)
      : candidateNames
        ? ''
        : `${textIn(row, alliances)}\n${textIn(row, subAlliances)}`;
  const rowsAt = (district: Line, party: Line): Row[] => rows.get(district)!.byParty.get(party) ?? [];
  const listRows = (district: Line, party: Line): Row[][] =>
    hasLists ? [...group(rowsAt(district, party), listKey).values()] : [rowsAt(district, party)];

  /** Where each candidate's rows repeat the list's votes, those of one candidate give them. */
  const byCandidate = (own: Row[]): Row[][] => [
    ...group(
      own.filter(({ cells }) => !isBlank(cells[votes.index])),
      (row) => textIn(row, candidateNames),
    ).values(),
  ];
  const dissenter = (people: Row[][]): Row[] | undefined =>
    people.find(
      (own) => String(own.map((row) => textIn(row, votes))) !== String(people[0].map((row) => textIn(row, votes))),
    );
  const slates = candidateNames
    ? [...rows].flatMap(([district, { byParty }]) =>
        [...byParty.keys()].flatMap((party) => listRows(district, party).map(byCandidate)),
      )
    : [];
  const slip = slates.map(dissenter).find(Boolean);
  if (slip && columns.candidateVotes) {
    throw new ReadError(
      `${quoted(labelOf(votes))} should be the same for all candidates of a list, but differs here.`,
      placeOf(spotAt(slip[0], votes.index)),
    );
  }
  if (slip) findings.remarks.push('a list’s votes are the sum of its candidates’');
  const votesRows = (district: Line, party: Line): Row[] =>
    candidateNames && !slip
      ? listRows(district, party).flatMap((own) => byCandidate(own)[0] ?? [])
      : rowsAt(district, party);

  /** A figure of the district's own is repeated for each list, so one row for each area or part is enough to add it up. */
  function ownSpots(district: Line, { index, role }: Line): Spot[] {
    const { all, byParty } = rows.get(district)!;
    // Below a column that repeats each district's figure, a sum means nothing.
    const given = district.role === 'total' ? [] : all.filter(({ cells }) => !isBlank(cells[index]));
    if (given.every(({ cells }) => cells[index] === given[0].cells[index]) && (role !== 'counted' || !area)) {
      return (given.length || district.role === 'total' ? given : all).slice(0, 1).map((row) => spotAt(row, index));
    }
    const fullest = [...byParty.values()].reduce((a, b) => (b.length > a.length ? b : a), []);
    const ofAreas = area && [...group(given, (row) => textIn(row, area)).values()].map(([row]) => row);
    return (ofAreas ?? (settings.sum && given.length > fullest.length ? fullest : given)).map((row) =>
      spotAt(row, index),
    );
  }
  const wonCell = (row: Row): Spot | [] =>
    won ? spotAt(row, won.index) : table.wonRows.has(row) ? spotAt(table.wonRows.get(row)!, votes.index) : [];
  return {
    shape: 'lists',
    districts: [...districts.values()],
    fields: [...perDistrict, ...parties.values()],
    spots: (district, field) =>
      field.isColumn ? ownSpots(district, field) : votesRows(district, field).map((row) => spotAt(row, votes.index)),
    wonSpots:
      won || table.wonRows.size
        ? (district, field) => listRows(district, field).map((own) => own.flatMap(wonCell))
        : undefined,
    rowsOf: (district) => rows.get(district)!.all,
    lineOf: (row) => {
      const district = districts.get(textOf(districtOf(row).value));
      return district?.role === 'name' ? parties.get(textIn(row, partyNames)) : district;
    },
    lists: hasLists && {
      party: partyNames.index,
      name: listNames?.index,
      alliance: alliances?.index,
      subAlliance: subAlliances?.index,
      candidate: candidateNames?.index,
      candidateVotes: (slip ? votes : columns.candidateVotes)?.index,
      rowsOf: listRows,
    },
  };
}
