import { electionFormat, type Shape } from './format.ts';
import { nearest } from './nearest.ts';
import type { Problem } from '../problem.ts';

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

/** Adds each value that is not of the kind that the format asks for to `errors`, and each unknown field to `unknown`. */
export function checkShape(input: unknown, errors: Problem[], unknown: Problem[]): void {
  // Paths are only written out for problems, since most elections have none.
  const keys: (string | number)[] = [];
  const pathOf = (key: string | number): string => [...keys, key].reduce<string>(pathTo, '');
  const visit = (value: unknown, shape: Shape, key: string | number): void => {
    if (!shape.test(value)) {
      const params = shape.choices && { choices: shape.choices.join(', ') };
      errors.push({ key: shape.remedy, path: pathOf(key), found: shown(value), params });
    } else if (typeof value === 'object') {
      keys.push(key);
      visitParts(value as Record<string, unknown>, shape);
      keys.pop();
    }
  };
  const visitParts = (value: Record<string, unknown>, { fields, required, item, entry }: Shape): void => {
    if (item) for (let at = 0; at < (value.length as number); at++) visit(value[at], item, at);
    if (entry && !Object.values(value).every(entry.test)) {
      for (const [name, number] of Object.entries(value)) if (number !== null) visit(number, entry, name);
    }
    if (!fields) return;
    if (required && value[required] === undefined) visit(undefined, fields[required], required);
    for (const key in value) {
      const own = value[key];
      if (Object.hasOwn(fields, key)) {
        if (own !== undefined) visit(own, fields[key], key);
        continue;
      }
      // A rule written beside `rules` is best answered with its proper place.
      const isRule = fields.rules && Object.hasOwn(fields.rules.fields!, key);
      const params = { nearest: isRule ? `rules.${key}` : nearest(key, Object.keys(fields)) };
      unknown.push({ key: 'unknownField', path: pathOf(key), params });
    }
  };
  visitParts(input as Record<string, unknown>, electionFormat);
}
