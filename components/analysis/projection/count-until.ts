import { sort, sum } from 'd3-array';
import { randomLcg, randomNormal } from 'd3-random';
import type { Area, District, Election } from '../../election/format/format.ts';

/** The fields of a district or an area that tell of the votes now being counted. */
const RESULT_FIELDS = ['votes', 'otherVotes', 'counted', 'lists', 'actualSeats', 'directSeats'];

const without = <T extends object>(place: T, fields: string[]): T =>
  Object.fromEntries(Object.entries(place).filter(([field]) => !fields.includes(field))) as T;

/** What reports in one go: an area, or a district that has none. */
const placesOf = (district: District): (Area | District)[] => (district.areas?.length ? district.areas : [district]);

/**
 * A fully counted election, as it might have stood when `percent` of the votes were in. Small places tend to report
 * first, and some districts are quicker than others. For one seed, a place that has reported stays in.
 */
export function countUntil(election: Election, percent: number, seed = 1): Election {
  if (percent >= 100) return election;
  const normal = randomNormal.source(randomLcg(seed))();
  const isWeighted = (election.rules?.weighting ?? 'none') !== 'none';
  const queue = election.districts.flatMap((district) => {
    const delay = 0.7 * normal();
    return placesOf(district).map((place) => {
      const voters = sum(Object.values(place.votes ?? {})) / ((isWeighted && district.seats) || 1);
      return { place, voters, time: Math.log(voters) + delay + normal() };
    });
  });
  const reported = new Set<Area | District>();
  let wanted = (sum(queue, ({ voters }) => voters) * percent) / 100;
  for (const { place, voters } of sort(queue, ({ time }) => time)) {
    if (wanted <= 0) break;
    reported.add(place);
    wanted -= voters;
  }
  const districts = election.districts.map((district): District => {
    // Nobody knows the actual seats before everything is in.
    if (placesOf(district).every((place) => reported.has(place))) return without(district, ['actualSeats']);
    if (!district.areas?.length) return { ...without(district, RESULT_FIELDS), votes: {}, counted: 0 };
    const areas = district.areas.map((area) => (reported.has(area) ? area : without(area, RESULT_FIELDS)));
    return { ...without(district, RESULT_FIELDS), areas };
  });
  return { ...election, districts };
}
