import { max, sum } from 'd3-array';
import type { SeatedParty } from './solved.ts';
import type { Listed } from './summary.ts';

export interface SeriesParty {
  label: string;
  color: string;
  /** For each election; `undefined` where no party of this name stood, which is not the same as winning nothing. */
  seats: (number | undefined)[];
  /** For each election, the label of the joint list whose seats those are. */
  jointLists: (string | undefined)[];
}

type Standing = Pick<SeatedParty, 'label' | 'seats'> & { color?: string; joint?: boolean };

/** `P.S.O.E.` is `PSOE`. Anything looser would guess at politics; a party's `label` can join what this does not. */
const spelling = (label: string): string => label.replace(/[.'’\s]/g, '').toUpperCase();

/** An election's parties by name. `PSOE-PROGR.` stands in for a `PSOE` that is absent, but has seats at other times. */
function standings({ parties, seatless }: Listed, everSeated: Set<string>): Map<string, Standing> {
  // Of two that are spelt alike in one election, the stronger is the one that the series follows.
  const all = [...seatless.map((label) => ({ label, seats: 0 })), ...parties.toSorted((a, b) => a.seats - b.seats)];
  const byName = new Map<string, Standing>(all.map((party) => [spelling(party.label), party]));
  for (const [name, party] of [...byName].sort(([, a], [, b]) => b.seats - a.seats)) {
    const [first] = name.split(/[-–/+]/);
    if (!party.seats || byName.has(first) || !everSeated.has(first)) continue;
    byName.set(first, { ...party, joint: true }).delete(name);
  }
  return byName;
}

/**
 * The `most` largest parties of today, under their latest label and colour. Any room that they leave goes to those
 * with most seats in the `recent` last elections.
 */
export function largestParties(elections: readonly Listed[], recent: number, most: number): SeriesParty[] {
  const everSeated = new Set(elections.flatMap(({ parties }) => parties.map(({ label }) => spelling(label))));
  const tables = elections.map((election) => standings(election, everSeated));
  const latest = new Map(tables.flatMap((table) => [...table].filter(([, { seats, joint }]) => seats && !joint)));
  const today = (name: string): number => tables.at(-1)!.get(name)?.seats ?? 0;
  // One seat in fifty does not make a party large, beside one that used to govern.
  const isLarge = (name: string): boolean => today(name) > sum(elections.at(-1)!.parties, ({ seats }) => seats) / 50;
  const size = (name: string): number => (isLarge(name) ? today(name) : 0);
  return [...latest]
    .map(([name, party]) => ({ name, party, total: sum(tables.slice(-recent), (table) => table.get(name)?.seats) }))
    .filter(({ total }) => total)
    .sort((a, b) => size(b.name) - size(a.name) || b.total - a.total)
    .slice(0, most)
    .map(({ name, party }) => {
      const history = tables.map((table) => table.get(name));
      return {
        label: party.label,
        color: party.color!,
        seats: history.map((standing) => standing?.seats),
        jointLists: history.map((standing) => (standing?.joint ? standing.label : undefined)),
      };
    });
}

export const mostSeats = (elections: readonly Listed[]): number =>
  max(elections, ({ parties }) => max(parties, ({ seats }) => seats)) ?? 1;
