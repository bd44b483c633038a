import { parentPort } from 'node:worker_threads';
import { buildElection, type Job } from './build-election.ts';

parentPort!.on('message', async (job: Job) => parentPort!.postMessage(await buildElection(job)));
