// Two builds into one folder take turns.
import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { hostname } from 'node:os';
import { join } from 'node:path';
import { setTimeout as delay } from 'node:timers/promises';
import { lock } from 'proper-lockfile';
import { BipropError } from '../../components/election/problem.ts';
import { codeOf, refuseLinks, STATE_FOLDER } from './output-folder.ts';

/** A lock that has not been renewed for so long is free. One huge election can keep its holder from renewing it. */
const STALE_MS = 120_000;
/** The least that the library allows, for a holder that is known to have been killed. */
const STALE_IF_DEAD_MS = 2000;
const RETRY_MS = 100;

// The library's exit hook would end the process on this signal, where Node reports a file that is too large.
process.on('SIGXFSZ', () => {});

function isDead(holderFile: string): boolean {
  try {
    const { host, pid } = JSON.parse(readFileSync(holderFile, 'utf8'));
    return host === hostname() && !process.kill(pid, 0);
  } catch (error) {
    return codeOf(error) === 'ESRCH';
  }
}

/** Runs `work` once no other build is writing to `out`. `work` calls `assertHeld` before each write. */
export async function whileLocked<T>(out: string, work: (assertHeld: () => void) => Promise<T>): Promise<T> {
  const state = join(out, STATE_FOLDER);
  const holderFile = join(state, 'lock-holder.json');
  mkdirSync(out, { recursive: true });
  refuseLinks(out, `${STATE_FOLDER}/lock-holder.json`);
  mkdirSync(state, { recursive: true });

  let isLost = false;
  const acquire = (): Promise<(() => Promise<void>) | undefined> =>
    lock(state, {
      lockfilePath: join(state, 'lock'),
      stale: isDead(holderFile) ? STALE_IF_DEAD_MS : STALE_MS,
      update: STALE_IF_DEAD_MS / 2,
      onCompromised: () => (isLost = true),
    }).catch((error) => (codeOf(error) === 'ELOCKED' ? undefined : Promise.reject(error)));
  let release;
  while (!(release = await acquire())) await delay(RETRY_MS);

  try {
    writeFileSync(holderFile, JSON.stringify({ host: hostname(), pid: process.pid }));
    return await work(() => {
      if (isLost) throw new BipropError('invalid', `Another build has taken over ${out}. Build again.`);
    });
  } finally {
    if (!isLost)
      await Promise.resolve()
        .then(() => rmSync(holderFile, { force: true }))
        .finally(release);
  }
}
