// The one definition of the election format: the types, the checks and schema.json all come from here.
// A check's message is the key of its remedy in messages.ts, and the comments become the schema's descriptions.
import * as v from 'valibot';
import { fractionOf } from '../solver/fraction.ts';
import { METHODS } from '../solver/methods.ts';
import { methodNamed } from './method-names.ts';

export const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

const isCount = (value: unknown): boolean => Number.isInteger(value) && (value as number) >= 0;

const isAmount = (value: unknown): boolean =>
  isCount(value) || (Number.isFinite(value) && (value as number) > 0 && fractionOf(value as number)[1] <= 1_000_000n);

const isDate = (value: unknown): boolean =>
  typeof value === 'string' &&
  /^\d{4}(-\d\d(-\d\d([T ]\d\d:\d\d(:\d\d(\.\d+)?)?(Z|[+-]\d\d:?\d\d)?)?)?)?$/.test(value) &&
  !Number.isNaN(Date.parse(value)) &&
  // Date.parse takes 30 February for a day in March.
  new Date(value.slice(0, 10)).toISOString().startsWith(value.slice(0, 10));

/** A value that passes `test`. `json` says the same in JSON Schema. */
const value = <T>(remedy: string, test: (value: unknown) => boolean, json: object, choices?: readonly string[]) => ({
  ...v.custom<T>(test, remedy),
  json,
  choices,
});

const text = v.string('text');
const name = value<string>('name', (name) => typeof name === 'string' && name.trim() !== '', {
  type: 'string',
  pattern: '\\S',
});
const count = value<number>('count', isCount, { type: 'integer', minimum: 0 });
const amount = value<number>('amount', isAmount, { type: 'number', minimum: 0 });
const percent = value<number>('percent', (share) => typeof share === 'number' && share >= 0 && share <= 100, {
  type: 'number',
  minimum: 0,
  maximum: 100,
});
const date = value<string>('date', isDate, { type: 'string', pattern: '^\\d{4}(-\\d\\d(-\\d\\d([T ].+)?)?)?$' });

const oneOf = <const T extends string>(...choices: T[]) =>
  value<T>('choice', (choice) => choices.includes(choice as T), { enum: choices }, choices);

const methodAmong = <T extends string>(choices: readonly T[]) =>
  value<T | (string & {})>(
    'choice',
    (method) => typeof method === 'string' && choices.includes(methodNamed(method) as T),
    { type: 'string', examples: choices },
    choices,
  );
const method = methodAmong(METHODS);
const totalMethod = methodAmong([...METHODS, 'hare'] as const);

/** Party name to a number. valibot's `record` would drop parties named `__proto__` or `constructor`. */
const byParty = (entry: typeof count) => ({
  ...value<Record<string, number | null>>(
    'object',
    (map) => isRecord(map) && Object.values(map).every((number) => number === null || entry.check(number)),
    { type: 'object', additionalProperties: { anyOf: [entry.json, { type: 'null' }] } },
  ),
  entry,
});

const maybe = v.optional;
const fields = <T extends v.ObjectEntries>(entries: T) => v.object(entries, 'object');
const listOf = <T extends v.GenericSchema>(item: T) => v.array(item, 'list');

const threshold = fields({
  /** Share of all votes that a party needs. Reaching it exactly is enough. */
  nationalPercent: maybe(percent),
  /** Share that a party needs in at least one district. */
  districtPercent: maybe(percent),
  /** Whether reaching any one of the two percentages is enough (default), or a party needs all. */
  require: maybe(oneOf('any', 'all')),
  /** The national share is weighted like the party seats (default), or taken from the plain votes. */
  nationalBasis: maybe(oneOf('weighted', 'votes')),
});

const rules = fields({
  /** How quotients are rounded. Default: sainte-lague. Other usual names, such as Webster or Jefferson, work too. */
  method: maybe(method),
  /** The method for the overall party seats. Default: the same as method. */
  superMethod: maybe(totalMethod),
  /** For the overall party seats, voters divides each cell by its district's seats; voters-rounded then rounds it. */
  weighting: maybe(oneOf('none', 'voters', 'voters-rounded')),
  /** What a party must reach to take part. */
  threshold: maybe(threshold),
  /** Guarantees each district's strongest eligible list a seat, as far as the totals allow. */
  districtWinner: maybe(v.boolean('boolean')),
  /** Seats for the party with most votes, before the rest is shared. */
  bonusSeats: maybe(count),
  /** Seats in all. Districts without seats share what the others leave. */
  houseSize: maybe(count),
  /** The method by which districts without seats share the house. Default: sainte-lague. */
  districtMethod: maybe(totalMethod),
  /** Seats that each district without seats gets first. */
  baseSeats: maybe(count),
  /** Winners of lots drawn, in order: a party, a district, or one list. They only choose among tied results. */
  lots: maybe(listOf(fields({ district: maybe(name), party: maybe(name) }))),
});

const district = fields({
  /** A name that no other district has. */
  name,
  /** The district's seats. May be left out where rules.houseSize is given. */
  seats: maybe(count),
  /** Party name to votes. Missing, null and 0 all mean no list. */
  votes: maybe(byParty(amount)),
  /** Valid votes for no listed party. They count in thresholds only. */
  otherVotes: maybe(amount),
  /** Decides the district's seats where they are left out. */
  population: maybe(amount),
  /** Party name to the fewest seats of its list. */
  minSeats: maybe(byParty(count)),
  /** Party name to the most seats of its list. */
  maxSeats: maybe(byParty(count)),
  /** Party name to the seats really won, for comparison. */
  actualSeats: maybe(byParty(count)),
  /** Percentage counted so far. Under 100 the result is provisional; at 0 the district is left out. */
  counted: maybe(percent),
});

const party = fields({
  /** The name used in the districts' votes. */
  name,
  /** What to show in place of the name. */
  label: maybe(text),
  /** A CSS colour. */
  color: maybe(text),
  /** Fixes the party's overall seats; the other parties share the rest. */
  seats: maybe(count),
});

export const electionFormat = fields({
  $schema: maybe(text),
  /** The version of the format. */
  version: maybe(value<1>('version', (version) => version === 1, { const: 1 })),
  /** The heading, as plain text. */
  title: maybe(text),
  /** Plain text for the footer. */
  notes: maybe(text),
  /** Election day, as an ISO date. */
  date: maybe(date),
  /** When the votes were last updated, as an ISO date or time. */
  updated: maybe(date),
  /** Who published the votes. */
  source: maybe(fields({ name: maybe(text), url: maybe(text) })),
  /** The electoral law. An unknown field here is an error. */
  rules: maybe(rules),
  /** The district-by-district system to compare with. Default: rules.method, no threshold. */
  compare: maybe(fields({ method: maybe(totalMethod), thresholdPercent: maybe(percent) })),
  /** Parties in display order; unlisted ones follow by votes. */
  parties: maybe(listOf(party)),
  /** The districts with their seats and votes. One district is an ordinary proportional election. */
  districts: listOf(district),
});

export type Election = v.InferInput<typeof electionFormat>;
export type District = v.InferInput<typeof district>;
export type Party = v.InferInput<typeof party>;
export type Rules = v.InferInput<typeof rules>;
export type Threshold = v.InferInput<typeof threshold>;
