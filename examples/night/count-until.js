import { sort, sum } from 'd3-array';
import { randomLcg, randomNormal } from 'd3-random';

/**
 * A fully counted election with areas, as it stood when `percent` of the votes were in. Small places tend to report
 * first, and some districts are quicker than others. For one seed, an area that has reported stays in.
 */
export function countUntil(election, percent, seed = 1) {
  const normal = randomNormal.source(randomLcg(seed))();
  const weighted = (election.rules?.weighting ?? 'none') !== 'none';
  const queue = election.districts.flatMap(({ areas, seats }) => {
    const delay = 0.7 * normal();
    return areas.map((area) => {
      const voters = sum(Object.values(area.votes)) / (weighted ? seats : 1);
      return { area, voters, time: Math.log(voters) + delay + normal() };
    });
  });
  const reported = new Set();
  let wanted = percent < 100 ? (sum(queue, ({ voters }) => voters) * percent) / 100 : Infinity;
  for (const { area, voters } of sort(queue, ({ time }) => time)) {
    if (wanted <= 0) break;
    reported.add(area);
    wanted -= voters;
  }
  const waiting = ({ name, previousVotes }) => (previousVotes ? { name, previousVotes } : { name });
  const districts = election.districts.map((district) => ({
    ...district,
    areas: district.areas.map((area) => (reported.has(area) ? area : waiting(area))),
  }));
  return { ...election, districts };
}
