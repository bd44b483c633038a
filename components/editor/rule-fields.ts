// An election's rules as the fields of a form, and back.
import type { Election } from '../election/format/format.ts';
import { METHOD_LABELS, methodNamed } from '../election/format/method-names.ts';
import { percentOf } from '../readers/numerals.ts';
import type { Draft } from './draft.ts';

export type RuleChanges = Draft['rules'];

export const wholeNumber = (typed: string): number | undefined =>
  /^\d{1,15}$/.test(typed.trim()) ? Number(typed) : undefined;

const PERCENT = { parse: (typed: string) => percentOf(typed.trim()), advice: 'Write a number from 0 to 100.' };
const COUNT = { parse: wholeNumber, advice: 'Write a whole number.' };

export const NUMBER_FIELDS = {
  nationalPercent: { ...PERCENT, label: 'Threshold overall' },
  districtPercent: { ...PERCENT, label: 'Threshold in a district' },
  comparePercent: { ...PERCENT, label: 'Its district threshold' },
  bonusSeats: { ...COUNT, label: 'Bonus seats for the winner' },
  baseSeats: { ...COUNT, label: 'Base seats per district' },
};

export type NumberField = keyof typeof NUMBER_FIELDS;

/** Where each field is in an election. */
const PATHS = {
  method: 'rules.method',
  superMethod: 'rules.superMethod',
  weighting: 'rules.weighting',
  nationalPercent: 'rules.threshold.nationalPercent',
  districtPercent: 'rules.threshold.districtPercent',
  require: 'rules.threshold.require',
  nationalBasis: 'rules.threshold.nationalBasis',
  districtWinner: 'rules.districtWinner',
  bonusSeats: 'rules.bonusSeats',
  districtMethod: 'rules.districtMethod',
  baseSeats: 'rules.baseSeats',
  lots: 'rules.lots',
  compareMethod: 'compare.method',
  comparePercent: 'compare.thresholdPercent',
};

export type RuleFields = Required<Pick<RuleChanges, keyof typeof PATHS>>;

const methodField = (name?: string): string => (name && methodNamed(name)) ?? '';

/** The data's own rules with the user's changes on top. An empty field means no such rule. */
export function ruleFields({ rules = {}, compare = {} }: Partial<Election>, changes: RuleChanges = {}): RuleFields {
  const { threshold = {} } = rules;
  return {
    method: methodField(rules.method) || 'sainte-lague',
    superMethod: methodField(rules.superMethod),
    weighting: rules.weighting ?? 'none',
    nationalPercent: String(threshold.nationalPercent ?? ''),
    districtPercent: String(threshold.districtPercent ?? ''),
    require: threshold.require ?? 'any',
    nationalBasis: threshold.nationalBasis ?? 'weighted',
    districtWinner: rules.districtWinner ?? false,
    bonusSeats: String(rules.bonusSeats ?? ''),
    districtMethod: methodField(rules.districtMethod) || 'sainte-lague',
    baseSeats: String(rules.baseSeats ?? ''),
    lots: rules.lots ?? [],
    compareMethod: methodField(compare.method),
    comparePercent: String(compare.thresholdPercent ?? ''),
    ...changes,
  };
}

/** What to write instead, if a field holds no number. */
export function adviceFor(field: NumberField, typed = ''): string | undefined {
  const { parse, advice } = NUMBER_FIELDS[field];
  return typed.trim() && parse(typed) === undefined ? advice : undefined;
}

export const wrongFields = (changes: RuleChanges): string[] =>
  (Object.keys(NUMBER_FIELDS) as NumberField[]).flatMap((field) => {
    const advice = adviceFor(field, changes[field]);
    return advice ? `${NUMBER_FIELDS[field].label}: ${advice}` : [];
  });

const DEFAULTS: Record<string, unknown> = ruleFields({});

/** The changes as places in the election and their values. A default is left out, except for the method. */
export const ruleValues = (changes: RuleChanges): [path: string, value: unknown][] =>
  Object.entries(PATHS).flatMap(([field, path]): [string, unknown][] => {
    const typed = changes[field];
    if (typed === undefined) return [];
    if (field in NUMBER_FIELDS) return [[path, NUMBER_FIELDS[field as NumberField].parse(typed as string)]];
    return [[path, field !== 'method' && String(typed) === String(DEFAULTS[field]) ? undefined : typed]];
  });

/** The rules in one line. */
export function describeRules(fields: RuleFields): string {
  const label = (method: string): string => METHOD_LABELS[methodNamed(method)!];
  const percent = (typed: string, where: string): string | false =>
    !!typed.trim() && `${percentOf(typed.trim()) ?? typed}% ${where}`;
  const thresholds = [percent(fields.districtPercent, 'in a district'), percent(fields.nationalPercent, 'overall')];
  const threshold = thresholds.filter(Boolean).join(fields.require === 'all' ? ' and ' : ' or ');
  return [
    label(fields.method),
    fields.superMethod && `party seats by ${label(fields.superMethod)}`,
    fields.weighting === 'voters' && 'weighted by voters',
    fields.weighting === 'voters-rounded' && 'weighted by rounded voter numbers',
    threshold ? `threshold ${threshold}` : 'no threshold',
    fields.districtWinner && 'a seat for each district’s winner',
    Number(fields.bonusSeats) && `a bonus of ${fields.bonusSeats}`,
    fields.lots.length && 'lots drawn',
  ]
    .filter(Boolean)
    .join(', ');
}
