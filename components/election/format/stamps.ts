// Comparing times of update, which may lack a zone or a time of day.

const HOUR = 3_600_000;
/** How far two clocks may differ before one of them counts as wrong. */
const CLOCK_SKEW = HOUR / 12;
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
export function isEarlier(stamp: string, other: string): boolean {
  const spanOf = hasZone(stamp) === hasZone(other) ? span : widestSpan;
  return spanOf(stamp)[1] < spanOf(other)[0];
}

export const isFuture = (stamp: string, now: number): boolean => widestSpan(stamp)[0] > now + CLOCK_SKEW;
