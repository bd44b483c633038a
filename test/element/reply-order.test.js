import assert from 'node:assert/strict';
import { test } from 'node:test';
import { isFuture } from '../../components/election/format/stamps.ts';
import { replyOrder } from '../../components/element/reply-order.ts';

const now = Date.parse('2027-02-14T20:00Z');
const MINUTE = 60_000;

/** Which of these replies are shown, one a minute. */
function shown(...stamps) {
  const admits = replyOrder();
  return stamps.map((stamp, minute) => admits(stamp, now + minute * MINUTE));
}

test('an earlier reply is set aside, across time zones', () => {
  assert.deepEqual(shown('2027-02-14T19:30Z', '2027-02-14T20:20+01:00', '2027-02-14T19:30Z'), [true, false, true]);
  assert.deepEqual(shown('2027-02-14T19:30', '2027-02-14 19:20', '2027-02-13'), [true, false, false]);
});

test('a reply from the future neither shuts out the next nor lets an old one in', () => {
  for (const future of ['2072-02-14T19:31Z', '2027-02-14T21:00Z', '2027-03-14T19:31', '2028']) {
    assert.deepEqual(
      shown('2027-02-14T19:30Z', future, '2027-02-14T19:00Z', '2027-02-14T19:32Z'),
      [true, true, false, true],
      future,
    );
    assert.deepEqual(shown(future, '2027-02-14T19:32Z'), [true, true], future);
  }
});

test('a stamp that is only vaguer is not earlier', () => {
  for (const vague of ['2027-02-14', '2027-02', '2027', '2027-02-14T15:00', undefined]) {
    assert.deepEqual(shown('2027-02-14T19:30Z', vague), [true, true], vague);
  }
});

test('a feed that keeps to earlier times for ten minutes is believed', () => {
  const replies = shown('2027-02-14T19:59Z', ...Array(12).fill('2027-02-14T19:00Z'));
  assert.deepEqual(replies, [true, ...Array(10).fill(false), true, true]);
});

test('a time is in the future only if it is so in every zone, and by more than clocks differ', () => {
  const stamps = ['2027-02-14T20:03Z', '2027-02-15T05:00', '2027-02-15', '2027-02-14T20:10Z', '2027-02-16'];
  assert.deepEqual(
    stamps.map((stamp) => isFuture(stamp, now)),
    [false, false, false, true, true],
  );
});
