// The figures where the lines cross, as exact numbers.
import { sum } from '../../../solver/sum.ts';
import { quoted, ReadError, type Remedy } from '../../read-error.ts';
import { addsUp } from '../lines/add-up.ts';
import { checkLostThousands, figureReader, type FigureReader } from './figures.ts';
import { having, type Crosstab, type Line } from '../roles.ts';
import { cellName, isBlank, isNumber, placeOf, textOf, type Spot } from '../sheet.ts';
import type { Table } from '../layout/table.ts';

export type ValueAt = (district: Line, field: Line) => number | undefined;

export interface Values extends FigureReader {
  valueAt: ValueAt;
  wonAt?: ValueAt;
}

const LEFT_OUT: Line['role'][] = ['ignored', 'statistic', 'percent', 'won', 'derived'];

export const inPlay = (lines: Line[]): Line[] => lines.filter(({ role }) => !LEFT_OUT.includes(role));

/** Votes have six decimals at most; any more in a sum are the noise of binary fractions. */
export const rounded = (total: number): number => (Number.isInteger(total) ? total : Number(total.toFixed(6)));

export const exactSum = (values: (number | undefined)[]): number => rounded(sum(values.map((value) => value ?? 0)));

const filledOf = (spots: Spot[]): Spot[] => spots.filter(({ value }) => !isBlank(value));

export function disagreement(name: string, [first, other]: Spot[], remedies: Remedy[]): ReadError {
  const [found, earlier] = [other, first].map(({ value }) => quoted(textOf(value)));
  const cause = `${quoted(name)} is ${found} here, but ${earlier} for the same district in ${cellName(first)}.`;
  return new ReadError(`${cause} Make them agree, unless they are each list’s own.`, { ...placeOf(other), remedies });
}

/**
 * Several rows either repeat one figure, as they do a district's seats, or each hold a part of it. The whole table
 * decides which: `groups` that differ are slips, unless their share is over `mostSlips`.
 */
function onceOrAdded(
  groups: Spot[][],
  read: FigureReader['amount'],
  mostSlips: number,
  onSlip: (spots: Spot[]) => ReadError,
): { values: (number | undefined)[]; isAdded: boolean; repeated: number } {
  const figures = groups.map((spots) => spots.map((spot) => read(spot)).filter((value) => value !== undefined));
  const several = figures.filter((own) => own.length > 1 && own.some(Boolean));
  const differing = several.filter((own) => own.some((value) => value !== own[0]));
  if (differing.length && differing.length <= mostSlips * several.length) {
    const [first, ...rest] = filledOf(groups[figures.indexOf(differing[0])]);
    throw onSlip([first, rest.find((spot) => read(spot) !== read(first))!]);
  }
  const isAdded = differing.length > 0;
  return {
    values: figures.map((own) => (isAdded && own.length ? exactSum(own) : own[0])),
    isAdded,
    repeated: isAdded ? 0 : several.length,
  };
}

function readWon(
  { wonSpots }: Crosstab,
  districts: Line[],
  fields: Line[],
  { count }: FigureReader,
  { findings }: Table,
): (number | undefined)[][] {
  const lists = districts.map((district) => fields.map((field) => wonSpots!(district, field)));
  const onSlip = (spots: Spot[]): ReadError => {
    const cause = `Most lists repeat the seats that they won in each of their rows, but this one differs from ${cellName(spots[0])}.`;
    return new ReadError(
      `${cause} Correct it, or give each of a party’s lists its name in a column.`,
      placeOf(spots[1]),
    );
  };
  const { values, repeated } = onceOrAdded(
    lists.flatMap((row) => row.flat()),
    count,
    0.1,
    onSlip,
  );
  if (repeated && repeated < 3)
    findings.warnings.push(
      'Rows that were added up show the same seats won, which were counted once. Check the seats.',
    );
  let next = 0;
  return lists.map((row) =>
    row.map(({ length }) => {
      const own = values.slice(next, (next += length));
      return own.some((value) => value !== undefined) ? exactSum(own) : undefined;
    }),
  );
}

/** Reads every figure that counts. A total or a count of invalid votes that has no value is only not checked. */
export function readValues(crosstab: Crosstab, table: Table): Values {
  const { spots, wonSpots, shape } = crosstab;
  const { settings, findings } = table;
  const districts = inPlay(crosstab.districts);
  const fields = inPlay(crosstab.fields).filter(({ role }) => role !== 'counted');
  function* allSpots(): Generator<Spot> {
    for (const district of districts) for (const field of fields) yield* spots(district, field);
  }
  const reader = figureReader(allSpots(), table.body, settings, findings);
  const unchecked = new Set<string>();
  function readable(district: Line, field: Line): Spot[] {
    const aside =
      district.role !== 'name' ? district : ['name', 'seats', 'others'].includes(field.role) ? undefined : field;
    const own = spots(district, field);
    if (!aside) return own;
    const isChecked = aside.role !== 'void' && aside.role !== 'population';
    if (isChecked && own.some(({ value }) => !isNumber(value) && !isBlank(value))) unchecked.add(aside.name);
    return own.filter(({ value }) => isNumber(value));
  }

  /** The fractions among the votes, and a few large ones to compare them with. */
  const telling: [Spot, number][] = [];
  const kinds = new Set<string>();
  function added(district: Line, field: Line): number | undefined {
    let total: number | undefined;
    for (const spot of readable(district, field)) {
      const value = reader.amount(spot);
      if (value === undefined) continue;
      total = rounded((total ?? 0) + value);
      if (district.role !== 'name' || (field.role !== 'name' && field.role !== 'others')) continue;
      const kind = value >= 1000 && typeof spot.value + /^\d{1,3}[.,]/.test(textOf(spot.value));
      if ((!Number.isInteger(value) && telling.length < 10_000) || (kind && !kinds.has(kind) && kinds.add(kind)))
        telling.push([spot, value]);
    }
    return total;
  }
  const isRepeated = (field: Line): boolean =>
    field.role === 'seats' || field.role === 'population' || (shape === 'lists' && !!field.isColumn);
  // Seats come first in most tables, and so should a fault in them.
  for (const field of having(fields, 'seats'))
    for (const district of districts) readable(district, field).forEach(reader.count);
  const values = districts.map((district) =>
    fields.map((field) => (isRepeated(field) ? undefined : added(district, field))),
  );
  for (const [column, field] of fields.entries()) {
    if (!isRepeated(field)) continue;
    const remedy: Remedy =
      field.role === 'seats' && shape === 'lists'
        ? { option: 'actualSeatsColumn', choices: [field.name] }
        : { option: 'ignore', choices: [field.name] };
    const groups = districts.map((district) => readable(district, field));
    const own = onceOrAdded(
      groups,
      field.role === 'seats' ? reader.count : reader.amount,
      addsUp(settings) ? 0.5 : 1,
      (pair) => disagreement(field.name, pair, [remedy]),
    );
    if (own.isAdded && field.role === 'seats')
      findings.warnings.push(
        `${quoted(field.name)} differs between the rows of a district, and was added up. Check the seats.`,
      );
    own.values.forEach((value, row) => (values[row][column] = value));
  }
  checkLostThousands(telling, settings, findings);
  if (unchecked.size)
    findings.warnings.push(`${quoted([...unchecked][0])} has cells without a number, which could not be checked.`);

  const indexes = new Map([...districts.entries(), ...fields.entries()].map(([index, line]) => [line, index]));
  const lookUp =
    (all: (number | undefined)[][]): ValueAt =>
    (district, field) =>
      all[indexes.get(district)!][indexes.get(field)!];
  const counts = (district: Line, field: Line): Spot[][] =>
    district.role === 'name' && ['name', 'others'].includes(field.role) ? wonSpots!(district, field) : [];
  const won = wonSpots && readWon({ ...crosstab, wonSpots: counts }, districts, fields, reader, table);
  return { ...reader, valueAt: lookUp(values), wonAt: won && lookUp(won) };
}
