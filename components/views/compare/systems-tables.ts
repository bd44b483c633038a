import { sum } from 'd3-array';
import { html, type TemplateResult } from 'lit';
import { when } from 'lit/directives/when.js';
import { blocSeats, type ComparedSystem, type SystemsReport } from '../../report/systems.ts';
import { isWeighted, voteShares } from '../../report/vote-shares.ts';
import type { ViewContext } from '../shared/context.ts';
import { caption, columnHeads, dataCells, scroller } from '../shared/data-table.ts';
import { disclosure } from '../shared/disclosure.ts';
import { partyName } from '../shared/labels.ts';
import { markKey, tieSymbol } from '../shared/marks.ts';

const systemHeads = (compared: ComparedSystem[]): TemplateResult[] =>
  compared.map(({ name, status }) => html`<th scope="col" class="system">${name} <small>${status}</small></th>`);

/** Each party's seats under each system, with its gain or loss against the first. */
export function seatsTable(view: ViewContext, { compared, bySize, blocs }: SystemsReport): TemplateResult {
  const { t, number, signed, percent, result } = view;
  const shares = voteShares(view);
  const row = (name: unknown, share: number | null, seatsUnder: (system: ComparedSystem) => number, party?: string) => {
    const cell = (system: ComparedSystem, index: number): TemplateResult => {
      const seats = seatsUnder(system);
      const change = seats - seatsUnder(compared[0]);
      return html`<td>
        ${when(party, () => tieSymbol(view, system.ties.parties, party!))}<b>${number(seats)}</b>
        ${when(index, () => html`<span class="change">${change ? signed(change) : ''}</span>`)}
      </td>`;
    };
    return html`<tr>
      <th scope="row">${name}</th>
      <td class="share">${share === null ? '' : percent(share)}</td>
      ${compared.map(cell)}
    </tr>`;
  };
  const partyRow = (party: number): TemplateResult =>
    row(partyName(view, party), shares[party], ({ partySeats }) => partySeats[party], result.parties[party].name);
  const otherSeats = (system: ComparedSystem): number => sum(system.otherSeats);
  const table = html`<table part="table" class="by-system">
    ${caption(t('systemsChart'))}
    <thead>
      <tr>
        <th scope="col">${t('party')}</th>
        <th scope="col" class="share">${t('votes')}</th>
        ${systemHeads(compared)}
      </tr>
    </thead>
    <tbody>
      ${bySize.map(partyRow)} ${when(compared.some(otherSeats), () => row(t('listsWithoutParty'), null, otherSeats))}
    </tbody>
    <tfoot>
      ${blocs.map((bloc) =>
        row(
          bloc.name,
          sum(bloc.parties, (party) => shares[party]),
          (system) => blocSeats(bloc, system),
        ),
      )}
      ${row(t('total'), null, ({ houseSize }) => houseSize)}
    </tfoot>
  </table>`;
  const isTied = compared.some(({ ties }) => ties.parties.length);
  return html`${scroller(view, 'compare', table)} ${markKey(view, isTied ? ['tiedCell'] : [])}`;
}

export function votesPerSeat(view: ViewContext, { compared, bySize }: SystemsReport): TemplateResult {
  const { t, number, result } = view;
  const title = isWeighted(view) ? 'votersPerSeat' : 'perSeat';
  const row = (party: number): TemplateResult => {
    const perSeat = ({ partySeats }: ComparedSystem): string =>
      partySeats[party] ? number(Math.round(result.parties[party].weight / partySeats[party])) : '–';
    return html`<tr>
      <th scope="row">${partyName(view, party)}</th>
      ${dataCells(compared.map(perSeat))}
    </tr>`;
  };
  const table = html`<table part="table">
    ${caption(t(title))}
    <thead>
      <tr>
        ${columnHeads([t('party')])} ${systemHeads(compared)}
      </tr>
    </thead>
    <tbody>
      ${bySize.map(row)}
    </tbody>
  </table>`;
  return disclosure(t(title), scroller(view, title, table));
}
