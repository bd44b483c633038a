import { cheapestFlow, isObstacle } from './flow.ts';
import { gridLog, lead, type Network, type Table } from './network.ts';
import type { Obstacle } from './obstacle.ts';
import type { OpenSeat } from './open-seats.ts';
import { refine } from './refine.ts';

export interface Solution {
  /** Its `seats` are a valid table. */
  network: Network;
  /** Exactly the seats that go another way in another valid table. */
  tied: OpenSeat[];
}

export function solveWithinBounds(table: Table): Solution | Obstacle {
  const value = new Float64Array(table.votes.length);
  for (let list = 0; list < value.length; list++) value[list] = gridLog(table.votes[list]);
  const network = cheapestFlow(table, value, table.method);
  return isObstacle(network) ? network : { network, tied: refine(table, network) };
}

/** The table with a minimum of one seat for each of these lists. */
export function withFirstSeats(table: Table, lists: number[]): Table {
  const min = [...table.min];
  for (const list of lists) min[list] ||= 1;
  return { ...table, min };
}

/**
 * Bounds that admit exactly the tables that seat as many winners as possible. They come from a flow in which a
 * winner's first seat is a list of its own, and the only one with a value.
 */
function boundsSeatingMost(table: Table, winners: number[]): Table | Obstacle {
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
  const network = cheapestFlow(split, new Float64Array(sources.length).fill(1, count));
  if (isObstacle(network)) return network;
  const min = table.min.map(() => 0);
  const max = [...min];
  sources.forEach((list, index) => {
    // A list that is off its signpost has the same seats in every cheapest flow.
    const settled = lead(network, index, 1) !== 0;
    min[list] += settled ? network.seats[index] : split.min[index];
    max[list] += settled ? network.seats[index] : split.max[index];
  });
  return { ...table, min, max };
}

/** The sub-apportionment. As many of the lists in `winners` get a seat as the totals allow. */
export function solveTable(table: Table, winners: number[] = []): Solution | Obstacle {
  const unsure = winners.filter((list) => !table.min[list] && table.max[list]);
  if (!unsure.length) return solveWithinBounds(table);
  const allSeated = solveWithinBounds(withFirstSeats(table, unsure));
  if (!isObstacle(allSeated)) return allSeated;
  const narrowed = boundsSeatingMost(table, unsure);
  return isObstacle(narrowed) ? narrowed : solveWithinBounds(narrowed);
}
