import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { smallestCoalitions } from '../../components/analysis/coalitions.ts';

const sum = (values) => values.reduce((a, b) => a + b, 0);
const house = (seats, waitingSeats = 0) => ({
  parties: seats.map((count, party) => ({ name: String(party), seats: count })),
  districts: [{ seats: sum(seats) }, { seats: 0, waitingSeats }],
});

test('the smallest majorities are those that trying every set of parties finds', () => {
  const agrees = (seats, waiting) => {
    const wins = (count) => 2 * count > sum(seats) + waiting;
    const expected = Array.from({ length: 2 ** seats.length }, (_, set) =>
      seats.filter((_, party) => set & (1 << party)),
    )
      .filter((members) => wins(sum(members)) && !wins(sum(members) - Math.min(...members)))
      .map((members) => [members.length, sum(members)])
      .sort((a, b) => a[0] - b[0] || a[1] - b[1]);
    const found = smallestCoalitions(house(seats, waiting));
    assert.deepEqual(
      found.map(({ parties }) => [parties.length, sum(parties.map((name) => seats[name]))]),
      expected.slice(0, 5),
    );
  };
  fc.assert(fc.property(fc.array(fc.nat(30), { maxLength: 9 }), fc.nat(20), agrees), { seed: 1, numRuns: 300 });
});

test('a house of 500 equal parties still gets an answer', () => {
  const [first] = smallestCoalitions(house(Array(500).fill(2)));
  assert.deepEqual([first.parties.length, first.seats], [251, 502]);
});
