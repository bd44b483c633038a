import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { describe, test } from 'node:test';
import { example, needsReference, paper, referenceElection, referencePath } from '../support/data.js';
import { partySeats, seatsByName, solve, solveOrError } from '../support/solve.js';

describe('hard elections', () => {
  const cases = JSON.parse(readFileSync(new URL('../fixtures/hard-elections.json', import.meta.url), 'utf8'));
  for (const { about, election, expect } of cases) {
    test(about, () => {
      const result = solveOrError(election);
      const found = {
        error: () => result.code,
        status: () => result.status,
        seats: () => seatsByName(result, true),
        tiedParties: () => result.ties.parties.toSorted(),
        tiedCells: () => result.ties.cells.map(({ district, party }) => `${district} ${party}`).sort(),
      };
      for (const [key, expected] of Object.entries(expect)) assert.deepEqual(found[key](), expected);
    });
  }
});

describe('the paper', () => {
  const significantDigits = ({ districts, parties }) =>
    [...districts, ...parties].map(({ divisor }) => divisor?.replace('.', '').replace(/^0+|0+$/g, '')).join('').length;

  test('Table 7, with divisors no longer than the printed ones', () => {
    const result = solve(example('aragon-2004'));
    assert.deepEqual(result.seats, paper.aragonRoundingsByStep.at(-1));
    assert.ok(significantDigits(result) <= 9);
  });

  test('Table 8 under Sainte-Laguë and D’Hondt', () => {
    for (const [method, seats] of [
      ['sainte-lague', paper.nationalSainteLague],
      ['dhondt', paper.nationalDhondt],
    ]) {
      const result = solve({ ...example('spain-2004-national'), rules: { method } });
      assert.deepEqual(partySeats(result), seats);
      assert.equal(result.superDivisor, paper.nationalPrintedDivisors[method]);
    }
  });

  test('Table 9, with divisors no longer than the printed ones', () => {
    const result = solve(example('spain-2004'));
    assert.deepEqual(seatsByName(result), Object.fromEntries(paper.spain.map(({ name, seats }) => [name, seats])));
    assert.ok(significantDigits(result) <= 115);
  });

  test('a nationwide threshold of 5% leaves three parties', () => {
    const { parties } = solve({
      ...example('spain-2004'),
      rules: { method: 'dhondt', threshold: { nationalPercent: 5 } },
    });
    assert.deepEqual(
      parties.filter(({ eligible }) => eligible).map(({ name }) => name),
      ['PSOE', 'PP', 'IU'],
    );
  });
});

describe('real elections', () => {
  for (const name of ['zug-2018', 'graubuenden-2022', 'zurich-canton-2019', 'aargau-2020', 'uri-2020']) {
    test(`${name} gives the canton’s seats in every cell`, needsReference, () => {
      const election = referenceElection(name);
      const official = Object.fromEntries(election.districts.map(({ name, actualSeats }) => [name, actualSeats]));
      assert.deepEqual(seatsByName(solve(election)), official);
    });
  }

  test('all 22 have one table, which verifies', needsReference, () => {
    const statuses = readdirSync(referencePath('elections')).map(
      (file) => solve(referenceElection(file.slice(0, -5))).status,
    );
    assert.deepEqual(statuses, Array(22).fill('unique'));
  });
});
