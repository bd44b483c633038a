// The law of the Swiss cantons, as read in unofficial copies of the statutes; Zurich's comes from secondary sources.
import type { RuleFields } from './rule-fields.ts';

const PLAIN = {
  method: 'sainte-lague',
  superMethod: '',
  weighting: 'none',
  nationalPercent: '',
  districtPercent: '',
  require: 'any',
  nationalBasis: 'weighted',
  districtWinner: false,
  bonusSeats: '',
};

type Law = typeof PLAIN;

export interface Preset {
  /** Stored in drafts. */
  id: string;
  label: string;
  law: Law;
  caveat?: string;
}

const UNOFFICIAL = 'Read in an unofficial copy of the cantonal statutes. Check it against the law in force.';
const SECONDARY = 'Taken from secondary sources, not from the statutes. Check it against the law in force.';
const FIVE_OR_THREE = { districtPercent: '5', nationalPercent: '3' };

const canton = (id: string, label: string, law: Partial<Law> = {}, caveat = UNOFFICIAL): Preset => ({
  id,
  label,
  law: { ...PLAIN, weighting: 'voters', ...law },
  caveat,
});

export const GENERAL_PRESETS: Preset[] = [
  { id: 'sainte-lague', label: 'Sainte-Laguë, no threshold', law: PLAIN },
  { id: 'dhondt', label: 'D’Hondt, no threshold', law: { ...PLAIN, method: 'dhondt' } },
];

export const CANTON_PRESETS: Preset[] = [
  canton('aargau', 'Aargau', FIVE_OR_THREE),
  canton('graubuenden', 'Graubünden', { nationalPercent: '3', districtWinner: true }),
  canton('nidwalden', 'Nidwalden'),
  canton('schaffhausen', 'Schaffhausen', { districtWinner: true }),
  canton('schwyz', 'Schwyz', { nationalPercent: '1' }),
  canton('uri', 'Uri'),
  canton('valais', 'Valais, one of the six regions', { weighting: 'voters-rounded', districtPercent: '8' }),
  canton('zug-2025', 'Zug, since October 2025', { ...FIVE_OR_THREE, districtWinner: true }),
  canton('zug-before-2025', 'Zug, until October 2025', { ...FIVE_OR_THREE, nationalBasis: 'votes' }),
  canton('zurich-2023', 'Zurich, 2023', FIVE_OR_THREE, SECONDARY),
  canton('zurich-2019', 'Zurich, 2019', { weighting: 'voters-rounded', districtPercent: '5' }, SECONDARY),
];

export const presetNamed = (id?: string): Preset | undefined =>
  [...GENERAL_PRESETS, ...CANTON_PRESETS].find((preset) => preset.id === id);

/** The preset that was chosen, as long as the rules are still its own. */
export function presetInForce(id: string | undefined, fields: RuleFields): Preset | undefined {
  const preset = presetNamed(id);
  return preset && Object.entries(preset.law).every(([field, value]) => fields[field as keyof Law] === value)
    ? preset
    : undefined;
}

/** The part of the rules that is law, and so can go with other votes: not lots, nor how a house is shared out. */
export const lawOf = (fields: RuleFields): Law =>
  Object.fromEntries(Object.keys(PLAIN).map((field) => [field, fields[field as keyof Law]])) as Law;
