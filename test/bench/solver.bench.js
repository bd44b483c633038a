// The whole of apportion() beside HiGHS on Spain 2004. Each shape has a process of its own, to show its peak memory.
import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { apportion, BipropError, margins, verify } from '../../dist/components/library.js';
import { SHAPES } from './solver-shapes.js';

/** The median of as many runs as fit in two seconds, and at least three. */
function medianTime(run) {
  const times = [];
  for (const end = performance.now() + 2000; times.length < 3 || performance.now() < end;) {
    const start = performance.now();
    run();
    times.push(performance.now() - start);
  }
  return times.sort((a, b) => a - b)[times.length >> 1];
}

function measure(election) {
  let result;
  const run = () => {
    try {
      result = apportion(election);
    } catch (error) {
      if (!(error instanceof BipropError)) throw error;
      result = error;
    }
  };
  const start = performance.now();
  run();
  const first = performance.now() - start;
  const megabytes = (process.resourceUsage().maxRSS * 1024) / 1e6;
  const warm = medianTime(run);
  if (result.status && !verify(election, result).ok) throw new Error('The result does not verify.');
  return { first, warm, megabytes, outcome: result.status ?? result.code };
}

const shape = process.argv[2];
if (shape) {
  console.log(JSON.stringify(measure(SHAPES[shape]())));
} else {
  // A process starts with its parent's peak memory, so the shapes run before HiGHS is loaded.
  const script = fileURLToPath(import.meta.url);
  const shapes = Object.keys(SHAPES).map((name) => [name, JSON.parse(execFileSync(process.execPath, [script, name]))]);

  const { highs, linearProgramme } = await import('../support/linear-programme.js');
  const spain = SHAPES['Spain 2004']();
  const result = apportion(spain);
  const programme = linearProgramme(spain, result);
  const baseline = medianTime(() => highs.solve(programme));
  const round = (value) => Number(value.toPrecision(3));
  const timed = (ms) => ({ ms: round(ms), '÷ HiGHS': round(ms / baseline) });
  const rows = { 'HiGHS, Spain 2004': timed(baseline) };
  for (const [name, { first, warm, megabytes, outcome }] of shapes) {
    rows[name] = { ...timed(warm), 'first ms': round(first), 'peak MB': round(megabytes), outcome };
  }
  rows['all margins, Spain 2004'] = timed(medianTime(() => margins(spain, result)));
  console.table(rows);
}
