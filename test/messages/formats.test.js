import assert from 'node:assert/strict';
import { test } from 'node:test';
import { localeFor } from '../../components/messages/index.ts';

test('a divisor keeps every digit in every language', () => {
  assert.equal(localeFor('de').decimal('9007199254740993.0000000125'), '9.007.199.254.740.993,0000000125');
  assert.equal(localeFor('en').decimal('7000/3'), '7,000/3');
});

test('a date reads the same in every time zone', () => {
  const { date } = localeFor('en-GB');
  assert.equal(date('2004-03-14'), '14 March 2004');
  assert.match(date('2004-03-14T23:30:00-08:00'), /^14 March 2004.* 23:30 UTC-08:00$/);
});

test('a percentage is rounded as it is written, not as its float falls', () => {
  const { percent } = localeFor('en');
  assert.deepEqual([percent(1.45), percent(28.5, 0), percent(1e-7, 2)], ['1.5%', '29%', '0.00%']);
});
