// An election's rules as the fields of a form, and back.
import type { Election } from '../election/format/format.ts';
import { isFirstDivisor, methodLabel, methodNamed } from '../election/format/method-names.ts';
import { withLaw } from '../election/rules/laws.ts';
import { percentOf } from '../readers/numerals.ts';
import type { Draft } from './draft.ts';
import { locale, say } from './words.ts';

export type RuleChanges = Draft['rules'];

export const wholeNumber = (typed: string): number | undefined =>
  /^\d{1,15}$/.test(typed.trim()) ? Number(typed) : undefined;

const PERCENT = { parse: (typed: string) => percentOf(typed.trim()), advice: () => locale.t('percent') };
const DIVISOR = {
  parse: (typed: string) => [percentOf(typed.trim())].find(isFirstDivisor),
  advice: () => say('writeDivisor'),
};
const COUNT = { parse: wholeNumber, advice: () => say('writeWhole') };

/** The message of each name is the field's label. */
const NUMBER_FIELDS = {
  nationalPercent: PERCENT,
  districtPercent: PERCENT,
  comparePercent: PERCENT,
  bonusSeats: COUNT,
  baseSeats: COUNT,
  firstDivisor: DIVISOR,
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
  firstDivisor: 'rules.firstDivisor',
  passOnSurplus: 'rules.passOnSurplus',
  exempt: 'rules.threshold.exempt',
  alliances: 'rules.alliances',
  districtMethod: 'rules.districtMethod',
  baseSeats: 'rules.baseSeats',
  lots: 'rules.lots',
  compareMethod: 'compare.method',
  comparePercent: 'compare.thresholdPercent',
};

export type RuleFields = Required<Pick<RuleChanges, keyof typeof PATHS>>;

/** The fields that a law sets. */
export const LAW_FIELDS = [
  'method',
  'superMethod',
  'weighting',
  'nationalPercent',
  'districtPercent',
  'require',
  'nationalBasis',
  'districtWinner',
  'bonusSeats',
  'firstDivisor',
  'passOnSurplus',
] as const;

export const changesLaw = (changes: RuleChanges): boolean => LAW_FIELDS.some((field) => field in changes);

const methodField = (name?: string): string => (name && methodNamed(name)) ?? '';

/** The data's own rules with the user's changes on top. An empty field means no such rule. */
export function ruleFields(
  { rules: own = {}, compare = {} }: Partial<Election>,
  changes: RuleChanges = {},
): RuleFields {
  const rules = withLaw(own);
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
    firstDivisor: String(rules.firstDivisor ?? ''),
    passOnSurplus: rules.passOnSurplus ?? false,
    exempt: threshold.exempt ?? [],
    alliances: rules.alliances ?? [],
    districtMethod: methodField(rules.districtMethod) || 'sainte-lague',
    baseSeats: String(rules.baseSeats ?? ''),
    lots: rules.lots ?? [],
    compareMethod: methodField(compare.method),
    comparePercent: String(compare.thresholdPercent ?? ''),
    ...changes,
  };
}

export const numberIn = (field: NumberField, typed = ''): number | undefined => NUMBER_FIELDS[field].parse(typed);

/** What to write instead, if a field holds no number. */
export function adviceFor(field: NumberField, typed = ''): string | undefined {
  const { parse, advice } = NUMBER_FIELDS[field];
  return typed.trim() && parse(typed) === undefined ? advice() : undefined;
}

export const wrongFields = (changes: RuleChanges): NumberField[] =>
  (Object.keys(NUMBER_FIELDS) as NumberField[]).filter((field) => adviceFor(field, changes[field]));

const DEFAULTS: Record<string, unknown> = ruleFields({});

/** The changes as places in the election and their values. A default is left out, except for the method. */
export const ruleValues = (changes: RuleChanges): [path: string, value: unknown][] =>
  Object.entries(PATHS).flatMap(([field, path]): [string, unknown][] => {
    // An alliance of one is still being entered.
    const typed = field === 'alliances' ? changes.alliances?.filter(({ length }) => length > 1) : changes[field];
    if (typed === undefined) return [];
    if (field in NUMBER_FIELDS) return [[path, numberIn(field as NumberField, typed as string)]];
    return [[path, field !== 'method' && String(typed) === String(DEFAULTS[field]) ? undefined : typed]];
  });

/** The rules in one line. */
export function describeRules(fields: RuleFields): string {
  const label = (method: string): string => methodLabel(methodNamed(method)!, locale.decimal);
  const share = (where: 'inDistrict' | 'overall', typed: string): string[] =>
    typed.trim() ? [say(where, { percent: percentOf(typed.trim()) ?? typed })] : [];
  const shares = new Intl.ListFormat(locale.lang, {
    type: fields.require === 'all' ? 'conjunction' : 'disjunction',
  }).format([...share('inDistrict', fields.districtPercent), ...share('overall', fields.nationalPercent)]);
  return [
    label(fields.method),
    fields.firstDivisor.trim() && say('firstDivisorOf', { divisor: DIVISOR.parse(fields.firstDivisor) ?? '?' }),
    fields.superMethod && say('partySeatsBy', { method: label(fields.superMethod) }),
    fields.weighting === 'voters' && say('byVoters'),
    fields.weighting === 'voters-rounded' && say('byRoundedVoters'),
    shares ? say('thresholdOf', { shares }) : say('noThreshold'),
    shares && fields.exempt.length && say('exemptAre', { parties: fields.exempt }),
    ...fields.alliances.map((parties) => parties.length > 1 && say('allied', { parties })),
    fields.passOnSurplus && say('surplusPassed'),
    fields.districtWinner && say('winnerSeat'),
    Number(fields.bonusSeats) && say('bonusOf', { seats: fields.bonusSeats }),
    fields.lots.length && say('lotsDrawn'),
  ]
    .filter(Boolean)
    .join(', ');
}
