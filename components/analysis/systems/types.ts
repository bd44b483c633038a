import type { SystemSpec } from '../../election/format/systems.ts';
import type { Problem } from '../../election/problem.ts';
import type { Ties } from '../../election/result.ts';
import type { Allocation } from '../types.ts';

/** What a system needed and the election did not give. `key` names the message that says so, with these parameters. */
export type Assumption =
  | { key: 'assumedVoters' | 'assumedNoAlliances' | 'assumedPassedOver' }
  | { key: 'assumedWaiting' | 'assumedListShares' | 'assumedOwnSeat' | 'assumedOneLevelling'; districts: number }
  | { key: 'assumedLevelling' | 'assumedNationalList'; seats: number }
  | { key: 'assumedConstituencies'; districts: number; seats: number };

interface Compared {
  /** The given label; else the name, followed by what was varied. */
  label: string;
  /** The system as it was asked for. */
  system: SystemSpec;
  assumptions: Assumption[];
}

/** The seats under another system. `partySeats` are the columns of `seats` plus `nationalSeats`. */
export interface SystemSeats extends Compared, Allocation {
  /** All the seats given out, which may be more than the districts have. Waiting districts are left out. */
  houseSize: number;
  /** For each party, its seats from a nationwide list, which belong to no district. */
  nationalSeats: number[];
  /** For each district, the seats won by lists without a party. */
  otherSeats: number[];
  /** For each district, how many members it gets more (or fewer) than it has seats. */
  misfit: number[];
  /** Constituencies won beyond a list's share: extra seats in `mixed-member`, winners left out in `germany-2025`. */
  overhang: number;
  /** What could differ if lots, at any step, fell otherwise. `seats` is one valid outcome. */
  ties: Ties;
  /** There were too many ties to try every combination, so more may depend on lots than `ties` names. */
  moreTies: boolean;
}

/** A system that has no result for these votes. */
export interface SystemRefusal extends Compared {
  houseSize: null;
  seats: null;
  partySeats: null;
  gallagher: null;
  ties: null;
  /** Why, in English; `problems` has the same for translation. */
  reason: string;
  problems: Problem[];
}

export type SystemResult = SystemSeats | SystemRefusal;
