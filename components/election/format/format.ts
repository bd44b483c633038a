// The one definition of the election format: the types, the checks and schema.json all come from here.
// The comments on the fields of each exported object become the schema's descriptions.
import { district } from './district.ts';
import {
  count,
  date,
  fields,
  flag,
  isRecord,
  listOf,
  name,
  percent,
  simple,
  text,
  totalMethod,
  type TypeOf,
} from './kinds.ts';
import { rules } from './rules.ts';
import { systems } from './systems.ts';

export { isRecord } from './kinds.ts';
export type { Area, District, List } from './district.ts';
export type { Rules, Threshold } from './rules.ts';

export const party = fields(
  {
    /** The name used in the districts' votes. */
    name,
    /** What to show in place of the name. */
    label: text,
    /** A CSS colour. */
    color: text,
    /** Fixes the party's overall seats; the other parties share the rest. */
    seats: count,
    /** A camp whose seats are shown together. */
    bloc: name,
    /** The names under which it stood at the previous election. */
    formerly: listOf(name),
  },
  'name',
);

export const previous = fields({
  /** What to call it, such as 2019. */
  label: text,
  /** Labels previousSeats as a calculation, not the actual result. */
  hypothetical: flag,
  /** The label, colour and bloc of parties that no longer stand. */
  parties: listOf(party),
});

export const electionFormat = fields(
  {
    $schema: text,
    /** The version of the format. */
    version: simple<1>('version', (version) => version === 1),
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
    /** Other electoral systems to compare with: their names, or objects that vary one. */
    systems,
    /** Names the election that previousVotes and previousSeats are from. */
    previous,
    /** Written by the generator: the projection of a count whose areas were left out. Ignored once votes or rules differ. */
    projection: simple<object>('object', isRecord, { jsonSchema: { type: 'object' } }),
    /** Parties in display order; unlisted ones follow by votes. */
    parties: listOf(party),
    /** The districts with their seats and votes. One district is an ordinary proportional election. */
    districts: listOf(district),
  },
  'districts',
);

export type Election = TypeOf<typeof electionFormat>;
export type Party = TypeOf<typeof party>;
