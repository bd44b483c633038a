// JSON.parse keeps the last of two equal keys and rounds long numbers, both silently, and its errors differ by engine.
import { pathTo } from '../../election/format/check-shape.ts';
import { LIMITS } from '../../election/format/limits.ts';
import { lineAt } from '../decode.ts';
import { keepsDigits } from '../numerals.ts';
import { checkSize, quoted, ReadError, type ReadErrorDetails } from '../read-error.ts';
import { likelyCause, type Expected } from './likely-cause.ts';

const DEEPEST = 64;
const MOST_FIELDS = 10_000;
const MOST_VALUES = 4_000_000;
const SPACE = /[ \t\n\r]*/y;
const NUMBER = /-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?(?![\w.'’])/y;
const WORD = /(?:true|false|null)\b/y;
// eslint-disable-next-line no-control-regex
const PLAIN_TEXT = /[^"\\\0-\x1f]*/y;
const ESCAPE = /\\(?:["\\/bfnrt]|u[\da-fA-F]{4})/y;

const placeAt = (text: string, offset: number): ReadErrorDetails => ({
  line: lineAt(text, offset),
  column: offset - (offset ? text.lastIndexOf('\n', offset - 1) : -1),
});

/** Strict JSON. `visit` learns the path and the offset of every value. */
export function parseJson(text: string, visit?: (path: string, offset: number) => void): unknown {
  let [at, values] = [0, 0];
  const take = (pattern: RegExp): boolean => {
    pattern.lastIndex = at;
    const found = pattern.test(text);
    if (found) at = pattern.lastIndex;
    return found;
  };
  const takeSign = (sign: string): boolean => take(SPACE) && text[at] === sign && ++at > 0;
  const unexpected = (expected: Expected): ReadError =>
    new ReadError(likelyCause(text, at, expected), placeAt(text, at));

  function string(): string {
    const start = at - 1;
    while (take(PLAIN_TEXT) && take(ESCAPE));
    if (text[at] !== '"') throw unexpected('quote');
    const literal = text.slice(start, ++at);
    return literal.includes('\\') ? JSON.parse(literal) : literal.slice(1, -1);
  }

  function object(path: string, depth: number): object {
    const entries = new Map<string, unknown>();
    if (takeSign('}')) return {};
    do {
      if (!takeSign('"')) throw unexpected('key');
      const start = at - 1;
      const key = string();
      if (entries.has(key)) {
        const cause = `${quoted(key)} is in this object twice, so one value would be lost. Remove or rename one.`;
        throw new ReadError(cause, placeAt(text, start));
      }
      if (!takeSign(':')) throw unexpected('colon');
      entries.set(key, value(visit || depth === 1 ? pathTo(path, key) : '', depth));
      checkSize('fields in an object', entries.size, MOST_FIELDS);
    } while (takeSign(','));
    if (!takeSign('}')) throw unexpected('}');
    return Object.fromEntries(entries);
  }

  function list(path: string, depth: number): unknown[] {
    const items: unknown[] = [];
    if (takeSign(']')) return items;
    do {
      items.push(value(visit ? pathTo(path, items.length) : '', depth));
      if (path === 'districts' || path === 'parties') checkSize(path, items.length, LIMITS[path]);
    } while (takeSign(','));
    if (!takeSign(']')) throw unexpected(']');
    return items;
  }

  function value(path: string, depth: number): unknown {
    take(SPACE);
    const start = at;
    visit?.(path, start);
    checkSize('values', ++values, MOST_VALUES);
    if (depth > DEEPEST) throw new ReadError('The brackets are nested too deeply for an election.', placeAt(text, at));
    if (takeSign('"')) return string();
    if (takeSign('{')) return object(path, depth + 1);
    if (takeSign('[')) return list(path, depth + 1);
    if (take(WORD)) return JSON.parse(text.slice(start, at));
    if (!take(NUMBER)) throw unexpected('value');
    const literal = text.slice(start, at);
    if (keepsDigits(literal) || Math.abs(Number(literal)) > Number.MAX_SAFE_INTEGER) return Number(literal);
    const cause = `${quoted(literal)} has more digits than a JSON number holds. Round it; a divisor can go in quotes.`;
    throw new ReadError(cause, placeAt(text, start));
  }

  const parsed = value('', 0);
  if (take(SPACE) && at < text.length) throw unexpected('end');
  return parsed;
}

/** Where the value at a path begins or, if there is none, the object that lacks it. */
export function placeOfPath(text: string, path: string): ReadErrorDetails {
  let found = 0;
  parseJson(text, (own, offset) => {
    if (path.startsWith(own) && /^[.[]?$/.test(path.charAt(own.length))) found = offset;
  });
  return found ? placeAt(text, found) : {};
}
