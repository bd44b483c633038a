// The cells of a table as numbers.
import {
  decideMark,
  decimalOf,
  PLAIN,
  hasThreeDecimals,
  lostThousands,
  mayBeThousands,
  numberOf,
  type Figure,
} from '../../numerals.ts';
import { quoted, ReadError, warn } from '../../read-error.ts';
import type { Findings, ReadSettings } from '../../reading.ts';
import { cellName, isBlank, isNumber, isPercent, placeOf, textOf, type Row, type Spot } from '../sheet.ts';

/** Each gives `undefined` for a blank cell or a dash, and refuses whatever else is no number. */
export interface FigureReader {
  amount: (spot: Spot | undefined) => number | undefined;
  count: (spot: Spot | undefined) => number | undefined;
}

const ROWS_SAMPLED = 5000;

function* figuresAmong(spots: Iterable<Spot | undefined>): Generator<Spot & Figure> {
  for (const spot of spots)
    if (spot && spot.value !== '' && typeof spot.value !== 'object') yield spot as Spot & Figure;
}

function* bystanders(body: Row[]): Generator<Figure> {
  for (const { cells } of body.slice(0, ROWS_SAMPLED)) {
    for (const cell of cells)
      if (typeof cell === 'string') yield { value: isPercent(cell) ? cell.replace(/ ?%/, '') : cell };
  }
}

/** By its digits, since a float may lie on the other side of a half. */
function roundedToMillionths(decimal: string): number {
  const [whole, digits] = decimal.split('.');
  return (Number(whole + digits.slice(0, 6)) + Number(digits[6] >= '5')) / 1e6;
}

/** Decides the decimal mark from all the `spots` that will be read, and from the other cells of `body`. */
export function figureReader(
  spots: Iterable<Spot | undefined>,
  body: Row[],
  { decimalMark }: ReadSettings,
  findings: Findings,
): FigureReader {
  const { mark, remark } = decimalMark
    ? { mark: decimalMark, remark: undefined }
    : decideMark(figuresAmong(spots), placeOf, () => bystanders(body));
  if (remark) findings.remarks.push(remark);

  const warned = new Set<string>();
  const warnOnce = (spot: Spot, doubt: string): void => {
    if (!warned.has(doubt)) findings.warnings.push(`Cell ${cellName(spot)}: ${quoted(textOf(spot.value))} ${doubt}`);
    warned.add(doubt);
  };

  function amount(spot: Spot | undefined): number | undefined {
    if (!spot || isBlank(spot.value)) return;
    const { value } = spot;
    if (typeof value === 'string' && PLAIN.test(value)) return Number(value);
    if (typeof value === 'object') throw new ReadError(`This figure is ${value.fault}.`, placeOf(spot));
    if (value === 'NA') return void warnOnce(spot, 'was read as no list, here and wherever else it stands.');
    if (!isNumber(value) && /^\D{1,30}$/.test(String(value))) {
      const cause = `${quoted(String(value))} is not a number. Write the figure, unless it marks that there is no list.`;
      throw new ReadError(cause, { ...placeOf(spot), remedies: [{ option: 'emptyMark', choices: [String(value)] }] });
    }
    const decimal = typeof value === 'number' ? String(value) : (decimalOf(value, mark) ?? '');
    if (/^\d{1,9}\.\d{6}\d*[1-9]0*$/.test(decimal)) {
      warnOnce(spot, 'was rounded to six decimals, and so were any others with more.');
      return roundedToMillionths(decimal);
    }
    const number = numberOf(value, mark, () => placeOf(spot));
    const [, decimals = '', exponent] = /(?:[.,](\d*))?e\+?(\d+)$/i.exec(String(value)) ?? [];
    if (Number(exponent) > decimals.length) warnOnce(spot, 'may have lost digits. Save the figures in full.');
    return number;
  }

  function count(spot: Spot | undefined): number | undefined {
    const seats = amount(spot);
    if (seats === undefined || Number.isInteger(seats)) return seats;
    throw new ReadError(`${quoted(textOf(spot!.value))} is not a whole number of seats.`, placeOf(spot!));
  }
  return { amount, count };
}

/** A spreadsheet with English settings turns a pasted 61.500 into 61.5, and leaves 850 as it is. */
export function checkLostThousands(votes: [Spot, number][], { decimalMark }: ReadSettings, findings: Findings): void {
  const isStored = ([{ value }]: [Spot, number]): boolean => typeof value === 'number';
  const grouped = votes.find(([{ value }, number]) => number >= 1000 && /^\d{1,3}[.,]\d{3}(\D|$)/.test(textOf(value)));
  // Where the text shows how it groups thousands, its own fractions are meant as such.
  const suspects = grouped ? votes.filter(isStored) : votes;
  const lost = grouped
    ? suspects.map(([, number]) => number).find(mayBeThousands)
    : lostThousands(suspects.map(([, number]) => number));
  if (lost === undefined || (decimalMark && !grouped)) return;

  const suspect = suspects.find(([, number]) => number === lost)!;
  const [spot] = suspect;
  const witness = grouped
    ? `, but ${quoted(textOf(grouped[0].value))} in ${cellName(grouped[0])} is ${grouped[1]}`
    : '';
  const cause = `${lost} is a fraction here${witness}: thousands may have been taken for decimals.`;
  const isComma = grouped ? /^\d+\./.test(textOf(grouped[0].value)) : textOf(spot.value).includes(',');
  const error = new ReadError(`${cause} Enter the votes again, unless they do have decimals.`, {
    ...placeOf(spot),
    remedies: [{ option: 'decimalMark', choices: [isComma ? ',' : '.'] }],
  });
  // In text, a figure such as 12.5 has proved the mark.
  if (isStored(suspect) && !decimalMark && (grouped || hasThreeDecimals(lost))) throw error;
  warn(findings, error.reason, ...error.remedies);
}
