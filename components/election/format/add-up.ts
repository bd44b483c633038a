// A district's figures from its own and from those of its areas and lists. Rows here are indexed like `Names.parties`.
import type { Problem } from '../problem.ts';
import { normalName, type Names, type Row } from './check-names.ts';
import { pathTo } from './check-shape.ts';
import { countedOf } from './counted.ts';
import type { District } from './format.ts';
import { checkLimit, LIMITS } from './limits.ts';
import { fromUnits, sumColumns, toUnits, UNIT } from './vote-units.ts';

export interface Figures {
  counted: number;
  votes: Row;
  otherVotes: number;
  previousVotes?: Row;
}

export interface AreaFigures extends Figures {
  name: string;
  remainder?: true;
}

export interface DistrictFigures extends Figures {
  areas?: AreaFigures[];
}

type Sums = Partial<Omit<Figures, 'counted'>>;

const NOTHING = { counted: 0, votes: [], otherVotes: 0 };

function sumOf(rows: Row[], columns: number, path: string): number[] {
  return sumColumns(rows, columns).map((units) => {
    checkLimit(path, units / UNIT, LIMITS.votes);
    return fromUnits(units);
  });
}

function areasOf({ areas = [] }: District, at: number, { areaRows }: Names): AreaFigures[] {
  return areas.map(({ name, counted = 100, otherVotes = 0 }, index) => {
    const votes = areaRows.votes[at][index];
    const figures = votes && counted ? { counted, votes, otherVotes } : NOTHING;
    return { name: normalName(name), ...figures, previousVotes: areaRows.previousVotes[at][index] };
  });
}

function sumOfAreas(areas: AreaFigures[], columns: number, path: string): Sums {
  const sum = (rows: Row[], length = columns): number[] => sumOf(rows, length, `${path}.areas`);
  const previous = areas.flatMap(({ previousVotes }) => (previousVotes ? [previousVotes] : []));
  return {
    votes: sum(areas.map(({ votes }) => votes)),
    otherVotes: sum(
      areas.map(({ otherVotes }) => [otherVotes]),
      1,
    )[0],
    previousVotes: previous.length ? sum(previous) : undefined,
  };
}

function sumOfLists({ lists = [] }: District, parties: (number | undefined)[], columns: number, path: string): Sums {
  if (lists.every(({ votes }) => votes === undefined)) return {};
  // Lists without a party take one more column.
  const rows = lists.map(({ votes }, index) => Object.assign([], { [parties[index] ?? columns]: votes }));
  const votes = sumOf(rows, columns + 1, `${path}.lists`);
  const otherVotes = votes.pop();
  return { votes, otherVotes: parties.includes(undefined) ? otherVotes : undefined };
}

/** The district's own figures count. What it leaves out comes from its lists, or else from its areas. */
export function addUp(district: District, at: number, names: Names, warnings: Problem[]): DistrictFigures {
  const own: Sums = {
    votes: names.rows.votes[at],
    otherVotes: district.otherVotes,
    previousVotes: names.rows.previousVotes[at],
  };
  if (!district.areas?.length && !district.lists?.length) return figuresOf(own, district.counted ?? 100);

  const path = `districts[${at}]`;
  const columns = names.parties.length;
  const areas = areasOf(district, at, names);
  const ofAreas = sumOfAreas(areas, columns, path);
  const ofLists = sumOfLists(district, names.listParties[at], columns, path);
  const whole: Sums = {
    votes: own.votes ?? ofLists.votes ?? ofAreas.votes,
    otherVotes: own.otherVotes ?? ofLists.otherVotes ?? ofAreas.otherVotes,
    previousVotes: own.previousVotes ?? ofAreas.previousVotes,
  };

  /** What the whole has beyond its parts. Where they exceed it, nothing is left, and the first such place is named. */
  const restOf = (parts: Sums, key: 'areasExceed' | 'listsExceed'): Required<Sums> => {
    let problem: Problem | undefined;
    const less = (place: string, own: number, sum: number): number => {
      if (sum > own) problem ??= { key, path: place, params: { district: names.districts[at], own, sum } };
      return sum < own ? fromUnits(toUnits(own) - toUnits(sum)) : 0;
    };
    const rowLess = (field: 'votes' | 'previousVotes'): Row =>
      parts[field]?.map((sum, party) =>
        sum === whole[field]![party]
          ? 0
          : less(pathTo(`${path}.${field}`, names.parties[party]), whole[field]![party] ?? 0, sum!),
      ) ?? [];
    const rest = {
      votes: rowLess('votes'),
      otherVotes: less(`${path}.otherVotes`, whole.otherVotes!, parts.otherVotes ?? 0),
      previousVotes: rowLess('previousVotes'),
    };
    if (problem && district.counted !== 0) warnings.push(problem);
    return rest;
  };
  restOf(ofLists, 'listsExceed');
  if (!areas.length) return figuresOf(whole, district.counted ?? 100);

  const rest = restOf(ofAreas, 'areasExceed');
  const remainder: AreaFigures = {
    name: names.districts[at],
    counted: 100,
    ...rest,
    // Otherwise the rest of the previous votes is partly that of the areas that have none.
    previousVotes: own.previousVotes && areas.every((area) => area.previousVotes) ? rest.previousVotes : undefined,
    remainder: true,
  };
  const hasVotes = rest.otherVotes > 0 || rest.votes.some(Boolean);
  if (hasVotes) areas.push(remainder);
  const counted = district.counted ?? countedOf(areas);
  // Votes that belonged to no area last time are still to come, if the district has figures of its own to hold them.
  if (!hasVotes && own.votes && remainder.previousVotes?.some(Boolean)) {
    areas.push({ ...remainder, counted: counted === 100 ? 100 : 0 });
  }
  return { ...figuresOf(whole, counted), areas: counted ? areas : areas.map((area) => ({ ...area, ...NOTHING })) };
}

const figuresOf = ({ votes = [], otherVotes = 0, previousVotes }: Sums, counted: number): Figures =>
  counted ? { counted, votes, otherVotes, previousVotes } : { ...NOTHING, previousVotes };
