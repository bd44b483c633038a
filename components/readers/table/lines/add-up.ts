// Rows that repeat a list are added up only on request, and only if none of them is already a sum of others.
import { sum } from '../../../solver/sum.ts';
import { folded } from '../../names.ts';
import { quoted, ReadError, warn, type Remedy } from '../../read-error.ts';
import { noteUse, type ReadSettings } from '../../reading.ts';
import { handleOf, labelOf, valuesIn, type Column } from '../layout/columns.ts';
import { having, listed, type Crosstab, type Line } from '../roles.ts';
import {
  isFigure,
  isBlank,
  memoized,
  nameAt,
  placeOf,
  roughly,
  spotAt,
  textOf,
  type Row,
  type Spot,
} from '../sheet.ts';
import { finestColumn, wordColumns } from './choose-column.ts';
import { doubledParts, partsCompared } from '../evidence/double-counts.ts';
import { statementsOf } from '../evidence/stated.ts';
import type { Table } from '../layout/table.ts';
import { beyondChance } from '../evidence/totals.ts';
import { roleOf } from '../vocabulary.ts';

const MOST_LEVELS = 60;
const MOST_BALLOTS = 4;
const MOST_OFFERED_ROWS = 30;

export const addsUp = ({ sum, areaColumn }: ReadSettings): boolean => !!sum || areaColumn !== undefined;

/** Each row's name. One that is written only once, as in merged cells, holds for the rows below that `need` one. */
export function namesDown(body: Row[], { index }: Column, needs: (row: Row) => boolean): (row: Row) => Spot {
  const gap = body.find((row) => !nameAt(spotAt(row, index)) && needs(row));
  if (!gap) return (row) => spotAt(row, index);
  const written = body.map(({ cells }) => textOf(cells[index])).filter((name) => name && roleOf(name) !== 'total');
  if (gap === body[0] || new Set(written).size < written.length) {
    const rows = body.filter((row) => !textOf(row.cells[index]) && needs(row));
    throw new ReadError('This list has no district. Write its name.', {
      ...placeOf(spotAt(gap, index)),
      remedies: ignoring(rows),
    });
  }
  let last = body[0];
  const sources = new Map(body.map((row) => [row, textOf(row.cells[index]) ? (last = row) : last]));
  return (row) => spotAt(sources.get(row)!, index);
}

export const ignoring = (rows: { number: number }[]): Remedy[] =>
  rows.length > MOST_OFFERED_ROWS
    ? []
    : [{ option: 'ignore', choices: [...new Set(rows.map(({ number }) => `row ${number}`))], together: true }];

/** Among rows to be added up, the `labels` show those that are a total or were to be ignored. */
export function partSorter(
  { settings, findings }: Table,
  labels: Column[],
): (row: Row) => 'total' | 'ignored' | undefined {
  const statements = statementsOf(settings);
  const mayBeTotal = (text: string): boolean => /tot|sum|gesamt|zusammen/i.test(text);
  const kindOf = memoized((text: string) => {
    const stated = statements.get(folded(text));
    if (stated) noteUse(findings, stated.option, stated.value);
    if (stated?.role === 'ignored') findings.ignored.push(text);
    const role = stated?.role ?? (mayBeTotal(text) && roleOf(text));
    return role === 'total' || role === 'ignored' ? role : undefined;
  });
  return ({ cells }) => {
    for (const { index } of addsUp(settings) ? labels : []) {
      const text = textOf(cells[index]);
      // Most labels are names of places, too many to remember.
      const kind = (statements.size || mayBeTotal(text)) && kindOf(text);
      if (kind) return kind;
    }
  };
}

/** The column's few values, if each comes up in most districts, as ballots and years do but places do not. */
function ballotsIn(rows: Row[], column: Column, districtOf: (row: Row) => string): string[] {
  if (['district', 'region', 'party', 'seats', 'won', 'counted'].includes(column.role)) return [];
  const values = valuesIn(rows, column, MOST_BALLOTS + 1);
  const mayBeVotes = column.content === 'figures' && !/^(1,2|2,1|((19|20)\d\d,?)+)$/.test(String(values));
  if (values.length < 2 || values.length > MOST_BALLOTS || mayBeVotes) return [];
  const pairs = new Set(rows.map((row) => `${districtOf(row)}\n${textOf(row.cells[column.index])}`));
  return 4 * pairs.size >= 3 * values.length * new Set(rows.map(districtOf)).size ? values : [];
}

const whereRemedy = ({ columns }: Table, column: Column, values: string[]): Remedy => ({
  option: 'where',
  choices: values.map((value) => handleOf(column, columns) + (value === FILLED ? '!=' : `=${value}`)),
});

/** Stands for any value in a column that has too many to tell apart. */
const FILLED = '\0';

/**
 * Refuses `rows` that give the same votes at several levels: those with one value in one of the `labels` add up to a
 * half or a third of all. `votesOf` gives a row's votes for a few large parties.
 */
export function checkLevels(
  table: Table,
  rows: Row[],
  labels: Column[],
  districtOf: (row: Row) => string,
  votesOf: (row: Row) => number[],
): void {
  const { settings } = table;
  const statements = statementsOf(settings);
  const isOpen = memoized((name: string): boolean => !statements.has(folded(name)));
  const open = settings.totals === 'ignore' && !addsUp(settings) ? [] : rows.filter((row) => isOpen(districtOf(row)));
  for (const column of labels) {
    const isFew = valuesIn(open, column, MOST_LEVELS + 1).length <= MOST_LEVELS;
    if (!isFew && (column.content === 'figures' || !open.some(({ cells }) => isBlank(cells[column.index])))) continue;
    const keyOf = ({ cells }: Row): string =>
      isBlank(cells[column.index]) ? '' : isFew ? textOf(cells[column.index]) : FILLED;
    const groups = new Map<string, { count: number; sums: number[] }>();
    const totals: number[] = [];
    for (const row of open) {
      const group = groups.get(keyOf(row)) ?? groups.set(keyOf(row), { count: 0, sums: [] }).get(keyOf(row))!;
      group.count++;
      votesOf(row).forEach((votes, at) => [group.sums, totals].forEach((sums) => (sums[at] = (sums[at] ?? 0) + votes)));
    }
    const spans = (some: Row[]): boolean => addsUp(settings) || new Set(some.map(districtOf)).size > 1;
    const levels = [...groups].filter(([key, { count, sums }]) => {
      const times = Math.round(totals[0] / sums[0]);
      const isWhole =
        times > 1 &&
        times < 6 &&
        times * count !== open.length &&
        totals.every((total, at) => total === times * sums[at]);
      return (
        isWhole &&
        beyondChance(sums, 1) &&
        [true, false].every((side) => spans(open.filter((row) => (keyOf(row) === key) === side)))
      );
    });
    if (!levels.length) continue;
    const values = levels.map(([key]) => key);
    const mark = values[0] === FILLED ? 'a value' : values[0] ? quoted(values[0]) : 'nothing';
    const cause = `The table has the same votes at several levels: the rows with ${mark} under ${quoted(labelOf(column))} hold all of them once.`;
    const remedy = whereRemedy(table, column, values);
    // The other rows are the finer level, which is the one to add up.
    if (addsUp(settings) && values.length === 1 && values[0] !== FILLED)
      remedy.choices!.unshift(remedy.choices![0].replace('=', '!='));
    throw new ReadError(`${cause} Read one level only.`, { ...placeOf(column.spot), remedies: [remedy] });
  }
  for (const column of addsUp(settings) ? labels.filter((own) => own !== table.area) : []) {
    const values = ballotsIn(open, column, districtOf);
    const doubt = `${listed(values)} under ${quoted(labelOf(column))} were added up. If they are different ballots or elections, read one only.`;
    if (values.length) warn(table.findings, doubt, whereRemedy(table, column, values));
  }
}

/** What to do about two rows for one list, going by the `labels` in which they differ. */
export function repeatRemedies(
  table: Table,
  [earlier, row]: Row[],
  labels: Column[],
  districtOf: (row: Row) => string,
): Remedy[] {
  const { body, columns } = table;
  const isTotal = ({ cells }: Row): boolean => cells.some((cell) => roleOf(textOf(cell)) === 'total');
  const start = body.indexOf(row);
  if (body.length - start <= MOST_OFFERED_ROWS && isTotal(body[start - 1]) && !body.slice(start).some(isTotal))
    return ignoring(body.slice(start));
  const differing = labels.filter(({ index }) => earlier.cells[index] !== row.cells[index]);
  const ballots = differing
    .map((column) => whereRemedy(table, column, ballotsIn(body, column, districtOf)))
    .filter(({ choices }) => choices!.length);
  const places = differing.filter(({ content }) => content === 'words');
  const hasBallots = ballots.length > 0 && body.some((other) => districtOf(other) !== districtOf(row));
  const naming = (option: Remedy['option'], among: Column[]): Remedy[] =>
    among.length ? [{ option, choices: among.map((own) => handleOf(own, columns)) }] : [];
  const isList = ({ role }: Column): boolean => role === 'party';
  const isPerson = ({ header }: Column): boolean => /[ck]andid/i.test(header);
  return [
    ...ballots,
    ...naming('candidateColumn', places.filter(isPerson)),
    { option: 'sum' },
    ...naming('listColumn', places.filter(isList)),
    ...naming('areaColumn', hasBallots ? [] : places.filter((column) => !isList(column) && !isPerson(column))),
  ];
}

/** The cells of a district that are the sums of its other rows, or `copies` if all its rows have the same figures. */
function repeatsAmong({ spots }: Crosstab, district: Line, parties: Line[]): Spot[] | 'copies' {
  const largest: Spot[] = [];
  let [areCopies, areSums] = [true, true];
  for (const party of parties) {
    const own = spots(district, party);
    if (own.length < 2) continue;
    const figures = own.map(({ value }) => roughly(value));
    const most = figures.reduce((a, b) => Math.max(a, b));
    areCopies &&= figures.every((value) => value === most);
    areSums &&= 2 * most === sum(figures);
    if (!areCopies && !areSums) return [];
    if (most) largest.push(own[figures.indexOf(most)]);
  }
  if (
    !beyondChance(
      largest.map(({ value }) => roughly(value)),
      1,
    )
  )
    return [];
  return areCopies ? 'copies' : largest;
}

/** Refuses rows that were to be added up although one is the sum of the others, and notes lesser doubts. */
export function checkParts(crosstab: Crosstab, table: Table): void {
  const { settings, findings, area } = table;
  const { districts, fields, spots, rowsOf, shape } = crosstab;
  const [named, parties] = [having(districts, 'name'), having(fields, 'name')];
  if (!addsUp(settings) || !named.some((district) => parties.some((party) => spots(district, party, 2).length > 1)))
    return;
  noteUse(findings, 'sum');
  findings.remarks.push('rows that repeat a list were added up');

  const hasVotes = ({ cells }: Row): boolean =>
    shape === 'districts' ? parties.some(({ index }) => !isBlank(cells[index])) : cells.some(isFigure);
  const [waiting] = area
    ? []
    : named.map(rowsOf).flatMap((rows) => (rows.length > 1 && rows.find((row) => !hasVotes(row))) || []);
  if (waiting) {
    const doubt = `Row ${waiting.number} has no votes, but the result is not marked provisional.`;
    warn(findings, `${doubt} If it has yet to report, keep the rows as areas.`, { option: 'areaColumn' });
  }
  const repeats = named.map((district) => repeatsAmong(crosstab, district, parties));
  const copied = named.find((_, at) => repeats[at] === 'copies');
  if (copied) {
    const doubt = `The rows of ${quoted(copied.name)} all have the same figures, and were added up.`;
    warn(findings, `${doubt} If they only repeat its votes, keep one.`);
  }
  const most = partsCompared(named.length);
  const doubled = named.map((district) => doubledParts(parties.map((party) => spots(district, party, most))));
  const twins = !copied && doubled.find((own) => own.twins)?.twins;
  if (twins) {
    const doubt = `Row ${twins[1].row} repeats the figures of row ${twins[0].row}, and both were added up.`;
    warn(findings, `${doubt} If that is a slip, remove one.`);
  }
  if (settings.totals === 'ignore') return;
  const refusal = (others: string, spot: Spot, remedies: Remedy[]): ReadError => {
    const cause = `This row is the sum of ${others}, so adding them up would count its votes twice.`;
    return new ReadError(`${cause} Leave such rows out.`, { ...placeOf(spot), remedies });
  };
  const rowsIn = (some: Spot[]): Row[] => [...new Set(some.map(({ within }) => within!))];
  const sums = repeats.flatMap((own) => (own === 'copies' ? [] : own));
  if (sums.length) throw refusal('the district’s other rows', sums[0], ignoring(rowsIn(sums)));
  const subtotals = doubled.flatMap((own) => own.sums);
  if (!subtotals.length) return;
  // With a row per list, such a part has many rows, and goes by its name.
  const labels = wordColumns(table).filter(({ index }) => !table.marks.has(index));
  const places = area ?? finestColumn(table, labels);
  const choices = places ? valuesIn(rowsIn(subtotals), places) : [];
  throw refusal('some next to it', subtotals[0], [
    ...(shape === 'lists' ? [{ option: 'ignore' as const, choices, together: true }] : ignoring(rowsIn(subtotals))),
    { option: 'totals', choices: ['ignore'] },
  ]);
}
