import { sum } from '../../../solver/sum.ts';
import { quoted, ReadError, type Remedy } from '../../read-error.ts';
import { noteUse } from '../../reading.ts';
import type { COLUMN_SETTINGS } from '../../sheet-roles.ts';
import { columnNamed, handleOf, valuesIn, type Column } from '../layout/columns.ts';
import { valueKey } from '../layout/narrow.ts';
import { placeOf, roughly, textOf } from '../sheet.ts';
import type { Table } from '../layout/table.ts';
import type { Role } from '../vocabulary.ts';

const MOST_OFFERED = 200;
const MOST_WORD_COLUMNS = 30;
const MOST_SEATS = 999;

export type ColumnOption = (typeof COLUMN_SETTINGS)[keyof typeof COLUMN_SETTINGS];

export function columnRemedy(option: ColumnOption, among: Column[]): Remedy {
  const some = among.slice(0, MOST_OFFERED);
  return { option, choices: some.map((column) => handleOf(column, some)) };
}

/** Whether the figures could be seats. */
export const areSmallCounts = (values: number[]): boolean =>
  values.some(Boolean) && values.every((value) => Number.isInteger(value) && value >= 0 && value <= MOST_SEATS);

export const figuresIn = ({ body }: Table, { index }: Column): number[] =>
  body.slice(0, 5000).map(({ cells }) => roughly(cells[index]));

/** Names and labels stand at the start of a table. Comparing thousands of columns in pairs would take minutes. */
export const wordColumns = (table: Table): Column[] => holding(table, 'words').slice(0, MOST_WORD_COLUMNS);

export const holding = ({ columns }: Table, wanted: Column['content']): Column[] =>
  columns.filter(({ content }) => content === wanted);

/** The one column that fits, if any does. */
export function onlyColumn(fitting: Column[], what: string, option: ColumnOption): Column | undefined {
  if (fitting.length < 2) return fitting[0];
  throw new ReadError(`More than one column could hold the ${what}.`, {
    ...placeOf(fitting[1].spot),
    remedies: [columnRemedy(option, fitting)],
  });
}

export const withRole = ({ columns }: Table, wanted: Role): Column[] => columns.filter(({ role }) => role === wanted);

/** The column that a setting asks for, if it is set. */
export function chosenColumn(
  table: Pick<Table, 'columns' | 'headerRow' | 'settings' | 'findings'>,
  option: ColumnOption,
): Column | undefined {
  const name = table.settings[option];
  if (name === undefined) return;
  const column = columnNamed(table.columns, name);
  noteUse(table.findings, option);
  if (column) return column;
  const remedies = [columnRemedy(option, table.columns)];
  throw new ReadError(`There is no column ${quoted(name)}.`, { line: table.headerRow, remedies, isDeadEnd: true });
}

/** Of the columns that could hold district or party names, the one with most different names. */
export function finestColumn(table: Table, candidates: Column[]): Column | undefined {
  if (candidates.length < 2) return candidates[0];
  const worded = candidates.filter(({ content }) => content === 'words');
  const counted = (worded.length ? worded : candidates).map(
    (column) => [column, valuesIn(table.body, column).length] as const,
  );
  return counted.sort((a, b) => b[1] - a[1])[0]?.[0];
}

/** How many different rows these columns have. */
export const distinctIn = ({ body }: Table, ...columns: Column[]): number =>
  new Set(body.map(({ cells }) => columns.map(({ index }) => textOf(cells[index])).join('\n'))).size;

/** The column of district names, if a setting, a file of seats or a header shows one. */
export function districtColumn(table: Table): Column | undefined {
  const { known, body, columns } = table;
  const stated = chosenColumn(table, 'districtColumn');
  if (stated) return stated;
  const isKnown = (column: Column): boolean => {
    const names = valuesIn(body, column, 2 * known!.size + 9).map(valueKey);
    return names.length > 1 && 3 * names.filter((name) => known!.has(name)).length > 2 * names.length;
  };
  const matching = known
    ? columns.filter((own) => (own.content === 'words' || own === columns[0]) && isKnown(own))
    : [];
  const among = (role: Role): Column[] =>
    withRole(table, role).filter((own) => !matching.length || matching.includes(own));
  const regions = among('region');
  const finest =
    finestColumn(table, among('district')) ?? finestColumn(table, regions) ?? finestColumn(table, matching);
  const isLocal = finest?.role === 'region' && /municip|gemeinde|comm?une/i.test(finest.header);
  // Municipalities are districts in some places, and parts of districts in most.
  const rivals = isLocal ? regions.filter((other) => other === finest || valuesIn(body, other, 2).length > 1) : [];
  return onlyColumn(rivals, 'districts', 'districtColumn') ?? finest;
}

const MOST_LIKELY_SEATS = 3;
/** How many times more votes a seat takes in one district than in another, in even the least equal of houses. */
const MOST_INEQUALITY = 8;

/** The lines that could be the districts' seats, the likeliest first: small counts that grow with the votes. */
export function seatsAmong<T>(lines: T[], figuresOf: (line: T) => number[], all: T[] = lines): T[] {
  const figures = all.map(figuresOf);
  const sizes = (figures[0] ?? []).map((_, at) => Math.max(...figures.map((own) => own[at])));
  const inequality = (line: T): number => {
    const seats = figuresOf(line);
    const prices = seats.map((own, at) => sizes[at] / own);
    const isLikely =
      areSmallCounts(seats) && Math.min(...prices) > 5 && sum(seats) <= Math.max(MOST_SEATS, 10 * seats.length);
    return isLikely ? Math.max(...prices) / Math.min(...prices) : Infinity;
  };
  const likely = lines.map((line) => [line, inequality(line)] as const).filter(([, own]) => own <= MOST_INEQUALITY);
  return likely
    .sort((a, b) => a[1] - b[1])
    .slice(0, MOST_LIKELY_SEATS)
    .map(([line]) => line);
}
