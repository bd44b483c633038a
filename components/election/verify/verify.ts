import { isObstacle } from '../../solver/flow.ts';
import { createNetwork, type Table } from '../../solver/network.ts';
import { alternative, onCycles, type OpenSeat } from '../../solver/open-seats.ts';
import { quotientOf, quotientText, roundQuotient } from '../../solver/quotient.ts';
import { checkElection } from '../format/check.ts';
import { fill } from '../../messages/fill.ts';
import type { AnyElection } from '../format/election-data.ts';
import { guaranteeWarnings, seatWinners } from '../rules/guarantees.ts';
import { drawLists } from '../rules/lots.ts';
import { describeProblem } from '../problem.ts';
import { readPublished, type Published } from './published.ts';
import { districtWinners, tableOf, winnerLists } from '../rules/table.ts';
import type { Tally } from '../format/tally.ts';
import { nearIrrationalSignpost } from './verify-divisors.ts';
import { verifyTotals, type Failure } from './verify-totals.ts';

export interface Verification {
  ok: boolean;
  failures: Failure[];
  /** What does not fail the check but should be known, such as a tie. */
  warnings: string[];
}

/**
 * Checks somebody's seats and divisors against the votes: every sum, and every cell by one division.
 *
 * Divisors cannot show which guarantees had to be given up, which way a lot went, or a tie at irrational divisors.
 * Only in those cases is the table also solved, to confirm what they leave open.
 *
 * @param result Shaped like a `Result`; only `seats` and the names and divisors of districts and parties are needed.
 * @throws BipropError if the election or the shape of the result is not valid.
 */
export function verify(election: AnyElection, result: unknown): Verification {
  const tally = checkElection(election);
  const published = readPublished(tally, result);
  const unusedLots = new Set(tally.rules.lots);
  const { failures, totals, eligible, tied } = verifyTotals(tally, published, unusedLots);
  const winners = districtWinners(tally, totals, eligible);
  const cells = verifyCells(tally, published, totals, winners, failures);
  const problems = [...tally.warnings];

  if (!failures.length) {
    const table = tableOf(tally, totals);
    const cellOf = (list: number): [number, number] => [table.district[list], table.party[list] - table.districts];
    const seats = table.votes.map((_, list) => published.seats[table.district[list]][cellOf(list)[1]]);
    const guaranteed = winnerLists(table, winners);
    const listLots = tally.rules.lots.some(({ district, party }) => district !== undefined && party !== undefined);
    let open: OpenSeat[] = [];
    if (cells.irrational || listLots || guaranteed.some((list) => !seats[list])) {
      const solution = seatWinners(table, guaranteed, unusedLots);
      if (isObstacle(solution)) throw new Error('The published table meets these totals.');
      open = drawLists(solution, unusedLots);
      problems.push(...guaranteeWarnings(tally, table, guaranteed, solution));
      const alternatives = new Map(open.map((seat) => [seat.list, alternative(solution.network, seat)]));
      solution.network.seats.forEach((due, list) => {
        if (seats[list] === due || seats[list] === alternatives.get(list)) return;
        const reason = fill('it has {won|# seat|# seats}, but the rules give it {due}.', { won: seats[list], due });
        failures.push(cellFailure(tally, ...cellOf(list), reason));
      });
    } else if (cells.onSignposts.size) {
      open = tiedSeats(table, seats, new Set(guaranteed), (list) => cells.onSignposts.get(String(cellOf(list))));
    }
    for (const [row, party] of open.map(({ list }) => cellOf(list))) {
      tied.push(`${tally.parties[party].name} (${tally.districts[row].name})`);
    }
  }

  const warnings = problems.map((problem) => describeProblem(problem));
  if (tied.length) {
    const message = describeProblem({ key: 'tied', params: { names: tied } });
    if (published.claimsUnique) failures.push({ message: `The result is given as unique. ${message}` });
    else warnings.push(message);
  }
  return { ok: !failures.length, failures, warnings };
}

function cellFailure({ districts, parties }: Tally, row: number, column: number, reason: string): Failure {
  const [district, party] = [districts[row].name, parties[column].name];
  return { district, party, message: `${party} in ${district}: ${reason}` };
}

function verifyCells(
  tally: Tally,
  { seats, divisors }: Published,
  totals: number[],
  winners: number[][],
  failures: Failure[],
) {
  const { districts, parties, rules } = tally;
  [...districts, ...parties].forEach(({ name }, node) => {
    if (!totals[node] || divisors[node]) return;
    failures.push({
      [node < districts.length ? 'district' : 'party']: name,
      message: `${name}: it has seats, but no divisor.`,
    });
  });

  /** "row,column" to the seat whose signpost that cell's quotient is exactly on. */
  const onSignposts = new Map<string, number>();
  let irrational = false;
  districts.forEach(({ votes, minSeats, maxSeats }, row) => {
    seats[row].forEach((won, column) => {
      const fail = (template: string, params?: object): void =>
        void failures.push(cellFailure(tally, row, column, fill(template, { won, ...params })));
      const [min, max] = [minSeats?.[column] ?? 0, maxSeats?.[column] ?? Infinity];
      if (won < min) return fail('it has {won|# seat|# seats}, but its minimum is {min}.', { min });
      if (won > max) return fail('it has {won|# seat|# seats}, but its maximum is {max}.', { max });
      if (!votes[column]) return won && fail('it has {won|# seat|# seats}, but no votes.');

      const [byDistrict, byParty] = [divisors[row], divisors[districts.length + column]];
      if (!byDistrict || !byParty) return;
      const quotient = quotientOf(votes[column], byDistrict, byParty);
      const [least, most] = roundQuotient(quotient, rules.method);
      if (least < most) onSignposts.set(String([row, column]), most);
      const heldUp = won === min || (won === 1 && winners[row]?.includes(column));
      if ((won >= least || won === max) && (won <= most || heldUp)) return;
      if (nearIrrationalSignpost(quotient, rules.method, won)) return (irrational = true);
      fail('{votes} ÷ ({byDistrict} × {byParty}) = {quotient}, which is {due|# seat|# seats}, not {won}.', {
        votes: votes[column],
        byDistrict,
        byParty,
        quotient: quotientText(quotient, rules.method),
        due: won < least ? least : most,
      });
    });
  });
  return { onSignposts, irrational };
}

/** A quotient on a signpost is a tie only if such seats, free to move, form a cycle. */
function tiedSeats(
  table: Table,
  seats: number[],
  guaranteed: Set<number>,
  signpostOf: (list: number) => number | undefined,
) {
  const network = createNetwork(table, new Float64Array(seats.length));
  network.seats.set(seats);
  const open = seats.flatMap((won, list) => {
    const seat = signpostOf(list) ?? NaN;
    const least = Math.max(table.min[list], guaranteed.has(list) ? 1 : 0);
    return (seat === won || seat === won + 1) && seat > least && seat <= table.max[list] ? { list, seat } : [];
  });
  return onCycles(network, open);
}
