import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { apportion, checkElection, LIMITS } from '../../components/library.ts';
import { describeProblem } from '../../components/election/problem.ts';
import { needsReference, referencePath } from '../support/data.js';
import { refusalOf } from '../support/solve.js';

const election = (district) => ({
  parties: [{ name: 'A' }, { name: 'B' }],
  districts: [{ name: 'N', seats: 3, ...district }],
});
const districtOf = (district) => checkElection(election(district)).districts[0];
const warningsOf = (district) => checkElection(election(district)).warnings.map((problem) => describeProblem(problem));
const AREAS = [
  { name: 'x', votes: { A: 0.1, B: 5 }, otherVotes: 1, previousVotes: { A: 30 } },
  { name: 'y', votes: { A: 0.2 }, otherVotes: 2, previousVotes: { A: 4, Gone: 6 } },
];

test('areas add up exactly', () => {
  const { votes, otherVotes, previousVotes, counted, areas } = districtOf({ areas: AREAS });
  assert.deepEqual([votes, otherVotes, previousVotes, counted, areas.length], [[0.3, 5], 3, [34, 0, 6], 100, 2]);
});

test('a district’s own figures count, and the remainder is one more area', () => {
  const { votes, areas } = districtOf({ areas: AREAS, votes: { A: 1, B: 5 }, previousVotes: { A: 40, Gone: 6 } });
  assert.deepEqual(votes, [1, 5]);
  const remainder = {
    name: 'N',
    counted: 100,
    votes: [0.7, 0],
    otherVotes: 0,
    previousVotes: [6, 0, 0],
    remainder: true,
  };
  assert.deepEqual(areas[2], remainder);
});

test('areas or lists that exceed their district are named, and leave no negative votes', () => {
  const district = { areas: AREAS, votes: { A: 1, B: 4 } };
  assert.match(
    warningsOf(district).join('\n'),
    /^districts\[0\]\.votes\.B: The areas of N add up to 5, more than its own figure of 4[^\n]*$/,
  );
  assert.deepEqual(
    [districtOf(district).votes, districtOf(district).areas[2].votes],
    [
      [1, 4],
      [0.7, 0],
    ],
  );
  assert.match(
    warningsOf({ votes: { A: 1 }, lists: [{ name: '1', party: 'A', votes: 2 }] })[0],
    /The lists of N add up to 2/,
  );
});

test('the share counted comes from the areas, by their previous votes', () => {
  const waiting = AREAS.map(({ name, previousVotes }) => ({ name, previousVotes }));
  const counted = (areas, own) => districtOf({ areas, counted: own }).counted;
  assert.equal(counted(waiting), 0);
  assert.equal(counted([AREAS[0], waiting[1]]), 75);
  assert.equal(counted([{ ...AREAS[0], counted: 50 }, AREAS[1]]), 62.5);
  assert.equal(counted([{ name: 'x', votes: { A: 9 } }, { name: 'y' }]), 50);
  assert.equal(counted([AREAS[0], waiting[1]], 20), 20);
  assert.ok(
    counted([
      { name: 'x', votes: { A: 1 }, previousVotes: { A: 1e15 } },
      { name: 'y', previousVotes: { A: 0.001 } },
    ]) < 100,
  );
  assert.deepEqual(
    districtOf({ areas: AREAS, counted: 0 }).areas.map(({ votes }) => votes),
    [
      [0, 0],
      [0, 0],
    ],
  );
});

test('a party’s lists add up, and one without a party counts as other votes', () => {
  const { votes, otherVotes, lists } = districtOf({
    lists: [
      { name: '1', party: 'B', votes: 5, alliance: 'L ' },
      { name: '2', party: 'B', votes: 2 },
      { name: '3', votes: 4, alliance: 'L' },
    ],
  });
  assert.deepEqual([votes, otherVotes], [[0, 7], 4]);
  assert.deepEqual(
    lists.map(({ party, alliance }) => [party, alliance]),
    [
      [1, 'L'],
      [1, undefined],
      [undefined, 'L'],
    ],
  );
});

test('previous figures change nothing in the result', () => {
  const plain = { districts: [{ name: 'N', seats: 3, votes: { A: 5, B: 9 } }] };
  const previous = JSON.parse('{"previousVotes": {"Small": 1, "__proto__": 7, "A": 2}, "previousSeats": {"Small": 3}}');
  const tally = checkElection({ districts: [{ ...previous, ...plain.districts[0] }] });
  assert.deepEqual(apportion(tally), apportion(plain));
  assert.deepEqual(
    tally.former.map(({ name }) => name),
    ['__proto__', 'Small'],
  );
  assert.deepEqual(
    [tally.districts[0].previousVotes, tally.districts[0].previousSeats],
    [
      [0, 2, 7, 1],
      [0, 0, 0, 3],
    ],
  );
});

test('faults in the parts of a district are named with their places', () => {
  const { problems } = refusalOf(
    election({
      areas: [{ votes: { constructor: -1 } }],
      lists: [{ name: '1', candidates: [[]] }],
      position: [1],
      outline: 'M0 0"/><script>',
    }),
  );
  assert.deepEqual(
    problems.map(({ key, path }) => `${key} ${path.replace('districts[0].', '')}`),
    [
      'name areas[0].name',
      'amount areas[0].votes.constructor',
      'fields lists[0].candidates[0]',
      'position position',
      'outline outline',
    ],
  );
  assert.equal(refusalOf(election({ areas: Array(LIMITS.areas + 1) })).limit, LIMITS.areas);
  assert.equal(
    refusalOf(election({ areas: ['x', 'y'].map((name) => ({ name, votes: { A: 1e308 } })) })).limit,
    LIMITS.votes,
  );
});

test('Spain’s municipalities add up to its provinces', needsReference, () => {
  const spain = JSON.parse(readFileSync(referencePath('night', 'spain-2023.json'), 'utf8'));
  const { districts, parties, warnings } = checkElection(spain);
  const areas = spain.districts.flatMap(({ areas }) => areas);
  assert.deepEqual([districts.flatMap(({ areas }) => areas).length, warnings], [8131, []]);
  for (const { name, votes } of parties)
    assert.equal(
      votes,
      areas.reduce((sum, area) => sum + (area.votes[name] ?? 0), 0),
    );
});
