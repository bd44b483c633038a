import type { Tally, TallyDistrict } from '../../election/format/tally.ts';
import { districtVotes, reaching } from '../../election/rules/threshold.ts';
import { listWeight, weigh, type Weights } from '../../election/rules/weights.ts';
import type { Assumption } from './types.ts';

/** A district as the systems see it. */
export interface Arena {
  district: TallyDistrict;
  /** Its seats; 0 while it is waiting. */
  size: number;
  votes: Weights;
}

/** An election with nothing of its own law left but the districts' seats, the weighting and the exemptions. */
export interface Contest {
  parties: string[];
  arenas: Arena[];
  /** The parties' votes, or their voters where a voter has a vote for each seat. */
  national: Weights;
  exempt: boolean[];
  /** A list's votes, in a measure that can be compared between districts. */
  strength: (arena: Arena, party: number) => bigint;
}

/** What a system gives. Rows are those of the contest's arenas. */
export interface Seating {
  seats: number[][];
  otherSeats?: number[];
  nationalSeats?: number[];
  overhang?: number;
  /** Those that only showed on the way. */
  assumptions?: Assumption[];
}

/** Notes an assumption. */
export type Assume = (assumption: Assumption) => void;

export function contestOf(tally: Tally, sizes: number[]): Contest {
  // Rounding the voter numbers is a detail of some cantons' laws, which other systems do not share.
  const weighting = tally.rules.weighting === 'none' ? 'none' : 'voters';
  const national = weigh(tally, sizes, weighting);
  const exempt = new Set(tally.rules.exempt);
  return {
    parties: tally.parties.map(({ name }) => name),
    arenas: tally.districts.map((district, row) => ({ district, size: sizes[row], votes: districtVotes(district) })),
    national,
    exempt: tally.parties.map((_, party) => exempt.has(party)),
    strength: ({ district, size }, party) =>
      size ? listWeight(district.votes[party], size, weighting, national.unit) : 0n,
  };
}

/** For each party, whether it has `percent` of these votes or is exempt. */
export const passing = ({ exempt }: Contest, votes: Weights, percent: number): boolean[] =>
  reaching(votes, percent).map((reached, party) => reached || exempt[party]);

/** The weights of those who take part, and 0 for the others. */
export const among = ({ parties }: Weights, takesPart: boolean[]): bigint[] =>
  parties.map((weight, party) => (takesPart[party] ? weight : 0n));

export function columnSums(rows: number[][], columns: number): number[] {
  const sums = Array<number>(columns).fill(0);
  for (const row of rows) for (let column = 0; column < columns; column++) sums[column] += row[column];
  return sums;
}
