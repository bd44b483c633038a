import assert from 'node:assert/strict';
import { test } from 'node:test';
import { checkElection } from '../../components/library.ts';
import { reportOn, scenarioOn } from '../../components/report/report-on.ts';
import { reportCsv } from '../../components/writers/seats-csv.ts';
import { madeUp } from '../support/solve.js';

const csvOf = (election, options) => reportCsv(reportOn(election, options));

test('a name that begins like a formula stays text', () => {
  const votes = { '=A1': 5, '+B': 4, '-C': 3, '@D': 2, 'E";F': 1 };
  assert.equal(csvOf(madeUp([[1, votes]])), `District,Seats,'=A1,'+B,'-C,'@D,"E"";F"\nd1,1,1,0,0,0,0\n`);
});

test('a raw count admits a tie and how far it is', () => {
  assert.match(
    csvOf(madeUp([[1, { A: 1, B: 1 }, { counted: 40 }]]), { projection: 'off' }),
    /,Note\n.*,"provisional; tied result; 40% counted/,
  );
});

test('a scenario says so in each row', () => {
  const election = madeUp([[3, { A: 2, B: 1 }]]);
  assert.equal(
    reportCsv(scenarioOn(checkElection(election), reportOn(election))),
    'District,Seats,A,B,Note\nd1,3,2,1,a reader’s scenario\n',
  );
});
