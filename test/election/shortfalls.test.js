import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { apportion, checkElection } from '../../components/library.ts';
import { orRefusal } from '../../components/election/problem.ts';
import { standingOf } from '../../components/election/rules/outcome.ts';
import { runs } from '../support/arbitrary-elections.js';
import { needsReference, referenceElection } from '../support/data.js';
import { madeUp, solve } from '../support/solve.js';

/** Whether a party is eligible under `threshold` once its list in one district has `more` votes. */
function passes(election, threshold, party, district, more) {
  const copy = structuredClone({ ...election, rules: { ...election.rules, threshold } });
  const { votes } = copy.districts.find(({ name }) => name === district);
  votes[party] = Number((votes[party] + more).toFixed(6));
  const tally = checkElection(copy);
  const seats = copy.districts.map(({ seats }) => seats);
  return standingOf(tally, seats).eligible[tally.parties.findIndex(({ name }) => name === party)];
}

function assertSuffices(election, { name: party, missed }) {
  const { threshold } = election.rules;
  const standing = election.districts.filter(({ votes }) => votes[party]).map(({ name }) => name);
  for (const [kind, { short, name }] of standing.length ? Object.entries(missed) : []) {
    // Where either percentage will do, each shortfall is about its own.
    const other = kind === 'national' ? 'districtPercent' : 'nationalPercent';
    const own = threshold.require === 'all' ? threshold : { ...threshold, [other]: undefined };
    for (const district of name ? [name] : standing) assert.ok(passes(election, own, party, district, short));
    for (const district of standing) assert.ok(!passes(election, own, party, district, short - 1));
  }
}

test('a shortfall suffices, and one vote fewer does so in no district', () => {
  const votes = fc.oneof(
    fc.nat(300),
    fc.nat(3000).map((tenths) => tenths / 10),
    fc.constant(0),
  );
  const row = fc.tuple(
    fc.integer({ min: 1, max: 9 }),
    fc.record({ A: fc.integer({ min: 2000, max: 3000 }), B: votes, C: votes }),
    fc.record({ otherVotes: votes }),
  );
  const percent = fc.constantFrom(undefined, 3, 5, 7.5, 33.33);
  const rules = fc.record({
    weighting: fc.constantFrom('none', 'voters', 'voters-rounded'),
    threshold: fc.record({
      nationalPercent: percent,
      districtPercent: percent,
      require: fc.constantFrom('any', 'all'),
      nationalBasis: fc.constantFrom('weighted', 'votes'),
    }),
  });
  let checked = 0;
  const property = fc.property(fc.array(row, { minLength: 1, maxLength: 4 }), rules, (rows, rules) => {
    const election = madeUp(rows, rules);
    for (const party of orRefusal(() => apportion(election)).parties.filter(({ missed }) => missed)) {
      assert.notDeepEqual(party.missed, {});
      assertSuffices(election, party);
      checked++;
    }
  });
  fc.assert(property, runs(300));
  assert.ok(checked > 100);
});

test('BDP lacked 114 votes in Andelfingen in 2019', needsReference, () => {
  const election = referenceElection('zurich-canton-2019');
  const party = solve(election).parties.find(({ name }) => name === 'BDP');
  assert.equal(party.missed.district.short, 114);
  assert.match(party.missed.district.name, /Andelfingen/);
  assertSuffices(election, party);
});

test('the district named is the one where fewest votes suffice, not the one with the best share', () => {
  const rows = [
    [9, { A: 9600, B: 400 }],
    [1, { A: 99, B: 1 }],
  ];
  const { missed } = solve(madeUp(rows, { threshold: { districtPercent: 5 } })).parties[1];
  assert.deepEqual(missed, { district: { percent: 1, needed: 5, short: 5, name: 'd2' } });
});

test('no number of votes reaches 100% beside another party', () => {
  const election = madeUp([[1, { A: 9, B: 1 }]], { threshold: { nationalPercent: 100, exempt: ['A'] } });
  assert.equal(solve(election).parties[1].missed.national.short, Infinity);
});
