// Elections that are made from a count: without its areas, or with other votes.
import { sum } from 'd3-array';
import { checkElection, sourceOf } from '../../election/format/check.ts';
import type { District, Election } from '../../election/format/format.ts';
import type { Tally } from '../../election/format/tally.ts';
import { normalName } from '../../election/format/check-names.ts';
import type { Votes } from './forecast.ts';

export const partyNames = ({ parties, former }: Tally): string[] => [...parties, ...former].map(({ name }) => name);

/** Indexes of `[...parties, ...former]` in an order that the count cannot change: listed, previous votes, name. */
export function steadyOrder(tally: Tally): number[] {
  const names = partyNames(tally);
  const listed = sourceOf(tally).parties?.length ?? 0;
  const previous = names.map((_, column) => sum(tally.districts, ({ previousVotes }) => previousVotes?.[column]));
  return [...names.keys()].sort((a, b) =>
    Math.min(a, b) < listed ? a - b : previous[b] - previous[a] || (names[a] < names[b] ? -1 : 1),
  );
}

const byName = (names: string[], row: number[]): Record<string, number> =>
  Object.fromEntries(row.flatMap((figure, column) => (figure ? [[names[column], figure]] : [])));

/** The election as it was given, with each district's sums in place of its areas. */
export function withoutAreas(tally: Tally): Election {
  const names = partyNames(tally);
  const election = { ...sourceOf(tally) };
  delete election.projection;
  election.districts = election.districts.map(({ areas, ...given }, row): District => {
    if (!areas) return given;
    const { counted, votes, otherVotes, previousVotes } = tally.districts[row];
    return {
      ...given,
      votes: byName(names, votes),
      ...(otherVotes > 0 && { otherVotes }),
      ...(previousVotes && { previousVotes: byName(names, previousVotes) }),
      ...(counted < 100 && { counted }),
    };
  });
  return election;
}

/** The election fully counted, with these parties as its columns and these votes. */
export function withVotes(tally: Tally, names: string[], { votes, otherVotes }: Votes): Tally {
  const election = withoutAreas(tally);
  const listed = new Map(
    [...(election.previous?.parties ?? []), ...(election.parties ?? [])].map((party) => [
      normalName(party.name),
      party,
    ]),
  );
  const estimate = checkElection({
    ...election,
    parties: names.map((name) => listed.get(name) ?? { name }),
    districts: election.districts.map((district, row) => ({
      ...district,
      votes: byName(names, votes[row]),
      otherVotes: otherVotes[row],
      counted: 100,
      // Nothing estimates the votes of a party's several lists, or of candidates.
      lists: tally.districts[row].counted < 100 ? undefined : district.lists,
    })),
  });
  return Object.assign(estimate, { warnings: tally.warnings });
}
