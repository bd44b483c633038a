import type { Rules } from '../components/election/format/format.ts';
import { LAW_PARTS } from '../components/election/format/law-parts.ts';

/** The fields that have a value. */
export const given = <T extends object>(fields: T): Partial<T> =>
  Object.fromEntries(Object.entries(fields).filter(([, value]) => value !== undefined)) as Partial<T>;

function withoutLaw(rules: Rules): Rules {
  const rest = { ...rules };
  for (const name of LAW_PARTS) delete rest[name];
  const exempt = rules.threshold?.exempt;
  return exempt ? { ...rest, threshold: { exempt } } : rest;
}

/** Each layer overrides those before it, rule by rule. One that names a law would lose to them, so it sets them aside. */
export const layered = (...layers: (Rules | undefined)[]): Rules =>
  layers.reduce<Rules>((below, layer) => ({ ...(layer?.law ? withoutLaw(below) : below), ...layer }), {});
