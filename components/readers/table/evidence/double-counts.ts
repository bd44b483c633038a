// Seats or votes that a table gives twice, as it does where its rows are the parts of districts.
import { groups } from 'd3-array';
import { sum } from '../../../solver/sum.ts';
import { quoted, ReadError, warn } from '../../read-error.ts';
import { labelOf } from '../layout/columns.ts';
import type { Table } from '../layout/table.ts';
import { columnRemedy, wordColumns } from '../lines/choose-column.ts';
import { having, type Crosstab } from '../roles.ts';
import { placeOf, roughly, textOf, type Row, type Spot } from '../sheet.ts';
import { beyondChance } from './totals.ts';

const PARTIES_COMPARED = 6;
/** Of each district: comparing more would take seconds. */
export const partsCompared = (districts: number): number => Math.max(200, Math.ceil(40_000 / districts));

/** Districts that repeat the seats of the larger place they lie in are its parts, whatever the headers say. */
export function checkSharedSeats({ districts, fields, rowsOf }: Crosstab, table: Table): void {
  const { columns, marks, settings, findings } = table;
  const names = columns.find(({ index }) => marks.get(index)?.role === 'districtNames');
  const seats = having(fields, 'seats').find(({ isColumn }) => isColumn);
  if (!names || !seats || settings.districtColumn !== undefined) return;
  const seatsIn = (rows: Row[]): number => new Set(rows.map(({ cells }) => textOf(cells[seats.index]))).size;
  const rows = having(districts, 'name').flatMap((district) => rowsOf(district).slice(0, 1));
  if (seatsIn(rows) < 2) return;
  for (const column of new Set([...wordColumns(table), ...(names.index > columns[0].index ? [columns[0]] : [])])) {
    const isOutranked = names.role === 'district' && column.role !== 'district';
    if (isOutranked || column.index === seats.index || marks.has(column.index)) continue;
    const places = groups(rows, ({ cells }) => textOf(cells[column.index])).filter(([name]) => name);
    const repeated = sum(places.map(([, own]) => own.length - 1));
    if (repeated < 2 || repeated < places.length / 2 || places.some(([, own]) => seatsIn(own) > 1)) continue;
    const cause = `All rows of one ${quoted(labelOf(column))} have the same seats, as if they were parts of one district. Say which column holds the districts.`;
    const remedy = columnRemedy('districtColumn', [column, names]);
    if (repeated > 2) throw new ReadError(cause, { ...placeOf(column.spot), remedies: [remedy] });
    warn(findings, cause, remedy);
  }
}

/**
 * `byParty` has each party's cells in the parts of one district. Gives a cell of each part that is the sum of a run
 * next to it, as a city is of its wards, and of two parts with the same figures.
 */
export function doubledParts(byParty: Spot[][]): { sums: Spot[]; twins?: Spot[] } {
  const count = Math.max(0, ...byParty.map(({ length }) => length));
  // Only the lists that stand in every part can be compared by their order.
  const whole = byParty.filter(({ length }) => length === count).map((own) => own.map(({ value }) => roughly(value)));
  const compared = whole.sort((a, b) => sum(b) - sum(a)).slice(0, PARTIES_COMPARED);
  const cells = byParty.find(({ length }) => length === count) ?? [];
  const parts = cells.map((_, at) => compared.map((votes) => votes[at]));
  const running = [compared.map(() => 0)];
  for (const part of parts) running.push(part.map((votes, at) => running.at(-1)![at] + votes));
  const ends = new Map(running.map((sums, at) => [String(sums), at]));
  const earlier = new Map<string, Spot>();
  const found: ReturnType<typeof doubledParts> = { sums: [] };
  for (const [at, part] of parts.entries()) {
    if (!beyondChance(part, count)) continue;
    const start = ends.get(String(running[at].map((own, party) => own - part[party]))) ?? at;
    const end = ends.get(String(running[at + 1].map((own, party) => own + part[party]))) ?? at;
    const isRun = (from: number, to: number): boolean =>
      parts.slice(from, to).filter((own) => own.some(Boolean)).length > 1;
    const twin = earlier.get(String(part));
    if (isRun(start, at) || isRun(at + 1, end)) found.sums.push(cells[at]);
    else if (twin && beyondChance(part, count ** 2)) found.twins ??= [twin, cells[at]];
    earlier.set(String(part), cells[at]);
  }
  return found;
}
