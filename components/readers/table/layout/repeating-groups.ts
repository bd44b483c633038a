// "List, Votes, %, List, Votes, %…" along a row: each group becomes a row of its own.
import { folded } from '../../names.ts';
import { isBlank, isFigure, isWord, textOf, type Row } from '../sheet.ts';

const ROWS_SAMPLED = 200;
const WIDEST_GROUP = 30;

/** The first group's place, and how many columns each has. */
export interface Groups {
  start: number;
  size: number;
}

const withoutNumber = (header: string): string => header.replace(/[ ._#-]*\d+$/, '');

/** Headers stand over the first group only, or repeat. A group has a name and a figure, each always in its place. */
export function findGroups(head: Row, over: Row[], rows: Row[], width: number): Groups | undefined {
  const sample = rows.slice(0, ROWS_SAMPLED).filter(({ cells }) => cells.some(isFigure));
  const kinds = Array.from({ length: width }, (_, at) =>
    Math.sign(sample.reduce((lead, { cells }) => lead + Number(isWord(cells[at])) - Number(isFigure(cells[at])), 0)),
  );
  const headers = kinds.map((_, at) => folded(withoutNumber(textOf(head.cells[at])).replace(/^Unnamed:$/, '')));
  const [headed, end] = [headers.findLastIndex(Boolean) + 1, kinds.findLastIndex(Boolean) + 1];
  const repeats = (start: number, size: number): boolean => {
    if (headed !== start + size && (!headers[start] || headers[start] !== headers[start + size])) return false;
    const first = kinds.slice(start, start + size);
    if (
      !first.includes(1) ||
      !first.includes(-1) ||
      !kinds.slice(start + size).includes(1) ||
      !kinds.slice(start + size).includes(-1)
    )
      return false;
    if (over.some(({ cells }) => cells.slice(start).some(isWord))) return false;
    return kinds.slice(start + size, end).every((kind, at) => {
      const isAlike = kind * first[at % size] >= 0;
      return isAlike && (headed === start + size || headers[start + size + at] === headers[start + (at % size)]);
    });
  };
  for (let size = 2; size <= WIDEST_GROUP; size++) {
    const starts = headed < end ? [headed - size] : kinds.keys();
    for (const start of starts) if (start >= 0 && repeats(start, size)) return { start, size };
  }
}

export const firstGroup = (head: Row, { start, size }: Groups): Row => ({
  ...head,
  cells: head.cells.slice(0, start + size).map((cell, at) => (at < start ? cell : withoutNumber(textOf(cell)))),
});

export function rowPerGroup(rows: Row[], { start, size }: Groups): Row[] {
  return rows.flatMap(({ number, cells }) => {
    const groups: Row[] = [];
    for (let by = 0; !by || start + by < cells.length; by += size) {
      const own = cells.slice(start + by, start + by + size);
      if (by && own.every(isBlank)) continue;
      groups.push({ number, cells: [...cells.slice(0, start), ...own], moved: { from: start, by } });
    }
    return groups;
  });
}
