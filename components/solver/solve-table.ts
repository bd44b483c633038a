import { cheapestFlow, isObstacle } from './flow.ts';
import { boundsSeatingMost, unsureWinners } from './guarantees.ts';
import { gridLog, type Network, type Table } from './network.ts';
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

/** The sub-apportionment. As many of the lists in `winners` get a seat as the totals allow. */
export function solveTable(table: Table, winners: number[] = []): Solution | Obstacle {
  const unsure = unsureWinners(table, winners);
  if (!unsure.length) return solveWithinBounds(table);
  const allSeated = solveWithinBounds(withFirstSeats(table, unsure));
  if (!isObstacle(allSeated)) return allSeated;
  const narrowed = boundsSeatingMost(table, unsure);
  return isObstacle(narrowed) ? narrowed : solveWithinBounds(narrowed);
}
