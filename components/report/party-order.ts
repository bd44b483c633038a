// Parties keep their places and colours from one reload to the next, whoever overtakes whom.
import { ascending, sum } from 'd3-array';
import type { Tally } from '../election/format/tally.ts';

/** Percentages of the votes that part large, small and marginal parties. Few parties cross one in a night. */
const SIZE_CLASSES = [5, 0.3];

const sizeOf = (votes: number, all: number): number => SIZE_CLASSES.filter((share) => 100 * votes > share * all).length;

/**
 * Indexes into `[...parties, ...former]`: those that the election lists, then by previous votes, class of size and
 * name. `election` has the votes on show, and `count` is the election as it was given.
 */
export function steadyRanking(election: Tally, count: Tally): number[] {
  const everyone = [...election.parties, ...election.former];
  const listed = new Map(count.parties.slice(0, count.listedParties).map(({ name }, place) => [name, place]));
  const total = sum(election.parties, ({ votes }) => votes);
  const previous = everyone.map((_, party) => sum(election.districts, ({ previousVotes }) => previousVotes?.[party]));
  const keys = everyone.map(({ name, votes }, party) => ({
    place: listed.get(name) ?? listed.size,
    previous: previous[party],
    size: sizeOf(votes, total),
    name,
  }));
  return [...keys.keys()].sort((first, second) => {
    const [a, b] = [keys[first], keys[second]];
    return a.place - b.place || b.previous - a.previous || b.size - a.size || ascending(a.name, b.name);
  });
}

/** The order in which parties get colours. The palette is short, so those of today that matter come first. */
export function colorRanking({ parties }: Tally, ranking: number[]): number[] {
  const total = sum(parties, ({ votes }) => votes);
  const matters = (party: number): number => +(sizeOf(parties[party]?.votes ?? 0, total) > 0);
  return ranking.toSorted((a, b) => matters(b) - matters(a));
}

/** The same indexes, but those whose names are among `earlier` come first, in that order. */
export function keptAs(earlier: string[], order: number[], nameOf: (party: number) => string): number[] {
  const places = new Map(earlier.map((name, place) => [name, place]));
  const placeOf = (party: number): number => places.get(nameOf(party)) ?? places.size;
  return order.toSorted((a, b) => placeOf(a) - placeOf(b));
}
