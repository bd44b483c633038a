import { apportion } from '../election/apportion.ts';
import type { Tally } from '../election/format/tally.ts';
import { describeProblem, isRefusal, orRefusal, type Problem } from '../election/problem.ts';
import type { Result } from '../election/result.ts';
import { districtShare } from '../election/rules/totals.ts';
import { resolve } from '../solver/share.ts';

export const isIncomplete = ({ districts }: Tally): boolean => districts.some(({ counted }) => counted < 100);

/** A result in which every seat is still waiting. */
export function noSeatsYet(tally: Tally, ...more: Problem[]): Result {
  const sizing = orRefusal(() => resolve(districtShare(tally)));
  const warningDetails = [...tally.warnings, ...more];
  return {
    status: 'unique',
    houseSize: 0,
    superDivisor: null,
    parties: tally.parties.map(({ name, votes }) => ({
      name,
      votes,
      weight: 0,
      eligible: true,
      seats: 0,
      divisor: null,
    })),
    districts: tally.districts.map(({ name, seats = 0 }, row) => ({
      name,
      seats: 0,
      divisor: null,
      waitingSeats: isRefusal(sizing) ? seats : sizing[row],
    })),
    seats: tally.districts.map(() => tally.parties.map(() => 0)),
    ties: { parties: [], districts: [], cells: [] },
    unseatedWinners: [],
    held: [],
    provisional: true,
    warnings: warningDetails.map((problem) => describeProblem(problem)),
    warningDetails,
  };
}

/** `apportion`, except that a partial count without a table is only early. */
export function rawCount(tally: Tally): Result {
  const result = orRefusal(() => apportion(tally));
  if (!isRefusal(result)) return result;
  if (result.code !== 'infeasible' || !isIncomplete(tally)) throw result;
  return noSeatsYet(tally, { key: 'rawCountImpossible' });
}
