// Levelling seats that stay in their districts.
import type { Fraction } from '../../solver/fraction.ts';
import { sum } from '../../solver/sum.ts';
import { among, columnSums, passing, type Assume, type Contest, type Seating } from './contest.ts';
import type { Lots } from './lots.ts';
import { reserveFor, withdraw } from './reserve.ts';
import { noResult, ranked, seatsOutside, shareDistrict, shareHouse } from './steps.ts';
import type { Plan, Settings } from './table.ts';

/** How many levelling seats each party is owed. One that holds more than its share leaves, and the rest start again. */
function seatsOwed(contest: Contest, won: number[], house: number, settings: Settings, lots: Lots): number[] {
  let takesPart = passing(contest, contest.national, settings.thresholdPercent);
  for (;;) {
    const weights = among(contest.national, takesPart);
    const due = shareHouse({ weights, seats: house - seatsOutside(won, takesPart), method: settings.method }, lots);
    const stays = takesPart.map((part, party) => part && due[party] >= won[party]);
    if (stays.every((part, party) => part === takesPart[party])) {
      return due.map((seats, party) => (stays[party] ? seats - won[party] : 0));
    }
    takesPart = stays;
  }
}

interface Claim {
  row: number;
  party: number;
  claim: Fraction;
}

/** Each list's claims to as many levelling seats as it could get. */
function claimsOf({ arenas }: Contest, seats: number[][], owed: number[], room: number[]): Claim[] {
  const claims: Claim[] = [];
  arenas.forEach(({ size, votes }, row) => {
    const cast = votes.parties.reduce((a, b) => a + b, votes.other);
    votes.parties.forEach((own, party) => {
      for (let more = 0; own && more < Math.min(owed[party], room[row]); more++) {
        const divisor = BigInt(2 * (seats[row][party] + more) + 1);
        claims.push({ row, party, claim: [own * BigInt(size - room[row]), divisor * cast] });
      }
    });
  });
  return claims;
}

/**
 * Adds the seats `owed` to `seats`, strongest claim first, in the districts that still have `room`. The law counts on
 * parties that stand everywhere. Where they do not, a claim is passed over if it takes another party's last chance.
 */
function level(contest: Contest, seats: number[][], owed: number[], room: number[], lots: Lots): Seating {
  const stands = (row: number, party: number): boolean => contest.arenas[row].district.votes[party] > 0;
  const { reserve, stranded } = reserveFor(owed, room, stands);
  if (stranded.length) throw noResult('systemUnplaced', { parties: stranded.map((party) => contest.parties[party]) });

  const isOpen = ({ row, party }: Claim): boolean => room[row] > 0 && owed[party] > 0;
  const allFit = (claims: Claim[]): boolean => {
    const trial = reserve.map((own) => [...own]);
    return claims.every(({ row, party }) => withdraw(trial, stands, row, party));
  };
  let passedOver = false;
  for (const rank of ranked(claimsOf(contest, seats, owed, room))) {
    let orderMatters = true;
    for (let equal = rank.filter(isOpen); equal.length; equal = equal.filter(isOpen)) {
      orderMatters &&= equal.length > 1 && !allFit(equal);
      const [{ row, party }] = equal.splice(orderMatters ? lots.choose(equal.length) : 0, 1);
      if (withdraw(reserve, stands, row, party)) {
        seats[row][party]++;
        room[row]--;
        owed[party]--;
      } else passedOver = true;
    }
  }
  return { seats, assumptions: passedOver ? [{ key: 'assumedPassedOver' }] : [] };
}

export function norway(contest: Contest, settings: Settings, assume: Assume): Plan {
  const { arenas, parties } = contest;
  const given = arenas.map(({ district }) => settings.levellingSeats ?? district.levellingSeats);
  // Claims are measured in the district's own seats, so it needs one.
  const room = arenas.map(({ size }, row) => Math.min(given[row] ?? 1, Math.max(0, size - 1)));
  const unstated = arenas.filter(({ size }, row) => size > 1 && given[row] === undefined).length;
  const tooSmall = arenas.filter(({ size }, row) => size && room[row] < (given[row] ?? 1)).length;
  if (unstated) assume({ key: 'assumedOneLevelling', districts: unstated });
  if (tooSmall) assume({ key: 'assumedOwnSeat', districts: tooSmall });

  const house = sum(arenas.map(({ size }) => size));
  return [
    (lots) => {
      const seats = arenas.map((arena, row) =>
        shareDistrict(
          arena,
          { weights: arena.votes.parties, seats: arena.size - room[row], method: settings.method },
          lots,
        ),
      );
      const owed = seatsOwed(contest, columnSums(seats, parties.length), house, settings, lots);
      return level(contest, seats, owed, [...room], lots);
    },
  ];
}
