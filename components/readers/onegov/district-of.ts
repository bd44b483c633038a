import { sum } from 'd3-array';
import type { Area, District, List } from '../../election/format/district.ts';
import type { Fields } from '../official/named-fields.ts';
import { addedByParty, toldApart } from '../official/parts.ts';
import { quoted, ReadError } from '../read-error.ts';
import { placeOf, type Row } from '../table/sheet.ts';

const BLANK_LIST = '999';
const NO = /^(false|falsch|faux|falso|0|no|nein|non)$/i;
const YES = /^(true|wahr|vrai|vero|1|yes|ja|oui)$/i;

export const isCounted = (row: Row, { text }: Fields): boolean => !NO.test(text(row, 'entity_counted'));

/** The rows of each list. A municipality that is not counted may have a row without any. */
export function listsIn(rows: Row[], fields: Fields): Row[][] {
  const { text, spot, by } = fields;
  const listed = rows.filter((row) => text(row, 'list_id') !== BLANK_LIST);
  const nameless = listed.find((row) => !text(row, 'list_name') && isCounted(row, fields));
  if (nameless) throw new ReadError('This list has no name.', placeOf(spot(nameless, 'list_name')));
  return by(listed, 'list_id', 'list_name').filter(([row]) => text(row, 'list_name'));
}

/** The sum of a figure over the municipalities that are counted, each of which repeats it. */
function totalOf(rows: Row[], field: string, fields: Fields): number {
  const counted = fields.by(rows, 'entity_id').filter(([row]) => isCounted(row, fields));
  return sum(counted, (own) => {
    const figure = fields.figure(own, field);
    if (figure !== undefined || field !== 'list_votes') return figure;
    const place = placeOf(fields.spot(own[0], field));
    throw new ReadError('This municipality is counted, but the list has no votes.', place);
  });
}

const votesIn = (rows: Row[], fields: Fields): Record<string, number> =>
  addedByParty(
    listsIn(rows, fields).map((own) => [fields.text(own[0], 'list_name'), totalOf(own, 'list_votes', fields)]),
  );

/** The groups' names, told apart by their ids. `kind` begins both fields. */
const namesOf = (groups: Row[][], kind: 'entity' | 'list', { text }: Fields): string[] =>
  toldApart(groups.map(([row]) => ({ name: text(row, `${kind}_name`), id: text(row, `${kind}_id`) })));

function areasOf(rows: Row[], fields: Fields): Area[] {
  const entities = fields.by(rows, 'entity_id');
  return namesOf(entities, 'entity', fields).map((name, at) =>
    isCounted(entities[at][0], fields) ? { name, votes: votesIn(entities[at], fields) } : { name },
  );
}

function candidatesOf(rows: Row[], district: string, fields: Fields, warnings: string[]): List['candidates'] {
  const { text, by, has } = fields;
  const nameOf = (row: Row): string =>
    `${text(row, 'candidate_first_name')} ${text(row, 'candidate_family_name')}`.trim();
  const people = by(rows.filter(nameOf), 'candidate_id', 'candidate_family_name', 'candidate_first_name');
  if (!people.length || !has('candidate_votes')) return;
  const names = toldApart(people.map(([row]) => ({ name: nameOf(row), id: text(row, 'candidate_id') })));
  const candidates = people.map((own, at) => ({ name: names[at], votes: totalOf(own, 'candidate_votes', fields) }));

  const isElected = (at: number): boolean => YES.test(text(people[at][0], 'candidate_elected'));
  const fewest = Math.min(...candidates.filter((_, at) => isElected(at)).map(({ votes }) => votes));
  const passedOver = candidates.find(({ votes }, at) => votes > fewest && !isElected(at));
  if (passedOver) {
    const who = `${quoted(passedOver.name)} in ${quoted(district)}`;
    warnings.push(`${who} is not elected, but has more votes than someone who is. Pages name the elected by votes.`);
  }
  return candidates;
}

function listsOf(rows: Row[], district: string, fields: Fields, warnings: string[]): List[] {
  const lists = listsIn(rows, fields);
  return namesOf(lists, 'list', fields).map((name, at): List => {
    const text = (field: string): string => fields.text(lists[at][0], field);
    // A list names its innermost connection; one with a parent is a sub-alliance.
    const [alliance, subAlliance] = [text('list_connection_parent'), text('list_connection')].filter(Boolean);
    const candidates = candidatesOf(lists[at], district, fields, warnings);
    return {
      name,
      party: text('list_name'),
      votes: totalOf(lists[at], 'list_votes', fields),
      ...(alliance && { alliance }),
      ...(subAlliance && { subAlliance }),
      ...(candidates && { candidates }),
    };
  });
}

/** Party name to the seats that the export has given its lists. */
export function seatsWon(rows: Row[], fields: Fields): Record<string, number> {
  const won = listsIn(rows, fields).map((own): [string, number] => [
    fields.text(own[0], 'list_name'),
    fields.figure(own, 'list_number_of_mandates') ?? 0,
  ]);
  return addedByParty(won.filter(([, seats]) => seats));
}

/** A district as far as its rows go. It has `lists` where they say more than its votes do. */
export function districtOf(rows: Row[], name: string, fields: Fields, warnings: string[]): District {
  const lists = listsOf(rows, name, fields, warnings);
  const twice = new Set(lists.flatMap((list) => (list.name === list.party ? [] : list.party!)));
  for (const party of twice)
    warnings.push(`Two lists in ${quoted(name)} are called ${quoted(party)}, and were added up.`);
  const areas = areasOf(rows, fields);
  return {
    name,
    seats: fields.figure(rows, 'election_mandates'),
    votes: addedByParty(lists.map(({ party, votes }) => [party!, votes!])),
    ...(!areas.some(({ votes }) => votes) && { counted: 0 }),
    ...((twice.size > 0 || lists.some((list) => list.alliance ?? list.candidates)) && { lists }),
    areas,
  };
}
