import Papa from 'papaparse';
import { lineAt } from '../decode.ts';
import { quoted, ReadError } from '../read-error.ts';
import { cellOf, checkExtent, isFigure, type Grid, type Row, type Sheet } from './sheet.ts';

/** The rarer a sign is inside a field, the more it proves. */
const DELIMITERS = ['\t', ';', '|', ','];
const SAMPLE_LENGTH = 100_000;

export const DELIMITER_CHOICES = [',', ';', 'tab'];

function guessDelimiter(text: string): string {
  const counts = DELIMITERS.map((delimiter) => {
    const { data } = Papa.parse<string[]>(text.slice(0, SAMPLE_LENGTH), { delimiter, newline: '\n', preview: 200 });
    const split = data.filter((fields) => fields.length > 1);
    const clean = split.filter((fields) => {
      const figures = fields.filter((field) => isFigure(cellOf(field.replaceAll('"', '')))).length;
      return figures && figures >= fields.filter((field) => /\d[,;]\s*$/.test(field)).length;
    });
    return clean.length + split.length / 1000;
  });
  const most = Math.max(...counts);
  return DELIMITERS[counts.findIndex((count) => count >= most / 2)];
}

function gridOf(source: string, chosen: string | undefined): Grid {
  const [sepLine = '', stated] = /^"?sep=(.)"?[,;\t ]*$/im.exec(source.slice(0, source.indexOf('\n') + 1)) ?? [];
  let text = source.slice(sepLine.length);
  const delimiter = chosen?.replace(/^(tab|\\t)$/i, '\t') ?? stated ?? guessDelimiter(text);
  if (!/^[^"\n\r\ufeff\p{L}\d]$/u.test(delimiter)) {
    throw new ReadError(`${quoted(delimiter)} cannot separate fields.`, {
      remedies: [{ option: 'delimiter', choices: DELIMITER_CHOICES }],
    });
  }
  // A quote after padding, as in `Huesca, "61,500"`, opens a field too.
  text = text.replace(/([,;|]) {1,40}(?="[^"])/g, (padded, sign) => (sign === delimiter ? sign : padded));

  const rows: Row[] = [];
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
      if (data.every((field) => !field.trim())) return;
      checkExtent(rows.length + 1, (width = Math.max(width, data.length)));
      rows.push({ number, cells: data.map(cellOf) });
    },
  });
  return { rows, width };
}

/** CSV, TSV or pasted cells as a workbook of one sheet. Only a file, not pasted text, is expected to end its last line. */
export function splitText(text: string, delimiter: string | undefined, isFile: boolean): Sheet {
  return { grid: () => ({ ...gridOf(text, delimiter), endsAbruptly: isFile && !/\n[ \t]*$/.test(text.slice(-80)) }) };
}
