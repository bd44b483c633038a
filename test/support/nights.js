// Elections to replay, and the two simpler estimates that a projection has to beat.
import { sum } from 'd3-array';
import { randomLcg, randomNormal } from 'd3-random';
import { madeUpCanton, PARTIES } from '../../examples/night/canton.js';

const total = (votes = {}) => sum(Object.values(votes));

export function addedUp(rows) {
  const sums = {};
  for (const votes of rows) for (const party in votes) sums[party] = (sums[party] ?? 0) + votes[party];
  return sums;
}

export const mapDistricts = (election, change) => ({ ...election, districts: election.districts.map(change) });

export const mapAreas = (election, change) =>
  mapDistricts(election, (district, row) => ({ ...district, areas: district.areas.map((area) => change(area, row)) }));

const changed = (changes) => PARTIES.map((party) => ({ ...party, ...changes[party.name] }));

/** Each takes a seed. */
export const CANTONS = {
  calm: (seed) => madeUpCanton({ seed }),
  collapse: (seed) =>
    madeUpCanton({
      seed,
      parties: changed({ 'Free Enterprise': { now: 5, urban: 0.25 }, 'Civic Centre': { now: 22 } }),
    }),
  newcomer: (seed) => madeUpCanton({ seed, parties: changed({ 'Fresh Start': { now: 24, urban: 0.3 } }) }),
  'towns only': (seed) =>
    madeUpCanton({
      seed,
      parties: changed({ 'Green Valley': { townSwing: 0.4 }, 'Country Party': { townSwing: -0.2 } }),
    }),
};

export const yearsSwapped = (election) =>
  mapAreas(election, ({ name, votes, previousVotes }) => ({ name, votes: previousVotes, previousVotes: votes }));

/** Each party moves overall, in each district, and in places of over 10,000 voters. The second largest splits. */
export function perturbed(election, seed) {
  const normal = randomNormal.source(randomLcg(seed))();
  const totals = addedUp(election.districts.flatMap(({ areas }) => areas.map(({ votes }) => votes)));
  const parties = Object.keys(totals).sort((a, b) => totals[b] - totals[a]);
  const moves = (spread) => Object.fromEntries(parties.map((party) => [party, spread * normal()]));
  const [overall, inTowns, local] = [moves(0.25), moves(0.1), election.districts.map(() => moves(0.08))];
  return mapAreas(election, (area, row) => {
    const isTown = total(area.votes) > 10_000;
    const move = (party) => Math.exp(overall[party] + local[row][party] + (isTown ? inTowns[party] : 0));
    const moved = Object.entries(area.votes).map(([party, votes]) => [party, votes * move(party)]);
    const scale = total(area.votes) / sum(moved, ([, votes]) => votes);
    const votes = Object.fromEntries(moved.map(([party, votes]) => [party, Math.round(votes * scale)]));
    votes.Breakaway = Math.round((votes[parties[1]] ?? 0) * 0.25 * Math.exp(0.15 * normal() + (isTown ? 0.2 : 0)));
    votes[parties[1]] = Math.max(0, (votes[parties[1]] ?? 0) - votes.Breakaway);
    return { ...area, votes };
  });
}

/** Gives each missing area its previous votes, times the party's change so far in its district, or else overall. */
export function ratioSwing(count) {
  const changeIn = (areas) => {
    const reported = areas.filter(({ votes }) => votes);
    const [now, before] = ['votes', 'previousVotes'].map((field) => addedUp(reported.map((area) => area[field])));
    return (party) => (before[party] ? (now[party] ?? 0) / before[party] : undefined);
  };
  const overall = changeIn(count.districts.flatMap(({ areas }) => areas));
  return mapDistricts(count, ({ areas, ...district }) => {
    const local = changeIn(areas);
    const missing = addedUp(areas.map(({ votes, previousVotes }) => (votes ? {} : previousVotes)));
    for (const party in missing) missing[party] = Math.round(missing[party] * (local(party) ?? overall(party) ?? 1));
    return { ...district, votes: addedUp([missing, ...areas.map(({ votes }) => votes)]) };
  });
}

/** The same count with less to go on, by the name of the basis that is left. `final` has all the votes. */
export function withBasis(basis, count, final) {
  if (basis === 'areas-previous') return count;
  if (basis === 'areas') return mapAreas(count, (area) => ({ ...area, previousVotes: undefined }));
  return mapDistricts(count, ({ areas, ...district }, row) => {
    const votes = addedUp(areas.map((area) => area.votes));
    const counted = (100 * total(votes)) / sum(final.districts[row].areas, (area) => total(area.votes));
    const previousVotes = basis === 'counted' ? undefined : addedUp(areas.map((area) => area.previousVotes));
    return { ...district, votes, counted, previousVotes };
  });
}

/** Half the sum of the differences between two lists of parties with their seats. */
export function misplaced(parties, final) {
  const differences = addedUp([
    Object.fromEntries(parties.map(({ name, seats }) => [name, seats])),
    Object.fromEntries(final.map(({ name, seats }) => [name, -seats])),
  ]);
  return sum(Object.values(differences), Math.abs) / 2;
}
