import type { Projection } from '../analysis/projection/index.ts';
import { listAt as namedList } from '../election/apportion.ts';
import type { List, Result } from '../election/result.ts';
import type { Tally, TallyParty } from '../election/format/tally.ts';
import type { Changes } from './changes.ts';
import { partyColors } from './party-colors.ts';
import { colorRanking, keptAs, steadyRanking } from './party-order.ts';

/** An election with its result, and what every output needs to know about it. `reportOn` makes one. */
export interface Report {
  /** The votes behind `result`. In a projection they are estimates, and every district counts as complete. */
  election: Tally;
  result: Result;
  /** The election as far as it is counted. It is `election` itself, except in a projection. */
  count: Tally;
  /** Present while the count is incomplete, unless the raw count was asked for. While it is too early, no seat is given. */
  projection?: Projection;
  /** Gains and losses, where there is something to compare with. */
  changes?: Changes;
  /** The published election, where this is a reader's scenario. */
  baseline?: Report;
  /** Indexed like `result.parties`, followed by `election.former`. */
  colors: string[];
  /** Indexed like `result.parties`. */
  labels: string[];
  /** The indexes of all parties, and of those with seats, in the order in which they are shown. */
  order: number[];
  seated: number[];
  /** Whether that order is one that a count does not change, rather than by votes. */
  isSteady: boolean;
  /** The index of a district or a party, by name. */
  rowOf: Map<string, number>;
  columnOf: Map<string, number>;
}

const indexByName = (named: { name: string }[]): Map<string, number> =>
  new Map(named.map(({ name }, index) => [name, index]));

function colorsOf(everyone: TallyParty[], ranking: number[], earlier?: Report): string[] {
  const earlierColor = ({ name }: TallyParty): string | undefined => earlier?.colors[earlier.columnOf.get(name) ?? -1];
  const ranked = ranking.map((party) => everyone[party]);
  const colors = partyColors(ranked.map((party) => ({ ...party, color: party.color ?? earlierColor(party) })));
  return everyone.map((_, party) => colors[ranking.indexOf(party)]);
}

/** A report on exactly this result. `earlier` is the one that it replaces on a page. */
export function createReport(
  election: Tally,
  result: Result,
  { count = election, earlier }: { count?: Tally; earlier?: Report } = {},
): Report {
  const { parties, former } = election;
  const ranking = steadyRanking(election, count);
  // What a desk has listed holds at once; the rest stays as readers have seen it, once a count has begun to show.
  const isSameElection = election.districts.every(({ name }) => earlier?.rowOf.has(name));
  const kept = isSameElection && earlier?.isSteady && earlier.result.houseSize ? earlier : undefined;
  const isSteady = result.provisional || !!kept;
  const columns = isSteady ? ranking.filter((party) => party < parties.length) : [...parties.keys()];
  const seen = kept?.order.map((party) => kept.result.parties[party].name) ?? [];
  const unlisted = keptAs(seen, columns.slice(count.listedParties), (party) => parties[party].name);
  const order = [...columns.slice(0, count.listedParties), ...unlisted];
  return {
    election,
    result,
    count,
    colors: colorsOf([...parties, ...former], colorRanking(election, ranking), kept),
    labels: parties.map(({ name, label }) => label || name),
    order,
    seated: order.filter((party) => result.parties[party].seats),
    isSteady,
    rowOf: indexByName(result.districts),
    columnOf: indexByName(result.parties),
  };
}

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
