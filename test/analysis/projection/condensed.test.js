import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { condensed, project, projected } from '../../../components/analysis/projection/index.ts';
import { apportion } from '../../../components/election/apportion.ts';
import { checkElection } from '../../../components/election/format/check.ts';
import { madeUpNight } from '../../../examples/night/night.js';

const at = madeUpNight(apportion);
const published = (election, options) => JSON.parse(JSON.stringify(condensed(election, options)));
const count = checkElection(at(30));

describe('a condensed election', () => {
  it('has no areas, and the same raw count, projection and estimate', () => {
    for (const whole of [at(0), at(1), count]) {
      const short = published(whole);
      assert.ok(short.districts.every(({ areas, aliases }) => !areas && !aliases));
      assert.deepEqual(apportion(short), apportion(whole));
      assert.deepEqual(project(short), project(whole));
      assert.deepEqual(projected(short).estimate?.result, projected(whole).estimate?.result);
      assert.deepEqual(published(short), short);
    }
  });

  it('needs no projection once it is final', () => {
    const short = published(at(100));
    assert.equal(short.projection, undefined);
    assert.deepEqual(apportion(short), apportion(at(100)));
  });

  it('keeps the names of areas on request', () => {
    const names = count.districts[0].areas.map(({ name }) => name);
    assert.deepEqual(published(count, { areaNames: true }).districts[0].aliases, names);
  });

  it('is projected afresh if its votes, rules or projection have changed, but not for a new title', () => {
    const basisAfter = (change) => {
      const short = published(count);
      change(short);
      return project(short).basis;
    };
    const changes = [
      (short) => short.districts[0].votes.Pensioners++,
      (short) => (short.rules.method = 'dhondt'),
      (short) => short.projection.parties[0].high++,
      (short) => (short.projection.seats = 'many'),
    ];
    for (const change of changes) assert.equal(basisAfter(change), 'districts-previous');
    assert.equal(
      basisAfter((short) => (short.title = 'Live')),
      'areas-previous',
    );
  });
});
