import { listAt } from '../../election/apportion.ts';
import { checkElection } from '../../election/format/check.ts';
import type { AnyElection } from '../../election/format/election-data.ts';
import { SYSTEM_NAMES, type SystemSpec } from '../../election/format/systems.ts';
import type { Tally } from '../../election/format/tally.ts';
import { isRefusal, orRefusal } from '../../election/problem.ts';
import type { Result, Ties } from '../../election/result.ts';
import { drawTotals } from '../../election/rules/lots.ts';
import { countedSeats } from '../../election/rules/outcome.ts';
import { districtShare, namesOf } from '../../election/rules/totals.ts';
import { resolve } from '../../solver/share.ts';
import { sum } from '../../solver/sum.ts';
import { gallagherAt } from '../comparison.ts';
import { columnSums, contestOf, type Seating } from './contest.ts';
import { tryLots } from './lots.ts';
import { settingsOf, SYSTEMS, variations, type Plan } from './table.ts';
import type { Assumption, SystemResult, SystemSeats } from './types.ts';

/** Runs times cells, in trying other lots: about a second's work. It limits the report of ties, not the seats. */
const LOT_BUDGET = 200_000;
/** What a district costs by itself, in cells. */
const ROW_COST = 20;
const FEWEST_RUNS = 8;
const MOST_SIZINGS = 32;

const partyTotals = ({ seats, nationalSeats }: Seating): number[] =>
  columnSums(nationalSeats ? [...seats, nationalSeats] : seats, seats[0].length);

const members = ({ seats, otherSeats }: Seating): number[] =>
  seats.map((own, row) => sum(own) + (otherSeats?.[row] ?? 0));

/** The first outcome of each part of the plans, and what the others change. All plans have the same parts. */
function follow(tally: Tally, plans: Plan[]): { parts: Seating[]; ties: Ties; moreTies: boolean } {
  const width = tally.parties.length;
  const runs = LOT_BUDGET / (tally.districts.length * (width + ROW_COST) * plans.length);
  const [parties, districts, cells] = [new Set<number>(), new Set<number>(), new Map<number, number>()];
  let moreTies = false;
  let firstRow = 0;
  const parts = plans[0].map((_, part) => {
    let shown: Seating | undefined;
    const visit = (other: Seating): void => {
      if (!shown) return void (shown = other);
      const [totals, sizes] = [partyTotals(shown), members(shown)];
      partyTotals(other).forEach((seats, party) => seats !== totals[party] && parties.add(party));
      members(other).forEach((seats, row) => seats !== sizes[row] && districts.add(firstRow + row));
      other.seats.forEach((own, row) =>
        own.forEach((seats, party) => {
          const cell = (firstRow + row) * width + party;
          if (seats !== shown!.seats[row][party] && !cells.has(cell)) cells.set(cell, seats);
        }),
      );
    };
    for (const plan of plans) {
      const complete = orRefusal(() => tryLots(plan[part], visit, Math.max(FEWEST_RUNS, runs)));
      if (isRefusal(complete) && !shown) throw complete;
      moreTies ||= complete !== true;
    }
    firstRow += shown!.seats.length;
    return shown!;
  });
  const inOrder = (indexes: Iterable<number>): number[] => [...indexes].sort((a, b) => a - b);
  const ties = {
    parties: namesOf(tally.parties, inOrder(parties)),
    districts: namesOf(tally.districts, inOrder(districts)),
    cells: inOrder(cells.keys()).map((cell) => ({
      ...listAt(tally, Math.floor(cell / width), cell % width),
      alternative: cells.get(cell)!,
    })),
  };
  return { parts, ties, moreTies };
}

/** The districts' seats as shown, then as they would be if a tie among districts fell otherwise. */
function sizings(tally: Tally, result?: Result): { all: number[][]; complete: boolean } {
  const sizing = drawTotals(districtShare(tally), 'district', new Set(tally.rules.lots));
  const shown = result?.districts.map(({ seats }) => seats) ?? countedSeats(tally, resolve(sizing));
  const all = [shown];
  const visit = (sizes: number[]) => sizes.some((seats, row) => seats !== shown[row]) && all.push(sizes);
  const complete = tryLots((lots) => countedSeats(tally, lots.settle(sizing)), visit, MOST_SIZINGS);
  return { all, complete };
}

function seatsUnder(tally: Tally, system: SystemSpec, assumptions: Assumption[], result?: Result) {
  const { plan, nationwide } = SYSTEMS[system.name];
  const { all, complete } = sizings(tally, result);
  const [sizes] = all;
  const waiting = tally.districts.filter(({ counted }) => !counted).length;
  if (waiting) assumptions.push({ key: 'assumedWaiting', districts: waiting });
  if (nationwide && tally.rules.weighting !== 'none') assumptions.push({ key: 'assumedVoters' });

  const settings = settingsOf(system);
  const plans = all.map((own) =>
    plan(contestOf(tally, own), settings, (assumption) => own === sizes && assumptions.push(assumption)),
  );
  const { parts, ties, moreTies } = follow(tally, plans);
  assumptions.push(...(parts[0].assumptions ?? []));
  const seating = {
    seats: parts.flatMap(({ seats }) => seats),
    otherSeats: parts.flatMap(({ seats, otherSeats }) => otherSeats ?? seats.map(() => 0)),
    nationalSeats: parts[0].nationalSeats ?? tally.parties.map(() => 0),
  };
  const partySeats = partyTotals(seating);
  return {
    houseSize: sum(partySeats) + sum(seating.otherSeats),
    ...seating,
    partySeats,
    gallagher: gallagherAt(tally, sizes, partySeats),
    misfit: members(seating).map((seats, row) => seats - sizes[row]),
    overhang: parts[0].overhang ?? 0,
    ties,
    moreTies: moreTies || !complete,
  } satisfies Partial<SystemSeats>;
}

function labelOf(system: SystemSpec): string {
  const varied = Object.entries(variations(system)).map(([field, value]) => `${field}: ${value}`);
  return system.label || system.name + (varied.length ? ` (${varied.join(', ')})` : '');
}

function under(tally: Tally, system: SystemSpec, result?: Result): SystemResult {
  const assumptions: Assumption[] = [];
  const found = orRefusal(() => seatsUnder(tally, system, assumptions, result));
  if (!isRefusal(found)) return { label: labelOf(system), system, ...found, assumptions };
  const none = { houseSize: null, seats: null, partySeats: null, gallagher: null, ties: null };
  return { label: labelOf(system), system, ...none, reason: found.message, problems: found.problems!, assumptions };
}

const PLAIN: SystemSpec[] = SYSTEM_NAMES.map((name) => ({ name }));

/**
 * The election's votes under each of its `systems`, or under all that there are if it names none. `result` only matters
 * where districts are tied for a seat: they then have the seats that they have in it.
 */
export function systems(election: AnyElection, result?: Result): SystemResult[] {
  const tally = checkElection(election);
  return (tally.systems?.length ? tally.systems : PLAIN).map((system) => under(tally, system, result));
}

/** The election's system with this label, or else its first with this name, or else the plain system of that name. */
export function systemNamed(election: AnyElection, name: string, result?: Result): SystemResult | undefined {
  const tally = checkElection(election);
  const own = tally.systems ?? [];
  const system = own.find((one) => labelOf(one) === name) ?? [...own, ...PLAIN].find((one) => one.name === name);
  return system && under(tally, system, result);
}
