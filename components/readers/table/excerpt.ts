// The part of a sheet that a form shows, with the roles as far as the reader has come.
import type { Shape } from '../reading.ts';
import type { SheetExcerpt, SheetLine, SheetRole } from '../sheet-roles.ts';
import { handleOf } from './layout/columns.ts';
import type { Crosstab, Line, Mark } from './roles.ts';
import { columnLetter, isFigure, textOf, type Grid, type Row } from './sheet.ts';
import type { Table } from './layout/table.ts';

export interface Progress {
  grid: Grid;
  table?: Table;
  crosstab?: Crosstab;
}

const FIRST_ROWS = 35;
const LAST_ROWS = 8;
const ODD_ROWS = 16;
const MOST_COLUMNS = 200;
const LONGEST_TEXT = 80;

const ROLES: Partial<Record<Line['role'], SheetRole>> = {
  seats: 'seats',
  total: 'total',
  valid: 'total',
  unnamed: 'total',
  others: 'otherVotes',
  void: 'invalid',
  population: 'population',
  counted: 'counted',
  doubtful: 'undecided',
};

const FIELD: SheetRole[] = ['party', 'seats', 'otherVotes', 'invalid', 'total', 'population', 'counted'];
const NAMES: SheetRole[] = ['districtNames', 'partyNames', 'areaNames'];
const LIST_NAMES: SheetRole[] = [...NAMES, 'listNames', 'alliances', 'subAlliances', 'candidateNames'];
const OFFERS: Record<Shape | 'unknown', Record<'row' | 'figures' | 'words', SheetRole[]>> = {
  districts: { row: ['district', 'total'], figures: [...FIELD, 'votes', 'districtNames', 'areaNames'], words: NAMES },
  parties: { row: FIELD, figures: ['district', 'total', 'votes'], words: ['partyNames'] },
  lists: {
    row: ['list', 'otherVotes', 'invalid', 'total'],
    figures: ['votes', 'seats', 'actualSeats', 'candidateVotes', 'otherVotes', 'population', 'counted', ...LIST_NAMES],
    words: LIST_NAMES,
  },
  unknown: { row: ['seats', 'total'], figures: [...FIELD, 'votes', 'actualSeats', ...NAMES], words: LIST_NAMES },
};

/** `line` is the row of a refusal, which is shown wherever it is. */
export function excerptOf({ grid, table, crosstab }: Progress, line?: number): SheetExcerpt {
  const offers = OFFERS[crosstab?.shape ?? 'unknown'];
  const lines = crosstab ? [...crosstab.districts, ...crosstab.fields] : [];
  const unsettled: Mark = { role: 'undecided', evidence: 'place' };
  function markOf(own: Line): Mark {
    const named = crosstab!.districts.includes(own) ? 'district' : crosstab!.shape === 'lists' ? 'list' : 'party';
    return { role: own.role === 'name' ? named : (ROLES[own.role] ?? 'ignored'), evidence: own.evidence };
  }
  /** A row of a list goes by its party's name, and so do all that party's rows. */
  const nameOf = (own: Line | undefined, address: string): string =>
    own && lines.filter(({ name }) => name === own.name).length === 1 ? own.name : address;

  const all = table ? [...table.columns, ...table.ignored, ...(table.area ? [table.area] : [])] : [];
  const width = Math.min(grid.width, MOST_COLUMNS);
  const { start = Infinity, size = 1 } = table?.groups ?? {};
  const columns = Array.from({ length: width }, (_, place) => {
    const index = place < start ? place : start + ((place - start) % size);
    const [address, column] = [`column ${columnLetter(index)}`, all.find((own) => own.index === index)];
    const own = lines.find((field) => field.isColumn && field.index === index);
    const isWon = lines.some(({ won }) => won === index);
    const other: Mark = isWon
      ? { role: 'actualSeats', evidence: 'name' }
      : table && (crosstab || !column)
        ? { role: 'ignored', evidence: 'content' }
        : unsettled;
    const isPlain = column && column.header === column.path.at(-1) && handleOf(column, all) === column.header;
    return {
      letter: columnLetter(place),
      address,
      name: isPlain ? column.header : address,
      ...(table?.marks.get(index) ?? (own ? markOf(own) : other)),
      // A column that a condition or a choice among figures has taken out comes back only with that setting.
      offers:
        table && !column ? [] : [...offers[column?.content === 'words' ? 'words' : 'figures'], 'ignored' as const],
    };
  });

  const odd = lines.filter(({ isColumn, role }) => !isColumn && role !== 'name').slice(0, ODD_ROWS);
  const wanted = new Set([
    line,
    ...(table?.body.slice(0, FIRST_ROWS) ?? []).map(({ number }) => number),
    ...odd.map(({ spot }) => spot.row),
  ]);
  const shown = grid.rows.filter(
    ({ number }, at) => at < FIRST_ROWS || at >= grid.rows.length - LAST_ROWS || wanted.has(number),
  );
  const numbers = new Set(shown.map(({ number }) => number));
  const inBody = new Map(
    table?.body
      .filter(({ number }) => numbers.has(number))
      .map((row) => [row.number, row] as const)
      .reverse(),
  );
  const won = new Set([...(table?.wonRows.values() ?? [])].map(({ number }) => number));
  function rowOf({ number, cells }: Row): SheetLine {
    const [address, row] = [`row ${number}`, inBody.get(number)];
    const own = row && crosstab?.lineOf(row);
    const isHeader = table?.headerRows.includes(number);
    const left: Mark = { role: isHeader ? 'header' : won.has(number) ? 'actualSeats' : 'ignored', evidence: 'content' };
    const isStated = table?.settings.ignore?.includes(address) || table?.settings.headerRow === number;
    const mark = own
      ? markOf(own)
      : !table || (row && !crosstab)
        ? unsettled
        : isStated
          ? { ...left, evidence: 'stated' as const }
          : left;
    const isData = !isHeader && cells.some(isFigure) && (row || !table);
    return {
      address,
      name: nameOf(own, address),
      ...mark,
      offers: [...(isData ? offers.row : []), 'header', ...(isHeader ? [] : ['ignored' as const])],
    };
  }
  const textAt = ({ cells }: Row, at: number): string =>
    typeof cells[at] === 'object' ? '#' : textOf(cells[at]).slice(0, LONGEST_TEXT);
  const rows = shown.map((row) => ({
    number: row.number,
    cells: columns.map((_, at) => textAt(row, at)),
    ...rowOf(row),
  }));
  return { columns, rows, rowCount: grid.rows.length, columnCount: grid.width };
}
