import type { ElectionData } from '../election/format/election-data.ts';

/** An election, as an object or as JSON. */
export type ElectionInput = ElectionData | string;
