import type { Method } from './methods.ts';
import { createNetwork, type Layout, type Network } from './network.ts';
import { boundObstacle, transferObstacle, type Obstacle } from './obstacle.ts';
import { scale } from './scaling.ts';
import { transfer } from './transfers.ts';

export const isObstacle = (outcome: object): outcome is Obstacle => !!(outcome as Obstacle).nodes;

/** The seats of least cost on the grid, or the proof that the totals cannot be met. */
export function cheapestFlow(layout: Layout, value: Float64Array, method?: Method): Network | Obstacle {
  const obstacle = boundObstacle(layout);
  if (obstacle) return obstacle;
  const network = createNetwork(layout, value, method);
  scale(network);
  return transfer(network) ? network : transferObstacle(network);
}
