import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import Ajv from 'ajv';
import fc from 'fast-check';
import { checkElection, LIMITS } from '../../components/library.ts';
import { runs } from '../support/arbitrary-elections.js';
import { example } from '../support/data.js';
import { madeUp, partySeats, refusalOf, solve, solveOrError } from '../support/solve.js';

const schema = JSON.parse(readFileSync(new URL('../../dist/schema.json', import.meta.url), 'utf8'));

test('all problems are listed at once, each with its place, the value found and the remedy', () => {
  const error = refusalOf({
    date: '2004-02-30',
    rules: { method: 'hare', treshold: {} },
    districts: [
      { name: 'North', seats: 2.5, votes: { PP: '1,200', 'Die Mitte': -1, IU: 0.1234567 } },
      { name: ' North', votes: { PP: 1 }, maxSeats: { P: 1 } },
      { seats: 1 },
    ],
  });
  assert.deepEqual([error.code, error.path], ['invalid', 'date']);
  const amount = 'Write a number, 0 or more, without quotes or grouping marks and with at most six decimals.';
  assert.deepEqual(error.message.split('\n'), [
    'date: found "2004-02-30". Write a date such as 2004-03-14 or 2004-03-14T22:30:00+01:00.',
    'rules.method: found "hare". Write one of: sainte-lague, dhondt, adams, dean, huntington-hill.',
    'districts[0].seats: found 2.5. Write a whole number, 0 or more.',
    `districts[0].votes.PP: found "1,200". ${amount}`,
    `districts[0].votes["Die Mitte"]: found -1. ${amount}`,
    `districts[0].votes.IU: found 0.1234567. ${amount}`,
    'districts[2].name: missing. Write a name in quotes.',
    'districts[1].name: “North” is there twice. Rename one, or merge them.',
    'districts[1].maxSeats.P: “P” is not in this election. Did you mean “PP”?',
    'districts[1].seats: missing. Give the district its seats, or set rules.houseSize.',
    'rules.treshold: unknown field. Did you mean “threshold”?',
  ]);
});

test('an unknown field is a warning, but an error anywhere inside rules', () => {
  const { warnings } = solve(madeUp([[1, { A: 1 }]], {}, { titel: 'x', method: 'dhondt' }));
  assert.deepEqual(warnings, [
    'titel: unknown field. Did you mean “title”?',
    'method: unknown field. Did you mean “rules.method”?',
  ]);
  assert.equal(refusalOf(madeUp([[1, { A: 1 }]], { threshold: { national: 5 } })).path, 'rules.threshold.national');
  assert.equal(refusalOf(madeUp([[1, { A: 1 }]], [{ method: 'dhondt' }])).path, 'rules');
  assert.equal(
    refusalOf(madeUp([[1, { A: 1 }]], { lots: [{ party: 'A', distrikt: 'd1' }] })).path,
    'rules.lots[0].distrikt',
  );
});

test('a later version of the format is refused by name', () => {
  assert.match(
    refusalOf({ version: 2, regions: [] }).message,
    /^version: found 2\. This release reads version 1[^\n]*$/,
  );
});

test('methods go by their usual names', () => {
  const names = {
    'Sainte-Laguë': 'sainte-lague',
    WEBSTER: 'sainte-lague',
    'D’Hondt': 'dhondt',
    'Hagenbach-Bischoff': 'dhondt',
    up: 'adams',
  };
  for (const [name, method] of Object.entries(names)) {
    assert.equal(checkElection(madeUp([[1, { A: 1 }]], { method: name })).rules.method, method);
  }
});

test('names are trimmed and normalised, and any name is a name', () => {
  const votes = JSON.parse('{"__proto__": 40, "constructor": 30, "2024": 20, "Unio\\u0301n ": 5}');
  const result = solve(
    madeUp([
      [9, votes],
      [1, { Unión: 5 }],
    ]),
  );
  assert.deepEqual(
    result.parties.map(({ name, seats }) => [name, seats]),
    [
      ['__proto__', 4],
      ['constructor', 3],
      ['2024', 2],
      ['Unión', 1],
    ],
  );
  assert.match(refusalOf(madeUp([[1, { A: 1, 'A ': 2 }]])).message, /“A” is there twice/);
});

test('listed parties come first, and a party without votes stays', () => {
  const result = solve(madeUp([[3, { A: 1, B: null, C: 9, D: 2 }]], {}, { parties: [{ name: 'D' }, { name: 'E' }] }));
  assert.deepEqual(Object.keys(partySeats(result)), ['D', 'E', 'C', 'A', 'B']);
});

test('a house size must agree with the districts, and bounds with each other', () => {
  assert.equal(refusalOf(madeUp([[3, { A: 1 }]], { houseSize: 4 })).path, 'rules.houseSize');
  assert.equal(
    refusalOf(madeUp([[3, { A: 1 }, { minSeats: { A: 2 }, maxSeats: { A: 1 } }]])).path,
    'districts[0].minSeats.A',
  );
  const rows = [
    [undefined, { A: 1 }, { population: 5 }],
    [undefined, { A: 1 }],
  ];
  assert.equal(refusalOf(madeUp(rows, { houseSize: 4 })).path, 'districts[1].population');
});

test('input past a limit is refused with that limit', () => {
  const manyParties = Object.fromEntries(Array.from({ length: 501 }, (_, at) => [`P${at}`, 1]));
  for (const [election, limit] of [
    [{ districts: Array(1e9) }, LIMITS.districts],
    [madeUp([[1, manyParties]]), LIMITS.parties],
    [madeUp([[100_001, { A: 1 }]]), LIMITS.seats],
    [madeUp([[undefined, { A: 1 }]], { houseSize: 1e15 }), LIMITS.seats],
    [madeUp([[1, { A: 2 ** 52, B: 2 ** 52 }]]), LIMITS.votes],
    [
      madeUp([
        [1, { A: 1e308 }],
        [1, { A: 1e308 }],
      ]),
      LIMITS.votes,
    ],
  ]) {
    const error = refusalOf(election);
    assert.deepEqual([error.code, error.limit], ['too-large', limit]);
  }
  assert.equal(solve(madeUp([[1, { A: 2 ** 52, B: 2 ** 52 - 1 }]])).status, 'unique');
});

test('any value in any place gives a result or a BipropError, and the schema refuses no valid election', () => {
  const validate = new Ajv().compile(schema);
  const base = madeUp(
    [
      [
        2,
        { A: 5, B: 3 },
        { minSeats: { A: 1 }, maxSeats: { A: 2 }, actualSeats: { A: 2 }, counted: 50, otherVotes: 1, population: 1 },
      ],
    ],
    {
      method: 'dhondt',
      threshold: { nationalPercent: 1 },
      lots: [{ party: 'A' }],
      bonusSeats: 0,
      houseSize: 2,
      baseSeats: 0,
    },
    { parties: [{ name: 'A', seats: 1 }], compare: { thresholdPercent: 3 }, source: { name: 'x' }, date: '2004-03-14' },
  );
  const paths = (value) =>
    typeof value === 'object'
      ? Object.keys(value).flatMap((key) => [[key], ...paths(value[key]).map((rest) => [key, ...rest])])
      : [];
  const property = fc.property(
    fc.constantFrom(...paths(base)),
    fc.oneof(fc.jsonValue({ maxDepth: 2 }), fc.double()),
    (path, value) => {
      const election = structuredClone(base);
      path.slice(0, -1).reduce((owner, key) => owner[key], election)[path.at(-1)] = value;
      const result = solveOrError(election);
      if (result.code) assert.doesNotMatch(result.message, /^$|\{[a-z]{3,}[|}]/);
      else assert.ok(validate(election), JSON.stringify(validate.errors));
    },
  );
  fc.assert(property, runs(2000));
});

test('the schema describes its fields and refuses a misspelt rule or a negative vote', () => {
  const validate = new Ajv().compile(schema);
  assert.ok(validate(example('spain-2004')));
  assert.ok(!validate(madeUp([[1, { A: 1 }]], { treshold: {} })));
  assert.ok(!validate(madeUp([[1, { A: -1 }]])));
  assert.match(schema.properties.districts.items.properties.otherVotes.description, /thresholds only/);
});
