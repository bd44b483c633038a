import { listAt } from '../election/apportion.ts';
import { checkElection } from '../election/format/check.ts';
import type { AnyElection } from '../election/format/election-data.ts';
import { checkLimit } from '../election/format/limits.ts';
import type { Result } from '../election/result.ts';
import type { DiscordantPair } from './types.ts';

/** A large election can have more pairs than fit in memory. */
const MOST_PAIRS = 1_000_000;

/**
 * Pairs of lists of which the one with more votes has fewer seats: in one district, then of one party, or only the
 * kind asked for. Parties without any seat are left out.
 *
 * @throws BipropError `too-large` past a million pairs.
 */
export function discordantPairs(
  election: AnyElection,
  { seats, parties }: Result,
  within?: DiscordantPair['within'],
): DiscordantPair[] {
  const tally = checkElection(election);
  const rows = [...seats.keys()];
  const columns = [...parties.keys()].filter((party) => parties[party].seats);
  const pairs: DiscordantPair[] = [];
  const search = (kind: DiscordantPair['within'], cells: [number, number][]): void => {
    if (within && within !== kind) return;
    const seated = cells.filter(([row, party]) => seats[row][party]);
    for (const [row, party] of cells) {
      for (const [otherRow, otherParty] of seated) {
        if (seats[row][party] >= seats[otherRow][otherParty]) continue;
        if (tally.districts[row].votes[party] <= tally.districts[otherRow].votes[otherParty]) continue;
        pairs.push({ within: kind, stronger: listAt(tally, row, party), weaker: listAt(tally, otherRow, otherParty) });
      }
      checkLimit('discordant', pairs.length, MOST_PAIRS);
    }
  };
  for (const row of rows)
    search(
      'district',
      columns.map((party) => [row, party]),
    );
  for (const party of columns)
    search(
      'party',
      rows.map((row) => [row, party]),
    );
  return pairs;
}
