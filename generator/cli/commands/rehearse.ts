import { readFile, rename, writeFile } from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';
import { setTimeout as delay } from 'node:timers/promises';
import type { Command } from 'commander';
import { range } from 'd3-array';
import { countUntil } from '../../../components/analysis/projection/count-until.ts';
import { checkElection } from '../../../components/election/format/check.ts';
import type { Election } from '../../../components/election/format/format.ts';
import { BipropError } from '../../../components/election/problem.ts';
import { isIncomplete } from '../../../components/report/raw-count.ts';
import { loadElection, type ElectionFlags } from '../../load-election.ts';
import { inputName } from '../../read-input.ts';
import { REHEARSAL, rehearsalTitle } from '../../rehearsal-title.ts';
import { printable, tell, tellReading } from '../output/messages.ts';
import { wholeNumber } from './build.ts';
import { addElectionOptions } from './options.ts';

const STEP_PERCENT = 5;

type RehearseFlags = ElectionFlags & { out: string; every: number; seed: number; at?: number };

async function checkTarget(out: string): Promise<void> {
  const refuse = (message: string): never => {
    throw new BipropError('invalid', message, { file: out });
  };
  if (!out.toLowerCase().endsWith('.json')) refuse('A rehearsal is written as JSON. End the name with .json.');
  const text = await readFile(out, 'utf8').catch(() => undefined);
  if (text !== undefined && !text.startsWith(`{"title":"${REHEARSAL}`)) {
    refuse('This file is no rehearsal, and would be overwritten. Give --out another name.');
  }
}

/** Through a second file, so that a build never reads half of it. */
async function write(out: string, { title, ...election }: Election): Promise<void> {
  const labelled = { title: rehearsalTitle(title), ...election, updated: new Date().toISOString() };
  const draft = join(dirname(out), `.${basename(out)}.tmp`);
  try {
    await writeFile(draft, JSON.stringify(labelled));
    await rename(draft, out);
  } catch (error) {
    const reason = (error as NodeJS.ErrnoException).code;
    throw new BipropError('invalid', `This could not be written (${reason}). Check its folder.`, { file: out });
  }
}

async function rehearse(path: string, { out, every, seed, at, ...flags }: RehearseFlags): Promise<void> {
  await checkTarget(out);
  const reading = await loadElection(path, flags);
  tellReading(inputName(path), reading);
  if (isIncomplete(checkElection(reading.election))) {
    const message = 'This election is not fully counted. Rehearse with a final result.';
    throw new BipropError('invalid', message, { file: inputName(path) });
  }
  const stages = at === undefined ? range(0, 100 + STEP_PERCENT, STEP_PERCENT) : [at];
  for (const [index, percent] of stages.entries()) {
    if (index) await delay(every * 1000);
    await write(out, countUntil(reading.election, percent, seed));
    tell(`${printable(out)}: ${percent}%`);
  }
}

export function addRehearseCommand(program: Command): void {
  const command = program
    .command('rehearse')
    .description('replay a past election as a count in progress, into a file that build or serve can follow')
    .argument('<file>', 'a fully counted election, best with its municipalities')
    .requiredOption('-o, --out <file>', 'the JSON file to write, again at each step')
    .option('--every <seconds>', `between steps of ${STEP_PERCENT}% of the votes`, wholeNumber(0, 86_400), 15)
    .option('--at <percent>', 'write only this stage', wholeNumber(0, 100))
    .option('--seed <n>', 'another number gives another order of reporting', wholeNumber(1, 1e9), 1);
  addElectionOptions(command).action(rehearse);
}
