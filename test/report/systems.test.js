import assert from 'node:assert/strict';
import { test } from 'node:test';
import { systems } from '../../components/analysis/systems/systems.ts';
import { localeFor } from '../../components/messages/index.ts';
import { changesNote } from '../../components/report/changes.ts';
import { reportOn } from '../../components/report/report-on.ts';
import { systemsReport } from '../../components/report/systems.ts';
import { markdownText } from '../../generator/cli/output/markdown.ts';
import { systemBlocks } from '../../generator/cli/output/system-blocks.ts';
import { example } from '../support/data.js';
import { madeUp } from '../support/solve.js';

const said = (election, lang = 'en') => systemsReport(reportOn(election), localeFor(lang));
const names = ({ compared }) => compared.map(({ name, status }) => [name, status].filter(Boolean).join(': '));

/** D'Hondt gives A 4 and B 2; the biproportional method gives A 3, B 2 and C 1. */
const twoDistricts = (fields, more = {}) =>
  madeUp(
    [
      [3, { A: 50, B: 30, C: 20 }, more],
      [3, { A: 52, B: 33, C: 15 }, more],
    ],
    {},
    fields,
  );
const actualSeats = { A: 2, B: 1 };

test('the system that gives the actual seats comes first, and all others are called calculations', () => {
  const report = said(
    twoDistricts({ systems: ['spain', { name: 'norway', firstDivisor: 1.2, thresholdPercent: 0 }] }, { actualSeats }),
  );
  assert.deepEqual(names(report), [
    'Spanish system: Actual result',
    'Biproportional: Calculation',
    'Norwegian system, first divisor 1.2, no threshold: Calculation',
  ]);
  assert.match(report.lead[0], /^Compared with the actual result, the biproportional method would give 1 seat/);
  assert.deepEqual(
    report.compared.slice(0, 2).map(({ verdict }) => verdict),
    ['Majority for A: 4 of 6 seats.', 'No party reaches the majority of 4.'],
  );
});

test('beside systems, district by district is shown only where it adds something', () => {
  const shows = (fields) => names(said(twoDistricts(fields))).some((name) => name.startsWith('District by district'));
  const compare = { method: 'dhondt' };
  assert.deepEqual(
    [{}, { systems: ['norway'] }, { systems: ['norway'], compare }, { systems: ['spain'], compare }].map(shows),
    [true, false, true, false],
  );
});

test('a bloc can have the majority, and a lot is not passed over', () => {
  const parties = [{ name: 'A', bloc: 'Left' }, { name: 'B' }, { name: 'C', bloc: 'Left' }];
  const report = said(twoDistricts({ systems: ['spain'], parties, hypothetical: true }));
  assert.deepEqual(
    [report.compared[0].verdict, report.parties],
    ['Left would have a majority: 4 of 6 seats.', [0, 2, 1]],
  );
  const [, tied] = said(madeUp([[2, { A: 200, B: 100 }]], {}, { systems: ['spain'] })).compared;
  assert.match(tied.verdict, /^Depending on the lot: A would have/);
  assert.match(tied.tieNotice, /lots must decide. It concerns d1, A, and B/);
});

test('a projection says so, gives nobody a majority, and is never taken for the actual result', () => {
  const report = said(twoDistricts({ systems: ['spain'] }, { counted: 60, actualSeats }));
  assert.equal(report.lead[0], 'Projection, not the final result.');
  assert.doesNotMatch(JSON.stringify([report.lead, report.compared.map(({ verdict }) => verdict)]), /majority/i);
  assert.ok(names(report).includes('Spanish system: Calculation'));
});

test('gains against a system say that it is a calculation', () => {
  const report = reportOn(twoDistricts({}), { against: 'spain' });
  assert.deepEqual(
    report.changes.parties.map(({ seats }) => seats),
    [-1, 0, 1],
  );
  assert.match(changesNote(report, localeFor('en')), /Spanish system.*calculat|calculat.*Spanish system/i);
  assert.throws(() => reportOn(twoDistricts({}), { against: 'narway' }), /Write one of: .*norway/);
});

test('the Spanish example’s commentary has the computed figures', () => {
  const { compared, assumptions } = said(example('spain-2004'));
  const [, , german, open] = compared;
  assert.deepEqual(
    [german, open].map(({ houseSize, resized }) => [houseSize, resized]),
    [
      [380, 28],
      [385, 27],
    ],
  );
  assert.equal(german.partySeats.filter(Boolean).length, 4);
  assert.match(german.remarks.join(' '), /30 constituency winners .* Madrid \(\+18\)/);
  assert.deepEqual(
    assumptions.map(({ names }) => names.length),
    [2],
  );
});

test('the terminal has the seats, the assumptions and the failures', () => {
  const report = reportOn(
    twoDistricts({ systems: ['spain', 'mixed-member', { name: 'spain', thresholdPercent: 90 }] }),
  );
  const text = markdownText(systemBlocks(systems(report.election), report)).replace(/ +/g, ' ');
  assert.match(text, /\| A \| 3 \| 4 \| \\?\+1 \|/);
  assert.match(text, /Mixed-member system: No constituency winners are known for 2 districts/);
  assert.match(text, /90% threshold: This system has no result for these votes. No list in d1/);
});
