// A district's seats as a cluster of dots. Whoever spreads the clusters and whoever draws them must agree on this.
// Lengths are in pitches: the distance between the centres of two neighbouring dots.
import { least, max, mean, range, sort, sum } from 'd3-array';

export type Point = [x: number, y: number];
export type Box = [left: number, top: number, right: number, bottom: number];

/** The longer side of a map, in its own units. */
export const MAP_SIZE = 1000;
/** The dots of a larger house would be specks on a phone. */
export const MOST_DOTS = 1000;
/** Between two clusters. */
export const CLUSTER_GAP = 0.4;

const COLUMN_STEP = Math.sqrt(3) / 2;
/** A cluster is centred on a dot, between two, or between three. */
const CENTRES: Point[] = [
  [0, 0],
  [0, 0.5],
  [COLUMN_STEP / 3, 0.5],
];

/** The pitch, in the map's units, at which a house covers about a third of a country. */
export const fullPitch = (house: number): number => MAP_SIZE * Math.min(0.046, 0.41 / Math.sqrt(house));

function honeycomb(seats: number, [centreX, centreY]: Point): Point[] {
  const reach = Math.ceil(Math.sqrt(seats) * 0.7) + 1;
  const steps = range(-reach, reach + 1);
  const cells = steps.flatMap((column) => steps.map((row): Point => [column * COLUMN_STEP, row + (column & 1) / 2]));
  const nearest = sort(cells, ([x, y]) => Math.round(1e6 * Math.hypot(x - centreX, y - centreY))).slice(0, seats);
  const [meanX, meanY] = [mean(nearest, ([x]) => x)!, mean(nearest, ([, y]) => y)!];
  return nearest.sort((a, b) => a[0] - b[0] || a[1] - b[1]).map(([x, y]) => [x - meanX, y - meanY]);
}

const clusters = new Map<number, Point[]>([
  [
    2,
    [
      [-0.5, 0],
      [0.5, 0],
    ],
  ],
]);

/** The dots around their centre, from left to right. */
export function clusterOf(seats: number): Point[] {
  if (!clusters.has(seats)) {
    const shapes = CENTRES.map((centre) => honeycomb(seats, centre));
    clusters.set(
      seats,
      least(shapes, (dots) => sum(dots, ([x, y]) => x * x + y * y))!,
    );
  }
  return clusters.get(seats)!;
}

export const clusterRadius = (seats: number): number =>
  0.5 + (seats > MOST_DOTS ? 0.53 * Math.sqrt(seats) : (max(clusterOf(seats), (dot) => Math.hypot(...dot)) ?? 0));

export function boxAround(points: Iterable<readonly number[]>): Box {
  const box: Box = [Infinity, Infinity, -Infinity, -Infinity];
  for (const [x, y] of points) {
    [box[0], box[1]] = [Math.min(box[0], x), Math.min(box[1], y)];
    [box[2], box[3]] = [Math.max(box[2], x), Math.max(box[3], y)];
  }
  return box;
}

export const unionOf = (boxes: Box[]): Box => boxAround(boxes.flatMap((box) => [box.slice(0, 2), box.slice(2)]));

export const sizeOf = ([left, top, right, bottom]: Box): Point => [right - left, bottom - top];

export const centreOf = ([left, top, right, bottom]: Box): Point => [(left + right) / 2, (top + bottom) / 2];

/** 0 where they touch or overlap. */
export const gapBetween = (a: Box, b: Box): number =>
  Math.hypot(Math.max(0, a[0] - b[2], b[0] - a[2]), Math.max(0, a[1] - b[3], b[1] - a[3]));

export const distance = (a: Point, b: Point): number => Math.hypot(a[0] - b[0], a[1] - b[1]);
