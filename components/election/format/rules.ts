// The `rules` of an election. The comments on the fields become the descriptions in schema.json.
import { LAW_IDS, type LawId } from '../rules/laws.ts';
import {
  count,
  fields,
  flag,
  listOf,
  method,
  name,
  oneOf,
  percent,
  simple,
  totalMethod,
  type TypeOf,
} from './kinds.ts';
import { isFirstDivisor } from './method-names.ts';

// Any text fits the type, so that imported JSON does.
const law = oneOf<LawId | (string & {})>(...LAW_IDS);

const firstDivisor = simple<number>('firstDivisor', isFirstDivisor, {
  jsonSchema: { type: 'number', minimum: 1, exclusiveMaximum: 3 },
});

export const threshold = fields({
  /** Share of all votes that a party needs. Reaching it exactly is enough. */
  nationalPercent: percent,
  /** Share that a party needs in at least one district. */
  districtPercent: percent,
  /** Whether reaching any one of the two percentages is enough (default), or a party needs all. */
  require: oneOf('any', 'all'),
  /** The national share is weighted like the party seats (default), or taken from the plain votes. */
  nationalBasis: oneOf('weighted', 'votes'),
  /** Parties that need not reach it. */
  exempt: listOf(name),
});

export const rules = fields({
  /** A named law. The other rules override its parts, and a threshold is merged with the law's field by field. */
  law,
  /** How quotients are rounded. Default: sainte-lague. Other usual names, such as Webster or Jefferson, work too; r=0.3 rounds up from n + 0.3. */
  method,
  /** The method for the overall party seats. Default: the same as method. */
  superMethod: totalMethod,
  /** Modified Sainte-Laguë: 1.4 puts the first rounding point at 0.7. */
  firstDivisor,
  /** For the overall party seats, voters divides each cell by its district's seats; voters-rounded then rounds it. */
  weighting: oneOf('none', 'voters', 'voters-rounded'),
  /** What a party must reach to take part. */
  threshold,
  /** Lists of party names. Each takes its overall seats as one, then shares them by the same method. */
  alliances: listOf(listOf(name)),
  /** A party gets no more overall seats than its districts and maxSeats can hold; the others share the rest. */
  passOnSurplus: flag,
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
  /** Winners of lots drawn, in order: a party, a district, or one list. They only choose among tied results, and among winners' guarantees that cannot all be kept. */
  lots: listOf(fields({ district: name, party: name })),
});

export type Rules = TypeOf<typeof rules>;
export type Threshold = TypeOf<typeof threshold>;
