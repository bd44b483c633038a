import { max, sum } from 'd3';
import type { Listed } from './summary.ts';

export interface SeriesParty {
  label: string;
  color: string;
  /** For each election; `undefined` where no party of this name stood, which is not the same as winning nothing. */
  seats: (number | undefined)[];
}

/** `P.S.O.E.` is `PSOE`. Anything looser would guess at politics; a party's `label` can join what this does not. */
const spelling = (label: string): string => label.replace(/[.'’\s]/g, '').toUpperCase();

function seatsByName({ parties, seatless }: Listed): Map<string, number> {
  // Of two that are spelt alike in one election, the stronger is the one that the series follows.
  const all = [...seatless.map((label) => ({ label, seats: 0 })), ...parties.toSorted((a, b) => a.seats - b.seats)];
  return new Map(all.map(({ label, seats }) => [spelling(label), seats]));
}

/** The `most` parties with most seats in the `recent` last elections, under their latest label and colour. */
export function largestParties(elections: readonly Listed[], recent: number, most: number): SeriesParty[] {
  const tables = elections.map(seatsByName);
  const seated = elections.slice(-recent).flatMap(({ parties }) => parties.toSorted((a, b) => a.seats - b.seats));
  const latest = new Map(seated.map((party) => [spelling(party.label), party]));
  return [...latest]
    .map(([name, { label, color }]) => ({
      name,
      label,
      color,
      total: sum(tables.slice(-recent), (table) => table.get(name)),
    }))
    .sort((a, b) => b.total - a.total)
    .slice(0, most)
    .map(({ name, label, color }) => ({ label, color, seats: tables.map((table) => table.get(name)) }));
}

export const mostSeats = (elections: readonly Listed[]): number =>
  max(elections, ({ parties }) => max(parties, ({ seats }) => seats)) ?? 1;
