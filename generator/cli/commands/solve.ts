import { InvalidArgumentError, Option, type Command } from 'commander';
import { apportion } from '../../../components/election/apportion.ts';
import { checkElection } from '../../../components/election/format/check.ts';
import type { Result } from '../../../components/election/result.ts';
import type { Tally } from '../../../components/election/format/tally.ts';
import { jsonText } from '../../../components/writers/json-text.ts';
import { inFile } from '../../../components/readers/read-error.ts';
import { seatsCsv } from '../../../components/writers/seats-csv.ts';
import { loadElection, type ElectionFlags } from '../../load-election.ts';
import { tellActualSeats } from '../output/actual-seats.ts';
import { ANALYSES, type AnalysisName } from '../output/analyses.ts';
import { markdownText } from '../output/markdown.ts';
import { tellReading, warn } from '../output/messages.ts';
import { CELL_FIGURES, resultBlocks, type CellFigure } from '../output/result-blocks.ts';
import { terminalText } from '../output/terminal.ts';
import { inputName } from '../../read-input.ts';
import { addElectionOptions } from './options.ts';

const FORMATS = ['table', 'json', 'csv', 'markdown'] as const;

interface SolveFlags extends ElectionFlags {
  format: (typeof FORMATS)[number];
  with?: AnalysisName[];
  show?: CellFigure;
}

const ANALYSIS_NAMES = Object.keys(ANALYSES).join(', ');

function analysisList(text: string, earlier: string[] = []): string[] {
  const names = text.split(/[\s,]+/).filter(Boolean);
  if (names.length && names.every((name) => Object.hasOwn(ANALYSES, name))) return [...new Set([...earlier, ...names])];
  throw new InvalidArgumentError(`Write some of: ${ANALYSIS_NAMES}.`);
}

function resultText(tally: Tally, result: Result, { format, with: names = [], show }: SolveFlags): string {
  if (format === 'csv') return seatsCsv(tally, result);
  if (format === 'json') {
    return jsonText({
      ...result,
      ...Object.fromEntries(names.map((name) => [name, ANALYSES[name].data(tally, result)])),
    });
  }
  const blocks = [
    ...resultBlocks(tally, result, show),
    ...names.flatMap((name) => ANALYSES[name].blocks(tally, result)),
  ];
  return format === 'markdown' ? markdownText(blocks) : terminalText(blocks, process.stdout.columns || undefined);
}

async function solve(path: string, flags: SolveFlags, command: Command): Promise<void> {
  if (flags.format === 'csv' && (flags.with || flags.show)) {
    command.error(`error: CSV holds only the seats. For --${flags.with ? 'with' : 'show'}, choose another --format.`);
  }
  const reading = await loadElection(path, flags);
  tellReading(inputName(path), reading);
  inFile(inputName(path), () => {
    const tally = checkElection(reading.election);
    const result = apportion(tally);
    process.stdout.write(resultText(tally, result, flags));
    result.warnings.forEach(warn);
    tellActualSeats(tally, result);
  });
}

export function addSolveCommand(program: Command): void {
  const command = program
    .command('solve')
    .description('print the seats of an election, and the divisors that prove them')
    .argument('<file>', 'JSON, CSV, TSV, XLSX or .bazi, or - for standard input')
    .addOption(new Option('-f, --format <name>', 'of the output').choices(FORMATS).default('table'))
    .option('--with <analyses>', `add some of: ${ANALYSIS_NAMES}`, analysisList)
    .addOption(new Option('--show <figures>', 'beside the seats in each cell').choices(CELL_FIGURES));
  addElectionOptions(command).action(solve);
}
