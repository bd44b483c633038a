import type { Result } from '../election/result.ts';
import type { Tally } from '../election/format/tally.ts';
import type { Report } from './report.ts';

/** The counted districts whose seats are not their `actualSeats`. */
export const unlikeActual = ({ districts }: Tally, { seats }: Result): string[] =>
  districts
    .filter(({ actualSeats, counted }, row) => counted && actualSeats?.some((won, party) => won !== seats[row][party]))
    .map(({ name }) => name);

/** Whether the seats need a label, because a what-if must never pass for the outcome. */
export const isWhatIf = (tally: Tally, result: Result): boolean =>
  tally.hypothetical || unlikeActual(tally, result).length > 0;

/** Whether the seats are those of a what-if or of a reader's scenario. */
export const isCalculation = ({ election, result, baseline, projection }: Report): boolean =>
  // A projection is expected to differ from the actual seats, and is labelled as what it is.
  !!baseline || (projection ? !!election.hypothetical : isWhatIf(election, result));

/** Whether every district gives its actual seats, and they are the ones computed. */
export const matchesActual = (report: Report): boolean =>
  !isCalculation(report) &&
  !report.result.provisional &&
  report.election.districts.every(({ actualSeats }) => actualSeats);
