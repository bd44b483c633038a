import { condensed } from '../analysis/projection/index.ts';
import type { Election } from '../election/format/format.ts';

/**
 * The election as a page holds it: with its projection in place of what may be thousands of areas. Their names stay
 * where one of the `views` lets readers search for them.
 */
export function forReaders(election: Election, views: readonly string[] = []): Election {
  if (!election.districts.some(({ areas }) => areas)) return election;
  return condensed(election, { areaNames: views.includes('district') });
}
