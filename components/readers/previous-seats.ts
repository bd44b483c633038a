import { apportion } from '../election/apportion.ts';
import { checkElection, sourceOf } from '../election/format/check.ts';
import type { Rules } from '../election/format/format.ts';
import { LAW_PARTS } from '../election/format/law-parts.ts';
import type { Tally } from '../election/format/tally.ts';
import { isRefusal, orRefusal, type Problem } from '../election/problem.ts';

export interface PreviousSeats {
  /** By district and party of the previous election. */
  seats?: (number[] | undefined)[];
  hypothetical?: true;
  warning?: Problem;
}

const generalRules = (rules: Rules = {}): [string, unknown][] =>
  LAW_PARTS.flatMap((name) => (rules[name] === undefined ? [] : [[name, rules[name]]]));

/** The actual seats if all are given, and else the calculated ones. `fallback` serves an election that has no rules. */
export function previousSeats(previous: Tally, fallback?: Rules): PreviousSeats {
  const { districts } = previous;
  const actual = districts.map(
    ({ actualSeats, seats, votes }) => actualSeats ?? (seats === 0 ? votes.map(() => 0) : undefined),
  );
  if (actual.every(Boolean) && districts.some(({ actualSeats }) => actualSeats)) return { seats: actual };

  const source = sourceOf(previous);
  const borrowed = generalRules(source.rules).length ? [] : generalRules(fallback);
  const rules = { ...source.rules, ...Object.fromEntries(borrowed) };
  const result = orRefusal(() => apportion(borrowed.length ? checkElection({ ...source, rules }) : previous));
  if (isRefusal(result) || result.status === 'tied' || result.provisional || !result.houseSize) {
    return { warning: { key: 'previousSeatsUnknown' } };
  }
  const { seats } = result;
  if (borrowed.length) return { seats, hypothetical: true, warning: { key: 'previousSeatsCalculated' } };
  const isUnlikeActual = actual.some((row, at) => row?.some((won, party) => won !== seats[at][party]));
  return previous.hypothetical || isUnlikeActual ? { seats, hypothetical: true } : { seats };
}
