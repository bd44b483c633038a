import { ReadError } from './read-error.ts';

const SAVE_AGAIN = 'Save it as .xlsx or CSV.';
const FOREIGN_FILES: [start: string, cause: string][] = [
  ['\xd0\xcf\x11\xe0', `This is an old .xls workbook, or one with a password. ${SAVE_AGAIN}`],
  ['%PDF', 'This is a PDF. Copy its table into a spreadsheet first.'],
  ['\x1f\x8b', 'This file is compressed. Unpack it first.'],
  ['\x89PNG', 'This is a picture. Type or copy its table into a spreadsheet first.'],
  ['\xff\xd8\xff', 'This is a picture. Type or copy its table into a spreadsheet first.'],
  ['\xff\xfe\0\0', 'This text is in UTF-32. Save it as UTF-8.'],
];

/** Whether the bytes are a zip archive, as a workbook is. Refuses the other binary files that people bring. */
export function isArchive(bytes: Uint8Array): boolean {
  const start = String.fromCharCode(...bytes.subarray(0, 4));
  const foreign = FOREIGN_FILES.find(([signature]) => start.startsWith(signature));
  if (foreign) throw new ReadError(foreign[1]);
  return start === 'PK\x03\x04' || start === 'PK\x05\x06';
}

export const looksLikeBazi = (text: string): boolean =>
  /^[ \t]{0,80}=(TITEL|TITLE|METHODE?|DATEN|DATA|DISTRI[KC]T|MANDATES?|SEATS)=/im.test(text);

/** The content decides, because downloads and standard input have no telling name. */
export function textFormat(text: string, fileName = ''): 'json' | 'bazi' | 'csv' {
  const start = text.trimStart().slice(0, 200);
  if (!start) throw new ReadError('The file is empty. Check that it was saved or downloaded in full.');
  if (/^<(!doctype|\?xml|html|head|body|table)/i.test(start)) {
    throw new ReadError(`This is a web page or XML, whatever its name says. ${SAVE_AGAIN}`);
  }
  if (/^(\{|\[\s*[{[\]]|\/[/*][^]*\n\s*\{)/.test(start)) return 'json';
  if (looksLikeBazi(text) || /\.bazi$/i.test(fileName)) return 'bazi';
  return /\.json$/i.test(fileName) ? 'json' : 'csv';
}

/** An OpenDocument file begins with its media type, unpacked, so that programs can tell. */
export const archiveFormat = (bytes: Uint8Array): 'xlsx' | 'ods' =>
  String.fromCharCode(...bytes.subarray(30, 38)) === 'mimetype' ? 'ods' : 'xlsx';
