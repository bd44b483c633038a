import { InvalidArgumentError, type Command } from 'commander';
import type { FollowOptions } from '../../build/follow/follow-site.ts';
import type { BuildOptions } from '../../build/options.ts';
import type { ElectionFlags } from '../../load-election.ts';
import { addElectionOptions } from './options.ts';

export type SiteFlags = ElectionFlags &
  Pick<BuildOptions, 'config' | 'title' | 'lang' | 'baseUrl' | 'singleFile' | 'jobs' | 'force'> &
  Pick<FollowOptions, 'every'> & { quiet?: boolean };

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
      .argument('<path...>', 'files and folders of elections, or addresses; end one with #NAME to name it')
      .option('--config <file>', 'default: biprop.config.json with the elections, or here')
      .option('--title <text>', 'the site’s title')
      .option('--lang <tag>', 'en, de, es, fr or it, with a region if you like')
      .option('--base-url <url>', 'where the site will be: adds a sitemap, canonical links and oEmbed')
      .option('--single-file', 'write each report as one self-contained file')
      .option('--jobs <n>', 'elections to build at once (default: the cores, up to 3)', wholeNumber(1, 256))
      .option('--every <seconds>', 'between requests while following an address (default: 30)', wholeNumber(1, 86_400))
      .option('--quiet', 'print only warnings and errors'),
  );

/** Parts the flags of the site from those of its elections, where `rules` is a file rather than the rules. */
export function siteOptions(all: Omit<SiteFlags, 'quiet'>): Omit<FollowOptions, 'out'> {
  const { config, title, lang, baseUrl, singleFile, jobs, force, every, ...flags } = all;
  return { config, title, lang, baseUrl, singleFile, jobs, force, every, flags };
}

type BuildFlags = SiteFlags & { out: string; follow?: boolean };

async function follow(paths: string[], options: FollowOptions, quiet?: boolean): Promise<void> {
  const { followSite } = await import('../../build/follow/follow-site.ts');
  const { tellingOptions } = await import('../output/progress.ts');
  const follower = await followSite(paths, { ...options, ...tellingOptions(quiet) });
  for (const signal of ['SIGINT', 'SIGTERM']) process.once(signal, () => void follower.close());
  if (!quiet) console.log(`Following into ${options.out} (Ctrl+C stops it)`);
}

async function build(paths: string[], { out, quiet, follow: follows, ...flags }: BuildFlags): Promise<void> {
  const options = { ...siteOptions(flags), out };
  if (follows) return follow(paths, options, quiet);
  const { buildSite } = await import('../../build/build-site.ts');
  const { progressDisplay, tellReport } = await import('../output/progress.ts');
  const progress = quiet ? undefined : progressDisplay();
  const report = await buildSite(paths, { ...options, onProgress: progress?.show }).finally(progress?.stop);
  tellReport(report, quiet);
  if (!quiet) console.log(report.index);
  if (report.failures.length) process.exitCode = 1;
}

export function addBuildCommand(program: Command): void {
  const command = program
    .command('build')
    .description('write a static site from files, folders and addresses of elections')
    .requiredOption('-o, --out <folder>', 'where to write the site')
    .option('--follow', 'keep running, and build again whenever a file or an address has changed')
    .option('--force', 'build unchanged elections too, and accept a count that has gone back');
  addSiteOptions(command).action(build);
}
