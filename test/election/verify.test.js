import assert from 'node:assert/strict';
import { test } from 'node:test';
import { verify } from '../../components/library.ts';
import { example, paper } from '../support/data.js';
import { madeUp, solve } from '../support/solve.js';

const named = (divisors) => Object.entries(divisors).map(([name, divisor]) => ({ name, divisor }));
const table7 = {
  districts: named(paper.aragonPrintedDivisors.districts),
  parties: named(paper.aragonPrintedDivisors.parties),
  seats: paper.aragonRoundingsByStep.at(-1),
};
const table9 = {
  districts: paper.spain.map(({ name, printedDivisor }) => ({ name, divisor: printedDivisor })),
  parties: named(paper.spainPrintedPartyDivisors),
  seats: paper.spain.map(({ seats }) => Object.keys(paper.spainPrintedPartyDivisors).map((party) => seats[party] ?? 0)),
};
const messages = (election, result) => verify(election, result).failures.map(({ message }) => message);

test('the paper’s printed divisors prove Tables 7 and 9', () => {
  assert.deepEqual(verify(example('aragon-2004'), table7), { ok: true, failures: [], warnings: [] });
  assert.ok(verify(example('spain-2004'), table9).ok);
});

test('the misprinted Álava figure is named with its sum', () => {
  const election = example('spain-2004');
  election.districts[1].votes.PSOE = 561374;
  assert.deepEqual(
    verify(election, table9).failures.filter(({ district }) => district),
    [
      {
        district: 'Álava',
        party: 'PSOE',
        message: 'PSOE in Álava: 561,374 ÷ (27880 × 1.007) = 19.995, which is 19 seats, not 1.',
      },
    ],
  );
});

test('districts and parties may come in any order', () => {
  const seats = table7.seats.map((row) => row.toReversed()).reverse();
  assert.ok(
    verify(example('aragon-2004'), {
      seats,
      districts: table7.districts.toReversed(),
      parties: table7.parties.toReversed(),
    }).ok,
  );
});

test('a table that fits its divisors fails if the party totals are not the ones due', () => {
  const election = example('aragon-2004');
  const other = solve({
    ...election,
    parties: [
      { name: 'PSOE', seats: 7 },
      { name: 'PP', seats: 4 },
    ],
  });
  assert.deepEqual(messages(election, { ...other, superDivisor: null }), [
    'PSOE: the table gives it 7 seats, but it is due 6.',
    'PP: the table gives it 4 seats, but it is due 5.',
  ]);
});

test('a wrong or missing divisor fails', () => {
  const election = example('aragon-2004');
  assert.deepEqual(messages(election, { ...table7, superDivisor: '51000' }), [
    'PP: the divisor 51000 gives it 5.586, which is 6 seats, not 5.',
  ]);
  assert.deepEqual(messages(election, { ...table7, parties: table7.parties.with(2, { name: 'CHA' }) }), [
    'CHA: it has seats, but no divisor.',
  ]);
});

test('a tie is a warning, and a failure where the result calls itself unique', () => {
  const election = madeUp([
    [1, { A: 5, B: 5 }],
    [1, { A: 5, B: 5 }],
  ]);
  const result = solve(election);
  assert.match(verify(election, result).warnings[0], /tied between A \(d1\)/);
  assert.match(messages(election, { ...result, status: 'unique' })[0], /given as unique/);
});

test('a table that goes against a lot fails', () => {
  const drawn = (party) =>
    madeUp(
      [
        [1, { A: 5, B: 5 }],
        [1, { A: 5, B: 5 }],
      ],
      { lots: [{ district: 'd1', party }] },
    );
  assert.equal(verify(drawn('A'), solve(drawn('B'))).failures.length, 4);
});

test('a table that gives up a guarantee needlessly fails, although its divisors fit', () => {
  const rows = [
    [1, { A: 53, B: 71 }],
    [3, { A: 16, B: 179 }],
  ];
  assert.ok(
    messages(madeUp(rows, { districtWinner: true }), solve(madeUp(rows))).includes(
      'B in d1: it has 0 seats, but the rules give it 1.',
    ),
  );
});

test('a tie at irrational divisors verifies, and a near miss of one does not', () => {
  const election = (votes) =>
    madeUp(
      [
        [10, { A: votes, B: 6e14 }],
        [3, { A: 1e14, B: 1e14 }],
      ],
      { method: 'huntington-hill' },
      { parties: [{ name: 'A', seats: 3 }] },
    );
  assert.equal(solve(election(1e14)).status, 'tied');
  const [below, above] = [solve(election(1e14 - 1)), solve(election(1e14 + 1))];
  assert.notDeepEqual(below.seats, above.seats);
  assert.ok(!verify(election(1e14 + 1), below).ok);
});

test('a malformed result is refused with every place', () => {
  const result = {
    ...table7,
    seats: [
      [2, 1],
      [1, 2, -1],
      [3, 2, 2],
    ],
    parties: named({ PSOE: '1,1', PP: '0', CHX: 1 }),
  };
  assert.throws(
    () => verify(example('aragon-2004'), result),
    (error) => {
      const paths = error.message.split('\n').map((line) => line.split(':')[0]);
      assert.deepEqual(paths, [
        'parties[0].divisor',
        'parties[1].divisor',
        'parties[2].name',
        'seats[0]',
        'seats[1][2]',
      ]);
      return error.code === 'invalid';
    },
  );
});

test('of parties level for the bonus, either may be the one that the overall divisor is for', () => {
  const parties = [{ name: 'A' }, { name: 'B', seats: 2 }];
  const [first, second] = [parties, parties.toReversed()].map((parties) =>
    madeUp([[5, { A: 10, B: 10 }]], { bonusSeats: 1 }, { parties }),
  );
  assert.deepEqual([verify(first, solve(second)).failures, verify(second, solve(first)).failures], [[], []]);
});
