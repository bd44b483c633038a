// Leaves a table with one figure for each party, whether its several stand in columns or in rows.
import { folded } from '../names.ts';
import { noteUse } from '../reading.ts';
import { isStacked } from './column-lines.ts';
import { columnNamed, valuesIn, type Column } from './columns.ts';
import { chooseFigures, type Series } from './several-figures.ts';
import { columnLetter, isBlank, isFigure, spotAt, textOf, type Row } from './sheet.ts';
import type { Table } from './table.ts';
import { roleOf, roleOfName } from './vocabulary.ts';

const CELLS_SAMPLED = 30;
const MOST_LABELS = 12;

const nameIn = ({ path }: Series): string =>
  path.findLast((part) => part && !['votes', 'code'].includes(roleOf(part))) ?? path.findLast(Boolean) ?? '';

function inColumns(table: Table): void {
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

/** The column that says which figure a row holds. */
function labelColumn({ columns, body, headings, settings }: Table): Column | undefined {
  const taken = [settings.districtColumn, settings.partyColumn].map((name) => name && columnNamed(columns, name));
  const words = columns.filter(({ content }) => content === 'words');
  const wanted = new Set(settings.figure?.map(folded));
  const candidates = words.filter(
    (column) => !taken.includes(column) && valuesIn(body, column, MOST_LABELS + 1).length <= MOST_LABELS,
  );
  const stated = candidates.find((column) =>
    valuesIn(body, column, MOST_LABELS).some((label) => wanted.has(folded(label))),
  );
  if (stated) return stated;
  const figures = columns.filter(({ content }) => content === 'figures');
  return candidates.find((column) => {
    const before = words.findLast(({ index }) => index < column.index);
    if (!before && !headings.has(body[0])) return false;
    if (['party', 'district', 'region'].includes(column.role) && before) return false;
    const sample = body.slice(0, 200);
    const known = sample.filter(({ cells }) => ['percent', 'votes'].includes(roleOf(textOf(cells[column.index]))));
    const isMerged =
      before &&
      !column.header &&
      figures.length > 1 &&
      figures.every(({ role }) => role !== 'votes') &&
      3 * sample.filter(({ cells }) => isBlank(cells[before.index])).length >= sample.length;
    return isMerged || (before ? 4 : 2) * known.length >= sample.length;
  });
}

function inRows(table: Table): void {
  const labels = labelColumn(table);
  const figures = table.columns.filter(({ content }) => content === 'figures').slice(0, CELLS_SAMPLED);
  const words = table.columns.filter((column) => column.content === 'words' && column !== labels);
  // Without a column of names, each name stands alone above its rows, and moves into the column of the labels.
  const names = [...words, ...(table.area ? [table.area] : [])].filter(
    ({ index }) => labels && (index < labels.index || words[0]?.index > labels.index),
  );
  if (!labels) return;
  let last: Row | undefined;
  const series = new Map(
    table.body.map((row): [Series, Row] => {
      const label = textOf(row.cells[labels.index]);
      const cells = [...row.cells];
      for (const { index } of names) if (label && last && isBlank(cells[index])) cells[index] = last.cells[index];
      if (!names.length) cells[labels.index] = table.headings.get(row)?.value ?? label;
      last = { ...row, cells };
      const name = (names.length ? names : [labels]).map(({ index }) => textOf(cells[index])).join(' ');
      return [
        { path: [name, label], spot: spotAt(row, labels.index), cells: figures.map(({ index }) => cells[index]) },
        last,
      ];
    }),
  );
  chooseFigures([...series.keys()], table);
  if (![...series.keys()].some(({ fate }) => fate)) return;
  table.body = [...series]
    .filter(([{ fate }]) => fate !== 'dropped')
    .map(([{ path, fate }, row]) => {
      // "Seats" may stand among the labels, beside no name.
      if (!fate && names.length && roleOf(path[1]) === 'seats') row.cells[names.at(-1)!.index] = path[1];
      return row;
    });
  for (const [{ won }, row] of series) if (won) table.wonRows.set(row, series.get(won)!);
  if (names.length) table.columns = table.columns.filter((column) => column !== labels);
  else
    table.findings.ignored = table.findings.ignored.filter(
      (name) => !table.body.some(({ cells }) => cells[labels.index] === name),
    );
}

/** Changes the table in place. */
export function leaveOneFigure(table: Table): void {
  inColumns(table);
  inRows(table);
}
