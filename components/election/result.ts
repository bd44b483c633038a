import type { Problem } from './problem.ts';

/** One party in one district, by name. */
export interface List {
  district: string;
  party: string;
}

export interface Result {
  /** `tied`: `seats` is one of several valid tables. `drawn`: `rules.lots` chose it among them. */
  status: 'unique' | 'tied' | 'drawn';
  /** The seats apportioned, without those of waiting districts. */
  houseSize: number;
  /** Divides the parties' weights into their seats. `null` under Hare, and where no seat is shared. */
  superDivisor: string | null;
  parties: PartyResult[];
  /** Present under `rules.alliances`: those in which two or more parties share seats. */
  alliances?: AllianceResult[];
  districts: DistrictResult[];
  /** `seats[i][j]` is for `districts[i]` and `parties[j]`. */
  seats: number[][];
  /** The ties that are still open. */
  ties: Ties;
  /** Strongest lists whose guarantee could not be kept. */
  unseatedWinners: List[];
  /** Lists whose quotient does not round to their seats, and the rule that holds them there. */
  held: (List & { by: 'minSeats' | 'maxSeats' | 'districtWinner' })[];
  /** Whether any district is not fully counted. */
  provisional: boolean;
  warnings: string[];
  /** The same warnings as data, for translation. */
  warningDetails: Problem[];
}

export interface PartyResult {
  name: string;
  votes: number;
  /** What the overall seats are shared by: the votes, or the voter number, as the nearest float. */
  weight: number;
  eligible: boolean;
  seats: number;
  /** A plain decimal; in a tied table maybe a fraction such as `"7/3"`; `null` without seats. */
  divisor: string | null;
  /** Bonus seats included in `seats`. */
  bonus?: number;
  /** Present where the party misses the threshold, and takes part because it is exempt. */
  exempt?: true;
  /** Present where `passOnSurplus` holds the party at the seats that it can hold, so that no divisor gives them. */
  atCapacity?: true;
  /** Present where the party is not eligible: each percentage that it did not reach. */
  missed?: { national?: Shortfall; district?: Shortfall & { name: string } };
}

/** `superDivisor` divides its weight into its seats, and its own divisor divides its parties' weights into theirs. */
export interface AllianceResult {
  /** Those that share its seats: not one that is under the threshold, or has fixed seats. */
  parties: string[];
  weight: number;
  /** Without a bonus. */
  seats: number;
  /** `null` under Hare, and without seats. */
  divisor: string | null;
  /** Present where `passOnSurplus` holds it at the seats that its parties can hold. */
  atCapacity?: true;
}

export interface Shortfall {
  /** The share reached; for the district threshold, in the district named. */
  percent: number;
  needed: number;
  /**
   * The fewest whole votes that, added to one of the party's lists, would reach it. For a party that needs both
   * percentages and has neither, the fewest that reach both. `Infinity` where no number would, as for 100%.
   */
  short: number;
  /** The district in which so few suffice. Absent where any will do. */
  name?: string;
}

export interface DistrictResult {
  name: string;
  /** 0 while the district is waiting. */
  seats: number;
  divisor: string | null;
  /** Present while the district is waiting (`counted: 0`): the seats that it will have. */
  waitingSeats?: number;
}

export interface Ties {
  /** Those whose totals could differ. */
  parties: string[];
  districts: string[];
  /** For the totals shown, every list that has `alternative` seats in another valid table. */
  cells: (List & { alternative: number })[];
}
