// The export of OneGov, the results service of several Swiss cantons: a row for each candidate in each municipality,
// in which the list's votes there, and its seats in the district, are repeated.
import type { District, Election } from '../../election/format/format.ts';
import { LIMITS } from '../../election/format/limits.ts';
import { sum } from '../../solver/share.ts';
import { checkSize, quoted, ReadError } from '../read-error.ts';
import type { Findings, ReadSettings } from '../reading.ts';
import { nameAt } from '../table/crosstab.ts';
import { figureReader } from '../table/figures.ts';
import { checkShortRows } from '../table/ragged-rows.ts';
import { cellName, placeOf, spotAt, textOf, type Row, type Spot } from '../table/sheet.ts';
import type { Table } from '../table/table.ts';

const NEEDED = ['election_title', 'election_mandates', 'entity_id', 'list_name', 'list_votes'];
const FIGURES = [
  'compound_mandates',
  'election_mandates',
  'entity_accounted_votes',
  'list_number_of_mandates',
  'list_votes',
];
const BLANK_LIST = '999';
const NO = /^(false|falsch|faux|falso|0|no|nein|non)$/i;

/** A field's column. Titles have one for each language, of which the first that is filled is taken. */
function columnsOf({ columns }: Table): Map<string, number> {
  const filledFirst = columns.toSorted((a, b) => Number(a.content === 'nothing') - Number(b.content === 'nothing'));
  const fieldOf = (header: string): string =>
    header
      .toLowerCase()
      .replace(/\W/g, '_')
      .replace(/_[a-z]{2}_ch$/, '');
  return new Map(filledFirst.toReversed().map(({ header, index }) => [fieldOf(header), index]));
}

export function isOneGovExport(table: Table): boolean {
  const columns = columnsOf(table);
  return NEEDED.filter((field) => columns.has(field)).length >= NEEDED.length - 1 && columns.has('list_votes');
}

function groupBy(rows: Row[], keyOf: (row: Row) => string): Row[][] {
  const groups = new Map<string, Row[]>();
  for (const row of rows) {
    const key = keyOf(row);
    if (!groups.get(key)?.push(row)) groups.set(key, [row]);
  }
  return [...groups.values()];
}

function isoDate(text: string): string | undefined {
  const [, day, month, year] = /^(\d\d)\.(\d\d)\.(\d{4})$/.exec(text) ?? [];
  return year ? `${year}-${month}-${day}` : /^\d{4}-\d\d-\d\d$/.test(text) ? text : undefined;
}

function fieldReader(table: Table, settings: ReadSettings, findings: Findings) {
  const columns = columnsOf(table);
  const absent = NEEDED.find((field) => !columns.has(field));
  if (absent) throw new ReadError(`This OneGov export lacks its column ${absent}.`, { line: table.headerRow });
  checkShortRows(table, Math.max(...NEEDED.map((field) => columns.get(field)!)), findings);

  const spot = (row: Row, field: string): Spot | undefined =>
    columns.has(field) ? spotAt(row, columns.get(field)!) : undefined;
  const text = (row: Row, field: string): string => (columns.has(field) ? nameAt(spot(row, field)!) : '');
  const spots = table.body.flatMap((row) => FIGURES.map((field) => spot(row, field)));
  const { count } = figureReader(spots, [], settings, findings);

  /** The figure that all these rows repeat. */
  function repeated(rows: Row[], field: string): number | undefined {
    const value = count(spot(rows[0], field));
    const other = rows.map((row) => spot(row, field)).find((own) => count(own) !== value);
    if (!other) return value;
    const cause = `${field} is ${quoted(textOf(other.value))} here, but should repeat ${cellName(spot(rows[0], field)!)}.`;
    throw new ReadError(`${cause} Download the export again.`, placeOf(other));
  }
  return { spot, text, repeated, by: (rows: Row[], field: string) => groupBy(rows, (row) => text(row, field)) };
}

type Fields = ReturnType<typeof fieldReader>;

/** Titles can be long, as in "Kantonsratswahl 2022: Baar", so a place that tells all elections apart is preferred. */
function districtNames(elections: Row[][], { text, by }: Fields): string[] {
  const namesIn = (field: string): string[] =>
    elections.map((rows) => (by(rows, field).length === 1 ? text(rows[0], field) : ''));
  const isTelling = (names: string[]): boolean => names.every(Boolean) && new Set(names).size === names.length;
  return ['entity_district', 'entity_name'].map(namesIn).find(isTelling) ?? namesIn('election_title');
}

function districtOf(rows: Row[], name: string, { spot, text, repeated, by }: Fields, findings: Findings): District {
  const entities = by(rows, 'entity_id');
  const counted = entities.filter(([row]) => !NO.test(text(row, 'entity_counted')));
  const [votes, won] = [new Map<string, number>(), new Map<string, number>()];
  const listed = rows.filter((row) => text(row, 'list_id') !== BLANK_LIST);
  for (const list of groupBy(listed, (row) => `${text(row, 'list_id')} ${text(row, 'list_name')}`)) {
    const party = text(list[0], 'list_name');
    if (!party) throw new ReadError('This list has no name.', placeOf(spot(list[0], 'list_name')!));
    if (votes.has(party))
      findings.warnings.push(`Two lists in ${quoted(name)} are called ${quoted(party)}, and were added up.`);
    const local = by(list, 'entity_id').filter(([row]) => !NO.test(text(row, 'entity_counted')));
    const figures = local.map((own) => {
      const figure = repeated(own, 'list_votes');
      if (figure !== undefined) return figure;
      throw new ReadError(
        'This municipality is counted, but the list has no votes.',
        placeOf(spot(own[0], 'list_votes')!),
      );
    });
    votes.set(party, (votes.get(party) ?? 0) + sum(figures));
    const mandates = repeated(list, 'list_number_of_mandates');
    if (mandates) won.set(party, (won.get(party) ?? 0) + mandates);
  }
  const seats = repeated(rows, 'election_mandates');
  const complete = counted.length === entities.length;
  if (complete && won.size && sum([...won.values()]) !== seats) {
    findings.warnings.push(`${quoted(name)} has ${seats} seats, but its lists won ${sum([...won.values()])}.`);
  }
  return {
    name,
    seats,
    votes: Object.fromEntries(votes),
    ...(won.size > 0 && { actualSeats: Object.fromEntries(won) }),
    ...(!complete && { counted: Math.floor((1000 * counted.length) / entities.length) / 10 }),
  };
}

/** The export has two sums of its own, which show whether it is whole. */
function checkComplete(elections: Row[][], { spot, text, repeated, by }: Fields, findings: Findings): void {
  const incomplete = (cause: string, place: Spot): ReadError =>
    new ReadError(`${cause} The export may be cut off or filtered.`, {
      ...placeOf(place),
      remedies: [{ option: 'totals', choices: ['ignore'] }],
    });
  const house = repeated(elections.flat(), 'compound_mandates');
  const seats = sum(elections.map((rows) => repeated(rows, 'election_mandates') ?? 0));
  if (house && house !== seats) {
    throw incomplete(
      `The house has ${house} seats, but the districts here have ${seats}.`,
      spot(elections[0][0], 'compound_mandates')!,
    );
  }

  const entities = elections.flatMap((rows) => by(rows, 'entity_id')).filter(([row]) => text(row, 'list_name'));
  const off = entities.flatMap((rows) => {
    const stated = NO.test(text(rows[0], 'entity_counted')) ? undefined : repeated(rows, 'entity_accounted_votes');
    const lists = groupBy(rows, (row) => `${text(row, 'list_id')} ${text(row, 'list_name')}`);
    const found = sum(lists.map((own) => repeated(own, 'list_votes') ?? 0));
    if (stated === undefined || stated === found) return [];
    const cause = `${quoted(text(rows[0], 'entity_name'))} has ${stated} valid votes, but its lists here have ${found}.`;
    return { rows, error: incomplete(cause, spot(rows[0], 'entity_accounted_votes')!) };
  });
  if (off.length === 1 && off[0].rows === entities.at(-1)) throw off[0].error;
  if (off.length)
    findings.warnings.push(off[0].error.reason + (off.length > 1 ? ` (And ${off.length - 1} more.)` : ''));
}

export function readOneGov(table: Table, settings: ReadSettings, findings: Findings): Election {
  const fields = fieldReader(table, settings, findings);
  const { text, by } = fields;
  const untitled = table.body.find((row) => !text(row, 'election_title'));
  if (untitled) throw new ReadError('This row names no election.', placeOf(fields.spot(untitled, 'election_title')!));
  const elections = by(table.body, 'election_title');
  checkSize('districts', elections.length, LIMITS.districts);
  if (settings.totals !== 'ignore') checkComplete(elections, fields, findings);

  const districts = districtNames(elections, fields).flatMap((name, at) => {
    if (text(elections[at][0], 'election_type') !== 'majorz') return districtOf(elections[at], name, fields, findings);
    findings.warnings.push(`${quoted(name)} elects by majority, so it and its seats were left out.`);
    return [];
  });
  if (table.body.some((row) => text(row, 'list_connection'))) {
    findings.warnings.push('The export has list connections. They play no part here: each list stands alone.');
  }
  findings.remarks.push('a OneGov export, weighted by voters; it does not state a threshold or a winner’s guarantee');
  const [first] = table.body;
  const date = isoDate(text(first, 'compound_date') || text(first, 'election_date'));
  const title = text(first, 'compound_title');
  return { ...(title && { title }), ...(date && { date }), rules: { weighting: 'voters' }, districts };
}
