#!/usr/bin/env node
import { createRequire } from 'node:module';
import { Command, CommanderError } from 'commander';
import { BipropError } from '../components/election/problem.ts';
import { addBuildCommand } from './cli/commands/build.ts';
import { addConvertCommand } from './cli/commands/convert.ts';
import { addEmbedCommand } from './cli/commands/embed.ts';
import { addRehearseCommand } from './cli/commands/rehearse.ts';
import { addServeCommand } from './cli/commands/serve.ts';
import { addSolveCommand } from './cli/commands/solve.ts';
import { addVerifyCommand } from './cli/commands/verify.ts';
import { tell, tellError } from './cli/output/messages.ts';

const { version } = createRequire(import.meta.url)('biprop-table/package.json');

const program = new Command('biprop')
  .description('Exact biproportional apportionment: solve, check, convert and publish elections.')
  .version(version)
  .showHelpAfterError('Add --help to see the usage.')
  .configureOutput({ outputError: (message) => tell(message.trimEnd()) })
  .exitOverride()
  .hook('preAction', (_, command) => {
    const { rules, seatsFile } = command.opts();
    if ([...command.args, rules, seatsFile].filter((path) => path === '-').length > 1) {
      command.error('error: Only one file can be standard input. Give the other a path.');
    }
  });

addSolveCommand(program);
addVerifyCommand(program);
addConvertCommand(program);
addEmbedCommand(program);
addBuildCommand(program);
addServeCommand(program);
addRehearseCommand(program);

/** Read from the raw arguments, because wrong usage stops commander before it has parsed them. */
const wantsJson = process.argv.some((argument, index, all) =>
  /^(--format[= ]|-f ?)json /.test(`${argument} ${all[index + 1]} `),
);

function fail(error: { code: string; message: string }, status: number): void {
  if (wantsJson) console.log(JSON.stringify({ error }, null, 2));
  process.exitCode = status;
}

// A reader such as `head` may close the pipe once it has seen enough.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code === 'EPIPE') process.exit();
  tell(`error: The output could not be written: ${error.message}`);
  process.exit(1);
});

try {
  await program.parseAsync();
} catch (error) {
  if (error instanceof CommanderError) {
    if (error.exitCode) fail({ code: 'usage', message: error.message.replace(/^error: /, '') }, 2);
  } else if (error instanceof BipropError) {
    tellError(error);
    fail(error, 1);
  } else throw error;
}
