// A party's several figures in columns: under further headers, or by suffix.
import { folded } from '../../names.ts';
import { noteUse } from '../../reading.ts';
import { isStacked } from '../lines/column-lines.ts';
import type { Column } from './columns.ts';
import { chooseFigures, type Series } from './several-figures.ts';
import { columnLetter, isFigure } from '../sheet.ts';
import type { Table } from './table.ts';
import { roleOf, roleOfName } from '../vocabulary.ts';

const CELLS_SAMPLED = 30;

const nameIn = ({ path }: Series): string =>
  path.findLast((part) => part && !['votes', 'code'].includes(roleOf(part))) ?? path.findLast(Boolean) ?? '';

/** Leaves one column for each party. Changes the table in place. */
export function chooseInColumns(table: Table): void {
  const { columns, body, settings, findings } = table;
  const figures = columns.filter(({ content }) => content !== 'words');
  const isWanted = ({ header }: Column): boolean =>
    !!settings.figure?.some((label) => folded(label) === folded(header));
  const [only, second] = figures.filter(isWanted);
  // With a row per list, the label is the whole header.
  if (only && !second && only.path.filter(Boolean).length === 1) {
    for (const label of settings.figure!) if (folded(label) === folded(only.header)) noteUse(findings, 'figure', label);
    table.settings = { votesColumn: `column ${columnLetter(only.index)}`, ...settings };
    return;
  }
  const sample = body.filter((row, at) => at < 100 * CELLS_SAMPLED && row.cells.some(isFigure)).slice(0, CELLS_SAMPLED);
  const series = new Map(
    figures.map((column): [Series, Column] => [
      { path: [...column.path], spot: column.spot, cells: sample.map(({ cells }) => cells[column.index]) },
      column,
    ]),
  );
  // Headers that the vocabulary tells apart need no choice, and nor does a table whose column of votes is stated.
  const isOpen = (own: Series): boolean => {
    const { role, header, path } = series.get(own)!;
    return (
      settings.votesColumn === undefined &&
      (!!own.fate || (header === path.at(-1) && (stacked ? role === 'votes' : role !== 'percent')))
    );
  };
  const stacked = isStacked(figures);
  chooseFigures([...series.keys()], table, (all) => {
    const open = all.filter(isOpen);
    const isPlain =
      stacked &&
      !open.some(({ fate }) => fate) &&
      new Set(open.map(({ path }) => path.slice(0, -1).join())).size === open.length &&
      !crossesAbove(open);
    return isPlain ? [] : open;
  });
  if (![...series.keys()].some(({ fate }) => fate)) return;
  for (const [own, column] of series) {
    if (own.fate === 'chosen') {
      Object.assign(column, {
        header: nameIn(own),
        role: roleOfName(nameIn(own)),
        above: [],
        won: own.won && series.get(own.won)!.index,
      });
      if (own.won) table.marks.set(column.won!, { role: 'actualSeats', evidence: 'name' });
    } else if (!own.fate) column.isApart = true;
  }
  const dropped = new Set([...series].filter(([{ fate }]) => fate === 'dropped').map(([, column]) => column));
  table.columns = columns.filter((column) => !dropped.has(column));
}

/** Whether two rows above "Votes" both repeat, as parties and ballots do. */
const crossesAbove = (open: Series[]): boolean =>
  [...(open[0]?.path.slice(0, -1).keys() ?? [])].filter((at) => {
    const names = new Set(open.map(({ path }) => path[at]));
    return names.size > 1 && 2 * names.size <= open.length;
  }).length > 1;
