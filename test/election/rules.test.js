import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { example } from '../support/data.js';
import { madeUp, partySeats, refusalOf, seatsByName, solve } from '../support/solve.js';

describe('thresholds', () => {
  test('a party that misses is told by how much, nationally and in its best district', () => {
    const rows = [
      [5, { A: 970, B: 30 }],
      [5, { A: 990, B: 10 }],
    ];
    const { parties } = solve(madeUp(rows, { threshold: { nationalPercent: 3, districtPercent: 5 } }));
    assert.equal(parties[0].missed, undefined);
    assert.deepEqual(parties[1].missed, {
      national: { percent: 2, needed: 3, short: 21 },
      district: { percent: 3, needed: 5, short: 22, name: 'd1' },
    });
  });

  test('a party that misses keeps its minima and gets nothing more', () => {
    const election = madeUp([[10, { A: 70, B: 30 }, { minSeats: { B: 1 } }]], { threshold: { nationalPercent: 40 } });
    assert.deepEqual(partySeats(solve(election)), { A: 9, B: 1 });
  });
});

describe('bounds and guarantees', () => {
  const rows = [
    [1, { A: 53, B: 71 }],
    [3, { A: 16, B: 179 }],
  ];

  test('a list is marked as held where its rule changed the table', () => {
    assert.deepEqual(solve(madeUp(rows, { districtWinner: true })).held, [
      { district: 'd1', party: 'B', by: 'districtWinner' },
    ]);
    const capped = madeUp([
      [4, { A: 80, B: 20 }, { maxSeats: { A: 2 } }],
      [4, { A: 60, B: 40 }],
    ]);
    assert.deepEqual(solve(capped).held, [{ district: 'd1', party: 'A', by: 'maxSeats' }]);
  });

  test('a rule that changes nothing holds no list and leaves the divisors alone', () => {
    const plain = example('spain-2004');
    const bounded = structuredClone(plain);
    bounded.districts[0].minSeats = { BNG: 1 };
    bounded.districts[1].maxSeats = { PSOE: 1 };
    assert.deepEqual(solve(bounded), solve(plain));
  });

  test('a guarantee that cannot be kept is listed and warned of', () => {
    const result = solve(
      madeUp(
        [
          [1, { A: 60, B: 40 }],
          [1, { A: 55, B: 45 }],
          [2, { A: 10, B: 500 }],
        ],
        { districtWinner: true },
      ),
    );
    assert.deepEqual(result.unseatedWinners, [{ district: 'd2', party: 'A' }]);
    assert.match(result.warnings[0], /^A came first in d2/);
  });
});

describe('totals', () => {
  test('the bonus goes to the strongest party before the rest is shared', () => {
    const { parties } = solve(madeUp([[12, { A: 60, B: 40 }]], { bonusSeats: 2 }));
    assert.deepEqual(
      parties.map(({ seats, bonus }) => [seats, bonus]),
      [
        [8, 2],
        [4, undefined],
      ],
    );
  });

  test('of parties level for the bonus, one with which the minima cannot be met is passed over', () => {
    const result = solve(madeUp([[3, { A: 5, B: 5 }, { minSeats: { B: 2 } }]], { bonusSeats: 2 }));
    assert.deepEqual(partySeats(result), { A: 1, B: 2 });
  });

  test('districts without seats share the house by population, after their base seats', () => {
    const rows = [
      [undefined, { A: 5 }, { population: 300 }],
      [undefined, { A: 5 }, { population: 100 }],
      [1, { A: 5 }],
    ];
    const { districts } = solve(madeUp(rows, { houseSize: 13, baseSeats: 2, districtMethod: 'hare' }));
    assert.deepEqual(
      districts.map(({ seats }) => seats),
      [8, 4, 1],
    );
  });

  test('a waiting district is left out with its seats and votes', () => {
    const result = solve(
      madeUp([
        [3, { A: 60, B: 30 }, { counted: 40 }],
        [5, { B: 900 }, { counted: 0 }],
      ]),
    );
    assert.deepEqual(
      [result.houseSize, result.provisional, result.seats],
      [
        3,
        true,
        [
          [2, 1],
          [0, 0],
        ],
      ],
    );
    assert.deepEqual(result.districts[1], { name: 'd2', seats: 0, divisor: null, waitingSeats: 5 });
  });

  test('before any count there is an empty result, not an error', () => {
    const result = solve(
      madeUp([[3, undefined, { counted: 0 }]], { bonusSeats: 1 }, { parties: [{ name: 'A', seats: 1 }] }),
    );
    assert.deepEqual([result.status, result.houseSize, result.seats], ['unique', 0, [[0]]]);
  });

  test('of tied totals, one that has a table is shown', () => {
    const result = solve(
      madeUp([
        [1, { A: 10 }],
        [2, { B: 10 }],
      ]),
    );
    assert.deepEqual([result.status, result.ties.parties, partySeats(result)], ['tied', ['A', 'B'], { A: 1, B: 2 }]);
  });

  test('too many tied choices of district seats are refused, never called impossible', () => {
    const rows = Array.from({ length: 60 }, (_, at) => [undefined, at ? { A: 5 } : {}, { population: 1 }]);
    assert.equal(refusalOf(madeUp(rows, { houseSize: 90, weighting: 'voters' })).code, 'too-large');
  });
});

describe('lots', () => {
  const level = [
    [1, { A: 5, B: 5, C: 5 }],
    [1, { A: 5, B: 5, C: 5 }],
    [1, { A: 5, B: 5, C: 5 }],
  ];

  test('a lot gives a tied seat to its party or district', () => {
    const parties = solve(madeUp([[1, { A: 7, B: 7 }]], { lots: [{ party: 'B' }] }));
    assert.deepEqual([parties.status, parties.seats, parties.warnings], ['drawn', [[0, 1]], []]);
    const rows = [
      [undefined, { A: 7 }],
      [undefined, { A: 7 }],
    ];
    const districts = solve(madeUp(rows, { houseSize: 3, lots: [{ district: 'd2' }] }));
    assert.deepEqual([districts.status, districts.seats], ['drawn', [[1], [2]]]);
  });

  test('a refusal that follows from a lot says so', () => {
    const rows = [
      [2, { A: 10 }],
      [1, { A: 2, B: 12 }],
    ];
    assert.match(
      refusalOf(madeUp(rows, { method: 'dhondt', lots: [{ party: 'B' }] })).message,
      /follows from rules\.lots/,
    );
  });

  test('a lot decides the bonus between level parties', () => {
    assert.equal(solve(madeUp([[6, { A: 7, B: 7 }]], { bonusSeats: 2 })).status, 'tied');
    assert.deepEqual(solve(madeUp([[6, { A: 7, B: 7 }]], { bonusSeats: 2, lots: [{ party: 'B' }] })).seats, [[2, 4]]);
  });

  test('lots for lists narrow a tie one by one', () => {
    const lots = [
      { district: 'd1', party: 'B' },
      { district: 'd3', party: 'A' },
    ];
    const partly = solve(madeUp(level, { lots: lots.slice(0, 1) }));
    assert.equal(partly.status, 'tied');
    assert.deepEqual(
      partly.ties.cells.map(({ district, party }) => district + party),
      ['d2A', 'd2C', 'd3A', 'd3C'],
    );
    const drawn = solve(madeUp(level, { lots }));
    assert.deepEqual([drawn.status, seatsByName(drawn)], ['drawn', { d1: { B: 1 }, d2: { C: 1 }, d3: { A: 1 } }]);
  });

  test('a lot that settles no tie changes nothing and draws a warning', () => {
    const result = solve(madeUp([[1, { A: 8, B: 7 }]], { lots: [{ party: 'B' }] }));
    assert.deepEqual([result.status, result.seats], ['unique', [[1, 0]]]);
    assert.deepEqual(result.warnings, ['rules.lots[0]: This lot settles no tie. Remove it.']);
  });
});

describe('impossible elections', () => {
  const fixed = (seats) => ({ parties: Object.entries(seats).map(([name, seats]) => ({ name, seats })) });

  test('a district that its parties cannot fill is named with them', () => {
    const error = refusalOf(
      madeUp(
        [
          [2, { A: 1 }],
          [1, { B: 9, A: 1 }],
          [3, { B: 9 }],
        ],
        {},
        fixed({ A: 1 }),
      ),
    );
    assert.deepEqual([error.code, error.districts, error.parties], ['infeasible', ['d1'], ['A']]);
    assert.match(error.message, /^d1 has 2 seats, but the parties standing there \(A\) can fill only 1\./);
  });

  test('a party that cannot place its seats is named with its districts', () => {
    const error = refusalOf(
      madeUp([
        [1, { A: 300, B: 1 }],
        [3, { B: 90, C: 90 }],
        [3, { B: 90, C: 90 }],
      ]),
    );
    assert.deepEqual([error.districts, error.parties], [['d1'], ['A']]);
    assert.match(error.message, /^A is due 3 seats, but only 1 can be placed in d1\./);
  });

  test('a method that seats every list says so when that cannot be done', () => {
    assert.match(refusalOf({ ...example('spain-2004'), rules: { method: 'adams' } }).message, /seat to every list/);
  });

  test('fixed party seats must fit the house', () => {
    assert.match(
      refusalOf(madeUp([[3, { A: 1, B: 1 }]], {}, fixed({ A: 4 }))).message,
      /at least 4 seats, but there are only 3/,
    );
    assert.match(refusalOf(madeUp([[3, { A: 1, B: 1 }]], {}, fixed({ A: 1, B: 1 }))).message, /^1 seat is left/);
  });
});
