// The paper's Table 8: the overall seats, with the methods side by side.
import { range } from 'd3-array';
import { html, type TemplateResult } from 'lit';
import { when } from 'lit/directives/when.js';
import { partyMethods } from '../../analysis/party-methods.ts';
import type { MethodColumn } from '../../analysis/types.ts';
import { METHOD_LABELS, methodLabel } from '../../election/format/method-names.ts';
import { labelOf, perResult } from '../../report/report.ts';
import { isWeighted, voteShares } from '../../report/vote-shares.ts';
import type { TotalMethod } from '../../solver/methods.ts';
import type { ViewContext } from '../shared/context.ts';
import { toggle } from '../shared/controls.ts';
import { caption, columnHeads, dataCells, scroller } from '../shared/data-table.ts';
import { partyName } from '../shared/labels.ts';
import { markKey, tieSymbol } from '../shared/marks.ts';
import { note, roundingNote } from '../shared/paragraphs.ts';

const METHODS = Object.keys(METHOD_LABELS) as TotalMethod[];
/** The others seat every party with a vote, which in real elections means dozens, so they wait to be asked for. */
const USUAL_METHODS = METHODS.slice(0, 3);

const [usualColumns, allColumns] = [USUAL_METHODS, METHODS].map((methods) =>
  perResult(({ election, result }) =>
    partyMethods(election, result, [...new Set([election.rules.superMethod, ...methods])]),
  ),
);

/** Unlike `toFixed`, this rounds the decimal as it is written: 1.45 gives 1.5. */
const fixed = (value: number, places: number): string =>
  value.toLocaleString('en', { minimumFractionDigits: places, maximumFractionDigits: places, useGrouping: false });

const allianceNotes = (view: ViewContext): TemplateResult[] =>
  (view.result.alliances ?? [])
    .filter(({ seats }) => seats)
    .map(({ parties, seats, divisor }) => {
      const names = parties.map((party) => labelOf(view, party));
      return note(view.t('allianceShare', { names, seats, divisor: view.decimal(divisor) }));
    });

export function methodsTable(view: ViewContext): TemplateResult {
  const { t, number, decimal, election, result, state } = view;
  const [inForce, ...rivals] = (state.allMethods ? allColumns : usualColumns)(view);
  const weighted = isWeighted(view);
  const shares = voteShares(view);
  const isShown = (party: number): unknown =>
    result.parties[party].seats || rivals.some(({ partySeats }) => partySeats?.[party]);
  const everyParty = range(result.parties.length);
  const divisor = decimal(result.superDivisor);

  const row = (party: number): TemplateResult => {
    const { name, votes, weight, seats } = result.parties[party];
    const voters = weighted ? [decimal(fixed(weight, election.rules.weighting === 'voters' ? 1 : 0))] : [];
    const rivalCell = ({ partySeats, tiedParties }: MethodColumn): TemplateResult => {
      const change = partySeats ? partySeats[party] - seats : 0;
      return html`<td class="rival">
        ${partySeats ? number(partySeats[party]) : '–'}${tieSymbol(view, tiedParties, name)}<small
          >${when(change, () => ` ${view.signed(change)}`)}</small
        >
      </td>`;
    };
    return html`<tr>
      <th scope="row">${partyName(view, party)}</th>
      <td class="big">${number(seats)}${tieSymbol(view, result.ties.parties, name)}</td>
      ${dataCells([number(votes), ...voters, view.percent(shares[party]), decimal(inForce.quotients[party])])}
      ${rivals.map(rivalCell)}
    </tr>`;
  };

  // A bonus, an alliance, fixed seats or bounds would make the sentence about dividing and rounding untrue.
  const isPlain =
    !result.alliances?.length &&
    result.parties.every(
      ({ bonus, atCapacity }, party) => !bonus && !atCapacity && election.parties[party].seats === undefined,
    ) &&
    election.districts.every(({ minSeats }) => !minSeats);
  const method = methodLabel(inForce.method, decimal);
  const seatsHead = (column: MethodColumn): TemplateResult =>
    html`${t('seats')} <small>${methodLabel(column.method, decimal)}</small>`;
  const votersHead = weighted ? [t('voters')] : [];
  const table = html`<table part="table methods">
    ${caption(t('howCalculated'))}
    <thead>
      <tr>
        ${columnHeads([t('party'), seatsHead(inForce), t('votes'), ...votersHead, t('share'), t('quotient')])}
        ${rivals.map((rival) => html`<th scope="col" class="rival">${seatsHead(rival)}</th>`)}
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

  const opening = [
    t('partiesLead', { seats: result.houseSize, method }),
    result.superDivisor && isPlain && t(weighted ? 'votersLead' : 'divisorLead', { divisor }),
    isPlain && roundingNote(view, inForce.method),
  ];
  const anyTie = result.ties.parties.length || rivals.some((rival) => rival.tiedParties.length);
  return html`
    <p class="explanation">${opening.filter(Boolean).join(' ')}</p>
    ${scroller(view, 'parties', table)} ${allianceNotes(view)} ${markKey(view, anyTie ? ['tiedCell'] : [])}
    <p class="tools live">
      ${toggle(t('allMethods'), () => view.set!({ allMethods: !state.allMethods }), !!state.allMethods)}
    </p>
  `;
}
