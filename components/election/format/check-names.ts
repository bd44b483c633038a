// These checks run on input of any shape, so that their findings are listed together with the shape's.
import { pathTo, shown } from './check-shape.ts';
import { isRecord } from './format.ts';
import { checkLimit, LIMITS } from './limits.ts';
import { nearest, suggester } from './nearest.ts';
import type { Problem } from '../problem.ts';

/** Normalising is slow, and changes nothing in Latin-1. */
export const normalName = (name: string): string => (/[\u0100-\uffff]/.test(name) ? name.normalize() : name).trim();

export const recordOf = (value: unknown): Record<string, unknown> => (isRecord(value) ? value : {});
export const recordsOf = (value: unknown): Record<string, unknown>[] =>
  Array.isArray(value) ? [...value].map(recordOf) : [];

/** A map by party as a row indexed like `Names.parties`, with gaps. */
export type Row = (number | null | undefined)[];

const SEAT_MAPS = ['actualSeats', 'directSeats', 'minSeats', 'maxSeats'] as const;
const PREVIOUS_MAPS = ['previousVotes', 'previousSeats'] as const;
type MapField = 'votes' | (typeof SEAT_MAPS)[number] | (typeof PREVIOUS_MAPS)[number];

export interface Names {
  districts: string[];
  /** In order of appearance: those of `parties[]` first, and those that only previous figures have last. */
  parties: string[];
  /** How many of `parties` are of this election. */
  standing: number;
  /** By district. */
  rows: Record<MapField, (Row | undefined)[]>;
  /** By district and area. */
  areaRows: Record<'votes' | 'previousVotes', (Row | undefined)[][]>;
  /** By district and list: the index of its party. */
  listParties: (number | undefined)[][];
}

/** `suggest` is a `suggester()` where there may be very many such names. */
export function unknownName(name: string, known: string[], path: string, suggest = nearest): Problem {
  const meant = suggest(name, known);
  return meant
    ? { key: 'unknownName', path, params: { name, nearest: meant } }
    : { key: 'unknownNameAmong', path, params: { name, names: known } };
}

/** The names in a list of objects. Those that are repeated are added to `problems`. */
function uniqueNames(list: unknown, path: string, problems: Problem[]): string[] {
  const seen = new Set<string>();
  recordsOf(list).forEach((entry, index) => {
    const name = typeof entry.name === 'string' && normalName(entry.name);
    if (!name) return;
    if (seen.has(name)) problems.push({ key: 'duplicate', path: `${path}[${index}].name`, params: { name } });
    seen.add(name);
  });
  return [...seen];
}

/** Collects the names, and adds those that are empty, repeated or unknown to `errors` or `warnings`. */
export function checkNames(input: Record<string, unknown>, errors: Problem[], warnings: Problem[]): Names {
  const districts = uniqueNames(input.districts, 'districts', errors);
  const parties = uniqueNames(input.parties, 'parties', errors);
  const indexes = new Map(parties.map((name, index) => [name, index]));
  const suggest = suggester();
  let standing = 0;

  const newSpelling = (spelling: string, field: MapField, path: string): number => {
    const name = normalName(spelling);
    if (!name) errors.push({ key: 'name', path, found: shown(spelling) });
    if (!indexes.has(name)) {
      // Real seats may have gone to a party whose votes are not given, but a misspelt bound must not pass.
      if (field === 'actualSeats' || field === 'directSeats')
        warnings.push(unknownName(name, [...parties], path, suggest));
      if (field === 'minSeats' || field === 'maxSeats') errors.push(unknownName(name, [...parties], path, suggest));
      indexes.set(name, parties.push(name) - 1);
      // Former parties have a limit of their own.
      checkLimit('parties', parties.length - standing, LIMITS.parties);
    }
    return indexes.set(spelling, indexes.get(name)!).get(name)!;
  };

  const rowOf = (map: unknown, field: MapField, district: number, area?: number): Row | undefined => {
    if (!isRecord(map)) return;
    const row: Row = Array(parties.length);
    const path = (spelling: string): string =>
      pathTo(`districts[${district}]${area === undefined ? '' : `.areas[${area}]`}.${field}`, spelling);
    for (const spelling of Object.keys(map)) {
      const index = indexes.get(spelling) ?? newSpelling(spelling, field, path(spelling));
      if (index in row) errors.push({ key: 'duplicate', path: path(spelling), params: { name: parties[index] } });
      row[index] = map[spelling] as number | null;
    }
    return row;
  };

  const records = recordsOf(input.districts);
  const ofDistricts = (field: MapField) => records.map((district, at) => rowOf(district[field], field, at));
  const ofAreas = (field: MapField) =>
    records.map(({ areas }, at) => recordsOf(areas).map((area, index) => rowOf(area[field], field, at, index)));

  // The order matters: votes introduce a party, seats refer to one, and what previous figures add is a former one.
  const votes = ofDistricts('votes');
  const areaVotes = ofAreas('votes');
  const listParties = records.map(({ lists }, at) =>
    recordsOf(lists).map(({ party }, index) =>
      typeof party === 'string' && party.trim()
        ? (indexes.get(party) ?? newSpelling(party, 'votes', `districts[${at}].lists[${index}].party`))
        : undefined,
    ),
  );
  const [actualSeats, directSeats, minSeats, maxSeats] = SEAT_MAPS.map(ofDistricts);
  standing = parties.length;
  const [previousVotes, previousSeats] = PREVIOUS_MAPS.map(ofDistricts);
  const areaRows = { votes: areaVotes, previousVotes: ofAreas('previousVotes') };

  records.forEach(({ areas }, at) => areas && uniqueNames(areas, `districts[${at}].areas`, warnings));
  const rows = { votes, actualSeats, directSeats, minSeats, maxSeats, previousVotes, previousSeats };
  return { districts, parties, standing, rows, areaRows, listParties };
}
