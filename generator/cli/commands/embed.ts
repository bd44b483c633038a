import { InvalidArgumentError, Option, type Command } from 'commander';
import { reportOn } from '../../../components/report/report-on.ts';
import { isCalculation } from '../../../components/report/standing.ts';
import { checkElection } from '../../../components/election/format/check.ts';
import type { Election } from '../../../components/election/format/format.ts';
import { inFile } from '../../../components/readers/read-error.ts';
import { VIEW_NAMES } from '../../../components/views/names.ts';
import { loadElection, type ElectionFlags } from '../../load-election.ts';
import { retitled } from '../../rehearsal-title.ts';
import { tellActualSeats } from '../output/actual-seats.ts';
import { tell, tellReading, warn } from '../output/messages.ts';
import { inputName } from '../../read-input.ts';
import type { RenderOptions } from '../../render.ts';
import { addElectionOptions } from './options.ts';
import { addReportOptions } from './report-options.ts';

interface TextFlags {
  title?: string;
  source?: string;
  hypothetical?: boolean;
}

type EmbedFlags = ElectionFlags & TextFlags & Omit<RenderOptions, 'script'> & { script: boolean; scriptUrl?: string };

function viewList(text: string): string[] {
  const names = text.split(/[\s,]+/).filter(Boolean);
  if (names.length && names.every((name) => (VIEW_NAMES as readonly string[]).includes(name))) return names;
  throw new InvalidArgumentError(`Write some of: ${VIEW_NAMES.join(', ')}.`);
}

const OTHER_RULES =
  'The rules in the site’s configuration and front matter do not apply here. For the seats of the report, embed its election.json.';

const NO_LABEL = 'The site’s settings label this election as a calculation, but do not apply here. Add --hypothetical.';

/** What a site would give this file that is not in it: rules, and so perhaps other seats, or the label of a what-if. */
async function settingsBeside(path: string): Promise<Pick<Election, 'rules' | 'hypothetical'>> {
  const { commentaryOf } = await import('../../build/find-inputs.ts');
  const { readMarkdown } = await import('../../site/markdown/read-markdown.ts');
  const { loadConfig } = await import('../../build/settings/config.ts');
  const found = await Promise.allSettled([
    loadConfig([path]),
    readMarkdown(commentaryOf(path), 'commentary').then(({ front }) => front),
  ]);
  const [config, front] = found.map((settings) => (settings.status === 'fulfilled' ? settings.value : undefined));
  return { rules: front?.rules ?? config?.rules, hypothetical: front?.hypothetical ?? config?.hypothetical };
}

function withTexts(own: Election, { title, source, hypothetical }: TextFlags): Election {
  return {
    ...own,
    title: retitled(own.title, title),
    source: source === undefined ? own.source : { name: source },
    hypothetical: hypothetical ?? own.hypothetical,
  };
}

async function embed(path: string, all: EmbedFlags): Promise<void> {
  const {
    script,
    scriptUrl,
    views,
    lang,
    theme,
    editable,
    data,
    against,
    district,
    projection,
    title,
    source,
    hypothetical,
    ...flags
  } = all;
  const { renderElection } = await import('../../render.ts');
  const { languageWarning } = await import('../../../components/messages/site-locale.ts');
  const { colorWarnings } = await import('../../build/settings/party-warnings.ts');
  const reading = await loadElection(path, flags);
  tellReading(inputName(path), reading);
  const election = withTexts(reading.election, { title, source, hypothetical });
  const tally = checkElection(election);
  const report = inFile(inputName(path), () => reportOn(tally, { against, projection }));
  [...report.result.warnings, ...colorWarnings(tally), ...languageWarning(lang)].forEach(warn);
  tellActualSeats(report);
  const beside = path === '-' ? {} : await settingsBeside(path);
  if (beside.rules) warn(OTHER_RULES);
  if (beside.hypothetical && tally.hypothetical === undefined && !isCalculation(report)) warn(NO_LABEL);
  const code = scriptUrl ? { url: scriptUrl } : script ? 'inline' : undefined;
  const snippet = renderElection(election, {
    views,
    lang,
    theme,
    editable,
    data,
    against,
    district,
    projection,
    script: code,
  });
  process.stdout.write(snippet);
  const size = `${Math.ceil(Buffer.byteLength(snippet) / 1000)} kB`;
  if (code === 'inline') tell(`The snippet has ${size} and needs no other file. --script-url makes it shorter.`);
}

export function addEmbedCommand(program: Command): void {
  const command = program
    .command('embed')
    .description('print a pre-rendered snippet to paste into an article')
    .argument('<file>', 'an election, or - for standard input')
    .option('--title <text>', 'the heading, in place of the file’s')
    .option('--source <name>', 'who published the votes, in place of the file’s source')
    .option('--hypothetical', 'label the seats as a calculation, not the actual result')
    .option('--views <names>', `from top to bottom: ${VIEW_NAMES.join(', ')}`, viewList, ['chamber', 'table'])
    .option('--lang <tag>', 'en (default), de, es, fr or it, with a region if you like')
    .addOption(new Option('--theme <name>', 'default: follow the article').choices(['light', 'dark']))
    .option('--district <name>', 'the one that the district view opens with')
    .option('--editable', 'let readers try other votes and rules')
    .option('--script-url <url>', 'load biprop-table.js from there, rather than include it')
    .addOption(new Option('--no-script', 'the page loads biprop-table.js itself').conflicts('scriptUrl'))
    .addOption(
      new Option('--data <place>', 'use attribute where scripts are stripped').choices(['script', 'attribute']),
    );
  addElectionOptions(addReportOptions(command)).action(embed);
}
