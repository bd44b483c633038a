import { methodLabel, methodNamed } from '../../election/format/method-names.ts';
import { METHODS } from '../../solver/methods.ts';
import { locale, say } from '../words.ts';
import type { Choice } from './controls.ts';

/** A file may have a method of its own, such as rounding at n + 0.3. */
export const methodChoices = (own: string, ...more: string[]): Choice[] =>
  [...new Set([...METHODS, ...more, own || METHODS[0]])].map((method) => [
    method,
    method === 'hare' ? say('hare') : methodLabel(methodNamed(method)!, locale.decimal),
  ]);
