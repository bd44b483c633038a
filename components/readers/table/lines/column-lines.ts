// What each column of figures is, where a party may have several: its votes, its share and its seats.
import { folded } from '../../names.ts';
import { ReadError } from '../../read-error.ts';
import { labelOf, type Column } from '../layout/columns.ts';
import type { Line } from '../roles.ts';
import { columnLetter, isBlank, isPercent, placeOf, type Cell, type Row } from '../sheet.ts';
import { roleOfName, splitHeader } from '../vocabulary.ts';

const isSeats = ({ role }: Pick<Line, 'role'>): boolean => role === 'seats' || role === 'won';

/** A row number, as databases and pandas write it. */
export const counts = (cells: Cell[]): boolean =>
  Number(cells[0]) <= 1 && cells.every((cell, index) => Number(cell) === Number(cells[0]) + index);

export const columnLine = (column: Column, role: Line['role']): Line => {
  const { spot, index, won } = column;
  const evidence = role === 'name' ? 'place' : role === column.role ? 'name' : 'content';
  return { name: labelOf(column), role, evidence, spot, index, won, isColumn: true };
};

function plainLine(column: Column, body: Row[], first: boolean): Line {
  const cells = body
    .slice(0, 5000)
    .map(({ cells }) => cells[column.index])
    .filter((cell) => !isBlank(cell));
  const line = (role: Line['role']): Line => columnLine(column, role);
  const { role, header } = column;
  if (role === 'counted') return line(role);
  if (cells.length && cells.every(isPercent)) return line('percent');
  if (!header) return line(column.index === 0 && counts(cells) ? 'statistic' : 'unnamed');
  if (role === 'code') return line(first || counts(cells) ? 'statistic' : 'doubtful');
  if (role === 'district' || role === 'region') return { ...line('statistic'), evidence: 'name' };
  return line(role !== 'party' && role !== 'name' ? role : column.isApart ? 'doubtful' : 'name');
}

/** Under a name in the row above: "Votes, %, Seats". `undefined` if some names have seats and some do not. */
function stackedLines(columns: Column[], plain: Map<Column, Line>): Line[] | undefined {
  const lines: Line[] = [];
  const groups: { names: string[]; votes?: Column; seats?: Column }[] = [];
  let group: (typeof groups)[number] | undefined;
  const isParty = ({ names, votes }: (typeof groups)[number]): boolean =>
    !!votes && roleOfName(names[0] ?? '') === 'name';
  for (const column of columns) {
    const line = plain.get(column)!;
    const slot = line.role === 'votes' ? 'votes' : isSeats(line) ? 'seats' : undefined;
    const free = group && !(slot && group[slot]);
    if (column.above.length ? !free || String(column.above) !== String(group!.names) : slot && !free) {
      groups.push((group = { names: column.above }));
    }
    if (slot) group![slot] = column;
    else if (line.role !== 'name') lines.push(line);
    // Among the parties, a name with nothing under it may be one more of them.
    else lines.push({ ...line, role: isBlank(column.spot.value) && groups.some(isParty) ? 'doubtful' : 'statistic' });
  }

  const named = groups.filter(({ votes }) => votes);
  const parties = groups.filter(isParty);
  const withSeats = parties.filter(({ seats }) => seats);
  // A single column of seats after the last party is the district's.
  const lone = withSeats.length === 1 && parties.length > 1 && withSeats[0] === named.at(-1);
  if (!lone && withSeats.length && withSeats.length < parties.length) return;

  const uses = (name: string, depth: number): number =>
    named.filter(({ names }) => names.slice(0, depth).join('\n') === name).length;
  for (const { names, votes, seats } of groups) {
    if (seats && (!votes || lone)) lines.push(plain.get(seats)!);
    if (!votes) continue;
    const [short, long] = names;
    if (!short) throw new ReadError('No party is named above these votes. Add a row of names.', placeOf(votes.spot));
    // Independent lists often share one abbreviation.
    const mark =
      uses(short, 1) === 1 ? '' : long && uses(`${short}\n${long}`, 2) === 1 ? long : columnLetter(votes.index);
    lines.push({
      ...plain.get(votes)!,
      name: mark ? `${short} (${mark})` : short,
      role: roleOfName(short),
      won: lone ? undefined : seats?.index,
    });
  }
  return lines.sort((a, b) => a.index - b.index);
}

/** In one row: "PSOE votes, PSOE seats", or "PSOE, Seats, PP, Seats". */
function flatLines(plain: Line[]): Line[] {
  const split = new Map(plain.filter(({ role }) => role === 'name').map((line) => [line, splitHeader(line.name)]));
  const affixed = [...split.values()].filter((parts) => parts?.role === 'votes').length;
  const mostlyAffixed = affixed > [...split.values()].filter((parts) => !parts).length;
  const owners = new Map<string, Line>();
  for (const [line, parts] of split) {
    if (parts?.role === 'seats') continue;
    if (Boolean(parts) !== mostlyAffixed) line.role = 'doubtful';
    else owners.set(folded((line.name = parts?.name ?? line.name)), line);
  }

  const figures = plain.filter(({ role }) => role !== 'percent');
  const trailing = figures.filter((line, at) => isSeats(line) && figures[at - 1]?.role === 'name');
  return plain.filter((line) => {
    const parts = split.get(line);
    const follows = trailing.length > 1 && trailing.includes(line);
    if (parts?.role !== 'seats' && !follows) return true;
    const owner = parts ? owners.get(folded(parts.name)) : figures[figures.indexOf(line) - 1];
    if (owner) owner.won = line.index;
    else line.role = 'doubtful';
    return !owner;
  });
}

export const isStacked = (columns: Column[]): boolean =>
  columns.filter(({ role, content }) => role === 'votes' && content !== 'words').length > 1;

export function columnLines(columns: Column[], body: Row[]): Line[] {
  const plain = new Map(columns.map((column, at) => [column, plainLine(column, body, at === 0)]));
  if (!isStacked(columns)) return flatLines([...plain.values()]);
  // A name stands over the first of its columns or, in a mirrored table, over the last.
  const lines = stackedLines(columns, plain) ?? stackedLines(columns.toReversed(), plain);
  if (lines) return lines;
  const cause = 'Some parties have a column of seats and some do not. Give each one, or remove them all.';
  throw new ReadError(cause, placeOf(columns.find(isSeats)!.spot));
}
