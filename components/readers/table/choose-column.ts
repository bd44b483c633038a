import { quoted, ReadError, type Remedy } from '../read-error.ts';
import type { ReadSettings } from '../reading.ts';
import { columnLetter, placeOf, textOf } from './sheet.ts';
import { columnNamed, type Column, type Table } from './table.ts';
import type { Role } from './vocabulary.ts';

const MOST_OFFERED = 200;

type ColumnOption = 'districtColumn' | 'partyColumn' | 'votesColumn' | 'seatsColumn' | 'actualSeatsColumn';

export function columnRemedy(option: ColumnOption, among: Column[]): Remedy {
  const some = among.slice(0, MOST_OFFERED);
  const isUnique = (header: string): boolean => some.filter((other) => other.header === header).length === 1;
  return {
    option,
    choices: some.map(({ header, index }) => (header && isUnique(header) ? header : columnLetter(index))),
  };
}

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
export function chosenColumn(table: Table, settings: ReadSettings, option: ColumnOption): Column | undefined {
  const name = settings[option];
  if (name === undefined) return;
  const column = columnNamed(table.columns, name);
  if (column) return column;
  const remedies = [columnRemedy(option, table.columns)];
  throw new ReadError(`There is no column ${quoted(name)}.`, { line: table.headerRow, remedies });
}

const distinctIn = ({ body }: Table, { index }: Column): number =>
  new Set(body.map(({ cells }) => textOf(cells[index])).filter(Boolean)).size;

/** Of the columns that could hold district or party names, the one with most different names. */
export function finestColumn(table: Table, candidates: Column[]): Column | undefined {
  const worded = candidates.filter(({ content }) => content === 'words');
  const counted = (worded.length ? worded : candidates).map((column) => [column, distinctIn(table, column)] as const);
  return counted.sort((a, b) => b[1] - a[1])[0]?.[0];
}

/** The column of district names, if a setting or a header names one. */
export function districtColumn(table: Table, settings: ReadSettings): Column | undefined {
  const certain = chosenColumn(table, settings, 'districtColumn') ?? finestColumn(table, withRole(table, 'district'));
  if (certain) return certain;
  const regions = withRole(table, 'region');
  const finest = finestColumn(table, regions);
  const isLocal = finest && /municip|gemeinde|comm?une/i.test(finest.header);
  // Municipalities are districts in some places, and parts of districts in most.
  const rivals = isLocal ? regions.filter((other) => other === finest || distinctIn(table, other) > 1) : [];
  return onlyColumn(rivals, 'districts', 'districtColumn') ?? finest;
}
