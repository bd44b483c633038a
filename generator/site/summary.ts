import type { SeatedParty } from './solved.ts';

/** What the index shows of an election. The manifest keeps it, so that the index needs no election solved again. */
export interface Summary {
  title: string;
  /** The title's language; the rest is in the site's. */
  lang?: string;
  date?: string;
  /** `false` keeps the election out of the series that its name suggests. */
  series?: string | false;
  headline: string;
  /** Says so if the seats differ from the actual ones. */
  caveat?: string;
  tied: boolean;
  provisional: boolean;
  parties: SeatedParty[];
  /** The labels of the others. */
  seatless: string[];
  /** Relative to the site's root. */
  href: string;
  thumbnail: string;
}

/** An election on the index. */
export interface Listed extends Summary {
  id: string;
  group: string;
}
