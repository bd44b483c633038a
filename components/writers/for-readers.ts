import { condensed, type CondenseOptions } from '../analysis/projection/index.ts';
import type { Election } from '../election/format/format.ts';

/** The election as a page holds it: with its projection in place of what may be thousands of areas. */
export const forReaders = (election: Election, options?: CondenseOptions): Election =>
  election.districts.some(({ areas }) => areas) ? condensed(election, options) : election;
