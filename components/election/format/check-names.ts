// These checks run on input of any shape, so that their findings are listed together with the shape's.
import { pathTo, shown } from './check-shape.ts';
import { isRecord } from './format.ts';
import { checkLimit, LIMITS } from './limits.ts';
import { nearest } from './nearest.ts';
import type { Problem } from '../problem.ts';

/** Normalising is slow, and changes nothing in Latin-1. */
export const normalName = (name: string): string => (/[\u0100-\uffff]/.test(name) ? name.normalize() : name).trim();

export const recordOf = (value: unknown): Record<string, unknown> => (isRecord(value) ? value : {});
export const recordsOf = (value: unknown): Record<string, unknown>[] =>
  Array.isArray(value) ? [...value].map(recordOf) : [];

export interface Names {
  districts: string[];
  /** In order of appearance, those of `parties[]` first. */
  parties: string[];
  /** Each district's maps by party, as rows indexed like `parties`, with gaps. */
  rows: Record<'votes' | 'actualSeats' | 'minSeats' | 'maxSeats', (number | null | undefined)[][]>;
}

export const unknownName = (name: string, known: string[], path: string): Problem => ({
  key: 'unknownName',
  path,
  params: { name, nearest: nearest(name, known) },
});

/** Collects the names, and adds those that are empty, repeated or unknown to `errors` or `warnings`. */
export function checkNames(input: Record<string, unknown>, errors: Problem[], warnings: Problem[]): Names {
  const uniqueNames = (field: 'districts' | 'parties'): string[] => {
    const seen = new Set<string>();
    recordsOf(input[field]).forEach((entry, index) => {
      const name = typeof entry.name === 'string' && normalName(entry.name);
      if (!name) return;
      if (seen.has(name)) errors.push({ key: 'duplicate', path: `${field}[${index}].name`, params: { name } });
      seen.add(name);
    });
    return [...seen];
  };
  const districts = uniqueNames('districts');
  const parties = uniqueNames('parties');
  const indexes = new Map(parties.map((name, index) => [name, index]));

  const newSpelling = (spelling: string, field: string, path: string): number => {
    const name = normalName(spelling);
    if (!name) errors.push({ key: 'name', path, found: shown(spelling) });
    if (!indexes.has(name)) {
      // Real seats may have gone to a party whose votes are not given, but a misspelt bound must not pass.
      if (field !== 'votes') (field === 'actualSeats' ? warnings : errors).push(unknownName(name, parties, path));
      indexes.set(name, parties.push(name) - 1);
      checkLimit('parties', parties.length, LIMITS.parties);
    }
    return indexes.set(spelling, indexes.get(name)!).get(name)!;
  };

  const records = recordsOf(input.districts);
  const rows: Names['rows'] = { votes: [], actualSeats: [], minSeats: [], maxSeats: [] };
  for (const [field, ofField] of Object.entries(rows)) {
    records.forEach((district, at) => {
      const map = district[field];
      if (!isRecord(map)) return;
      const row = (ofField[at] = Array(parties.length));
      const path = (spelling: string): string => pathTo(`districts[${at}].${field}`, spelling);
      for (const spelling of Object.keys(map)) {
        const index = indexes.get(spelling) ?? newSpelling(spelling, field, path(spelling));
        if (index in row) errors.push({ key: 'duplicate', path: path(spelling), params: { name: parties[index] } });
        row[index] = map[spelling];
      }
    });
  }
  return { districts, parties, rows };
}
