import { isWordColumn, type Block, type TableBlock } from './blocks.ts';
import { printable } from './messages.ts';
import { columnWidths, padded } from './terminal.ts';

/** Names stay text: no markup, no HTML, and no bare address that GitHub's Markdown would link. */
const escaped = (text: string): string => printable(text).replace(/[\\`*_[\]<>|&~#$@]|:(?=\/\/)|(?<=www)\./gi, '\\$&');

const paragraph = (text: string): string => escaped(text.trim()).replace(/^[-+=]|(?<=^\d+)[.)](?= |$)/, '\\$&');

function tableText(table: TableBlock): string {
  const rows = [...table.head, ...table.body, ...(table.foot ?? [])].map((row) => row.map(escaped));
  const widths = columnWidths(rows).map((width) => Math.max(width, 3));
  const rule = widths.map((width, column) => '-'.repeat(width - 1) + (isWordColumn(table, column) ? '-' : ':'));
  return rows
    .toSpliced(1, 0, rule)
    .map((row) => row.map((cell, column) => padded(cell, widths[column], isWordColumn(table, column))))
    .map((cells) => `| ${cells.join(' | ')} |`)
    .join('\n');
}

function blockText(block: Block): string {
  if (typeof block === 'string') return paragraph(block);
  if (Array.isArray(block)) return block.map((item) => `- ${paragraph(item)}`).join('\n');
  if ('head' in block) return tableText(block);
  return 'title' in block ? `# ${escaped(block.title)}` : `## ${escaped(block.heading)}`;
}

export const markdownText = (blocks: Block[]): string => blocks.map((block) => blockText(block) + '\n').join('\n');
