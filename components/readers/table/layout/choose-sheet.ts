import { folded } from '../../names.ts';
import { checkSize, quoted, ReadError, type Remedy } from '../../read-error.ts';
import type { ReadSettings } from '../../reading.ts';
import { DELIMITER_CHOICES } from '../delimited.ts';
import { excerptOf } from '../excerpt.ts';
import { findHeader, headerRemedy, knownWords } from './find-header.ts';
import type { Grid, Sheet } from '../sheet.ts';

export interface FoundSheet {
  grid: Grid;
  /** The header's index in `grid.rows`. */
  header: number;
}

const MOST_SHEETS = 500;

/** Runs `read`, and names the sheet in its errors if the workbook has more than one. */
export function onSheet<T>(sheets: Sheet[], name: string | undefined, read: () => T): T {
  try {
    return read();
  } catch (error) {
    throw error instanceof ReadError && name !== undefined && sheets.length > 1 ? error.onSheet(name) : error;
  }
}

const sheetRemedy = (names: (string | undefined)[]): Remedy[] => [{ option: 'sheet', choices: names.map(String) }];

function headed(grid: Grid, headerRow?: number): FoundSheet {
  const header = findHeader(grid.rows, headerRow);
  if (header !== undefined) return { grid, header };
  if (!grid.rows.length) throw new ReadError('The table is empty. Check that it was saved in full.');
  const line = grid.rows[0].number;
  if (grid.width > 1) {
    const cause = 'No row of headers was found. Put one above the figures, such as: District, Seats, and the parties.';
    throw new ReadError(cause, { line, remedies: [headerRemedy(grid.rows)] }).showing(excerptOf({ grid }));
  }
  throw new ReadError('This is not a table of an election: it has only one column.', {
    line,
    isDeadEnd: true,
    remedies: grid.sheet === undefined ? [{ option: 'delimiter', choices: DELIMITER_CHOICES }] : [],
  });
}

/** The sheet that was asked for, or else the only one that `fits`. Notes and hidden sheets are passed over. */
export function chooseSheet(
  sheets: Sheet[],
  { sheet: wanted, headerRow }: ReadSettings,
  fits: (found: FoundSheet) => boolean,
): FoundSheet {
  checkSize('sheets', sheets.length, MOST_SHEETS);
  const open = ({ name, grid }: Sheet): FoundSheet => onSheet(sheets, name, () => headed(grid(), headerRow));
  const names = sheets.map(({ name }) => name);
  if (wanted !== undefined && names[0] !== undefined) {
    const sheet = sheets.find(({ name }) => folded(name!) === folded(wanted)) ?? sheets[Number(wanted) - 1];
    if (!sheet) throw new ReadError(`There is no sheet ${quoted(wanted)}.`, { remedies: sheetRemedy(names) });
    return open(sheet);
  }
  const visible = sheets.filter(({ hidden }) => !hidden);
  if (visible.length === 1) return open(visible[0]);

  const tables = visible.flatMap(({ name, grid: read }) => {
    const grid = onSheet(sheets, name, read);
    const header = findHeader(grid.rows, grid.rows.some(({ number }) => number === headerRow) ? headerRow : undefined);
    return header !== undefined && fits({ grid, header }) ? { grid, header } : [];
  });
  // Notes such as "Exported, 2023" can pass for a table, but not for one with known headers or of any size.
  const likely = tables.filter(({ grid, header }) => knownWords(grid.rows[header]) || grid.width > 2);
  const candidates = likely.length ? likely : tables;
  if (candidates.length === 1) return candidates[0];
  throw candidates.length
    ? new ReadError('More than one sheet has a table.', {
        remedies: sheetRemedy(candidates.map(({ grid }) => grid.sheet)),
      })
    : new ReadError('No sheet has a table with a row of headers and figures below it.', {
        remedies: sheetRemedy(names),
      });
}
