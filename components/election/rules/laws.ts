// An id means the same rules for good, corrections aside: a law that changes gets a new id.
import type { NamedMethod } from '../../solver/methods.ts';
import type { Rules, Threshold } from '../format/rules.ts';

export interface Law {
  label: string;
  rules: {
    method?: NamedMethod;
    weighting?: 'none' | 'voters' | 'voters-rounded';
    threshold?: Threshold;
    districtWinner?: boolean;
  };
  /** How well the rules are known. `general` is a textbook rule, and no place's law. */
  evidence: 'general' | 'statutes' | 'secondary' | 'results' | 'draft';
  /** Where the rules were read, in English. */
  source: string;
  /** What to know before publishing seats under them, in English. */
  caveat?: string;
}

const CHECK = 'Check it against the law in force.';
const FIVE_OR_THREE = { districtPercent: 5, nationalPercent: 3 };

const general = (label: string, method: NamedMethod): Law => ({
  label,
  rules: { method },
  evidence: 'general',
  source: 'The method as defined, with no further rule',
});

const canton = (label: string, rules: Law['rules'] = {}, known: Partial<Law> = {}): Law => ({
  label,
  rules: { method: 'sainte-lague', weighting: 'voters', ...rules },
  evidence: 'statutes',
  source: 'An unofficial copy of the cantonal statutes',
  caveat: `Read in an unofficial copy of the cantonal statutes. ${CHECK}`,
  ...known,
});

const LOT_FOR_GUARANTEES = {
  caveat: `Read in an unofficial copy of the cantonal statutes. Where a winner’s guarantee must be given up, a lot decides among equivalent ways. ${CHECK}`,
};

const SECONDARY = {
  evidence: 'secondary',
  source: 'Secondary sources',
  caveat: `Taken from secondary sources, not from the statutes. ${CHECK}`,
} as const;

const table = {
  'sainte-lague': general('Sainte-Laguë, no threshold', 'sainte-lague'),
  dhondt: general('D’Hondt, no threshold', 'dhondt'),
  aargau: canton('Aargau', { threshold: FIVE_OR_THREE }),
  'basel-landschaft-draft': canton(
    'Basel-Landschaft, from the draft for 2027',
    { threshold: FIVE_OR_THREE },
    {
      evidence: 'draft',
      source: 'Newspaper reports of the draft',
      caveat: `From reports of a draft: the enacted text was not found, and the weighting is assumed to be that of other cantons. ${CHECK}`,
    },
  ),
  graubuenden: canton('Graubünden', { threshold: { nationalPercent: 3 }, districtWinner: true }, LOT_FOR_GUARANTEES),
  nidwalden: canton('Nidwalden'),
  schaffhausen: canton('Schaffhausen', { districtWinner: true }),
  schwyz: canton('Schwyz', { threshold: { nationalPercent: 1 } }),
  uri: canton('Uri'),
  valais: canton('Valais, one of the six regions', { weighting: 'voters-rounded', threshold: { districtPercent: 8 } }),
  'zug-2025': canton(
    'Zug, since October 2025',
    { threshold: FIVE_OR_THREE, districtWinner: true },
    { caveat: `${LOT_FOR_GUARANTEES.caveat} If no table exists, the law apportions each district on its own.` },
  ),
  'zug-before-2025': canton('Zug, until October 2025', { threshold: { ...FIVE_OR_THREE, nationalBasis: 'votes' } }),
  'zurich-2023': canton(
    'Zurich, 2023',
    { threshold: { ...FIVE_OR_THREE, nationalBasis: 'votes' } },
    {
      ...SECONDARY,
      source: 'Secondary sources, and the cantonal parliament’s notice on bill 5951',
      caveat: `Taken from secondary sources. Bill 5951 moves the 3% from party votes to voter numbers, from a date that was not found. ${CHECK}`,
    },
  ),
  'zurich-2019': canton('Zurich, 2019', { weighting: 'voters-rounded', threshold: { districtPercent: 5 } }, SECONDARY),
  'zurich-city': canton(
    'City of Zurich',
    { weighting: 'voters-rounded', threshold: { districtPercent: 5 } },
    {
      evidence: 'results',
      source: 'The city’s results of 2014 and 2018',
      caveat: `Gives every cell of the city’s results of 2014 and 2018, but was not read in the statutes. ${CHECK}`,
    },
  ),
};

export type LawId = keyof typeof table;

export const LAWS: Readonly<Record<LawId, Law>> = table;

export const LAW_IDS = Object.keys(LAWS) as LawId[];

export const lawNamed = (id: unknown): Law | undefined =>
  typeof id === 'string' && Object.hasOwn(LAWS, id) ? LAWS[id as LawId] : undefined;

const given = <T extends object>(fields?: T): Partial<T> =>
  Object.fromEntries(Object.entries(fields ?? {}).filter(([, value]) => value !== undefined)) as Partial<T>;

/**
 * The rules with those of their `law` filled in. A threshold is merged field by field, so that exempting a party or
 * changing one percentage keeps the rest of the law's.
 */
export function withLaw(rules: Rules): Rules {
  const law = lawNamed(rules.law)?.rules;
  if (!law) return rules;
  const threshold = { ...law.threshold, ...given(rules.threshold) };
  return { ...law, ...given(rules), ...(Object.keys(threshold).length && { threshold }) };
}
