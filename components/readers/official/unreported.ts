// Some files leave out the places that have not reported. A waiting area or district stands for them, so that the count
// is not taken for final, until a file of seats or the previous election names them.
import { sum } from 'd3-array';
import type { Area, District } from '../../election/format/district.ts';
import type { Election } from '../../election/format/format.ts';
import { folded } from '../names.ts';
import type { DistrictSeats } from '../seats-file.ts';

const UNREPORTED = 'Not yet reported';

export const unreportedArea = (): Area => ({ name: UNREPORTED });
export const unreportedDistrict = (seats: number): District => ({ name: UNREPORTED, seats, counted: 0 });

const isUnreported = ({ name }: { name: string }): boolean => name === UNREPORTED;

export const UNKNOWN_SHARE =
  'The count is not over, and the file does not say which municipalities are missing, so the share counted is a guess.';

/** Those of `all` that are not among the `present`. */
function missingFrom<T extends { name: string }>(all: T[], present: { name: string }[]): T[] {
  const names = new Set(present.map(({ name }) => folded(name)));
  return all.filter(({ name }) => !names.has(folded(name)));
}

/** The districts that a file of seats has beyond those that have reported. */
export const waitingDistricts = (seats: DistrictSeats | undefined, present: { name: string }[]): District[] =>
  missingFrom([...(seats?.values() ?? [])], present).map(({ name, seats }) => ({ name, seats, counted: 0 }));

/** What an election and its checked form have in common. */
interface Places {
  districts: { name: string; seats?: number; areas?: { name: string; remainder?: boolean }[] }[];
}

function withMissingDistricts(districts: District[], previous: Places['districts']): District[] {
  const open = districts.find(isUnreported);
  const missing = missingFrom(previous, districts);
  if (!open || (missing.length !== 1 && sum(missing, ({ seats }) => seats) !== open.seats)) return districts;
  return [
    ...districts.filter((district) => district !== open),
    ...missing.map(({ name, seats }) => ({ name, seats: missing.length > 1 ? seats : open.seats, counted: 0 })),
  ];
}

/** Puts the previous election's districts and areas in the place of those that stand for the unreported. */
export function withMissingPlaces(election: Election, previous: Places): Election {
  const earlier = new Map(previous.districts.map(({ name, areas }) => [folded(name), areas]));
  const districts = withMissingDistricts(election.districts, previous.districts).map((district): District => {
    const { name, counted, areas = [] } = district;
    const known = earlier.get(folded(name))?.filter((area) => !area.remainder && !isUnreported(area));
    const reported = areas.filter((area) => !isUnreported(area));
    const isOpen = reported.length ? reported.length < areas.length : counted === 0;
    if (!known?.length || !isOpen) return district;
    const missing = missingFrom(known, areas).map((area): Area => ({ name: area.name }));
    // With every municipality in, only the office's word that the result is final is still to come.
    return { ...district, areas: [...reported, ...missing], ...(!missing.length && { counted: 99.99 }) };
  });
  const { notes, ...rest } = election;
  if (!notes?.endsWith(UNKNOWN_SHARE) || districts.some(({ areas }) => areas?.some(isUnreported))) {
    return { ...election, districts };
  }
  const others = notes.slice(0, -UNKNOWN_SHARE.length).trim();
  return { ...rest, ...(others && { notes: others }), districts };
}
