import { quoted, ReadError, type Remedy } from './read-error.ts';

export interface Decoded {
  /** Without byte-order mark or code fence, and with `\n` for every line end. */
  text: string;
  /** Set where the encoding had to be assumed. */
  assumed?: string;
}

const LIKELY_ENCODINGS = ['windows-1252', 'windows-1250', 'windows-1251', 'windows-1253', 'gbk', 'shift_jis'];
const UTF8_LETTER = /[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}/;
// No Western language has four accented letters in a row, and windows-1252 leaves these five bytes unused.
const NOT_WESTERN = /[\x80-\x84\x86-\x95\x98-\x9f\xa1-\xb6\xb8-\xff]{4}|[\x81\x8d\x8f\x90\x9d]/;

export const lineAt = (text: string, offset: number): number => text.slice(0, offset).split(/\r\n?|\n/).length;

function decodeAs(encoding: string, bytes: Uint8Array): string | undefined {
  let decoder: TextDecoder;
  try {
    decoder = new TextDecoder(encoding, { fatal: true });
  } catch {
    const remedies: Remedy[] = [{ option: 'encoding', choices: LIKELY_ENCODINGS }];
    throw new ReadError(`${quoted(encoding)} is not a known encoding.`, { remedies });
  }
  try {
    // Without `stream`, Node 20 takes windows-1252 for Latin-1 and gets ’ and – wrong.
    return decoder.decode(bytes, { stream: true }) + decoder.decode();
  } catch {
    return undefined;
  }
}

/** The encoding that a byte-order mark states, or that UTF-16 betrays by a zero in every other byte. */
function markedEncoding([a, b, c, d]: Uint8Array): string | undefined {
  if ((a === 0xff && b === 0xfe) || (a && b === 0 && c && d === 0)) return 'utf-16le';
  if ((a === 0xfe && b === 0xff) || (a === 0 && b && c === 0 && d)) return 'utf-16be';
  return a === 0xef && b === 0xbb && c === 0xbf ? 'utf-8' : undefined;
}

function byteText(bytes: Uint8Array): string {
  let text = '';
  for (let start = 0; start < bytes.length; start += 8192) {
    text += String.fromCharCode.apply(null, bytes.subarray(start, start + 8192) as unknown as number[]);
  }
  return text;
}

function decodeBytes(bytes: Uint8Array, chosen?: string, implied?: (raw: string) => string | undefined): Decoded {
  const stated = markedEncoding(bytes) ?? chosen;
  const text = decodeAs(stated ?? 'utf-8', bytes);
  if (text !== undefined) return { text };
  const unfit = (encoding: string): ReadError => {
    const lenient = new TextDecoder(encoding).decode(bytes);
    const cause = `The text here is not ${encoding}. The file may be cut off or damaged: save it again as UTF-8.`;
    return new ReadError(cause, { line: lineAt(lenient, lenient.indexOf('\ufffd')) });
  };
  if (stated) throw unfit(stated);

  const raw = byteText(bytes);
  const codePage = implied?.(raw);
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
 * convention implies, then windows-1252.
 */
export function decode(
  input: Uint8Array | string,
  chosen?: string,
  implied?: (raw: string) => string | undefined,
): Decoded {
  const decoded = typeof input === 'string' ? { text: input } : decodeBytes(input, chosen, implied);
  let text = decoded.text.replace(/^\ufeff+/, '').replace(/\r\n?/g, '\n');
  // Text copied from a chat or a README. The fence's lines stay, empty, so that line numbers hold.
  if (text.trimStart().startsWith('```')) text = text.replace(/^ {0,3}```\w* *$/gm, '');
  return { ...decoded, text };
}
