import { apportion } from '../../election/apportion.ts';
import { checkElection } from '../../election/format/check.ts';
import type { Election, Party } from '../../election/format/format.ts';
import { standingOf } from '../../election/rules/outcome.ts';
import { partyShares } from '../../election/rules/party-shares.ts';
import { partyMinima } from '../../election/rules/totals.ts';
import { sum } from '../../solver/sum.ts';
import { ReadError } from '../read-error.ts';

/**
 * Without districts, BAZI gives the seats above a maximum to the others. Here a maximum bounds a cell and never changes
 * a party's total, so the parties that would pass theirs get it as their fixed seats.
 */
export function cappedParties(election: Election): Party[] {
  const [{ maxSeats = {}, ...uncapped }] = election.districts;
  const caps = new Map(Object.entries(maxSeats));
  const fixed: Party[] = [];
  while (caps.size) {
    const { parties } = apportion({ ...election, parties: fixed, districts: [uncapped] });
    const over = parties.filter(({ name, seats }) => seats > (caps.get(name) ?? Infinity));
    if (!over.length) break;
    if (election.rules?.superMethod === 'hare') {
      throw new ReadError('Maxima that bind under a quota method have no counterpart in these rules.', {
        remedies: [{ option: 'method' }],
      });
    }
    fixed.push(...over.map(({ name }) => ({ name, seats: caps.get(name)! })));
  }
  return fixed;
}

/** A party that gets more seats for its minima. Those of a range do not reach BAZI's super-apportionment. */
export function raisedByMinima(election: Election): string | undefined {
  const tally = checkElection(election);
  const seats = tally.districts.map(({ seats = 0 }) => seats);
  const none = tally.parties.map(() => 0);
  const [free] = partyShares(tally, standingOf(tally, seats), sum(seats), tally.rules.superMethod, none);
  const minima = partyMinima(tally);
  return tally.parties.find((_, party) => minima[party] > free.seats[party])?.name;
}
