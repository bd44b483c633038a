// npm run bench site [COUNT [FILE]]: `biprop build` on COUNT elections (default 500), each FILE with other votes.
// BIPROP_OTHER_COMMAND names the cli.js of another version, which then builds the same.
import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { example } from '../support/data.js';
import { seededRandom } from '../support/random-elections.js';

const [count = '500', file] = process.argv.slice(2);
const COUNT = Number(count);
if (!(Number.isInteger(COUNT) && COUNT >= 10)) {
  console.error('Write a number of elections, 10 or more.');
  process.exit(2);
}
const MODEL = file ? JSON.parse(readFileSync(file, 'utf8')) : example('spain-2004');
const CLI = fileURLToPath(new URL('../../dist/generator/cli.js', import.meta.url));
// The process's own account includes its worker threads.
const ACCOUNT = 'data:text/javascript,process.on("exit",()=>console.log(JSON.stringify(process.resourceUsage())))';
const PER_FOLDER = 20;

/** The model with each list's votes moved by up to a tenth, so that no two elections share any work. */
function variant(seed) {
  const random = seededRandom(seed);
  const moved = (votes) => Object.entries(votes).map(([party, n]) => [party, Math.round(n * (0.9 + random() / 5))]);
  const districts = MODEL.districts.map((district) => ({
    ...district,
    votes: Object.fromEntries(moved(district.votes)),
  }));
  return JSON.stringify({ ...MODEL, title: `Made-up election ${seed}`, date: undefined, districts });
}

/** Each folder is a series. */
function writeElection(input, index, seed = index + 1) {
  const folder = join(input, `region-${Math.floor(index / PER_FOLDER)}`);
  mkdirSync(folder, { recursive: true });
  writeFileSync(join(folder, `election-${1944 + 4 * (index % PER_FOLDER)}.json`), variant(seed));
}

/** Times the whole command, its start included. */
function build(name, input, out, command = CLI) {
  const start = performance.now();
  const args = [
    '--import',
    ACCOUNT,
    command,
    'build',
    input,
    '--out',
    out,
    '--base-url',
    'https://example.org/',
    '--quiet',
  ];
  const { status, stdout, stderr } = spawnSync(process.execPath, args, { encoding: 'utf8', maxBuffer: Infinity });
  if (status !== 0) throw new Error(stderr);
  const seconds = (performance.now() - start) / 1000;
  const { userCPUTime, systemCPUTime, maxRSS } = JSON.parse(stdout);
  const cores = (userCPUTime + systemCPUTime) / 1e6 / seconds;
  const megabytes = (maxRSS * 1024) / 1e6;
  console.log(
    `${name.padEnd(28)}${seconds.toFixed(1).padStart(7)} s${cores.toFixed(2).padStart(7)} cores${megabytes.toFixed(0).padStart(6)} MB`,
  );
  return seconds;
}

const scratch = mkdtempSync(join(tmpdir(), 'biprop-bench-'));
try {
  const [input, fewer] = [join(scratch, 'input'), Math.round(COUNT / 10)];
  for (let index = 0; index < fewer; index++) writeElection(input, index);
  const small = build(`${fewer} elections`, input, join(scratch, 'small'));
  for (let index = fewer; index < COUNT; index++) writeElection(input, index);
  const out = join(scratch, 'site');
  const full = build(`${COUNT} elections`, input, out);
  const other = process.env.BIPROP_OTHER_COMMAND;
  if (other) {
    const before = build('the other version', input, join(scratch, 'other'), other);
    console.log(`The full build takes ${(full / before).toFixed(2)} times as long as the other version's.`);
  }
  build('none changed', input, out);
  writeElection(input, 0, COUNT + 1);
  const one = build('one changed', input, out);
  console.log(`One changed takes ${((100 * one) / full).toFixed(1)}% of the full build (target: under 10%).`);
  const growth = full / COUNT / (small / fewer);
  console.log(
    `An election among ${COUNT} takes ${growth.toFixed(2)} times as long as among ${fewer} (target: about 1 or less).`,
  );
  console.log('Targets for 500 elections: about 60 s on two cores, under 500 MB.');
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
