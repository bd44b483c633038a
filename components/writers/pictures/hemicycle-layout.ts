// d3-shape would add 1.6 kB to the script for one sine and one cosine.
import { minIndex, range } from 'd3-array';

/** Larger houses are drawn as a bar: their seats would be specks. */
export const LARGEST_HEMICYCLE = 1000;

export interface HemicycleLayout {
  /** The drawing fills `0 0 width height`. Its majority line is the vertical at half the width. */
  width: number;
  height: number;
  /** Of one seat. */
  radius: number;
  /** From the centre of the fan to the nearest edge of a seat: the room for a label. */
  hollow: number;
  /** Centres from left to right, so that each party takes a wedge of consecutive seats. */
  seats: { x: number; y: number }[];
}

const WIDTH = 1000;
/** The share of the fan's radius that the rows take up. */
const DEPTH = 0.62;
const tenths = (value: number): number => Math.round(value * 10) / 10;

/** Rows get seats in pairs, so that exactly half of the house sits on each side of the majority line. */
function seatsPerRow(houseSize: number, radii: number[]): number[] {
  const counts = radii.map((_, row) => (row ? 0 : houseSize % 2));
  for (let pairs = houseSize >> 1; pairs--;) {
    counts[minIndex(counts, (count, row) => (count + 1) / radii[row])] += 2;
  }
  return counts;
}

/** Where the seats of a house of up to `LARGEST_HEMICYCLE` go. */
export function hemicycleLayout(houseSize: number): HemicycleLayout {
  // With seats as far apart as the rows are, r rows hold about 3.5r² + 2.6r of them.
  const rows = houseSize < 16 ? 1 : Math.round((Math.sqrt(14 * houseSize + 7) - 1.6) / 7);
  const gap = Math.min(DEPTH / rows, 0.5);
  const radii = range(rows).map((row) => 1 - row * gap);
  const counts = seatsPerRow(houseSize, radii);
  // A handful of seats sit together at the top rather than at the far ends of the arc.
  const steps = counts.map((count) => Math.min(Math.PI / Math.max(count - 1, 1), rows > 1 ? Math.PI : 0.64));
  const size = 0.43 * Math.min(gap, ...radii.map((radius, row) => 2 * radius * Math.sin(steps[row] / 2)));
  const scale = (WIDTH / 2 - 2) / (1 + size);
  const seats = counts
    .flatMap((count, row) => range(count).map((seat) => ({ row, angle: (seat - (count - 1) / 2) * steps[row] })))
    .sort((a, b) => Math.round((a.angle - b.angle) * 1e6) || a.row - b.row)
    .map(({ row, angle }) => {
      const distance = radii[row] * scale;
      return { x: tenths(WIDTH / 2 + distance * Math.sin(angle)), y: tenths(WIDTH / 2 - distance * Math.cos(angle)) };
    });
  return {
    width: WIDTH,
    height: Math.ceil(WIDTH / 2 + size * scale + 2),
    radius: tenths(size * scale),
    hollow: tenths((radii[rows - 1] - size) * scale),
    seats,
  };
}

/** Between the innermost seats and the ring, and the ring's own width. */
const [RING_GAP, RING_WIDTH] = [12, 26];

/** How far the inner ring reaches into the hollow. */
export const RING_DEPTH = RING_GAP + RING_WIDTH;

/** Path data for a piece of the inner ring, between two fractions of the way from left to right. */
export function ringPiece({ width, hollow }: HemicycleLayout, from: number, to: number): string {
  const at = (radius: number, along: number): string =>
    [Math.cos, Math.sin].map((axis) => tenths(width / 2 - radius * axis(along * Math.PI))).join(' ');
  const [outer, inner] = [tenths(hollow - RING_GAP), tenths(hollow - RING_DEPTH)];
  return `M${at(outer, from)}A${outer} ${outer} 0 0 1 ${at(outer, to)}L${at(inner, to)}A${inner} ${inner} 0 0 0 ${at(inner, from)}Z`;
}
