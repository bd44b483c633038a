import type { TotalMethod } from '../../solver/methods.ts';
import type { Election, Party } from './format.ts';
import type { Problem } from '../problem.ts';
import type { TallyRules } from './rules-of.ts';
import type { TallySystems } from './systems.ts';

export type { TallyRules };

/** A checked election: defaults filled in, names normalised, and every map turned into a row indexed like `parties`. */
export interface Tally extends Pick<Election, 'title' | 'hypothetical' | 'notes' | 'date' | 'updated' | 'source'> {
  rules: TallyRules;
  compare: { method: TotalMethod; thresholdPercent: number };
  /** In display order, the same as in the result. */
  parties: TallyParty[];
  /** How many of `parties` come from the election's `parties[]`, and so have a fixed place. */
  listedParties: number;
  /** Parties that appear only in previous figures, largest first. They are not columns of the result. */
  former: TallyParty[];
  previous?: Election['previous'];
  /** As `condensed` wrote it; `project` checks it. */
  projection?: unknown;
  systems?: TallySystems;
  districts: TallyDistrict[];
  warnings: Problem[];
}

export interface TallyParty extends Party {
  /** The sum over all districts that are not waiting. */
  votes: number;
}

export interface TallyDistrict {
  name: string;
  /** As given; the result has the seats that come from `rules.houseSize`. */
  seats?: number;
  population?: number;
  /** As given, or else that of its areas, or 100. A district at 0 is waiting, and its votes here are all 0. */
  counted: number;
  votes: number[];
  otherVotes: number;
  minSeats?: number[];
  /** `Infinity` where a list has no maximum. */
  maxSeats?: number[];
  actualSeats?: number[];
  directSeats?: number[];
  levellingSeats?: number;
  /** Indexed like `[...parties, ...former]`. */
  previousVotes?: number[];
  previousOtherVotes?: number;
  /** Indexed like `[...parties, ...former]`. */
  previousSeats?: number[];
  areas?: TallyArea[];
  /** As given: where the district has `votes` of its own, they need not add up to those. */
  lists?: TallyList[];
  aliases?: string[];
  position?: [x: number, y: number];
  outline?: string;
}

export interface TallyArea {
  name: string;
  /** 0 where it has not reported, and its votes here are then all 0. */
  counted: number;
  votes: number[];
  otherVotes: number;
  /** Indexed like `[...parties, ...former]`. */
  previousVotes?: number[];
  /** What the district has beyond its areas, such as votes from abroad. It comes last, and has the district's name. */
  remainder?: true;
}

export interface TallyList {
  name: string;
  /** An index into `parties`. Without one, the votes are part of `otherVotes`. */
  party?: number;
  votes: number;
  alliance?: string;
  subAlliance?: string;
  candidates?: { name: string; votes: number }[];
}
