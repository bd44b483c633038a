import { example } from '../support/data.js';
import { randomElection } from '../support/random-elections.js';

const large = { districts: 1000, parties: 100, seats: 20_000 };
const limits = { districts: 2000, parties: 500, seats: 100_000 };

/** Half the parties stand in half the districts only, and are due all of those districts' seats but `slack`. */
function crowded(slack) {
  const votesOf = (row, party, random) => (party < 50 && row >= 500 ? 0 : Math.ceil(1e5 * random()));
  const election = randomElection({ ...large, votesOf });
  const half = election.districts.slice(0, 500).reduce((seats, district) => seats + district.seats, 0) - slack;
  const parties = Array.from({ length: 50 }, (_, at) => ({ name: `Party ${at}`, seats: Math.floor((half + at) / 50) }));
  return { ...election, parties };
}

/** The parties form a ring of neighbours, so a seat may have to travel far. Votes follow seats, or no table would exist. */
function sparse() {
  const sizes = randomElection({ ...large, parties: 1 }).districts.map(({ seats }) => seats);
  const votesOf = (row, party, random) => (row + party) % 100 < 3 && Math.ceil(sizes[row] * 1000 * (1 + random()));
  const election = randomElection({ ...large, votesOf });
  election.districts.forEach((district, row) => (district.seats = sizes[row]));
  return election;
}

/** Name to election. All but the first are made up. */
export const SHAPES = {
  'Spain 2004': () => example('spain-2004'),
  '300 × 30, 3,000 seats': () => randomElection({ districts: 300, parties: 30, seats: 3000 }),
  '1,000 × 100, 20,000 seats': () => randomElection(large),
  'the same, all votes equal': () => randomElection({ ...large, votesOf: () => 1000 }),
  'the same, votes 5 × 10^10 ± 1': () =>
    randomElection({ ...large, votesOf: (row, party, random) => 5e10 - 1 + Math.floor(3 * random()) }),
  'the same, 3 lists a district': sparse,
  'the same, nearly infeasible': () => crowded(1),
  'the same, just infeasible': () => crowded(-1),
  'the same, Swiss rules': () => ({
    ...randomElection(large),
    rules: { weighting: 'voters', threshold: { nationalPercent: 1, districtPercent: 5 }, districtWinner: true },
  }),
  '1 × 500, 100,000 seats': () => randomElection({ ...limits, districts: 1 }),
  '2,000 × 500, 100,000 seats': () => randomElection(limits),
  'the limits, all votes equal': () => randomElection({ ...limits, votesOf: () => 1000 }),
};
