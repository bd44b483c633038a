// Names that head the figures a second time. Passed over, they would leave the figures to the first header's parties.
import { folded } from '../../names.ts';
import { quoted, ReadError, type Remedy } from '../../read-error.ts';
import type { Findings, ReadSettings } from '../../reading.ts';
import { UNKNOWN_VALUE, type Column } from './columns.ts';
import { columnLetter, figureCount, isBlank, isFigure, isWord, placeOf, spotAt, textOf } from '../sheet.ts';
import type { Cell, Row } from '../sheet.ts';
import { isSourceLine, roleOf, roleOfName, type Role } from '../vocabulary.ts';

const ROWS_SAMPLED = 50;

const keyOf = (cell?: Cell): string => folded(textOf(cell));
const namesOver = ({ header, above }: Column): string[] => [header, ...above].map(folded);

/** Whether the row says again what a header says, in the same places, though it may leave some out. */
export function repeatsHeader({ cells }: Row, header: Row): boolean {
  const agrees = (cell: Cell, at: number): boolean => isBlank(cell) || textOf(cell) === textOf(header.cells[at]);
  if (!cells.every(agrees)) return false;
  // Figures that happen to match a header of list numbers are still figures.
  const words = cells.filter(isWord).length;
  return words > 1 || header.cells.every((cell, at) => textOf(cell) === textOf(cells[at]));
}

/** The columns that have no more words than figures, unlike one of names of which some are numbers. */
function figureColumns(rows: Row[], columns: Column[]): Column[] {
  const sample = rows.slice(0, ROWS_SAMPLED).filter(({ cells }) => cells.some(isFigure));
  const count = ({ index }: Column, fits: (cell: Cell) => boolean): number =>
    sample.filter(({ cells }) => fits(cells[index])).length;
  return columns
    .slice(1)
    .filter((column) => column.content === 'figures' && count(column, isWord) <= count(column, isFigure));
}

function headerError(row: Row, column: Column, mayBeRemark: boolean): ReadError {
  const spot = spotAt(row, column.index);
  const under = column.above[0] ?? (column.header || `column ${columnLetter(column.index)}`);
  const found = `${quoted(textOf(spot.value))} stands under ${quoted(under)}, as in a second header.`;
  const advice = `Move the figures below it into the columns of the first${mayBeRemark ? ', unless it is a remark' : ''}.`;
  const remedies: Remedy[] = mayBeRemark ? [{ option: 'ignore', choices: [`row ${row.number}`] }] : [];
  return new ReadError(`${found} ${advice}`, { ...placeOf(spot), remedies });
}

/**
 * Refuses a row that heads the figures below it anew, and warns of any other words among them. `rows` end with data.
 */
export function checkSecondHeader(rows: Row[], columns: Column[], { ignore }: ReadSettings, findings: Findings): void {
  const figureList = figureColumns(rows, columns);
  const figures = new Set(figureList);
  const labels = columns.filter((column) => !figures.has(column));
  const headers = new Set(columns.flatMap(namesOver).filter(Boolean));
  const ignored = new Set(ignore?.map(folded));
  const first = rows.findIndex(({ cells }) => cells.some(isFigure));

  for (const [at, row] of rows.entries()) {
    const { cells } = row;
    if (figureList.length && figureList.every(({ index }) => isFigure(cells[index]))) continue;
    const figuresInRow = figureCount(row);
    const suspects = (figuresInRow ? figureList : columns).filter(({ index }) => isWord(cells[index]));
    if (suspects.length <= figuresInRow) continue;
    const label = textOf(labels.map(({ index }) => cells[index]).find(isWord));
    const keyAt = ({ index }: Column): string => keyOf(cells[index]);
    const isHeader = (column: Column): boolean => headers.has(keyAt(column));
    // After a name, "n/a" and "6l5" are faulty figures, and are refused as such.
    const isName = (column: Column): boolean =>
      !label || isHeader(column) || (/^\D*\p{L}/u.test(keyAt(column)) && !UNKNOWN_VALUE.test(keyAt(column)));
    const isChanged = (column: Column): boolean => !namesOver(column).includes(keyAt(column));

    const worded = suspects.filter((column) => figures.has(column) && isName(column));
    const changed = worded.filter(isChanged);
    const misplaced = suspects.filter((column) => isChanged(column) && isHeader(column));
    // Straight under the header, words are units or full names, unless they are those of other columns.
    const moved =
      at < first
        ? misplaced.find((column) => figures.has(column) && roleOfName(keyAt(column)) === 'name')
        : (misplaced.find((column) => figures.has(column)) ?? (misplaced.length > 1 ? misplaced[0] : undefined));
    if (!moved && (at < first || !changed.length || roleOf(label) === 'counted')) continue;
    if (label && ignored.has(folded(label))) continue;

    // One mark in a named row, such as "c.r.", is refused where the figures are read.
    if (
      !moved &&
      label &&
      figuresInRow + Number(/\./.test(keyAt(changed[0]))) > 0 &&
      new Set(worded.map(keyAt)).size === 1
    )
      continue;
    const error = headerError(row, moved ?? changed[0], !moved);
    const isRemark = isSourceLine(label) || ['code', 'statistic'].includes(roleOf(label));
    if (moved || (new Set(worded.map(keyAt)).size > 1 && (!isRemark || changed.length < worded.length))) throw error;
    findings.warnings.push(error.reason);
  }
}

/** The same for two tables side by side: a second column of names, with votes before it and after it. */
export function checkSecondNames(body: Row[], names: Column, columns: Column[], roles: Role[]): void {
  const votes = columns.filter(({ content, role }) => content === 'figures' && (role === 'name' || role === 'votes'));
  const known = new Set(body.map(({ cells }) => keyOf(cells[names.index])));
  for (const other of columns.filter(({ content }) => content === 'words')) {
    const [left, right] = [names, other].sort((a, b) => a.index - b.index);
    const after = votes.filter(({ index }) => index > left.index);
    if (!after.some(({ index }) => index < right.index) || !after.some(({ index }) => index > right.index)) continue;
    const changed = body.filter(
      ({ cells }) => isWord(cells[other.index]) && keyOf(cells[other.index]) !== keyOf(cells[names.index]),
    );
    const isHeadedAlike = !other.header || other.header === names.header || roles.includes(other.role);
    const row = changed.find(({ cells }) => isHeadedAlike || known.has(keyOf(cells[other.index])));
    if (!row) continue;
    const [earlier, later] = [left, right].map(({ index }) => quoted(textOf(row.cells[index])));
    const advice = 'If this column names the rows of a second table, move its figures into the rows of the first.';
    throw new ReadError(`${later} stands in the row of ${earlier}. ${advice}`, {
      ...placeOf(spotAt(row, right.index)),
      remedies: [{ option: 'ignore', choices: [`column ${columnLetter(other.index)}`] }],
    });
  }
}
