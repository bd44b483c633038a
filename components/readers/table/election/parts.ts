// The parts of a district that a table can give: its areas, and its lists with their alliances and candidates.
import { group } from 'd3-array';
import type { Area, List } from '../../../election/format/format.ts';
import { having, type Crosstab, type Line } from '../roles.ts';
import { isBlank, spotAt, textOf, type Row } from '../sheet.ts';
import type { Table } from '../layout/table.ts';
import { exactSum, rounded, type Values } from './values.ts';

const textIn = ({ cells }: Row, column?: number): string =>
  column === undefined || isBlank(cells[column]) ? '' : textOf(cells[column]);

/** Each with its rows. One without votes has not reported. Votes in rows that name no area are only the district's. */
export function areasOf(
  { fields, spots, rowsOf, shape }: Crosstab,
  district: Line,
  { area }: Table,
  { amount }: Values,
): [Area, Row[]][] {
  const groups = group(rowsOf(district), (row) => textIn(row, area!.index));
  const figures = new Map([...groups.keys()].map((name) => [name, new Map<string, number>()]));
  const partOf = (name: string) => ({ sums: figures.get(name)!, hasVotes: false });
  const parts = new Map([...groups].flatMap(([name, rows]) => rows.map((row) => [row, partOf(name)] as const)));
  for (const field of having(fields, 'name', 'others')) {
    // No party is without a name, so that stands for the other votes.
    const key = field.role === 'name' ? field.name : '';
    for (const spot of spots(district, field)) {
      const [value, part] = [amount(spot), parts.get(spot.within!)!];
      if (!value) continue;
      part.sums.set(key, rounded((part.sums.get(key) ?? 0) + value));
      part.hasVotes = true;
    }
  }
  groups.delete('');
  return [...groups].map(([name, rows]) => {
    const own = figures.get(name)!;
    const [otherVotes, hasVotes] = [own.get(''), own.size > 0];
    own.delete('');
    const share = shape === 'districts' ? rows.filter((row) => parts.get(row)!.hasVotes).length / rows.length : 1;
    const counted = share > 0 && share < 1 && { counted: Number((100 * share).toFixed(6)) };
    return [
      { name, ...(hasVotes && { votes: Object.fromEntries(own) }), ...(otherVotes && { otherVotes }), ...counted },
      rows,
    ];
  });
}

export function listsOf({ fields, spots, lists }: Crosstab, district: Line, { amount }: Values): List[] {
  const { name, party, alliance, subAlliance, candidate, candidateVotes, rowsOf } = lists!;
  const names = new Set<string>();
  const found = having(fields, 'name', 'others')
    .filter(({ isColumn }) => !isColumn)
    .flatMap((field) => {
      const votes = new Map(spots(district, field).map((spot) => [spot.within, amount(spot)]));
      return rowsOf(district, field).map((rows): [number, List] => {
        const first = (column?: number): string => rows.map((row) => textIn(row, column)).find(Boolean) ?? '';
        const plain = first(name) || first(party) || field.name;
        let own = plain;
        for (let count = 2; names.has(own); count++) own = `${plain} (${count})`;
        names.add(own);
        const people = [...group(rows, (row) => textIn(row, candidate))].filter(([person]) => person);
        const candidates = people.map(([person, theirs]) => ({
          name: person,
          ...(candidateVotes !== undefined && {
            votes: exactSum(theirs.map((row) => amount(spotAt(row, candidateVotes)))),
          }),
        }));
        return [
          rows[0].number,
          {
            name: own,
            ...(field.role === 'name' && { party: field.name }),
            votes: exactSum(rows.map((row) => votes.get(row))),
            ...(first(alliance) && { alliance: first(alliance) }),
            ...(first(alliance) && first(subAlliance) && { subAlliance: first(subAlliance) }),
            ...(candidates.length > 0 && { candidates }),
          },
        ];
      });
    });
  return found.sort((a, b) => a[0] - b[0]).map(([, list]) => list);
}
