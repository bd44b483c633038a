import Papa from 'papaparse';
import { lineAt } from '../decode.ts';
import { quoted, ReadError } from '../read-error.ts';
import { cellOf, checkExtent, isFigure, memoized, type Grid, type Row, type Sheet } from './sheet.ts';

/** The rarer a sign is inside a field, the more it proves. */
const DELIMITERS = ['\t', ';', '|', ','];
const SAMPLE_LENGTH = 100_000;

export const DELIMITER_CHOICES = [',', ';', 'tab'];

const sampleRows = (text: string, delimiter: string): string[][] =>
  Papa.parse<string[]>(text.slice(0, SAMPLE_LENGTH), { delimiter, newline: '\n', preview: 200 }).data;

function guessDelimiter(text: string): string {
  const counts = DELIMITERS.map((delimiter) => {
    const split = sampleRows(text, delimiter).filter((fields) => fields.length > 1);
    const clean = split.filter((fields) => {
      const figures = fields.filter((field) => isFigure(cellOf(field.slice(0, 100).replaceAll('"', '')))).length;
      return figures && figures >= fields.filter((field) => /\d[,;]\s*$/.test(field)).length;
    });
    return clean.length + split.length / 1000;
  });
  const most = Math.max(...counts);
  return DELIMITERS[counts.findIndex((count) => count >= most / 2)];
}

/**
 * Text without delimiters, as tab-separated text: columns lined up with spaces, or fields parted by one. An empty cell
 * would shift the others unseen, so every line must have as many fields as the first that has several.
 */
function spacedAsTabs(text: string): string | undefined {
  if (text.length > SAMPLE_LENGTH || /[\t;|]|[^\d\n],|,\D/.test(text)) return;
  for (const field of [/\S+(?: \S+)*/g, /"[^"]*"|\S+/g]) {
    const rows = text.split('\n').map((line) => line.match(field) ?? []);
    const [head, ...rest] = rows.slice(rows.findIndex(({ length }) => length > 1)).filter(({ length }) => length);
    const isEven = rest.length > 0 && rest.every(({ length }) => length === head.length);
    if (isEven) return rows.map((fields) => fields.join('\t')).join('\n');
  }
}

/** Excel puts each whole line in quotes when it saves a file that it opened with the wrong delimiter. */
function withoutOuterQuotes(text: string): string {
  const rows = sampleRows(text, guessDelimiter(text)).filter((fields) => fields.join('').trim());
  const isWrapped = rows.length > 1 && rows.every(({ length }) => length === 1) && text.trimStart().startsWith('"');
  return isWrapped ? text.replace(/^"(.*)"$/gm, (_, line: string) => line.replaceAll('""', '"')) : text;
}

function withDelimiter(source: string, chosen: string | undefined): [text: string, delimiter: string] {
  const [sepLine = '', stated] = /^"?sep=(.)"?[,;\t ]*$/im.exec(source.slice(0, source.indexOf('\n') + 1)) ?? [];
  const given = chosen?.replace(/^(tab|\\t)$/i, '\t') ?? stated;
  if (given !== undefined) return [source.slice(sepLine.length), given];
  const text = spacedAsTabs(source) ?? withoutOuterQuotes(source);
  return [text, guessDelimiter(text)];
}

function gridOf(source: string, chosen: string | undefined): Grid {
  const [padded, delimiter] = withDelimiter(source, chosen);
  if (!/^[^"\n\r\ufeff\p{L}\d]$/u.test(delimiter)) {
    throw new ReadError(`${quoted(delimiter)} cannot separate fields.`, {
      remedies: [{ option: 'delimiter', choices: DELIMITER_CHOICES }],
    });
  }
  // A quote after padding, as in `Huesca, "61,500"`, opens a field too.
  const text = padded.replace(/([,;|]) {1,40}(?="[^"])/g, (spaced, sign) => (sign === delimiter ? sign : spaced));

  const rows: Row[] = [];
  // Equal cells then share their text, which halves the memory of a long table.
  const sharedCell = memoized(cellOf);
  let [number, width, start] = [0, 0, 0];
  Papa.parse<string[]>(text, {
    delimiter,
    newline: '\n',
    // The fast mode splits the whole text first, which costs memory before any limit is checked.
    fastMode: false,
    step({ data, errors, meta }) {
      if (errors.length) {
        const cause = 'A quote is not closed where its field ends. The file may be cut off; a quote in a name is "".';
        throw new ReadError(cause, { line: lineAt(text, start) });
      }
      start = meta.cursor;
      checkExtent(++number, 1);
      checkExtent(1, data.length);
      if (data.every((field) => !field.trim())) return;
      checkExtent(rows.length + 1, (width = Math.max(width, data.length)));
      rows.push({ number, cells: data.map(sharedCell) });
    },
  });
  return { rows, width, delimiter };
}

/** CSV, TSV or pasted cells as a workbook of one sheet. Only a file, not pasted text, is expected to end its last line. */
export function splitText(text: string, delimiter: string | undefined, isFile: boolean): Sheet {
  return { grid: () => ({ ...gridOf(text, delimiter), endsAbruptly: isFile && !/\n[ \t]*$/.test(text.slice(-80)) }) };
}
