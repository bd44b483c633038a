import { Heap } from '../solver/heap.ts';
import { cycleError, gainCost, lossCost, otherEnd, stepCost, type Network } from '../solver/network.ts';

/**
 * For each list of one party, the grid cost of the cheapest cycle of transfers in which that list gains a seat, or else
 * loses one. It is the logarithm of the factor by which the list's votes can move before the table does.
 *
 * The rest of such a cycle is a path between the party and the list's district that does not use the list itself. So
 * this is Dijkstra's search with two labels a node: its cheapest path, and its cheapest that starts with another list.
 */
export function cheapestCycles(network: Network, party: number, gains: boolean): Map<number, number> {
  const { districts, totals, start, lists } = network;
  const distance = new Float64Array(2 * totals.length).fill(Infinity);
  const firstList = new Int32Array(2 * totals.length).fill(-1);
  const settled = new Uint8Array(totals.length);
  const heap = new Heap();

  const offer = (node: number, cost: number, first: number): void => {
    const best = 2 * node;
    if (cost >= distance[best + 1] || (first === firstList[best] && cost >= distance[best])) return;
    const label = cost < distance[best] ? best : best + 1;
    if (label === best && first !== firstList[best]) {
      distance[best + 1] = distance[best];
      firstList[best + 1] = firstList[best];
    }
    distance[label] = cost;
    firstList[label] = first;
    heap.push(node, cost);
  };
  const leave = (node: number, cost: number, first?: number): void => {
    for (let at = start[node]; at < start[node + 1]; at++) {
      const other = otherEnd(network, lists[at], node);
      // For a loss the path runs towards the party, so it is searched backwards.
      const step = stepCost(network, lists[at], node < districts === gains);
      if (other !== party) offer(other, cost + Math.max(0, step), first ?? lists[at]);
    }
  };

  leave(party, 0);
  while (heap.size) {
    const cost = heap.smallestKey;
    const node = heap.pop();
    const label = 2 * node + settled[node];
    if (settled[node] > 1 || distance[label] !== cost) continue;
    settled[node]++;
    leave(node, cost, firstList[label]);
  }

  const cycles = new Map<number, number>();
  for (const list of lists.subarray(start[party], start[party + 1])) {
    const best = 2 * network.district[list];
    cycles.set(list, stepCost(network, list, gains) + distance[firstList[best] === list ? best + 1 : best]);
  }
  return cycles;
}

/** How far those costs can be from the truth. Near a tie, seats placed exactly may cost a little under zero on the grid. */
export function cheapestCycleError(network: Network): number {
  let error = cycleError(network);
  network.seats.forEach((_, list) => (error -= Math.min(0, gainCost(network, list), lossCost(network, list))));
  return error;
}
