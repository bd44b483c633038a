import assert from 'node:assert/strict';
import { test } from 'node:test';
import { hemicycleLayout, LARGEST_HEMICYCLE } from '../../components/writers/pictures/hemicycle-layout.ts';

const layouts = Array.from({ length: LARGEST_HEMICYCLE }, (_, index) => hemicycleLayout(index + 1));
const forEveryHouse = (title, holds) =>
  test(`from 1 to 1,000 seats, ${title}`, () =>
    assert.deepEqual(
      layouts.flatMap((layout, index) => (holds(layout, index + 1) ? [] : [index + 1])),
      [],
    ));

/** Each seat's distance from its nearest neighbour. */
function gaps({ seats }) {
  const squares = seats.map(() => Infinity);
  for (let a = 0; a < seats.length; a++) {
    for (let b = 0; b < a; b++) {
      const square = (seats[a].x - seats[b].x) ** 2 + (seats[a].y - seats[b].y) ** 2;
      if (square < squares[a]) squares[a] = square;
      if (square < squares[b]) squares[b] = square;
    }
  }
  return squares.map(Math.sqrt);
}

forEveryHouse(
  'each seat is drawn, inside the frame',
  ({ seats, radius, width, height }, size) =>
    seats.length === size &&
    seats.every(({ x, y }) => x >= radius && x <= width - radius && y >= radius && y <= height - radius),
);

forEveryHouse(
  'seats neither touch nor stray',
  (layout, size) => size === 1 || gaps(layout).every((gap) => gap > 2.2 * layout.radius && gap < 3.4 * layout.radius),
);

forEveryHouse('half of the house is on each side of the majority line', ({ seats, width }, size) =>
  seats.every(({ x }, seat) => Math.sign(x - width / 2) === Math.sign(seat - (size - 1) / 2)),
);

forEveryHouse('seats run from left to right, so that parties form wedges', ({ seats, width }) => {
  const angles = seats.map(({ x, y }) => Math.atan2(x - width / 2, width / 2 - y));
  return angles.every((angle, seat) => !seat || angle > angles[seat - 1] - 0.001);
});

forEveryHouse(
  'the middle has room for the total',
  ({ seats, radius, hollow, width }) =>
    hollow > 170 && seats.every(({ x, y }) => Math.hypot(x - width / 2, y - width / 2) - radius > hollow - 0.3),
);

test('the geometry stays the same between versions', () => {
  const landmarks = (size) => [
    layouts[size - 1].radius,
    layouts[size - 1].seats[0],
    layouts[size - 1].seats[size >> 1],
  ];
  assert.deepEqual([7, 60, 350].map(landmarks), [
    [88.1, { x: 90.1, y: 500 }, { x: 500, y: 90.1 }],
    [31.1, { x: 33.1, y: 500 }, { x: 538.6, y: 34.7 }],
    [12.9, { x: 14.9, y: 500 }, { x: 516.2, y: 15.2 }],
  ]);
});
