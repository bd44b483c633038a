// What the element and the readers' add-on script know of each other. They are bundled apart, may load in either order
// and may be of different versions, so only plain data passes between them.
import type { District, Election, Rules } from '../election/format/format.ts';
import type { ReadSettings } from './reading.ts';

/** Fields that go over those of the feed. Parties are replaced; rules, districts and areas are merged, by name. */
export type Overrides = Partial<Omit<Election, 'districts'>> & { districts?: District[] };

/** The JSON in the element's `read` attribute: the readers' settings, and what the feed does not say. */
export interface FeedSettings extends Omit<ReadSettings, 'seatsFile'> {
  /** The text of a table of districts and their seats. */
  seatsFile?: { input: string };
  rules?: Rules;
  set?: Overrides;
  /** The previous election, which is joined by name. */
  previous?: Election;
}

export type FeedReading = { election: Election; warnings: string[] } | { error: string };

export interface ReadersAddOn {
  /** The address to load for `src`: a spreadsheet's page stands for its CSV. */
  address(src: string): string;
  /**
   * Reads a reply under the text of the `read` attribute. Never rejects. Gives `undefined` for election JSON without
   * that attribute, which the element reads by itself.
   */
  read(reply: Uint8Array, settings: string | null): Promise<FeedReading | undefined>;
}

export const ADD_ON_KEY = Symbol.for('biprop-table.readers');

/** Sent on `window` once the add-on is there. */
export const ADD_ON_EVENT = 'biprop-readers';

export const readersAddOn = (): ReadersAddOn | undefined => Reflect.get(globalThis, ADD_ON_KEY);
