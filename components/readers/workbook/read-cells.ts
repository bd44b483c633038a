import { checkSize } from '../read-error.ts';
import { cellOf, checkExtent, columnIndex, columnLetter, type Cell, type Grid, type Row } from '../table/sheet.ts';
import { damaged } from './archive.ts';
import { computeFormulas, NO_VALUE, shownNumber, type Formula } from './formulas.ts';
import { attribute, scanXml, type XmlHandlers } from './xml.ts';

export type NumberStyle = 'plain' | 'percent' | 'date';

interface Shared {
  texts: Cell[];
  styles: NumberStyle[];
  /** The number that stands for 1 January 1970. */
  dayOf1970: number;
  /** The workbook asks to be computed when it is opened, as those do whose writer could not compute it. */
  uncomputed: boolean;
}

const MOST_TEXTS = 2_000_000;

const textCell = (text: string): Cell =>
  cellOf(text.replace(/_x([\da-f]{4})_/gi, (_, hex) => String.fromCharCode(parseInt(hex, 16))));

/** Gathers the runs of a rich text, without the phonetic guides of Japanese. */
function textGatherer(): Required<Omit<XmlHandlers, 'run'>> & { take: () => string } {
  let [text, phonetic] = ['', false];
  return {
    open: (name) => (phonetic ||= name === 'rPh'),
    close(name, run) {
      if (name === 'rPh') phonetic = false;
      if (name === 't' && !phonetic) text += run;
    },
    take() {
      const gathered = text;
      text = '';
      return gathered;
    },
  };
}

export function sharedTexts(xml: string): Cell[] {
  const texts: Cell[] = [];
  const { open, close, take } = textGatherer();
  const add = (): void => checkSize('texts', texts.push(textCell(take())), MOST_TEXTS);
  scanXml(xml, { open, close: (name, text) => (name === 'si' ? add() : close(name, text)) });
  return texts;
}

function numberCell(stored: string, attributes: string, { styles, dayOf1970 }: Shared): Cell {
  const exact = Number(stored);
  if (!Number.isFinite(exact)) return textCell(stored);
  const style = styles[Number(attribute(attributes, 's') ?? 0)];
  if (style !== 'date') return shownNumber(exact, style === 'percent');
  return new Date((exact - dayOf1970) * 86_400_000).toJSON()?.slice(0, 10) ?? { fault: 'an impossible date' };
}

function cellFrom(attributes: string, stored: string | undefined, hasFormula: boolean, shared: Shared): Cell {
  const type = attribute(attributes, 't') ?? 'n';
  if (type === 'str' && stored !== undefined) return textCell(stored);
  if (!stored?.trim()) return hasFormula || type === 'e' ? NO_VALUE : '';
  if (type === 'n') return numberCell(stored, attributes, shared);
  if (type === 'b') return stored === '1' ? 'TRUE' : 'FALSE';
  if (type !== 's') return textCell(stored);
  const text = shared.texts[Number(stored)];
  if (text === undefined) throw damaged();
  return text;
}

/** The cells of one worksheet. */
export function readCells(xml: string, sheet: string, shared: Shared): Grid {
  const rows: Row[] = [];
  const hidden: string[] = [];
  const formulas: Formula[] = [];
  const inline = textGatherer();
  let row: Row = { number: 0, cells: [] };
  let [column, width, cell, rowHidden] = [0, 0, '', false];
  let stored: string | undefined;
  let formula: string | undefined;
  const isHidden = (attributes: string): boolean => /^(1|true)$/.test(attribute(attributes, 'hidden') ?? '');

  function open(name: string, attributes: string): void {
    if (name === 'c') {
      const letters = /^[A-Z]+/i.exec(attribute(attributes, 'r') ?? '');
      column = letters ? columnIndex(letters[0]) : column + 1;
      if (column < row.cells.length) throw damaged();
      [cell, formula, stored] = [attributes, undefined, undefined];
    } else if (name === 'row') {
      row = { number: Number(attribute(attributes, 'r')) || row.number + 1, cells: [] };
      [column, rowHidden] = [-1, isHidden(attributes)];
    } else if (name === 'col' && isHidden(attributes)) {
      const first = Number(attribute(attributes, 'min'));
      if (first >= 1 && first <= 16_384) hidden.push(`column ${columnLetter(first - 1)}`);
    } else inline.open(name, attributes);
  }

  function close(name: string, text: string): void {
    if (name === 'v') stored = text;
    else if (name === 'f') formula = text;
    else if (name === 'is') stored = inline.take();
    else if (name === 'c') {
      let value = cellFrom(cell, stored, formula !== undefined, shared);
      const isEmptyText = value === '' && !shared.uncomputed;
      if (formula !== undefined && Number(stored ?? 0) === 0 && !isEmptyText) {
        const attributes = cell;
        const show = (number: number): Cell => numberCell(String(number), attributes, shared);
        if (shared.uncomputed) value = NO_VALUE;
        formulas.push({ row, column, text: formula, show });
      }
      if (value === '') return;
      checkExtent(rows.length + 1, (width = Math.max(width, column + 1)));
      while (row.cells.length < column) row.cells.push('');
      row.cells.push(value);
    } else if (name === 'row' && row.cells.length) {
      rows.push(row);
      if (rowHidden) hidden.push(`row ${row.number}`);
    } else inline.close(name, text);
  }

  scanXml(xml, { open, close });
  computeFormulas(rows, formulas);
  return { sheet, rows, width, hidden };
}
