import { join, resolve } from 'node:path';
import { BipropError } from '../../components/election/problem.ts';
import { loadConfig, type SiteConfig } from '../settings/config.ts';
import type { Site } from '../site/site.ts';
import { languageWarning, siteLocale } from '../site/wording/index.ts';
import { sharedAssets } from './assets.ts';
import type { Job, Outcome } from './build-election.ts';
import { findClashes } from './clashes.ts';
import { failureOf } from './failure.ts';
import { findInputs, isFolder } from './find-inputs.ts';
import { prepareIndex, readIntroductions } from './index-files.ts';
import type { BuildOptions, BuildReport } from './options.ts';
import { codeOf, OutputFolder } from './output-folder.ts';
import { isUpToDate, planJobs } from './plan.ts';
import { runJobs } from './worker-pool.ts';

/** The manifest's entries that are not elections. No file's name gives these. */
const [INDEX, ASSETS] = ['/index', '/assets'];

/** Errors that the next election would run into as well. */
const DISK_ERRORS = ['ENOSPC', 'EDQUOT', 'EFBIG', 'EROFS', 'EIO'];

/** Everything that can be wrong with a site as a whole is found here, before anything is written. */
async function prepare(paths: readonly string[], out: string, options: BuildOptions, report: BuildReport) {
  const { title, description, lang, baseUrl, stylesheet, views, rules, compare, colors, hypothetical } = options;
  const { singleFile = false } = options;
  const overrides: SiteConfig = {
    title,
    description,
    lang,
    baseUrl,
    stylesheet,
    views,
    rules,
    compare,
    colors,
    hypothetical,
  };
  if (paths.some((path) => isFolder(path) && resolve(path) === resolve(out))) {
    throw new BipropError('invalid', `${out} holds the elections. Choose another folder for --out.`);
  }
  const inputs = findInputs(paths, out);
  const introductions = await readIntroductions(inputs);
  const { stylesheet: sheet, ...config } = await loadConfig(paths, options.config, overrides);
  const warn = (file: string | undefined, message: string): void => void report.warnings.push({ file, message });
  const { files: assets, ...shared } = sharedAssets(sheet, singleFile, (message) => warn(sheet, message));

  const front = introductions.get('')?.front;
  const settings = { description: front?.description, lang: front?.lang, ...config };
  const siteTitle = settings.title ?? front?.title ?? siteLocale(settings.lang).say('siteTitle');
  const site: Site = { ...settings, ...shared, title: siteTitle, singleFile };
  languageWarning(site.lang).forEach((message) => warn(undefined, message));
  return { inputs: inputs.elections, site, assets, indexFiles: prepareIndex(site, introductions, warn) };
}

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
  const { inputs, site, assets, indexFiles } = await prepare(paths, out, options, report);
  const clashes = findClashes(inputs, out, site.singleFile);
  clashes.forEach((message, { file }) => report.failures.push({ code: 'invalid', message, file }));
  const jobs = planJobs(
    inputs.filter((input) => !clashes.has(input)),
    site,
    flags,
  );

  const folder = new OutputFolder(out);
  try {
    folder.checkWritable('index.html', INDEX);
    const ids = new Set([INDEX, ASSETS, ...inputs.map(({ id }) => id)]);
    const gone = [...folder.entries.keys()].filter((id) => !ids.has(id));
    // Before the others are written: on many disks an election renamed from `Zug` to `zug` keeps its folder.
    gone.forEach((id) => folder.remove(id));
    report.removed = gone;
    folder.write({ id: ASSETS }, assets, () => true);

    const changed = new Set(jobs.filter((job) => force || !isUpToDate(job, folder)));
    const built = new Set<Job>();
    let done = 0;
    const save = (job: Job, outcome: Outcome): string | undefined => {
      const { id, file } = job.input;
      let failure = 'failure' in outcome ? outcome.failure : undefined;
      try {
        if (!('failure' in outcome)) {
          const { files, understood, ...entry } = outcome;
          folder.write({ id, key: job.key, assets: [...assets.keys()], ...entry }, files);
          built.add(job);
          return understood;
        }
      } catch (error) {
        if (DISK_ERRORS.includes(codeOf(error))) throw error;
        failure = failureOf(error);
      }
      report.failures.push({ ...failure!, file: failure!.file ?? file });
    };
    await runJobs([...changed], options.jobs, (job, outcome) => {
      const understood = save(job, outcome);
      onProgress?.({ file: job.input.file, understood, done: ++done, total: changed.size });
    });

    for (const job of jobs.filter((job) => built.has(job) || !changed.has(job))) {
      const { id, file } = job.input;
      report[built.has(job) ? 'built' : 'unchanged'].push(id);
      report.warnings.push(...(folder.entries.get(id)!.warnings ?? []).map((message) => ({ file, message })));
    }
    report.failures.sort((a, b) => a.file.localeCompare(b.file, 'en'));

    const listed = [...new Map(inputs.map(({ id, group }) => [id, group]))].flatMap(([id, group]) => {
      const summary = folder.entries.get(id)?.summary;
      return summary ? [{ ...summary, id, group }] : [];
    });
    folder.write({ id: INDEX }, indexFiles(listed));
    // Old scripts stay, because snippets in other people's articles load them by name.
    const used = new Set([...folder.entries.values()].flatMap((entry) => entry.assets ?? []));
    folder.write({ id: ASSETS }, assets, (path) => path.endsWith('.js') || used.has(path));
    folder.close();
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
