import { isObstacle } from '../../solver/flow.ts';
import { seatsEveryList } from '../../solver/methods.ts';
import type { Table } from '../../solver/network.ts';
import type { OpenSeat } from '../../solver/open-seats.ts';
import { resolutions, resolve, type Share } from '../../solver/share.ts';
import { sum } from '../../solver/sum.ts';
import { feasibleTotals } from '../../solver/tied-totals.ts';
import { seatWinners, type Seating } from './guarantees.ts';
import { drawLists, drawParties, drawTotals, type Lot } from './lots.ts';
import { partyCapacities, partyShares, type PartyShare, type PartyStanding } from './party-shares.ts';
import { isRefusal, orRefusal, refusal, type BipropError } from '../problem.ts';
import { districtWinners, impossible, refuseMinimaWithoutVotes, tableOf, winnerLists } from './table.ts';
import type { Tally } from '../format/tally.ts';
import { districtsReached, eligibility, nationalBase } from './threshold.ts';
import { districtShare, undecided } from './totals.ts';
import { weigh, type Weights } from './weights.ts';

/** How the parties stand once the districts' seats are known. */
export interface Standing extends PartyStanding {
  /** What the national threshold is measured on. */
  national: Weights;
  /** In how many districts each party reaches the district threshold. */
  reached: number[];
}

/** An election solved, in numbers; without divisors, which analyses do not need. */
export interface Outcome extends Standing {
  /** The districts' seats, those of waiting ones included. */
  sizes: number[];
  partyShare: PartyShare;
  winners: number[][];
  table: Table;
  solution: Seating;
  ties: { districts: number[]; parties: number[]; seats: OpenSeat[] };
  unusedLots: Set<Lot>;
}

export const countedSeats = ({ districts }: Tally, sizes: number[]): number[] =>
  sizes.map((seats, row) => (districts[row].counted ? seats : 0));

export function standingOf(tally: Tally, seats: number[]): Standing {
  const weights = weigh(tally, seats, tally.rules.weighting);
  const national = nationalBase(tally, weights);
  const reached = districtsReached(tally);
  const capacities = tally.rules.passOnSurplus ? partyCapacities(tally, seats) : undefined;
  return { weights, national, reached, eligible: eligibility(tally.rules, national, reached), capacities };
}

/** Solves with the districts' seats as in `sizing`. Tied totals are chosen so that they have a table, if any do. */
function outcomeFor(tally: Tally, sizing: Share, unusedLots: Outcome['unusedLots']): Outcome {
  const seats = countedSeats(tally, resolve(sizing));
  const standing = standingOf(tally, seats);
  const shares = drawParties(partyShares(tally, standing, sum(seats)), unusedLots);

  const attempt = (partyShare: PartyShare, totals: number[]): Outcome | (() => BipropError) => {
    const table = tableOf(tally, totals);
    const winners = districtWinners(tally, totals, standing.eligible);
    const solution = seatWinners(table, winnerLists(table, winners), unusedLots);
    if (isObstacle(solution))
      return () => impossible(tally, table, solution, unusedLots.size < tally.rules.lots.length);
    const sizes = sizing.seats.map((size, row) => Math.max(size, totals[row]));
    const ties = { districts: sizing.tied, parties: undecided(shares), seats: drawLists(solution, unusedLots) };
    return { sizes, partyShare, winners, table, solution, ties, unusedLots, ...standing };
  };

  const first = attempt(shares[0], [...seats, ...resolve(shares[0])]);
  if (typeof first !== 'function') return first;
  for (const share of shares.length > 1 || shares[0].spare || sizing.spare ? shares : []) {
    const most = [...countedSeats(tally, resolve(sizing, sizing.tied)), ...resolve(share, share.tied)];
    const totals = feasibleTotals(tableOf(tally, most), sizing, share);
    if (totals) return attempt(share, totals) as Outcome;
  }
  throw first();
}

/** Choices of tied district seats times cells: about a second's work. */
const CHOICE_BUDGET = 200_000;

/** Applies all the rules. Throws a `BipropError` if no table exists. */
export function outcomeOf(tally: Tally): Outcome {
  const { rules, districts, parties } = tally;
  refuseMinimaWithoutVotes(tally);
  const unusedLots = new Set(rules.lots);
  const sizing = drawTotals(districtShare(tally), 'district', unusedLots);
  const movesParties =
    rules.weighting !== 'none' || rules.passOnSurplus || sizing.tied.some((row) => !districts[row].counted);
  if (!sizing.spare || !(movesParties || seatsEveryList(rules.method))) return outcomeFor(tally, sizing, unusedLots);

  // Here the choice among tied districts changes weights or bounds, so each is an election of its own.
  const limit = Math.ceil(CHOICE_BUDGET / (districts.length * parties.length + 50));
  let chosen: Outcome | undefined;
  let failure: unknown;
  let tried = 0;
  const open = new Set<number>();
  for (const seats of resolutions(sizing)) {
    if (++tried > limit) {
      if (!chosen) throw refusal('too-large', [{ key: 'tooManyTies', path: 'rules.houseSize' }], { limit });
      // The table stands; but any party's total might differ in the choices not tried.
      parties.forEach(({ seats, votes }, party) => seats === undefined && votes && open.add(party));
      break;
    }
    const outcome = orRefusal(() => outcomeFor(tally, { seats, tied: [], spare: 0 }, new Set(unusedLots)));
    if (isRefusal(outcome)) {
      failure ??= outcome;
      continue;
    }
    chosen ??= outcome;
    for (const party of [...outcome.ties.parties, ...undecided([chosen.partyShare, outcome.partyShare])]) {
      open.add(party);
    }
    if (!movesParties) break;
  }
  if (!chosen) throw failure;
  return { ...chosen, ties: { ...chosen.ties, districts: sizing.tied, parties: [...open].sort((a, b) => a - b) } };
}

export const isTied = ({ ties }: Outcome): boolean =>
  ties.districts.length + ties.parties.length + ties.seats.length > 0;

/** The seats as a matrix of districts by parties. */
export function seatMatrix(
  { districts, parties }: Tally,
  { solution: { network } }: { solution: Pick<Seating, 'network'> },
): number[][] {
  const { seats, district, party } = network;
  const none = parties.map(() => 0);
  const matrix = districts.map(() => none.slice());
  for (let list = 0; list < seats.length; list++) matrix[district[list]][party[list] - matrix.length] = seats[list];
  return matrix;
}
