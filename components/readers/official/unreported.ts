// Some files leave out the places that have not reported. What they lack is made up for here, so that the count is not
// taken for final, until a file of seats or the previous election names those places.
import { max, sum } from 'd3-array';
import type { Area, District, Election } from '../../election/format/format.ts';
import { folded } from '../names.ts';
import type { DistrictSeats } from '../seats-file.ts';

/** What an election and its checked form have in common. */
interface Places {
  districts: { name: string; seats?: number; areas?: { name: string; remainder?: boolean }[] }[];
}

export const UNREPORTED = 'Not yet reported';
const HIGHEST_GUESS = 90;

/** Every municipality is in; only the office's word that the result is final is still to come. */
export const ALL_BUT_FINAL = 99.9;

export const GUESSED_SHARE = 'The share counted is a guess: the source does not say how much is missing.';

/** Stands for all districts that are missing. */
export const unreportedDistrict = (seats: number): District => ({ name: UNREPORTED, seats, counted: 0 });

/**
 * Gives each `open` district a `counted`. Districts have about equally many voters for a seat, and each voter has a vote
 * for each seat. Until a quarter of the house is complete, the open district that is furthest counts as half done.
 */
export function withGuessedShares(districts: District[], open: Set<District>): District[] {
  const seatsOf = (own: District[]): number => sum(own, ({ seats = 1 }) => seats);
  const votersOf = ({ votes = {}, seats }: District): number => sum(Object.values(votes)) / (seats || 1);
  const perSeat = (own: District[]): number => sum(own, votersOf) / seatsOf(own) || 0;
  const isIn = ({ counted = 100, areas = [] }: District): boolean => counted > 0 && areas.every(({ votes }) => votes);
  const complete = districts.filter((district) => !open.has(district) && isIn(district));
  const full =
    4 * seatsOf(complete) >= seatsOf(districts) ? perSeat(complete) : 2 * max(open, (district) => perSeat([district]))!;
  return districts.map((district) => {
    if (!open.has(district)) return district;
    const guess = Math.round((100 * perSeat([district])) / full) || 1;
    return { ...district, counted: Math.min(guess, HIGHEST_GUESS) };
  });
}

/** Those of `all` that are not among the `present`. */
function missingFrom<T extends { name: string }>(all: T[], present: { name: string }[]): T[] {
  const names = new Set(present.map(({ name }) => folded(name)));
  return all.filter(({ name }) => !names.has(folded(name)));
}

/** The districts that a file of seats has beyond those that have reported. */
export const waitingDistricts = (seats: DistrictSeats | undefined, present: { name: string }[]): District[] =>
  missingFrom([...(seats?.values() ?? [])], present).map(({ name, seats }) => ({ name, seats, counted: 0 }));

function withMissingDistricts(districts: District[], previous: Places): District[] {
  const open = districts.find(({ name }) => name === UNREPORTED);
  const missing = missingFrom(previous.districts, districts);
  if (!open || (missing.length !== 1 && sum(missing, ({ seats }) => seats) !== open.seats)) return districts;
  return [
    ...districts.filter((district) => district !== open),
    ...missing.map(({ name, seats }) => ({ name, seats: missing.length > 1 ? seats : open.seats, counted: 0 })),
  ];
}

/** Names the missing districts and areas after the previous election's, which also ends the guessing of shares. */
export function withMissingPlaces(election: Election, previous: Places): Election {
  const named = withMissingDistricts(election.districts, previous);
  const { notes = '', ...rest } = election;
  if (!notes.endsWith(GUESSED_SHARE)) return { ...election, districts: named };

  const earlier = new Map(previous.districts.map(({ name, areas }) => [folded(name), areas]));
  const isGuessed = ({ counted = 0 }: District): boolean => counted > 0 && counted <= HIGHEST_GUESS;
  const districts = named.map((district): District => {
    const known = earlier.get(folded(district.name))?.filter(({ remainder }) => !remainder);
    if (!known?.length || !district.areas || !isGuessed(district)) return district;
    const missing = missingFrom(known, district.areas).map(({ name }): Area => ({ name }));
    return { ...district, counted: missing.length ? undefined : ALL_BUT_FINAL, areas: [...district.areas, ...missing] };
  });
  const left = districts.some(isGuessed) ? notes : notes.slice(0, -GUESSED_SHARE.length).trim();
  return { ...rest, ...(left && { notes: left }), districts };
}
