// The kinds of value that the format is made of. A schema's message is the key of its remedy in the catalogues.
import * as v from 'valibot';
import { fractionOf } from '../../solver/fraction.ts';
import { METHODS } from '../../solver/methods.ts';
import type { ProblemKey } from '../problem.ts';
import { methodNamed } from './method-names.ts';

/** A schema that can be walked along with a value, to name remedies and unknown fields. */
export interface Kind<T = unknown> extends v.GenericSchema<T> {
  message: ProblemKey;
  /** What a choice may be, or the fields of an object. */
  choices?: readonly string[];
  /** Of a simple value: its test. */
  check?: (value: unknown) => boolean;
  /** Of an object. */
  fields?: Record<string, Kind>;
  /** Of a list, or of a map from party names. */
  item?: Kind;
  /** Of a simple value: how schema.json states it, where its remedy does not tell. */
  jsonSchema?: object;
  /** The schemas that it consists of. */
  options?: v.GenericSchema[];
}

export type TypeOf<K extends Kind> = v.InferOutput<K>;
type Flat<T> = { [K in keyof T]: T[K] } & {};
type Fields<F extends Record<string, Kind>, R extends keyof F> = Flat<
  { [K in keyof F]?: TypeOf<F[K]> } & { [K in R]: TypeOf<F[K]> }
>;

export const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

const isText = (value: unknown): value is string => typeof value === 'string';

const isCount = (value: unknown): boolean => Number.isInteger(value) && (value as number) >= 0;

const isAmount = (value: unknown): boolean =>
  isCount(value) || (Number.isFinite(value) && (value as number) > 0 && fractionOf(value as number)[1] <= 1_000_000n);

export const isDate = (value: unknown): boolean =>
  isText(value) &&
  /^\d{4}(-\d\d(-\d\d([T ]\d\d:\d\d(:\d\d(\.\d+)?)?(Z|[+-]\d\d:?\d\d)?)?)?)?$/.test(value) &&
  !isNaN(Date.parse(value)) &&
  // Date.parse takes 30 February for a day in March.
  new Date(value.slice(0, 10)).toISOString().startsWith(value.slice(0, 10));

type Simple<T> = Kind<T> & { check: (value: unknown) => boolean };

/** A value that passes one test. */
export const simple = <T>(remedy: ProblemKey, test: (value: unknown) => boolean, more?: Partial<Kind>): Simple<T> =>
  Object.assign(v.custom<T>(test, remedy), more) as Simple<T>;

export const text = simple<string>('text', isText);
export const name = simple<string>('name', (name) => isText(name) && name.trim() !== '');
export const count = simple<number>('count', isCount);
export const amount = simple<number>('amount', isAmount);
export const percent = simple<number>('percent', (share) => typeof share === 'number' && share >= 0 && share <= 100);
export const date = simple<string>('date', isDate);
export const flag = simple<boolean>('boolean', (flag) => typeof flag === 'boolean');

export const oneOf = <const T extends string>(...choices: T[]): Kind<T> =>
  simple('choice', (choice) => choices.includes(choice as T), { choices });

/** Methods have more spellings than a list can hold, and some take a number. Only Hare is not allowed everywhere. */
function methodAmong<T extends string>(...choices: T[]): Kind<T | (string & {})> {
  const isAllowed = (method?: string): boolean => !!method && (method !== 'hare' || choices.includes(method as T));
  return simple('choice', (name) => isText(name) && isAllowed(methodNamed(name)), {
    choices,
    jsonSchema: { type: 'string', examples: choices },
  });
}
export const method = methodAmong(...METHODS);
export const totalMethod = methodAmong(...METHODS, 'hare');

export const listOf = <T>(item: Kind<T>): Kind<T[]> => v.array(item, 'list') as Kind<T[]>;

/** Party name to figure. Valibot's `record` would copy each map, and pass over a party called `constructor`. */
export function byParty(item: Simple<number>): Kind<Record<string, number | null>> {
  const fits = (figure: unknown): boolean => figure === null || item.check(figure);
  const figures = v.rawCheck<Record<string, number | null>>(({ dataset: { value: input }, addIssue }) => {
    if (!isRecord(input) || Object.values(input).every(fits)) return;
    for (const [key, value] of Object.entries(input)) {
      if (!fits(value)) addIssue({ input: value, path: [{ type: 'object', origin: 'value', input, key, value }] });
    }
  });
  return v.pipe(simple<Record<string, number | null>>('object', isRecord, { item }), figures);
}

/** An object. Its fields are optional, but for those that are named as `required`. */
export function fields<F extends Record<string, Kind>, R extends keyof F & string = never>(
  fields: F,
  ...required: R[]
): Kind<Fields<F, R>> & { fields: F } {
  const entries = Object.entries(fields).map(([key, kind]) => [
    key,
    required.includes(key as R) ? kind : v.optional(kind),
  ]);
  const object = v.object(Object.fromEntries(entries)) as unknown as v.GenericSchema<Fields<F, R>>;
  // Valibot's `object` would take a list too.
  const refused = simple<never>('fields', () => false);
  const schema = v.lazy((value) => (isRecord(value) ? object : refused));
  return Object.assign(schema, { message: 'fields' as const, fields, choices: Object.keys(fields), options: [object] });
}

/** An object, or a text that stands for one. Unlike a union, it names the faulty field of an object. */
export function textOrFields<A, B>(short: Kind<A>, long: Kind<B>): Kind<A | B> {
  const schema = v.lazy((value): v.GenericSchema<A | B> => (isRecord(value) ? long : short));
  const { message, choices } = short;
  return Object.assign(schema, { message, choices, fields: long.fields, options: [short, long] });
}
