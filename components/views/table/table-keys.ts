// The table is one tab stop; the arrow keys move among its lists as in a spreadsheet.

export const CELL = '[part~=cell]';

const cellsIn = (parent?: Element | null): HTMLElement[] => [...(parent?.querySelectorAll<HTMLElement>(CELL) ?? [])];

/** A district's lists as the reader sees them: in a narrow table they wrap, strongest first. */
function asShown(row: Element): HTMLElement[] {
  const cells = cellsIn(row);
  const wraps = getComputedStyle(row).display !== 'table-row';
  return wraps ? cells.sort((a, b) => Number(a.dataset.rank) - Number(b.dataset.rank)) : cells;
}

/** The nearest list above or below in the same column, skipping districts where that column is empty. */
function inColumn(cell: HTMLElement, distance: number): HTMLElement | undefined {
  const { cellIndex } = cell.closest('td')!;
  const column = [...cell.closest('tbody')!.rows].flatMap((row) => {
    const lists = cellsIn(row.cells[cellIndex]);
    return lists.find((list) => list.dataset.party === cell.dataset.party) ?? lists.slice(0, 1);
  });
  return column[Math.max(0, Math.min(column.length - 1, column.indexOf(cell) + distance))];
}

/** The list that a key leads to from `cell`; `undefined` for a key that the table leaves to the browser. */
export function cellAfterKey(
  cell: HTMLElement,
  { key, ctrlKey, altKey, metaKey }: KeyboardEvent,
): HTMLElement | undefined {
  if (altKey || metaKey) return;
  const down = { ArrowUp: -1, ArrowDown: 1, PageUp: -10, PageDown: 10 }[key];
  if (down) return inColumn(cell, down);
  const all = [...cell.closest('tbody')!.rows].flatMap(asShown);
  const line = ctrlKey ? all : asShown(cell.closest('tr')!);
  // Left and right run on into the next row, so that every list can be reached.
  const index = all.indexOf(cell);
  return {
    ArrowLeft: all[index - 1] ?? cell,
    ArrowRight: all[index + 1] ?? cell,
    Home: line[0],
    End: line.at(-1),
    Enter: cell,
    ' ': cell,
  }[key];
}
