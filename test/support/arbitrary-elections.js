import fc from 'fast-check';
import { METHODS } from '../../components/library.ts';

/** Seeded and quick; BIPROP_RUNS and BIPROP_SEED make a longer or a different search. */
export const runs = (count) => ({
  seed: Number(process.env.BIPROP_SEED ?? 2004),
  numRuns: Math.ceil(count * Number(process.env.BIPROP_RUNS ?? 1)),
});

export const smallVotes = fc.integer({ min: 1, max: 12 });
export const nearlyEqualVotes = fc.integer({ min: 0, max: 2 }).map((more) => 1e12 + more);
export const decimalVotes = fc.integer({ min: 1, max: 40 }).map((tenths) => tenths / 10);

const sometimes = (arbitrary, oneIn = 4) =>
  fc.oneof({ weight: oneIn - 1, arbitrary: fc.constant(undefined) }, { weight: 1, arbitrary });
const withoutUndefined = (election) => JSON.parse(JSON.stringify(election));
const upTo = (max, min = 0) => fc.integer({ min, max });
// Adams, Dean and Huntington-Hill seldom have a table, so the others come up more often.
const method = fc.constantFrom(...METHODS, 'sainte-lague', 'sainte-lague', 'dhondt', 'r=0.25', 'r=0.8');
const totalMethod = fc.constantFrom(...METHODS, 'hare', 'hare');

const someRules = fc.record({
  superMethod: sometimes(totalMethod),
  weighting: sometimes(fc.constantFrom('voters', 'voters-rounded'), 3),
  threshold: sometimes(
    fc.record({
      nationalPercent: sometimes(fc.constantFrom(10, 20, 25, 33.33), 2),
      districtPercent: sometimes(fc.constantFrom(20, 25, 40, 50), 2),
      require: sometimes(fc.constantFrom('any', 'all'), 2),
      nationalBasis: sometimes(fc.constant('votes'), 2),
      exempt: sometimes(fc.constant(['B'])),
    }),
  ),
  districtWinner: sometimes(fc.constant(true), 2),
  bonusSeats: sometimes(upTo(2, 1), 8),
  firstDivisor: sometimes(fc.constantFrom(1.4, 2.5), 3),
  passOnSurplus: sometimes(fc.constant(true), 3),
});

/** Made-up elections of up to 4 districts and 4 parties, small enough to enumerate. */
export function tinyElections(votes, { allRules = false } = {}) {
  const rare = (arbitrary, oneIn) => (allRules ? sometimes(arbitrary, oneIn) : fc.constant(undefined));
  return upTo(4, 2).chain((count) => {
    const names = [...'ABCD'].slice(0, count);
    const byParty = (arbitrary) => fc.record(Object.fromEntries(names.map((name) => [name, arbitrary])));
    const district = fc.record({
      seats: fc.constantFrom(1, 1, 2, 2, 3, 3, 4, 5, 0),
      votes: byParty(fc.oneof({ weight: 7, arbitrary: votes }, { weight: 1, arbitrary: fc.constant(0) })),
      otherVotes: rare(votes, 5),
      minSeats: rare(byParty(sometimes(upTo(1), 3)), 8),
      maxSeats: rare(byParty(sometimes(upTo(2), 3)), 8),
      counted: rare(fc.constantFrom(0, 50), 20),
      population: upTo(4, 1),
    });
    const sizing = fc.record({ districtMethod: totalMethod, baseSeats: upTo(1), byVotes: fc.boolean() });
    return fc
      .record({
        method,
        rules: allRules ? someRules : fc.constant({}),
        alliances: rare(fc.constantFrom('AB', 'CA', 'DBC', 'AB CD'), 3),
        sizing: rare(sizing, 5),
        fixed: rare(byParty(sometimes(upTo(3), 3)), 6),
        districts: fc.array(district, { minLength: 1, maxLength: 4, size: 'max' }),
      })
      .map(({ method, rules, alliances, sizing, fixed, districts }) => {
        const allied = alliances?.split(' ').map((letters) => [...letters].filter((name) => names.includes(name)));
        const { byVotes, ...sizeRules } = sizing ?? {};
        const houseSize = sizing && districts.reduce((total, { seats }) => total + Math.max(seats, 1), 0);
        return withoutUndefined({
          rules: { method, ...rules, alliances: allied?.filter(({ length }) => length > 1), ...sizeRules, houseSize },
          parties: names.map((name) => ({ name, seats: fixed?.[name] })),
          districts: districts.map(({ seats, population, minSeats, maxSeats, ...district }, row) => ({
            ...district,
            name: `d${row + 1}`,
            seats: sizing && row < 3 ? undefined : seats,
            population: sizing && !byVotes ? population : undefined,
            minSeats,
            maxSeats: maxSeats && {
              ...maxSeats,
              ...Object.fromEntries(names.filter((name) => minSeats?.[name]).map((name) => [name, 2])),
            },
          })),
        });
      });
  });
}
