import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { verify } from '../../components/library.ts';
import { readResult } from '../../components/readers/read-result.ts';
import { biprop, examplePath, outputOf, scratchFile } from '../support/command.js';
import { example, paper } from '../support/data.js';
import { ARAGON, lines } from '../support/reading.js';
import { madeUp } from '../support/solve.js';
import { workbook } from '../support/workbook.js';

const named = (divisors) => Object.entries(divisors).map(([name, divisor]) => ({ name, divisor }));
const TABLE_7 = {
  districts: named(paper.aragonPrintedDivisors.districts),
  parties: named(paper.aragonPrintedDivisors.parties),
  seats: paper.aragonRoundingsByStep.at(-1),
};
const TABLE_9 = {
  districts: paper.spain.map(({ name, printedDivisor }) => ({ name, divisor: printedDivisor })),
  parties: named(paper.spainPrintedPartyDivisors),
  seats: paper.spain.map(({ seats }) => Object.keys(paper.spainPrintedPartyDivisors).map((party) => seats[party] ?? 0)),
};

describe('verify', { concurrency: 2 }, () => {
  const table9 = scratchFile('table-9.json', TABLE_9);
  const misprinted = example('spain-2004');
  misprinted.districts.find(({ name }) => name === 'Álava').votes.PSOE = 561374;

  it('accepts the paper’s printed divisors for Tables 7 and 9', async () => {
    assert.match(await outputOf(['verify', examplePath('aragon-2004'), '-'], TABLE_7), /^Verified/);
    const found = JSON.parse(await outputOf(['verify', examplePath('spain-2004'), table9, '--format', 'json']));
    assert.deepEqual(found, { ok: true, failures: [], warnings: [] });
  });

  it('rejects them with the misprinted figure for Álava, and names the cell', async () => {
    const { status, stdout } = await biprop(['verify', '-', table9], misprinted);
    assert.match(
      stdout,
      /^Not verified[^]*^- PSOE in Álava: 561,374 ÷ \(27880 × 1.007\) = 19.995, which is 19 seats, not 1/m,
    );
    assert.equal(status, 1);
  });

  it('gives a failed check as JSON', async () => {
    const { status, stdout } = await biprop(['verify', '-', table9, '--format=json'], misprinted);
    const { ok, failures, error } = JSON.parse(stdout);
    const cells = failures
      .filter(({ district, party }) => district && party)
      .map(({ district, party }) => [district, party]);
    assert.deepEqual([status, ok, error.code, cells], [1, false, 'failed-check', [['Álava', 'PSOE']]]);
  });

  it('accepts what solve prints, under the same flags only', async () => {
    const [file, flags] = [examplePath('aragon-2004'), ['--method', 'dhondt']];
    const result = await outputOf(['solve', file, '--format', 'json', '--with', 'steps', ...flags]);
    assert.match(await outputOf(['verify', file, '-', ...flags], result), /^Verified/);
    assert.equal((await biprop(['verify', file, '-'], result)).status, 1);
  });

  it('says so where the table that it accepts is tied', async () => {
    const even = scratchFile('even.json', madeUp([1, 1].map((seats) => [seats, { A: 7, B: 7 }])));
    const result = await outputOf(['solve', even, '--format', 'json']);
    assert.match(await outputOf(['verify', even, '-'], result), /^Verified[^]*tied/);
  });

  it('blames the result’s file for a fault in it', async () => {
    const { status, stderr } = await biprop(
      ['verify', '-', scratchFile('short.json', { ...TABLE_7, seats: [] })],
      ARAGON,
    );
    assert.match(stderr, /short\.json: seats: found \[\]/);
    assert.equal(status, 1);
  });
});

describe('a published table', () => {
  const swiss = `
    Unterzuteilung;;;;;
    Wahlkreis;Sitze;PSOE;PP;CHA;Wahlkreisdivisor
    Total;13;6;5;2;
    HUESCA;3;2;1;-;37.000
    Teruel;3;1;2;;23.000
    Zaragoza;7;3;2;2;80.000
    Listengruppendivisor;;1,1;1;0,6;`;
  const turned = [
    ['Party', 'Huesca', 'Teruel', 'Zaragoza', 'Divisor'],
    ['PSOE', 2, 1, 3, 1.1],
    ['PP', 1, 2, 2, 1],
    ['CHA', 0, 0, 2, 0.6],
    ['Divisor', 37000, 23000, 80000],
  ];
  const failuresOf = (input) => verify(ARAGON, readResult(input, ARAGON)).failures.map(({ message }) => message);

  it('is checked as CSV or as a workbook, either way round', () => {
    assert.deepEqual(failuresOf(lines(swiss)), []);
    assert.deepEqual(failuresOf(workbook({ Result: turned })), []);
  });

  it('has its divisors and its totals checked', () => {
    assert.match(failuresOf(lines(swiss.replace('37.000', '38.000')))[0], /^PSOE in Huesca/);
    assert.match(failuresOf(lines(swiss.replace('13;6', '13;7')))[0], /^PSOE: its total is given as 7/);
  });

  it('must have divisors, and the election’s names', () => {
    assert.throws(
      () => readResult('District,PSOE,PP\nHuesca,2,1\n', ARAGON),
      /needs a column and a row called Divisor/,
    );
    assert.throws(
      () => readResult(lines(swiss.replace('Teruel', 'Tereul')), ARAGON),
      /Cell A5: “Tereul” is no district/,
    );
  });
});
