import { cleanText } from '../names.ts';
import { numberOf } from '../numerals.ts';
import { quoted, ReadError } from '../read-error.ts';
import type { Entry } from './bazi-lines.ts';

export interface BaziRow {
  name: string;
  votes: number;
  /** Whether it begins with `+`, which joins an apparentment. */
  joined: boolean;
  min?: number;
  max?: number;
  won?: number;
  /** The third column, where it means nothing here. */
  unused?: string;
  line: number;
}

export type ThirdColumn = 'unused' | 'min' | 'max' | 'range' | 'won' | 'foreign';

const MEANINGS: [RegExp, ThirdColumn][] = [
  [/^(-*|dir|direktmandate|directseats|wahlkreissieger)$/, 'unused'],
  [/^(min|minimum|mindestbedingung|min\(lo[ck]al\))$/, 'min'],
  [/^(max|maximum|maximumsbedingung)$/, 'max'],
  [/^(mintomax|min\.\.max)$/, 'range'],
  [/^(naive?|etc\.?|sub|diff|3rdcol)$/, 'won'],
];

export const thirdLabel = (input?: Entry): string => input?.value.split(/[,;]/)[2]?.trim() ?? '';

/** `foreign` is a meaning without counterpart, or an unknown one: the file passes only if that column is empty. */
export function thirdColumnOf(input: Entry | undefined, hasDistricts: boolean): ThirdColumn {
  const label = thirdLabel(input).toLowerCase();
  if (!hasDistricts && /^(supermin|min\(global\))$/.test(label)) return 'min';
  // These let the house grow, whatever the column holds.
  if (/^(min ?(\+|plus)|minvpv|min\(vpv\)|vpv)/.test(label)) {
    const cause = `${quoted(thirdLabel(input))} lets the house grow, which has no counterpart in these rules. Remove it.`;
    throw new ReadError(cause, { line: input!.line });
  }
  return MEANINGS.find(([pattern]) => pattern.test(label))?.[1] ?? 'foreign';
}

function boundsOf(text: string, meaning: ThirdColumn, line: number): Partial<BaziRow> {
  if (!text || text === 'null' || (meaning === 'max' && text === 'oo')) return {};
  if (meaning === 'unused' || meaning === 'foreign') return { unused: text };
  const [, min, max] = /^(\d{1,9}) ?\.\. ?(?:(\d{1,9})|oo)?$/.exec(text) ?? [];
  if (meaning === 'range' && min) return { min: Number(min), max: max === undefined ? undefined : Number(max) };
  if (meaning !== 'range' && /^\d{1,9}$/.test(text)) return { [meaning]: Number(text) };
  const wanted = meaning === 'range' ? 'a range such as 1..3' : 'a whole number of seats';
  throw new ReadError(`The third column is ${quoted(text)}. Write ${wanted}, or nothing.`, { line });
}

export function rowOf({ value, line }: Entry, meaning: ThirdColumn): BaziRow {
  const fields = /^(\+?) ?(?:"([^"]*)"|([^\s,;"]+)(?![^\s,;]))[ ,;]*([^\s"]*) ?([^"]*)$/.exec(
    cleanText(value.slice(0, 2000)),
  );
  const [, plus, inQuotes, bare, figure, third] = fields ?? [];
  const written = (inQuotes ?? bare ?? '').trim();
  const name = written.replace(/^\+ */, '');
  if (!name || !figure || value.length > 2000) {
    throw new ReadError(`${quoted(value)} is not a name followed by votes. Write a row such as "Green Party" 1500.`, {
      line,
    });
  }
  const digits = third ? figure.replace(/[,;]$/, '') : figure;
  if (!/^(\d+\.?\d*|\.\d+)$/.test(digits)) {
    const cause = `The votes of ${quoted(name)} are ${quoted(figure)}. Write digits without grouping marks`;
    throw new ReadError(`${cause}, and put a name with spaces in double quotes.`, { line });
  }
  if (meaning === 'unused' && /^\d{1,3} \d{3}( \d{3})*$/.test(`${digits} ${third}`)) {
    const cause = `${quoted(`${digits} ${third}`)} could be one number, or votes and a third column. Remove the space, or the column.`;
    throw new ReadError(cause, { line });
  }
  const votes = numberOf(digits, '.', () => ({ line }));
  return { name, votes, joined: Boolean(plus) || written !== name, ...boundsOf(third, meaning, line), line };
}
