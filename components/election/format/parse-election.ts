// The one way from JSON, as people and programs write it, to an election: for the command, the editor, the site's
// settings and the element alike.
import { refusal, type Problem } from '../problem.ts';
import { pathTo, shown } from './check-shape.ts';
import { cleanText } from './clean-text.ts';
import { electionFormat, type Election } from './format.ts';
import { groupedNumbers } from './grouped-numbers.ts';
import { isRecord, type Kind } from './kinds.ts';
import { checkSizes } from './limits.ts';
import { decimalOf, isDash, isNumeral, keepsDigits, percentOf, weighMarks, type DecimalMark } from './numerals.ts';
import { strictJson } from './strict-json.ts';
import { datesMeant } from './written-dates.ts';

export interface ParsedElection {
  /** Not checked yet, so that the caller can still change its rules: `checkElection` names what is left to mend. */
  election: Election;
  warnings: Problem[];
  /** What the marks in quoted numbers were taken for, if that made any difference. */
  remark?: string;
}

type Key = string | number;
type Mend = (text: string, kind: Kind, keys: readonly Key[], owner: Kind) => unknown;

/** Passes each text that stands where the format wants something else through `mend`, and drops fields that are null. */
function mended(election: unknown, mend: Mend): unknown {
  const keys: Key[] = [];
  const visit = (value: unknown, kind: Kind, owner: Kind): unknown => {
    if (typeof value === 'string') return kind.check?.(value) === false ? mend(value, kind, keys, owner) : value;
    const { fields, item, message } = kind;
    if (!(fields || item) || !(message === 'list' ? Array.isArray(value) : isRecord(value))) return value;
    const whole = value as Record<Key, unknown>;
    // What needs no change is not copied, and what was given is never changed.
    let copy: Record<Key, unknown> | undefined;
    for (const key of Object.keys(whole)) {
      const own = item ?? (Object.hasOwn(fields!, key) && fields![key]);
      if (!own || typeof whole[key] === 'number') continue;
      keys.push(message === 'list' ? Number(key) : key);
      const part = fields && whole[key] === null ? undefined : visit(whole[key], own, kind);
      keys.pop();
      if (part === whole[key]) continue;
      copy ??= Array.isArray(whole) ? (whole.slice() as never) : { ...whole };
      if (part === undefined) delete copy[key];
      else copy[key] = part;
    }
    return copy ?? value;
  };
  return visit(election, electionFormat, electionFormat);
}

const isFigure = ({ message }: Kind): boolean => message === 'count' || message === 'amount';

function exactNumber(text: string, mark: DecimalMark): number | undefined {
  const decimal = decimalOf(cleanText(text), mark);
  return decimal && (keepsDigits(decimal) || Number(decimal) > Number.MAX_SAFE_INTEGER) ? Number(decimal) : undefined;
}

/**
 * Takes JSON text or an object, and mends what can mean only one thing: numbers in quotes, dashes for no list, dates
 * such as 14.03.2004, and `null` for an optional field. Throws a `BipropError` for bad JSON and for what is ambiguous.
 */
export function parseElection(input: unknown, decimalMark?: DecimalMark): ParsedElection {
  const json = typeof input === 'string' ? input : '';
  const given = typeof input === 'string' ? strictJson(json) : input;
  if (isRecord(given)) checkSizes(given);

  const doubts: Problem[] = [];
  const figures: { value: string; keys: Key[] }[] = [];
  const placed = (text: string, keys: readonly Key[]) => ({
    path: keys.reduce<string>(pathTo, ''),
    found: shown(text),
  });
  let election = mended(given, (text, kind, keys, owner) => {
    const value = cleanText(text);
    if (kind.message === 'date') {
      const [dayFirst = text, monthFirst] = kind.check!(value) ? [value] : datesMeant(value);
      if (monthFirst) doubts.push({ key: 'ambiguousDate', ...placed(text, keys), params: { dayFirst, monthFirst } });
      return dayFirst;
    }
    if (!isFigure(kind)) {
      // Percentages and other small numbers have no thousands.
      const small = percentOf(value);
      return kind.check!(small) ? small : text;
    }
    if (owner.item && isDash(value)) return null;
    if (isNumeral(value)) figures.push({ value, keys: [...keys] });
    return text;
  });

  const { mark, remark, doubt }: ReturnType<typeof weighMarks<(typeof figures)[0]>> = decimalMark
    ? { mark: decimalMark }
    : weighMarks(figures);
  if (doubt) doubts.push({ key: 'ambiguousNumber', ...placed(doubt.figure.value, doubt.figure.keys) });
  if (doubts.length) throw refusal('invalid', doubts);
  if (figures.length)
    election = mended(election, (text, kind) => (isFigure(kind) ? (exactNumber(text, mark) ?? text) : text));
  return { election: election as Election, warnings: groupedNumbers(json, election), remark };
}
