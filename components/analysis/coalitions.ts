import type { Result } from '../election/result.ts';

/** Parties that have a majority together, and lose it if any one of them leaves. */
export interface Coalition {
  /** Largest first. */
  parties: string[];
  seats: number;
}

/** Enough to try every coalition of 16 parties, and a few milliseconds' work. */
const SEARCH_STEPS = 100_000;

/**
 * The `limit` smallest winning coalitions: those of fewest parties, and among them those of fewest seats. A majority is
 * one of the whole house, waiting districts included.
 *
 * Finding the fewest seats is the subset-sum problem. Where there are too many coalitions to try, those returned still
 * win, have no party to spare and have the fewest parties, but others may have fewer seats.
 */
export function smallestCoalitions(result: Pick<Result, 'parties' | 'districts'>, limit = 5): Coalition[] {
  const house = result.districts.reduce((total, { seats, waitingSeats = 0 }) => total + seats + waitingSeats, 0);
  const parties = result.parties.filter((party) => party.seats).sort((a, b) => b.seats - a.seats);
  const before = [0];
  parties.forEach(({ seats }, index) => before.push(before[index] + seats));
  const found: Coalition[] = [];
  const members: string[] = [];
  let steps = SEARCH_STEPS;

  // Parties join in order of size, so a coalition has none to spare exactly if it wins only with its last.
  function extend(from: number, missing: number, seats: number): void {
    if (2 * seats > house) {
      if (missing) return;
      const rank = found.filter((other) => other.parties.length < members.length || other.seats <= seats).length;
      if (rank < limit) found.splice(rank, 0, { parties: [...members], seats });
      found.splice(limit);
      return;
    }
    for (let next = from; missing && next + missing <= parties.length && steps-- > 0; next++) {
      if (2 * (seats + before[next + missing] - before[next]) <= house) return;
      members.push(parties[next].name);
      extend(next + 1, missing - 1, seats + parties[next].seats);
      members.pop();
    }
  }

  for (let size = 1; size <= parties.length && found.length < limit; size++) extend(0, size, 0);
  return found;
}
