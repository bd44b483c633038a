// Which sets of seats a comparison shows, and which of them the others are measured against.
import { sum } from 'd3-array';
import { actualAllocation, allocation, comparison } from '../analysis/comparison.ts';
import type { SystemResult, SystemSeats } from '../analysis/systems/types.ts';
import type { Allocation } from '../analysis/types.ts';
import type { SystemSpec } from '../election/format/systems.ts';
import { isRefusal, orRefusal, type Problem } from '../election/problem.ts';
import type { Report } from './report.ts';
import { changedDistricts } from './seat-changes.ts';
import { isCalculation } from './standing.ts';

export type RivalKind = 'biproportional' | 'separate' | 'actual' | SystemSpec;

export interface Rival extends Omit<SystemSeats, 'label' | 'system'> {
  kind: RivalKind;
}

export interface Rivals {
  /** The reference comes first. */
  all: Rival[];
  own: Rival;
  /** The one that has the actual result's seats. */
  actual?: Rival;
  /** The one that has the seats of the election's `compare`, where that is shown. */
  separate?: Rival;
  failed: { kind: RivalKind; problems: Problem[] }[];
}

const NO_TIES = { parties: [], districts: [], cells: [] };

function rivalOf(kind: RivalKind, { result }: Report, found: Allocation, ties: Rival['ties']): Rival {
  const misfit = found.seats.map((row, index) => sum(row) - result.districts[index].seats);
  // `actualSeats` cannot name a winner without a party, so such seats are missing from them.
  const otherSeats = misfit.map((seats) => (sum(misfit) < 0 ? Math.max(0, -seats) : 0));
  return {
    ...found,
    kind,
    ties,
    otherSeats,
    houseSize: sum(found.partySeats) + sum(otherSeats),
    misfit: misfit.map((seats, row) => seats + otherSeats[row]),
    nationalSeats: found.partySeats.map(() => 0),
    overhang: 0,
    moreTies: false,
    assumptions: [],
  };
}

const sameSeats = (a: Rival, b: Rival): boolean =>
  !changedDistricts(a.seats, b.seats).length && String(a.partySeats) === String(b.partySeats);

/**
 * The biproportional seats beside `others`, the election's `compare` and its actual result. Beside other systems,
 * `compare` is left out if it is only the default, or repeats one of them. So is an actual result that one repeats.
 *
 * @throws BipropError if there are no `others` and `compare` has no result.
 */
export function rivalsOf(report: Report, others: SystemResult[]): Rivals {
  const { election, result } = report;
  const own = rivalOf('biproportional', report, allocation(result, result.seats), result.ties);
  const shown = [own];
  const failed: Rivals['failed'] = [];
  for (const other of others) {
    if (other.seats) shown.push({ ...other, kind: other.system });
    else failed.push({ kind: other.system, problems: other.problems });
  }

  const { method, thresholdPercent } = election.compare;
  let separate: Rival | undefined;
  if (!others.length || thresholdPercent || method !== election.rules.method) {
    const found = others.length ? orRefusal(() => comparison(election, result)) : comparison(election, result);
    if (isRefusal(found)) failed.push({ kind: 'separate', problems: found.problems! });
    else {
      const rival = rivalOf('separate', report, found, found.ties);
      separate = shown.slice(1).find((other) => sameSeats(other, rival));
      if (!separate) shown.push((separate = rival));
    }
  }

  const won = actualAllocation(election, result);
  const official = won && rivalOf('actual', report, won, NO_TIES);
  // Seats from other votes than the final ones can only match the actual result by chance.
  const twin = official && !result.provisional && !report.baseline && shown.find((other) => sameSeats(other, official));
  const actual = twin || official || undefined;
  const isProposal = !others.length || isCalculation(report);
  const reference = actual && actual !== own ? actual : (isProposal && separate) || own;
  return { all: [...new Set([reference, ...shown])], own, actual, separate, failed };
}
