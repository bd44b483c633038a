import { listAt as namedList } from '../election/apportion.ts';
import type { List, Result } from '../election/result.ts';
import type { Tally } from '../election/format/tally.ts';
import { partyColors } from './party-colors.ts';

/** An election with its result, and what every view needs to know about its parties. */
export interface Report {
  election: Tally;
  result: Result;
  /** Indexed like `result.parties`. */
  colors: string[];
  labels: string[];
  /** The indexes of the parties with seats. */
  seated: number[];
  /** The index of a district or a party, by name. */
  rowOf: Map<string, number>;
  columnOf: Map<string, number>;
  /** The published election, where this is a reader's scenario. */
  baseline?: Report;
}

const indexByName = (named: { name: string }[]): Map<string, number> =>
  new Map(named.map(({ name }, index) => [name, index]));

export const createReport = (election: Tally, result: Result): Report => ({
  election,
  result,
  colors: partyColors(election.parties),
  labels: election.parties.map(({ name, label }) => label || name),
  seated: result.parties.flatMap(({ seats }, party) => (seats ? [party] : [])),
  rowOf: indexByName(result.districts),
  columnOf: indexByName(result.parties),
});

export const labelOf = ({ labels, columnOf }: Report, party: string): string => labels[columnOf.get(party)!];

/** A list by its indexes into `result.seats`. */
export type Place = [row: number, column: number];

/** Where a list is, if it is in this election. */
export function placeOf({ rowOf, columnOf }: Report, list?: List): Place | undefined {
  const place = [rowOf.get(list?.district as string), columnOf.get(list?.party as string)];
  return place.includes(undefined) ? undefined : (place as Place);
}

export const listAt = ({ election }: Report, place: Place): List => namedList(election, ...place);

export const votesAt = ({ election }: Report, [row, column]: Place): number => election.districts[row].votes[column];

export const seatsAt = ({ result }: Report, [row, column]: Place): number => result.seats[row][column];

/** Runs an analysis once for each result, however often its view is drawn. */
export function perResult<T>(analyse: (report: Report) => T): (report: Report) => T {
  const known = new WeakMap<Result, T>();
  return (report) => {
    if (!known.has(report.result)) known.set(report.result, analyse(report));
    return known.get(report.result)!;
  };
}
