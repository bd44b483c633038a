// An apportionment is a minimum-cost flow between districts and parties, in which a list's n-th seat costs
// log(signpost(n) ÷ votes). Costs are whole numbers on a fine grid, so sums are exact and every search ends.
import { signpostsOf, type Method } from './methods.ts';

/** Nodes are the districts and then the parties. The other arrays are indexed by list. */
export interface Layout {
  districts: number;
  /** The seats of each node. */
  totals: number[];
  district: number[];
  party: number[];
  min: number[];
  max: number[];
}

export interface Table extends Layout {
  method: Method;
  /** Positive; each counts as the decimal that it prints as. */
  votes: number[];
}

export interface Network extends Layout {
  /** Seat n of a list costs `ladder[n] − value[list]`. */
  value: Float64Array;
  ladder: readonly number[];
  /** The lists of a node are `lists[start[node]]` up to `lists[start[node + 1]]`. */
  start: Int32Array;
  lists: Int32Array;
  seats: Int32Array;
  /** The logarithm of each node's divisor. It keeps `gainCost` and `lossCost` from being negative. */
  potential: Float64Array;
  /** Each node's total less the seats that it has so far. */
  missing: Int32Array;
}

/** Grid points in one natural logarithm. The longest path, of 1,000 costs under 60, stays far below 2^53. */
export const GRID = 2 ** 36;

export const gridLog = (value: number): number => Math.round(Math.log(value) * GRID);

/** No cycle visits more nodes than this. */
export const longestCycle = ({ districts, totals }: Layout): number =>
  2 * Math.min(districts, totals.length - districts);

/**
 * How far the grid cost of a cycle can be from its true cost. Each seat has two roundings of half a point; a second
 * point is allowed for Math.log, whose error is about a thousandth of that.
 */
export const cycleError = (layout: Layout): number => 2 * longestCycle(layout);

export function incidence({ totals, district, party }: Layout): Pick<Network, 'start' | 'lists'> {
  const start = new Int32Array(totals.length + 1);
  const lists = new Int32Array(2 * district.length);
  for (let list = 0; list < district.length; list++) {
    start[district[list]]++;
    start[party[list]]++;
  }
  for (let node = 1; node < start.length; node++) start[node] += start[node - 1];
  for (let list = district.length; list--;) {
    lists[--start[district[list]]] = list;
    lists[--start[party[list]]] = list;
  }
  return { start, lists };
}

/** The costs of the signposts, as far as a list with `most` seats needs them. */
export function ladderOf(method: Method | undefined, most: number): number[] {
  const signposts = method && signpostsOf(method);
  const ladder = [-Infinity];
  for (let seat = 1; seat < most + 2; seat++) ladder.push(signposts ? gridLog(signposts.signpost(seat)) : 0);
  return ladder;
}

/** A network with every list at its minimum. Without a method, all seats of a list cost the same. */
export function createNetwork(layout: Layout, value: Float64Array, method?: Method): Network {
  const { districts, totals, district, party, min, max } = layout;
  const ladder = ladderOf(method, Math.max(...totals));
  const { start, lists } = incidence(layout);
  const seats = new Int32Array(min.length);
  const potential = new Float64Array(totals.length);
  const missing = new Int32Array(totals.length);
  missing.set(totals);
  const network = {
    districts,
    totals,
    district,
    party,
    min,
    max,
    value,
    ladder,
    start,
    lists,
    seats,
    potential,
    missing,
  };
  for (let list = 0; list < min.length; list++) if (min[list]) addSeats(network, list, min[list]);
  return network;
}

export function addSeats({ district, party, seats, missing }: Network, list: number, change: number): void {
  seats[list] += change;
  missing[district[list]] -= change;
  missing[party[list]] -= change;
}

/** The logarithm of a list's quotient less that of its `seat`-th signpost. */
export const lead = ({ value, ladder, potential, district, party }: Network, list: number, seat: number): number =>
  value[list] - potential[district[list]] - potential[party[list]] - ladder[seat];

/** How far a list's quotient is below its next signpost. */
export const gainCost = (network: Network, list: number): number =>
  network.seats[list] < network.max[list] ? -lead(network, list, network.seats[list] + 1) : Infinity;

/** How far a list's quotient is above its last signpost. */
export const lossCost = (network: Network, list: number): number =>
  network.seats[list] > network.min[list] ? lead(network, list, network.seats[list]) : Infinity;

/** A path leaves a district by giving one of its lists a seat, and a party by taking one away. */
export const stepCost = (network: Network, list: number, gains: boolean): number =>
  gains ? gainCost(network, list) : lossCost(network, list);

export const otherEnd = ({ district, party }: Layout, list: number, node: number): number =>
  district[list] + party[list] - node;
