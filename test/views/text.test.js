import assert from 'node:assert/strict';
import { test } from 'node:test';
import { localeFor } from '../../components/messages/index.ts';
import { seatsCsv } from '../../components/writers/seats-csv.ts';
import { partyColors, safeColor } from '../../components/report/party-colors.ts';
import { madeUp, solve } from '../support/solve.js';

const csvOf = (election) => seatsCsv(election, solve(election));

test('a divisor keeps every digit in every language', () => {
  assert.equal(localeFor('de').decimal('9007199254740993.0000000125'), '9.007.199.254.740.993,0000000125');
  assert.equal(localeFor('en').decimal('7000/3'), '7,000/3');
});

test('a date reads the same in every time zone', () => {
  const { date } = localeFor('en-GB');
  assert.equal(date('2004-03-14'), '14 March 2004');
  assert.match(date('2004-03-14T23:30:00-08:00'), /^14 March 2004.* 23:30 UTC-08:00$/);
});

test('in CSV a name that begins like a formula stays text', () => {
  const votes = { '=A1': 5, '+B': 4, '-C': 3, '@D': 2, 'E";F': 1 };
  assert.equal(csvOf(madeUp([[1, votes]])), `District,Seats,'=A1,'+B,'-C,'@D,"E"";F"\nd1,1,1,0,0,0,0\n`);
});

test('CSV admits a tie and a partial count', () => {
  assert.match(csvOf(madeUp([[1, { A: 1, B: 1 }, { counted: 40 }]])), /,Note\n.*tied result; provisional; 40% counted/);
});

test('only plain CSS colours are used', () => {
  for (const color of ['#f00', 'rebeccapurple', 'rgb(1 2 3 / 50%)']) assert.equal(safeColor(color), color);
  for (const color of ['url(x)', 'red;top:0', '"><b>', 'var(--x)', 'rgb(url(x))'])
    assert.equal(safeColor(color), undefined);
});

test('a party keeps its customary hue, however it is spelt and whoever comes before it', () => {
  const [red] = partyColors([{ name: 'Red' }]);
  const others = Array.from({ length: 12 }, (_, party) => ({ name: `p${party}` }));
  for (const name of ['PSOE', 'P.S.O.E.', 'PSOE-PROGR.']) assert.equal(partyColors([...others, { name }]).at(-1), red);
});

test('twenty parties without colours get twenty different ones', () => {
  assert.equal(new Set(partyColors(Array.from({ length: 20 }, (_, party) => ({ name: `p${party}` })))).size, 20);
});

test('the CSV of a scenario says so in each row', () => {
  const election = madeUp([[3, { A: 2, B: 1 }]]);
  assert.equal(seatsCsv(election, solve(election), true), 'District,Seats,A,B,Note\nd1,3,2,1,a reader’s scenario\n');
});
