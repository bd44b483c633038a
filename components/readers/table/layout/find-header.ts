import { ReadError, type Remedy } from '../../read-error.ts';
import { figureCount, filled, isBlank, isFigure, isWord, textOf, type Cell, type Row } from '../sheet.ts';
import { roleOf, roleOfName, type Role } from '../vocabulary.ts';

const ROWS_SEARCHED = 60;
const ROWS_SAMPLED = 10;

const rolesOf = ({ cells }: Row): Role[] => cells.filter(isWord).map((cell) => roleOf(textOf(cell)));

/** How many of the four words that head a table are in the row. "Seats" beside numbers begins a row of data. */
export function knownWords(row: Row): number {
  const roles = rolesOf(row);
  const has = (...wanted: Role[]): number => Number(wanted.some((role) => roles.includes(role)));
  if (roles.length + figureCount(row) < 2) return 0;
  return has('district', 'region') + has('party') + (roles.length > 1 ? has('seats') + has('votes') : 0);
}

/** A header has words above columns of figures, and some of its words are known. 0 for a row that cannot be one. */
function headerScore(rows: Row[], index: number): number {
  const below = rows.slice(index + 1, index + 1 + ROWS_SAMPLED);
  const withFigures = new Set(below.flatMap(({ cells }) => [...cells.keys()].filter((at) => isFigure(cells[at]))));
  const headed = rows[index].cells.filter((cell, column) => isWord(cell) && withFigures.has(column)).length;
  const known = knownWords(rows[index]);
  return known || 2 * headed >= withFigures.size ? headed + 2 * known : 0;
}

/** Whether a row has figures, and a word over each of its cells. Then it is data, even if it says "List" or "District". */
const isHeadedBy = (row: Row, header: Row): boolean =>
  figureCount(row) > 0 &&
  rolesOf(row).length > 1 &&
  row.cells.every((cell, column) => isBlank(cell) || isWord(header.cells[column]));

/** The index in `rows` of the header, if there is one. */
export function findHeader(rows: Row[], chosen?: number): number | undefined {
  if (chosen !== undefined) {
    const index = rows.findIndex(({ number }) => number === chosen);
    if (index >= 0) return index;
    throw new ReadError(`Row ${chosen} is empty, so it is not the header.`, {
      remedies: [headerRemedy(rows)],
      isDeadEnd: true,
    });
  }
  let [best, bestScore, dataSinceBest] = [-1, 0, 0];
  for (let index = 0; index < Math.min(rows.length, ROWS_SEARCHED) && dataSinceBest < ROWS_SAMPLED; index++) {
    const score = best >= 0 && isHeadedBy(rows[index], rows[best]) ? 0 : headerScore(rows, index);
    if (score > bestScore || (score && score === bestScore && !dataSinceBest)) {
      [best, bestScore, dataSinceBest] = [index, score, 0];
    } else if (best >= 0 && figureCount(rows[index]) > (dataSinceBest ? 1 : 0)) dataSinceBest++;
  }
  if (best < 0) return;
  if (continuesHeader(rows, best)) best++;
  while (rows[best + 2] && repeatsUnderNames(rows[best + 1], rows[best + 2])) best++;
  return best;
}

/** The rows that could be the header: they have several words, and figures follow. */
export function headerRemedy(rows: Row[]): Remedy {
  const isLikely = (row: Row, at: number): boolean =>
    rolesOf(row).length > 1 && !!rows[at + 1]?.cells.some(isFigure) && figureCount(row) < figureCount(rows[at + 1]);
  return {
    option: 'headerRow',
    choices: rows
      .slice(0, ROWS_SEARCHED)
      .filter(isLikely)
      .map(({ number }) => String(number)),
  };
}

/** Whether the row says the same few words or years in turn, as it does under each party's name. */
function repeatsUnderNames(row: Row, next: Row): boolean {
  const cells = filled(row).map(textOf);
  const isLabel = (cell: string): boolean => isWord(cell) || /^(19|20)\d\d$/.test(cell);
  const size = cells.indexOf(cells[0], 1);
  return (
    size > 1 &&
    cells.length >= 2 * size &&
    filled(next).length > 1 &&
    cells.every((cell, at) => isLabel(cell) && cell === cells[at % size])
  );
}

/** Whether the next row is the header's lower half: "Votes, Seats" under each party, or the parties under "Votes". */
function continuesHeader(rows: Row[], index: number): boolean {
  const [upper, lower, data] = rows.slice(index, index + 3);
  if (!data || figureCount(lower)) return false;
  const votesIn = (row: Row): number => rolesOf(row).filter((role) => role === 'votes').length;
  const fillsGap = (cell: Cell, at: number): boolean =>
    isWord(cell) && isBlank(upper.cells[at]) && isFigure(data.cells[at]);
  return votesIn(upper) < 2 && (votesIn(lower) > 1 || (rolesOf(lower).length > 1 && lower.cells.some(fillsGap)));
}

/** Whether a row above the header is laid out like the data below it, and has a header of its own. */
function isHeadedData(rows: Row[], at: number, header: number): boolean {
  const [above, { cells }] = [rows[at - 1], rows[at]];
  const places = [...cells.keys()].filter((column) => isFigure(cells[column]));
  if (!above || !places.length || roleOfName(textOf(cells.find(isWord))) !== 'name') return false;
  const isAlike = (row: Row): boolean => places.every((column) => isFigure(row.cells[column]));
  const isHeaded = places.every((column) => isWord(above.cells[column]));
  const sample = rows.slice(header + 1, header + 1 + ROWS_SAMPLED);
  // A single figure is more often a fact about the election, and so are figures in fewer columns than the table's.
  const isWide = places.length > 1 && sample.some((row) => figureCount(row) <= places.length && isAlike(row));
  return isHeaded && (isWide || (knownWords(above) > 1 && sample.some(isAlike)));
}

/** Rows of data above the header would be lost without a word. */
export function checkNothingAbove(rows: Row[], header: number): void {
  const above = rows.slice(0, header);
  const data = above.filter((row) => figureCount(row) > 1 && row.cells.filter(isWord).length < 3);
  const lost = data.length > 1 ? data[0] : above.find((_, at) => isHeadedData(rows, at, header));
  if (!lost) return;
  const { number } = rows[header];
  throw new ReadError(
    `There are figures above what looks like the header in row ${number}. Keep one table on a sheet.`,
    {
      line: lost.number,
      remedies: [headerRemedy(rows)],
    },
  );
}
