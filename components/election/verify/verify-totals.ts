import type { Share } from '../../solver/share.ts';
import { sum } from '../../solver/sum.ts';
import { fill } from '../../messages/fill.ts';
import { drawParties, drawTotals } from '../rules/lots.ts';
import { countedSeats, standingOf, type Outcome } from '../rules/outcome.ts';
import type { Published } from './published.ts';
import type { Tally } from '../format/tally.ts';
import { partyShares } from '../rules/party-shares.ts';
import { districtShare, namesOf, undecided } from '../rules/totals.ts';
import { verifyOverallDivisors } from './verify-divisors.ts';

/** Something in a published result that does not follow from the votes. */
export interface Failure {
  district?: string;
  party?: string;
  message: string;
}

/** The indexes whose totals are not an outcome of the share. */
function misfits({ seats, tied, spare }: Share, totals: number[]): number[] {
  const wrong = [...totals.keys()].filter(
    (at) => totals[at] !== seats[at] && !(tied.includes(at) && totals[at] === seats[at] + 1),
  );
  return wrong.length || sum(tied.map((at) => totals[at] - seats[at])) === spare ? wrong : tied;
}

/** Checks the table's sums against the rules, and the divisor for the overall party seats if there is one. */
export function verifyTotals(
  tally: Tally,
  published: Published,
  unusedLots: Outcome['unusedLots'],
): { failures: Failure[]; totals: number[]; eligible: boolean[]; tied: string[] } {
  const { districts, parties } = tally;
  const failures: Failure[] = [];
  const rowSums = published.seats.map(sum);
  const columnSums = parties.map((_, party) => sum(published.seats.map((row) => row[party])));
  const report = (
    side: 'district' | 'party',
    name: string,
    template: string,
    params: Record<string, number | string>,
  ): void => void failures.push({ [side]: name, message: `${name}: ${fill(template, params)}` });
  const compareSums = (side: 'district' | 'party', share: Share, sums: number[]): void => {
    const [named, offset] = side === 'district' ? [districts, 0] : [parties, districts.length];
    for (const at of misfits(share, sums)) {
      const due = share.tied.includes(at) ? `${share.seats[at]} or ${share.seats[at] + 1}, by lot` : share.seats[at];
      report(side, named[at].name, 'the table gives it {sum|# seat|# seats}, but it is due {due}.', {
        sum: sums[at],
        due,
      });
    }
    sums.forEach((sum, at) => {
      const stated = published.totals[offset + at];
      if (typeof stated !== 'number' || stated === sum) return;
      report(side, named[at].name, 'its total is given as {stated}, but its cells add up to {sum}.', { stated, sum });
    });
  };

  const sizing = drawTotals(districtShare(tally), 'district', unusedLots);
  const countedTies = sizing.tied.filter((row) => districts[row].counted);
  // Waiting districts may hold any of the spare seats that the counted ones do not.
  const spareShown = sum(countedTies.map((row) => rowSums[row] - sizing.seats[row]));
  const spare = Math.min(sizing.spare, Math.max(spareShown, sizing.spare - sizing.tied.length + countedTies.length));
  const due = { seats: countedSeats(tally, sizing.seats), tied: countedTies, spare };
  compareSums('district', due, rowSums);

  const seats = due.seats.map((least, row) => (countedTies.includes(row) && rowSums[row] > least ? least + 1 : least));
  const standing = standingOf(tally, seats);
  const shares = drawParties(partyShares(tally, standing, sum(seats)), unusedLots);
  const fitting = shares.filter((share) => !misfits(share, columnSums).length);
  const candidates = fitting.length ? fitting : [shares[0]];
  compareSums('party', candidates[0], columnSums);

  // Parties level for the bonus may give the same totals by different divisors.
  const faults = [...new Set(candidates.map(({ leader }) => leader))]
    .map((leader) => verifyOverallDivisors(tally, published, standing, leader, columnSums))
    .reduce((fewest, own) => (own.length < fewest.length ? own : fewest));
  failures.push(...faults);
  const tied = [...namesOf(districts, sizing.tied), ...namesOf(parties, undecided(shares))];
  return { failures, totals: [...rowSums, ...columnSums], eligible: standing.eligible, tied };
}
