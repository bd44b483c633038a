// A night to play through: the made-up canton at any stage of its count.
import { madeUpCanton } from './canton.js';
import { countUntil } from '../../components/analysis/projection/count-until.ts';

const FIRST_RESULTS = Date.parse('2027-03-07T11:00:00Z');
const MINUTES_PER_PERCENT = 4;

/** The canton with the seats that its previous votes give. */
function withPreviousSeats(election, apportion) {
  const districts = election.districts.map(({ name, seats, areas }) => ({
    name,
    seats,
    areas: areas.map(({ name, previousVotes }) => ({ name, votes: previousVotes })),
  }));
  const { parties, seats } = apportion({ rules: election.rules, districts });
  const seatsIn = (row) => parties.map(({ name }, party) => [name, seats[row][party]]).filter(([, won]) => won);
  return {
    ...election,
    districts: election.districts.map((own, row) => ({ ...own, previousSeats: Object.fromEntries(seatsIn(row)) })),
  };
}

/**
 * Returns a function that gives the election when a percentage of the votes is in, from 0 to 100. It takes the
 * library's `apportion`, so that it runs on the source, the package or the browser script alike.
 */
export function madeUpNight(apportion, options = {}) {
  const election = withPreviousSeats(madeUpCanton(options), apportion);
  return (percent) => ({
    ...countUntil(election, percent, options.seed),
    updated: new Date(FIRST_RESULTS + Math.round(percent * MINUTES_PER_PERCENT * 60) * 1000).toISOString(),
  });
}
