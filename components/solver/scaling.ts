import { Heap } from './heap.ts';
import { addSeats, gainCost, lossCost, stepCost, type Network } from './network.ts';

/** Gives one district or party its total, and moves its divisor to the middle of the range that does so. */
function fit(network: Network, node: number, heap: Heap): void {
  const { start, lists, missing, potential } = network;
  if (missing[node]) {
    const gains = missing[node] > 0;
    heap.size = 0;
    for (let at = start[node]; at < start[node + 1]; at++) {
      const cost = stepCost(network, lists[at], gains);
      if (cost < Infinity) heap.push(lists[at], cost);
    }
    while (missing[node]) {
      const list = heap.pop();
      addSeats(network, list, gains ? 1 : -1);
      heap.push(list, stepCost(network, list, gains));
    }
  }
  let gain = Infinity;
  let loss = Infinity;
  for (let at = start[node]; at < start[node + 1]; at++) {
    gain = Math.min(gain, gainCost(network, lists[at]));
    loss = Math.min(loss, lossCost(network, lists[at]));
  }
  potential[node] += gain + loss < Infinity ? Math.floor((loss - gain) / 2) : Math.min(loss, Math.max(-gain, 0));
}

/**
 * Alternating scaling, for as long as it makes good progress. It only saves the transfers work, and leaves every party
 * with its total. Each node's bounds must allow its total.
 */
export function scale(network: Network): void {
  const { districts, totals, missing } = network;
  const heap = new Heap(2 * totals.length);
  for (let before = Infinity; ;) {
    for (let node = 0; node < totals.length; node++) fit(network, node, heap);
    let misplaced = 0;
    for (let node = 0; node < districts; node++) misplaced += Math.abs(missing[node]);
    if (!misplaced || misplaced > 0.9 * before) return;
    before = misplaced;
  }
}
