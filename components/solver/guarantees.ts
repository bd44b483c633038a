// Where the totals cannot seat every district's winner: which tables seat the most, and who must give way to whom.
import { cheapestFlow, isObstacle } from './flow.ts';
import { gainCost, lead, lossCost, type Network, type Table } from './network.ts';
import type { Obstacle } from './obstacle.ts';
import { onCycles } from './open-seats.ts';

/** The winners whose bounds leave open whether they get a seat. */
export const unsureWinners = ({ min, max }: Table, winners: number[]): number[] =>
  winners.filter((list) => !min[list] && max[list]);

/** A flow in which each winner's first seat is a list of its own, after the table's, and the only one with a value. */
function seatingFlow(table: Table, winners: number[]): Network | Obstacle {
  const count = table.votes.length;
  const sources = [...table.votes.keys(), ...winners];
  const split = {
    ...table,
    district: sources.map((list) => table.district[list]),
    party: sources.map((list) => table.party[list]),
    min: sources.map((list) => table.min[list]),
    max: sources.map((list, index) => (index < count ? table.max[list] : 1)),
  };
  for (const list of winners) split.max[list]--;
  return cheapestFlow(split, new Float64Array(sources.length).fill(1, count));
}

/** Bounds that admit exactly the tables that seat as many of the unsure winners as possible. */
export function boundsSeatingMost(table: Table, winners: number[]): Table | Obstacle {
  const network = seatingFlow(table, winners);
  if (isObstacle(network)) return network;
  const min = table.min.map(() => 0);
  const max = [...min];
  [...table.votes.keys(), ...winners].forEach((list, index) => {
    // A list that is off its signpost has the same seats in every cheapest flow.
    const settled = lead(network, index, 1) !== 0;
    min[list] += settled ? network.seats[index] : network.min[index];
    max[list] += settled ? network.seats[index] : network.max[index];
  });
  return { ...table, min, max };
}

/**
 * The winners who have a seat in some of the tables that seat the most, and none in others. What happens in one group
 * has no bearing on another. The table must be feasible.
 */
export function rivalWinners(table: Table, winners: number[]): number[][] {
  const unsure = unsureWinners(table, winners);
  const network = seatingFlow(table, unsure) as Network;
  const free = [...network.seats].flatMap((seats, list) => [
    ...(gainCost(network, list) ? [] : [{ list, seat: seats + 1 }]),
    ...(lossCost(network, list) ? [] : [{ list, seat: seats }]),
  ]);
  const movable = onCycles(network, free).map(({ list }) => list);

  const parent = [...table.totals.keys()];
  const rootOf = (node: number): number => (parent[node] === node ? node : (parent[node] = rootOf(parent[node])));
  for (const list of movable) parent[rootOf(network.district[list])] = rootOf(network.party[list]);
  const groups = new Map<number, number[]>();
  for (const list of movable.filter((list) => list >= table.votes.length)) {
    const root = rootOf(network.party[list]);
    groups.set(root, [...(groups.get(root) ?? []), unsure[list - table.votes.length]]);
  }
  return [...groups.values()];
}
