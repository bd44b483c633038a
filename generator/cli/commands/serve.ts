import type { Command } from 'commander';
import { addSiteOptions, siteOptions, wholeNumber, type SiteFlags } from './build.ts';

type ServeFlags = SiteFlags & { out?: string; port?: number };

export function addServeCommand(program: Command): void {
  const command = program
    .command('serve')
    .description('build a site, show it on this machine, and reload it when a file changes')
    .option('-p, --port <n>', 'default: 8080, or any free port', wholeNumber(0, 65535))
    .option('-o, --out <folder>', 'keep the site here (default: a temporary folder)');
  addSiteOptions(command).action(async (paths: string[], { out, port, quiet, ...flags }: ServeFlags) => {
    const { serveSite } = await import('../../serve/serve-site.ts');
    const { tellingOptions } = await import('../output/progress.ts');
    const server = await serveSite(paths, { ...siteOptions(flags), out, port, ...tellingOptions(quiet) });
    for (const signal of ['SIGINT', 'SIGTERM']) process.once(signal, () => void server.close());
    console.log(`Serving at ${server.url} (Ctrl+C stops it)`);
  });
}
