// The laws as the fields of the form. A chosen law is written out field by field, which a script of any release reads.
import { lawNamed } from '../election/rules/laws.ts';
import type { Reading } from '../readers/index.ts';
import { LAW_FIELDS, ruleFields, type RuleChanges, type RuleFields } from './rule-fields.ts';

/** The part of the rules that is law, and so can go with other votes: not lots, nor anything that names a party. */
export const lawOf = (fields: RuleFields): RuleChanges =>
  Object.fromEntries(LAW_FIELDS.map((field) => [field, fields[field]]));

export const fieldsOfLaw = (id: string): RuleChanges => lawOf(ruleFields({ rules: lawNamed(id)?.rules }));

/** The law of that id, as long as the rules are still its own. */
export function lawInForce(id: string | undefined, fields: RuleFields): string | undefined {
  const law = lawNamed(id) && fieldsOfLaw(id!);
  return law && LAW_FIELDS.every((field) => law[field] === fields[field]) ? id : undefined;
}

/** Whether a file states its law. The weighting of an export is only what its reader knows of such files. */
export function hasOwnLaw({ election: { rules = {} }, layout }: Reading): boolean {
  const stated = Object.keys(rules).filter(
    (rule) => !['houseSize', 'baseSeats', 'districtMethod', 'lots'].includes(rule),
  );
  return stated.some((rule) => rule !== 'weighting' || !layout);
}
