import yoctoSpinner from 'yocto-spinner';
import { BipropError } from '../../../components/election/problem.ts';
import { printable, tell, tellError, warn } from './messages.ts';
import type { Failure } from '../../build/failure.ts';
import type { FollowOptions } from '../../build/follow/follow-site.ts';
import type { BuildProgress, BuildReport } from '../../build/options.ts';

/** A spinner on a terminal, and a line for each election anywhere else. */
export function progressDisplay(): { show: (progress: BuildProgress) => void; stop: () => void } {
  const onTerminal = process.stderr.isTTY && process.env.TERM !== 'dumb' && !process.env.CI;
  const spinner = onTerminal ? yoctoSpinner() : undefined;
  return {
    show({ file, understood, done, total }) {
      const line = printable(`${file}: ${understood ?? 'failed'}`);
      if (!spinner) return tell(`[${done}/${total}] ${line}`);
      // JSON says what it means; how any other file was understood has to stay on screen.
      if (!file.endsWith('.json') && understood) {
        spinner.stop();
        tell(line);
      }
      spinner.text = printable(`${done}/${total} ${file}`);
      spinner.start();
    },
    stop: () => void spinner?.stop(),
  };
}

const tellFailure = ({ message, file }: Failure): void => tellError(new BipropError('invalid', message, { file }));

export function tellReport({ built, unchanged, removed, failures, warnings }: BuildReport, quiet = false): void {
  warnings.forEach(({ file, message }) => warn(file ? `${file}: ${message}` : message));
  failures.forEach(tellFailure);
  const counts = Object.entries({ built, unchanged, removed, failed: failures })
    .filter(([name, { length }]) => length || name === 'built')
    .map(([name, { length }]) => `${length} ${name}`);
  const kept = failures.length ? ' Whatever failed keeps its last good pages.' : '';
  if (!quiet) tell(`Elections: ${counts.join(', ')}.${kept}`);
}

/** For the commands that go on building. */
export function tellingOptions(quiet?: boolean): Pick<FollowOptions, 'onProgress' | 'onBuild'> {
  const progress = quiet ? undefined : progressDisplay();
  return {
    onProgress: progress?.show,
    onBuild(outcome) {
      progress?.stop();
      if ('failures' in outcome) tellReport(outcome, quiet);
      else tellFailure(outcome);
    },
  };
}
