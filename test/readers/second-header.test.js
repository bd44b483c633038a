// Made-up tables in which names head the figures a second time.
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { readElection } from '../../components/readers/index.ts';
import { lines, refusalOfFile } from '../support/reading.js';

const file = (text) => lines(text.replaceAll(' / ', '\n'));
const between = (row) => `District,Seats,A,B / X,3,615,504 / ${row} / Y,3,361,359`;
const STACKED = ',,A,,B, / District,Seats,Votes,%,Votes,%';
const stacked = (header) => `${STACKED} / X,3,615,55,504,45 / ${header} / Y,3,361,50,359,50`;
const EXPECTED = [
  { name: 'X', seats: 3, votes: { A: 615, B: 504 } },
  { name: 'Y', seats: 3, votes: { A: 361, B: 359 } },
];

describe('a second header that differs is refused by cell', () => {
  for (const [text, cell] of [
    [between(',,, / ,,B,A'), 'C4'],
    [between(',,C,D'), 'C3'],
    [between(',,A,C'), 'D3'],
    [between(',,B,'), 'C3'],
    [between(',,5 Stelle,3V'), 'C3'],
    [between(',3,B,A'), 'C3'],
    [between('District,Seats,B,A'), 'C3'],
    [between('Votes,,C,D'), 'C3'],
    [between('South:,,C,D'), 'C3'],
    [between('Year,,B,A'), 'C3'],
    [',Seats,A,B / X,3,615,504 / ,Seats,B,A / Y,3,359,361', 'C3'],
    ['District,Seats,A,B / ,,B,A / X,3,504,615', 'C2'],
    ['District,Seats,A,Electorate / X,3,615,900 / ,,Electorate,A / Y,3,900,361', 'C3'],
    [stacked(',,B,,A, / District,Seats,Votes,%,Votes,%'), 'C4'],
    ['Party,N,S / Seats,3,3 / A,615,361 / ,S,N / B,359,504', 'B4'],
    ['Party,X,Y / Seats,3,3 / A,615,361 / ,V,W / B,359,504', 'B4'],
    ['District,Party,Votes,Seats / X,A,615,2 / ,,Seats,Votes / Y,A,2,36', 'C3'],
    ['District,Party,Votes,Seats / X,A,615,2 / Party,District,, / A,Y,361,2', 'A3'],
    ['Party,X,,Y / Seats,3,Seats,3 / A,615,B,359 / B,504,A,361', 'C3'],
    ['Party,X,Party,Y / Seats,3,Seats,3 / A,615,C,359 / B,504,D,361', 'C3'],
    ['District,Seats,A,District,B / X,3,615,Y,359 / Y,3,361,X,504', 'D2'],
  ]) {
    it(text, async () => {
      const error = await refusalOfFile(file(text));
      assert.equal(error.cell, cell);
      assert.match(error.reason, /second (header|table)/);
    });
  }

  it('and one that is better than the first does not hide the row above it', async () => {
    const { message } = await refusalOfFile(file(',Seats,A,B / X,3,615,504 / District,Seats,B,A / Y,3,359,361'));
    assert.match(message, /^Line 2: There are figures above what looks like the header in row 3/);
  });
});

describe('no warning is drawn by', () => {
  for (const [text, options] of [
    [between('District,Seats,A,B')],
    [between(',,A,B')],
    [between('South,,,')],
    [between(',,recount,pending'), { ignore: ['row 3'] }],
    [between('Status,,recount,final'), { ignore: ['Status'] }],
    [stacked(STACKED)],
    ['District,Seats,A,B / ,,Alliance,Bloc / X,3,615,504 / Y,3,361,359'],
    ['District,Seats,A,Candidate,B / X,3,615,Ann,504 / Y,3,361,Bo,359'],
    ['Party,X,Party,Y / Seats,3,Seats,3 / A,615,A,361 / B,504,B,359'],
    ['Election,Year,Turnout / Council,2004,77% / District,Seats,A,B / X,3,615,504 / Y,3,361,359'],
  ]) {
    it(text, async () => {
      const { election, warnings } = await readElection(file(text), options);
      assert.deepEqual([election.districts, warnings], [EXPECTED, []]);
    });
  }
});

describe('other words among the figures draw a warning', () => {
  for (const row of [',,South,', 'Notes,,recount,final']) {
    it(row, async () => {
      const { election, warnings } = await readElection(file(between(row)));
      assert.deepEqual(election.districts, EXPECTED);
      assert.match(warnings.join(), /^Cell C3: .* stands under “A”/);
    });
  }
});
