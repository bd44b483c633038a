// Polygons in the plane, where the direction of a ring decides nothing.
import { cross, greatest, range, sum } from 'd3-array';
import { boxAround, centreOf, distance, sizeOf, type Point } from '../../election/seat-cluster.ts';
import type { Polygon } from './read-geography.ts';

/** How many places are tried along each side of a polygon. */
const TRIES = 15;

export const signedArea = (ring: Point[]): number =>
  sum(ring, ([x, y], index) => ring.at(index - 1)![0] * y - ring.at(index - 1)![1] * x) / 2;

export const areaOf = (ring: Point[]): number => Math.abs(signedArea(ring));

export const moved = (polygon: Polygon, move: (point: Point) => Point): Polygon =>
  polygon.map((ring) => ring.map(move));

/** The distance to the nearest edge; negative outside. */
function depthIn(polygon: Polygon, [x, y]: Point): number {
  let [isInside, nearest] = [false, Infinity];
  for (const ring of polygon) {
    ring.forEach(([fromX, fromY], index) => {
      const [toX, toY] = ring.at(index - 1)!;
      const [across, down] = [toX - fromX, toY - fromY];
      if (fromY > y !== toY > y && x < fromX + (across * (y - fromY)) / down) isInside = !isInside;
      const along = ((x - fromX) * across + (y - fromY) * down) / (across ** 2 + down ** 2 || 1);
      const within = Math.max(0, Math.min(1, along));
      nearest = Math.min(nearest, (fromX + within * across - x) ** 2 + (fromY + within * down - y) ** 2);
    });
  }
  return Math.sqrt(nearest) * (isInside ? 1 : -1);
}

/** A point well inside. The centroid of a district that surrounds a city would lie in the city. */
export function heartOf(polygon: Polygon): Point {
  const box = boxAround(polygon[0]);
  const [[width, height], centre] = [sizeOf(box), centreOf(box)];
  const steps = range(TRIES).map((step) => (step + 0.5) / TRIES);
  const places = cross(steps, steps, (across, down): Point => [box[0] + across * width, box[1] + down * height]);
  return greatest(places, (place) => depthIn(polygon, place) - distance(place, centre) / 5)!;
}
