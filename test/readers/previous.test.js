import assert from 'node:assert/strict';
import { test } from 'node:test';
import { apportion } from '../../components/library.ts';
import { withPrevious } from '../../components/readers/previous.ts';
import { needsReference, referenceElection } from '../support/data.js';

const one = (district, more) => ({
  ...more,
  districts: [{ name: 'N', seats: 3, votes: { A: 60, B: 25 }, ...district }],
});
const named = ({ warnings }) => Object.fromEntries(warnings.map(({ key, params }) => [key, params?.names]));

test('districts and parties are joined by name, aliases and formerly, and the rest is named', () => {
  const now = {
    parties: [{ name: 'Mitte', formerly: ['CVP', 'bdp', 'Typo'] }],
    districts: [
      { name: 'León', seats: 2, votes: { Mitte: 5, Grüne: 4, New: 1 } },
      { name: 'Valley', aliases: ['Upper', 'Lower'], seats: 1, votes: { Mitte: 1 } },
      { name: 'Added', seats: 1, votes: { Mitte: 1 }, previousVotes: { Mitte: 99 } },
    ],
  };
  const district = (name, votes, actualSeats) => ({ name, seats: 2, votes, actualSeats, otherVotes: 1 });
  const joined = withPrevious(now, {
    date: '2019-03-24',
    districts: [
      district('LEON', { CVP: 0.1, BDP: 0.2, GRUNE: 3, constructor: 2 }, { CVP: 1, BDP: 1 }),
      district('Upper', { CVP: 1 }, { CVP: 2 }),
      district('Lower', { CVP: 2 }, { CVP: 2 }),
      district('Lost', { CVP: 2 }, { CVP: 2 }),
    ],
  });
  assert.deepEqual(joined.election.previous, { label: '2019' });
  assert.deepEqual(
    joined.election.districts.map((own) => [own.previousVotes, own.previousSeats, own.previousOtherVotes]),
    [
      [{ Mitte: 0.3, Grüne: 3, constructor: 2 }, { Mitte: 2 }, 1],
      [{ Mitte: 3 }, { Mitte: 4 }, 2],
      [undefined, undefined, undefined],
    ],
  );
  assert.deepEqual(named(joined), {
    districtsNew: ['Added'],
    districtsGone: ['Lost'],
    partiesNew: ['New'],
    partiesGone: ['constructor'],
    formerlyUnmatched: ['Typo'],
  });
});

test('names that differ only in a sign stay apart where both are there', () => {
  const votes = { 'A+': 1, 'A-': 2, A: 4, 'A!': 8 };
  const joined = withPrevious(one({ votes: { A: 1, 'A+': 1 } }), one({ votes }));
  assert.deepEqual(joined.election.districts[0].previousVotes, votes);
});

test('a place is found in either language, and with its article first or last', () => {
  for (const [now, then] of [
    ['Alacant/Alicante', 'Alicante / Alacant'],
    ['Araba/Álava', 'Alava'],
    ['A Coruña', 'Coruña (A)'],
  ]) {
    assert.deepEqual(withPrevious(one({ name: now }), one({ name: then })).warnings, []);
  }
});

test('calculated seats never pass for real ones', () => {
  const seatsOf = (previous, now = one()) => {
    const { election, warnings } = withPrevious(now, previous, { borrowRules: true });
    return [election.districts[0].previousSeats, election.previous.hypothetical, warnings[0]?.key];
  };
  assert.deepEqual(seatsOf(one()), [{ A: 2, B: 1 }, undefined, undefined]);
  assert.deepEqual(seatsOf(one({}, { hypothetical: true })), [{ A: 2, B: 1 }, true, undefined]);
  assert.deepEqual(seatsOf(one({ actualSeats: { A: 3 } }, { hypothetical: true })), [{ A: 3 }, undefined, undefined]);
  const strict = one({}, { rules: { threshold: { nationalPercent: 40 } } });
  assert.deepEqual(seatsOf(one(), strict), [{ A: 3 }, true, 'previousSeatsCalculated']);
  assert.deepEqual(seatsOf(one({ votes: { A: 1, B: 1 } })), [undefined, undefined, 'previousSeatsUnknown']);
  assert.deepEqual(seatsOf(one({ counted: 50 })), [undefined, undefined, 'previousIncomplete']);
});

test('areas are joined within their district, and those that a count leaves out are still to come', () => {
  const area = (name, A) => ({ name, votes: { A } });
  const previous = one({ votes: undefined, areas: [area('Ávila', 3), area('Late', 4)] });
  const now = (counted) => one({ votes: undefined, counted, areas: [area('AVILA', 5)] });
  const avila = { ...area('AVILA', 5), previousVotes: { A: 3 } };
  const late = { name: 'Late', previousVotes: { A: 4 } };
  assert.deepEqual(withPrevious(now(50), previous).election.districts[0].areas, [avila, late]);
  const final = withPrevious(now(), previous);
  assert.deepEqual([final.election.districts[0].areas, named(final)], [[avila], { areasUnmatched: ['Late (N)'] }]);
});

test('Spain 2023 gets all the actual seats of 2016, and keeps its own result', needsReference, () => {
  const now = referenceElection('spain-2023');
  const { election } = withPrevious(now, referenceElection('spain-2016'));
  const seats = (party) => election.districts.reduce((sum, { previousSeats }) => sum + (previousSeats[party] ?? 0), 0);
  assert.deepEqual([election.previous, seats('PP')], [{ label: '2016' }, 137]);
  assert.deepEqual(apportion(election), apportion(now));
});
