import { Heap } from './heap.ts';
import { addSeats, otherEnd, stepCost, type Network } from './network.ts';

/**
 * Dijkstra's search from the districts that lack seats. It then shifts the divisors so that the cheapest paths cost
 * nothing. Returns the order in which nodes were reached, or nothing if no district with a seat too many was.
 */
function openPaths(network: Network, heap: Heap): Int32Array | undefined {
  const { districts, totals, start, lists, missing, potential } = network;
  const distance = new Float64Array(totals.length).fill(Infinity);
  const rank = new Int32Array(totals.length);
  // Nodes at no further cost skip the heap, which keeps paths short where many costs are equal.
  const reached: number[] = [];
  let overfull = 0;
  for (let node = 0; node < districts; node++) {
    if (missing[node] < 0) overfull++;
    if (missing[node] <= 0) continue;
    distance[node] = 0;
    rank[node] = reached.push(node);
  }
  let farthest = -1;
  heap.size = 0;
  for (let next = 0; overfull; next++) {
    while (next === reached.length && heap.size) {
      const node = heap.pop();
      rank[node] ||= reached.push(node);
    }
    if (next === reached.length) break;
    const node = reached[next];
    if (missing[node] < 0) {
      overfull--;
      farthest = distance[node];
    }
    for (let at = start[node]; at < start[node + 1]; at++) {
      const other = otherEnd(network, lists[at], node);
      if (rank[other]) continue;
      const cost = stepCost(network, lists[at], node < districts);
      if (distance[node] + cost >= distance[other]) continue;
      distance[other] = distance[node] + cost;
      if (cost) heap.push(other, distance[other]);
      else rank[other] = reached.push(other);
    }
  }
  if (farthest < 0) return;
  for (let node = 0; node < totals.length; node++) {
    potential[node] += (node < districts ? 1 : -1) * Math.min(distance[node], farthest);
  }
  return rank;
}

/** Moves seats along paths that cost nothing, as many as one pass over the lists finds, and always at least one. */
function followPaths(network: Network, rank: Int32Array): void {
  const { districts, start, lists, missing } = network;
  const untried = new Int32Array(start.length);
  untried.set(start);
  const findsSeat = (node: number): boolean => {
    const gains = node < districts;
    if (gains && missing[node] < 0) return true;
    for (; untried[node] < start[node + 1]; untried[node]++) {
      const list = lists[untried[node]];
      const other = otherEnd(network, list, node);
      if (rank[other] > rank[node] && stepCost(network, list, gains) === 0 && findsSeat(other)) {
        addSeats(network, list, gains ? 1 : -1);
        return true;
      }
    }
    return false;
  };
  for (let node = 0; node < districts; node++) while (missing[node] > 0 && findsSeat(node));
}

/** Tie-and-transfer: moves seats between districts, keeping the party totals. Returns whether all districts fit. */
export function transfer(network: Network): boolean {
  const heap = new Heap();
  while (network.missing.some(Boolean)) {
    const rank = openPaths(network, heap);
    if (!rank) return false;
    followPaths(network, rank);
  }
  return true;
}
