// What a projection allows to be said. Nobody has a majority, or lacks one, unless the whole range says so.
import { sum } from 'd3-array';
import type { Locale } from '../messages/locale.ts';
import { fullHouse, majorityOf } from './house.ts';
import type { Report } from './report.ts';

export interface SeatRange {
  seats: number;
  low: number;
  high: number;
}

/** Whether any of the votes behind the seats are estimates. They must never be offered for checking by hand. */
export const isEstimated = ({ projection, baseline }: Report): boolean => !!(projection ?? baseline?.projection);

/** The seats of some parties together. In a raw partial count, anything is still possible. */
export function rangeOf({ result, projection, baseline }: Report, parties: number[]): SeatRange {
  const seats = sum(parties, (party) => result.parties[party].seats);
  if (!result.provisional || baseline) return { seats, low: seats, high: seats };
  const house = fullHouse(result);
  if (projection?.status !== 'projected') return { seats, low: 0, high: house };
  const names = parties.map((party) => result.parties[party].name);
  const bloc = projection.blocs.find(
    ({ parties }) => parties.length === names.length && parties.every((name) => names.includes(name)),
  );
  if (bloc) return { seats, low: bloc.low, high: bloc.high };
  // The parties' own ranges added up are wider than their joint range, and so err on the side of caution.
  const total = (end: 'low' | 'high', among: boolean): number =>
    sum(projection.parties, (party) => (names.includes(party.name) === among ? party[end] : 0));
  return {
    seats,
    low: Math.max(total('low', true), house - total('high', false)),
    high: Math.min(total('high', true), house - total('low', false)),
  };
}

/** Projected no seat, and under 1% of the house at best. Early in a count there are dozens, so lists leave them to a fold. */
export function isLongShot({ projection, result }: Report, party: number): boolean {
  const own = projection?.status === 'projected' ? projection.parties[party] : undefined;
  return !!own && !own.seats && 100 * own.high < fullHouse(result);
}

export function hasMajority(report: Report, parties: number[]): 'yes' | 'no' | 'open' {
  const { low, high } = rangeOf(report, parties);
  const majority = majorityOf(report.result);
  return low >= majority ? 'yes' : high < majority ? 'no' : 'open';
}

export const rangeText = ({ t, number }: Locale, { low, high }: SeatRange): string =>
  low === high ? number(low) : t('seatRange', { low, high });

/** The share of votes counted, rounded so that it says neither 0 nor 100 while the count runs. */
export function countedText({ percent }: Locale, counted: number): string {
  if (counted > 0 && counted < 1) return percent(Math.max(counted, 0.1), 1);
  return percent(counted < 100 ? Math.min(Math.round(counted), 99) : 100, 0);
}
