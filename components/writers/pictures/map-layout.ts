// Where everything on a map goes, for the view and the picture alike.
import { cumsum, min, range, sort, sum } from 'd3-array';
import {
  boxAround,
  centreOf,
  CLUSTER_GAP,
  clusterOf,
  clusterRadius,
  distance,
  fullPitch,
  gapBetween,
  MAP_SIZE,
  sizeOf,
  unionOf,
  type Box,
  type Point,
} from '../../election/seat-cluster.ts';
import { perResult } from '../../report/report.ts';
import { districtSize, eachSeat, type SeatRun } from '../../report/seat-map.ts';
import { outlineBox } from './map-outline.ts';

export interface Cluster {
  row: number;
  at: Point;
  radius: number;
}

export interface MapLayout {
  box: Box;
  /** Turns the election's own coordinates into the map's. */
  transform: string;
  scale: number;
  pitch: number;
  /** From north to south. */
  clusters: Cluster[];
}

/** In pitches. */
export const DOT = { plain: 0.44, gained: 0.39, doubtful: 0.36, waiting: 0.36, pip: 0.09, stroke: 0.16 };
/** Of the full pitch. Below it, clusters that were placed by hand give way instead. */
const LEAST_PITCH = 0.55;
const [MARGIN, LEAST_WIDTH] = [24, 760];
const GOLDEN_ANGLE = 2.39996;
/** In ems. */
const LETTER_WIDTH = 0.58;

export const rounded = (length: number): number => Math.round(length * 10) / 10;

const squareAround = ({ at: [x, y], radius }: Cluster): Box => [x - radius, y - radius, x + radius, y + radius];

/** Moves a cluster that overlaps a larger one to the nearest free place. */
function giveWay(clusters: Cluster[], pitch: number): void {
  const settled: Cluster[] = [];
  for (const cluster of sort(clusters, ({ radius }) => -radius)) {
    const [x, y] = cluster.at;
    const isInTheWay = ({ at, radius }: Cluster): boolean => distance(at, cluster.at) < radius + cluster.radius;
    for (let step = 1; settled.some(isInTheWay); step++) {
      const [reach, angle] = [pitch * Math.sqrt(step), step * GOLDEN_ANGLE];
      cluster.at = [x + reach * Math.cos(angle), y + reach * Math.sin(angle)];
    }
    settled.push(cluster);
  }
}

/** Absent without geography. Districts that have none are not among its clusters. */
export const mapLayout = perResult((report): MapLayout | undefined => {
  const places = report.election.districts.flatMap(({ position, outline }, row) => {
    const boxes = [outline && outlineBox(outline), position && boxAround([position])].filter(
      (box): box is Box => !!box && box.every(Number.isFinite),
    );
    return boxes.length ? { row, box: unionOf(boxes), home: centreOf(boxes.at(-1)!) } : [];
  });
  if (!places.length) return;
  const extent = unionOf(places.map(({ box }) => box));
  const scale = MAP_SIZE / (Math.max(...sizeOf(extent)) || MAP_SIZE);
  const clusters = places.map(({ row, home }) => ({
    row,
    at: home.map((value, axis) => (value - extent[axis]) * scale) as Point,
    radius: clusterRadius(districtSize(report, row)),
  }));
  const full = fullPitch(sum(places, ({ row }) => districtSize(report, row)));
  const fitting = min(clusters, (one, index) =>
    min(clusters.slice(0, index), ({ at, radius }) => distance(at, one.at) / (radius + one.radius + CLUSTER_GAP / 2)),
  );
  const pitch = Math.max(LEAST_PITCH * full, Math.min(full, fitting ?? full));
  for (const cluster of clusters) cluster.radius *= pitch;
  giveWay(clusters, pitch);

  const [width, height] = sizeOf(extent).map((length) => length * scale);
  const [left, top, right, bottom] = unionOf([[0, 0, width, height], ...clusters.map(squareAround)]);
  const side = Math.max(MARGIN, (LEAST_WIDTH - right + left) / 2);
  return {
    box: [left - side, top - MARGIN, right + side, bottom + 2 * MARGIN].map(Math.round) as Box,
    transform: `scale(${scale}) translate(${-extent[0]} ${-extent[1]})`,
    scale,
    pitch,
    clusters: sort(clusters, ({ at }) => at[1]),
  };
});

/** The names that fit beside their clusters at this size, those of large districts first. `at` is the centre. */
export function mapLabels({ box, clusters }: MapLayout, names: string[], size: number): { row: number; at: Point }[] {
  const taken: Box[] = [];
  // A name must be plainly nearer to its own cluster than to any other.
  const clearance = size * 0.4;
  return sort(clusters, ({ radius }) => -radius).flatMap((cluster) => {
    const [[x, y], { row, radius }] = [cluster.at, cluster];
    const [across, down] = [(names[row].length * size * LETTER_WIDTH) / 2, size * 0.55];
    const within = Math.max(box[0] + across, Math.min(x, box[2] - across));
    const isFree = (label: Box): boolean =>
      label.every((edge, side) => (side < 2 ? edge >= box[side] - 1 : edge <= box[side] + 1)) &&
      taken.every((other) => gapBetween(label, other) > clearance) &&
      clusters.every(
        (other) => other === cluster || gapBetween(label, [...other.at, ...other.at]) > other.radius + clearance,
      );
    const beside = radius + across + size / 5;
    const label = [
      [within, y + radius + down],
      [x + beside, y],
      [x - beside, y],
      [within, y - radius - down],
    ]
      .map(([atX, atY]): Box => [atX - across, atY - down, atX + across, atY + down])
      .find(isFree);
    return label && taken.push(label) ? { row, at: centreOf(label).map(Math.round) as Point } : [];
  });
}

export type Dot = SeatRun & { x: number; y: number };

const dotsAt = (runs: SeatRun[], place: (seat: number) => number[]): Dot[] =>
  eachSeat(runs).map((run, seat) => ({ ...run, x: rounded(place(seat)[0]), y: rounded(place(seat)[1]) }));

export function clusterDots(runs: SeatRun[], { at }: Cluster, pitch: number): Dot[] {
  const offsets = clusterOf(sum(runs, ({ seats }) => seats));
  return dotsAt(runs, (seat) => range(2).map((axis) => at[axis] + offsets[seat][axis] * pitch));
}

export const rowDots = (runs: SeatRun[], perRow: number, pitch: number): Dot[] =>
  dotsAt(runs, (seat) => [((seat % perRow) + 0.5) * pitch, (Math.floor(seat / perRow) + 0.5) * pitch]);

/** Dots in a row of the grid: fives and tens, which are easy to count. */
export const dotsPerRow = (largest: number): number =>
  largest <= 25 ? 5 : largest <= 140 ? 10 : 10 * Math.ceil(Math.sqrt(largest * 2) / 10);

export type Stripe = SeatRun & { x: number; y: number; width: number; height: number };

/** For a house that is too large for dots: a box, divided by the seats. */
export function stripes(runs: SeatRun[], box: Box): Stripe[] {
  const [[width, height], ends] = [sizeOf(box), cumsum(runs, ({ seats }) => seats)];
  const each = width / ends.at(-1)!;
  return runs.map((run, index) => ({
    ...run,
    x: rounded(box[0] + (ends[index] - run.seats) * each),
    y: rounded(box[1]),
    width: rounded(run.seats * each),
    height: rounded(height),
  }));
}

export const blockOf = (cluster: Cluster): Box => squareAround({ ...cluster, radius: cluster.radius * Math.SQRT1_2 });
