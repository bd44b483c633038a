import type { Rules } from '../components/election/format/format.ts';

/** The fields that have a value. */
export const given = <T extends object>(fields: T): Partial<T> =>
  Object.fromEntries(Object.entries(fields).filter(([, value]) => value !== undefined)) as Partial<T>;

/** What a law settles, if only by its silence. Seats, lots, alliances and exemptions are facts of one election. */
const OF_A_LAW = [
  'method',
  'superMethod',
  'firstDivisor',
  'weighting',
  'threshold',
  'districtWinner',
  'bonusSeats',
  'passOnSurplus',
] as const;

function withoutLaw(rules: Rules): Rules {
  const rest = { ...rules };
  for (const name of OF_A_LAW) delete rest[name];
  const exempt = rules.threshold?.exempt;
  return exempt ? { ...rest, threshold: { exempt } } : rest;
}

/** Each layer overrides those before it, rule by rule. One that names a law would lose to them, so it sets them aside. */
export const layered = (...layers: (Rules | undefined)[]): Rules =>
  layers.reduce<Rules>((below, layer) => ({ ...(layer?.law ? withoutLaw(below) : below), ...layer }), {});
