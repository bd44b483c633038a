import { seatsEveryList } from '../../solver/methods.ts';
import type { Table } from '../../solver/network.ts';
import type { Obstacle } from '../../solver/obstacle.ts';
import { refusal, type BipropError, type Problem } from '../problem.ts';
import type { Tally } from '../format/tally.ts';
import { namesOf, strongest } from './totals.ts';

/** The solver's view of an election: the lists that can get a seat, or must, given the districts' and parties' totals. */
export function tableOf({ districts, rules: { method } }: Tally, totals: number[]): Table {
  // Growing five arrays list by list would take a quarter of a large election's time.
  let count = 0;
  for (const { votes } of districts) for (let column = votes.length; column--;) if (votes[column]) count++;
  const [district, party, votes, min, max] = [
    Array(count),
    Array(count),
    Array(count),
    Array(count),
    Array(count),
  ] as number[][];
  const least = seatsEveryList(method) ? 1 : 0;
  count = 0;
  districts.forEach(({ votes: own, minSeats, maxSeats }, row) => {
    for (let column = 0, node = districts.length; column < own.length; column++, node++) {
      const fewest = minSeats ? minSeats[column] : 0;
      const most = maxSeats ? maxSeats[column] : Infinity;
      if (!own[column] || !(fewest || (most && totals[row] && totals[node]))) continue;
      district[count] = row;
      party[count] = node;
      votes[count] = own[column];
      min[count] = fewest || least;
      max[count++] = most;
    }
  });
  for (const values of [district, party, votes, min, max]) values.length = count;
  return { method, districts: districts.length, totals, district, party, votes, min, max };
}

/** For each district with seats, the parties whose list there is guaranteed one. */
export const districtWinners = ({ districts, rules }: Tally, totals: number[], eligible: boolean[]): number[][] =>
  rules.districtWinner ? districts.map(({ votes }, row) => (totals[row] ? strongest(votes, eligible) : [])) : [];

/** The winners as indexes of the table's lists. */
export const winnerLists = ({ districts, district, party }: Table, winners: number[][]): number[] =>
  winners.length ? [...party.keys()].filter((list) => winners[district[list]].includes(party[list] - districts)) : [];

export function refuseMinimaWithoutVotes({ districts, parties }: Tally): void {
  for (const { name: district, votes, minSeats } of districts) {
    const party = minSeats && parties.find((_, index) => minSeats[index] && !votes[index])?.name;
    if (!party) continue;
    const problem: Problem = { key: 'listWithoutVotes', params: { district, party } };
    throw refusal('infeasible', [problem], { districts: [district], parties: [party] });
  }
}

/** Puts the solver's proof into the election's names. `drawn` says that a lot has chosen the totals. */
export function impossible(
  tally: Tally,
  table: Table,
  { nodes, seats, possible }: Obstacle,
  drawn: boolean,
): BipropError {
  const ofDistricts = nodes[0] < table.districts;
  const inProof = new Set(nodes);
  const involved = new Set(nodes);
  const include = (district: number, party: number): void => {
    if (inProof.has(district) || inProof.has(party)) involved.add(district).add(party);
  };
  if (possible > seats) table.min.forEach((min, list) => min && include(table.district[list], table.party[list]));
  else
    tally.districts.forEach(({ votes }, row) =>
      votes.forEach((own, party) => own && include(row, table.districts + party)),
    );
  const districts = namesOf(tally.districts).filter((_, row) => involved.has(row));
  const parties = namesOf(tally.parties).filter((_, party) => involved.has(table.districts + party));

  const params = { districts, parties, seats, available: possible, needed: possible };
  const tooFew = involved.size > nodes.length ? (ofDistricts ? 'districtsUnfilled' : 'partiesUnplaced') : 'noVotes';
  const problems: Problem[] = [
    { key: possible < seats ? tooFew : ofDistricts ? 'districtOverfull' : 'partyOverfull', params },
  ];
  if (tooFew === 'noVotes' && !ofDistricts) problems[0].params = { districts: parties, seats };
  if (possible > seats && seatsEveryList(table.method)) problems.push({ key: 'seatsEveryList' });
  if (drawn) problems.push({ key: 'afterLot' });
  return refusal('infeasible', problems, { districts, parties });
}
