// A made-up canton for rehearsing an election night. Its places, parties and votes are all invented.
import { maxIndex, range, sum } from 'd3-array';
import { randomLcg, randomNormal } from 'd3-random';

/**
 * `before` and `now` are rough percentages. `urban` is how much better a party does in towns, `townSwing` how much of
 * that is new, and `home` the only districts in which it stands.
 */
export const PARTIES = [
  { name: 'Labour Union', label: 'Labour', color: '#d1403f', bloc: 'Left', before: 19, now: 19, urban: 0.22 },
  { name: 'Green Valley', label: 'Greens', color: '#5a9e3a', bloc: 'Left', before: 13, now: 9.5, urban: 0.2 },
  { name: 'Fresh Start', color: '#8d5bb5', bloc: 'Centre', before: 0, now: 6.5, urban: 0.15 },
  { name: 'Civic Centre', label: 'Civic', color: '#e8912d', bloc: 'Centre', before: 12, now: 11, urban: -0.08 },
  { name: 'Lake League', color: '#2aa5a5', bloc: 'Centre', before: 13, now: 15, urban: 0, home: [3, 4, 5] },
  { name: 'Free Enterprise', label: 'Enterprise', color: '#2f6db5', bloc: 'Right', before: 19, now: 17, urban: 0.02 },
  { name: 'Country Party', label: 'Country', color: '#7a5c33', bloc: 'Right', before: 27, now: 30, urban: -0.22 },
  { name: 'Pensioners', color: '#b5a020', before: 3.4, now: 2.9, urban: -0.03 },
  { name: 'Motorists', before: 3.5, now: 0, urban: -0.1 },
];

const STEMS = 'Alm Birk Dorn Erl Farn Gold Hasel Iml Kies Lerch Moos Nuss Otter Quell Ried Specht Tann Ulm'.split(' ');
const ENDINGS = 'ikofen iswyl enau ishalden ematt isbrugg enried isegg etobel enstad isrüti enmoos'.split(' ');
const THRESHOLD = { nationalPercent: 3, districtPercent: 5 };

/** One voter in this many changes their mind by chance, which makes small places noisy. */
const CHANCE_VOTERS = 3;

/** The districts with their municipalities' names, voters and how urban they are. */
function geography(normal, { districts, municipalities, houseSize }) {
  const places = range(districts).map((row) => {
    const density = 0.55 * normal();
    const count = Math.floor(municipalities / districts) + (row < municipalities % districts ? 1 : 0);
    const stem = STEMS[row % STEMS.length] + (row < STEMS.length ? '' : Math.floor(row / STEMS.length));
    const areas = range(count).map((index) => {
      const size = density + normal();
      const name = stem + ENDINGS[index % ENDINGS.length] + (index < ENDINGS.length ? '' : ` ${index}`);
      return { name, voters: 40 + Math.round(1100 * Math.exp(size)), urban: 0.8 * (size - 1) + 0.5 * normal() };
    });
    return { name: `${stem}tal`, areas };
  });
  const voters = places.map(({ areas }) => sum(areas, (area) => area.voters));
  const seats = places.map(() => 2);
  while (sum(seats) < houseSize) seats[maxIndex(voters, (own, row) => own / (seats[row] + 0.5))]++;
  return places.map((place, row) => ({ ...place, seats: seats[row] }));
}

/** Each voter has as many votes as the district has seats. */
function votesOf(parties, strengths, voters, seats, normal) {
  const total = sum(strengths);
  const entries = parties.flatMap(({ name }, party) => {
    const expected = (voters * strengths[party]) / total;
    const cast = Math.round(seats * (expected + Math.sqrt(expected / CHANCE_VOTERS) * normal()));
    return cast > 0 ? [[name, cast]] : [];
  });
  return Object.fromEntries(entries);
}

/**
 * The fully counted election, by municipality and with previous votes. The same seed gives the same canton.
 * `night.js` adds the previous seats, and plays the count.
 */
export function madeUpCanton({
  seed = 1,
  parties = PARTIES,
  districts = 18,
  municipalities = 160,
  houseSize = 180,
} = {}) {
  const normal = randomNormal.source(randomLcg(seed))();
  const places = geography(normal, { districts, municipalities, houseSize });
  return {
    title: 'Cantonal council of Lindmark (made up)',
    notes: 'A rehearsal: the canton, its municipalities, its parties and all votes are made up.',
    date: '2027-03-07',
    previous: { label: '2023' },
    rules: { weighting: 'voters', threshold: THRESHOLD },
    parties: parties
      .filter(({ now }) => now)
      .map(({ name, label, color, bloc }) => JSON.parse(JSON.stringify({ name, label, color, bloc }))),
    districts: places.map(({ name, seats, areas }, row) => {
      const standing = parties.filter(({ home }) => home?.includes(row) ?? true);
      const roots = standing.map(() => 0.15 * normal());
      const campaigns = standing.map(() => 0.06 * normal());
      const turnout = 1.04 + 0.03 * normal();
      const municipality = ({ name, voters, urban }) => {
        const leanings = standing.map((party, index) => Math.exp(roots[index] + party.urban * urban + 0.18 * normal()));
        const before = standing.map((party, index) => party.before * leanings[index]);
        const now = standing.map(({ now, townSwing = 0 }, index) => {
          const swing = campaigns[index] + (urban > 0 ? townSwing : 0) + 0.06 * normal();
          return now * leanings[index] * Math.exp(swing);
        });
        return {
          name,
          votes: votesOf(standing, now, voters * (turnout + 0.03 * normal()), seats, normal),
          previousVotes: votesOf(standing, before, voters, seats, normal),
        };
      };
      return { name, seats, areas: areas.map(municipality) };
    }),
  };
}
