// Seats that differ from the official ones mean a what-if, or else a rule that was forgotten.
import { unlikeActual } from '../../../components/report/standing.ts';
import { fill } from '../../../components/messages/fill.ts';
import type { Result } from '../../../components/election/result.ts';
import type { Tally } from '../../../components/election/format/tally.ts';
import { tell, warn } from './messages.ts';

const DOUBT = 'The rules may not be the law’s';

function difference(tally: Tally, result: Result): string | undefined {
  const count = unlikeActual(tally, result).length;
  if (!count) return;
  const all = tally.districts.length;
  return fill('The seats differ from the actual ones in {count} of {all|# district|# districts}.', { count, all });
}

/** For a build, which may have many elections. */
export function actualSeatsRemark({ tally, result }: { tally: Tally; result: Result }): string[] {
  const found = !tally.hypothetical && difference(tally, result);
  return found ? [`${found} ${DOUBT}; for a what-if, set hypothetical.`] : [];
}

/** For the commands that take one election. */
export function tellActualSeats(tally: Tally, result: Result): void {
  const found = difference(tally, result);
  if (!found) return;
  if (tally.hypothetical) tell(found);
  else warn(`${found} ${DOUBT}: check the method, the weighting, the thresholds and --district-winner.`);
}
