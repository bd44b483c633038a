import { Option, type Command } from 'commander';
import { checkElection } from '../../../components/election/format/check.ts';
import { describeProblem } from '../../../components/election/problem.ts';
import { writeBazi } from '../../../components/writers/bazi.ts';
import { jsonText } from '../../../components/writers/json-text.ts';
import { inFile } from '../../../components/readers/read-error.ts';
import { loadElection, type ElectionFlags } from '../../load-election.ts';
import { tellReading, warn } from '../output/messages.ts';
import { inputName } from '../../read-input.ts';
import { addElectionOptions } from './options.ts';

const TARGETS = ['json', 'bazi'] as const;

type ConvertFlags = ElectionFlags & Partial<Record<'to' | 'format', (typeof TARGETS)[number]>>;

async function convert(path: string, { to, format, ...flags }: ConvertFlags): Promise<void> {
  const reading = await loadElection(path, flags);
  tellReading(inputName(path), reading);
  const tally = checkElection(reading.election);
  const { text, warnings } =
    (to ?? format) === 'bazi'
      ? inFile(inputName(path), () => writeBazi(reading.election))
      : { text: jsonText(reading.election), warnings: [] };
  process.stdout.write(text);
  [...tally.warnings.map((problem) => describeProblem(problem)), ...warnings].forEach(warn);
}

export function addConvertCommand(program: Command): void {
  const command = program
    .command('convert')
    .description('turn any readable file into election JSON, or into a .bazi file')
    .argument('<file>', 'JSON, CSV, TSV, XLSX or .bazi, or - for standard input')
    .addOption(new Option('--to <format>', 'default: json').choices(TARGETS))
    // The other commands call it so.
    .addOption(new Option('-f, --format <name>').choices(TARGETS).conflicts('to').hideHelp());
  addElectionOptions(command).action(convert);
}
