import { modifiedSainteLague, roundingOf, type Method, type TotalMethod } from '../../solver/methods.ts';
import { refusal, type Problem } from '../problem.ts';
import { withLaw, type LawId } from '../rules/laws.ts';
import { normalName, unknownName } from './check-names.ts';
import type { Election } from './format.ts';
import { methodLabel, methodNamed } from './method-names.ts';
import { suggester } from './nearest.ts';
import type { Rules, Threshold } from './rules.ts';

export interface TallyRules {
  /** The law that the election names. Its own rules may override parts of it. */
  law?: LawId;
  /** Both methods include the first divisor, as in `sainte-lague/1.4`. */
  method: Method;
  superMethod: TotalMethod;
  weighting: NonNullable<Rules['weighting']>;
  threshold: Threshold;
  /** `threshold.exempt`, as indexes into `parties`. */
  exempt: number[];
  /** Indexes into `parties`. */
  alliances: number[][];
  passOnSurplus: boolean;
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

function methodsOf({ firstDivisor, ...rules }: Rules, warnings: Problem[]): Pick<TallyRules, 'method' | 'superMethod'> {
  const method = methodOr(rules.method, 'sainte-lague') as Method;
  const superMethod = methodOr(rules.superMethod, method);
  if (firstDivisor === undefined) return { method, superMethod };
  const takesIt = (own: TotalMethod): boolean => ['sainte-lague', 'modified'].includes(roundingOf(own).kind);
  if (!takesIt(method) && !takesIt(superMethod)) {
    warnings.push({ key: 'idleFirstDivisor', path: 'rules.firstDivisor', params: { method: methodLabel(method) } });
  }
  const modified = modifiedSainteLague(firstDivisor);
  return { method: takesIt(method) ? modified : method, superMethod: takesIt(superMethod) ? modified : superMethod };
}

/** A misspelt name here would move seats, so it is an error. */
function namedParties(
  { threshold, alliances = [] }: Rules,
  parties: string[],
): Pick<TallyRules, 'exempt' | 'alliances'> {
  const errors: Problem[] = [];
  const suggest = suggester();
  const indexesOf = (names: string[], path: string, seen?: Set<number>): number[] =>
    names.map((name, at) => {
      const party = parties.indexOf(normalName(name));
      if (party < 0) errors.push(unknownName(name, parties, `${path}[${at}]`, suggest));
      else if (seen?.has(party)) errors.push({ key: 'alliedTwice', path: `${path}[${at}]`, params: { name } });
      seen?.add(party);
      return party;
    });
  const allied = new Set<number>();
  const named = {
    exempt: indexesOf(threshold?.exempt ?? [], 'rules.threshold.exempt'),
    alliances: alliances.map((names, at) => {
      if (names.length < 2) errors.push({ key: 'smallAlliance', path: `rules.alliances[${at}]` });
      return indexesOf(names, `rules.alliances[${at}]`, allied);
    }),
  };
  if (errors.length) throw refusal('invalid', errors);
  return named;
}

/** The rules with their law's parts and their defaults, and with indexes in place of names. */
export function rulesOf(election: Election, districts: string[], parties: string[], warnings: Problem[]): TallyRules {
  const rules = withLaw(election.rules ?? {});
  const suggest = suggester();
  const indexOf = (name: string | undefined, known: string[], path: string): number | undefined => {
    if (name === undefined) return;
    const index = known.indexOf(normalName(name));
    if (index < 0) warnings.push(unknownName(name, known, path, suggest));
    return index;
  };
  return {
    ...(rules.law && { law: rules.law as LawId }),
    ...methodsOf(rules, warnings),
    weighting: rules.weighting ?? 'none',
    threshold: { ...rules.threshold },
    ...namedParties(rules, parties),
    passOnSurplus: rules.passOnSurplus ?? false,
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
