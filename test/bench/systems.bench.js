// Each other system on Spain 2004, beside the biproportional solver on the same votes.
import { readFileSync } from 'node:fs';
import { median } from 'd3-array';
import { systemNamed } from '../../dist/components/analysis/systems/systems.js';
import { SYSTEM_NAMES } from '../../dist/components/election/format/systems.js';
import { apportion, checkElection } from '../../dist/components/library.js';

const TURNS = 7;
const RUNS = 20;
const file = process.argv[2] ?? new URL('../../examples/elections/spain-2004.json', import.meta.url);
const tally = checkElection({ ...JSON.parse(readFileSync(file, 'utf8')), systems: [] });

/** Milliseconds of processor time for one run. */
function timeOf(run) {
  const start = process.cpuUsage();
  for (let count = 0; count < RUNS; count++) run();
  const { user, system } = process.cpuUsage(start);
  return (user + system) / 1000 / RUNS;
}

const round = (value) => Number(value.toPrecision(2));

function measure(name) {
  const turns = Array.from({ length: TURNS }, () => [
    timeOf(() => systemNamed(tally, name)),
    timeOf(() => apportion(tally)),
  ]);
  const [own, solver] = [0, 1].map((side) => median(turns, (turn) => turn[side]));
  return [name, { ms: round(own), '÷ apportion': round(own / solver) }];
}

// A first pass warms the process up, or the first system would pay for that.
SYSTEM_NAMES.forEach(measure);
console.table(Object.fromEntries(SYSTEM_NAMES.map(measure)));
