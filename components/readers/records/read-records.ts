import { isRecord } from '../../election/format/format.ts';
import type { OpenFile } from '../open-file.ts';
import { ReadError } from '../read-error.ts';
import type { Draft, ReadSettings } from '../reading.ts';
import { readSheets, type OutsideSeats } from '../table/read-table.ts';
import { isNumber, type Sheet } from '../table/sheet.ts';

const MAPS = ['FeatureCollection', 'Topology'];

const looksLikeDistrict = (item: unknown): boolean => !isRecord(item) || 'name' in item || isRecord(item.votes);
const hasFigures = ({ grid }: Sheet): boolean => grid().rows.some(({ cells }) => cells.some((cell) => isNumber(cell)));

/** Whether JSON is meant as an election of ours. It may be a faulty one, whose rules a table would lose. */
export function isOwnJson(json: unknown): boolean {
  if (!isRecord(json)) return false;
  if ('rules' in json) return true;
  return Object.entries(json).some(
    ([key, value]) =>
      /^\s*distri?[ck]t/i.test(key) &&
      (Array.isArray(value) ? !value.length || value.some(looksLikeDistrict) : key === 'districts'),
  );
}

export const isForeignJson = ({ json }: OpenFile, { shape }: ReadSettings): boolean =>
  json !== undefined && (shape !== undefined || !isOwnJson(json));

export function readRecords({ json, sheets }: OpenFile, settings: ReadSettings, outside: OutsideSeats): Draft {
  if (isRecord(json) && MAPS.includes(json.type as string)) {
    throw new ReadError('This is a map, not an election. Give it as the map, beside a file of votes.');
  }
  const tables = sheets().filter(hasFigures);
  if (tables.length) return readSheets(tables, settings, outside);
  throw new ReadError(
    'This JSON is not an election, and has no list of records with figures. Write an object with "districts", such as ' +
      '{"districts": [{"name": "North", "seats": 3, "votes": {"A": 600, "B": 400}}]}.',
    { line: 1 },
  );
}
