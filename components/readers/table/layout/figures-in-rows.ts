// A party's several figures in rows: with a label beside its name, a label below it, or a suffix.
import { folded } from '../../names.ts';
import { holding, wordColumns } from '../lines/choose-column.ts';
import { columnNamed, valuesIn, type Column } from './columns.ts';
import { chooseFigures, type Series } from './several-figures.ts';
import { isBlank, roughly, spotAt, textOf, type Row } from '../sheet.ts';
import type { Table } from './table.ts';
import { roleOf } from '../vocabulary.ts';

const ROWS_SAMPLED = 200;
const CELLS_SAMPLED = 30;
const MOST_LABELS = 12;
/** The label of a figure that stands in the row of the name, above those that have labels. */
const FIRST_ROW = 'first row';

/** Gives a row its name and its label, and writes the name into the `cells`. */
type Labeller = (row: Row, cells: Row['cells']) => [name: string, label: string];

/** Whether labels that nobody has stated show by their words, by the merged names beside them, or by a row of shares. */
function holdsLabels(table: Table, column: Column, before?: Column): boolean {
  const [sample, figures] = [table.body.slice(0, ROWS_SAMPLED), holding(table, 'figures').slice(0, CELLS_SAMPLED)];
  const share = (fits: (row: Row) => boolean): number => sample.filter(fits).length / sample.length;
  const known = share(({ cells }) => ['percent', 'votes'].includes(roleOf(textOf(cells[column.index]))));
  if (!before) return table.headings.has(sample[0]) && known >= 1 / 2;
  if (['party', 'district', 'region'].includes(column.role)) return false;
  if (known >= 1 / 4) return true;
  if (figures.length < 2 || figures.some(({ role }) => role === 'votes')) return false;
  const numbersOf = (label: string): number[] =>
    sample
      .filter(({ cells }) => cells[column.index] === label)
      .flatMap(({ cells }) => figures.map(({ index }) => roughly(cells[index])));
  const numbers = valuesIn(sample, column).map(numbersOf);
  const hasShares =
    numbers.some((own) => Math.max(...own) <= 100 && !own.every(Number.isInteger)) &&
    numbers.some((own) => own.every(Number.isInteger));
  return (
    (hasShares && 2 * numbers.length <= sample.length) ||
    (!column.header && share(({ cells }) => isBlank(cells[before.index])) >= 1 / 3)
  );
}

function labelColumn(table: Table): Column | undefined {
  const { columns, body, settings } = table;
  const taken = [settings.districtColumn, settings.partyColumn].map((name) => name && columnNamed(columns, name));
  const words = wordColumns(table);
  const wanted = new Set(settings.figure?.map(folded));
  const few = words.filter(
    (column) => !taken.includes(column) && valuesIn(body, column, MOST_LABELS + 1).length <= MOST_LABELS,
  );
  return (
    few.find((column) => valuesIn(body, column).some((label) => wanted.has(folded(label)))) ??
    few.find((column) =>
      holdsLabels(
        table,
        column,
        words.findLast(({ index }) => index < column.index),
      ),
    )
  );
}

/** "Anker, %, Seats, Birke, %, Seats" down one column: the labels that follow each of several names. */
function labelsBelowNames({ body }: Table, { index }: Column): string[] {
  const texts = body.slice(0, ROWS_SAMPLED).map(({ cells }) => textOf(cells[index]));
  const isLabel = (text: string): boolean => !!text && texts.indexOf(text) !== texts.lastIndexOf(text);
  const start = texts.findIndex(isLabel);
  const labels = [...new Set(texts.filter(isLabel))];
  const next = start + labels.length + 1;
  const isPeriodic =
    start > 0 && labels.every((label, at) => texts[start + at] === label && texts[next + at] === label);
  return isPeriodic && labels.some((label) => ['name', 'seats', 'won'].includes(roleOf(label))) ? labels : [];
}

function beside(names: Column[], labels: Column): Labeller {
  let last: Row['cells'] = [];
  return (_, cells) => {
    const label = textOf(cells[labels.index]);
    for (const { index } of names) if (label && isBlank(cells[index])) cells[index] = last[index];
    last = cells;
    return [names.map(({ index }) => textOf(cells[index])).join(' '), label];
  };
}

function below({ headings }: Table, { index }: Column, labels: string[]): Labeller {
  let name = '';
  return (row, cells) => {
    const text = textOf(cells[index]);
    const isLabel = labels.includes(text) || !labels.length;
    name = !isLabel ? text : labels.length ? name : textOf(headings.get(row)?.value ?? text);
    cells[index] = name;
    return [name, isLabel ? text : FIRST_ROW];
  };
}

/** Leaves one row for each party. Changes the table in place. */
export function chooseInRows(table: Table): void {
  const { body, settings, findings } = table;
  const words = wordColumns(table);
  const inline = words.length === 1 && !table.area ? labelsBelowNames(table, words[0]) : [];
  const labels = inline.length ? words[0] : labelColumn(table);
  const open = settings.figure?.filter((label) => !findings.used?.has(`figure ${label}`)).map(folded) ?? [];
  const hasSuffix = (text: string): boolean => open.some((label) => folded(text).includes(label));
  const column =
    labels ?? words.find((own) => open.length && valuesIn(body, own, ROWS_SAMPLED).filter(hasSuffix).length > 1);
  if (!column) return;
  const names = [...words, ...(table.area ? [table.area] : [])].filter(
    (own) => own !== column && (own.index < column.index || column === words[0]),
  );
  const isBelow = labels && !names.length;
  const labeller = isBelow ? below(table, column, inline) : beside(names, column);
  const figures = holding(table, 'figures').slice(0, CELLS_SAMPLED);
  const series = new Map(
    body.map((row): [Series, Row] => {
      const cells = [...row.cells];
      const [path, spot] = [labeller(row, cells), spotAt(row, column.index)];
      return [
        { path, spot, cells: figures.map(({ index }) => cells[index]) },
        { ...row, cells },
      ];
    }),
  );
  chooseFigures([...series.keys()], table, (all) => (labels ? all : []));
  if (![...series.keys()].some(({ fate }) => fate)) return;

  for (const [{ path, fate, won }, row] of series) {
    if (won) table.wonRows.set(row, series.get(won)!);
    if (!labels) row.cells[column.index] = path[1];
    // The districts' seats may stand among the labels, beside no name.
    else if (!fate && !isBelow && roleOf(path[1]) === 'seats') row.cells[names.at(-1)!.index] = path[1];
  }
  table.body = [...series].filter(([{ fate }]) => fate !== 'dropped').map(([, row]) => row);
  if (isBelow)
    findings.ignored = findings.ignored.filter((name) => !table.body.some(({ cells }) => cells[column.index] === name));
  else if (labels) table.columns = table.columns.filter((own) => own !== labels);
}
