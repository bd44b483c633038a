// Projects the land, and moves what is far off into insets.
import { cross, greatest, group, least, median, range, sort, sum } from 'd3-array';
import { geoAzimuthalEqualArea, geoCentroid } from 'd3-geo';
import {
  boxAround,
  centreOf,
  distance,
  gapBetween,
  MAP_SIZE,
  sizeOf,
  unionOf,
  type Box,
  type Point,
} from '../../election/seat-cluster.ts';
import { areaOf, moved } from './plane.ts';
import type { Polygon } from './read-geography.ts';

/** One polygon or point of a district. */
export interface Piece {
  district: number;
  polygon: Polygon;
}

interface Placed extends Piece {
  source: Polygon;
  box: Box;
  area: number;
}

export interface Land {
  /** Within `MAP_SIZE`, with y downwards. */
  pieces: Piece[];
  /** Each inset's frame, and a district in it. */
  frames: { district: number; box: Box }[];
}

/** Land is far off beyond this share of the mainland's diagonal. Points have no extent, so their gaps are wider. */
const FAR = { land: 0.15, points: 0.5 };
/** Shares of the mainland's longer side. */
const INSET = { most: 0.38, least: 0.06, padding: 0.035, margin: 0.04 };
/** A far-off part of a district with less than this share of its area is left out. */
const ISLET = 0.1;
/** Projected coordinates up to this size are pixels, with y downwards. Larger ones are metres, with y northwards. */
const MOST_PIXELS = 5000;
const INSET_TRIES = 40;

type Projector = (pieces: Piece[]) => (point: Point) => Point;

/** Points are projected one by one, so that neither a ring's direction nor the 180th meridian matters. */
const aroundOwnCentre: Projector = (pieces) => {
  const coordinates = pieces.map(({ polygon }) => polygon[0][0]);
  const [longitude, latitude] = geoCentroid({ type: 'MultiPoint', coordinates });
  return geoAzimuthalEqualArea().rotate([-longitude || 0, -latitude || 0]) as (point: Point) => Point;
};

function projectorFor(pieces: Piece[]): Projector {
  const [left, top, right, bottom] = unionOf(pieces.map(({ polygon }) => boxAround(polygon[0])));
  // Exports overshoot the limits by a rounding error.
  if (left > -181 && right < 361 && top > -91 && bottom < 91) return aroundOwnCentre;
  const down = Math.max(-left, -top, right, bottom) > MOST_PIXELS ? -1 : 1;
  return () => (point) => [point[0] - left, down * (point[1] - top)];
}

function placed(district: number, source: Polygon, polygon: Polygon): Placed {
  return { district, source, polygon, box: boxAround(polygon[0]), area: areaOf(polygon[0]) };
}

const boxOf = (pieces: Placed[]): Box => unionOf(pieces.map(({ box }) => box));
const diagonal = (box: Box): number => Math.hypot(...sizeOf(box));

/** Takes from `rest` whatever comes within reach of the growing group. */
function grown(start: Placed[], rest: Set<Placed>, reach: (box: Box) => number): Placed[] {
  let members: Placed[] = [];
  for (let added = start; added.length;) {
    added.forEach((piece) => rest.delete(piece));
    members = members.concat(added);
    const box = boxOf(members);
    added = [...rest].filter((piece) => gapBetween(box, piece.box) <= reach(box));
  }
  return members;
}

/** The mainland, followed by each far-off group. */
function groupsOf(pieces: Placed[]): Placed[][] {
  const byDistrict = group(pieces, ({ district }) => district);
  const largest = [...byDistrict.values()].map((own) => greatest(own, ({ area }) => area)!);
  const middle = [0, 1].map((axis) => median(largest, ({ box }) => centreOf(box)[axis])) as Point;
  const core = sort(largest, ({ box }) => distance(centreOf(box), middle)).slice(0, Math.ceil(largest.length * 0.6));
  const far = pieces.some(({ area }) => area) ? FAR.land : FAR.points;
  const rest = new Set(pieces);
  const mainland = grown(core, rest, (box) => far * diagonal(box));
  // An archipelago has no mainland to speak of.
  const isScattered = sum(rest, ({ area }) => area) > sum(mainland, ({ area }) => area) && largest.length < 10;
  if (isScattered || largest.filter((piece) => rest.has(piece)).length > largest.length / 4) return [pieces];

  const groups = [mainland];
  const reach = far * diagonal(boxOf(mainland));
  for (const seed of sort(rest, ({ area }) => -area)) {
    if (!rest.has(seed)) continue;
    const own = byDistrict.get(seed.district)!;
    const sizeable = own.filter(({ area }) => area >= ISLET * sum(own, ({ area }) => area));
    if (!sizeable.includes(seed) && !largest.includes(seed)) continue;
    // A district that is all islands keeps them in one inset.
    const isOffshore = own.every((piece) => rest.has(piece));
    const start = isOffshore ? own.filter(({ area }) => area >= ISLET * seed.area) : [seed];
    groups.push(grown(start, rest, () => reach));
  }
  return groups;
}

/** The free place that enlarges the map least and, among those, lies most nearly towards the real one. */
function freePlace([width, height]: Point, taken: Box[], real: Point, margin: number): Box {
  const all = unionOf(taken);
  const along = (from: number, to: number, length: number): number[] =>
    range(INSET_TRIES + 1)
      .map((step) => from - length - 2 * margin + ((to - from + length + 4 * margin) * step) / INSET_TRIES)
      .concat(from, to - length);
  const places = cross(along(all[0], all[2], width), along(all[1], all[3], height), (x, y): Box => [
    x,
    y,
    x + width,
    y + height,
  ]);
  const cost = (box: Box): number => {
    const [across, down] = sizeOf(unionOf([all, box]));
    // The longer side sets the size at which the map is shown.
    return Math.max(across, down) + Math.min(across, down) / 4 + distance(centreOf(box), real) / 40;
  };
  return least(
    places.filter((box) => taken.every((other) => gapBetween(box, other) >= margin)),
    cost,
  )!;
}

function transformed(pieces: Placed[], from: Point, scale: number, to: Point): Placed[] {
  const move = ([x, y]: Point): Point => [(x - from[0]) * scale + to[0], (y - from[1]) * scale + to[1]];
  return pieces.map(({ district, source, polygon }) => placed(district, source, moved(polygon, move)));
}

export function arrangeLand(given: Piece[]): Land {
  const projector = projectorFor(given);
  const projected = (pieces: Piece[]): Placed[] => {
    const project = projector(pieces);
    return pieces.map(({ district, polygon }) => placed(district, polygon, moved(polygon, project)));
  };
  const groups = groupsOf(projected(given));
  const [mainland, ...insets] = groups.map((pieces) =>
    projected(pieces.map(({ district, source }) => ({ district, polygon: source }))),
  );
  const side = Math.max(...sizeOf(boxOf(mainland))) || 1;
  const hasLand = mainland.some(({ area }) => area);
  const taken = hasLand ? mainland.map(({ box }) => box) : [boxOf(mainland)];
  const frames: Land['frames'] = [];
  const shifted = insets.flatMap((pieces, index) => {
    const box = boxOf(pieces);
    const own = Math.max(...sizeOf(box)) / side;
    const scale = own ? Math.max(INSET.least, Math.min(own, INSET.most)) / own : 1;
    const size = sizeOf(box).map((length) => Math.max(length * scale, INSET.least * side) + 2 * INSET.padding * side);
    const frame = freePlace(size as Point, taken, centreOf(boxOf(groups[index + 1])), INSET.margin * side);
    taken.push(frame);
    frames.push({ district: pieces[0].district, box: frame });
    return transformed(pieces, centreOf(box), scale, centreOf(frame));
  });

  const all = unionOf(taken);
  const scale = MAP_SIZE / (Math.max(...sizeOf(all)) || 1);
  return {
    pieces: transformed([...mainland, ...shifted], [all[0], all[1]], scale, [0, 0]),
    frames: frames.map(({ district, box }) => ({
      district,
      box: box.map((edge, index) => (edge - all[index % 2]) * scale) as Box,
    })),
  };
}
