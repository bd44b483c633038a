// How far the count is. An export leaves out whatever has not reported, so this has to be read from indirect signs.
import { sum } from 'd3-array';
import type { Fields } from '../official/named-fields.ts';
import { quoted, ReadError, type Remedy } from '../read-error.ts';
import { placeOf, type Row, type Spot } from '../table/sheet.ts';
import { isCounted, seatsWon } from './district-of.ts';

export interface Progress {
  /** Whether the count is over in the whole canton. */
  isOver: boolean;
  /** The seats of the house that no district in the export has. */
  missingSeats: number;
  /** Whether a district may have municipalities that the export leaves out. */
  isOpen: (rows: Row[]) => boolean;
}

export const isMajorz = ([row]: Row[], { text }: Fields): boolean => text(row, 'election_type') === 'majorz';

export const notWhole = (cause: string, place: Spot, ...remedies: Remedy[]): ReadError =>
  new ReadError(`${cause} The export may be cut off or filtered.`, {
    ...placeOf(place),
    remedies: [...remedies, { option: 'totals', choices: ['ignore'] }],
  });

export function progressOf(elections: Row[][], fields: Fields, warnings: string[]): Progress {
  const { text, figure, has } = fields;
  const seatsOf = (rows: Row[]): number => figure(rows, 'election_mandates') ?? 0;
  const house = figure(elections.flat(), 'compound_mandates');
  const missingSeats = house ? house - sum(elections, seatsOf) : 0;

  const proportional = elections.filter((rows) => !isMajorz(rows, fields));
  const says = (status: string, rows: Row[]): boolean =>
    rows.every((row) => text(row, 'election_status').toLowerCase() === status);
  const isFinal = (rows: Row[]): boolean => !has('election_status') || says('final', rows);
  const isAllotted = (rows: Row[]): boolean => sum(Object.values(seatsWon(rows, fields))) === seatsOf(rows);
  const listsUncounted = (rows: Row[]): boolean => rows.some((row) => !isCounted(row, fields));
  // Some finished elections still say "unknown", but seats are given out only at the end.
  const seemsFinal = (rows: Row[]): boolean => (says('unknown', rows) || says('', rows)) && isAllotted(rows);

  const isOver =
    proportional.length > 0 &&
    proportional.every((rows) => !listsUncounted(rows) && (isFinal(rows) || (missingSeats <= 0 && seemsFinal(rows)))) &&
    (missingSeats <= 0 || proportional.every(isAllotted));
  if (isOver && !proportional.every(isFinal)) {
    warnings.push('The export does not say that it is final. It was taken to be, because all seats are given out.');
  }
  return { isOver, missingSeats, isOpen: (rows) => !isOver && !isFinal(rows) && !listsUncounted(rows) };
}

/** Each municipality states its valid votes, which shows whether its lists are all there. */
export function checkValidVotes(elections: Row[][], fields: Fields, warnings: string[]): void {
  const { spot, text, figure, by } = fields;
  const entities = elections.flatMap((rows) => by(rows, 'entity_id')).filter(([row]) => text(row, 'list_name'));
  const off = entities.flatMap((rows) => {
    const stated = isCounted(rows[0], fields) ? figure(rows, 'entity_accounted_votes') : undefined;
    const found = sum(by(rows, 'list_id', 'list_name'), (own) => figure(own, 'list_votes'));
    if (stated === undefined || stated === found) return [];
    const cause = `${quoted(text(rows[0], 'entity_name'))} has ${stated} valid votes, but its lists here have ${found}.`;
    return { rows, error: notWhole(cause, spot(rows[0], 'entity_accounted_votes')) };
  });
  if (off.length === 1 && off[0].rows === entities.at(-1)) throw off[0].error;
  if (off.length) warnings.push(off[0].error.reason + (off.length > 1 ? ` (And ${off.length - 1} more.)` : ''));
}
