import { otherEnd, stepCost, type Layout, type Network } from './network.ts';

/** Proof that no table exists: some districts, or some parties, whose lists cannot have as many seats as they do. */
export interface Obstacle {
  nodes: number[];
  seats: number;
  /** The nearest that their lists can get: more than `seats` because of minima, or else fewer. */
  possible: number;
}

/** A single district or party that its own lists' bounds rule out. */
export function boundObstacle({ totals, district, party, min, max }: Layout): Obstacle | undefined {
  const least = new Float64Array(totals.length);
  const most = new Float64Array(totals.length);
  for (let list = 0; list < min.length; list++) {
    least[district[list]] += min[list];
    least[party[list]] += min[list];
    most[district[list]] += max[list];
    most[party[list]] += max[list];
  }
  const node = totals.findIndex((seats, node) => least[node] > seats || most[node] < seats);
  if (node < 0) return;
  return { nodes: [node], seats: totals[node], possible: least[node] > totals[node] ? least[node] : most[node] };
}

/**
 * Once no transfer is left, the districts reached from one that lacks seats cannot be filled, and the parties that
 * reach an overfull one cannot be placed. The smaller set makes the clearer message.
 */
export function transferObstacle(network: Network): Obstacle {
  const { districts, totals, start, lists, missing } = network;
  const [unfilled, unplaced] = [true, false].map((forwards) => {
    const reached = new Set([missing.findIndex((seats) => (forwards ? seats > 0 : seats < 0))]);
    const obstacle: Obstacle = { nodes: [], seats: 0, possible: 0 };
    for (const node of reached) {
      const counts = node < districts === forwards;
      for (const list of lists.subarray(start[node], start[node + 1])) {
        if (stepCost(network, list, counts) < Infinity) reached.add(otherEnd(network, list, node));
      }
      obstacle.possible -= Math.abs(missing[node]);
      if (!counts) continue;
      obstacle.nodes.push(node);
      obstacle.seats += totals[node];
      obstacle.possible += totals[node];
    }
    obstacle.nodes.sort((a, b) => a - b);
    return { obstacle, size: reached.size };
  });
  return (unplaced.size < unfilled.size ? unplaced : unfilled).obstacle;
}
