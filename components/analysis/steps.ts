import { checkElection } from '../election/format/check.ts';
import type { AnyElection } from '../election/format/election-data.ts';
import { outcomeOf, seatMatrix } from '../election/rules/outcome.ts';
import { winnerLists } from '../election/rules/table.ts';
import { sumUnits, toUnits } from '../election/format/vote-units.ts';
import type { Result } from '../election/result.ts';
import { fractionOf, reduce, toNumber, type Fraction } from '../solver/fraction.ts';
import { Heap } from '../solver/heap.ts';
import { addSeats, createNetwork, GRID, gridLog, ladderOf } from '../solver/network.ts';
import { roundQuotient } from '../solver/quotient.ts';
import { fit } from '../solver/scaling.ts';
import { withFirstSeats } from '../solver/solve-table.ts';
import { sum } from '../solver/sum.ts';
import type { Step } from './types.ts';

/** Scaling counts as stalled after this many steps without fewer misplaced seats. It only ends the explanation. */
const PATIENCE = 40;

/** Cells in all the steps together, which bounds their memory. */
const MOST_CELLS = 4_000_000;

/**
 * Alternating scaling, as the paper explains the method: scale all votes to the house and round, then fit the districts
 * and the parties in turn. Each multiplier is the middle of the range that fits. The last step shows the result.
 */
export function scalingSteps(election: AnyElection, result: Result): Step[] {
  const tally = checkElection(election);
  const { table, solution, winners } = outcomeOf(tally);
  const { districts, totals, votes, method } = table;
  const seated = winnerLists(table, winners).filter((list) => solution.network.seats[list]);
  const network = createNetwork(withFirstSeats(table, seated), solution.network.value, method);
  // Before the first fitting, a list can have more seats than any district or party.
  network.ladder = ladderOf(method, result.houseSize + 1);
  const factors = totals.map(() => 1);
  const steps: Step[] = [];
  const scaledVotes = (list: number): number =>
    votes[list] * factors[table.district[list]] * factors[table.party[list]];
  const record = (scaled: Step['scaled'], multipliers: number[], weightOf = scaledVotes): Step => {
    const weights = result.seats.map((row) => row.map(() => 0));
    votes.forEach((_, list) => (weights[table.district[list]][table.party[list] - districts] = weightOf(list)));
    return { scaled, multipliers, weights, seats: seatMatrix(tally, { solution: { network } }) };
  };
  const multiply = (node: number, multiplier: number): number => {
    factors[node] *= multiplier;
    network.potential[node] -= gridLog(multiplier);
    return multiplier;
  };
  const sides = { districts: [...totals.keys()].slice(0, districts), parties: [...totals.keys()].slice(districts) };

  const overall = result.houseSize / sum(votes) || 1;
  for (const node of sides.districts) multiply(node, overall);
  const cast = sumUnits(votes);
  const quotas = votes.map((own): Fraction => [toUnits(own) * BigInt(result.houseSize), cast]);
  quotas.forEach((quota, list) => {
    // On a signpost, a half goes up and a whole number stays what it is.
    const rounded = roundQuotient(quota, method)[method === 'adams' ? 0 : 1];
    addSeats(network, list, Math.max(0, Math.min(rounded, network.max[list]) - network.min[list]));
  });
  steps.push(record('all', [overall], (list) => toNumber(reduce(quotas[list]))));

  const heap = new Heap();
  const room = MOST_CELLS / (districts * tally.parties.length);
  for (
    let fewest = Infinity, idle = 0;
    network.missing.some(Boolean) && idle < PATIENCE && steps.length < room;
    idle++
  ) {
    const side = steps.length % 2 ? 'districts' : 'parties';
    const multipliers = sides[side].map((node) => {
      if (!network.missing[node]) return 1;
      const [fall, rise] = fit(network, node, heap);
      const [least, most] = [Math.exp(-rise / GRID), Math.exp(fall / GRID)];
      return multiply(node, most < Infinity ? (least + most) / 2 : 1.5 * least);
    });
    steps.push(record(side, multipliers));
    const misplaced = network.missing.reduce((count, seats) => count + Math.abs(seats), 0);
    if (misplaced < fewest) [fewest, idle] = [misplaced, 0];
  }

  if (network.seats.some((seats, list) => seats !== solution.network.seats[list])) {
    network.seats.set(solution.network.seats);
    const multipliers = [...result.districts, ...result.parties].map(({ divisor }, node) =>
      divisor ? multiply(node, 1 / toNumber(fractionOf(divisor)) / factors[node]) : 1,
    );
    const partyMultipliers = multipliers.splice(districts);
    steps.push({ ...record('districts', multipliers), transfers: true, partyMultipliers });
  }
  return steps;
}
