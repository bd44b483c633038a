import { LIMITS } from '../election/format/limits.ts';
import { baziCodePage } from './bazi/read-bazi.ts';
import { decode, type Decoded } from './decode.ts';
import { archiveFormat, isArchive, textFormat } from './file-format.ts';
import { checkSize } from './read-error.ts';
import type { Reading, ReadOptions } from './reading.ts';
import { recordSheets } from './records/record-sheets.ts';
import { splitText } from './table/delimited.ts';
import type { Sheet } from './table/sheet.ts';
import { readWorkbook } from './workbook/read-workbook.ts';

/** A file as far as all readers share it. A workbook has no text. */
export interface OpenFile extends Decoded {
  format: Reading['format'];
  /** Whether it came as bytes, rather than pasted. */
  isFile: boolean;
  /** Its value, if it is well-formed JSON. */
  json?: unknown;
  /** Its tables: the sheets of a workbook, the arrays of JSON, or the text as one sheet. */
  sheets: () => Sheet[];
}

function once<T>(make: () => T): () => T {
  let made: T | undefined;
  return () => (made ??= make());
}

/** A syntax error is left to the reader of election JSON, which finds its place and its cause. */
function valueOf(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

export function openFile(input: Uint8Array | string, options: ReadOptions = {}): OpenFile {
  checkSize('bytes', input.length, LIMITS.fileBytes);
  const isFile = typeof input !== 'string';
  if (isFile && isArchive(input)) {
    return { format: archiveFormat(input), isFile, text: '', sheets: once(() => readWorkbook(input)) };
  }
  const decoded = decode(input, options.encoding, baziCodePage);
  const format = textFormat(decoded.text, options.fileName);
  const json = format === 'json' ? valueOf(decoded.text) : undefined;
  const sheets = (): Sheet[] =>
    format === 'json' ? recordSheets(json) : [{ grid: once(splitText(decoded.text, options.delimiter, isFile).grid) }];
  return { ...decoded, format, isFile, json, sheets: once(sheets) };
}
