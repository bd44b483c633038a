// Germany's systems: the parties share the house, and constituency winners fill their lists' seats first.
import { strongest } from '../../election/rules/totals.ts';
import { sum } from '../../solver/sum.ts';
import { among, columnSums, passing, type Arena, type Assume, type Contest } from './contest.ts';
import type { Lots } from './lots.ts';
import { placeParty, shareHouse } from './steps.ts';
import type { Plan, Settings } from './table.ts';

/** With this many constituencies a party need not reach the threshold. */
const CONSTITUENCIES_NEEDED = 3;

const halfOf = ({ size }: Arena): number => Math.ceil(size / 2);

function constituencies(arena: Arena, lots: Lots): number[] {
  const { directSeats, votes } = arena.district;
  if (arena.size && directSeats) return directSeats;
  const leaders = arena.size ? strongest(votes, votes.map(Boolean)) : [];
  const winner = leaders[lots.choose(leaders.length)];
  return votes.map((_, party) => (party === winner ? halfOf(arena) : 0));
}

/** `overhang` says what becomes of constituency winners beyond their list's share. */
export const mixedMember =
  (overhang: 'seated' | 'unseated') =>
  (contest: Contest, { thresholdPercent, method }: Settings, assume: Assume): Plan => {
    const { arenas, parties, national } = contest;
    const unstated = arenas.filter(({ size, district }) => size && !district.directSeats);
    if (unstated.length) {
      assume({ key: 'assumedConstituencies', districts: unstated.length, seats: sum(unstated.map(halfOf)) });
    }
    const house = sum(arenas.map(({ size }) => size));
    const passed = passing(contest, national, thresholdPercent);
    return [
      (lots) => {
        const direct = arenas.map((arena) => constituencies(arena, lots));
        const takesPart = columnSums(direct, parties.length).map(
          (won, party) => passed[party] || won >= CONSTITUENCIES_NEEDED,
        );
        const placed = shareHouse({ weights: among(national, takesPart), seats: house, method }, lots).map(
          (seats, party) => (seats ? placeParty(contest, party, { seats, method }, lots) : []),
        );
        const shares = arenas.map((_, row) => placed.map((column) => column[row] ?? 0));
        const withWinners = shares.map((own, row) => own.map((seats, party) => Math.max(seats, direct[row][party])));
        return { seats: overhang === 'seated' ? withWinners : shares, overhang: sum(withWinners.map(sum)) - house };
      },
    ];
  };
