// Seats that differ from the official ones mean a what-if, or else a rule that was forgotten.
import { fill } from '../../../components/messages/fill.ts';
import type { Report } from '../../../components/report/report.ts';
import { unlikeActual } from '../../../components/report/standing.ts';
import { tell, warn } from './messages.ts';

const DOUBT = 'The rules may not be the law’s';

function difference({ election, result, projection }: Report): string | undefined {
  const count = !projection && unlikeActual(election, result).length;
  if (!count) return;
  const all = election.districts.length;
  return fill('The seats differ from the actual ones in {count} of {all|# district|# districts}.', { count, all });
}

/** For a build, which may have many elections. */
export function actualSeatsRemark({ report }: { report: Report }): string[] {
  const found = !report.election.hypothetical && difference(report);
  return found ? [`${found} ${DOUBT}; for a what-if, set hypothetical.`] : [];
}

/** For the commands that take one election. */
export function tellActualSeats(report: Report): void {
  const found = difference(report);
  if (!found) return;
  if (report.election.hypothetical) tell(found);
  else warn(`${found} ${DOUBT}: check --law, or the method, the weighting, the thresholds and --district-winner.`);
}
