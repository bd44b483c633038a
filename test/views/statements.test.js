import assert from 'node:assert/strict';
import { test } from 'node:test';
import { apportion } from '../../components/election/apportion.ts';
import { checkElection } from '../../components/election/format/check.ts';
import { createReport } from '../../components/report/report.ts';
import { tableLayout } from '../../components/views/table/table-layout.ts';
import { madeUp } from '../support/solve.js';
import { viewHtml } from './snapshots.js';

const textOf = (election, view) =>
  viewHtml(election, view)
    .replace(/<[^>]*>/g, '')
    .replace(/\s+/g, ' ');

test('a drawn lot has no margins of 0 votes', () => {
  const text = textOf(madeUp([[1, { A: 100, B: 100 }]], { lots: [{ party: 'B' }] }), 'margins');
  assert.match(text, /drawing lots/);
  assert.doesNotMatch(text, /\b0 votes/);
});

test('23 of 1,000 votes are 2.30%', () => {
  assert.match(textOf(madeUp([[5, { A: 977, B: 23 }]], { threshold: { nationalPercent: 3 } }), 'table'), /2\.30%/);
});

test('a voter number of 1.45 is rounded up', () => {
  assert.match(textOf(madeUp([[20, { A: 29, B: 60 }]], { weighting: 'voters' }), 'parties'), / 29 ?1\.5/);
});

test('sorting by quotient reads a divisor that is a fraction', () => {
  const tally = checkElection(
    madeUp([
      [1, { A: 12 }],
      [1, { A: 12 }],
    ]),
  );
  const result = structuredClone(apportion(tally));
  [result.districts[0].divisor, result.districts[1].divisor] = ['3', '12/7'];
  const state = { measure: 'quotient', sort: { by: 'party', party: 'A', descending: true } };
  assert.deepEqual(tableLayout({ ...createReport(tally, result), state, options: {} }).rows, [1, 0]);
});

test('the parties view names an alliance, and does not claim that one divisor gives its members’ seats', () => {
  const rows = [[10, { A: 560, B: 240, C: 200 }]];
  assert.match(textOf(madeUp(rows), 'parties'), /[Dd]ivid/);
  const allied = textOf(madeUp(rows, { alliances: [['B', 'C']] }), 'parties');
  assert.match(allied, /B and C take 4 seats as one alliance/);
  assert.doesNotMatch(allied, /[Dd]ivid/);
});

test('a list that shares first place is not said to have won it', () => {
  const level = madeUp(
    [
      [1, { A: 100, B: 100 }],
      [3, { A: 50, B: 400 }],
    ],
    { districtWinner: true },
  );
  assert.match(textOf(level, 'table'), /B shared first place in d1, but the totals leave it no seat there/);
});
