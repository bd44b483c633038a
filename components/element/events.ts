import type { BipropError } from '../election/problem.ts';
import type { List, Result } from '../election/result.ts';

export interface ListSelection extends List {
  votes: number;
  seats: number;
}

/** All of them bubble and are composed. */
export interface BipropEventMap {
  'biprop-result': CustomEvent<Result>;
  'biprop-error': CustomEvent<BipropError>;
  'biprop-select': CustomEvent<ListSelection | null>;
  'biprop-district': CustomEvent<{ district: string }>;
}
