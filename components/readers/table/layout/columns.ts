// What heads each column, where a header may take several rows.
import { folded } from '../../names.ts';
import { ReadError } from '../../read-error.ts';
import {
  columnIndex,
  columnLetter,
  isBlank,
  isFigure,
  placeOf,
  spotAt,
  textOf,
  type Cell,
  type Row,
  type Spot,
} from '../sheet.ts';
import { roleOf, type Role } from '../vocabulary.ts';

export interface Column {
  index: number;
  header: string;
  role: Role;
  /** The header's cell. */
  spot: Spot;
  /** What stands over the header, nearest first. */
  above: string[];
  /** The label in the row above that covers this column, as a merged cell would. */
  block?: string;
  /** What each row of the header says of it, from the top. A merged cell speaks for all the columns that it covers. */
  path: string[];
  content: 'figures' | 'words' | 'nothing';
  /** The column with the seats won, where this one was chosen as the votes among several figures. */
  won?: number;
  /** The parties have several figures each, and this is none of them. */
  isApart?: boolean;
}

export const UNKNOWN_VALUE = /^(n\.?\/?[ad]\.?|nan|null|none|k\. ?a\.|\?+|tbd|x|-?inf(inity)?)$/i;
const ROWS_SAMPLED = 200;
/** Far more different names than there can be districts or parties. */
const MOST_REPEATED = 50_000;
const DATE_OR_TIME = /^\d{1,4}([-/.])\d\d?\1\d{1,4}\b|^\d\d?:\d\d/;
const MEASURES: Partial<Record<Role, string>> = { votes: 'votes', seats: 'seats', won: 'seats', percent: '%' };

/** pandas calls the empty half of a merged header "Unnamed: 7". */
const headerText = (cell?: Cell): string => (isBlank(cell) ? '' : textOf(cell).replace(/^Unnamed: \d+.*/, ''));

/** A column such as "61500 (51%)" was meant as figures too: it must be refused, not passed over. */
export function contentOf(rows: Row[], column: number): Column['content'] {
  // A polling station called "12" does not make a column of names one of figures.
  const sample = rows.slice(0, ROWS_SAMPLED).map(({ cells }) => cells[column]);
  const names = new Set(sample.filter((cell) => /^\p{L}{4}/u.test(textOf(cell))));
  if (
    names.size > 3 &&
    names.size >= 4 * new Set(sample.filter(isFigure)).size &&
    names.size > sample.filter(isFigure).length
  )
    return 'words';
  let [words, digits] = [0, 0];
  for (const { cells } of rows) {
    const cell = cells[column];
    if (isBlank(cell)) continue;
    if (isFigure(cell)) return 'figures';
    const text = textOf(cell);
    if ((/^(ca\. |[~<>(+−-] ?)?\d/.test(text) && !DATE_OR_TIME.test(text)) || UNKNOWN_VALUE.test(text)) digits++;
    else words++;
  }
  return digits > words ? 'figures' : words ? 'words' : 'nothing';
}

/** A header that is repeated takes its meaning from the row above: "No." under each party, or each party twice. */
function withRepeatsResolved(columns: Column[]): Column[] {
  const uses = new Map<string, number>();
  for (const { header } of columns) uses.set(header, (uses.get(header) ?? 0) + 1);
  const repeated = columns.filter(({ header }) => header && uses.get(header)! > 1);
  const measureOf = ({ role, block = '' }: Column): string | undefined =>
    role === 'name' ? MEASURES[roleOf(block)] : undefined;
  const inBlocks = repeated.some(measureOf);
  return columns.map((column) => {
    const { role, header, above } = column;
    if (role === 'code' && above.length && uses.get(header)! > 1) return { ...column, role: 'votes' };
    const measure = inBlocks && header && measureOf(column);
    return measure ? { ...column, header: `${header} ${measure}`, role: measure === '%' ? 'percent' : role } : column;
  });
}

/** `headers` are the rows that head the table, the lowest first. */
export function headerColumns(headers: Row[], width: number, data: Row[]): Column[] {
  let block: string | undefined;
  let path: string[] = [];
  const columns = Array.from({ length: width }, (_, index): Column => {
    const texts = headers.map(({ cells }) => headerText(cells[index]));
    const above = texts.slice(1).filter(Boolean);
    // "(number)" under "Seats" is only a unit.
    const isUnit = ['code', 'votes'].includes(roleOf(texts[0])) && roleOf(above[0] ?? '') === 'seats';
    const header = (!isUnit && texts[0]) || (above.shift() ?? '');
    if (texts[1]) block = texts[0] ? texts[1] : undefined;
    const own = texts.toReversed();
    const [first, isCovered] = [own.findIndex(Boolean), path.length > 0 && (path.at(-1) !== '' || own.at(-1) === '')];
    if (first >= 0) path = own.map((text, level) => (level < first && isCovered ? path[level] : text));
    const spot = spotAt(headers[0], index);
    if (typeof spot.value === 'object') throw new ReadError(`This header is ${spot.value.fault}.`, placeOf(spot));
    return {
      index,
      header,
      role: roleOf(header),
      spot,
      above,
      block,
      path: first < 0 ? own : path,
      content: contentOf(data, index),
    };
  });
  return withRepeatsResolved(columns);
}

export const labelOf = ({ header, index }: Column): string => header || `column ${columnLetter(index)}`;

/** What a setting calls the column: its header, unless another has the same. */
export const handleOf = ({ header, index }: Column, all: Column[]): string =>
  header && !all.some((other) => other.header === header && other.index !== index) ? header : columnLetter(index);

/** The column that a setting names, by its header or else by its letter. */
export function columnNamed(columns: Column[], name: string): Column | undefined {
  const index = /^(column )?[a-z]{1,3}$/i.test(name) ? columnIndex(name.replace(/^column /i, '')) : -1;
  return (
    columns.find(({ header }) => header === name) ??
    columns.find((column) => folded(labelOf(column)) === folded(name)) ??
    columns.find((column) => column.index === index)
  );
}

/** The different texts in a column, up to `most` of them. */
export function valuesIn(rows: Row[], { index }: Column, most = Infinity): string[] {
  const values = new Set<string>();
  for (const { cells } of rows) if (!isBlank(cells[index]) && values.add(textOf(cells[index])).size >= most) break;
  return [...values];
}

/** Whether at least a third of the column's names stand in it again, as no slip makes them. */
export function repeats(rows: Row[], column: Column): boolean {
  const written = rows.reduce((count, { cells }) => count + Number(!isBlank(cells[column.index])), 0);
  const names = valuesIn(rows, column, MOST_REPEATED).length;
  return names < MOST_REPEATED && 3 * names <= 2 * written;
}
