import { sum } from '../../solver/sum.ts';
import { recordOf, recordsOf, type Names } from './check-names.ts';
import { pathTo, shown } from './check-shape.ts';
import { checkLimit, LIMITS } from './limits.ts';
import type { Problem } from '../problem.ts';

const numberOf = (value: unknown): number => (Number.isFinite(value) ? (value as number) : 0);

/** Adds the seats, populations, bounds and lots that do not fit together to `errors`. Takes input of any shape. */
export function checkSeats(input: Record<string, unknown>, { rows, parties }: Names, errors: Problem[]): void {
  const rules = recordOf(input.rules);
  const districts = recordsOf(input.districts);
  const unsized = districts.filter(({ seats }) => seats === undefined);
  const seats = sum(districts.map(({ seats = rules.baseSeats }) => numberOf(seats)));
  const houseSize = numberOf(rules.houseSize);
  checkLimit('rules.houseSize', houseSize, LIMITS.seats);
  checkLimit('districts[].seats', seats, LIMITS.seats);

  if (Array.isArray(input.districts) && !districts.length)
    errors.push({ key: 'noDistricts', path: 'districts', found: '[]' });
  if (typeof rules.houseSize === 'number' && (unsized.length ? seats > houseSize : seats !== houseSize)) {
    errors.push({ key: 'houseSize', path: 'rules.houseSize', params: { seats, houseSize } });
  }
  const byPopulation = unsized.some(({ population }) => population !== undefined);
  districts.forEach((district, row) => {
    if (district.seats === undefined) {
      if (rules.houseSize === undefined) errors.push({ key: 'noSeats', path: `districts[${row}].seats`, found: null });
      else if (byPopulation && district.population === undefined) {
        errors.push({ key: 'noPopulation', path: `districts[${row}].population`, found: null });
      }
    }
    rows.minSeats[row]?.forEach((min, party) => {
      const max = rows.maxSeats[row]?.[party];
      if (typeof max !== 'number' || numberOf(min) <= max) return;
      const path = pathTo(`districts[${row}].minSeats`, parties[party]);
      errors.push({ key: 'minOverMax', path, found: shown(min), params: { max } });
    });
  });
  recordsOf(rules.lots).forEach(({ district, party }, index) => {
    if (district === undefined && party === undefined) errors.push({ key: 'emptyLot', path: `rules.lots[${index}]` });
  });
}
