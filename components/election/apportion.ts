import { divisorsOf, solveWithFewBounds } from '../solver/divisors.ts';
import { toNumber } from '../solver/fraction.ts';
import { alternative } from '../solver/open-seats.ts';
import { quotientOf, roundQuotient } from '../solver/quotient.ts';
import { sum } from '../solver/sum.ts';
import { withFirstSeats } from '../solver/solve-table.ts';
import { checkElection } from './format/check.ts';
import type { AnyElection } from './format/election-data.ts';
import { isTied, outcomeOf, seatMatrix, type Outcome } from './rules/outcome.ts';
import { describeProblem, type Problem } from './problem.ts';
import type { AllianceResult, List, PartyResult, Result } from './result.ts';
import { winnerLists } from './rules/table.ts';
import type { Tally } from './format/tally.ts';
import { guaranteeWarnings } from './rules/guarantees.ts';
import { shortfalls } from './rules/shortfalls.ts';
import { eligibility } from './rules/threshold.ts';
import { namesOf, shareDivisor } from './rules/totals.ts';

export const listAt = ({ districts, parties }: Tally, row: number, party: number): List => ({
  district: districts[row].name,
  party: parties[party].name,
});

/**
 * Apportions an election exactly: the seats, divisors that prove them, and any ties.
 *
 * @throws BipropError `invalid` or `too-large` for bad input, `infeasible` if no table meets the totals.
 */
export function apportion(election: AnyElection): Result {
  const tally = checkElection(election);
  const { rules, districts } = tally;
  const outcome = outcomeOf(tally);
  const { table, solution, ties, sizes } = outcome;
  const seats = seatMatrix(tally, outcome);
  const divisors = provingDivisors(tally, outcome);

  const unseatedWinners = outcome.winners.flatMap((winners, row) =>
    winners.filter((party) => !seats[row][party]).map((party) => listAt(tally, row, party)),
  );
  const namedTies = {
    parties: namesOf(tally.parties, ties.parties),
    districts: namesOf(districts, ties.districts),
    cells: ties.seats.map((open) => ({
      district: districts[table.district[open.list]].name,
      party: tally.parties[table.party[open.list] - districts.length].name,
      alternative: alternative(solution.network, open),
    })),
  };
  const warningDetails = warningsOf(tally, outcome, namedTies, unseatedWinners);
  return {
    status: isTied(outcome) ? 'tied' : outcome.unusedLots.size < rules.lots.length ? 'drawn' : 'unique',
    houseSize: sum(table.totals.slice(0, districts.length)),
    superDivisor: shareDivisor(outcome.partyShare, rules.superMethod, outcome.weights.unit),
    parties: partyResults(tally, outcome, divisors),
    ...(rules.alliances.length && { alliances: allianceResults(tally, outcome) }),
    districts: districts.map(({ name, counted }, row) => {
      const own = { name, seats: table.totals[row], divisor: divisors[row] };
      return counted ? own : { ...own, waitingSeats: sizes[row] };
    }),
    seats,
    ties: namedTies,
    unseatedWinners,
    held: heldLists(tally, outcome, seats, divisors),
    provisional: districts.some(({ counted }) => counted < 100),
    warnings: warningDetails.map((problem) => describeProblem(problem)),
    warningDetails,
  };
}

function provingDivisors({ districts }: Tally, { table, solution, winners }: Outcome): (string | null)[] {
  if (!winners.length && !districts.some(({ minSeats, maxSeats }) => minSeats ?? maxSeats))
    return divisorsOf(table, solution);
  const seated = winnerLists(table, winners).filter((list) => solution.network.seats[list]);
  return divisorsOf(table, solveWithFewBounds(withFirstSeats(table, seated)));
}

function partyResults(tally: Tally, outcome: Outcome, divisors: (string | null)[]): PartyResult[] {
  const { weights, eligible, national, reached, table, partyShare } = outcome;
  const missedBy = eligible.includes(false) && shortfalls(tally, national, table.totals);
  const passes = tally.rules.exempt.length ? eligibility({ ...tally.rules, exempt: [] }, national, reached) : eligible;
  const seats = table.totals.slice(table.districts);
  return tally.parties.map(({ name, votes, seats: fixed }, party) => ({
    name,
    votes,
    weight: tally.rules.weighting === 'none' ? votes : toNumber([weights.parties[party], weights.unit]),
    eligible: eligible[party],
    seats: seats[party],
    divisor: divisors[table.districts + party],
    ...(party === partyShare.leader &&
      fixed === undefined && { bonus: Math.min(tally.rules.bonusSeats, seats[party]) }),
    ...(eligible[party] && !passes[party] && { exempt: true }),
    ...(partyShare.full.includes(party) && { atCapacity: true }),
    ...(missedBy && !eligible[party] && { missed: missedBy(party) }),
  }));
}

function allianceResults({ parties, rules }: Tally, { weights, partyShare }: Outcome): AllianceResult[] {
  return partyShare.alliances.map(({ parties: allies, seats, full, within }) => ({
    parties: namesOf(parties, allies),
    weight: toNumber([allies.reduce((total, party) => total + weights.parties[party], 0n), weights.unit]),
    seats,
    divisor: shareDivisor(within, rules.superMethod, weights.unit),
    ...(full && { atCapacity: true }),
  }));
}

function heldLists(tally: Tally, { winners }: Outcome, seats: number[][], divisors: (string | null)[]): Result['held'] {
  const held: Result['held'] = [];
  tally.districts.forEach(({ votes, minSeats, maxSeats }, row) => {
    if (!divisors[row] || !(minSeats ?? maxSeats ?? winners[row])) return;
    seats[row].forEach((won, party) => {
      const divisor = divisors[seats.length + party];
      const guaranteed = won === 1 && winners[row]?.includes(party);
      const atMin = won > 0 && won === minSeats?.[party];
      const atMax = won === maxSeats?.[party];
      if (!divisor || !votes[party] || !(guaranteed || atMin || atMax)) return;
      const [least, most] = roundQuotient(quotientOf(votes[party], divisors[row]!, divisor), tally.rules.method);
      const by =
        atMax && most > won ? 'maxSeats' : least < won && (atMin ? 'minSeats' : guaranteed && 'districtWinner');
      if (by) held.push({ ...listAt(tally, row, party), by });
    });
  });
  return held;
}

function warningsOf(tally: Tally, outcome: Outcome, ties: Result['ties'], unseated: List[]): Problem[] {
  const warnings = [...tally.warnings];
  const cells = ties.cells.map(({ district, party }) => `${party} (${district})`);
  for (const names of [ties.districts, ties.parties, cells]) {
    if (names.length) warnings.push({ key: 'tied', params: { names } });
  }
  tally.rules.lots.forEach((lot, index) => {
    if (outcome.unusedLots.has(lot)) warnings.push({ key: 'idleLot', path: `rules.lots[${index}]` });
  });
  const leader = tally.parties[outcome.partyShare.leader ?? -1];
  if (leader?.seats !== undefined)
    warnings.push({ key: 'idleBonus', path: 'rules.bonusSeats', params: { party: leader.name } });
  for (const list of unseated) warnings.push({ key: 'unseated', params: { ...list } });
  const { table, winners, solution } = outcome;
  return [...warnings, ...guaranteeWarnings(tally, table, winnerLists(table, winners), solution)];
}
