import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { LAWS, withLaw } from '../../components/election/rules/laws.ts';
import { checkElection } from '../../components/library.ts';
import { needsReference, referenceElection, referencePath } from '../support/data.js';
import { madeUp, refusalOf, seatsByName, solve } from '../support/solve.js';

const swiss = (rules) => ({ method: 'sainte-lague', weighting: 'voters', ...rules });
const fiveOrThree = { districtPercent: 5, nationalPercent: 3 };

test('an id means the same rules for good: add a new one for a law that has changed', () => {
  assert.deepEqual(Object.fromEntries(Object.entries(LAWS).map(([id, { rules }]) => [id, rules])), {
    'sainte-lague': { method: 'sainte-lague' },
    dhondt: { method: 'dhondt' },
    aargau: swiss({ threshold: fiveOrThree }),
    'basel-landschaft-draft': swiss({ threshold: fiveOrThree }),
    graubuenden: swiss({ threshold: { nationalPercent: 3 }, districtWinner: true }),
    nidwalden: swiss(),
    schaffhausen: swiss({ districtWinner: true }),
    schwyz: swiss({ threshold: { nationalPercent: 1 } }),
    uri: swiss(),
    valais: swiss({ weighting: 'voters-rounded', threshold: { districtPercent: 8 } }),
    'zug-2025': swiss({ threshold: fiveOrThree, districtWinner: true }),
    'zug-before-2025': swiss({ threshold: { ...fiveOrThree, nationalBasis: 'votes' } }),
    'zurich-2023': swiss({ threshold: { ...fiveOrThree, nationalBasis: 'votes' } }),
    'zurich-2019': swiss({ weighting: 'voters-rounded', threshold: { districtPercent: 5 } }),
    'zurich-city': swiss({ weighting: 'voters-rounded', threshold: { districtPercent: 5 } }),
  });
});

test('the manual lists every law', () => {
  const manual = readFileSync(new URL('../../docs/rules.md', import.meta.url), 'utf8');
  for (const id of Object.keys(LAWS)) assert.ok(manual.includes(`\`${id}\``), id);
});

test('other rules override a law’s parts, and a threshold is merged field by field', () => {
  const own = {
    law: 'zug-2025',
    districtWinner: false,
    weighting: undefined,
    threshold: { nationalPercent: 4, exempt: ['B'] },
  };
  assert.deepEqual(withLaw(own), {
    ...swiss({ threshold: { districtPercent: 5, nationalPercent: 4, exempt: ['B'] } }),
    law: 'zug-2025',
    districtWinner: false,
  });
  const { rules } = checkElection(madeUp([[1, { A: 2, B: 1 }]], own));
  assert.deepEqual([rules.law, rules.weighting, rules.exempt], ['zug-2025', 'voters', [1]]);
});

test('an unknown law is refused with the known ones', () => {
  for (const law of ['zurich', 'constructor', 3]) {
    const { path, message } = refusalOf(madeUp([[1, { A: 1 }]], { law }));
    assert.equal(path, 'rules.law');
    assert.match(message, /zurich-2023/);
  }
});

test('the laws give every cell of their elections', needsReference, () => {
  const city = (year) => JSON.parse(readFileSync(referencePath('zurich', `city-${year}.json`), 'utf8'));
  for (const [law, election] of [
    ['zurich-city', city(2014)],
    ['zurich-city', city(2018)],
    ['zurich-2019', referenceElection('zurich-canton-2019')],
    ['graubuenden', referenceElection('graubuenden-2022')],
    ['zug-before-2025', referenceElection('zug-2018')],
    ['uri', referenceElection('uri-2020')],
  ]) {
    const seats = seatsByName(solve({ ...election, rules: { law } }));
    for (const { name, actualSeats } of election.districts) {
      assert.deepEqual(seats[name], Object.fromEntries(Object.entries(actualSeats).filter(([, won]) => won)), law);
    }
  }
});
