// The one definition of the election format: the types, the checks and schema.json all come from here.
// The comments on its fields become the schema's descriptions. A validation library would weigh on the browser script.
import { fractionOf } from '../../solver/fraction.ts';
import { METHODS } from '../../solver/methods.ts';
import type { ProblemKey } from '../problem.ts';
import { methodNamed } from './method-names.ts';

/** A kind of value. */
export interface Shape<T = unknown> {
  /** The message for a value that fails the test. */
  remedy: ProblemKey;
  test: (value: unknown) => boolean;
  choices?: readonly string[];
  /** Of an object: its fields, and the one that may not be left out. */
  fields?: Record<string, Shape>;
  required?: string;
  /** Of a list: its items. */
  item?: Shape;
  /** Of a map from party names: its values, which may also be `null`. */
  entry?: Shape;
  /** Never set; it carries the type. */
  type?: T;
}

type TypeOf<S> = S extends Shape<infer T> ? T : never;
type Flat<T> = { [K in keyof T]: T[K] } & {};
type Fields<F, R extends keyof F> = Flat<{ [K in keyof F]?: TypeOf<F[K]> } & { [K in R]: TypeOf<F[K]> }>;

export const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

const isText = (value: unknown): value is string => typeof value === 'string';

const isCount = (value: unknown): boolean => Number.isInteger(value) && (value as number) >= 0;

const isAmount = (value: unknown): boolean =>
  isCount(value) || (Number.isFinite(value) && (value as number) > 0 && fractionOf(value as number)[1] <= 1_000_000n);

const isDate = (value: unknown): boolean =>
  isText(value) &&
  /^\d{4}(-\d\d(-\d\d([T ]\d\d:\d\d(:\d\d(\.\d+)?)?(Z|[+-]\d\d:?\d\d)?)?)?)?$/.test(value) &&
  !isNaN(Date.parse(value)) &&
  // Date.parse takes 30 February for a day in March.
  new Date(value.slice(0, 10)).toISOString().startsWith(value.slice(0, 10));

const shape = <T>(remedy: ProblemKey, test: Shape['test'], parts?: Partial<Shape>): Shape<T> =>
  ({ remedy, test, ...parts }) as Shape<T>;

const text = shape<string>('text', isText);
const name = shape<string>('name', (name) => isText(name) && name.trim() !== '');
const count = shape<number>('count', isCount);
const amount = shape<number>('amount', isAmount);
const percent = shape<number>('percent', (share) => typeof share === 'number' && share >= 0 && share <= 100);
const date = shape<string>('date', isDate);
const flag = shape<boolean>('boolean', (flag) => typeof flag === 'boolean');

const oneOf = <const T extends string>(...choices: T[]) =>
  shape<T>('choice', (choice) => choices.includes(choice as T), { choices });

const methodAmong = <T extends string>(...choices: T[]) =>
  shape<T | (string & {})>('choice', (name) => isText(name) && choices.includes(methodNamed(name) as T), { choices });
const method = methodAmong(...METHODS);
const totalMethod = methodAmong(...METHODS, 'hare');

const byParty = (entry: Shape<number>) => shape<Record<string, number | null>>('object', isRecord, { entry });
const listOf = <T>(item: Shape<T>) => shape<T[]>('list', Array.isArray, { item });
const fields = <F extends Record<string, Shape>, R extends keyof F & string = never>(fields: F, required?: R) =>
  shape<Fields<F, R>>('fields', isRecord, { fields, required, choices: Object.keys(fields) });

const threshold = fields({
  /** Share of all votes that a party needs. Reaching it exactly is enough. */
  nationalPercent: percent,
  /** Share that a party needs in at least one district. */
  districtPercent: percent,
  /** Whether reaching any one of the two percentages is enough (default), or a party needs all. */
  require: oneOf('any', 'all'),
  /** The national share is weighted like the party seats (default), or taken from the plain votes. */
  nationalBasis: oneOf('weighted', 'votes'),
});

const rules = fields({
  /** How quotients are rounded. Default: sainte-lague. Other usual names, such as Webster or Jefferson, work too. */
  method,
  /** The method for the overall party seats. Default: the same as method. */
  superMethod: totalMethod,
  /** For the overall party seats, voters divides each cell by its district's seats; voters-rounded then rounds it. */
  weighting: oneOf('none', 'voters', 'voters-rounded'),
  /** What a party must reach to take part. */
  threshold,
  /** Guarantees each district's strongest eligible list a seat, as far as the totals allow. */
  districtWinner: flag,
  /** Seats for the party with most votes, before the rest is shared. */
  bonusSeats: count,
  /** Seats in all. Districts without seats share what the others leave. */
  houseSize: count,
  /** The method by which districts without seats share the house. Default: sainte-lague. */
  districtMethod: totalMethod,
  /** Seats that each district without seats gets first. */
  baseSeats: count,
  /** Winners of lots drawn, in order: a party, a district, or one list. They only choose among tied results. */
  lots: listOf(fields({ district: name, party: name })),
});

const district = fields(
  {
    /** A name that no other district has. */
    name,
    /** The district's seats. May be left out where rules.houseSize is given. */
    seats: count,
    /** Party name to votes. Missing, null and 0 all mean no list. */
    votes: byParty(amount),
    /** Valid votes for no listed party. They count in thresholds only. */
    otherVotes: amount,
    /** Decides the district's seats where they are left out. */
    population: amount,
    /** Party name to the fewest seats of its list. */
    minSeats: byParty(count),
    /** Party name to the most seats of its list. */
    maxSeats: byParty(count),
    /** Party name to the seats really won, for comparison. */
    actualSeats: byParty(count),
    /** Percentage counted so far. Under 100 the result is provisional; at 0 the district is left out. */
    counted: percent,
  },
  'name',
);

const party = fields(
  {
    /** The name used in the districts' votes. */
    name,
    /** What to show in place of the name. */
    label: text,
    /** A CSS colour. */
    color: text,
    /** Fixes the party's overall seats; the other parties share the rest. */
    seats: count,
  },
  'name',
);

export const electionFormat = fields(
  {
    $schema: text,
    /** The version of the format. */
    version: shape<1>('version', (version) => version === 1),
    /** The heading, as plain text. */
    title: text,
    /** Plain text for the footer. */
    notes: text,
    /** Election day, as an ISO date. */
    date,
    /** When the votes were last updated, as an ISO date or time. */
    updated: date,
    /** Labels the seats as a calculation, not the actual result. Seats that differ from actualSeats always are. */
    hypothetical: flag,
    /** Who published the votes. */
    source: fields({ name: text, url: text }),
    /** The electoral law. An unknown field here is an error. */
    rules,
    /** The district-by-district system to compare with. Default: rules.method, no threshold. */
    compare: fields({ method: totalMethod, thresholdPercent: percent }),
    /** Parties in display order; unlisted ones follow by votes. */
    parties: listOf(party),
    /** The districts with their seats and votes. One district is an ordinary proportional election. */
    districts: listOf(district),
  },
  'districts',
);

export type Election = TypeOf<typeof electionFormat>;
export type District = TypeOf<typeof district>;
export type Party = TypeOf<typeof party>;
export type Rules = TypeOf<typeof rules>;
export type Threshold = TypeOf<typeof threshold>;
