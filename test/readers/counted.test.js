// Made-up tables from a count that is still going on.
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { readElection } from '../../components/readers/index.ts';
import { lines, refusalOfFile } from '../support/reading.js';

const file = (text) => lines(text.replaceAll(' / ', '\n'));
const table = (x, y, header = 'Counted') => `District,Seats,A,B,${header} / X,3,615,504,${x} / Y,2,${y}`;

describe('the share counted is read from', () => {
  for (const [text, counted, warning] of [
    ['District,Seats,A,B,Counted / X,3,,,0 / Y,2,,,0', [0, 0]],
    ['District,Seats,A,B,Counted / X,3,,, / Y,2,,,', [0, 0]],
    ['District,Seats,A,B,Counted / X,3,0,0,0 / Y,2,-,-,0', [0, 0]],
    ['Party,X,Y / Seats,3,2 / Counted,0,0 / A,, / B,,', [0, 0]],
    ['District,Seats,Party,Votes,Counted / X,3,A,,0 / X,3,B,,0 / Y,2,A,,0', [0, 0]],
    ['Party,X,Y / Seats,3,2 / A,615, / B,504, / Counted,yes,no', [100, 0]],
    [table(12, ',,'), [12, 0]],
    [table(1, ',,0'), [100, 0]],
    [table('ja', ',,nein', 'Ausgezählt'), [100, 0]],
    [table('40/40', '36,35,12 of 40'), [100, 30]],
    [table(100, '36,35,40', '% precincts reporting'), [100, 40]],
    [table(1, '36,35,0.5', 'Counted %'), [1, 0.5]],
    [table(1119, '36,35,71', 'Votes counted'), [undefined, undefined]],
    [table(1, '36,35,0.57'), [100, 57], /1 is 100%. If it is 1%/],
    [table(100, '36,35,'), [100, undefined], /^“Y” has nothing under “Counted”/],
    [table(100, '36,35,0'), [100, 0], /^“Y” is 0% counted, so its votes are left out/],
    [table('most', '36,35,half'), [undefined, undefined], /not marked provisional/],
    [table(12, '36,35,4', 'Mesas escrutadas'), [undefined, undefined], /not marked provisional/],
  ]) {
    it(text, async () => {
      const { election, warnings, understood } = await readElection(file(text));
      assert.match(understood, /^2 districts, 2 parties, 5 seats/);
      assert.deepEqual(
        election.districts.map((district) => district.counted),
        counted,
      );
      assert.equal(warnings.length, warning ? 1 : 0, warnings.join('\n'));
      if (warning) assert.match(warnings[0], warning);
    });
  }
});

it('a table without votes is told how to say that it waits', async () => {
  const { message } = await refusalOfFile(file('District,Seats,A,B / X,3,, / Y,2,,'));
  assert.match(message, /has no votes. If none are in yet, add “Counted”/);
});

for (const cell of ['half', 'n/a', '#DIV/0!', '150%']) {
  it(`${cell} among the shares counted is refused`, async () => {
    assert.match((await refusalOfFile(file(table(cell, ',,0')))).message, /^Cell E2: .* is no percentage counted/);
  });
}

it('votes in a district that is said not to be counted are refused', async () => {
  assert.match((await refusalOfFile(file(table('yes', '36,35,no')))).message, /^Cell E3: “Y” is not counted/);
});
