// These checks run on input of any shape, so that their findings are listed together with the shape's.
import { pathTo, shown } from './check-shape.ts';
import { isRecord } from './format.ts';
import { checkLimit, LIMITS } from './limits.ts';
import { nearest } from './nearest.ts';
import type { Problem } from './problem.ts';

export const normalName = (name: string): string => name.trim().normalize();

export const recordOf = (value: unknown): Record<string, unknown> => (isRecord(value) ? value : {});
export const recordsOf = (value: unknown): Record<string, unknown>[] =>
  Array.isArray(value) ? Array.from(value, recordOf) : [];

export interface Names {
  districts: string[];
  /** In order of appearance, those of `parties[]` first. */
  parties: string[];
  /** Each spelling in the input to its index in `parties`. */
  partyIndex: Map<string, number>;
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
  const partyIndex = new Map(parties.map((name, index) => [name, index]));

  const lastSeenIn: unknown[] = [];
  for (const field of ['votes', 'actualSeats', 'minSeats', 'maxSeats']) {
    recordsOf(input.districts).forEach((district, row) => {
      if (!isRecord(district[field])) return;
      const spellings = Object.keys(district[field]);
      for (const spelling of spellings) {
        const path = (): string => pathTo(`districts[${row}].${field}`, spelling);
        let index = partyIndex.get(spelling);
        if (index === undefined) {
          const name = normalName(spelling);
          index = partyIndex.get(name);
          if (!name) errors.push({ key: 'name', path: path(), found: shown(spelling) });
          if (index === undefined) {
            // Real seats may have gone to a party whose votes are not given, but a misspelt bound must not pass.
            if (field !== 'votes')
              (field === 'actualSeats' ? warnings : errors).push(unknownName(name, parties, path()));
            partyIndex.set(name, (index = parties.push(name) - 1));
            checkLimit('parties', parties.length, LIMITS.parties);
          }
          partyIndex.set(spelling, index);
        }
        if (lastSeenIn[index] === spellings)
          errors.push({ key: 'duplicate', path: path(), params: { name: parties[index] } });
        lastSeenIn[index] = spellings;
      }
    });
  }
  return { districts, parties, partyIndex };
}
