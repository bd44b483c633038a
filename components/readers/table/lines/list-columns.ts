// Whether a table has a row per list and, if so, what each of its columns is.
import { sum } from '../../../solver/sum.ts';
import { folded } from '../../names.ts';
import { quoted, ReadError, type Remedy } from '../../read-error.ts';
import { sidesOf } from '../../settings.ts';
import { COLUMN_SETTINGS } from '../../sheet-roles.ts';
import { addsUp } from './add-up.ts';
import {
  chosenColumn,
  columnRemedy,
  distinctIn,
  districtColumn,
  figuresIn,
  finestColumn,
  holding,
  wordColumns,
  onlyColumn,
  withRole,
} from './choose-column.ts';
import { columnNamed, labelOf, repeats, valuesIn, type Column } from '../layout/columns.ts';
import { placeOf, textOf } from '../sheet.ts';
import type { Table } from '../layout/table.ts';

type ColumnRole = keyof typeof COLUMN_SETTINGS;

export type ListColumns = Partial<Record<ColumnRole, Column>> &
  Record<'partyNames' | 'votes', Column> & { spare: Column[] };

const ALLIANCE = /verbindung|alliance|apparent|congiunzion|alianza|listeforbund|connection/;
const SUB_ALLIANCE = /(^|[^a-z])(sub|unter|sous|sotto)/;
const CANDIDATE = /[ck]andidat(?!ur)/;
const LIST_SETTINGS = ['votesColumn', 'listColumn', 'allianceColumn', 'candidateColumn'] as const;

const unknownIn = (table: Table): Column[] => holding(table, 'figures').filter(({ role }) => role === 'name');
const votesIn = (table: Table): Column[] => withRole(table, 'votes').filter(({ content }) => content !== 'words');

/** Whether each value of `inner` goes with one of the fewer values of `outer`. */
function liesWithin(table: Table, inner: Column, outer: Column): boolean {
  const [parts, wholes] = [inner, outer].map((column) => distinctIn(table, column));
  return (
    wholes > 1 && parts >= 1.5 * wholes && parts < table.body.length && distinctIn(table, inner, outer) <= 1.05 * parts
  );
}

export function hasRowPerList(table: Table): boolean {
  const { settings, body } = table;
  if (settings.shape) return settings.shape === 'lists';
  if (LIST_SETTINGS.some((option) => settings[option] !== undefined)) return true;
  const words = wordColumns(table);
  const hasParties = settings.partyColumn !== undefined || words.some(({ role }) => role === 'party');
  const [votes, unknown] = [votesIn(table), unknownIn(table)];
  if (votes.length > 1 && votes.some(({ above }) => above.length)) return false;
  if (!unknown.length) return hasParties || votes.length === 1;
  // "Party" beside many columns of votes is the winner, and "Votes" beside them their total.
  if (hasParties && votes.length === 1 && (unknown.length === 1 || settings.seats !== undefined)) return true;
  const district = districtColumn(table);
  if (district && settings.districtColumn && settings.partyColumn) return true;
  if (district?.content === 'figures' && !settings.districtColumn && words.some(({ index }) => index < district.index))
    return false;
  if (district && hasParties && unknown.length === 1) return true;
  // Beside the columns of parties, "Votes" is their total.
  const size = (columns: Column[]): number => sum(columns.map((column) => sum(figuresIn(table, column))));
  const share = votes.length === 1 && unknown.length > 1 ? size(unknown) / size(votes) : 0;
  if (share > 0.8 && share <= 1 && !hasParties) return false;
  if (
    !district &&
    votes.length === 1 &&
    words.length === 1 &&
    (share < 0.5 || share > 1.1) &&
    !settings.totals &&
    !settings.keep
  )
    return true;
  const repeating = words.filter((column) => repeats(body, column));
  if (!district)
    return (
      words.length > 1 &&
      repeating.length > Number(!hasParties || !votes.length) &&
      (hasParties ||
        votes.length > 0 ||
        repeating.some((one) => repeating.some((other) => crosses(one, other) && crosses(other, one))))
    );
  return (
    repeats(body, district) &&
    (hasParties || votes.length === 1 || repeating.some((column) => crosses(column, district)))
  );

  /** Parties come again in other districts, which municipalities do not. Two such values may as well be ballots. */
  function crosses(column: Column, other: Column): boolean {
    const [own, others] = [column, other].map((one) => valuesIn(body, one).length);
    return (
      (Math.min(own, others) > 2 || own > 2 || unknown.length < 3) &&
      distinctIn(table, column, other) >= 1.5 * Math.max(own, others)
    );
  }
}

/** Columns of whole numbers that change from list to list. One that is the sum of two others leaves those out. */
function likelyVotes(table: Table, columns: Column[]): Column[] {
  const figures = new Map(columns.map((column) => [column, figuresIn(table, column)]));
  const fits = (own: number[]): boolean =>
    own.every((value) => value >= 0) &&
    (own.every(Number.isInteger) || own.some((value) => value > 100)) &&
    2 * own.filter((value, at) => value !== own[at - 1]).length > own.length;
  const likely = columns
    .filter((column) => fits(figures.get(column)!))
    .sort((a, b) => sum(figures.get(b)!) - sum(figures.get(a)!));
  const large = likely.filter((column) => 20 * sum(figures.get(column)!) > sum(figures.get(likely[0])!));
  return large.length ? large : columns;
}

/** Without a header for districts, a column of words may hold them, or each party's full name or alliance. */
function unheadedDistricts(table: Table, party: Column, spare: Column[]): Column | undefined {
  const { body, findings } = table;
  const grouping = spare.filter((column) => {
    const [names, count] = [
      valuesIn(body, column).length,
      body.filter(({ cells }) => textOf(cells[column.index])).length,
    ];
    return column.role === 'name' && names > 1 && names < count;
  });
  const crossing = grouping.filter((column) => distinctIn(table, column, party) > valuesIn(body, party).length + 1);
  const [only, rival] = grouping.length === 1 ? grouping : crossing;
  const hasAreas = only && table.area && liesWithin(table, table.area, only);
  const isWhole = only && distinctIn(table, only, party) === body.length && crossing.includes(only);
  if (only && !rival && repeats(body, party) && (withRole(table, 'seats').length || isWhole || hasAreas)) {
    findings.remarks.push(`districts from ${quoted(labelOf(only))}`);
    return only;
  }
  const open = crossing.length && (addsUp(table.settings) || repeats(body, party)) ? crossing : grouping;
  if (open === grouping && !grouping.some(({ index }) => index < party.index)) return;
  throw new ReadError(`${quoted(labelOf(open[0]))} may hold the districts, or something else.`, {
    ...placeOf(open[0].spot),
    remedies: [columnRemedy('districtColumn', open), { option: 'ignore', choices: open.map(labelOf) }],
  });
}

export function listColumns(table: Table): ListColumns {
  const found: Partial<Record<ColumnRole, Column>> = {};
  const stated = (table.settings.role ?? []).map((pair) => columnNamed(table.columns, sidesOf(pair)[0]));
  const free = (columns: Column[]): Column[] =>
    columns.filter((column) => !Object.values(found).includes(column) && !stated.includes(column));
  const give = (
    role: ColumnRole,
    column: Column | undefined,
    evidence: 'stated' | 'name' | 'content' = 'name',
  ): void => {
    if (!column || found[role]) return;
    found[role] = column;
    table.marks.set(column.index, { role, evidence });
  };
  const missing = (what: string, ...remedies: Remedy[]): never => {
    throw new ReadError(`No header says which column holds the ${what}.`, { line: table.headerRow, remedies });
  };
  for (const [role, option] of Object.entries(COLUMN_SETTINGS)) {
    if (role !== 'areaNames') give(role as ColumnRole, chosenColumn(table, option), 'stated');
  }
  const headed = (pattern: RegExp): Column[] =>
    free(table.columns).filter(({ header }) => pattern.test(folded(header)));
  if (!found.districtNames) give('districtNames', districtColumn({ ...table, columns: free(table.columns) }));
  const words = (): Column[] => free(wordColumns(table));
  if (found.partyNames || words().some(({ role }) => role === 'party')) {
    const alliances = headed(ALLIANCE).filter(
      ({ content, header }) => content !== 'nothing' && !/vot|stimmen|voix/i.test(header),
    );
    give(
      'alliances',
      alliances.find(({ header }) => !SUB_ALLIANCE.test(folded(header))),
    );
    if (found.alliances)
      give(
        'subAlliances',
        free(alliances).find(({ header }) => SUB_ALLIANCE.test(folded(header))),
      );
  }
  const personal = headed(CANDIDATE).filter(
    ({ content, header }) => content === 'figures' && /vot|stimmen|voix|suffrages/i.test(header),
  );
  if (personal.length === 1 && (found.votes || free(votesIn(table)).some((column) => column !== personal[0]))) {
    give(
      'candidateNames',
      headed(CANDIDATE).find(({ content }) => content === 'words'),
    );
    if (found.candidateNames) give('candidateVotes', personal[0]);
  }
  // Where lists are allied, a party may have several, and be given only by its number.
  const [lists, parties] = [
    headed(/list/).filter(({ role, content }) => role === 'party' && content === 'words'),
    headed(/part(y|ei|i|ido|ito)(\b|_)/),
  ];
  if ((found.alliances || found.candidateNames) && lists.length === 1) {
    const party =
      found.partyNames ??
      finestColumn(
        table,
        parties.filter((own) => own !== lists[0] && (own.role === 'party' || own.role === 'statistic')),
      );
    const district = found.districtNames ? [found.districtNames] : [];
    if (
      party &&
      (party.content === 'words' || distinctIn(table, ...district, party) < distinctIn(table, ...district, lists[0]))
    ) {
      give('partyNames', party);
      give('listNames', lists[0]);
    }
  }

  // Where groups of columns repeat, the party and its votes are in the group.
  const own = (columns: Column[]): Column[] => free(columns).filter(({ index }) => index >= (table.groups?.start ?? 0));
  if (!found.partyNames) {
    const titled = own(withRole(table, 'party'));
    const worded = titled.filter(({ content }) => content === 'words');
    give('partyNames', onlyColumn(worded, 'parties', 'partyColumn') ?? finestColumn(table, titled));
  }
  if (!found.partyNames) {
    // Parties usually change from each row to the next.
    const changes = ({ index }: Column): number =>
      table.body.slice(1, 500).filter(({ cells }, at) => cells[index] !== table.body[at].cells[index]).length;
    // They come again in other districts, whereas each municipality lies in one.
    const worded = own(words());
    const places = found.districtNames ? [found.districtNames] : worded;
    const isLocal = (column: Column): boolean =>
      places.some((place) => place !== column && liesWithin(table, column, place));
    const open = worded.filter((column) => !isLocal(column) && !(table.area && liesWithin(table, table.area, column)));
    const hinted = open.filter(({ header }) => /^part[eiy]/.test(folded(header)));
    const likely = ([hinted, open].find(({ length }) => length) ?? worded).sort((a, b) => changes(b) - changes(a));
    if (likely.length !== 1)
      missing(
        'parties',
        likely.length ? columnRemedy('partyColumn', likely) : { option: 'shape', choices: ['districts'] },
      );
    give('partyNames', likely[0], 'content');
  }
  if (!found.votes)
    give(
      'votes',
      onlyColumn(
        own(votesIn(table)).filter(
          (column) => String(valuesIn(table.body, column, 3).sort()) !== '1,2' || votesIn(table).length < 2,
        ),
        'votes',
        'votesColumn',
      ),
    );
  if (!found.votes) {
    const unknown = own([...unknownIn(table), ...withRole(table, 'total'), ...withRole(table, 'valid')]);
    const figures = free(holding(table, 'figures')).filter(({ role }) => role !== 'seats');
    const likely = likelyVotes(table, unknown.length ? unknown : figures);
    // What was taken for the only two parties may be two ballots, and the columns the parties.
    const mayBeBallots = found.partyNames!.role !== 'party' && valuesIn(table.body, found.partyNames!, 3).length < 3;
    const remedies: Remedy[] = [
      columnRemedy('votesColumn', likely),
      { option: 'shape', choices: mayBeBallots ? ['districts'] : [] },
    ];
    give('votes', unknown.length && likely.length === 1 ? likely[0] : missing('votes', ...remedies), 'content');
  }
  const [partyNames, votes] = [found.partyNames!, found.votes!];
  const unheaded = free(holding(table, 'figures')).find(({ header, index }) => !header && index > votes.index);
  if (unheaded) {
    throw new ReadError('This column has figures but no header. Give it one, or leave it out.', {
      ...placeOf(unheaded.spot),
      remedies: [{ option: 'ignore', choices: [labelOf(unheaded)] }],
    });
  }
  if (!found.districtNames) give('districtNames', unheadedDistricts(table, partyNames, words()), 'content');
  // Added up blindly, the votes of a list would count once for each of its candidates.
  const [people, list] = [
    headed(CANDIDATE).find(({ content }) => content === 'words'),
    [found.districtNames ?? partyNames, partyNames],
  ];
  if (people && addsUp(table.settings) && distinctIn(table, ...list, people) > distinctIn(table, ...list))
    give('candidateNames', people);
  return { ...found, partyNames, votes, spare: free(table.columns).filter(({ content }) => content !== 'nothing') };
}
