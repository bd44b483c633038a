import { InvalidArgumentError, Option, type Command } from 'commander';
import { checkElection } from '../../../components/election/format/check.ts';
import { inFile } from '../../../components/readers/read-error.ts';
import { reportOn, type ReportOptions } from '../../../components/report/report-on.ts';
import type { Report } from '../../../components/report/report.ts';
import { jsonText } from '../../../components/writers/json-text.ts';
import { resultData } from '../../../components/writers/result-data.ts';
import { reportCsv } from '../../../components/writers/seats-csv.ts';
import { loadElection, type ElectionFlags } from '../../load-election.ts';
import { inputName } from '../../read-input.ts';
import { tellActualSeats } from '../output/actual-seats.ts';
import { ANALYSES, type AnalysisName } from '../output/analyses.ts';
import { markdownText } from '../output/markdown.ts';
import { tellReading, warn } from '../output/messages.ts';
import { CELL_FIGURES, resultBlocks, type CellFigure } from '../output/result-blocks.ts';
import { terminalText } from '../output/terminal.ts';
import { addElectionOptions } from './options.ts';
import { addReportOptions } from './report-options.ts';

const FORMATS = ['table', 'json', 'csv', 'markdown'] as const;

interface SolveFlags extends ElectionFlags, Pick<ReportOptions, 'against' | 'projection'> {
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

/** `raw` is the report on the counted votes alone, which is all that divisors and analyses may rest on. */
function resultText(shown: Report, raw: Report, { format, with: names = [], show }: SolveFlags): string {
  if (format === 'csv') return reportCsv(shown);
  if (format === 'json') {
    return jsonText({
      ...resultData(shown),
      ...Object.fromEntries(names.map((name) => [name, ANALYSES[name].data(raw)])),
    });
  }
  const wanted = names.filter((name) => name !== 'projection' || !shown.projection);
  const blocks = [...resultBlocks(shown, raw, show), ...wanted.flatMap((name) => ANALYSES[name].blocks(raw))];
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
    const shown = reportOn(tally, flags);
    const raw = shown.projection ? reportOn(tally, { projection: 'off', against: 'none' }) : shown;
    process.stdout.write(resultText(shown, raw, flags));
    raw.result.warnings.forEach(warn);
    tellActualSeats(shown);
  });
}

export function addSolveCommand(program: Command): void {
  const command = program
    .command('solve')
    .description('print the seats of an election, and the divisors that prove them')
    .argument('<file>', 'an election in any readable format, or - for standard input')
    .addOption(new Option('-f, --format <name>', 'of the output').choices(FORMATS).default('table'))
    .option('--with <analyses>', `add some of: ${ANALYSIS_NAMES}`, analysisList)
    .addOption(new Option('--show <figures>', 'beside the seats in each cell').choices(CELL_FIGURES));
  addElectionOptions(addReportOptions(command)).action(solve);
}
