// Systems in which each district is an election of its own.
import { sumUnits, toUnits } from '../../election/format/vote-units.ts';
import { reaching } from '../../election/rules/threshold.ts';
import { sum } from '../../solver/sum.ts';
import { among, columnSums, passing, type Arena, type Assume, type Contest, type Seating } from './contest.ts';
import type { Lots } from './lots.ts';
import { shareDistrict, shareHouse } from './steps.ts';
import type { Plan, Settings } from './table.ts';

/** A list, or an alliance of its `members`. */
interface Claimant {
  weight: bigint;
  party?: number;
  members?: Claimant[];
}

interface Entrant extends Claimant {
  /** The names of its alliance and its sub-alliance. */
  bonds: (string | number | undefined)[];
}

const total = (claimants: Claimant[]): bigint => claimants.reduce((sum, { weight }) => sum + weight, 0n);

/** Joins the lists that have the same bond, and within each such group those that have the same next one. */
function allied(entrants: Entrant[], level = 0): Claimant[] {
  if (entrants.every(({ bonds }) => bonds[level] === undefined)) return entrants;
  const groups = new Map<unknown, Entrant[]>();
  for (const entrant of entrants) {
    const bond = entrant.bonds[level] ?? entrant;
    groups.set(bond, [...(groups.get(bond) ?? []), entrant]);
  }
  return [...groups.values()].map((group) => ({ weight: total(group), members: allied(group, level + 1) }));
}

/** For each party, the votes of its lists in a district. */
function listedVotes({ district }: Arena): Map<number, bigint> {
  const votes = new Map<number, bigint>();
  for (const { party, votes: own } of district.lists ?? []) {
    if (party !== undefined && own) votes.set(party, (votes.get(party) ?? 0n) + toUnits(own));
  }
  return votes;
}

const listsAddUp = (arena: Arena): boolean =>
  [...listedVotes(arena)].every(([party, votes]) => votes === arena.votes.parties[party]);

/** The lists that take part. Where a party's lists do not add up to its votes, they share those in proportion. */
function entrantsOf(contest: Contest, arena: Arena, { thresholdPercent, alliances }: Settings): Entrant[] {
  const { votes, district } = arena;
  const weights = among(votes, passing(contest, votes, thresholdPercent));
  const listed = listedVotes(arena);
  const scale = [...listed].reduce((all, [party, own]) => (own === votes.parties[party] ? all : all * own), 1n);
  const entrants = weights.flatMap((weight, party): Entrant[] =>
    weight && !(alliances && listed.has(party)) ? [{ party, weight: weight * scale, bonds: [] }] : [],
  );
  const lists = district.lists ?? [];
  const independent = lists.map((list) => (list.party === undefined ? toUnits(list.votes) : 0n));
  const rest = sumUnits([...district.votes, district.otherVotes]) - independent.reduce((a, b) => a + b, 0n);
  const admitted = lists.length ? reaching({ ...votes, parties: independent, other: rest }, thresholdPercent) : [];
  lists.forEach(({ party, votes: own, alliance, subAlliance }, list) => {
    if (!own || !(party === undefined ? admitted[list] : alliances && weights[party])) return;
    const scaled = toUnits(own) * scale;
    const weight = party === undefined ? scaled : (scaled * weights[party]) / listed.get(party)!;
    // Without an alliance, a sub-alliance is one; the number keeps it apart from an alliance of the same name.
    const lone = subAlliance === undefined ? undefined : lists.findIndex((other) => other.subAlliance === subAlliance);
    entrants.push({
      party,
      weight,
      bonds: !alliances ? [] : alliance === undefined ? [lone] : [alliance, subAlliance],
    });
  });
  return entrants;
}

function seatDistricts(
  contest: Contest,
  settings: Settings,
  lots: Lots,
): Required<Pick<Seating, 'seats' | 'otherSeats'>> {
  const seats = contest.arenas.map(() => contest.parties.map(() => 0));
  const otherSeats = contest.arenas.map(() => 0);
  contest.arenas.forEach((arena, row) => {
    const handDown = (claimants: Claimant[], house: number): void => {
      const weights = claimants.map(({ weight }) => weight);
      shareDistrict(arena, { weights, seats: house, method: settings.method }, lots).forEach((won, index) => {
        const { party, members } = claimants[index];
        if (!won) return;
        if (members) handDown(members, won);
        else if (party === undefined) otherSeats[row] += won;
        else seats[row][party] += won;
      });
    };
    if (arena.size) handDown(allied(entrantsOf(contest, arena, settings)), arena.size);
  });
  return { seats, otherSeats };
}

/** Each district on its own, with or without alliances of lists. */
export function byDistrict(contest: Contest, settings: Settings, assume: Assume): Plan {
  const voting = contest.arenas.filter(({ size }) => size);
  const isAllied = ({ district }: Arena) => district.lists?.some((list) => list.alliance ?? list.subAlliance);
  const rescaled = settings.alliances ? voting.filter((arena) => !listsAddUp(arena)).length : 0;
  if (settings.alliances && !voting.some(isAllied)) assume({ key: 'assumedNoAlliances' });
  if (rescaled) assume({ key: 'assumedListShares', districts: rescaled });
  return contest.arenas.map((arena) => (lots) => seatDistricts({ ...contest, arenas: [arena] }, settings, lots));
}

/** Portugal's bills have 30 to 40 such seats for a house of 230. */
const NATIONAL_LIST_SHARE = 35 / 230;

/** The districts, and on top of their seats a nationwide list that goes on from the seats held. */
export function withNationalList(contest: Contest, settings: Settings, assume: Assume): Plan {
  const house = sum(contest.arenas.map(({ size }) => size));
  const extra = house && (settings.levellingSeats ?? Math.round(house * NATIONAL_LIST_SHARE));
  if (settings.levellingSeats === undefined) assume({ key: 'assumedNationalList', seats: extra });
  const weights = among(contest.national, passing(contest, contest.national, settings.thresholdPercent));
  return [
    (lots) => {
      const seating = seatDistricts(contest, { ...settings, thresholdPercent: 0 }, lots);
      const held = columnSums(seating.seats, contest.parties.length);
      const totals = shareHouse({ weights, seats: sum(held) + extra, method: settings.method, held }, lots);
      return { ...seating, nationalSeats: totals.map((seats, party) => seats - held[party]) };
    },
  ];
}
