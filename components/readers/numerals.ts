// Figures from a file as exact numbers, or else an error with their place.
import { LIMITS } from '../election/format/limits.ts';
import {
  decimalOf,
  isNumeral,
  keepsDigits,
  PLAIN,
  weighMarks,
  type DecimalMark,
  type Figure,
} from '../election/format/numerals.ts';
import { fractionOf } from '../solver/fraction.ts';
import { quoted, ReadError, type ReadErrorDetails } from './read-error.ts';

export * from '../election/format/numerals.ts';

/** The exact value of a figure that must be a number, 0 or more. */
export function numberOf(value: string | number, mark: DecimalMark, place: () => ReadErrorDetails): number {
  if (typeof value === 'string' && PLAIN.test(value)) return Number(value);
  const decimal = typeof value === 'string' ? decimalOf(value, mark) : value >= 0 ? String(value) : undefined;
  if (decimal !== undefined && PLAIN.test(decimal)) return Number(decimal);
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

/** The verdict of `weighMarks`, or its doubt as an error. */
export function decideMark<T extends Figure>(
  figures: Iterable<T>,
  placeOf: (figure: T) => ReadErrorDetails,
  bystanders?: () => Iterable<Figure>,
): { mark: DecimalMark; remark?: string } {
  const { doubt, ...verdict } = weighMarks(figures, bystanders);
  if (!doubt) return verdict;
  const { figure, against, isLoneDecimal } = doubt;
  const show = ({ value }: Figure): string => quoted(String(value));
  const text = String(figure.value);
  const readings = `${text.replace(/\D/g, '')} or about ${parseInt(text.normalize('NFKC'))}`;
  const because = against
    ? `the file also has ${show(against)}`
    : 'other numbers in the file do not group their thousands in this way';
  const cause = isLoneDecimal
    ? `${show(figure)} has decimals, but ${show(against!)} and most others look like thousands. Correct it, unless they all have decimals.`
    : `${show(figure)} could be ${readings}, because ${because}.`;
  const choices = isLoneDecimal ? [verdict.mark] : [',', '.'];
  throw new ReadError(cause, { ...placeOf(figure), remedies: [{ option: 'decimalMark', choices }] });
}
