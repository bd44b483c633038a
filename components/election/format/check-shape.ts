import * as v from 'valibot';
import type { Problem } from '../problem.ts';
import { electionFormat } from './format.ts';
import { isRecord, type Kind } from './kinds.ts';
import { suggester } from './nearest.ts';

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

type Key = string | number;

function problemOf({ path, input }: v.BaseIssue<unknown>): Problem {
  const keys = (path ?? []).map(({ key }) => key as Key);
  const { message, choices } = keys.reduce<Kind>((kind, key) => kind.item ?? kind.fields![key], electionFormat);
  const params = choices && { choices: choices.join(', ') };
  return { key: message, path: keys.reduce<string>(pathTo, ''), found: shown(input), params } as Problem;
}

/** Valibot's `strictObject` stops at the first of them, and takes it for an error. */
function unknownFields(election: unknown): Problem[] {
  const problems: Problem[] = [];
  const nearest = suggester();
  // Paths are only written out for problems, since most elections have none.
  const keys: Key[] = [];
  const report = (key: string, known: string[]): void => {
    const path = [...keys, key].reduce<string>(pathTo, '');
    // A rule written beside `rules` is best answered with its proper place.
    const isRule = !keys.length && Object.hasOwn(electionFormat.fields.rules.fields, key);
    const meant = isRule ? `rules.${key}` : nearest(key, known);
    problems.push(
      meant
        ? { key: 'unknownField', path, params: { nearest: meant } }
        : { key: 'unknownFieldAmong', path, params: { choices: known.join(', ') } },
    );
  };
  const enter = (value: unknown, kind: Kind, key: Key): void => {
    if (!kind.fields && !kind.item?.fields) return;
    keys.push(key);
    visit(value, kind);
    keys.pop();
  };
  const visit = (value: unknown, { fields, item }: Kind): void => {
    if (item && Array.isArray(value)) value.forEach((own, at) => enter(own, item, at));
    if (!fields || !isRecord(value)) return;
    for (const key in value) {
      if (Object.hasOwn(fields, key)) enter(value[key], fields[key], key);
      else report(key, Object.keys(fields));
    }
  };
  visit(election, electionFormat);
  return problems;
}

/** The values that are not of the kind that the format asks for, and the fields that it does not know. */
export function checkShape(input: unknown): { errors: Problem[]; unknown: Problem[] } {
  const { issues = [] } = v.safeParse(electionFormat, input);
  return { errors: issues.map(problemOf), unknown: unknownFields(input) };
}
