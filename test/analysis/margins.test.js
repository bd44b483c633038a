import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { marginEffect, margins } from '../../components/library.ts';
import { decimalVotes, nearlyEqualVotes, runs, smallVotes, tinyElections } from '../support/arbitrary-elections.js';
import { example, needsReference, referenceElection } from '../support/data.js';
import { madeUp, seatsByName, solve, solveOrError } from '../support/solve.js';
import { isDeepStrictEqual } from 'node:util';

const isSettled = ({ status }) => status === 'unique' || status === 'drawn';

/** Solves again from the start, with one list's votes changed. */
function changes(election, result, { district, party }, change) {
  const copy = structuredClone(election);
  const { votes } = copy.districts.find(({ name }) => name === district);
  votes[party] =
    change && !Number.isInteger(votes[party]) ? Number((votes[party] + change).toFixed(6)) : votes[party] + change;
  const other = solveOrError(copy);
  return !isSettled(other) || !isDeepStrictEqual(seatsByName(other), seatsByName(result));
}

/** Each margin changes the result; one vote fewer does not, nor does any number up to `scan`. */
function assertExact(election, { scan = 0, every = 1 } = {}) {
  const result = solveOrError(election);
  if (!isSettled(result)) return;
  for (const margin of margins(election, result).filter((_, at) => at % every === 0)) {
    const votes = election.districts.find(({ name }) => name === margin.district).votes[margin.party];
    for (const [sign, edge, most] of [
      [1, margin.gain, 1e15],
      [-1, margin.loss, Math.floor(votes)],
    ]) {
      const safe = edge === null ? most : edge - 1;
      const about = `${JSON.stringify(margin)} ${sign}`;
      if (edge !== null) {
        assert.ok(changes(election, result, margin, sign * edge), about);
        const { outcome, moves } = marginEffect(election, result, margin, sign * edge);
        assert.ok(outcome !== 'moved' || moves.length, about);
      }
      assert.ok(!changes(election, result, margin, sign * safe), about);
      for (let count = 1; count < Math.min(safe, scan); count++)
        assert.ok(!changes(election, result, margin, sign * count), about);
    }
  }
}

test('margins are the fewest votes under all rules, in tiny elections', () => {
  for (const votes of [smallVotes, decimalVotes]) {
    fc.assert(
      fc.property(tinyElections(votes, { allRules: true }), (election) => assertExact(election, { scan: 25 })),
      runs(120),
    );
  }
});

test('margins are exact to one vote among votes near 10^12', () => {
  fc.assert(
    fc.property(tinyElections(nearlyEqualVotes, { allRules: true }), (election) => assertExact(election)),
    runs(80),
  );
});

test('margins are exact to one vote for every list of Spain 2004', () => assertExact(example('spain-2004')));

test('margins are exact to one vote under the cantons’ rules', needsReference, () => {
  for (const name of ['zug-2018', 'graubuenden-2022', 'zurich-canton-2019', 'aargau-2020']) {
    assertExact(referenceElection(name), { every: 5 });
  }
});

test('the effect names the seats that move, or would in a tie', () => {
  const election = madeUp([
    [1, { A: 10, B: 7 }],
    [0, { A: 1 }],
  ]);
  const result = solve(election);
  assert.deepEqual(margins(election, result)[0], { district: 'd1', party: 'A', gain: null, loss: 4 });
  const moves = [
    { district: 'd1', party: 'A', from: 1, to: 0 },
    { district: 'd1', party: 'B', from: 0, to: 1 },
  ];
  assert.deepEqual(marginEffect(election, result, moves[0], -4), { outcome: 'tied', moves });
  assert.deepEqual(marginEffect(election, result, moves[0], -5), { outcome: 'moved', moves });
});

test('a tied result has margins of 0', () => {
  const election = madeUp([[1, { A: 7, B: 7 }]]);
  assert.deepEqual(margins(election, solve(election)), [
    { district: 'd1', party: 'A', gain: 0, loss: 0 },
    { district: 'd1', party: 'B', gain: 0, loss: 0 },
  ]);
});

test('after a lot, margins are those of the result that was drawn', () => {
  const election = madeUp([[1, { A: 7, B: 7 }]], { lots: [{ party: 'B' }] });
  assert.deepEqual(margins(election, solve(election)), [
    { district: 'd1', party: 'A', gain: 1, loss: null },
    { district: 'd1', party: 'B', gain: null, loss: 1 },
  ]);
});

test('margins are the fewest votes after lots of every kind', () => {
  const nextLot = ({ ties: { districts, parties, cells }, warningDetails }) => {
    if (districts.length) return { district: districts.at(-1) };
    if (parties.length) return { party: parties.at(-1) };
    const guarantee = warningDetails.find(({ key }) => key === 'guaranteeLot');
    if (guarantee) return JSON.parse(guarantee.params.lot);
    return cells.length ? { district: cells[0].district, party: cells[0].party } : undefined;
  };
  let drawn = 0;
  const property = fc.property(tinyElections(fc.integer({ min: 2, max: 4 }), { allRules: true }), (undrawn) => {
    const election = { ...undrawn, rules: { ...undrawn.rules, lots: [] } };
    for (let round = 0; round < 6; round++) {
      const result = solveOrError(election);
      const lot = result.status && nextLot(result);
      if (lot) election.rules.lots.push(lot);
    }
    if (solveOrError(election).status !== 'drawn') return;
    drawn++;
    assertExact(election, { scan: 8 });
  });
  fc.assert(property, runs(120));
  assert.ok(drawn > 10);
});

test('margins cover parties without seats: 114 more votes for BDP move three in Zurich 2019', needsReference, () => {
  const election = referenceElection('zurich-canton-2019');
  const result = solve(election);
  const closest = margins(election, result).reduce((a, b) => ((b.gain ?? Infinity) < (a.gain ?? Infinity) ? b : a));
  assert.deepEqual([closest.party, closest.gain], ['BDP', 114]);
  const gained = marginEffect(election, result, closest, 114).moves.filter(({ party }) => party === 'BDP');
  assert.equal(gained.length, 3);
});

test('margins are the fewest votes where Hare passes on a surplus', () => {
  const votes = fc.integer({ min: 1, max: 40 });
  const most = fc.integer({ min: 1, max: 6 });
  const row = fc.tuple(
    fc.integer({ min: 5, max: 12 }),
    fc.record({ A: votes, B: votes, C: votes, D: votes }),
    fc.record({ maxSeats: fc.record({ A: most, B: most }) }),
  );
  const property = fc.property(row, fc.constantFrom([], [['A', 'C']]), (row, alliances) =>
    assertExact(madeUp([row], { superMethod: 'hare', passOnSurplus: true, alliances }), { scan: 40 }),
  );
  fc.assert(property, runs(25));
});
