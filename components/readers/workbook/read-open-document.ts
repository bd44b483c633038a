// An .ods file: all sheets are in one part, in which a row or a cell may stand for a million like it.
import { checkSize, ReadError } from '../read-error.ts';
import { cellOf, checkExtent, columnLetter, type Cell, type Grid, type Row, type Sheet } from '../table/sheet.ts';
import { damaged, type Archive } from './archive.ts';
import { computeFormulas, NO_VALUE, shownNumber, type Formula } from './formulas.ts';
import { attribute, scanXml } from './xml.ts';

const MOST_CELLS = 12_000_000;
/** Comments, drawings, links and earlier versions have text and tables of their own. */
const ASIDES = new Set(['annotation', 'shapes', 'frame', 'custom-shape', 'g', 'dde-links', 'tracked-changes']);
const SPACES = new Set(['p', 's', 'tab', 'line-break']);

export const isOpenDocument = (entry: Archive): boolean => (entry('mimetype') ?? entry('content.xml')) !== undefined;

function repeats(attributes: string, what: 'rows' | 'columns'): number {
  const count = attribute(attributes, `number-${what}-repeated`) ?? '1';
  if (!/^[1-9]\d{0,9}$/.test(count)) throw damaged();
  return Number(count);
}

const isHidden = (attributes: string): boolean => /collapse|filter/.test(attribute(attributes, 'visibility') ?? '');

/** The stored value counts, not the text that shows it, which may be rounded. */
function cellFrom(attributes: string, text: string): Cell {
  const type = attribute(attributes, 'value-type');
  const shown = cellOf(text);
  if (typeof shown === 'object') return shown;
  if (type === 'float' || type === 'currency' || type === 'percentage') {
    const exact = Number(attribute(attributes, 'value')?.trim() || NaN);
    return Number.isFinite(exact) ? shownNumber(exact, type === 'percentage') : shown;
  }
  if (type === 'date') return attribute(attributes, 'date-value')?.slice(0, 10) ?? shown;
  if (type === 'boolean') return attribute(attributes, 'boolean-value') === 'true' ? 'TRUE' : 'FALSE';
  return shown || cellOf(attribute(attributes, 'string-value') ?? '');
}

/** Builds one sheet from its rows and cells. `spend` is told how many cells each step adds. */
function sheetBuilder(sheet: string, spend: (cells: number) => void) {
  const grid = { sheet, rows: [] as Row[], width: 0, hidden: [] as string[] } satisfies Grid;
  const formulas: Formula[] = [];
  let row: Row = { number: 1, cells: [] };
  let [column, declared] = [0, 0];
  let own: Omit<Formula, 'row'>[] = [];

  return {
    addColumn(attributes: string): void {
      if (isHidden(attributes) && declared < 16_384) grid.hidden.push(`column ${columnLetter(declared)}`);
      declared += repeats(attributes, 'columns');
    },

    /** Without `text`, the cell is covered by a merged one, and as empty as it looks. */
    addCell(attributes: string, text?: string): void {
      const first = column;
      column += repeats(attributes, 'columns');
      if (text === undefined) return;
      const formula = attribute(attributes, 'formula');
      let value = cellFrom(attributes, text);
      // A spreadsheet writes the text of what it has computed, even an empty one.
      const isPlaceholder = formula !== undefined && (value === 0 || value === '0%' || (value === '' && !text));
      if (isPlaceholder && !text) value = NO_VALUE;
      if (value === '') return;
      checkExtent(grid.rows.length + 1, (grid.width = Math.max(grid.width, column)));
      while (row.cells.length < column) row.cells.push(row.cells.length < first ? '' : value);
      if (!isPlaceholder || column > first + 1) return;
      const asPercent = attribute(attributes, 'value-type') === 'percentage';
      const plain = formula.replace(/^\w*:?=/, '').replace(/\[\.([$\w]+)(?:(:)\.([$\w]+))?\]/g, '$1$2$3');
      own.push({ column: first, text: plain, show: (result) => shownNumber(result, asPercent) });
    },

    endRow(attributes: string): void {
      const { number, cells } = row;
      const count = repeats(attributes, 'rows');
      if (cells.length) {
        checkExtent(grid.rows.length + count, grid.width);
        spend(count * cells.length);
        for (let copy = 0; copy < count; copy++) grid.rows.push(copy ? { number: number + copy, cells } : row);
        if (count === 1) formulas.push(...own.map((formula) => ({ ...formula, row })));
        if (isHidden(attributes)) grid.hidden.push(`row ${number}`);
      }
      [row, column, own] = [{ number: number + count, cells: [] }, 0, []];
    },

    finish(): Grid {
      computeFormulas(grid.rows, formulas.splice(0));
      return grid;
    },
  };
}

export function readOpenDocument(entry: Archive): Sheet[] {
  if (entry('META-INF/manifest.xml')?.includes('encryption-data')) {
    throw new ReadError('This workbook has a password. Save a copy without one.');
  }
  const sheets: Sheet[] = [];
  const hiddenStyles = new Set<string | undefined>();
  let builder: ReturnType<typeof sheetBuilder> | undefined;
  let [style, row, cell, text, inSpreadsheet, asides, paragraphs, cells] = ['', '', '', '', false, 0, 0, 0];
  const spend = (more: number): void => checkSize('cells', (cells += more), MOST_CELLS);

  function open(name: string, attributes: string): void {
    if (ASIDES.has(name)) asides++;
    if (asides) return;
    if (name === 'p') paragraphs++;
    if (SPACES.has(name)) text += ' ';
    else if (name.endsWith('table-cell')) [cell, text] = [attributes, ''];
    else if (name === 'table-row') row = attributes;
    else if (name === 'table-column') builder?.addColumn(attributes);
    else if (name === 'style') style = attribute(attributes, 'name') ?? '';
    else if (name === 'table-properties' && attribute(attributes, 'display') === 'false') hiddenStyles.add(style);
    else if (name === 'spreadsheet') inSpreadsheet = true;
    else if (name === 'table' && inSpreadsheet) {
      const own = attribute(attributes, 'name') ?? '';
      builder = sheetBuilder(own, spend);
      sheets.push({ name: own, hidden: hiddenStyles.has(attribute(attributes, 'style-name')), grid: builder.finish });
    }
  }

  function close(name: string): void {
    if (ASIDES.has(name)) asides--;
    else if (asides) return;
    else if (name === 'p') paragraphs--;
    else if (name === 'table-cell') builder?.addCell(cell, text);
    else if (name === 'covered-table-cell') builder?.addCell(cell);
    else if (name === 'table-row') builder?.endRow(row);
  }

  scanXml(entry('content.xml') ?? '', { open, close, run: (run) => paragraphs && !asides && (text += run) });
  if (sheets.length) return sheets;
  throw new ReadError('This is an OpenDocument file, but no spreadsheet. Copy its table into one.');
}
