// The whole of apportion() beside HiGHS on Spain 2004. Each shape has a process of its own, to show its peak memory.
import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { apportion, margins, verify } from '../../dist/components/library.js';
import { orRefusal } from '../../dist/components/election/problem.js';
import { SHAPES } from './solver-shapes.js';

const MARGINS = 'all margins, Spain 2004';
const TURNS = 7;
const TURN_MS = 300;

const median = (values) => values.sort((a, b) => a - b)[values.length >> 1];
const round = (value) => Number(value.toPrecision(3));

/** The median time of as many runs as start within `duration`. */
function timeOf(run, duration = TURN_MS) {
  const times = [];
  const end = performance.now() + duration;
  do {
    const start = performance.now();
    run();
    times.push(performance.now() - start);
  } while (performance.now() < end);
  return median(times);
}

async function measure(name) {
  const election = SHAPES[name === MARGINS ? 'Spain 2004' : name]();
  let result = name === MARGINS && apportion(election);
  const run =
    name === MARGINS ? () => margins(election, result) : () => (result = orRefusal(() => apportion(election)));
  const first = timeOf(run, 0);
  const megabytes = (process.resourceUsage().maxRSS * 1024) / 1e6;

  const { highs, linearProgramme } = await import('../support/linear-programme.js');
  const spain = SHAPES['Spain 2004']();
  const programme = linearProgramme(spain, apportion(spain));
  // The two take turns, so that a busy spell of the machine slows both. The first two turns warm them up.
  const turns = Array.from({ length: TURNS + 2 }, () => [timeOf(run), timeOf(() => highs.solve(programme))]).slice(2);
  if (result.status && !verify(election, result).ok) throw new Error('The result does not verify.');
  return {
    ms: round(median(turns.map(([own]) => own))),
    'HiGHS ms': round(median(turns.map(([, baseline]) => baseline))),
    '÷ HiGHS': round(median(turns.map(([own, baseline]) => own / baseline))),
    'first ms': round(first),
    'peak MB': round(megabytes),
    outcome: result.status ?? result.code,
  };
}

if (process.argv[2]) {
  console.log(JSON.stringify(await measure(process.argv[2])));
} else {
  const inOwnProcess = (name) => JSON.parse(execFileSync(process.execPath, [fileURLToPath(import.meta.url), name]));
  console.table(Object.fromEntries([...Object.keys(SHAPES), MARGINS].map((name) => [name, inOwnProcess(name)])));
}
