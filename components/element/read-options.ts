// From the element's attributes, which can hold anything, to the options of its content.
import { isRecord } from '../election/format/format.ts';
import { strictJson } from '../election/format/strict-json.ts';
import { orRefusal, isRefusal, refusal, type Problem } from '../election/problem.ts';
import type { Wording } from '../report/wording.ts';
import { checkViews, VIEW_NAMES, type ViewName } from '../views/names.ts';

/** Throws `BipropError`. */
export const readViews = (views?: string | null): ViewName[] =>
  checkViews(
    String(views ?? '')
      .toLowerCase()
      .match(/[^\s,]+/g) ?? [],
  );

const WORDED = ['title', 'lead'];

const unknownField = (path: string, choices: readonly string[]): Problem => ({
  key: 'unknownFieldAmong',
  path,
  params: { choices: choices.join(', ') },
});

function viewProblems([name, texts]: [string, unknown]): Problem[] {
  const path = `wording.${name}`;
  if (!VIEW_NAMES.includes(name as ViewName)) return [unknownField(path, VIEW_NAMES)];
  if (!isRecord(texts ?? {})) return [{ key: 'object', path }];
  return Object.entries(texts ?? {}).flatMap(([field, text]): Problem[] => {
    if (!WORDED.includes(field)) return [unknownField(`${path}.${field}`, WORDED)];
    return !text || typeof text === 'string' ? [] : [{ key: 'text', path: `${path}.${field}` }];
  });
}

/** Takes an object or JSON. Throws `BipropError`. */
export function readWording(given?: Wording | string | null): Wording | undefined {
  if (!given) return;
  const wording = typeof given === 'string' ? orRefusal(() => strictJson(given)) : given;
  const problems: Problem[] = isRefusal(wording)
    ? wording.problems!.map((problem) => ({ ...problem, path: 'wording' }))
    : isRecord(wording)
      ? Object.entries(wording).flatMap(viewProblems)
      : [{ key: 'object', path: 'wording' }];
  if (problems.length) throw refusal('invalid', problems);
  return wording as Wording;
}
