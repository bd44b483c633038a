import type { Layout } from '../../solver/network.ts';
import { award, type OpenSeat } from '../../solver/open-seats.ts';
import { afterLot, type Share } from '../../solver/share.ts';
import type { Solution } from '../../solver/solve-table.ts';
import type { TallyRules } from '../format/tally.ts';
import type { PartyShare } from './party-shares.ts';
import { undecided } from './totals.ts';

export type Lot = TallyRules['lots'][number];

export const isLotFor = (lot: Lot, { districts, district, party }: Layout, list: number): boolean =>
  district[list] === lot.district && party[list] - districts === lot.party;

// Each function applies the lots of its kind in order, and removes from `unused` those that settled something.

/** A lot leaves the outcomes in which its winner has most seats. */
function drawShares<T extends Share>(shares: T[], kind: 'district' | 'party', unused: Set<Lot>): T[] {
  for (const lot of unused) {
    const winner = lot[kind === 'party' ? 'district' : 'party'] === undefined ? lot[kind]! : -1;
    if (!undecided(shares).includes(winner)) continue;
    shares = shares.map((share) => (share.tied.includes(winner) ? { ...share, ...afterLot(share, winner) } : share));
    const most = Math.max(...shares.map(({ seats }) => seats[winner]));
    shares = shares.filter(({ seats }) => seats[winner] === most);
    unused.delete(lot);
  }
  return shares;
}

export const drawTotals = <T extends Share>(share: T, kind: 'district' | 'party', unused: Set<Lot>): T =>
  drawShares([share], kind, unused)[0];

/** A lot for one of the parties that are level for the bonus decides the bonus; later ones decide the last seats. */
export function drawParties(shares: PartyShare[], unused: Set<Lot>): PartyShare[] {
  if (!unused.size) return shares;
  const leaders = [...new Set(shares.map(({ leader }) => leader))];
  const ledBy = (party?: number): PartyShare[] => shares.filter(({ leader }) => leader === party);
  for (const lot of leaders.length > 1 && undecided(shares).length ? unused : []) {
    if (lot.district !== undefined || !leaders.includes(lot.party)) continue;
    unused.delete(lot);
    return drawShares(ledBy(lot.party), 'party', unused);
  }
  // Until the bonus is decided, each of its outcomes may use the same lots.
  return leaders.flatMap((leader, index) =>
    drawShares(ledBy(leader), 'party', index === leaders.length - 1 ? unused : new Set(unused)),
  );
}

/** Moves the solution's seats as the lots say, and returns the seats that are tied still. */
export function drawLists({ network, tied }: Solution, unused: Set<Lot>): OpenSeat[] {
  for (const lot of unused) {
    const won = tied.find(({ list }) => isLotFor(lot, network, list));
    if (!won) continue;
    tied = award(network, tied, won);
    unused.delete(lot);
  }
  return tied;
}
