import { InvalidArgumentError, type Command } from 'commander';
import type { BuildOptions } from '../../build/options.ts';
import type { ElectionFlags } from '../../load-election.ts';
import { addElectionOptions } from './options.ts';

export type SiteFlags = ElectionFlags &
  Pick<BuildOptions, 'config' | 'title' | 'lang' | 'baseUrl' | 'singleFile' | 'jobs' | 'force'> & { quiet?: boolean };

export const wholeNumber =
  (least: number, most: number) =>
  (text: string): number => {
    if (/^\d+$/.test(text) && Number(text) >= least && Number(text) <= most) return Number(text);
    throw new InvalidArgumentError(`Write a whole number from ${least} to ${most}.`);
  };

/** What `build` and `serve` have in common. */
export const addSiteOptions = (command: Command): Command =>
  addElectionOptions(
    command
      .argument('<path...>', 'files and folders of elections')
      .option('--config <file>', 'default: biprop.config.json with the elections, or here')
      .option('--title <text>', 'the site’s title')
      .option('--lang <tag>', 'en, de, es, fr or it, with a region if you like')
      .option('--base-url <url>', 'where the site will be: adds a sitemap, canonical links and oEmbed')
      .option('--single-file', 'write each report as one self-contained file')
      .option('--jobs <n>', 'elections to build at once (default: the cores, up to 3)', wholeNumber(1, 256))
      .option('--quiet', 'print only warnings and errors'),
  );

/** Parts the flags of the site from those of its elections, where `rules` is a file rather than the rules. */
export function siteOptions(all: Omit<SiteFlags, 'quiet'>): Omit<BuildOptions, 'out'> {
  const { config, title, lang, baseUrl, singleFile, jobs, force, ...flags } = all;
  return { config, title, lang, baseUrl, singleFile, jobs, force, flags };
}

export function addBuildCommand(program: Command): void {
  const command = program
    .command('build')
    .description('write a static site from files and folders of elections')
    .requiredOption('-o, --out <folder>', 'where to write the site')
    .option('--force', 'build unchanged elections too');
  addSiteOptions(command).action(async (paths: string[], { out, quiet, ...flags }: SiteFlags & { out: string }) => {
    const { buildSite } = await import('../../build/build-site.ts');
    const { progressDisplay, tellReport } = await import('../output/progress.ts');
    const progress = quiet ? undefined : progressDisplay();
    const options = { ...siteOptions(flags), out, onProgress: progress?.show };
    const report = await buildSite(paths, options).finally(progress?.stop);
    tellReport(report, quiet);
    if (!quiet) console.log(report.index);
    if (report.failures.length) process.exitCode = 1;
  });
}
