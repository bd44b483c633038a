import { byteText, decodeAs, LIKELY_ENCODINGS } from './encodings/decode-as.ts';
import { rivalCodePages } from './encodings/rival-code-pages.ts';
import { quoted, ReadError } from './read-error.ts';

export interface Decoded {
  /** Without byte-order mark or code fence, and with `\n` for every line end. */
  text: string;
  /** Set where the encoding had to be assumed. */
  assumed?: string;
}

const UTF8_LETTER = /[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}/;
// No Western language has four accented letters in a row, and windows-1252 leaves these five bytes unused.
const NOT_WESTERN = /[\x80-\x84\x86-\x95\x98-\x9f\xa1-\xb6\xb8-\xff]{4}|[\x81\x8d\x8f\x90\x9d]/;

export const lineAt = (text: string, offset: number): number => text.slice(0, offset).split(/\r\n?|\n/).length;

/** The encoding that a byte-order mark states, or that UTF-16 betrays by a zero in every other byte. */
function markedEncoding([a, b, c, d]: Uint8Array): string | undefined {
  if ((a === 0xff && b === 0xfe) || (a && b === 0 && c && d === 0)) return 'utf-16le';
  if ((a === 0xfe && b === 0xff) || (a === 0 && b && c === 0 && d)) return 'utf-16be';
  return a === 0xef && b === 0xbb && c === 0xbf ? 'utf-8' : undefined;
}

/** The code page in which the words make sense, where they make none in windows-1252. */
function evidentCodePage(raw: string): string | undefined {
  const rivals = rivalCodePages(raw);
  if (rivals.length < 2) return rivals[0]?.encoding;
  const at = rivals[0].words.findIndex((word, index) => word !== rivals[1].words[index]);
  const readings = rivals.map(({ encoding, words }) => `${quoted(words[at])} in ${encoding}`);
  throw new ReadError(`The text is in an old code page, and reads ${readings.join(' but ')}.`, {
    line: lineAt(raw, raw.search(/[\x80-\xff]/)),
    remedies: [{ option: 'encoding', choices: rivals.map(({ encoding }) => encoding) }],
  });
}

function decodeBytes(bytes: Uint8Array, chosen?: string, implied?: (raw: string) => string | undefined): Decoded {
  const stated = markedEncoding(bytes) ?? chosen;
  const text = decodeAs(stated ?? 'utf-8', bytes);
  if (text !== undefined) return { text };
  const unfit = (encoding: string): ReadError => {
    const lenient = decodeAs(encoding, bytes, false)!;
    const cause = `The text here is not ${encoding}. The file may be cut off or damaged: save it again as UTF-8.`;
    return new ReadError(cause, { line: lineAt(lenient, lenient.indexOf('\ufffd')) });
  };
  if (stated) throw unfit(stated);

  const raw = byteText(bytes);
  const codePage = implied?.(raw) ?? evidentCodePage(raw);
  if (!codePage && (NOT_WESTERN.test(raw) || UTF8_LETTER.test(raw))) {
    const lenient = new TextDecoder().decode(bytes);
    const cause = 'The text here is not UTF-8, and the file does not look like windows-1252. Save it as UTF-8.';
    const line = lineAt(lenient, lenient.indexOf('\ufffd'));
    throw new ReadError(cause, { line, remedies: [{ option: 'encoding', choices: LIKELY_ENCODINGS }] });
  }
  const assumed = codePage ?? 'windows-1252';
  const legacy = decodeAs(assumed, bytes);
  if (legacy === undefined) throw unfit(assumed);
  return { text: legacy, assumed };
}

/**
 * Goes by the byte-order mark, then the `chosen` encoding, then strict UTF-8, then the code page that a format's own
 * convention implies or that the words show, then windows-1252.
 */
export function decode(
  input: Uint8Array | string,
  chosen?: string,
  implied?: (raw: string) => string | undefined,
): Decoded {
  const decoded = typeof input === 'string' ? { text: input } : decodeBytes(input, chosen, implied);
  let text = decoded.text.replace(/^\ufeff+/, '').replace(/\r\n?/g, '\n');
  // DOS programs end a file with Ctrl-Z.
  if (text.endsWith('\x1a')) text = text.slice(0, -1);
  // Text copied from a chat or a README. The fence's lines stay, empty, so that line numbers hold.
  if (text.trimStart().startsWith('```')) text = text.replace(/^ {0,3}```\w* *$/gm, '');
  return { ...decoded, text };
}
