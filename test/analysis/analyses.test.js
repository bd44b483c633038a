import assert from 'node:assert/strict';
import { readdirSync } from 'node:fs';
import { describe, test } from 'node:test';
import fc from 'fast-check';
import {
  actualAllocation,
  comparison,
  discordantPairs,
  gallagher,
  partyMethods,
  scalingSteps,
} from '../../components/library.ts';
import { runs, smallVotes, tinyElections } from '../support/arbitrary-elections.js';
import { example, needsReference, paper, referenceElection, referencePath } from '../support/data.js';
import { madeUp, solve, solveOrError } from '../support/solve.js';

const analyse = (analysis, election, ...more) => analysis(election, solve(election), ...more);
const inOrderOf = (election, seatsByParty) => solve(election).parties.map(({ name }) => seatsByParty[name]);

describe('comparison', () => {
  test('gives the last column of the paper’s Table 8', () => {
    const election = example('spain-2004');
    assert.deepEqual(analyse(comparison, election).partySeats, inOrderOf(election, paper.nationalCurrentLaw));
  });

  test('gives the official seats of Spain and Portugal, but for Tenerife in 1977', needsReference, () => {
    const names = readdirSync(referencePath('elections')).filter((file) => /^(spain|portugal)/.test(file));
    const differing = names.flatMap((file) => {
      const election = referenceElection(file.slice(0, -5));
      const [computed, official] = [comparison, actualAllocation].map((analysis) => analyse(analysis, election).seats);
      return election.districts
        .filter((_, row) => String(computed[row]) !== String(official[row]))
        .map(({ name }) => `${file} ${name}`);
    });
    assert.deepEqual([names.length, differing], [16, ['spain-1977.json Santa Cruz de Tenerife']]);
  });

  test('reports its own ties', () => {
    assert.deepEqual(
      analyse(
        comparison,
        madeUp([
          [1, { A: 5, B: 5 }],
          [2, { A: 9, B: 1 }],
        ]),
      ).ties.cells,
      [
        { district: 'd1', party: 'A', alternative: 0 },
        { district: 'd1', party: 'B', alternative: 1 },
      ],
    );
  });

  test('names the district that the compared system cannot fill', () => {
    const election = madeUp([[1, { A: 6, B: 5 }]], {}, { compare: { thresholdPercent: 60 } });
    assert.throws(() => analyse(comparison, election), { code: 'infeasible', districts: ['d1'] });
  });

  test('has no actual seats unless every counted district gives them', () => {
    assert.equal(
      analyse(
        actualAllocation,
        madeUp([
          [1, { A: 1 }, { actualSeats: { A: 1 } }],
          [1, { A: 1 }],
        ]),
      ),
      null,
    );
  });

  test('measures Gallagher’s index in percentage points', () => {
    assert.equal(gallagher(madeUp([[2, { A: 75, B: 25 }]]), [2, 0]), 25);
  });
});

describe('party seats by method', () => {
  test('give the paper’s Table 8', () => {
    const election = example('spain-2004-national');
    const [standard, down] = analyse(partyMethods, election, ['sainte-lague', 'dhondt']);
    assert.deepEqual(standard.partySeats, inOrderOf(election, paper.nationalSainteLague));
    assert.deepEqual(down.partySeats, inOrderOf(election, paper.nationalDhondt));
    assert.deepEqual([down.divisor, down.quotients[0]], ['69760', '158.059']);
  });

  test('show ties, Hare’s quota, and a method that has no answer', () => {
    const [hare, adams] = analyse(partyMethods, madeUp([[2, { A: 400, B: 100, C: 100 }]]), ['hare', 'adams']);
    assert.deepEqual([hare.divisor, hare.tiedParties, adams.partySeats], ['300.00', ['A', 'B', 'C'], null]);
  });
});

describe('discordant pairs', () => {
  test('within the districts of Table 9 are seven', () => {
    const pairs = analyse(discordantPairs, example('spain-2004'), 'district');
    assert.deepEqual(
      pairs.map(({ stronger, weaker }) => `${stronger.district} ${stronger.party} ${weaker.party}`),
      [
        'Asturias PP PSOE',
        'Barcelona PP ERC',
        'Castellón PP PSOE',
        'Lleida PSOE CiU',
        'Madrid PP PSOE',
        'Toledo PP PSOE',
        'Valladolid PP PSOE',
      ],
    );
  });

  test('are refused past a million, before they fill the memory', () => {
    // The more votes a district has, the fewer seats.
    const rows = Array.from({ length: 2000 }, (_, row) => [1 + Math.floor(row / 100), { A: 5000 - row }]);
    assert.throws(() => analyse(discordantPairs, madeUp(rows)), { code: 'too-large', limit: 1_000_000 });
  });

  test('within a party compare its districts', () => {
    assert.deepEqual(
      analyse(
        discordantPairs,
        madeUp([
          [1, { A: 90, B: 1 }],
          [2, { A: 50 }],
        ]),
      ),
      [{ within: 'party', stronger: { district: 'd1', party: 'A' }, weaker: { district: 'd2', party: 'A' } }],
    );
  });
});

describe('scaling steps', () => {
  test('give the roundings of the paper’s Tables 3 to 6', () => {
    const steps = analyse(scalingSteps, example('aragon-2004'));
    assert.deepEqual(
      steps.map(({ seats }) => seats),
      paper.aragonRoundingsByStep,
    );
    assert.deepEqual(
      steps.map(({ scaled }) => scaled),
      ['all', 'districts', 'parties', 'districts'],
    );
  });

  test('finish with transfers where scaling stalls', () => {
    const level = { A: 5, B: 5, C: 5, D: 5 };
    const steps = analyse(scalingSteps, madeUp(Array(4).fill([1, level])));
    assert.deepEqual([steps.at(-1).transfers, steps.at(-2).transfers], [true, undefined]);
  });

  test('always end in the result, each step’s weights following from its multipliers', () => {
    const property = fc.property(tinyElections(smallVotes, { allRules: true }), (election) => {
      const result = solveOrError(election);
      if (result.code) return;
      const steps = scalingSteps(election, result);
      assert.deepEqual(steps.at(-1).seats, result.seats);
      steps.slice(1).forEach(({ scaled, multipliers, partyMultipliers, weights }, before) =>
        weights.forEach((row, at) =>
          row.forEach((weight, party) => {
            const factor = multipliers[scaled === 'districts' ? at : party] * (partyMultipliers?.[party] ?? 1);
            assert.ok(Math.abs(steps[before].weights[at][party] * factor - weight) <= 1e-9 * weight);
          }),
        ),
      );
    });
    fc.assert(property, runs(400));
  });
});
