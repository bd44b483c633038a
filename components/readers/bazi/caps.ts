import { apportion } from '../../election/apportion.ts';
import { checkElection } from '../../election/format/check.ts';
import type { Election } from '../../election/format/format.ts';
import { standingOf } from '../../election/rules/outcome.ts';
import { partyShares } from '../../election/rules/party-shares.ts';
import { partyMinima } from '../../election/rules/totals.ts';
import { sum } from '../../solver/sum.ts';
import { ReadError } from '../read-error.ts';

/** How BAZI passes on the seats over a maximum under a quota method is not known. */
export function refuseCapsUnderHare(election: Election): void {
  if (election.rules?.superMethod !== 'hare' || !apportion(election).parties.some(({ atCapacity }) => atCapacity))
    return;
  throw new ReadError('Maxima that bind under a quota method have no counterpart in these rules.', {
    remedies: [{ option: 'method' }],
  });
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
