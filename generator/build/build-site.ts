import { join } from 'node:path';
import { BipropError } from '../../components/election/problem.ts';
import { unusedNames } from './settings/party-warnings.ts';
import type { Listed } from '../site/summary.ts';
import type { Job, Outcome } from './build-election.ts';
import { findClashes } from './clashes.ts';
import { deadLinks } from './dead-links.ts';
import { failureOf, type Failure } from './failure.ts';
import type { Input } from './find-inputs.ts';
import { whileLocked } from './folder-lock.ts';
import { Feeds } from './follow/feeds.ts';
import { setback } from './follow/setback.ts';
import type { BuildOptions, BuildReport } from './options.ts';
import { codeOf, OutputFolder } from './output-folder.ts';
import { isUpToDate, planJobs } from './plan.ts';
import { prepareSite, type PreparedSite } from './prepare-site.ts';
import { runJobs } from './worker-pool.ts';

/** The manifest's entries that are not elections. No file's name gives these. */
const [INDEX, ASSETS] = ['/index', '/assets'];

/** Errors that the next election would run into as well. */
const DISK_ERRORS = ['ENOSPC', 'EDQUOT', 'EFBIG', 'EROFS', 'EIO'];

/** What outlasts one build while a count is followed. */
interface Following {
  feeds: Feeds;
  /** Whether a file, like an address, may not set the count back. */
  guardsFiles?: boolean;
}

/** Writes an election's files, or says why it keeps its old ones. */
function save(
  folder: OutputFolder,
  job: Job,
  outcome: Outcome,
  assets: string[],
  isGuarded: boolean,
): Failure | undefined {
  if ('failure' in outcome) return outcome.failure;
  const { id } = job.input;
  const { files, summary, count, linked, links, names, warnings } = outcome;
  const message = isGuarded && setback(count, folder.entries.get(id)?.count);
  if (message) return { code: 'invalid', message };
  try {
    folder.write({ id, key: job.key, assets, summary, count, linked, links, names, warnings }, files);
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

/** The content of each input that is an address. Those that fail are left out, and keep their pages. */
async function download(inputs: Input[], feeds: Feeds, report: BuildReport): Promise<Map<Input, Uint8Array>> {
  const replies = await Promise.all(inputs.map(({ address }) => address && feeds.read(address)));
  const downloads = new Map<Input, Uint8Array>();
  replies.forEach((reply, at) => {
    if (reply instanceof Uint8Array) downloads.set(inputs[at], reply);
    else if (reply) report.failures.push({ ...reply, file: inputs[at].address! });
  });
  return downloads;
}

async function writeSite(paths: readonly string[], options: BuildOptions, following: Following): Promise<BuildReport> {
  const { out, flags = {} } = options;
  const report: BuildReport = {
    index: join(out, 'index.html'),
    built: [],
    unchanged: [],
    removed: [],
    failures: [],
    warnings: [],
  };
  const prepared = await prepareSite(paths, options, (file, message) => report.warnings.push({ file, message }));
  const clashes = findClashes(prepared.inputs, out);
  clashes.forEach((message, { file }) => report.failures.push({ code: 'invalid', message, file }));
  const placed = prepared.inputs.filter((input) => !clashes.has(input));
  const downloads = await download(placed, following.feeds, report);
  const readable = placed.filter((input) => !input.address || downloads.has(input));

  await whileLocked(out, async (assertHeld) => {
    // Planned only now, since the files may have changed while another build had the folder.
    const jobs = await planJobs(readable, prepared.site, flags, downloads);
    const folder = new OutputFolder(out, assertHeld);
    await update(folder, { ...prepared, jobs }, { ...options, ...following }, report).finally(() => folder.tidy());
  });
  report.failures.sort((a, b) => a.file.localeCompare(b.file, 'en'));
  return report;
}

/** Brings the folder up to date, and notes in `report` what that took. */
async function update(
  folder: OutputFolder,
  { inputs, site, assets, index, jobs }: PreparedSite & { jobs: Job[] },
  options: BuildOptions & Following,
  report: BuildReport,
): Promise<void> {
  const { out, force, guardsFiles, onProgress } = options;
  const warn = (file: string | undefined, message: string): void => void report.warnings.push({ file, message });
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
    const { address } = job.input;
    const file = address ?? job.input.file;
    const failure = save(folder, job, outcome, [...assets.keys()], !force && !!(address ?? guardsFiles));
    if (failure) {
      failed.add(job);
      report.failures.push({ ...failure, file: failure.file && failure.file !== job.input.file ? failure.file : file });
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
    const { id, file, address, commentary } = job.input;
    const { warnings, links } = folder.entries.get(id)!;
    report[changed.has(job) ? 'built' : 'unchanged'].push(id);
    warnings?.forEach((message) => warn(address ?? file, message));
    deadLinks(out, id, links).forEach((message) => warn(commentary, message));
  }
  const found = inputs.map(({ id }) => folder.entries.get(id)?.names);
  if (!report.failures.length) unusedNames(site, found).forEach((message) => warn(undefined, message));
}

/** One build of several that follow a count. */
export async function buildRound(
  paths: readonly string[],
  options: BuildOptions,
  following: Following,
): Promise<BuildReport> {
  try {
    return await writeSite(paths, options, following);
  } catch (error) {
    if (!(error as NodeJS.ErrnoException).syscall) throw error;
    const remedy = DISK_ERRORS.includes(codeOf(error)) ? 'Free some space' : 'Check the path and its permissions';
    throw new BipropError('invalid', `The build stopped: ${(error as Error).message}. ${remedy}, and build again.`);
  }
}

/**
 * Builds a static site from files, folders and addresses of elections, or brings it up to date. A bad election is listed in the
 * report's `failures`. What stops the whole build, such as a bad configuration or a full disk, is a `BipropError`.
 */
export const buildSite = (paths: string | readonly string[], options: BuildOptions): Promise<BuildReport> =>
  buildRound([paths].flat(), options, { feeds: new Feeds() });
