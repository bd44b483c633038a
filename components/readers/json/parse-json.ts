// Lines and columns for the faults of a JSON file. The engines' own errors differ, and name no remedy.
import { visit, type JSONPath } from 'jsonc-parser';
import { pathTo } from '../../election/format/check-shape.ts';
import { strictJson } from '../../election/format/strict-json.ts';
import { isRefusal } from '../../election/problem.ts';
import { lineAt } from '../decode.ts';
import { ReadError, type ReadErrorDetails } from '../read-error.ts';
import { likelyCause, type Expected } from './likely-cause.ts';

/** A text up to its closing quote, or to what may not stand in it. */
// eslint-disable-next-line no-control-regex
const SOUND_TEXT = /^"(?:[^"\\\0-\x1f]+|\\["\\/bfnrt]|\\u[\da-fA-F]{4})*/;

const placeAt = (text: string, offset: number): ReadErrorDetails => ({
  line: lineAt(text, offset),
  column: offset - (offset ? text.lastIndexOf('\n', offset - 1) : -1),
});

/** Throws a `ReadError` for the first place at which the text is not JSON. */
function refuseSyntax(text: string): void {
  const closers: ('}' | ']')[] = [];
  let expected: Expected = 'value';
  let lastValue = [0, 0];
  const open = (closer: '}' | ']') => (): void => {
    closers.push(closer);
    expected = closer === '}' ? 'key' : 'value';
  };
  const afterValue = (): void => void (expected = closers.at(-1) ?? 'end');
  const close = (): void => {
    closers.pop();
    afterValue();
  };
  const refuse = (offset: number, what: Expected): never => {
    throw new ReadError(likelyCause(text, offset, what), placeAt(text, offset));
  };
  const onError = (_: unknown, offset: number, length: number): void => {
    const token = text.slice(offset, offset + length);
    const sound = (expected === 'key' || expected === 'value') && SOUND_TEXT.exec(token)?.[0].length;
    if (sound && text[offset + sound] !== '"') refuse(offset + sound, 'quote');
    // To the parser, true and a stray sign after it are one unknown word.
    const word = expected === 'value' && /^(true|false|null)\b/.exec(token)?.[0];
    if (word) refuse(offset + word.length, closers.at(-1) ?? 'end');
    // In 61’500 or 007 the parser sees a number, and then something else.
    const [start, end] = lastValue;
    if (end === offset && /\d[\w.'’]/.test(text.slice(end - 1, end + 1))) refuse(start, 'value');
    refuse(offset, expected);
  };
  visit(
    text,
    {
      onObjectBegin: open('}'),
      onArrayBegin: open(']'),
      onObjectEnd: close,
      onArrayEnd: close,
      onObjectProperty: () => (expected = 'colon'),
      onSeparator: (sign) => (expected = sign === ',' && closers.at(-1) === '}' ? 'key' : 'value'),
      onLiteralValue: (_, offset, length) => {
        lastValue = [offset, offset + length];
        afterValue();
      },
      onError,
    },
    { disallowComments: true },
  );
}

/** Runs `parse`, and turns its refusal into a `ReadError` with the line and the column in `text`. */
export function withPlaces<T>(text: string, parse: () => T): T {
  try {
    return parse();
  } catch (error) {
    if (!isRefusal(error)) throw error;
    const { code, message, problems = [], offset, path, limit } = error;
    const has = (key: string): boolean => problems.some((problem) => problem.key === key);
    if (has('badJson')) refuseSyntax(text);
    const place = offset !== undefined ? placeAt(text, offset) : path && !limit ? placeOfPath(text, path) : {};
    const remedies = has('ambiguousNumber') ? [{ option: 'decimalMark' as const, choices: [',', '.'] }] : [];
    throw Object.assign(new ReadError(message, { ...place, path, limit, remedies }, code), { problems });
  }
}

/** Strict JSON from a file. */
export const parseJson = (text: string): unknown => withPlaces(text, () => strictJson(text));

/** Where the value at a path begins or, if there is none, the object that lacks it. */
export function placeOfPath(text: string, path: string): ReadErrorDetails {
  let found = 0;
  const leadsThere = (offset: number, keys: () => JSONPath): boolean => {
    const own = keys().reduce<string>(pathTo, '');
    const isOnPath = !own || (path.startsWith(own) && /^[.[]?$/.test(path.charAt(own.length)));
    if (own && isOnPath) found = offset;
    return isOnPath;
  };
  const enter = (offset: number, _length: number, _line: number, _column: number, keys: () => JSONPath) =>
    leadsThere(offset, keys);
  // What it was told to skip, the parser leaves only if there is a handler for the end.
  const leave = (): void => {};
  visit(text, {
    onObjectBegin: enter,
    onArrayBegin: enter,
    onObjectEnd: leave,
    onArrayEnd: leave,
    onLiteralValue: (_, ...place) => enter(...place),
  });
  return found ? placeAt(text, found) : {};
}
