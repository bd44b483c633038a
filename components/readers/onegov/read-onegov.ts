// The export of OneGov, the results service of several Swiss cantons: a row for each candidate in each municipality,
// in which the list's votes there, and its seats in the district, are repeated.
import { sum } from 'd3-array';
import { datesMeant } from '../../election/format/written-dates.ts';
import type { District } from '../../election/format/district.ts';
import { LIMITS } from '../../election/format/limits.ts';
import { fieldsOf, findTable, layoutOf, type Fields, type FieldTable } from '../official/named-fields.ts';
import {
  ALL_BUT_FINAL,
  GUESSED_SHARE,
  unreportedDistrict,
  waitingDistricts,
  withGuessedShares,
} from '../official/unreported.ts';
import type { OpenFile } from '../open-file.ts';
import { checkSize, quoted, ReadError } from '../read-error.ts';
import { noFindings, type Draft, type ReadSettings } from '../reading.ts';
import type { OutsideSeats } from '../table/read-table.ts';
import { placeOf, type Row } from '../table/sheet.ts';
import { districtOf, seatsWon } from './district-of.ts';
import { checkValidVotes, isMajorz, notWhole, progressOf, type Progress } from './progress.ts';

const NEEDED = ['election_title', 'election_mandates', 'entity_id', 'list_name', 'list_votes'];
const FIGURES = [
  'compound_mandates',
  'election_mandates',
  'entity_accounted_votes',
  'list_number_of_mandates',
  'list_votes',
  'candidate_votes',
];

const hasAll = (fields: string[], ...wanted: string[]): boolean => wanted.every((field) => fields.includes(field));
const isPartyResults = (fields: string[]): boolean =>
  hasAll(fields, 'year', 'name', 'total_votes', 'mandates') && fields.some((own) => /^(color$|panachage_)/.test(own));
const isByMajority = (fields: string[]): boolean =>
  hasAll(fields, 'election_title', 'entity_id', 'candidate_votes') && !fields.includes('list_name');
const isResults = (fields: string[]): boolean =>
  fields.includes('list_votes') && NEEDED.filter((field) => fields.includes(field)).length >= NEEDED.length - 1;

const tableIn = (file: OpenFile, settings: ReadSettings): FieldTable | undefined =>
  findTable(file, settings, /election.(title|mandates)|panachage_votes|total_votes\W+color/i, (fields) =>
    [isResults, isPartyResults, isByMajority].some((fits) => fits(fields)),
  );

export const isOneGov = (file: OpenFile, settings: ReadSettings): boolean =>
  !settings.shape && tableIn(file, settings) !== undefined;

function checkKind({ columns, header }: FieldTable): void {
  const fields = [...columns.keys()];
  const absent = NEEDED.find((field) => !columns.has(field));
  if (!absent) return;
  const cause = isPartyResults(fields)
    ? 'These are OneGov’s party results, which have no districts. Download the election’s own data (data-csv or data-json).'
    : isByMajority(fields)
      ? 'This OneGov export is of an election by majority, which has no lists. Download that of the parliament.'
      : `This OneGov export lacks its column ${absent}. Download it again.`;
  throw new ReadError(cause, { line: header.number });
}

/** A spreadsheet may have rewritten the export's ISO date. In Switzerland, one with dots begins with the day. */
function dayOf(text: string, warnings: string[]): string | undefined {
  const [day, other] = /^\d{4}-\d\d-\d\d$/.test(text) ? [text] : datesMeant(text);
  if (day && (!other || text.includes('.'))) return day;
  if (text)
    warnings.push(`The date ${quoted(text)} was left out, because its day is not clear. Write it as 2022-05-15.`);
}

/**
 * Titles can be long, as in "Kantonsratswahl 2022: Baar", so a place that tells all elections apart is preferred. But
 * the only municipality in the export may just be the first to report, so something else must vouch for it.
 */
function districtNames(elections: Row[][], { text, by }: Fields, isOver: boolean): string[] {
  const placesIn = (field: string, domains: string[], isSure: boolean): string[] =>
    elections.map((rows) => {
      const [place, title, domain] = [field, 'election_title', 'election_domain'].map((own) => text(rows[0], own));
      const endsTitle = title.endsWith(place) && /(^|[\d:,–-] )$/.test(title.slice(0, -place.length));
      const isVouched = isSure || domains.includes(domain) || (isOver ? title.includes(place) : endsTitle);
      return isVouched && by(rows, field).length === 1 ? place : '';
    });
  const isTelling = (names: string[]): boolean => names.every(Boolean) && new Set(names).size === names.length;
  const places = [
    placesIn('entity_district', ['district', 'region'], isOver),
    placesIn('entity_name', ['municipality'], false),
  ];
  return places.find(isTelling) ?? elections.map(([row]) => text(row, 'election_title'));
}

/** The districts that the export leaves out: by name from a file of seats, or else as one. */
function absentDistricts(
  { isOver, missingSeats }: Progress,
  named: District[],
  settings: ReadSettings,
  misfit: (seats: number) => ReadError,
): District[] {
  const namedSeats = sum(named, ({ seats }) => seats);
  if (missingSeats > 0 && namedSeats === missingSeats) return named;
  if (missingSeats > 0 && !isOver && !named.length) return [unreportedDistrict(missingSeats)];
  if (missingSeats && settings.totals !== 'ignore') throw misfit(namedSeats);
  return isOver ? [] : named;
}

export function readOneGov(file: OpenFile, settings: ReadSettings, outside: OutsideSeats): Draft {
  const table = tableIn(file, settings)!;
  checkKind(table);
  const findings = noFindings();
  const { warnings, remarks } = findings;
  const fields = fieldsOf(table, FIGURES, settings, findings);
  const { text, by, spot, figure } = fields;
  const [first] = table.body;
  if (!first && !outside.seats) {
    const cause = 'This OneGov export is still empty: no municipality has reported, so it names no district.';
    throw new ReadError(cause, { remedies: [{ option: 'seatsFile' }], isNotStarted: true });
  }
  const untitled = table.body.find((row) => !text(row, 'election_title'));
  if (untitled) throw new ReadError('This row names no election.', placeOf(spot(untitled, 'election_title')));
  const elections = by(table.body, 'election_title');
  checkSize('districts', elections.length, LIMITS.districts);

  const progress = progressOf(elections, fields, warnings);
  const names = districtNames(elections, fields, progress.isOver);
  const named = waitingDistricts(
    outside.seats,
    names.map((name) => ({ name })),
  );
  const absent = absentDistricts(progress, named, settings, (seats) => {
    const house = figure([first], 'compound_mandates')!;
    const others = seats ? `, and the others in the file of seats ${seats}` : '';
    const cause = `The house has ${house} seats, but the districts here have ${house - progress.missingSeats}${others}.`;
    const remedies = outside.seats || progress.missingSeats < 0 ? [] : [{ option: 'seatsFile' as const }];
    return notWhole(cause, spot(first, 'compound_mandates'), ...remedies);
  });
  if (settings.totals !== 'ignore') checkValidVotes(elections, fields, warnings);

  const isOver = progress.isOver && !absent.length;
  const open = new Set<District>();
  const reported = elections.flatMap((rows, at): District[] => {
    if (isMajorz(rows, fields)) {
      warnings.push(`${quoted(names[at])} elects by majority, so it and its seats were left out.`);
      return [];
    }
    const { name, seats, votes, ...parts } = districtOf(rows, names[at], fields, warnings);
    // Seats given out during the count are not the result.
    const actualSeats = isOver ? seatsWon(rows, fields) : {};
    const won = sum(Object.values(actualSeats));
    if (won && won !== seats) warnings.push(`${quoted(name)} has ${seats} seats, but its lists won ${won}.`);
    const district: District = { name, seats, votes, ...(won > 0 && { actualSeats }), ...parts };
    if (!progress.isOpen(rows)) return [district];
    if (text(rows[0], 'election_domain') === 'municipality') district.counted = ALL_BUT_FINAL;
    else open.add(district);
    return [district];
  });

  remarks.push('a OneGov export, weighted by voters; it does not state a threshold or a winner’s guarantee');
  if (absent.length) remarks.push(`${sum(absent, ({ seats }) => seats)} seats are in districts that have not reported`);
  if (open.size > 0) remarks.push('taken during the count, so the share counted is a guess');
  const date = first && dayOf(text(first, 'compound_date') || text(first, 'election_date'), warnings);
  const title = first && text(first, 'compound_title');
  const election = {
    ...(title && { title }),
    ...(date && { date }),
    ...(open.size > 0 && { notes: GUESSED_SHARE }),
    rules: { weighting: 'voters' as const },
    districts: withGuessedShares([...reported, ...absent], open),
  };
  return { election, ...findings, layout: layoutOf(table, 'onegov', file) };
}
