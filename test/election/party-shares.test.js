import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { describe, test } from 'node:test';
import fc from 'fast-check';
import { methodLabel, methodNamed } from '../../components/election/format/method-names.ts';
import { partyMethods, verify } from '../../components/library.ts';
import { runs, smallVotes, tinyElections } from '../support/arbitrary-elections.js';
import { enumerate, methodsOf, SQUARED_SIGNPOSTS } from '../support/enumeration.js';
import { madeUp, partySeats, refusalOf, solve, solveOrError } from '../support/solve.js';

describe('cases', () => {
  const cases = JSON.parse(readFileSync(new URL('../fixtures/rule-cases.json', import.meta.url), 'utf8'));
  for (const { about, election, partySeats: expected, warningNames } of cases) {
    test(about, () => {
      const result = solve(election);
      assert.equal(result.status, 'unique');
      if (expected) assert.deepEqual({ ...partySeats(result), ...expected }, partySeats(result));
      else assert.ok(result.warnings.some((text) => warningNames.every((name) => text.includes(`(${name})`))));
    });
  }
});

describe('methods with a parameter', () => {
  test('are named in one way, and only within their range', () => {
    const names = {
      'R = .30': 'r=0.3',
      'q=1.0': 'dhondt',
      'r=0.50': 'sainte-lague',
      'r=0': 'adams',
      'Webster/1.40': 'sainte-lague/1.4',
    };
    for (const [name, method] of Object.entries(names)) assert.equal(methodNamed(name), method);
    for (const name of ['r=1.1', 'r=-1', 'r=', 'r=0.0000001', 'p=2', 'dhondt/1.4', 'webster/3']) {
      assert.equal(methodNamed(name), undefined, name);
    }
    assert.deepEqual(
      ['r=0.3', 'sainte-lague/1.4'].map((method) => methodLabel(method)),
      ['n + 0.3', 'Sainte-Laguë (1.4)'],
    );
  });

  test('every decimal of r counts', () => {
    const under = (method) => solve(madeUp([[2, { A: 400, B: 100 }]], { method }));
    assert.deepEqual(partySeats(under('r=0.33333333333333333333333')), { A: 1, B: 1 });
    assert.deepEqual(partySeats(under('r=0.33333333333333333333334')), { A: 2, B: 0 });
  });

  test('a first divisor is refused out of range, and draws a warning without Sainte-Laguë', () => {
    const rows = [[2, { A: 400, B: 100 }]];
    for (const firstDivisor of [0.7, 3, '1.4'])
      assert.equal(refusalOf(madeUp(rows, { firstDivisor })).path, 'rules.firstDivisor');
    assert.match(solve(madeUp(rows, { method: 'dhondt', firstDivisor: 1.4 })).warnings[0], /no effect under D’Hondt/);
  });
});

test('misspelt, repeated and lone allies, and misspelt exemptions, are refused at their place', () => {
  for (const [rules, path] of [
    [{ alliances: [['A', 'b']] }, 'rules.alliances[0][1]'],
    [
      {
        alliances: [
          ['A', 'B'],
          ['C', 'A'],
        ],
      },
      'rules.alliances[1][1]',
    ],
    [{ alliances: [['A']] }, 'rules.alliances[0]'],
    [{ alliances: ['A', 'B'] }, 'rules.alliances[0]'],
    [{ threshold: { exempt: ['D'] } }, 'rules.threshold.exempt[0]'],
  ]) {
    assert.equal(refusalOf(madeUp([[2, { A: 3, B: 2, C: 1 }]], rules)).path, path);
  }
});

test('a party is marked exempt only where it needs to be', () => {
  const { parties } = solve(madeUp([[40, { A: 96, B: 4 }]], { threshold: { nationalPercent: 5, exempt: ['A', 'B'] } }));
  assert.deepEqual(
    parties.map(({ exempt }) => exempt),
    [undefined, true],
  );
});

test('verify checks an alliance’s seats and divisor, and the common divisor on its sum', () => {
  const election = madeUp([[5, { A: 5200, B: 1700, C: 1100 }]], { method: 'dhondt', alliances: [['B', 'C']] });
  const result = solve(election);
  assert.deepEqual(result.alliances, [{ parties: ['B', 'C'], weight: 2800, seats: 2, divisor: '1000' }]);
  const failures = (change) => verify(election, { ...result, ...change }).failures.map(({ message }) => message);
  assert.match(failures({ superDivisor: '1500' }).join(), /^B \+ C: the divisor 1500/);
  assert.match(failures({ alliances: [{ ...result.alliances[0], divisor: '1200' }] }).join(), /^C: the divisor 1200/);
  assert.match(failures({ alliances: [{ ...result.alliances[0], seats: 3 }] }).join(), /given as 3/);
  assert.deepEqual(failures({ alliances: undefined }), []);
});

test('partyMethods shows an alliance under each method, and Hare’s quota without the full parties', () => {
  const rules = { passOnSurplus: true, alliances: [['B', 'C']] };
  const election = madeUp([[9, { A: 6100, B: 2600, C: 1400 }, { maxSeats: { A: 4 } }]], rules);
  assert.deepEqual(partyMethods(election, solve(election), ['hare']), [
    {
      method: 'hare',
      partySeats: [4, 3, 2],
      divisor: '800.00',
      quotients: ['7.625', '3.250', '1.750'],
      alliances: [{ parties: ['B', 'C'], seats: 5, quotient: '5.000', divisor: '800.00' }],
      atCapacity: ['A'],
      tiedParties: [],
    },
  ]);
});

test('seats that no party can hold are counted in the refusal', () => {
  const election = madeUp([[5, { A: 9, B: 1 }, { maxSeats: { A: 2, B: 1 } }]], { passOnSurplus: true });
  assert.match(refusalOf(election).message, /^2 seats are left/);
});

test('alliances tied in too many ways are refused by name', () => {
  const alliances = Array.from({ length: 14 }, (_, at) => [`A${at}`, `B${at}`]);
  const { code, path } = refusalOf(
    madeUp([[14, Object.fromEntries(alliances.flat().map((name) => [name, 5]))]], { alliances }),
  );
  assert.deepEqual([code, path], ['too-large', 'rules.alliances']);
});

test('the result’s own figures give every party’s seats by hand', () => {
  const property = fc.property(tinyElections(smallVotes, { allRules: true }), (election) => {
    const [, method] = methodsOf(election.rules);
    const result = solveOrError(election);
    if (result.status !== 'unique' || method === 'hare' || election.districts.some(({ minSeats }) => minSeats)) return;
    const point = (seat) =>
      Math.sqrt(
        SQUARED_SIGNPOSTS[method](BigInt(seat))
          .map(Number)
          .reduce((top, bottom) => top / bottom),
      );
    const check = ({ weight, seats, bonus = 0, atCapacity }, divisor) => {
      if (!divisor) return;
      // Under Adams and the like, an alliance has a seat for each of its parties.
      const raised =
        point(1) === 0 && result.alliances?.some((own) => own.weight === weight && own.parties.length >= seats);
      assert.ok(seats === bonus || raised || weight / divisor > point(seats - bonus));
      assert.equal(weight / divisor > point(seats - bonus + 1), Boolean(atCapacity));
    };
    for (const alliance of result.alliances ?? []) check(alliance, result.superDivisor);
    result.parties.forEach((party, at) => {
      if (!party.eligible || election.parties[at].seats !== undefined) return;
      const alliance = result.alliances?.find(({ parties }) => parties.includes(party.name));
      check(party, alliance ? alliance.divisor : result.superDivisor);
    });
  });
  fc.assert(property, runs(1000));
});

test('a lot for a tied party leaves the outcomes in which it has most, within and between alliances', () => {
  const votes = fc.constantFrom(1, 2, 2, 3, 4, 6);
  const rules = fc.record({
    method: fc.constantFrom('sainte-lague', 'dhondt'),
    superMethod: fc.constantFrom(undefined, 'hare'),
    alliances: fc.constantFrom(
      [['A', 'B']],
      [
        ['A', 'B'],
        ['C', 'D'],
      ],
      [['B', 'C', 'D']],
    ),
  });
  const row = fc.tuple(fc.integer({ min: 1, max: 5 }), fc.record({ A: votes, B: votes, C: votes, D: votes, E: votes }));
  const property = fc.property(row, rules, fc.array(fc.nat(4), { maxLength: 3 }), (row, rules, winners) => {
    const names = [...'ABCDE'];
    const lots = winners.map((party) => ({ party: names[party] }));
    const election = madeUp([row], { ...rules, lots }, { parties: names.map((name) => ({ name })) });
    let outcomes = enumerate(election).map(({ columnSums }) => columnSums);
    for (const party of winners) {
      outcomes = outcomes.filter((own) => outcomes.every((other) => own[party] >= other[party]));
    }
    const result = solve(election);
    assert.ok(outcomes.map(String).includes(String(result.seats[0])));
    assert.deepEqual(
      result.ties.parties,
      names.filter((_, party) => outcomes.some((own) => own[party] !== outcomes[0][party])),
    );
  });
  fc.assert(property, runs(300));
});
