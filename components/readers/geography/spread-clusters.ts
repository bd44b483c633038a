import { mean, sum } from 'd3-array';
import { forceCollide, forceSimulation, forceX, forceY } from 'd3-force';
import { CLUSTER_GAP, clusterRadius, distance, fullPitch, type Point } from '../../election/seat-cluster.ts';
import type { Drawn } from './outlines.ts';

/** Shares of the full pitch. Dots shrink, within reason, before clusters leave their districts. */
const SHRINKING = [1, 0.88, 0.76, 0.66];
const MOST_STRAYING = 0.1;
const [PULLED_TICKS, FREE_TICKS] = [90, 30];

/** d3's forces draw from a seeded generator, so the same input gives the same places. */
function spreadAt(districts: Drawn[], radii: number[]): Point[] {
  const nodes = districts.map(({ home }, index) => ({ x: home[0], y: home[1], home, radius: radii[index] }));
  type Node = (typeof nodes)[number];
  const simulation = forceSimulation(nodes)
    .stop()
    .force('x', forceX<Node>(({ home }) => home[0]).strength(0.3))
    .force('y', forceY<Node>(({ home }) => home[1]).strength(0.3))
    .force('apart', forceCollide<Node>(({ radius }) => radius).iterations(2));
  simulation.tick(PULLED_TICKS).force('x', null).force('y', null).tick(FREE_TICKS);
  return nodes.map(({ x, y }) => [Math.round(x) + 0, Math.round(y) + 0]);
}

/** A place for each district's cluster, as near to its home as the others allow. */
export function spreadClusters(districts: Drawn[], seats: number[]): Point[] {
  const pitch = fullPitch(sum(seats));
  let places: Point[] = [];
  for (const share of SHRINKING) {
    const radii = seats.map((own) => (clusterRadius(own) + CLUSTER_GAP / 2) * share * pitch);
    places = spreadAt(districts, radii);
    const strays = ({ home, area }: Drawn, index: number): number =>
      Number(distance(home, places[index]) > Math.max(Math.sqrt(Math.abs(area)) * 0.4, radii[index] / 2));
    if (mean(districts, strays)! <= MOST_STRAYING) break;
  }
  return places;
}
