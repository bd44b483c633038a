import { quoted } from '../read-error.ts';

/** `quote` is the end of a text; `}` and `]` stand for a comma or that bracket. */
export type Expected = 'value' | 'key' | 'colon' | 'quote' | '}' | ']' | 'end';

const GROUPED = 'A number has a mark that JSON does not allow. Write 61500 or 12.5, without grouping marks.';

/** Why JSON stops making sense at `offset`, and what to change. */
export function likelyCause(text: string, offset: number, expected: Expected): string {
  const rest = text.slice(offset, offset + 80);
  const before = text.slice(Math.max(0, offset - 200), offset).trimEnd();
  const [word] = /^[^\s,:{}[\]]+|^[^]?/.exec(rest)!;

  if (offset === text.length)
    return 'The JSON ends too early. The file may be cut off, or a closing bracket is missing.';
  if (expected === 'quote') {
    if (rest[0] === '\\') return 'A backslash in a text must be doubled: \\\\.';
    return rest[0] === '\n'
      ? 'A text runs to the end of the line. Add its closing quote.'
      : 'A text holds a tab or another control character. Remove it.';
  }
  if (/^(\/[/*]|#)/.test(rest)) return 'JSON has no comments. Remove this one, or move it into "notes".';
  if (/^[“”„«»‘’']/.test(rest)) return `JSON needs straight double quotes. Replace ${rest[0]} with ".`;
  if (/^[\s\p{Cc}\p{Cf}]/u.test(rest)) {
    return 'There is an invisible character here, such as a no-break space. Replace it with a space.';
  }
  if (expected === 'end' && rest[0] === '{') return 'Another record begins here. Put all in one list: [{…}, {…}].';
  if (expected === 'end') return 'There is more after the end of the JSON. Look for a closing bracket too many.';
  if (expected === 'colon') return 'A colon is missing after the name.';
  if (/^\d/.test(rest) && /\d,?$/.test(before) && expected !== 'value') return GROUPED;
  if (expected === '}' || expected === ']') {
    if (/^[}\]]/.test(rest)) return `The brackets do not match: ${expected} is missing before this ${rest[0]}.`;
    if (before.endsWith('"') && /^[\p{L}\d]/u.test(rest)) {
      return 'A text ends too early. Add a missing quote before this, or write \\" for a quote inside a text.';
    }
    return `A comma or ${expected} is missing before ${quoted(word)}.`;
  }
  if (/^[,}\]]/.test(rest)) {
    return before.endsWith(',')
      ? `There is a comma too many before this ${rest[0]}. Remove it.`
      : 'A value is missing.';
  }
  if (expected === 'key') {
    return /^[{[]/.test(rest)
      ? 'A } or a name is missing before this.'
      : `Put the name ${quoted(word)} in double quotes.`;
  }
  if (/^0\d/.test(rest)) return 'A number cannot begin with 0. Remove the zero.';
  if (/^[+.]?\d/.test(rest)) return GROUPED;
  return `${quoted(word)} is no JSON value. Write a number, true, false, null, or a text in double quotes.`;
}
