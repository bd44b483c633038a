// Numbers as people write them. What "." and "," mean is decided once for a file, from all its figures.
import { compare, fractionOf } from '../../solver/fraction.ts';

export type DecimalMark = '.' | ',';

/** A figure in a file: text, or a number that the format itself stores as one. */
export interface Figure {
  value: string | number;
}

const LONGEST_NUMERAL = 48;
const MOST_WITNESSES = 10_000;
const NUMERALS: Record<DecimalMark, RegExp> = {
  '.': /^\+?(?=\.?\d)(\d*|[1-9]\d{0,2}(?:,\d{3})+|[1-9]\d{0,2}(?:[ '’‘`´ʼ]\d{3})+)(?:\.(\d*))?(?:e([+-]?\d\d?))?$/i,
  ',': /^\+?(?=,?\d)(\d*|[1-9]\d{0,2}(?:\.\d{3})+|[1-9]\d{0,2}(?:[ '’‘`´ʼ]\d{3})+)(?:,(\d*))?(?:e([+-]?\d\d?))?$/i,
};
export const PLAIN = /^\d{1,15}$/;

/** The text as a plain decimal such as `61500.5`, if it is a number under that mark. */
export function decimalOf(text: string, mark: DecimalMark): string | undefined {
  if (text.length > LONGEST_NUMERAL || /^[a-z]/i.test(text)) return;
  const match = NUMERALS[mark].exec(text.replace(/[０-９．，]/g, (wide) => wide.normalize('NFKC')));
  if (!match) return;
  const [, whole, decimals, exponent] = match;
  return (whole.replace(/\D/g, '') || '0') + (decimals ? `.${decimals}` : '') + (exponent ? `e${exponent}` : '');
}

export const isNumeral = (text: string): boolean =>
  PLAIN.test(text) || decimalOf(text, '.') !== undefined || decimalOf(text, ',') !== undefined;

/** Dashes and dots, as tables print them where there is no list. */
export const isDash = (text: string): boolean => /^[\p{Pd}−.·…]{0,80}$/u.test(text);

/** A share from 0 to 100, with or without its sign. It never has thousands, so either mark is decimal. */
export function percentOf(value: string | number): number | undefined {
  const share = /^\d{1,3}([.,]\d+)?( ?%)?$/.test(String(value)) ? parseFloat(String(value).replace(',', '.')) : NaN;
  return share <= 100 ? share : undefined;
}

/** Whether a float prints as the very decimal that it was read from. */
export function keepsDigits(decimal: string): boolean {
  if (decimal.length < 16 && !/e/i.test(decimal)) return true;
  const unsigned = decimal.replace(/^-/, '').toLowerCase();
  const value = Number(unsigned);
  if (value === Infinity || /e[+-]?0*[1-9]\d{3}/.test(unsigned) || unsigned.length > 1000) return false;
  return !compare(fractionOf(unsigned), fractionOf(String(value)));
}

interface Evidence<T> {
  /** Figures that are numbers under only one of the marks. */
  only: Record<DecimalMark, T[]>;
  /** Figures such as 61.500, by the mark in them. */
  either: Record<DecimalMark, T[]>;
  /** The largest figure without any mark, and whether some group thousands by spaces or apostrophes. */
  largestPlain: number;
  otherGrouping: boolean;
}

function evidenceOf<T extends Figure>(figures: Iterable<T>): Evidence<T> {
  const evidence: Evidence<T> = {
    only: { '.': [], ',': [] },
    either: { '.': [], ',': [] },
    largestPlain: 0,
    otherGrouping: false,
  };
  for (const figure of figures) {
    const { value } = figure;
    if (typeof value === 'number' || PLAIN.test(value)) {
      evidence.largestPlain = Math.max(evidence.largestPlain, Number(value));
      continue;
    }
    const [point, comma] = [decimalOf(value, '.'), decimalOf(value, ',')];
    if (point === comma) evidence.otherGrouping ||= point !== undefined && /\d\D\d{3}/.test(value);
    else {
      const alike =
        point && comma ? evidence.either[/[.．]/.test(value) ? '.' : ','] : evidence.only[point ? '.' : ','];
      if (alike.length < MOST_WITNESSES) alike.push(figure);
    }
  }
  return evidence;
}

const opposite = (mark: DecimalMark): DecimalMark => (mark === '.' ? ',' : '.');

export interface MarkVerdict<T> {
  mark: DecimalMark;
  /** What was decided, if that made any difference. */
  remark?: string;
  /** A figure that could be read either way, and one that speaks against the verdict, if any single one does. */
  doubt?: { figure: T; against?: Figure; isLoneDecimal?: true };
}

/**
 * Decides the decimal mark from the `figures` that count. A mark that is always followed by three digits groups
 * thousands, unless something in the file speaks against it; `bystanders`, such as percentages, can only do the latter.
 */
export function weighMarks<T extends Figure>(
  figures: Iterable<T>,
  bystanders: () => Iterable<Figure> = () => [],
): MarkVerdict<T> {
  const { only, either, largestPlain, otherGrouping } = evidenceOf(figures);
  const proven = only['.'].length >= only[','].length ? '.' : ',';
  if (only[proven].length) {
    const [fractional, witnesses] = [either[proven], only[proven]];
    // One mistyped 61.50 must not turn every other figure of a file into a fraction.
    const weak = witnesses.every(({ value }) => /^\d{1,3}[.,]\d{0,4}$/.test(String(value)));
    if (weak && fractional.length > 3 && fractional.length >= 3 * witnesses.length) {
      return { mark: proven, doubt: { figure: witnesses[0], against: fractional[0], isLoneDecimal: true } };
    }
    if (fractional.length) return { mark: proven, remark: `“${proven}” marks decimals` };
    return { mark: proven, remark: either[opposite(proven)][0] && `“${opposite(proven)}” groups thousands` };
  }

  const grouping = either['.'].length >= either[','].length ? '.' : ',';
  const grouped = either[grouping];
  if (!grouped.length) return { mark: '.' };
  const mark = opposite(grouping);
  const [rival] = either[mark];
  if (rival) return { mark, doubt: { figure: rival, against: grouped[0] } };
  // Spanish and Portuguese leave four digits ungrouped: 8629, but 61.500.
  const groupsFromFive = grouped.length > 1 && grouped.every(({ value }) => String(value).length > 5);
  if (otherGrouping || largestPlain >= (groupsFromFive ? 10_000 : 1000)) return { mark, doubt: { figure: grouped[0] } };
  const others = evidenceOf(bystanders()).only;
  if (others[grouping].length && !others[mark].length) {
    return { mark, doubt: { figure: grouped[0], against: others[grouping][0] } };
  }
  return { mark, remark: `“${grouping}” groups thousands` };
}

/** Whether the number could be 61.500 or 50.493, typed into a program that takes "." for decimals. */
export const mayBeThousands = (number: number): boolean => /^[1-9]\d{0,2}\.\d{1,3}$/.test(String(number));

export const hasThreeDecimals = (number: number): boolean => /\.\d{3}$/.test(String(number));

/**
 * A fraction among votes that was probably thousands: all fractions could be, and one has three decimals, or they
 * stand beside thousands that are all whole.
 */
export function lostThousands(votes: number[]): number | undefined {
  const fractions = votes.filter((number) => !Number.isInteger(number));
  if (!fractions.every(mayBeThousands)) return;
  return fractions.find(hasThreeDecimals) ?? (votes.some((number) => number >= 1000) ? fractions[0] : undefined);
}
