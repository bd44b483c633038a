import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { readersAddOn } from '../../components/readers/add-on-contract.ts';
import '../../components/readers/add-on.ts';
import { ARAGON } from '../support/reading.js';

const TABLE = 'District,Seats,A,B,Z\nNord,3,600,400,7\n';
const read = (text, settings) =>
  readersAddOn().read(Buffer.from(text), typeof settings === 'object' ? JSON.stringify(settings) : (settings ?? null));

describe('the readers’ add-on', () => {
  it('reads a table, and leaves plain election JSON to the element', async () => {
    assert.deepEqual((await read(TABLE)).election.districts[0].votes, { A: 600, B: 400, Z: 7 });
    assert.equal(await read(JSON.stringify(ARAGON)), undefined);
    assert.equal((await read(JSON.stringify(ARAGON), { set: { title: 'Ours' } })).election.title, 'Ours');
  });

  it('lays the tag’s settings, fields and previous election over the feed', async () => {
    const parties = [{ name: 'B', color: 'red', formerly: ['Old'] }];
    const { election, warnings } = await read(TABLE, {
      ignore: ['Z'],
      rules: { method: 'dhondt' },
      set: { title: 'Made up', parties, districts: [{ name: 'nord', aliases: ['North'] }, { name: 'West' }] },
      previous: { districts: [{ name: 'Nord', seats: 3, votes: { A: 1, Old: 5 }, actualSeats: { Old: 3 } }] },
    });
    assert.deepEqual([election.title, election.rules, election.parties], ['Made up', { method: 'dhondt' }, parties]);
    const [{ name, votes, aliases, previousVotes, previousSeats }] = election.districts;
    assert.deepEqual([name, aliases, votes], ['Nord', ['North'], { A: 600, B: 400 }]);
    assert.deepEqual([previousVotes, previousSeats], [{ A: 1, B: 5 }, { B: 3 }]);
    assert.deepEqual(warnings, ['“West” is under “set”, but not in the feed.']);
  });

  it('takes away a field or a rule that is set to null', async () => {
    const feed = JSON.stringify({ date: '2004', rules: { method: 'dhondt' }, districts: ARAGON.districts });
    const { election } = await read(feed, { rules: { method: null }, set: { date: null } });
    assert.deepEqual(election, { rules: {}, districts: ARAGON.districts });
  });

  for (const [text, settings, message] of [
    ['<!doctype html><title>Sign in</title>', undefined, /web page/],
    ['District,A,B\nNord,600,400\nSüd,5,700\n', '', /seats.*Give “seatsFile”.* in the attribute read/],
    [TABLE, '{ignore: 1}', /^The attribute read: .*double quotes/],
    [TABLE, { ignore: 'Z' }, /“ignore” must be a list of texts/],
    [TABLE, { seatColumn: 'B' }, /Write “seatsColumn”/],
    [TABLE, { title: 'T' }, /go under “set”/],
    [TABLE, { set: { districts: [{}] } }, /have names/],
    [TABLE, { set: { date: 'soon' } }, /date/],
  ]) {
    it(`answers with ${message}`, async () => assert.match((await read(text, settings)).error, message));
  }

  const SHEETS = 'https://docs.google.com/spreadsheets';
  for (const [page, csv = page] of [
    ['/d/1a-B_c/edit?usp=sharing', '/d/1a-B_c/export?format=csv'],
    ['/u/1/d/1a/edit?gid=1#gid=22', '/d/1a/export?gid=22&format=csv'],
    ['/d/e/2PACX-1v/pubhtml', '/d/e/2PACX-1v/pub?output=csv'],
    ['/d/e/2PACX-1v/pubhtml?gid=5&single=true', '/d/e/2PACX-1v/pub?gid=5&single=true&output=csv'],
    ['/d/e/2PACX-1v/pub?output=xlsx'],
    ['/d/1a/gviz/tq?tqx=out:csv'],
  ]) {
    it(`loads ${csv} for a Google sheet at ${page}`, () =>
      assert.equal(readersAddOn().address(SHEETS + page), SHEETS + csv));
  }

  it('leaves other addresses alone', () => {
    for (const src of ['votes.csv', 'https://docs.google.com.example.org/spreadsheets/d/1a/edit']) {
      assert.equal(readersAddOn().address(src), src);
    }
  });
});
