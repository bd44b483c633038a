// Joins the previous election to the present one, as `previousVotes` and `previousSeats`.
import { checkElection, sourceOf } from '../election/format/check.ts';
import type { AnyElection } from '../election/format/election-data.ts';
import type { Area, District, Election } from '../election/format/format.ts';
import { folded } from '../election/format/nearest.ts';
import type { Tally, TallyArea, TallyDistrict, TallyParty } from '../election/format/tally.ts';
import { fromUnits, sumUnits } from '../election/format/vote-units.ts';
import type { Problem } from '../election/problem.ts';
import { withMissingPlaces } from './official/unreported.ts';
import { matchNames, placeNames, type Rule } from './previous-names.ts';
import { previousSeats } from './previous-seats.ts';

export interface PreviousOptions {
  /** Names the previous election if it has neither date nor title: its file's name, say. */
  fallbackLabel?: string;
  /** If it states neither rules nor actual seats, calculates its seats by today's rules rather than the defaults. */
  borrowRules?: boolean;
}

export interface Joined {
  election: Election;
  /** What did not match, and what is doubtful about the previous seats. `describeProblem` words them. */
  warnings: Problem[];
}

const name = (item: { name: string }): string[] => [item.name];
const BY_NAME = { now: name, then: name };

const BY_PLACE_NAME = { now: placeNames, then: placeNames };

const labelOrName = (party: TallyParty): string[] => [party.label || party.name];
const PARTY_RULES: Rule<TallyParty>[] = [
  { now: ({ formerly = [] }) => formerly, then: name, addsUp: true },
  BY_NAME,
  { now: labelOrName, then: labelOrName },
];

const DISTRICT_RULES: Rule<TallyDistrict>[] = [
  BY_NAME,
  { now: ({ aliases = [] }) => aliases, then: name, addsUp: true },
  { now: name, then: ({ aliases = [] }) => aliases },
  BY_PLACE_NAME,
];

const exactSum = (figures: number[]): number => (figures.length === 1 ? figures[0] : fromUnits(sumUnits(figures)));

/** Rows of the previous election as one map under today's names. */
function byParty(rows: number[][], names: string[]): Record<string, number> {
  const figures = new Map<string, number[]>();
  for (const row of rows) {
    row.forEach((figure, party) => figure && figures.set(names[party], [...(figures.get(names[party]) ?? []), figure]));
  }
  return Object.fromEntries([...figures].map(([name, own]) => [name, exactSum(own)]));
}

/** For each of `length` items of today, those of `then` that match it. */
function grouped<T>(then: readonly T[], matches: (number | undefined)[], length: number): T[][] {
  const groups = Array.from({ length }, (): T[] => []);
  matches.forEach((match, at) => match !== undefined && groups[match].push(then[at]));
  return groups;
}

const withoutUndefined = <T extends object>(fields: T): T =>
  Object.fromEntries(Object.entries(fields).filter(([, value]) => value !== undefined)) as T;

function joinAreas(district: District, then: TallyArea[], names: string[], unmatched: string[]): Area[] | undefined {
  const { areas = [], counted = 100 } = district;
  const matches = matchNames<{ name: string }>(areas, then, [BY_NAME, BY_PLACE_NAME]);
  const joined = grouped(then, matches, areas.length).map((own, at) => {
    if (!own.length && then.length) unmatched.push(`${areas[at].name} (${district.name})`);
    const previousVotes = own.length
      ? byParty(
          own.map(({ votes }) => votes),
          names,
        )
      : undefined;
    return withoutUndefined({ ...areas[at], previousVotes });
  });
  const gone = then.filter((_, at) => matches[at] === undefined);
  // Some feeds leave an area out until it reports. A projection needs to know that it is still to come.
  if (counted < 100 && gone.length && (areas.length || !counted)) {
    return [...joined, ...gone.map(({ name, votes }) => ({ name, previousVotes: byParty([votes], names) }))];
  }
  if (areas.length) gone.forEach(({ name }) => unmatched.push(`${name} (${district.name})`));
  return district.areas && joined;
}

/** The year, unless both elections are of the same one. */
function labelOf(now: Tally, then: Tally, fallback?: string): string | undefined {
  const yearOf = ({ date, title }: Tally) => date?.slice(0, 4) ?? /\b(1[89]|20)\d\d\b/.exec(title ?? '')?.[0];
  const year = yearOf(then);
  return year && year !== yearOf(now) ? year : (then.title ?? then.date?.slice(0, 10) ?? fallback);
}

/**
 * The election with the votes and seats of the previous one, in place of any that it had. Districts, areas and parties
 * are joined by name, by `aliases` and by `formerly`. Throws a `BipropError` if either election is invalid.
 */
export function withPrevious(present: Election, previous: AnyElection, options: PreviousOptions = {}): Joined {
  const then = checkElection(previous);
  const election = withMissingPlaces(sourceOf(checkElection(present)), then);
  const now = checkElection(election);
  const parties = matchNames(now.parties, then.parties, PARTY_RULES);
  const names = then.parties.map((party, at) => (now.parties[parties[at] ?? -1] ?? party).name);
  const matches = matchNames(now.districts, then.districts, DISTRICT_RULES);
  const rows = grouped([...then.districts.keys()], matches, now.districts.length);
  const { seats, hypothetical, warning } = previousSeats(then, options.borrowRules ? election.rules : undefined);

  const unmatchedAreas: string[] = [];
  const districts = election.districts.map((district, at) => {
    const own = rows[at].map((row) => then.districts[row]);
    const areas = own.flatMap(({ areas = [] }) => areas.filter(({ remainder, counted }) => counted && !remainder));
    return withoutUndefined({
      ...district,
      previousVotes: own.length
        ? byParty(
            own.map(({ votes }) => votes),
            names,
          )
        : undefined,
      previousOtherVotes: exactSum(own.map(({ otherVotes }) => otherVotes)) || undefined,
      previousSeats:
        seats && own.length
          ? byParty(
              rows[at].map((row) => seats[row]!),
              names,
            )
          : undefined,
      areas: joinAreas(district, areas, names, unmatchedAreas),
    });
  });

  const largestFirst = (list: TallyParty[]): string[] =>
    list
      .filter(({ votes }) => votes)
      .sort((a, b) => b.votes - a.votes)
      .flatMap(name);
  const found = new Set(then.parties.flatMap((party, at) => (parties[at] === undefined ? [] : folded(party.name))));
  const unmatched = {
    previousIncomplete: then.districts.filter(({ counted }) => counted < 100).flatMap(name),
    districtsNew: now.districts.filter((_, at) => !rows[at].length).flatMap(name),
    districtsGone: then.districts.filter((_, at) => matches[at] === undefined).flatMap(name),
    areasUnmatched: unmatchedAreas,
    partiesNew: largestFirst(now.parties.filter((_, at) => !parties.includes(at))),
    // Before the first votes are in, an election may not know its parties yet.
    partiesGone: now.parties.length ? largestFirst(then.parties.filter((_, at) => parties[at] === undefined)) : [],
    formerlyUnmatched: [...new Set(now.parties.flatMap(({ formerly = [] }) => formerly))].filter(
      (name) => !found.has(folded(name)),
    ),
  };
  const warnings = Object.entries(unmatched).flatMap(([key, names]): Problem[] =>
    names.length ? [{ key: key as keyof typeof unmatched, params: { names } }] : [],
  );

  const label = election.previous?.label ?? labelOf(now, then, options.fallbackLabel);
  const gone =
    election.previous?.parties ??
    then.parties.flatMap(({ name, label, color, bloc }, at) =>
      parties[at] === undefined && (label ?? color ?? bloc) ? withoutUndefined({ name, label, color, bloc }) : [],
    );
  // The districts stay last, so that a person who opens the JSON sees the rest at once.
  const head = withoutUndefined({
    ...election,
    previous: withoutUndefined({ label, hypothetical, parties: gone.length ? gone : undefined }),
    districts: undefined,
  });
  return { election: { ...head, districts }, warnings: warning ? [...warnings, warning] : warnings };
}
