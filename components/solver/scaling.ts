import { Heap } from './heap.ts';
import { addSeats, stepCost, type Network } from './network.ts';

/** Gives one district or party its total. Returns how far its potential may then fall and rise; one may be negative. */
export function fit(network: Network, node: number, heap: Heap): [fall: number, rise: number] {
  const { start, lists, missing, seats, min, max, value, ladder, potential } = network;
  const across = node < network.districts ? network.party : network.district;
  const wanted = missing[node];
  let fall = Infinity;
  let rise = Infinity;
  heap.size = 0;
  // Most of the solver's time passes here, so gainCost and lossCost are written out.
  for (let at = start[node], end = start[node + 1], own = potential[node]; at < end; at++) {
    const list = lists[at];
    const held = seats[list];
    const level = value[list] - potential[across[list]] - own;
    if (wanted >= 0 && held < max[list]) {
      const cost = ladder[held + 1] - level;
      if (wanted) heap.push(list, cost);
      else if (cost < fall) fall = cost;
    }
    if (wanted <= 0 && held > min[list]) {
      const cost = level - ladder[held];
      if (wanted) heap.push(list, cost);
      else if (cost < rise) rise = cost;
    }
  }
  if (!wanted) return [fall, rise];
  // The potential has to pass the last seat moved, and stop short of the next.
  let passed = 0;
  while (missing[node]) {
    passed = heap.smallestKey;
    const list = heap.pop();
    addSeats(network, list, Math.sign(wanted));
    heap.push(list, stepCost(network, list, wanted > 0));
  }
  return wanted > 0 ? [heap.smallestKey, -passed] : [-passed, heap.smallestKey];
}

/**
 * Alternating scaling, for as long as it makes good progress. It only saves the transfers work, and leaves every party
 * with its total. Each node's bounds must allow its total.
 */
export function scale(network: Network): void {
  const { districts, totals, missing, potential } = network;
  const heap = new Heap();
  for (let before = Infinity; ;) {
    for (let node = 0; node < totals.length; node++) {
      // Centring the nodes that already fit pays only while many seats are misplaced.
      if (before <= 8 && !missing[node]) continue;
      const [fall, rise] = fit(network, node, heap);
      potential[node] += fall + rise < Infinity ? Math.floor((rise - fall) / 2) : Math.min(rise, Math.max(-fall, 0));
    }
    let misplaced = 0;
    for (let node = 0; node < districts; node++) misplaced += Math.abs(missing[node]);
    if (!misplaced || misplaced > 0.8 * before) return;
    before = misplaced;
  }
}
