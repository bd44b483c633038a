// Other programs' JSON as a workbook: a sheet for each array of records, wherever it is nested.
import { isRecord } from '../../election/format/format.ts';
import { checkSize } from '../read-error.ts';
import { cellOf, checkExtent, type Cell, type Grid, type Sheet } from '../table/sheet.ts';

/** A value with its key and the key of whatever holds it. */
type Field = [key: string, owner: string, value: unknown];

/** A record's own fields, and the record in which it is nested. */
interface Line {
  fields: Field[];
  parent?: Line;
}

const DEEPEST = 8;
const MOST_ARRAYS = 500;

function cellFrom(value: unknown): Cell {
  if (typeof value === 'number') return value;
  return typeof value === 'boolean' ? String(value).toUpperCase() : typeof value === 'string' ? cellOf(value) : '';
}

function gridOf(sheet: string, rows: Cell[][]): Grid {
  const numbered = rows.map((cells, at) => ({ number: at + 1, cells }));
  const width = rows.reduce((most, { length }) => Math.max(most, length), 0);
  checkExtent(rows.length, width);
  return { sheet, rows: numbered.filter(({ cells }) => cells.some((cell) => cell !== '')), width };
}

/** The keys are the headers. Where two holders share a key, theirs is added: "Anker votes" and "Anker seats". */
function rowsOf(lines: Line[]): Cell[][] {
  const columns = new Map<string, Map<string, number>>();
  const heads: Field[] = [];
  const fieldsOf = ({ fields, parent }: Line): Field[] => (parent ? [...fieldsOf(parent), ...fields] : fields);
  const rows = lines.map((line, at) => {
    const cells: Cell[] = [];
    for (const field of fieldsOf(line)) {
      const [key, owner, value] = field;
      const owners = columns.get(key) ?? columns.set(key, new Map()).get(key)!;
      if (!owners.has(owner)) owners.set(owner, heads.push(field) - 1);
      cells[owners.get(owner)!] = cellFrom(value);
    }
    checkExtent(at + 1, heads.length);
    return Array.from(cells, (cell = '') => cell);
  });
  const isShared = (key: string): boolean => columns.get(key)!.size > 1;
  const isMap = (owner: string): boolean => owner.startsWith('.');
  const sharing = new Set(heads.flatMap(([key, owner]) => (isMap(owner) && isShared(key) ? owner : [])));
  const header = heads.map(([key, owner]) => {
    if (sharing.has(owner)) return `${key} ${owner.split('.').filter(Boolean).join(' ')}`;
    return isShared(key) ? `${owner} ${key}` : key;
  });
  return [header.map(cellOf), ...rows];
}

/** A nested record repeats the fields of those around it. Row 1 has the keys, so record n is in row n + 1. */
export function recordSheets(json: unknown): Sheet[] {
  const records = new Map<string, Line[]>();
  const tables = new Map<string, unknown[][]>();

  function visit(value: unknown, path: string[], line?: Line, owner = '', inner = ''): void {
    if (path.length > DEEPEST) return;
    if (isRecord(value)) {
      for (const [key, own] of Object.entries(value)) {
        if (typeof own !== 'object' || own === null) line?.fields.push([key, inner || owner, own]);
        else visit(own, [...path, key], line, owner, `${inner}.${key}`);
      }
    } else if (Array.isArray(value) && value.length) {
      const name = path.join('.') || 'records';
      if (!line && value.every(Array.isArray)) tables.set(name, value);
      else if (value.some(isRecord)) {
        const lines = records.get(name) ?? records.set(name, []).get(name)!;
        for (const record of value.filter(isRecord)) {
          const own: Line = { fields: [], parent: line };
          lines.push(own);
          visit(record, path, own, path.at(-1)?.replace(/^\.+/, '') ?? '');
        }
      }
      checkSize('arrays', records.size + tables.size, MOST_ARRAYS);
    }
  }

  visit(json, []);
  const sheetOf = (name: string, rows: () => Cell[][]): Sheet => {
    let grid: Grid | undefined;
    return { name, grid: () => (grid ??= gridOf(name, rows())) };
  };
  return [
    ...[...records].map(([name, lines]) => sheetOf(name, () => rowsOf(lines))),
    ...[...tables].map(([name, rows]) => sheetOf(name, () => rows.map((cells) => cells.map(cellFrom)))),
  ];
}
