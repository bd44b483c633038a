// npm run bench night [SEEDS]: replays counts, and sets the projection beside the raw count and the ratio swing.
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { mean, range } from 'd3-array';
import { project } from '../../dist/components/analysis/projection/index.js';
import { apportion } from '../../dist/components/election/apportion.js';
import { isRefusal, orRefusal } from '../../dist/components/election/problem.js';
import { countUntil } from '../../dist/components/analysis/projection/count-until.js';
import { referenceFolder, referencePath } from '../support/data.js';
import { CANTONS, misplaced, perturbed, ratioSwing, withBasis, yearsSwapped } from '../support/nights.js';

const PERCENTS = [10, 25, 50, 75];
/** A larger party has this share of the seats in the end. */
const LARGER = 0.05;

const readSpain = () => JSON.parse(readFileSync(referencePath('night', 'spain-2023.json'), 'utf8'));
const round = (value) => value && Number(value.toFixed(2));

function score({ election, final, seed }, percent, basis) {
  const count = countUntil(election, percent, seed);
  const misplacedBy = (estimate) => {
    const result = orRefusal(() => apportion(estimate));
    return isRefusal(result) ? undefined : misplaced(result.parties, final.parties);
  };
  const simpler = { raw: misplacedBy(withBasis('counted', count, election)), ratio: misplacedBy(ratioSwing(count)) };
  const { status, parties } = project(withBasis(basis, count, election));
  if (status === 'too-early') return { ...simpler, ranges: [] };
  const ranges = final.parties
    .filter(({ seats }) => seats)
    .map(({ name, seats }) => {
      const { low = 0, high = 0 } = parties.find((party) => party.name === name) ?? {};
      return { isLarger: seats >= LARGER * final.houseSize, holds: low <= seats && seats <= high, width: high - low };
    });
  return { ...simpler, projection: misplaced(parties, final.parties), ranges };
}

function replay(name, electionOf, seeds, basis = 'areas-previous') {
  const nights = range(1, seeds + 1).map((seed) => {
    const election = electionOf(seed);
    return { election, final: apportion(election), seed };
  });
  return PERCENTS.map((percent) => {
    const scores = nights.map((night) => score(night, percent, basis));
    const ranges = scores.flatMap((own) => own.ranges);
    const larger = ranges.filter(({ isLarger }) => isLarger);
    const held = (of) => Math.round(100 * mean(of, ({ holds }) => holds));
    const row = {
      'raw count': round(mean(scores, ({ raw }) => raw)),
      'ratio swing': round(mean(scores, ({ ratio }) => ratio)),
      projection: round(mean(scores, ({ projection }) => projection)),
      'held %': held(ranges),
      'larger: held %': held(larger),
      'larger: width': round(mean(larger, ({ width }) => width)),
      'too early': scores.filter(({ projection }) => projection === undefined).length,
    };
    return [`${name}, ${percent}%`, row];
  });
}

/** One projection at half time in a fresh process, checking and ranges included. */
function cost(name) {
  const count = countUntil(name === 'Spain' ? readSpain() : CANTONS.calm(1), 50);
  const [start, before] = [performance.now(), process.cpuUsage()];
  project(count);
  const { user, system } = process.cpuUsage(before);
  return {
    ms: Math.round(performance.now() - start),
    'CPU ms': Math.round((user + system) / 1000),
    'peak MB': Math.round((process.resourceUsage().maxRSS * 1024) / 1e6),
  };
}

if (process.argv[2] === '--cost') {
  console.log(JSON.stringify(cost(process.argv[3])));
} else {
  const inOwnProcess = (name) =>
    JSON.parse(execFileSync(process.execPath, [fileURLToPath(import.meta.url), '--cost', name]));
  const timed = referenceFolder ? ['Canton', 'Spain'] : ['Canton'];
  console.table(Object.fromEntries(timed.map((name) => [name, inOwnProcess(name)])));

  const seeds = Number(process.argv[2] ?? 4);
  const spain = referenceFolder && readSpain();
  const nights = [
    spain && ['Spain', () => spain, seeds],
    spain && ['Spain, years swapped', () => yearsSwapped(spain), seeds],
    spain && ['Spain, perturbed', (seed) => perturbed(spain, seed), seeds],
    spain && ['Spain, counted alone', () => spain, seeds, 'counted'],
    ...Object.entries(CANTONS).map(([name, canton]) => [`Canton, ${name}`, canton, 2 * seeds]),
    ...['areas', 'districts-previous', 'counted'].map((basis) => [`Canton, ${basis}`, CANTONS.calm, 2 * seeds, basis]),
  ];
  if (!spain) console.log('Spain is skipped: BIPROP_REFERENCE is not set.');
  console.log('Party seats misplaced, and the ranges of the parties that win seats:');
  console.table(Object.fromEntries(nights.filter(Boolean).flatMap((night) => replay(...night))));
}
