import { fractionOf } from '../../solver/fraction.ts';
import { normalName, recordOf, recordsOf, unknownName } from '../format/check-names.ts';
import { shown } from '../format/check-shape.ts';
import { suggester } from '../format/nearest.ts';
import { BipropError, describeProblem } from '../problem.ts';
import type { Tally } from '../format/tally.ts';
import { namesOf } from '../rules/totals.ts';

/** Somebody's result, put into the election's order. Arrays of nodes hold the districts and then the parties. */
export interface Published {
  seats: number[][];
  divisors: (string | undefined)[];
  /** The totals stated beside the table, where there are any. */
  totals: unknown[];
  /** `parties` are indexes, and -1 for an unknown name. */
  alliances: { parties: number[]; seats: unknown; divisor?: string }[];
  superDivisor?: string;
  claimsUnique: boolean;
}

/** Reads anything shaped like a `Result`. Districts and parties may be in any order, and absent if they have no seat. */
export function readPublished(tally: Tally, input: unknown): Published {
  const result = recordOf(input);
  const faults: { path: string; message: string }[] = [];
  const fault = (path: string, found: unknown, remedy: string): undefined => {
    faults.push({ path, message: `${path}: ${found === undefined ? 'missing' : `found ${shown(found)}`}. ${remedy}` });
  };
  const divisorOf = (value: unknown, path: string): string | undefined => {
    if (value === null || value === undefined) return;
    const written = typeof value === 'string' && /^\d+(\.\d+)?(\/\d+(\.\d+)?)?$/.test(value);
    const valid = (written || Number.isFinite(value)) && fractionOf(value as string).every((part) => part > 0n);
    return valid
      ? String(value)
      : fault(path, value, 'Write a positive decimal such as "1.1", or a fraction such as "7/3".');
  };

  const divisors: Published['divisors'] = [];
  const totals: unknown[] = [];
  const [rows, columns] = (['districts', 'parties'] as const).map((side) => {
    if (!Array.isArray(result[side])) fault(side, result[side], 'Write a list of {"name", "divisor"}.');
    const known = namesOf(tally[side]);
    const indexes = new Map(known.map((name, index) => [name, index]));
    const suggest = suggester();
    const seen = new Set<number>();
    return recordsOf(result[side]).map(({ name, divisor, seats }, at) => {
      const path = `${side}[${at}]`;
      const index = typeof name === 'string' ? (indexes.get(normalName(name)) ?? -1) : -1;
      if (typeof name !== 'string') fault(`${path}.name`, name, 'Write a name in quotes.');
      else if (index < 0)
        faults.push({ path, message: describeProblem(unknownName(name, known, `${path}.name`, suggest)) });
      else if (seen.has(index)) fault(`${path}.name`, name, 'List each name once.');
      seen.add(index);
      const node = index + (side === 'parties' ? tally.districts.length : 0);
      divisors[node] = divisorOf(divisor, `${path}.divisor`);
      totals[node] = seats;
      return index;
    });
  });

  const seats = tally.districts.map(() => tally.parties.map(() => 0));
  const sized = (list: unknown, length: number): list is unknown[] => Array.isArray(list) && list.length === length;
  if (!sized(result.seats, rows.length))
    fault('seats', result.seats, `Write one row for each of the ${rows.length} districts.`);
  else {
    result.seats.forEach((row, i) => {
      if (!sized(row, columns.length))
        return fault(`seats[${i}]`, row, `Write one number for each of the ${columns.length} parties.`);
      row.forEach((won, j) => {
        if (!Number.isSafeInteger(won) || (won as number) < 0)
          fault(`seats[${i}][${j}]`, won, 'Write a whole number, 0 or more.');
        else if (rows[i] >= 0) seats[rows[i]][columns[j]] = won as number;
      });
    });
  }
  const partyIndexes = new Map(tally.parties.map(({ name }, index) => [name, index]));
  const alliances = recordsOf(result.alliances).map(({ parties, seats, divisor }, at) => ({
    parties: (Array.isArray(parties) ? parties : []).map(
      (name) => partyIndexes.get(normalName(typeof name === 'string' ? name : '')) ?? -1,
    ),
    seats,
    divisor: divisorOf(divisor, `alliances[${at}].divisor`),
  }));
  const superDivisor = divisorOf(result.superDivisor, 'superDivisor');
  if (faults.length) {
    throw new BipropError('invalid', faults.map(({ message }) => message).join('\n'), { path: faults[0].path });
  }
  return { seats, divisors, totals, alliances, superDivisor, claimsUnique: result.status === 'unique' };
}
