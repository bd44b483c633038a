// Numbers as people write them. What "." and "," mean is decided once for a file, from all its figures.
import { LIMITS } from '../election/format/limits.ts';
import { fractionOf, compare } from '../solver/fraction.ts';
import { quoted, ReadError, type ReadErrorDetails } from './read-error.ts';

export type DecimalMark = '.' | ',';

/** A figure in a file: text, or a number that the format itself stores as one. */
export interface Figure {
  value: string | number;
}

const LONGEST_NUMERAL = 48;
const NUMERALS: Record<DecimalMark, RegExp> = {
  '.': /^\+?(?=\.?\d)(\d*|[1-9]\d{0,2}(?:,\d{3})+|[1-9]\d{0,2}(?:[ '’‘`´ʼ]\d{3})+)(?:\.(\d*))?(?:e([+-]?\d\d?))?$/i,
  ',': /^\+?(?=,?\d)(\d*|[1-9]\d{0,2}(?:\.\d{3})+|[1-9]\d{0,2}(?:[ '’‘`´ʼ]\d{3})+)(?:,(\d*))?(?:e([+-]?\d\d?))?$/i,
};
const PLAIN = /^\d{1,15}$/;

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

/** The exact value of a figure that must be a number, 0 or more. */
export function numberOf(value: string | number, mark: DecimalMark, place: () => ReadErrorDetails): number {
  if (typeof value === 'string' && PLAIN.test(value)) return Number(value);
  const decimal = typeof value === 'string' ? decimalOf(value, mark) : value >= 0 ? String(value) : undefined;
  const found = quoted(String(value));
  if (decimal === undefined) {
    const cause = isNumeral(String(value))
      ? `${found} is no number where “${mark}” marks the decimals. Write all numbers in one way.`
      : `${found} is not a number, 0 or more. Write the figure alone, or a dash where there is no list.`;
    throw new ReadError(cause, place());
  }
  if (Number(decimal) > LIMITS.votes) {
    const cause = `${found} is over the limit of ${LIMITS.votes.toLocaleString('en')}. Check the figure.`;
    throw new ReadError(cause, { ...place(), limit: LIMITS.votes }, 'too-large');
  }
  if (!keepsDigits(decimal) || fractionOf(Number(decimal))[1] > 1_000_000n) {
    const cause = `${found} has more digits than can be counted exactly. Round it to six decimals and 15 digits.`;
    throw new ReadError(cause, place());
  }
  return Number(decimal);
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
    else if (point && comma) evidence.either[/[.．]/.test(value) ? '.' : ','].push(figure);
    else evidence.only[point ? '.' : ','].push(figure);
  }
  return evidence;
}

const opposite = (mark: DecimalMark): DecimalMark => (mark === '.' ? ',' : '.');

/**
 * Decides the decimal mark from the `figures` that count. A mark that is always followed by three digits groups
 * thousands, unless something in the file speaks against it; `bystanders`, such as percentages, can only do the latter.
 * `remark` says what was decided, if that made any difference.
 */
export function decideMark<T extends Figure>(
  figures: Iterable<T>,
  placeOf: (figure: T) => ReadErrorDetails,
  bystanders: () => Iterable<Figure> = () => [],
): { mark: DecimalMark; remark?: string } {
  const { only, either, largestPlain, otherGrouping } = evidenceOf(figures);
  const show = ({ value }: Figure): string => quoted(String(value));
  const doubt = (figure: T, because: string): ReadError => {
    const text = String(figure.value);
    const readings = `${text.replace(/\D/g, '')} or about ${parseInt(text.normalize('NFKC'))}`;
    return new ReadError(`${show(figure)} could be ${readings}, because ${because}.`, {
      ...placeOf(figure),
      remedies: [{ option: 'decimalMark', choices: [',', '.'] }],
    });
  };

  const proven = only['.'].length >= only[','].length ? '.' : ',';
  if (only[proven].length) {
    const [fractional, witnesses] = [either[proven], only[proven]];
    // One mistyped 61.50 must not turn every other figure of a file into a fraction.
    const weak = witnesses.every(({ value }) => /^\d{1,3}[.,]\d{0,4}$/.test(String(value)));
    if (weak && fractional.length > 3 && fractional.length >= 3 * witnesses.length) {
      const cause = `${show(witnesses[0])} has decimals, but ${show(fractional[0])} and most others look like thousands.`;
      throw new ReadError(`${cause} Correct it, unless they all have decimals.`, {
        ...placeOf(witnesses[0]),
        remedies: [{ option: 'decimalMark', choices: [proven] }],
      });
    }
    if (fractional.length) return { mark: proven, remark: `“${proven}” marks decimals` };
    return { mark: proven, remark: either[opposite(proven)][0] && `“${opposite(proven)}” groups thousands` };
  }

  const grouping = either['.'].length >= either[','].length ? '.' : ',';
  const grouped = either[grouping];
  if (!grouped.length) return { mark: '.' };
  const [rival] = either[opposite(grouping)];
  if (rival) throw doubt(rival, `the file also has ${show(grouped[0])}`);
  // Spanish and Portuguese leave four digits ungrouped: 8629, but 61.500.
  const groupsFromFive = grouped.length > 1 && grouped.every(({ value }) => String(value).length > 5);
  if (otherGrouping || largestPlain >= (groupsFromFive ? 10_000 : 1000)) {
    throw doubt(grouped[0], 'other numbers in the file do not group their thousands in this way');
  }
  const others = evidenceOf(bystanders()).only;
  if (others[grouping].length && !others[opposite(grouping)].length) {
    throw doubt(grouped[0], `the file also has ${show(others[grouping][0])}`);
  }
  return { mark: opposite(grouping), remark: `“${grouping}” groups thousands` };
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
