// Each district's shapes as one short outline. Neighbours are simplified together, so that no gap opens between them.
import { greatest, group, pairs, sum } from 'd3-array';
import type { MultiPolygon } from 'geojson';
import { feature, merge } from 'topojson-client';
import { topology } from 'topojson-server';
import { presimplify, quantile, simplify } from 'topojson-simplify';
import type * as Topo from 'topojson-specification';
import { boxAround, centreOf, type Box, type Point } from '../../election/seat-cluster.ts';
import { arrangeLand } from './arrange-land.ts';
import { areaOf, heartOf, signedArea } from './plane.ts';
import type { Polygon, Shape } from './read-geography.ts';

export interface Drawn {
  /** Where its seats belong, before the clusters are spread. */
  home: Point;
  /** In the map's units. */
  area: number;
  outline?: string;
}

/** Bends and islands under these areas, in the map's units, are too small to see. */
const [LEAST_BEND, LEAST_ISLAND] = [9, 16];
const MOST_POINTS = 2500;
/** Corners that differ by a rounding error are one on a grid this fine. */
const GRID = 1e5;

type Districts = Topo.Topology<Record<string, Topo.MultiPolygon>>;

const asTopology = (districts: Polygon[][]): Districts =>
  topology(
    Object.fromEntries(districts.map((coordinates, index) => [index, { type: 'MultiPolygon', coordinates }])),
    GRID,
  ) as Districts;

/** Closed, with holes running against the outer ring. */
const wound = (polygon: Polygon): Polygon =>
  polygon
    .filter((ring) => ring.length > 2)
    .map((ring) => [...ring, ring[0]])
    .map((ring, index) => (signedArea(ring) > 0 === !index ? ring : ring.reverse()));

function simplified(districts: Polygon[][]): Polygon[][] {
  // Borders within a district go first, or each of their ends would stay as a corner.
  const parts = asTopology(districts);
  const merged = districts.map((_, index) => merge(parts, [parts.objects[index]]).coordinates as Polygon[]);
  const weighed = presimplify(asTopology(merged));
  const points = sum(weighed.arcs, (arc) => arc.length);
  const least = Math.max(LEAST_BEND, points > MOST_POINTS ? quantile(weighed, MOST_POINTS / points) : 0);
  const simple = simplify(weighed, least);
  return districts.map(
    (_, index) => (feature(simple, simple.objects[index]).geometry as MultiPolygon).coordinates as Polygon[],
  );
}

function ringPath(ring: Point[]): string {
  const corners = ring.slice(0, -1).map((point) => point.map(Math.round));
  const steps = pairs(corners, (from, to) => [to[0] - from[0], to[1] - from[1]]).filter(([x, y]) => x || y);
  return steps.length > 1 ? `M${corners[0].join(' ')}l${steps.flat().join(' ')}z`.replaceAll(' -', '-') : '';
}

/** Four separate lines, which enclose nothing and so are never filled. */
function framePath(box: Box): string {
  const [left, top, right, bottom] = box.map(Math.round);
  return `M${left} ${top}H${right}M${right} ${top}V${bottom}M${right} ${bottom}H${left}M${left} ${bottom}V${top}`;
}

/** For each district's shapes, of which it has at least one. */
export function drawDistricts(districts: Shape[][]): Drawn[] {
  const { pieces, frames } = arrangeLand(
    districts.flatMap((shapes, district) =>
      shapes.flatMap(({ polygons }) => polygons.map((polygon) => ({ district, polygon }))),
    ),
  );
  const byDistrict = group(pieces, ({ district }) => district);
  const given = districts.map((_, district) => byDistrict.get(district)!.map(({ polygon }) => polygon));
  const land = simplified(given.map((polygons) => polygons.filter(([ring]) => areaOf(ring)).map(wound)));
  return land.map((polygons, district) => {
    const largest = greatest(polygons, ([ring]) => areaOf(ring));
    const visible = polygons
      .filter((polygon) => polygon === largest || areaOf(polygon[0]) >= LEAST_ISLAND)
      .flatMap((polygon) => polygon.filter((ring, index) => !index || areaOf(ring) >= LEAST_ISLAND));
    const lines = frames.filter((frame) => frame.district === district).map(({ box }) => framePath(box));
    const points = given[district].flatMap(([ring]) => (ring.length === 1 ? ring : []));
    return {
      home:
        largest && !points.length
          ? heartOf(largest)
          : centreOf(boxAround(points.length ? points : given[district][0][0])),
      area: sum(visible, signedArea),
      outline: [...visible.map(ringPath), ...lines].join('') || undefined,
    };
  });
}
