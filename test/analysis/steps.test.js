import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { scalingSteps } from '../../components/library.ts';
import { runs, smallVotes, tinyElections } from '../support/arbitrary-elections.js';
import { example } from '../support/data.js';
import { listRanges, methodsOf, SQUARED_SIGNPOSTS } from '../support/enumeration.js';
import { madeUp, solve, solveOrError } from '../support/solve.js';

test('the first step rounds past every total, whatever was solved before', () => {
  const rows = [
    [10, { A: 9000, B: 500 }],
    [10, { A: 200, B: 300 }],
  ];
  const election = madeUp(rows, {}, { parties: [...'AB'].map((name) => ({ name, seats: 10 })) });
  const steps = scalingSteps(election, solve(election));
  assert.deepEqual(steps[0].seats.flat(), [18, 1, 0, 1]);
  solve(example('spain-2004'));
  assert.deepEqual(scalingSteps(election, solve(election)), steps);
});

test('the first step rounds exactly, within the bounds, and the last one is the result', () => {
  const property = fc.property(tinyElections(smallVotes, { allRules: true }), (election) => {
    const result = solveOrError(election);
    if (!result.status) return;
    const steps = scalingSteps(election, result);
    assert.deepEqual(steps.at(-1).seats, result.seats);

    const [method] = methodsOf(election.rules);
    const ranges = listRanges(
      election,
      ...[result.districts, result.parties].map((side) => side.map(({ seats }) => seats)),
    );
    const cells = steps[0].weights.flatMap((row, at) =>
      row.flatMap((weight, party) => (weight ? { at, party, votes: election.districts[at].votes['ABCD'[party]] } : [])),
    );
    const cast = BigInt(cells.reduce((all, { votes }) => all + votes, 0));
    for (const { at, party, votes } of cells) {
      const passes = (seat) => {
        const [top, bottom] = SQUARED_SIGNPOSTS[method](BigInt(seat));
        return BigInt(votes * result.houseSize) ** 2n * bottom - top * cast ** 2n >= (method === 'adams' ? 1n : 0n);
      };
      let [seats, most] = ranges[at][party];
      while (seats < most && passes(seats + 1)) seats++;
      const guaranteed = election.rules.districtWinner && !seats && result.seats[at][party] > 0;
      assert.ok(steps[0].seats[at][party] === seats || (guaranteed && steps[0].seats[at][party] === 1));
    }
  });
  fc.assert(property, runs(400));
});
