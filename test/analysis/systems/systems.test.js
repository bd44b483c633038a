import assert from 'node:assert/strict';
import { test } from 'node:test';
import { comparison } from '../../../components/analysis/comparison.ts';
import { systemNamed, systems } from '../../../components/analysis/systems/systems.ts';
import { apportion } from '../../../components/election/apportion.ts';
import { example } from '../../support/data.js';
import { madeUp } from '../../support/solve.js';

const under = (system, rows, rules = {}) => systems(madeUp(rows, rules, { systems: [system] }))[0];
const assumed = ({ assumptions }) => assumptions.map(({ key }) => key);
const list = (party, votes, alliance, subAlliance) => ({
  name: `${party} ${votes}`,
  party,
  votes,
  alliance,
  subAlliance,
});

test('an election that names no systems gets all, and spain is its district-by-district comparison', () => {
  const spain = example('spain-2004');
  const all = systems({ ...spain, systems: undefined });
  assert.equal(
    String(all.map(({ label }) => label)),
    'spain,switzerland,norway,sweden,compensation,mixed-member,germany-2025',
  );
  const separate = comparison(spain, apportion(spain));
  assert.deepEqual([all[0].seats, all[0].gallagher], [separate.seats, separate.gallagher]);
  assert.deepEqual(all.map(assumed), [
    [],
    ['assumedNoAlliances'],
    ['assumedOneLevelling', 'assumedOwnSeat'],
    ['assumedLevelling'],
    ['assumedNationalList'],
    ['assumedConstituencies'],
    ['assumedConstituencies'],
  ]);
});

test('alliances share their seats level by level, and a list without a party can win one', () => {
  const lists = [list('A', 100), list('B', 30, 'x', 'y'), list('C', 28, 'x', 'y'), list(undefined, 45, 'x')];
  const rows = [[3, undefined, { lists }]];
  const allied = under('switzerland', rows);
  assert.deepEqual([allied.seats, allied.otherSeats, allied.houseSize, allied.misfit], [[[1, 1, 0]], [1], 3, [0]]);
  const alone = under({ name: 'switzerland', alliances: false }, rows);
  assert.deepEqual([alone.label, alone.seats, alone.otherSeats], ['switzerland (alliances: false)', [[2, 0, 0]], [1]]);
});

test('a tie between two lists of one party changes nothing, and one inside an alliance does', () => {
  const tiesOf = (second) =>
    under('switzerland', [
      [1, undefined, { lists: [list('A', 40, 'x'), { ...list(second, 40, 'x'), name: 'two' }, list('C', 70)] }],
    ]).ties.parties;
  assert.deepEqual(tiesOf('A'), []);
  assert.deepEqual(tiesOf('B'), ['A', 'B']);
});

test('a district’s own votes count where its lists add up to something else', () => {
  const lists = [list('A', 50), list('B', 10, 'x'), list('C', 20, 'x')];
  const found = under('switzerland', [[1, { A: 50, B: 31, C: 20 }, { lists }]]);
  assert.deepEqual([found.seats, assumed(found)], [[[0, 1, 0]], ['assumedListShares']]);
});

test('a Swedish party with too many seats gives back its weakest', () => {
  const rows = [51, 60, 55].map((votes) => [1, { A: votes, B: 100 - votes }, { levellingSeats: 0 }]);
  assert.equal(String(under('sweden', rows).seats), '0,1,1,0,1,0');
});

test('a Norwegian claim is passed over where it would take another party’s only chance', () => {
  const found = under('norway', [
    [2, { A: 100, B: 95, C: 90 }],
    [2, { A: 100, B: 10 }],
  ]);
  assert.deepEqual([String(found.seats), assumed(found).at(-1)], ['1,0,1,1,1,0', 'assumedPassedOver']);
});

test('constituencies beyond a list’s share enlarge the house, or go without a seat', () => {
  const rows = [[4, { A: 50, B: 50 }, { directSeats: { A: 3 } }]];
  const [paper, today] = ['mixed-member', 'germany-2025'].map((name) => under(name, rows));
  assert.deepEqual([paper.partySeats, paper.houseSize, paper.overhang, paper.misfit], [[3, 2], 5, 1, [1]]);
  assert.deepEqual([today.partySeats, today.houseSize, today.overhang], [[2, 2], 4, 1]);
});

test('a tie for an assumed constituency is followed too', () => {
  const { ties } = under('mixed-member', [
    [1, { A: 50, B: 50 }],
    [5, { A: 10, B: 900, C: 890 }],
  ]);
  assert.ok(ties.cells.some(({ district, party }) => district === 'd1' && party === 'A'));
});

test('an exempt party passes the threshold of every system', () => {
  const names = systems(example('aragon-2004')).map(({ label }) => label);
  const rows = [[100, { A: 980, B: 20 }, { levellingSeats: 90 }]];
  for (const name of names) {
    const system = { name, thresholdPercent: 3, ...(name === 'compensation' && { levellingSeats: 100 }) };
    const [barred, exempt] = [[], ['B']].map((exempt) =>
      under(system, rows, { threshold: { nationalPercent: 5, exempt } }),
    );
    assert.ok(exempt.partySeats[1] > barred.partySeats[1], name);
  }
  const election = madeUp(
    rows,
    { threshold: { nationalPercent: 5, exempt: ['B'] } },
    { compare: { thresholdPercent: 3 } },
  );
  assert.deepEqual(comparison(election, apportion(election)).partySeats, [98, 2]);
});

test('under Swiss weighting, a voter counts once', () => {
  const rows = [
    [9, { A: 900 }],
    [1, { B: 100 }],
  ];
  const found = under('germany-2025', rows, { weighting: 'voters' });
  assert.deepEqual([found.partySeats, assumed(found)[0]], [[5, 5], 'assumedVoters']);
});

test('waiting districts are left out, also when all are', () => {
  for (const counted of [100, 0]) {
    const rows = [
      [6, { A: 70, B: 31 }, { counted }],
      [4, {}, { counted: 0, directSeats: { A: 2 } }],
    ];
    for (const found of systems(madeUp(rows))) {
      assert.deepEqual(
        [found.seats[1], found.misfit[1], assumed(found)[0]],
        [[0, 0], 0, 'assumedWaiting'],
        found.label,
      );
      assert.equal(found.houseSize, counted && (found.label === 'compensation' ? 7 : 6), found.label);
    }
  }
});

test('a tie among districts for a seat of the house reaches the parties', () => {
  const rows = [
    [undefined, { A: 100 }],
    [undefined, { B: 100 }],
  ];
  const { ties, houseSize } = under('spain', rows, { houseSize: 3 });
  assert.deepEqual([ties.districts, ties.parties, houseSize], [['d1', 'd2'], ['A', 'B'], 3]);
});

test('ties in every district are all named, and where they are too many to combine, that is said', () => {
  const rows = Array.from({ length: 40 }, () => [3, { A: 10, B: 10 }, { levellingSeats: 0 }]);
  const [apart, linked] = ['spain', 'sweden'].map((name) => under(name, rows));
  assert.deepEqual([apart.ties.cells.length, apart.moreTies], [80, false]);
  assert.deepEqual([linked.ties.cells.length, linked.moreTies], [80, true]);
});

test('a system without a result says why, and leaves the others standing', () => {
  const chosen = [
    { name: 'spain', thresholdPercent: 70 },
    { name: 'sweden', thresholdPercent: 70 },
    { name: 'spain', method: 'adams' },
    'spain',
  ];
  const found = systems(madeUp([[1, { A: 60, B: 40 }]], {}, { systems: chosen }));
  assert.deepEqual(
    found.map(({ problems }) => problems?.[0].key),
    ['systemNoList', undefined, 'systemTooFewSeats', undefined],
  );
  assert.match(found[0].reason, /No list in d1/);
  assert.equal(
    under({ name: 'germany-2025', thresholdPercent: 70 }, [[1, { A: 60, B: 40 }]]).problems[0].key,
    'systemNoParty',
  );
  const regional = under('norway', [
    [2, { A: 100 }],
    [2, { B: 1000 }],
  ]);
  assert.match(regional.reason, /^B is owed seats/);
});

test('a system is found by label or name, and a setting that it lacks is refused', () => {
  const election = (...chosen) => madeUp([[5, { A: 60, B: 40 }]], {}, { systems: chosen });
  const varied = election({ name: 'norway', label: 'Reform', firstDivisor: 1.2 });
  assert.deepEqual(
    ['Reform', 'norway', 'sweden', 'constructor'].map((name) => systemNamed(varied, name)?.label),
    ['Reform', 'Reform', 'sweden', undefined],
  );
  assert.throws(
    () => systems(election({ name: 'spain', levellingSeats: 3 })),
    /systems\[0\]\.levellingSeats: The system spain has no such/,
  );
  assert.throws(() => systems(election('Norway')), /systems\[0\].*Write one of: spain/);
});
