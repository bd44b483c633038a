// A remedy is offered only if following it gets further, so each is tried before the refusal is shown.
import { BipropError } from '../election/problem.ts';
import { ReadError, type Remedy } from './read-error.ts';
import type { ReadOptions } from './reading.ts';
import { READ_SETTINGS, withLists, withRemedy } from './settings.ts';

/** What is read again for one refusal, so that it comes within about a second. Further remedies go untried. */
const TRIAL_BYTES = 2_000_000;
const MOST_TRIALS = 60;

/** Runs `read`, which takes an input of `size` bytes. Its refusal keeps the remedies that do not lead back to it. */
export async function withTriedAdvice<T>(
  options: ReadOptions,
  size: number,
  read: (options: ReadOptions) => T | Promise<T>,
): Promise<T> {
  options = withLists(options);
  try {
    return await read(options);
  } catch (refusal) {
    if (!(refusal instanceof ReadError)) throw refusal;
    let trials = Math.min(MOST_TRIALS, Math.floor(TRIAL_BYTES / size));
    const helps = async (remedy: Remedy, value?: string): Promise<boolean> => {
      if (trials-- <= 0) return true;
      try {
        await read(withRemedy(options, remedy, value));
        return true;
      } catch (next) {
        if (!(next instanceof BipropError)) throw next;
        return !(next instanceof ReadError && (next.isDeadEnd || next.reason === refusal.reason));
      }
    };
    const working: Remedy[] = [];
    for (const remedy of refusal.remedies) {
      if (remedy.together || READ_SETTINGS[remedy.option].kind === 'switch') {
        if (await helps(remedy)) working.push(remedy);
        continue;
      }
      const choices: string[] = [];
      for (const choice of remedy.choices ?? []) if (await helps(remedy, choice)) choices.push(choice);
      if (choices.length || !remedy.choices) working.push(remedy.choices ? { ...remedy, choices } : remedy);
    }
    throw refusal.offering(working);
  }
}
