import { safeParse, type GenericSchema } from 'valibot';
import { electionFormat, isRecord } from './format.ts';
import type { ProblemKey } from './messages.ts';
import { nearest } from './nearest.ts';
import type { Problem } from './problem.ts';

/** What this module reads from the nodes of the format's definition. */
interface Shape {
  message?: unknown;
  wrapped?: Shape;
  item?: Shape;
  entries?: Record<string, Shape>;
  choices?: readonly string[];
  entry?: { message: unknown; check: (value: unknown) => boolean };
}

const unwrap = (shape: Shape): Shape => shape.wrapped ?? shape;

/** Extends a path as JavaScript would: `votes.PP`, `districts[3]`, `votes["Die Mitte"]`. */
export function pathTo(path: string, key: string | number): string {
  const plain = typeof key === 'string' && /^[^\s.[\]"]+$/.test(key);
  return plain ? (path ? `${path}.${key}` : key) : `${path}[${JSON.stringify(key)}]`;
}

/** A value for a message: short, and never an exception, whatever a program passed in. */
export function shown(value: unknown): string | null {
  if (value === undefined) return null;
  if (typeof value === 'object' && value) return Array.isArray(value) ? (value.length ? '[…]' : '[]') : '{…}';
  const text = typeof value === 'string' ? JSON.stringify(value.slice(0, 60)) : String(value);
  return text.length > 50 ? text.slice(0, 49) + '…' : text;
}

/** Every value that is not of the kind that the format asks for. */
export function shapeProblems(input: unknown): Problem[] {
  return (safeParse(electionFormat as GenericSchema, input).issues ?? []).flatMap(
    ({ path: steps = [], input: found }) => {
      let shape: Shape = electionFormat;
      let path = '';
      for (const { key } of steps) {
        shape = unwrap(shape.item ?? shape.entries![key as string]);
        path = pathTo(path, key as string | number);
      }
      const problem = ({ message, choices }: Shape, path: string, value: unknown): Problem => ({
        key: message as ProblemKey,
        path,
        found: shown(value),
        params: choices && { choices: choices.join(', ') },
      });
      const { entry } = shape;
      if (!entry || !isRecord(found)) return problem(shape, path, found);
      return Object.entries(found)
        .filter(([, value]) => value !== null && !entry.check(value))
        .map(([name, value]) => problem(entry, pathTo(path, name), value));
    },
  );
}

/** What valibot lets pass: each unknown field, with the nearest known one, and each list in place of an object. */
export function strayFields(value: unknown, shape: Shape = electionFormat, path = ''): Problem[] {
  const { item, entries } = unwrap(shape);
  if (item && Array.isArray(value)) return value.flatMap((own, index) => strayFields(own, item, `${path}[${index}]`));
  if (entries && Array.isArray(value)) return [{ key: 'object', path, found: shown(value) }];
  const problems: Problem[] = [];
  if (!entries || !isRecord(value)) return problems;
  for (const key of Object.keys(value)) {
    if (!Object.hasOwn(entries, key)) {
      // A rule written beside `rules` is best answered with its proper place.
      const rules = path ? [] : Object.keys(unwrap(entries.rules).entries!);
      const suggestion = rules.includes(key) ? `rules.${key}` : nearest(key, Object.keys(entries));
      problems.push({ key: 'unknownField', path: pathTo(path, key), params: { nearest: suggestion } });
    } else if (unwrap(entries[key]).entries || unwrap(entries[key]).item) {
      for (const problem of strayFields(value[key], entries[key], pathTo(path, key))) problems.push(problem);
    }
  }
  return problems;
}
