import { folded } from '../election/format/nearest.ts';

/** The names under which something may be found. */
type NamesOf<T> = (item: T) => readonly (string | undefined)[];

export interface Rule<T> {
  now: NamesOf<T>;
  then: NamesOf<T>;
  /** Whether several may become one, as parties that have merged do. */
  addsUp?: boolean;
}

/**
 * For each of `then`, the index of its match in `now`. The rules are tried in order, first as spelt and then without
 * case, accents and punctuation. A name that fits several matches none.
 */
export function matchNames<T>(now: readonly T[], then: readonly T[], rules: Rule<T>[]): (number | undefined)[] {
  const matches: (number | undefined)[] = then.map(() => undefined);
  // One that has found itself takes no second match, unless it asks for it.
  const taken = new Set<number>();
  for (const spell of [(name: string) => name, folded]) {
    const keysOf = (item: T, namesOf: NamesOf<T>): string[] =>
      namesOf(item).flatMap((name) => (name && spell(name)) || []);
    for (const rule of rules) {
      if (!matches.includes(undefined)) return matches;
      const owners = new Map<string, number[]>();
      now.forEach((item, index) => {
        if (taken.has(index) && !rule.addsUp) return;
        for (const key of keysOf(item, rule.now)) (owners.get(key) ?? owners.set(key, []).get(key)!).push(index);
      });
      then.forEach((item, index) => {
        if (matches[index] !== undefined) return;
        const found = new Set(keysOf(item, rule.then).flatMap((key) => owners.get(key) ?? []));
        if (found.size !== 1) return;
        const [match] = found;
        matches[index] = match;
        if (!rule.addsUp) taken.add(match);
      });
    }
  }
  return matches;
}

/** Offices write a place in either language or both, and its article first or last: Álava/Araba, Coruña (A). */
export const placeNames = ({ name }: { name: string }): string[] =>
  name.split('/').map((part) =>
    part
      .split(/[\s,()]+/)
      .map(folded)
      .sort()
      .join(''),
  );
