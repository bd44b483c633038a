import { join } from 'node:path';
import { BipropError } from '../../components/election/problem.ts';
import { unusedNames } from './settings/party-warnings.ts';
import type { Listed } from '../site/summary.ts';
import type { Job, Outcome } from './build-election.ts';
import { findClashes } from './clashes.ts';
import { deadLinks } from './dead-links.ts';
import { failureOf, type Failure } from './failure.ts';
import type { Input } from './find-inputs.ts';
import type { BuildOptions, BuildReport } from './options.ts';
import { codeOf, OutputFolder } from './output-folder.ts';
import { isUpToDate, planJobs } from './plan.ts';
import { prepareSite } from './prepare-site.ts';
import { runJobs } from './worker-pool.ts';

/** The manifest's entries that are not elections. No file's name gives these. */
const [INDEX, ASSETS] = ['/index', '/assets'];

/** Errors that the next election would run into as well. */
const DISK_ERRORS = ['ENOSPC', 'EDQUOT', 'EFBIG', 'EROFS', 'EIO'];

/** Writes an election's files, or says why it keeps its old ones. */
function save(folder: OutputFolder, { input, key }: Job, outcome: Outcome, assets: string[]): Failure | undefined {
  if ('failure' in outcome) return outcome.failure;
  const { files, summary, linked, links, names, warnings } = outcome;
  try {
    folder.write({ id: input.id, key, assets, summary, linked, links, names, warnings }, files);
  } catch (error) {
    if (DISK_ERRORS.includes(codeOf(error))) throw error;
    return failureOf(error);
  }
}

/** The elections that have pages, be they from this build or the last good one. */
const listedIn = (folder: OutputFolder, inputs: readonly Input[]): Listed[] =>
  [...new Map(inputs.map(({ id, group }) => [id, group]))].flatMap(([id, group]) => {
    const summary = folder.entries.get(id)?.summary;
    return summary ? [{ ...summary, id, group }] : [];
  });

async function writeSite(paths: readonly string[], options: BuildOptions): Promise<BuildReport> {
  const { out, flags = {}, force, onProgress } = options;
  const report: BuildReport = {
    index: join(out, 'index.html'),
    built: [],
    unchanged: [],
    removed: [],
    failures: [],
    warnings: [],
  };
  const warn = (file: string | undefined, message: string): void => void report.warnings.push({ file, message });
  const { inputs, site, assets, index } = await prepareSite(paths, options, warn);
  const clashes = findClashes(inputs, out);
  clashes.forEach((message, { file }) => report.failures.push({ code: 'invalid', message, file }));
  const jobs = planJobs(
    inputs.filter((input) => !clashes.has(input)),
    site,
    flags,
  );

  const folder = new OutputFolder(out);
  try {
    folder.checkWritable(INDEX, index.files([]));
    const ids = new Set([INDEX, ASSETS, ...inputs.map(({ id }) => id)]);
    report.removed = [...folder.entries.keys()].filter((id) => !ids.has(id));
    // Before the others are written: on many disks an election renamed from `Zug` to `zug` keeps its folder.
    report.removed.forEach((id) => folder.remove(id));
    folder.write({ id: ASSETS }, assets, () => true);

    const changed = new Set(jobs.filter((job) => force || !isUpToDate(job, folder)));
    const failed = new Set<Job>();
    let done = 0;
    await runJobs([...changed], options.jobs, (job, outcome) => {
      const { file } = job.input;
      const failure = save(folder, job, outcome, [...assets.keys()]);
      if (failure) {
        failed.add(job);
        report.failures.push({ ...failure, file: failure.file ?? file });
      }
      const understood = failure || 'failure' in outcome ? undefined : outcome.understood;
      onProgress?.({ file, understood, done: ++done, total: changed.size });
    });

    const indexFiles = index.files(listedIn(folder, inputs));
    folder.write({ id: INDEX }, indexFiles);
    // Old scripts stay, because snippets in other people's articles load them by name.
    const used = new Set([...folder.entries.values()].flatMap((entry) => entry.assets ?? []));
    folder.write({ id: ASSETS }, assets, (path) => path.endsWith('.js') || used.has(path) || indexFiles.has(path));
    folder.close();

    index.links.forEach((links, file) => deadLinks(out, '', links).forEach((message) => warn(file, message)));
    for (const job of jobs.filter((job) => !failed.has(job))) {
      const { id, file, commentary } = job.input;
      const { warnings, links } = folder.entries.get(id)!;
      report[changed.has(job) ? 'built' : 'unchanged'].push(id);
      warnings?.forEach((message) => warn(file, message));
      deadLinks(out, id, links).forEach((message) => warn(commentary, message));
    }
    const found = inputs.map(({ id }) => folder.entries.get(id)?.names);
    if (!report.failures.length) unusedNames(site, found).forEach((message) => warn(undefined, message));
    report.failures.sort((a, b) => a.file.localeCompare(b.file, 'en'));
    return report;
  } finally {
    folder.tidy();
  }
}

/**
 * Builds a static site from files and folders of elections, or brings it up to date. A bad election is listed in the
 * report's `failures`. What stops the whole build, such as a bad configuration or a full disk, is a `BipropError`.
 */
export async function buildSite(paths: string | readonly string[], options: BuildOptions): Promise<BuildReport> {
  try {
    return await writeSite([paths].flat(), options);
  } catch (error) {
    if (!(error as NodeJS.ErrnoException).syscall) throw error;
    const remedy = DISK_ERRORS.includes(codeOf(error)) ? 'Free some space' : 'Check the path and its permissions';
    throw new BipropError('invalid', `The build stopped: ${(error as Error).message}. ${remedy}, and build again.`);
  }
}
