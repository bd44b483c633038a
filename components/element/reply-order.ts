// A cache can answer a later request with an earlier count. But `updated` is often typed by hand, and one wrong time
// must not shut out all the replies that follow it.
import { isEarlier, isFuture } from '../election/format/stamps.ts';

/** No cache lags for ten minutes: a feed that keeps to earlier times has been corrected. */
const LONGEST_LAG = 600_000;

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
