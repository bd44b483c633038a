// Programs that write workbooks store 0, or nothing, as the value of every formula. Arithmetic and sums within a sheet
// are worked out here; any other such formula keeps what its reader gave it.
import { columnIndex, isFigure, type Cell, type Row } from '../table/sheet.ts';

export interface Formula {
  row: Row;
  column: number;
  /** As in .xlsx, without the equals sign. */
  text: string;
  /** The cell for a result, in the cell's own number format. */
  show: (result: number) => Cell;
}

export const NO_VALUE = {
  fault: 'a formula without a stored value. Open the workbook in a spreadsheet, recalculate it and save it again',
};

const TOKEN = /SUM\(|[A-Z]{1,3}\d{1,7}(?::[A-Z]{1,3}\d{1,7})?|\d+(?:\.\d+)?|\S/g;
const LONGEST_FORMULA = 1000;
const LONGEST_CHAIN = 8;
const MOST_LOOKUPS = 5_000_000;

/** A spreadsheet shows 15 digits; the rest is the noise of binary fractions, as in 0.30000000000000004. */
export function shownNumber(exact: number, asPercent: boolean): Cell {
  const shown = (value: number): number => (Number.isInteger(value) ? value : Number(value.toPrecision(15)));
  return asPercent ? `${shown(exact * 100)}%` : shown(exact);
}

/** `NaN` for whatever is not understood. `total` adds up a range; only within SUM may that have words in it. */
function evaluate(text: string, total: (range: string, inSum: boolean) => number): number {
  if (text.length > LONGEST_FORMULA || text.split('(').length > 32) return NaN;
  const tokens: string[] = text.replaceAll('$', '').toUpperCase().match(TOKEN) ?? [];
  const take = (...signs: string[]): string | undefined => (signs.includes(tokens[0]) ? tokens.shift() : undefined);
  const isRange = (token = ''): boolean => /^[A-Z]+\d/.test(token);
  const closed = (value: number): number => (take(')') ? value : NaN);

  function operand(): number {
    const token = tokens.shift() ?? '';
    if (token === '(') return closed(expression());
    if (isRange(token)) return token.includes(':') ? NaN : total(token, false);
    if (token !== 'SUM(') return /^\d/.test(token) ? Number(token) : NaN;
    let value = 0;
    do value += isRange(tokens[0]) && /^[,;)]/.test(tokens[1]) ? total(tokens.shift()!, true) : expression();
    while (take(',', ';'));
    return closed(value);
  }
  const factor = (): number => (take('+', '-') === '-' ? -operand() : operand());
  function term(): number {
    let value = factor();
    for (let sign; (sign = take('*', '/'));) value = sign === '*' ? value * factor() : value / (factor() || NaN);
    return value;
  }
  function expression(): number {
    let value = term();
    for (let sign; (sign = take('+', '-'));) value += sign === '+' ? term() : -term();
    return value;
  }
  const value = expression();
  return tokens.length ? NaN : value;
}

/** Puts the results of the `formulas` into their cells. */
export function computeFormulas(rows: Row[], formulas: Formula[]): void {
  if (!formulas.length) return;
  const byNumber = new Map(rows.map((row) => [row.number, row]));
  const keyOf = (number: number, column: number): number => number * 16_384 + column;
  const pending = new Map(formulas.map((formula) => [keyOf(formula.row.number, formula.column), formula]));
  const begun = new Set<Formula>();
  let lookups = 0;

  function total(range: string, inSum: boolean, depth: number): number {
    const corners = range.split(':');
    const span = (indexOf: (corner: string) => number): number[] => corners.map(indexOf).sort((a, b) => a - b);
    const [top, bottom = top] = span((corner) => Number(corner.replace(/\D/g, '')));
    const [left, right = left] = span((corner) => columnIndex(corner.replace(/\d/g, '')));
    if ((lookups += (bottom - top + 1) * (right - left + 1)) > MOST_LOOKUPS) return NaN;
    let value = 0;
    for (let number = top; number <= bottom; number++) {
      for (let column = left; column <= right; column++) {
        const formula = pending.get(keyOf(number, column));
        if (formula && (begun.has(formula) || depth === LONGEST_CHAIN)) return NaN;
        if (formula) compute(formula, depth + 1);
        const cell = byNumber.get(number)?.cells[column] ?? '';
        if (typeof cell === 'number') value += cell;
        else if (cell !== '' && (!inSum || isFigure(cell))) return NaN;
      }
    }
    return value;
  }

  function compute(formula: Formula, depth: number): void {
    const { row, column, text, show } = formula;
    begun.add(formula);
    const result = evaluate(text, (range, inSum) => total(range, inSum, depth));
    if (Number.isFinite(result)) row.cells[column] = show(result);
    pending.delete(keyOf(row.number, column));
  }

  for (const formula of pending.values()) compute(formula, 0);
}
