import type { Locale } from '../../messages/locale.ts';
import { caveatsOf } from '../../report/caveats.ts';
import { headlineOf } from '../../report/headline.ts';
import type { Report } from '../../report/report.ts';
import { markup, type Content, type Markup } from './markup.ts';

// Cells inherit these, and the old attributes are shorter than a style on each of thousands of cells.
const TABLE_STYLE = 'border-collapse:collapse;font-size:clamp(12px,3.3vw,1em);text-align:right';

/** The seats as a table without scripts, classes or templates: what is left when a content system strips the rest. */
export function plainTable(report: Report, locale: Locale): Markup {
  const { election, result, labels } = report;
  const { t, number } = locale;
  const { ties } = result;
  const tiedLists = new Set(ties.cells.map(({ district, party }) => JSON.stringify([district, party])));
  const tiedParties = new Set([...ties.parties, ...ties.cells.map(({ party }) => party)]);
  const columns = result.parties
    .map(({ name, seats }, index) => ({ name, seats, index, label: labels[index] }))
    .filter(({ name, seats }) => seats || tiedParties.has(name));

  const cell = (seats: number, tied: boolean): Markup => markup`<td>${number(seats)}${tied && '*'}</td>`;
  const row = (name: string, ...cells: Content[]): Markup =>
    markup`<tr><th scope="row" align="left">${name}</th>${cells}</tr>`;
  const rows = result.districts.map(({ name, seats, waitingSeats }, district) =>
    waitingSeats === undefined
      ? row(
          name,
          cell(seats, ties.districts.includes(name)),
          columns.map((party) =>
            cell(result.seats[district][party.index], tiedLists.has(JSON.stringify([name, party.name]))),
          ),
        )
      : row(name, markup`<td colspan="${columns.length + 1}">${t('waiting')}</td>`),
  );
  const totals = columns.map(({ name, seats }) => cell(seats, ties.parties.includes(name)));
  const headers = [t('seats'), ...columns.map(({ label }) => label)];
  const notes = [
    headlineOf(report, locale),
    result.status === 'tied' && `* ${t('tiedCell')}.`,
    election.source?.name && `${t('source')} ${election.source.name}`,
  ];
  return markup`
    ${caveatsOf(report, locale).map(({ label, details }) => markup`<p><b>${label}</b>${details.map((detail) => ` ${detail}`)}</p>`)}
    <div style="overflow-x:auto" tabindex="0"><table cellpadding="4" style="${TABLE_STYLE}">
    <caption style="text-align:left;padding:4px">${[election.title, t('table')].filter(Boolean).join(': ')}</caption>
    <thead style="border-bottom:1px solid"><tr><th scope="col" align="left">${t('district')}</th>
    ${headers.map((header) => markup`<th scope="col">${header}</th>`)}</tr></thead>
    <tbody>${rows}</tbody>
    <tfoot style="border-top:1px solid">${row(t('total'), cell(result.houseSize, false), totals)}</tfoot>
    </table></div>
    <p>${notes.filter(Boolean).join(' ')}</p>`;
}
