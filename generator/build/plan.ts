import { dirname, join } from 'node:path';
import { FILE_FLAGS, type ElectionFlags } from '../load-election.ts';
import type { Site } from '../site/site.ts';
import { packageVersion } from '../package-files.ts';
import type { Job } from './build-election.ts';
import { digest, fileDigest } from './digest.ts';
import type { Input } from './find-inputs.ts';
import type { OutputFolder } from './output-folder.ts';
import { findPredecessors } from './predecessors.ts';

/** A job for each input. Keys come from content, never from paths or clocks, so a fresh checkout has the same. */
export async function planJobs(
  inputs: readonly Input[],
  site: Site,
  flags: ElectionFlags,
  downloads: Map<Input, Uint8Array>,
): Promise<Job[]> {
  const predecessors = await findPredecessors(inputs);
  const files = Object.fromEntries(FILE_FLAGS.map((name) => [name, flags[name] && fileDigest(flags[name])]));
  const settings = { ...site, map: site.map && fileDigest(site.map) };
  const shared = digest(JSON.stringify([packageVersion(), settings, { ...flags, ...files }]));
  return inputs.map((input) => {
    const content = downloads.get(input);
    const predecessor = predecessors.get(input);
    const key = digest(
      JSON.stringify([
        shared,
        content ? digest(content) : fileDigest(input.file),
        fileDigest(input.commentary),
        predecessor?.id,
      ]),
    );
    return { input, content, predecessor: predecessor?.file, site, flags, key };
  });
}

/** Whether the job's files are there, made from what it would make them from. */
export function isUpToDate({ input, key }: Job, folder: OutputFolder): boolean {
  const entry = folder.entries.get(input.id);
  if (entry?.key !== key || !entry.summary) return false;
  const linked = Object.entries(entry.linked ?? {});
  return linked.every(([path, was]) => fileDigest(join(dirname(input.file), path)) === was) && folder.isIntact(entry);
}
