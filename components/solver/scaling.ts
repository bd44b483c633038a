import { Heap } from './heap.ts';
import { addSeats, gainCost, lossCost, stepCost, type Network } from './network.ts';

/** Gives one district or party its total. Returns how far its potential may then fall and rise; one may be negative. */
export function fit(network: Network, node: number, heap: Heap): [fall: number, rise: number] {
  const { start, lists, missing } = network;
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
  return [gain, loss];
}

/**
 * Alternating scaling, for as long as it makes good progress. It only saves the transfers work, and leaves every party
 * with its total. Each node's bounds must allow its total.
 */
export function scale(network: Network): void {
  const { districts, totals, missing, potential } = network;
  const heap = new Heap(2 * totals.length);
  for (let before = Infinity; ;) {
    for (let node = 0; node < totals.length; node++) {
      const [fall, rise] = fit(network, node, heap);
      potential[node] += fall + rise < Infinity ? Math.floor((rise - fall) / 2) : Math.min(rise, Math.max(-fall, 0));
    }
    let misplaced = 0;
    for (let node = 0; node < districts; node++) misplaced += Math.abs(missing[node]);
    if (!misplaced || misplaced > 0.9 * before) return;
    before = misplaced;
  }
}
