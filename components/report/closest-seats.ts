// The smallest changes to one list's votes that would have altered the result.
import { sum } from 'd3-array';
import { effectAt, margins } from '../analysis/margins.ts';
import type { Margin, MarginEffect } from '../analysis/types.ts';
import { checkLimit } from '../election/format/limits.ts';
import type { List } from '../election/result.ts';
import type { Locale } from '../messages/locale.ts';
import { isEstimated } from './ranges.ts';
import { labelOf, perResult, placeOf, type Report } from './report.ts';

export interface CloseCall {
  list: List;
  /** Votes added, or taken where negative. */
  change: number;
}

/** The work grows faster than the number of lists, and past this it would freeze a page. */
const MOST_LISTS = 2500;

export const smallestFirst = (found: Margin[]): CloseCall[] =>
  found
    .flatMap(({ gain, loss, ...list }) => [gain, loss && -loss].flatMap((change) => (change ? { list, change } : [])))
    .sort((a, b) => Math.abs(a.change) - Math.abs(b.change));

/** Every list's margins, for a page. Throws a `BipropError` if there are too many to work out at once. */
export const closeCallsOf = perResult(({ election, result, seated }) => {
  const lists = sum(election.districts, ({ votes }) => sum(seated, (party) => +(votes[party] > 0)));
  checkLimit('lists', lists, MOST_LISTS);
  return smallestFirst(margins(election, result));
});

const effects = new WeakMap<CloseCall, MarginEffect>();

/** Every effect costs a new solution, so it is found only when it is to be shown. */
export function effectOf(report: Report, call: CloseCall): MarginEffect {
  if (!effects.has(call)) {
    effects.set(call, effectAt(report.election, report.result, ...placeOf(report, call.list)!, call.change));
  }
  return effects.get(call)!;
}

/** Each list on a chain of transfers can set off that same chain, so only the cheapest way to each outcome counts. */
export function closestSeats(
  report: Report,
  count: number,
  calls = closeCallsOf(report),
): { closest: CloseCall[]; hasMore: boolean } {
  // A large election looks less far for different outcomes.
  const tries = count * Math.min(10, Math.ceil(10_000 / (report.result.districts.length * report.seated.length)));
  const distinct = new Map<string, CloseCall>();
  let next = 0;
  for (; next < calls.length && next < tries && distinct.size < count; next++) {
    const key = JSON.stringify(effectOf(report, calls[next]).moves);
    if (!distinct.has(key)) distinct.set(key, calls[next]);
  }
  return { closest: [...distinct.values()], hasMore: next < calls.length };
}

/** Each party's seats gained or lost overall, indexed like `result.parties`. */
export function netChanges(report: Report, call: CloseCall): number[] {
  const changes = report.labels.map(() => 0);
  for (const { party, from, to } of effectOf(report, call).moves) changes[report.columnOf.get(party)!] += to - from;
  return changes;
}

export function closeCallSentence(report: Report, { t }: Locale, call: CloseCall): string {
  const { outcome, moves } = effectOf(report, call);
  const list = { district: call.list.district, party: labelOf(report, call.list.party) };
  const change = t(call.change > 0 ? 'gain' : 'loss', { ...list, votes: Math.abs(call.change) });
  if (outcome !== 'moved') return t(outcome === 'tied' ? 'wouldTie' : 'wouldFail', { change });
  const seats = sum(netChanges(report, call), (gain) => Math.max(0, gain));
  if (!seats)
    return t('movedBetweenDistricts', { change, seats: sum(moves, ({ from, to }) => Math.max(0, to - from)) });
  return seats > 1 ? t('movedSeveral', { change, seats }) : t('moved', { change });
}

/** What to say in place of margins, where they would mean nothing. */
export function whyNoMargins(report: Report, { t }: Locale): string | undefined {
  const { result } = report;
  if (isEstimated(report)) return t('afterTheCount');
  if (!result.houseSize) return t('noSeatsYet');
  if (result.status === 'tied') return `${t('tieOpen')} ${t('oneVote')}`;
}
