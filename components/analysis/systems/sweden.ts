// Levelling seats that follow the parties, so that the districts' sizes vary.
import { over } from '../../solver/fraction.ts';
import { exactSignpost, type Method } from '../../solver/methods.ts';
import { share } from '../../solver/share.ts';
import { sum } from '../../solver/sum.ts';
import { among, columnSums, passing, type Assume, type Contest } from './contest.ts';
import type { Lots } from './lots.ts';
import { placeParty, ranked, seatsOutside, shareDistrict, shareHouse } from './steps.ts';
import type { Plan, Settings } from './table.ts';

/** The share of a district's votes that lets a party below the threshold compete there. */
export const LOCAL_PERCENT = 12;

/** As in the Riksdag. */
const LEVELLING_SHARE = 39 / 349;

/** Takes levelling seats from the districts in proportion to their seats; between equals, from the one with more votes. */
function spread({ arenas }: Contest, seats: number, lots: Lots): number[] {
  const cast = arenas.map(({ votes }) => votes.parties.reduce((a, b) => a + b, votes.other));
  const sizes = arenas.map(({ size }) => BigInt(size));
  const { tied, spare, seats: taken } = share(sizes, seats, 'sainte-lague')!;
  const ranks = ranked(tied.map((row) => ({ row, claim: [cast[row], 1n] as const })));
  return grant(taken, ranks, spare, lots);
}

/** Adds a seat to the row of each of the `count` best claims. */
function grant(before: number[], ranks: { row: number }[][], count: number, lots: Lots): number[] {
  const seats = [...before];
  let spare = count;
  for (const rank of ranks) {
    if (rank.length > spare) return lots.settle({ seats, tied: rank.map(({ row }) => row), spare });
    for (const { row } of rank) seats[row]++;
    spare -= rank.length;
  }
  return seats;
}

/** A party's `due` strongest seats, by the quotients with which they were won. */
function keepStrongest(contest: Contest, party: number, held: number[], due: number, method: Method, lots: Lots) {
  const claims = contest.arenas.flatMap((arena, row) =>
    Array.from({ length: held[row] }, (_, before) => ({
      row,
      claim: over([contest.strength(arena, party), 1n], exactSignpost(method, before + 1)),
    })),
  );
  return grant(
    held.map(() => 0),
    ranked(claims),
    due,
    lots,
  );
}

export function sweden(contest: Contest, settings: Settings, assume: Assume): Plan {
  const { arenas, parties, national } = contest;
  const method = settings.method as Method;
  const house = sum(arenas.map(({ size }) => size));
  const stated = arenas.some(({ district }) => district.levellingSeats !== undefined);
  const levelling = settings.levellingSeats ?? (stated ? undefined : Math.round(house * LEVELLING_SHARE));
  if (levelling !== undefined) assume({ key: 'assumedLevelling', seats: Math.min(levelling, house) });

  const takesPart = passing(contest, national, settings.thresholdPercent);
  const competing = arenas.map(({ votes }) =>
    among(
      votes,
      passing(contest, votes, LOCAL_PERCENT).map((local, party) => local || takesPart[party]),
    ),
  );
  return [
    (lots) => {
      const withheld =
        levelling === undefined
          ? arenas.map(({ district, size }) => Math.min(size, district.levellingSeats ?? 0))
          : spread(contest, Math.min(levelling, house), lots);
      const seats = arenas.map((arena, row) =>
        shareDistrict(arena, { weights: competing[row], seats: arena.size - withheld[row], method }, lots),
      );
      const won = columnSums(seats, parties.length);
      const weights = among(national, takesPart);
      shareHouse({ weights, seats: house - seatsOutside(won, takesPart), method }, lots).forEach((due, party) => {
        if (!takesPart[party] || due === won[party]) return;
        const held = seats.map((row) => row[party]);
        const placed =
          due > won[party]
            ? placeParty(contest, party, { seats: due, method: 'sainte-lague', held }, lots)
            : keepStrongest(contest, party, held, due, method, lots);
        placed.forEach((own, row) => (seats[row][party] = own));
      });
      return { seats };
    },
  ];
}
