// What the command says to people, apart from how it is laid out.

export interface TableBlock {
  /** The rows above the rule, the rows of data and the rows below them. */
  head: string[][];
  body: string[][];
  foot?: string[][];
  /** The columns that hold words, and so are set flush left. The first always is. */
  wordColumns?: number[];
}

/** A heading, a paragraph, a list or a table. */
export type Block = { title: string } | { heading: string } | string | string[] | TableBlock;

/** Blocks that do not apply may be left in as `false`, `undefined` or an empty list. */
export const present = (blocks: (Block | false | undefined)[]): Block[] =>
  blocks.filter((block): block is Block => !!block && !(Array.isArray(block) && !block.length));

export const isWordColumn = ({ wordColumns }: TableBlock, column: number): boolean =>
  column === 0 || !!wordColumns?.includes(column);

/** The table without the columns that have nothing in their body. Short rows are filled. */
export function withoutEmptyColumns(table: TableBlock): TableBlock {
  const columns = [...table.head[0].keys()].filter((column) => !column || table.body.some((row) => row[column]));
  const pick = (rows: string[][] = []): string[][] => rows.map((row) => columns.map((column) => row[column] ?? ''));
  const wordColumns = table.wordColumns?.map((column) => columns.indexOf(column));
  return { head: pick(table.head), body: pick(table.body), foot: pick(table.foot), wordColumns };
}
