import { listAt } from '../election/apportion.ts';
import { checkElection } from '../election/format/check.ts';
import type { AnyElection } from '../election/format/election-data.ts';
import { countedSeats } from '../election/rules/outcome.ts';
import { isRefusal, orRefusal, refusal } from '../election/problem.ts';
import type { Result } from '../election/result.ts';
import type { Tally } from '../election/format/tally.ts';
import { districtVotes, reaching } from '../election/rules/threshold.ts';
import { districtShare, shareRest } from '../election/rules/totals.ts';
import { weigh } from '../election/rules/weights.ts';
import { toNumber } from '../solver/fraction.ts';
import { resolve } from '../solver/share.ts';
import { sum } from '../solver/sum.ts';
import type { Allocation, Comparison } from './types.ts';

function leastSquares(weights: number[], partySeats: number[]): number {
  const total = sum(weights);
  const house = sum(partySeats);
  if (!total || !house) return 0;
  return 100 * Math.sqrt(sum(weights.map((weight, party) => (weight / total - partySeats[party] / house) ** 2)) / 2);
}

/**
 * Gallagher's least-squares index, in percentage points. Vote shares are of the listed parties' weights: under Swiss
 * weighting, raw votes would count a voter once for each seat of the district.
 */
export function gallagher(election: AnyElection, partySeats: number[]): number {
  const tally = checkElection(election);
  return gallagherAt(tally, countedSeats(tally, resolve(districtShare(tally))), partySeats);
}

/** The same, where the districts' seats are known. */
export function gallagherAt(tally: Tally, sizes: number[], partySeats: number[]): number {
  const { parties, unit } = weigh(tally, sizes, tally.rules.weighting);
  return leastSquares(
    parties.map((weight) => toNumber([weight, unit])),
    partySeats,
  );
}

/** A table of seats for the result's districts and parties, with its party totals and its Gallagher index. */
export function allocation({ parties }: Result, seats: number[][]): Allocation {
  const partySeats = parties.map((_, party) => sum(seats.map((row) => row[party])));
  return {
    seats,
    partySeats,
    gallagher: leastSquares(
      parties.map(({ weight }) => weight),
      partySeats,
    ),
  };
}

/** The seats really won in the districts that are not waiting; `null` unless all of those give `actualSeats`. */
export function actualAllocation(election: AnyElection, result: Result): Allocation | null {
  const rows = checkElection(election).districts.map(({ actualSeats }, row) =>
    result.districts[row].seats ? actualSeats : result.seats[row],
  );
  return result.houseSize && rows.every((row) => row !== undefined) ? allocation(result, rows) : null;
}

/** The seats of each district apportioned on its own, and the lists that are tied. */
export function separateSeats(tally: Tally, result: Result): [seats: number[][], tied: Comparison['ties']['cells']] {
  const { method, thresholdPercent } = tally.compare;
  const cells: Comparison['ties']['cells'] = [];
  const exempt = new Set(tally.rules.exempt);
  const given = tally.parties.map(() => 0);
  const seats = tally.districts.map((district, row) => {
    const votes = districtVotes(district);
    const reached = reaching(votes, thresholdPercent);
    const weights = votes.parties.map((own, party) => (reached[party] || exempt.has(party) ? own : 0n));
    const house = result.districts[row].seats;
    const share = orRefusal(() => shareRest(tally, 'parties', { weights, house, method, given }));
    if (isRefusal(share)) {
      share.problems![0].path = `compare (${district.name})`;
      const details = { path: 'compare', districts: [district.name], parties: share.parties };
      throw refusal('infeasible', share.problems!, details);
    }
    const won = resolve(share);
    for (const party of share.tied) {
      cells.push({ ...listAt(tally, row, party), alternative: 2 * share.seats[party] + 1 - won[party] });
    }
    return won;
  });
  return [seats, cells];
}

/**
 * Each district apportioned on its own, under the election's `compare`.
 *
 * @throws BipropError `infeasible` if that system cannot fill a district.
 */
export function comparison(election: AnyElection, result: Result): Comparison {
  const tally = checkElection(election);
  const [seats, cells] = separateSeats(tally, result);
  const tied = new Set(cells.map(({ party }) => party));
  const parties = tally.parties.map(({ name }) => name).filter((name) => tied.has(name));
  return { ...tally.compare, ...allocation(result, seats), ties: { parties, districts: [], cells } };
}
