import type { Result } from '../election/result.ts';
import type { Tally } from '../election/tally.ts';
import { markup, type Markup } from './markup.ts';

const WORDS = { district: 'District', seats: 'Seats', total: 'Total', tied: 'Tied', provisional: 'Provisional' };

/** The seats as a table without scripts, classes or templates: what is left when a content system strips the rest. */
export function plainTable(tally: Tally, result: Result, lang = 'en'): Markup {
  const numbers = new Intl.NumberFormat(lang);
  const seated = result.parties.flatMap((party, index) => (party.seats ? [index] : []));
  const row = (name: string, total: number, seats: number[]): Markup => markup`
    <tr><th scope="row">${name}</th><td>${numbers.format(total)}</td>
    ${seated.map((party) => markup`<td>${numbers.format(seats[party])}</td>`)}</tr>`;
  return markup`
    <table><caption>${tally.title ?? WORDS.seats}</caption>
    <thead><tr><th scope="col">${WORDS.district}</th><th scope="col">${WORDS.seats}</th>
    ${seated.map((party) => markup`<th scope="col">${tally.parties[party].label ?? tally.parties[party].name}</th>`)}
    </tr></thead>
    <tbody>${result.districts.map(({ name, seats }, district) => row(name, seats, result.seats[district]))}</tbody>
    <tfoot>${row(
      WORDS.total,
      result.houseSize,
      result.parties.map(({ seats }) => seats),
    )}</tfoot>
    </table>
    ${result.status === 'tied' && markup`<p>${WORDS.tied}</p>`}`;
}
