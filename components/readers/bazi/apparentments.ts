import { quoted, ReadError } from '../read-error.ts';
import type { BaziRow } from './bazi-rows.ts';

/** Rows with a `+` join the closest earlier row without one. If that has no votes, it only names the group. */
export function apparentments(rows: BaziRow[]): { lists: BaziRow[]; alliances: string[][] } {
  const groups: BaziRow[][] = [];
  for (const row of rows) {
    if (!row.joined) groups.push([row]);
    else if (groups.length) groups.at(-1)!.push(row);
    else throw new ReadError(`${quoted(row.name)} has no earlier row to join. Remove its +.`, { line: row.line });
  }
  const members = groups.map(([head, ...joined]) => {
    if (head.votes || !joined.length) return [head, ...joined];
    if (!head.min && head.max === undefined) return joined;
    const cause = `A bound on the whole apparentment ${quoted(head.name)} has no counterpart in these rules.`;
    throw new ReadError(`${cause} Give it to its lists.`, { line: head.line });
  });
  const alliances = members.filter(({ length }) => length > 1).map((lists) => lists.map(({ name }) => name));
  return { lists: members.flat(), alliances };
}
