import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { verify } from '../../components/library.ts';
import { runs } from '../support/arbitrary-elections.js';
import { enumerate } from '../support/enumeration.js';
import { madeUp, seatsByName, solve, solveOrError } from '../support/solve.js';

const rivals = (lots) =>
  madeUp(
    [
      [1, { A: 60, B: 40 }],
      [1, { A: 55, B: 45 }],
      [4, { A: 40, B: 1600 }],
    ],
    { weighting: 'voters', districtWinner: true, lots },
  );
const keys = ({ warningDetails }) => warningDetails.map(({ key }) => key);

test('a guarantee given up in place of another names both, and how to enter a lot', () => {
  const result = solve(rivals());
  assert.equal(result.status, 'unique');
  const { params } = result.warningDetails.find(({ key }) => key === 'guaranteeLot');
  assert.deepEqual(params, { lost: ['A (d2)'], kept: ['A (d1)'], lot: '{"district":"d2","party":"A"}' });
  assert.deepEqual(verify(rivals(), result).warnings, result.warnings.slice(-1));
});

test('the lot decides who keeps the guarantee, also in verify', () => {
  const [first, second] = ['d1', 'd2'].map((district) => rivals([{ district, party: 'A' }]));
  assert.deepEqual(seatsByName(solve(first)), { d1: { A: 1 }, d2: { B: 1 }, d3: { B: 4 } });
  assert.deepEqual(seatsByName(solve(second)), { d1: { B: 1 }, d2: { A: 1 }, d3: { B: 4 } });
  for (const result of [first, second].map(solve))
    assert.deepEqual([result.status, keys(result)], ['drawn', ['unseated']]);
  assert.ok(!verify(first, solve(second)).ok);
  assert.ok(!verify(second, solve(first)).ok);
  assert.ok(!verify(rivals(), solve(second)).ok);
});

test('a lot for a guarantee that is already lost, or was never in doubt, settles nothing', () => {
  for (const lot of [
    { district: 'd1', party: 'A' },
    { district: 'd3', party: 'B' },
  ]) {
    assert.deepEqual(keys(solve(rivals([{ district: 'd2', party: 'A' }, lot]))), ['idleLot', 'unseated']);
  }
});

test('rivals and the outcomes of their lots agree with enumeration', () => {
  const votes = fc.integer({ min: 0, max: 9 });
  const row = fc.tuple(fc.constantFrom(1, 1, 1, 2), fc.record({ A: votes.map((own) => own + 4), B: votes, C: votes }));
  let contested = 0;
  const property = fc.property(fc.array(row, { minLength: 3, maxLength: 5 }), fc.nat(), (rows, pick) => {
    const parties = [...'ABC'].map((name) => ({ name }));
    const election = madeUp(rows, { method: 'sainte-lague', districtWinner: true }, { parties });
    const result = solveOrError(election);
    if (!result.seats || result.ties.parties.length) return;
    const [{ winners, seatingMost, best }] = enumerate(election);
    const open = winners
      .flatMap((own, row) => own.map((party) => [row, party]))
      .filter(([row, party]) => new Set(seatingMost.map((table) => table[row][party] > 0)).size > 1);
    const named = result.warningDetails
      .filter(({ key }) => key === 'guaranteeLot')
      .flatMap(({ params }) => [...params.lost, ...params.kept]);
    assert.deepEqual(named.sort(), open.map(([row, party]) => `${'ABC'[party]} (d${row + 1})`).sort());
    if (!open.length || result.status === 'tied') return;

    contested++;
    const [row, party] = open[pick % open.length];
    election.rules.lots = [{ district: `d${row + 1}`, party: 'ABC'[party] }];
    const valid = best(seatingMost.filter((table) => table[row][party]));
    const drawn = solve(election);
    assert.ok(valid.map(String).includes(String(drawn.seats)));
    assert.equal(drawn.status, valid.length > 1 ? 'tied' : 'drawn');
  });
  fc.assert(property, runs(400));
  assert.ok(contested > 20);
});
