import type { Result } from '../election/result.ts';
import type { Tally } from '../election/format/tally.ts';

/** The counted districts whose seats are not their `actualSeats`. */
export const unlikeActual = ({ districts }: Tally, { seats }: Result): string[] =>
  districts
    .filter(({ actualSeats, counted }, row) => counted && actualSeats?.some((won, party) => won !== seats[row][party]))
    .map(({ name }) => name);

/** Whether the seats need a label, because a what-if must never pass for the outcome. */
export const isWhatIf = (tally: Tally, result: Result): boolean =>
  tally.hypothetical || unlikeActual(tally, result).length > 0;
