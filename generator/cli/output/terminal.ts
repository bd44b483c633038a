import stringWidth from 'string-width';
import { isWordColumn, type Block, type TableBlock } from './blocks.ts';
import { printable } from './messages.ts';

const GAP = '  ';

const widthOf = (text: string): number => (/^[ -~]*$/.test(text) ? text.length : stringWidth(text));

export function padded(text: string, width: number, flushLeft: boolean): string {
  const space = ' '.repeat(width - widthOf(text));
  return flushLeft ? text + space : space + text;
}

export const columnWidths = (rows: string[][]): number[] =>
  rows[0].map((_, column) => rows.reduce((widest, row) => Math.max(widest, widthOf(row[column])), 0));

/** Runs of columns that fit the screen, each with the first column again. */
function panelsOf(widths: number[], screen: number): number[][] {
  const panels = [[0]];
  let used = widths[0];
  for (let column = 1; column < widths.length; column++) {
    const width = GAP.length + widths[column];
    if (used + width > screen && panels.at(-1)!.length > 1) {
      panels.push([0]);
      used = widths[0];
    }
    panels.at(-1)!.push(column);
    used += width;
  }
  return panels;
}

function tableText(table: TableBlock, screen: number): string {
  const parts = [table.head, table.body, table.foot ?? []]
    .filter((rows) => rows.length)
    .map((rows) => rows.map((row) => row.map(printable)));
  const widths = columnWidths(parts.flat());
  const panelText = (columns: number[]): string => {
    const line = (row: string[]): string =>
      columns.map((column) => padded(row[column], widths[column], isWordColumn(table, column))).join(GAP);
    const rule = line(widths.map((width) => '-'.repeat(width)));
    return parts.map((rows) => rows.map((row) => line(row).trimEnd()).join('\n')).join(`\n${rule}\n`);
  };
  return panelsOf(widths, screen).map(panelText).join('\n\n');
}

function blockText(block: Block, screen: number): string {
  if (typeof block === 'string') return printable(block);
  if (Array.isArray(block)) return block.map((item) => `- ${printable(item)}`).join('\n');
  if ('head' in block) return tableText(block, screen);
  const [text, rule] = 'title' in block ? [printable(block.title), '='] : [printable(block.heading), '-'];
  return `${text}\n${rule.repeat(Math.min(widthOf(text), screen))}`;
}

/** Plain text with aligned tables. One that is wider than `screen` columns is split, rather than left to wrap. */
export const terminalText = (blocks: Block[], screen = Infinity): string =>
  blocks.map((block) => blockText(block, screen) + '\n').join('\n');
