// The paper's Table 8: the overall seats, with the methods side by side.
import { range } from 'd3-array';
import { html, type TemplateResult } from 'lit';
import { METHOD_LABELS } from '../../election/format/method-names.ts';
import { partyMethods } from '../../analysis/party-methods.ts';
import type { MethodColumn } from '../../analysis/types.ts';
import type { TotalMethod } from '../../solver/methods.ts';
import type { ViewContext } from '../shared/context.ts';
import { markKey, tieSymbol } from '../shared/marks.ts';
import {
  caption,
  columnHeads,
  dataCells,
  lead,
  partyName,
  roundingNote,
  scroller,
  toggle,
  when,
} from '../shared/pieces.ts';
import { perResult } from '../../report/report.ts';
import { seatless } from '../shared/seatless.ts';
import { isWeighted, voteShares } from '../../report/vote-shares.ts';

const METHODS = Object.keys(METHOD_LABELS) as TotalMethod[];
/** The others seat every party with a vote, which in real elections means dozens, so they wait to be asked for. */
const USUAL_METHODS = METHODS.slice(0, 3);

const [usualColumns, allColumns] = [USUAL_METHODS, METHODS].map((methods) =>
  perResult(({ election, result }) =>
    partyMethods(election, result, [...new Set([election.rules.superMethod, ...methods])]),
  ),
);

export function partiesView(view: ViewContext): TemplateResult {
  const { t, number, decimal, election, result, state } = view;
  const [inForce, ...rivals] = (state.allMethods ? allColumns : usualColumns)(view);
  const weighted = isWeighted(view);
  const shares = voteShares(view);
  const isShown = (party: number): unknown =>
    result.parties[party].seats || rivals.some(({ partySeats }) => partySeats?.[party]);
  const everyParty = range(result.parties.length);
  const divisor = decimal(result.superDivisor);

  const row = (party: number): TemplateResult => {
    const { name, votes, weight, seats, bonus } = result.parties[party];
    const rule = election.parties[party].seats !== undefined ? t('fixed') : bonus && t('bonus', { seats: bonus });
    const rivalCell = ({ partySeats, tiedParties }: MethodColumn): TemplateResult => {
      const change = partySeats ? partySeats[party] - seats : 0;
      return html`<td class="rival">
        ${partySeats ? number(partySeats[party]) : '–'}${tieSymbol(view, tiedParties, name)}<small
          >${when(change, () => ` ${view.signed(change)}`)}</small
        >
      </td>`;
    };
    return html`<tr>
      <th scope="row">${partyName(view, party)}${when(rule, () => html` <small>${rule}</small>`)}</th>
      <td class="big">${number(seats)}${tieSymbol(view, result.ties.parties, name)}</td>
      ${dataCells([number(votes), ...(weighted ? [decimal(weight.toFixed(election.rules.weighting === 'voters' ? 1 : 0))] : []), view.percent(shares[party]), decimal(inForce.quotients[party])])}
      ${rivals.map(rivalCell)}
    </tr>`;
  };

  // A bonus, fixed seats or bounds would make the sentence about dividing and rounding untrue.
  const isPlain =
    result.parties.every(({ bonus }, party) => !bonus && election.parties[party].seats === undefined) &&
    election.districts.every(({ minSeats }) => !minSeats);
  const method = METHOD_LABELS[inForce.method];
  const table = html`<table part="table">
    ${caption(t('parties'))}
    <thead>
      <tr>
        ${columnHeads([t('party'), html`${t('seats')} <small>${method}</small>`, t('votes'), ...(weighted ? [t('voters')] : []), t('share'), t('quotient')])}
        ${rivals.map((rival) => html`<th scope="col" class="rival">${t('seats')} <small>${METHOD_LABELS[rival.method]}</small></th>`)}
      </tr>
    </thead>
    <tbody>
      ${everyParty.filter(isShown).map(row)}
    </tbody>
    <tfoot>
      <tr>
        <th scope="row">${t('divisor')}</th>
        <td>${divisor}</td>
        <td colspan=${weighted ? 4 : 3}></td>
        ${rivals.map((rival) => html`<td class="rival">${decimal(rival.divisor)}</td>`)}
      </tr>
    </tfoot>
  </table>`;

  return html`
    ${lead(t('partiesLead', { seats: result.houseSize, method }), result.superDivisor && isPlain && t(weighted ? 'votersLead' : 'divisorLead', { divisor }), isPlain && roundingNote(view, inForce.method))}
    ${scroller(view, 'parties', table)}
    ${markKey(view, result.ties.parties.length || rivals.some((rival) => rival.tiedParties.length) ? ['tiedCell'] : [])}
    ${seatless(
      view,
      everyParty.filter((party) => !isShown(party)),
    )}
    <p class="tools live">
      ${toggle(t('allMethods'), () => view.set!({ allMethods: !state.allMethods }), !!state.allMethods)}
    </p>
  `;
}
