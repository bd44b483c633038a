// Small steps that the readers of official files share.
import { rollup, sum } from 'd3-array';
import type { ReadSettings } from '../reading.ts';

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

const FOR_TABLES = /Column$|^(headerRow|keep|where|sum|figure|emptyMark)$/;

/** A warning for each setting that was given, although a file in a fixed layout has no use for it. */
export function unusedSettings(settings: ReadSettings, layout: string): string[] {
  const isGiven = (value: unknown): boolean => (Array.isArray(value) ? value.length > 0 : Boolean(value));
  return Object.entries(settings)
    .filter(([key, value]) => FOR_TABLES.test(key) && isGiven(value) && !(key === 'seatsColumn' && settings.seatsFile))
    .map(([key]) => key.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`))
    .map((flag) => `--${flag} was not used, because this is ${layout}.`);
}
