import type { List, Ties } from '../election/result.ts';
import type { TotalMethod } from '../solver/methods.ts';

/** Matrices are indexed like `result.seats`, and party arrays like `result.parties`. */
export interface Allocation {
  seats: number[][];
  partySeats: number[];
  /** Gallagher's least-squares index, in percentage points. */
  gallagher: number;
}

/** Each district on its own, under the election's `compare`. */
export interface Comparison extends Allocation {
  method: TotalMethod;
  thresholdPercent: number;
  ties: Ties;
}

/** The overall party seats under one method: a column of the paper's Table 8. */
export interface MethodColumn {
  method: TotalMethod;
  /** `null` where the method cannot share this house, such as Adams with more parties than seats. */
  partySeats: number[] | null;
  /** Under Hare, the quota, rounded. */
  divisor: string | null;
  /** weight ÷ divisor (its alliance's, for an allied party), with enough digits; `null` for a party that is not eligible or has fixed seats. */
  quotients: (string | null)[];
  tiedParties: string[];
  /** Present under `rules.alliances`. `quotient` is by the column's divisor; `divisor` is for the alliance's parties. */
  alliances?: { parties: string[]; seats: number; quotient: string | null; divisor: string | null }[];
  /** Present under `passOnSurplus`: the parties that it holds at their capacity. */
  atCapacity?: string[];
}

/** `stronger` has more votes and fewer seats than `weaker`. */
export interface DiscordantPair {
  within: 'district' | 'party';
  stronger: List;
  weaker: List;
}

/**
 * The fewest whole votes added to, or taken from, one list that change or tie the result; `null` where none do.
 * Both are 0 while a tie is open, and only then.
 */
export interface Margin extends List {
  gain: number | null;
  loss: number | null;
}

/** What follows when one list's votes change. */
export interface MarginEffect {
  /** `tied`: the seats come down to a lot, and `moves` are those of another valid table. */
  outcome: 'moved' | 'tied' | 'infeasible';
  moves: (List & { from: number; to: number })[];
}

export interface Step {
  scaled: 'all' | 'districts' | 'parties';
  /** What this step multiplies the weights by: one number, one for each district, or one for each party. */
  multipliers: number[];
  /** The scaled votes after this step. */
  weights: number[][];
  seats: number[][];
  /** Set on a last step that moves seats along cheapest paths, because scaling has stalled. */
  transfers?: true;
  /** Transfers change the parties' multipliers along with the districts'. */
  partyMultipliers?: number[];
}
