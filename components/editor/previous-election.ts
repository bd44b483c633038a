// The previous election, from a second file.
import type { Election } from '../election/format/format.ts';
import { LIMITS } from '../election/format/limits.ts';
import type { Problem } from '../election/problem.ts';
import { withPrevious, type Joined } from '../readers/previous.ts';
import type { Draft } from './draft.ts';
import { readOnce, type Attempt } from './read-draft.ts';

export interface Previous extends Attempt {
  election?: Election;
  /** What did not match. */
  warnings?: Problem[];
}

/** Any size lets a file without seats be read. */
const ANY_HOUSE: Draft['seats'] = { from: 'total', typed: [], total: String(LIMITS.seats) };

/** Seats are not made up for a file that has none: with an empty house, only its votes are compared. */
function votesOnly({ districts, ...head }: Election): Election {
  return { ...head, rules: {}, districts: districts.map((district) => ({ ...district, seats: 0 })) };
}

export async function readPrevious({ file, settings }: NonNullable<Draft['previous']>): Promise<Previous> {
  const attempt = await readOnce({ source: file, settings, seats: ANY_HOUSE });
  const election = attempt.reading?.election;
  return { ...attempt, election: election && attempt.seatless ? votesOnly(election) : election };
}

export const joinPrevious = (election: Election, previous: Election): Joined =>
  withPrevious(election, previous, { borrowRules: true });
