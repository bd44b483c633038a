// Small steps that the readers of official files share.
import { rollup, sum } from 'd3-array';

/** Party name to the sum of its figures. */
export const addedByParty = (figures: [party: string, figure: number][]): Record<string, number> =>
  Object.fromEntries(
    rollup(
      figures,
      (own) => sum(own, ([, figure]) => figure),
      ([party]) => party,
    ),
  );

/** The names, with the official number after each that is there twice. */
export function toldApart(named: { name: string; id: string }[]): string[] {
  const counts = new Map(Object.entries(addedByParty(named.map(({ name }) => [name, 1]))));
  return named.map(({ name, id }) => (!name ? id : counts.get(name)! > 1 ? `${name} (${id})` : name));
}
