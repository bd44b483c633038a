import { max, sum } from 'd3-array';
import type { Locale } from '../../messages/locale.ts';
import { caveatsOf } from '../../report/caveats.ts';
import { headlineOf } from '../../report/headline.ts';
import type { Report } from '../../report/report.ts';
import { markup, type Content, type Markup } from './markup.ts';

// Cells inherit these, and the old attributes are shorter than a style on each of thousands of cells.
const TABLE_STYLE = 'border-collapse:collapse;font-size:clamp(12px,3.3vw,1em);text-align:right';

/** About as many letters as fit across a small phone once a content system has stripped the styles. */
const PHONE_LETTERS = 32;

interface Figure {
  seats: number;
  isTied: boolean;
}

interface Row {
  name: string;
  /** Absent while the district is waiting. */
  total?: Figure;
  /** One for each party shown. */
  lists: Figure[];
}

function rowsOf({ result }: Report, parties: number[]): { body: Row[]; foot: Omit<Row, 'name'> } {
  const { ties } = result;
  const tiedLists = new Set(ties.cells.map(({ district, party }) => JSON.stringify([district, party])));
  const body = result.districts.map(({ name, seats, waitingSeats }, row) => ({
    name,
    total: waitingSeats === undefined ? { seats, isTied: ties.districts.includes(name) } : undefined,
    lists: parties.map((party) => ({
      seats: result.seats[row][party],
      isTied: tiedLists.has(JSON.stringify([name, result.parties[party].name])),
    })),
  }));
  const lists = parties
    .map((party) => result.parties[party])
    .map(({ name, seats }) => ({ seats, isTied: ties.parties.includes(name) }));
  return { body, foot: { total: { seats: result.houseSize, isTied: false }, lists } };
}

const longestWord = (texts: string[]): number => max(texts.join(' ').split(/[\s-]/), ({ length }) => length) ?? 0;

function table(report: Report, { t, number }: Locale): Markup {
  const { election, result } = report;
  const tied = new Set([...result.ties.parties, ...result.ties.cells.map(({ party }) => party)]);
  const parties = report.order.filter((party) => result.parties[party].seats || tied.has(result.parties[party].name));
  const labels = parties.map((party) => report.labels[party]);
  const { body, foot } = rowsOf(report, parties);

  // Where a column for each party would widen the page, they share one, which can wrap.
  const columns = [[t('district'), ...body.map(({ name }) => name)], [t('seats')], ...labels.map((label) => [label])];
  const hasColumns = sum(columns, (texts) => longestWord(texts) + 1) <= PHONE_LETTERS;
  const text = ({ seats, isTied }: Figure): string => number(seats) + (isTied ? '*' : '');
  const inOneCell = (lists: Figure[]): string =>
    lists.flatMap((list, at) => (list.seats || list.isTied ? `${labels[at]}\u00a0${text(list)}` : [])).join(', ');
  const cells = ({ total, lists }: Row): Content => {
    if (!total) return markup`<td colspan="${hasColumns ? lists.length + 1 : 2}" align="left">${t('waiting')}</td>`;
    if (hasColumns) return [total, ...lists].map((figure) => markup`<td>${text(figure)}</td>`);
    return markup`<td>${text(total)}</td><td align="left">${inOneCell(lists)}</td>`;
  };
  const row = (own: Row): Markup => markup`<tr><th scope="row" align="left">${own.name}</th>${cells(own)}</tr>`;
  const partyHeads = hasColumns
    ? labels.map((label) => markup`<th scope="col">${label}</th>`)
    : markup`<th scope="col" align="left">${t('parties')}</th>`;

  return markup`
    <div style="overflow-x:auto" tabindex="0"><table cellpadding="4" style="${TABLE_STYLE}">
    <caption style="text-align:left;padding:4px">${[election.title, t('table')].filter(Boolean).join(': ')}</caption>
    <thead style="border-bottom:1px solid"><tr><th scope="col" align="left">${t('district')}</th>
    <th scope="col">${t('seats')}</th>${partyHeads}</tr></thead>
    <tbody>${body.map(row)}</tbody>
    <tfoot style="border-top:1px solid">${row({ name: t('total'), ...foot })}</tfoot>
    </table></div>`;
}

/** The seats without scripts, classes or templates: what is left when a content system strips the rest. */
export function plainTable(report: Report, locale: Locale): Markup {
  const { election, result } = report;
  const { t } = locale;
  const caveats = caveatsOf(report, locale).map(
    ({ label, details }) => markup`<p><b>${label}</b>${details.map((detail) => ` ${detail}`)}</p>`,
  );
  const notes = [
    headlineOf(report, locale),
    result.status === 'tied' && `* ${t('tiedCell')}.`,
    election.source?.name && `${t('source')} ${election.source.name}`,
  ];
  return markup`${caveats}${table(report, locale)}<p>${notes.filter(Boolean).join(' ')}</p>`;
}
