import type { Method, TotalMethod } from '../../solver/methods.ts';
import type { Problem } from '../problem.ts';
import { normalName, unknownName } from './check-names.ts';
import type { Election } from './format.ts';
import { methodNamed } from './method-names.ts';
import type { Rules, Threshold } from './rules.ts';

export interface TallyRules {
  method: Method;
  superMethod: TotalMethod;
  weighting: NonNullable<Rules['weighting']>;
  threshold: Threshold;
  districtWinner: boolean;
  bonusSeats: number;
  houseSize?: number;
  districtMethod: TotalMethod;
  baseSeats: number;
  /** Indexes into `districts` and `parties`. */
  lots: { district?: number; party?: number }[];
}

export const methodOr = (name: string | undefined, fallback: TotalMethod): TotalMethod =>
  name ? methodNamed(name)! : fallback;

/** The rules with their defaults, and with indexes in place of names. */
export function rulesOf(
  { rules = {} }: Election,
  districts: string[],
  parties: string[],
  warnings: Problem[],
): TallyRules {
  const method = methodOr(rules.method, 'sainte-lague') as Method;
  const indexOf = (name: string | undefined, known: string[], path: string): number | undefined => {
    if (name === undefined) return;
    const index = known.indexOf(normalName(name));
    if (index < 0) warnings.push(unknownName(name, known, path));
    return index;
  };
  return {
    method,
    superMethod: methodOr(rules.superMethod, method),
    weighting: rules.weighting ?? 'none',
    threshold: { ...rules.threshold },
    districtWinner: rules.districtWinner ?? false,
    bonusSeats: rules.bonusSeats ?? 0,
    houseSize: rules.houseSize,
    districtMethod: methodOr(rules.districtMethod, 'sainte-lague'),
    baseSeats: rules.baseSeats ?? 0,
    lots: (rules.lots ?? []).map(({ district, party }, index) => ({
      district: indexOf(district, districts, `rules.lots[${index}].district`),
      party: indexOf(party, parties, `rules.lots[${index}].party`),
    })),
  };
}
