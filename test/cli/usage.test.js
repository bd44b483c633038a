import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { text } from 'node:stream/consumers';
import { describe, it } from 'node:test';
import { biprop, CLI, examplePath, outputOf, scratchFile } from '../support/command.js';
import { ARAGON, assertReads } from '../support/reading.js';
import { madeUp } from '../support/solve.js';
import { workbook } from '../support/workbook.js';

const FILE = examplePath('aragon-2004');

describe('convert', { concurrency: 2 }, () => {
  it('leaves election JSON as it is', async () => {
    assert.deepEqual(JSON.parse(await outputOf(['convert', FILE])), ARAGON);
  });

  it('reads a workbook from standard input, and says what it understood', async () => {
    const rows = [['Gebied', 'Kiezers', 'A', 'B'], ['X', 9000, 615, 504], ['Y', 8000, 361, 359]]; // prettier-ignore
    const seats = scratchFile('seats.csv', 'X,3\nY,2\n');
    const flags = ['--sheet', 'Final', '--ignore', 'Kiezers', '--seats-file', seats];
    const { stdout, stderr } = await biprop(['convert', '-', ...flags], workbook({ Draft: rows, Final: rows }));
    const expected = [
      '{',
      '  "districts": [',
      '    {"name": "X", "seats": 3, "votes": {"A": 615, "B": 504}},',
      '    {"name": "Y", "seats": 2, "votes": {"A": 361, "B": 359}}',
      '  ]',
      '}\n',
    ];
    assert.equal(stdout, expected.join('\n'));
    assert.equal(
      stderr,
      `standard input: 2 districts, 2 parties, 5 seats; ignored: Kiezers; sheet “Final”; counted in no threshold: Kiezers; seats from ${seats}\n  parties: A, B\n`,
    );
  });

  it('writes a .bazi file', async () => {
    assert.equal((await assertReads(await outputOf(['convert', FILE, '--to', 'bazi']), ARAGON)).format, 'bazi');
  });

  it('warns of an unknown field', async () => {
    const { status, stderr } = await biprop(['convert', '-'], { ...ARAGON, titel: 'x' });
    assert.match(stderr, /^warning: titel: unknown field/m);
    assert.equal(status, 0);
  });
});

describe('a failure', { concurrency: 2 }, () => {
  const impossible = madeUp([[2, { A: 1 }], [1, { B: 900 }]]); // prettier-ignore

  it('prints nothing on standard output', async () => {
    const { status, stdout, stderr } = await biprop(['solve', 'no-such-file.csv']);
    assert.deepEqual(
      [status, stdout, stderr],
      [1, '', 'error: no-such-file.csv: There is no such file. Check the path.\n'],
    );
  });

  for (const [input, expected] of [
    [impossible, { code: 'infeasible', districts: ['d1'] }],
    [madeUp([[1, { A: 'many' }]]), { code: 'invalid', path: 'districts[0].votes.A', file: 'standard input', line: 1 }],
    ['District,Seats,A,B\nX,1,2,3\nY,1,2,x\n', { code: 'invalid', cell: 'D3' }],
    [new Uint8Array(20_000_001), { code: 'too-large', limit: 20_000_000 }],
  ]) {
    it(`is JSON with --format json: ${JSON.stringify(expected)}`, async () => {
      const { status, stdout, stderr } = await biprop(['solve', '-', '--format', 'json'], input);
      const { error } = JSON.parse(stdout);
      assert.deepEqual(error, { ...error, ...expected });
      assert.ok(stderr.includes(error.message));
      assert.equal(status, 1);
    });
  }
});

describe('wrong usage ends with status 2', { concurrency: 2 }, () => {
  for (const [args, message] of [
    [[], /^Usage: biprop/],
    [['slove', FILE], /Did you mean solve/],
    [['verify', FILE], /missing required argument 'result'/],
    [['solve', FILE, '--method', 'hare'], /use --super-method/],
    [['solve', FILE, '--national-threshold', '101'], /from 0 to 100/],
    [['solve', FILE, '--threshold', '5'], /--national-threshold .* --district-threshold/],
    [['solve', FILE, '--with', 'toString'], /Write some of: comparison/],
    [['solve', FILE, '--format', 'csv', '--with', 'steps'], /CSV holds only the seats/],
    [['verify', '-', '-'], /Only one file can be standard input/],
  ]) {
    it(args.join(' ').replace(FILE, 'FILE') || 'no command', async () => {
      const { status, stdout, stderr } = await biprop(args);
      assert.match(stderr, message);
      assert.deepEqual([status, stdout], [2, '']);
    });
  }

  it('as JSON', async () => {
    const { status, stdout } = await biprop(['solve', '--format', 'json']);
    assert.deepEqual([status, JSON.parse(stdout).error.code], [2, 'usage']);
  });
});

it('the help lists every command', async () => {
  const commands = (await outputOf(['--help'])).match(/(?<=^ {2})\w+(?= \[options\])/gm);
  assert.deepEqual(commands, ['solve', 'verify', 'convert', 'embed', 'build', 'serve', 'rehearse']);
});

it('a closed pipe ends the command quietly', async () => {
  const child = spawn(process.execPath, [CLI, 'solve', FILE]);
  child.stdout.destroy();
  const [stderr, [status]] = await Promise.all([text(child.stderr), once(child, 'exit')]);
  assert.doesNotMatch(stderr, /EPIPE/);
  assert.equal(status, 0);
});
