import type { Method, TotalMethod } from '../../solver/methods.ts';
import type { Election, Party, Rules, Threshold } from './format.ts';
import type { Problem } from '../problem.ts';

/** A checked election: defaults filled in, names normalised, and every map turned into a row indexed like `parties`. */
export interface Tally extends Pick<Election, 'title' | 'hypothetical' | 'notes' | 'date' | 'updated' | 'source'> {
  rules: TallyRules;
  compare: { method: TotalMethod; thresholdPercent: number };
  /** In display order, the same as in the result. */
  parties: TallyParty[];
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
  /** 100 unless given. A district at 0 is waiting, and its votes here are all 0. */
  counted: number;
  votes: number[];
  otherVotes: number;
  minSeats?: number[];
  /** `Infinity` where a list has no maximum. */
  maxSeats?: number[];
  actualSeats?: number[];
}

export interface TallyRules {
  method: Method;
  superMethod: TotalMethod;
  weighting: NonNullable<Rules['weighting']>;
  threshold: Threshold;
  districtWinner: boolean;
  bonusSeats: number;
  houseSize?: number;
  districtMethod: TotalMethod;
  baseSeats: number;
  /** Indexes into `districts` and `parties`. */
  lots: { district?: number; party?: number }[];
}
