import { range } from 'd3-array';
import { apportion } from '../../election/apportion.ts';
import { checkElection } from '../../election/format/check.ts';
import type { AnyElection } from '../../election/format/election-data.ts';
import type { Tally } from '../../election/format/tally.ts';
import { isRefusal, orRefusal } from '../../election/problem.ts';
import type { Result } from '../../election/result.ts';
import { outcomeOf } from '../../election/rules/outcome.ts';
import { countOf } from './count.ts';
import { CENTRAL, forecastOf, seededChance, type Votes } from './forecast.ts';
import { gapsOf } from './missing.ts';
import { progressOf, type Progress } from './progress.ts';
import type { Projection } from './projection-format.ts';
import { blocsOf, rangesOf, sampleOf, type Sample } from './ranges.ts';
import { partyNames, steadyOrder, withVotes } from './rewrite.ts';
import { storedProjection } from './stored.ts';

const SAMPLES = 200;
/** Samples times cells, about a second's work: a very large table gets fewer samples, down to `FEWEST_SAMPLES`. */
const SAMPLE_BUDGET = 4_000_000;
const FEWEST_SAMPLES = 40;
/** If a larger share of the samples has no table, the others would not make a 90% range. */
const MOST_UNSOLVED = 0.1;

export interface Projected {
  projection: Projection;
  /** The election as if fully counted, without areas, and its result. Missing while it is too early. */
  estimate?: { tally: Tally; result: Result };
}

const votesOf = ({ districts }: Tally): Votes => ({
  votes: districts.map(({ votes }) => [...votes]),
  otherVotes: districts.map(({ otherVotes }) => otherVotes),
});

function estimateOf(tally: Tally, names: string[], votes: Votes): Projected['estimate'] {
  const estimate = orRefusal(() => {
    const estimated = withVotes(tally, names, votes);
    return { tally: estimated, result: { ...apportion(estimated), provisional: true } };
  });
  return isRefusal(estimate) ? undefined : estimate;
}

function solved(progress: Progress, estimate: Required<Projected>['estimate'], samples: Sample[]): Projected {
  const { tally, result } = estimate;
  const projection: Projection = {
    status: result.provisional ? 'projected' : 'final',
    ...progress,
    ...rangesOf(tally, outcomeOf(tally), samples),
    ...votesOf(tally),
    ties: result.ties,
  };
  return { projection, estimate };
}

function tooEarly(tally: Tally, progress: Progress): Projected {
  const everyone = [...tally.parties, ...tally.former];
  const parties = steadyOrder(tally).map((column) => everyone[column]);
  const { nationalPercent, districtPercent } = tally.rules.threshold;
  const threshold = nationalPercent || districtPercent ? 'open' : 'passes';
  const anything = { seats: 0, low: 0, high: progress.houseSize };
  const nothing = (): number[][] => tally.districts.map(() => parties.map(() => 0));
  const projection: Projection = {
    status: 'too-early',
    tooEarly: 'no-table',
    ...progress,
    parties: parties.map(({ name }) => ({ name, ...anything, share: { percent: 0, low: 0, high: 100 }, threshold })),
    blocs: blocsOf(parties).map(([name, members]) => ({
      name,
      parties: members.map((party) => parties[party].name),
      ...anything,
    })),
    seats: nothing(),
    openLists: [],
    votes: nothing(),
    otherVotes: tally.districts.map(() => 0),
    ties: { parties: [], districts: [], cells: [] },
  };
  return { projection };
}

/** Projects afresh. With no samples it gives the central estimate alone, and much sooner. */
export function computeProjection(tally: Tally, samples = SAMPLES): Projected {
  const count = countOf(tally);
  const gaps = gapsOf(count);
  const progress = progressOf(tally, count, gaps);
  if (progress.countedPercent === 100) return solved(progress, { tally, result: apportion(tally) }, []);
  if (progress.tooEarly) return tooEarly(tally, progress);

  const { columns, draw } = forecastOf(tally, steadyOrder(tally), count, gaps);
  const names = partyNames(tally);
  const estimate = estimateOf(
    tally,
    columns.map((column) => names[column]),
    draw(CENTRAL),
  );
  if (!estimate) return tooEarly(tally, progress);

  const chance = seededChance();
  const affordable = Math.max(FEWEST_SAMPLES, Math.floor(SAMPLE_BUDGET / columns.length / count.length));
  const drawn = range(Math.min(samples, affordable)).map(() => {
    const { votes, otherVotes } = draw(chance);
    const districts = estimate.tally.districts.map((own, row) => ({
      ...own,
      votes: votes[row],
      otherVotes: otherVotes[row],
    }));
    return orRefusal(() => sampleOf(estimate.tally, outcomeOf({ ...estimate.tally, districts })));
  });
  const withTable = drawn.filter((sample): sample is Sample => !isRefusal(sample));
  if (withTable.length < drawn.length * (1 - MOST_UNSOLVED)) return tooEarly(tally, progress);
  return solved(progress, estimate, withTable);
}

function restored(tally: Tally): Projected | undefined {
  const projection = storedProjection(tally);
  if (!projection || projection.status === 'too-early') return projection && { projection };
  const names = projection.parties.map(({ name }) => name);
  const estimate =
    projection.status === 'final' ? { tally, result: apportion(tally) } : estimateOf(tally, names, projection);
  return estimate && { projection, estimate };
}

const cache = new WeakMap<Tally, Projected>();

/** The projection together with the estimated election and its result. For a full count, those are the real ones. */
export function projected(election: AnyElection): Projected {
  const tally = checkElection(election);
  if (!cache.has(tally)) cache.set(tally, restored(tally) ?? computeProjection(tally));
  return cache.get(tally)!;
}

/**
 * Estimates the votes that are not counted yet, applies all the rules, and gives the seats with 90% ranges. The same
 * count always gives the same projection, and a full count gives the result.
 *
 * @throws BipropError for bad input, or a full count that has no table; never because it is too early.
 */
export const project = (election: AnyElection): Projection => projected(election).projection;
