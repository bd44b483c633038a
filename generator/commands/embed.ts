import { InvalidArgumentError, Option, type Command } from 'commander';
import { apportion } from '../../components/election/apportion.ts';
import { inFile } from '../../components/readers/read-error.ts';
import { VIEW_NAMES } from '../../components/views/options.ts';
import { loadElection, type ElectionFlags } from '../load-election.ts';
import { tell, tellReading, warn } from '../output/messages.ts';
import { inputName } from '../read-input.ts';
import type { RenderOptions } from '../render.ts';
import { addElectionOptions } from './options.ts';

type EmbedFlags = ElectionFlags & Omit<RenderOptions, 'script'> & { script: boolean; scriptUrl?: string };

function viewList(text: string): string[] {
  const names = text.split(/[\s,]+/).filter(Boolean);
  if (names.length && names.every((name) => (VIEW_NAMES as readonly string[]).includes(name))) return names;
  throw new InvalidArgumentError(`Write some of: ${VIEW_NAMES.join(', ')}.`);
}

const OTHER_RULES =
  'The rules in the site’s configuration and front matter do not apply here. For the seats of the report, embed its election.json.';

/** Whether a site would give this file rules that are not in it, and so perhaps other seats. */
async function hasRulesBeside(path: string): Promise<boolean> {
  const { commentaryOf } = await import('../build/find-inputs.ts');
  const { readMarkdown } = await import('../markdown/read-markdown.ts');
  const { loadConfig } = await import('../settings/config.ts');
  const found = await Promise.allSettled([
    loadConfig([path]),
    readMarkdown(commentaryOf(path), 'commentary').then(({ front }) => front),
  ]);
  return found.some((settings) => settings.status === 'fulfilled' && settings.value.rules);
}

async function embed(path: string, { script, scriptUrl, views, lang, theme, editable, data, ...flags }: EmbedFlags) {
  const { renderElection } = await import('../render.ts');
  const { languageWarning } = await import('../site/wording/index.ts');
  const reading = await loadElection(path, flags);
  tellReading(inputName(path), reading);
  const { warnings } = inFile(inputName(path), () => apportion(reading.election));
  [...warnings, ...languageWarning(lang)].forEach(warn);
  if (path !== '-' && (await hasRulesBeside(path))) warn(OTHER_RULES);
  const source = scriptUrl ? { url: scriptUrl } : script ? 'inline' : undefined;
  const snippet = renderElection(reading.election, { views, lang, theme, editable, data, script: source });
  process.stdout.write(snippet);
  const size = `${Math.ceil(Buffer.byteLength(snippet) / 1000)} kB`;
  if (source === 'inline') tell(`The snippet has ${size} and needs no other file. --script-url makes it shorter.`);
}

export function addEmbedCommand(program: Command): void {
  const command = program
    .command('embed')
    .description('print a pre-rendered snippet to paste into an article')
    .argument('<file>', 'an election, or - for standard input')
    .option('--views <names>', `from top to bottom: ${VIEW_NAMES.join(', ')}`, viewList, ['chamber', 'table'])
    .option('--lang <tag>', 'en (default), de, es, fr or it, with a region if you like')
    .addOption(new Option('--theme <name>', 'default: follow the article').choices(['light', 'dark']))
    .option('--editable', 'let readers try other votes and rules')
    .option('--script-url <url>', 'load biprop-table.js from there, rather than include it')
    .addOption(new Option('--no-script', 'the page loads biprop-table.js itself').conflicts('scriptUrl'))
    .addOption(
      new Option('--data <place>', 'use attribute where scripts are stripped').choices(['script', 'attribute']),
    );
  addElectionOptions(command).action(embed);
}
