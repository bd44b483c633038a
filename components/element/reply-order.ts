// A cache can answer a later request with an earlier count. But `updated` is often typed by hand, and one wrong time
// must not shut out all the replies that follow it.

const MINUTE = 60_000;
const HOUR = 60 * MINUTE;
/** How far two clocks may differ before one of them counts as wrong. */
const CLOCK_SKEW = 5 * MINUTE;
/** No cache lags for so long: a feed that keeps to earlier times has been corrected. */
const LONGEST_LAG = 10 * MINUTE;
/** How far the world's time zones are ahead of UTC, and behind it. */
const [MOST_AHEAD, MOST_BEHIND] = [14 * HOUR, 12 * HOUR];

const hasZone = (stamp: string): boolean => /[T ].*[Z+-]/.test(stamp);

/** The first and the last moment that a stamp can mean, with a missing zone taken as UTC. */
function span(stamp: string): [from: number, to: number] {
  const [day, time] = stamp.split(/[T ]/);
  const from = Date.parse(time ? `${day}T${time}${hasZone(stamp) ? '' : 'Z'}` : day);
  const days = day.length > 'YYYY-MM'.length ? 1 : day.length > 'YYYY'.length ? 31 : 366;
  return [from, time ? from : from + days * 24 * HOUR - 1];
}

/** The same, in whichever zone it was written. */
function widestSpan(stamp: string): [from: number, to: number] {
  const [from, to] = span(stamp);
  return hasZone(stamp) ? [from, to] : [from - MOST_AHEAD, to + MOST_BEHIND];
}

/** Two stamps without a zone are taken to share one. */
function isEarlier(stamp: string, other: string): boolean {
  const spanOf = hasZone(stamp) === hasZone(other) ? span : widestSpan;
  return spanOf(stamp)[1] < spanOf(other)[0];
}

export const isFuture = (stamp: string, now: number): boolean => widestSpan(stamp)[0] > now + CLOCK_SKEW;

/** For the replies of one feed, in turn: whether one with this `updated` may replace the one on show. */
export function replyOrder(): (updated: string | undefined, now: number) => boolean {
  let newest: string | undefined;
  let refusedSince: number | undefined;
  return (updated, now) => {
    if (updated && newest && isEarlier(updated, newest) && now - (refusedSince ??= now) < LONGEST_LAG) return false;
    refusedSince = undefined;
    if (updated && !isFuture(updated, now)) newest = updated;
    return true;
  };
}
