// In a text file, a field too few or too many moves the figures after it to another party.
import { ReadError } from '../../read-error.ts';
import type { Findings } from '../../reading.ts';
import type { Column } from './columns.ts';
import { columnLetter, isFigure, placeOf, spotAt, type Row } from '../sheet.ts';
import type { Table } from './table.ts';

/** A row that ends early has lost a field somewhere, or only its empty cells at the end. */
export function checkShortRows({ body, mayBeRagged, area }: Table, lastUsed: number, findings: Findings): void {
  const short = mayBeRagged
    ? body.filter(({ cells }) => cells.length <= lastUsed && (!area || cells.some(isFigure)))
    : [];
  if (!short.length) return;
  if (short.length === 1 && short[0] === body.at(-1)) {
    const cause = 'This row has fewer fields than the others, so the file may be cut off. Write a dash for no list.';
    throw new ReadError(cause, { line: short[0].number });
  }
  const more = short.length > 1 ? `, and so have ${short.length - 1} more` : '';
  findings.warnings.push(
    `Row ${short[0].number} has fewer fields than the header${more}. The last ones were taken to be empty: check that.`,
  );
}

/** Refuses a row whose figures reach past the header, or into a last column where only longer rows have any. */
export function checkLongRows(rows: Row[], headerLength: number, columns: Column[], delimiter = ','): void {
  const plain = rows.filter(({ cells }) => cells.length <= headerLength);
  const endsInWords = plain.length > 0 && !plain.some(({ cells }) => isFigure(cells[headerLength - 1]));
  const suspects = columns.filter(({ index }) => index >= headerLength - Number(endsInWords));
  for (const row of rows) {
    const surplus = row.cells.length > headerLength ? suspects.filter(({ index }) => isFigure(row.cells[index])) : [];
    if (!surplus.length) continue;
    const choices = surplus.map(({ index }) => `column ${columnLetter(index)}`);
    const advice = delimiter === ',' ? 'A number or a name with a comma needs quotes.' : 'Give each column a header.';
    throw new ReadError(`This row has more fields than the header. ${advice}`, {
      ...placeOf(spotAt(row, surplus[0].index)),
      remedies: [{ option: 'ignore', choices, together: true }],
    });
  }
}
