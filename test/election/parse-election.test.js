import assert from 'node:assert/strict';
import { test } from 'node:test';
import { checkElection } from '../../components/election/format/check.ts';
import { nearest, suggester } from '../../components/election/format/nearest.ts';
import { parseElection } from '../../components/election/format/parse-election.ts';
import { readElection } from '../../components/readers/index.ts';

const districts = [{ name: 'N', seats: 3, votes: { A: 2 } }];
const dateOf = (date) => checkElection(parseElection({ date, districts }).election).date;

test('text, objects and files give the same election, and the input stays as it was', async () => {
  const json = `{"title": null, "source": {"url": null}, "rules": {"threshold": {"nationalPercent": "2,5 %"}}, "districts": [
    {"name": "1", "seats": "3", "counted": null, "areas": [{"name": "2", "votes": {"__proto__": "61.500", "B": "–", "C": null}}]}]}`;
  const expected = JSON.parse(`{"source": {}, "rules": {"threshold": {"nationalPercent": 2.5}}, "districts": [
    {"name": "1", "seats": 3, "areas": [{"name": "2", "votes": {"__proto__": 61500, "B": null, "C": null}}]}]}`);
  const object = JSON.parse(json);
  for (const { election } of [parseElection(json), parseElection(object), await readElection(json)]) {
    assert.deepEqual(election, expected);
  }
  assert.deepEqual(object, JSON.parse(json));
});

test('a checked election passes through', () => {
  const tally = checkElection({ districts });
  assert.equal(parseElection(tally).election, tally);
});

test('what would be lost or guessed is refused with a key', () => {
  for (const [votes, key] of [
    ['"A": 1, "\\u0041": 2', 'repeatedKey'],
    ['"A": 1.00000000000000000001', 'longNumber'],
    ['"A": "61.500", "B": "50,493"', 'ambiguousNumber'],
    [`"A": ${'['.repeat(100)}`, 'tooDeep'],
    ['"A": 1,', 'badJson'],
  ]) {
    const json = `{"districts": [{"name": "N", "seats": 3, "votes": {${votes}}}]}`;
    assert.throws(
      () => parseElection(json),
      ({ problems }) => problems[0].key === key,
      key,
    );
  }
});

test('a date may be written in any way that means one day', () => {
  const written =
    '14.03.2004|14.3.2004|3/14/2004|2004/03/14|14 Mar 2004|March 14th, 2004|14. März 2004|14 de marzo de 2004|14-Mar-2004';
  for (const date of written.split('|')) assert.equal(dateOf(date), '2004-03-14', date);
  assert.equal(dateOf('03.03.2004'), '2004-03-03');
  assert.equal(dateOf('1er août 2004'), '2004-08-01');
  assert.equal(dateOf('14.03.2004, 9:30'), '2004-03-14T09:30');
  assert.throws(() => dateOf('03/04/2004'), { path: 'date', message: /Write 2004-04-03 or 2004-03-04/ });
  for (const date of ['30.02.2004', '14.03.04', '14 Foo 2004'])
    assert.throws(() => dateOf(date), /Write a date such as/);
  assert.throws(() => dateOf('1 jui 2004'), /Write a date such as/);
});

test('only what is near is suggested, and only for the first faults', () => {
  assert.equal(nearest('firstDivisor', ['districtWinner', 'districtMethod']), undefined);
  assert.equal(nearest('SP', ['PP', 'VOX']), undefined);
  assert.equal(nearest('national', ['nationalPercent', 'require']), 'nationalPercent');
  assert.equal(nearest('LEON', ['Lugo', 'León']), 'León');
  assert.throws(
    () => checkElection({ rules: { quorum: 5 }, districts }),
    /unknown field\. The fields here are: .*threshold/,
  );
  const suggest = suggester();
  const found = Array.from({ length: 1000 }, () => suggest('titel', ['title']));
  assert.deepEqual([found[0], found[999]], ['title', undefined]);
});
