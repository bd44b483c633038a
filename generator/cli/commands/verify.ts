import { Option, type Command } from 'commander';
import { fill } from '../../../components/messages/fill.ts';
import { verify, type Verification } from '../../../components/election/verify/verify.ts';
import { jsonText } from '../../../components/writers/json-text.ts';
import { inFile } from '../../../components/readers/read-error.ts';
import { readResult } from '../../../components/readers/read-result.ts';
import { loadElection, type ElectionFlags } from '../../load-election.ts';
import { present } from '../output/blocks.ts';
import { tellReading, warn } from '../output/messages.ts';
import { terminalText } from '../output/terminal.ts';
import { inputName, readInput } from '../../read-input.ts';
import { addElectionOptions } from './options.ts';

type VerifyFlags = ElectionFlags & { format: 'table' | 'json' };

const verdict = ({ ok, failures }: Verification): string =>
  ok
    ? 'Verified: every sum is right, and every cell follows from the votes and the divisors.'
    : fill('Not verified: {count|# figure does|# figures do} not follow from the votes.', { count: failures.length });

function verificationText(found: Verification, format: VerifyFlags['format']): string {
  if (format === 'json') {
    return jsonText({ ...found, error: found.ok ? undefined : { code: 'failed-check', message: verdict(found) } });
  }
  const details = found.ok ? found.warnings : found.failures.map(({ message }) => message);
  return terminalText(present([verdict(found), details]));
}

async function check(path: string, resultPath: string, flags: VerifyFlags): Promise<void> {
  const reading = await loadElection(path, flags);
  tellReading(inputName(path), reading);
  const input = await readInput(resultPath);
  const published = inFile(inputName(resultPath), () => readResult(input, reading.election, flags));
  const found = verify(reading.election, published);
  process.stdout.write(verificationText(found, flags.format));
  found.warnings.forEach(warn);
  if (!found.ok) process.exitCode = 1;
}

export function addVerifyCommand(program: Command): void {
  const command = program
    .command('verify')
    .description('check someone’s published seats and divisors, without solving')
    .argument('<file>', 'the election, or - for standard input')
    .argument('<result>', 'JSON as solve prints it, or a table of seats with a Divisor column and row')
    .addOption(new Option('-f, --format <name>', 'of the output').choices(['table', 'json']).default('table'));
  addElectionOptions(command).action(check);
}
