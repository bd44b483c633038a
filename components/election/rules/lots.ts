import { award, type OpenSeat } from '../../solver/open-seats.ts';
import { afterLot, type Share } from '../../solver/share.ts';
import type { Solution } from '../../solver/solve-table.ts';
import type { TallyRules } from '../format/tally.ts';
import { undecided, type PartyShare } from './totals.ts';

type Lot = TallyRules['lots'][number];

// Each function applies the lots of its kind in order, and removes from `unused` those that settled something.

export function drawTotals<T extends Share>(before: T, kind: 'district' | 'party', unused: Set<Lot>): T {
  let share = before;
  for (const lot of unused) {
    const winner = lot[kind === 'party' ? 'district' : 'party'] === undefined ? lot[kind]! : -1;
    if (!share.tied.includes(winner)) continue;
    share = { ...share, ...afterLot(share, winner) };
    unused.delete(lot);
  }
  return share;
}

/** A lot for one of the parties that are level for the bonus decides the bonus; later ones decide the last seats. */
export function drawParties(shares: PartyShare[], unused: Set<Lot>): PartyShare[] {
  for (const lot of shares.length > 1 && undecided(shares).length ? unused : []) {
    const won = shares.find(({ leader }) => lot.district === undefined && lot.party === leader);
    if (!won) continue;
    unused.delete(lot);
    return [drawTotals(won, 'party', unused)];
  }
  // Until the bonus is decided, each of its outcomes may use the same lots.
  return shares.map((share, index) =>
    drawTotals(share, 'party', index === shares.length - 1 ? unused : new Set(unused)),
  );
}

/** Moves the solution's seats as the lots say, and returns the seats that are tied still. */
export function drawLists({ network, tied }: Solution, unused: Set<Lot>): OpenSeat[] {
  for (const lot of unused) {
    const won = tied.find(
      ({ list }) => network.district[list] === lot.district && network.party[list] - network.districts === lot.party,
    );
    if (!won) continue;
    tied = award(network, tied, won);
    unused.delete(lot);
  }
  return tied;
}
