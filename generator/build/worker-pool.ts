import { once } from 'node:events';
import { availableParallelism } from 'node:os';
import { setImmediate } from 'node:timers/promises';
import { Worker } from 'node:worker_threads';
import type { Job, Outcome } from './build-election.ts';

/** A worker takes about as long to start as this many elections take to build. */
const JOBS_PER_WORKER = 6;
/** Each has its own heap, so more of them only on request. */
const DEFAULT_MOST_WORKERS = 3;
const WORKER_OPTIONS = {
  // Without flags of the host's: `--input-type`, for one, stops a worker from starting.
  execArgv: [],
  // With less, a report's templates outlive the young generation, and a build takes a fifth longer.
  resourceLimits: { maxYoungGenerationSizeMb: 48 },
};

/** Builds the elections, on several cores where that pays, and hands each outcome over as soon as it is there. */
export async function runJobs(
  jobs: readonly Job[],
  most: number | undefined,
  done: (job: Job, outcome: Outcome) => void,
): Promise<void> {
  const count = Math.min(
    most ?? Math.min(availableParallelism(), DEFAULT_MOST_WORKERS),
    Math.floor(jobs.length / JOBS_PER_WORKER),
  );
  // Workers do not inherit a TypeScript loader on Node 20.
  if (count > 1 && !import.meta.url.endsWith('.ts')) return inWorkers(jobs, count, done);
  for (const job of jobs) {
    const { buildElection } = await import('./build-election.ts');
    done(job, await buildElection(job));
    // Lets the spinner turn, the server answer, and the share card's native memory go.
    await setImmediate();
  }
}

async function inWorkers(jobs: readonly Job[], count: number, done: (job: Job, outcome: Outcome) => void) {
  let next = 0;
  const lane = async (): Promise<void> => {
    let worker: Worker | undefined;
    try {
      while (next < jobs.length) {
        const job = jobs[next++];
        worker ??= new Worker(new URL('./worker.js', import.meta.url), WORKER_OPTIONS);
        const outcome = await ask(worker, job).catch((error: Error): Outcome => {
          worker = undefined;
          return { failure: { code: 'internal', message: `The build stopped on this election: ${error.message}` } };
        });
        done(job, outcome);
      }
    } finally {
      next = jobs.length;
      await worker?.terminate();
    }
  };
  const lanes = await Promise.allSettled(Array.from({ length: count }, lane));
  for (const ended of lanes) if (ended.status === 'rejected') throw ended.reason;
}

async function ask(worker: Worker, job: Job): Promise<Outcome> {
  worker.postMessage(job);
  const [outcome] = await once(worker, 'message');
  return outcome;
}
