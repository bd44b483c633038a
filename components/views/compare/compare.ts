import { range, sum } from 'd3-array';
import { html, type TemplateResult } from 'lit';
import { when } from 'lit/directives/when.js';
import { actualAllocation, allocation, separateSeats } from '../../analysis/comparison.ts';
import type { Allocation } from '../../analysis/types.ts';
import { METHOD_LABELS } from '../../election/format/method-names.ts';
import { perResult } from '../../report/report.ts';
import { changedDistricts, seatsMoved } from '../../report/seat-changes.ts';
import { isWeighted, voteShares } from '../../report/vote-shares.ts';
import type { View } from '../registry.ts';
import { districtChanges } from '../shared/changes.ts';
import type { ViewContext } from '../shared/context.ts';
import { dataTableStyles } from '../shared/data-table.styles.ts';
import { caption, columnHeads, dataCells, scroller } from '../shared/data-table.ts';
import { disclosure } from '../shared/disclosure.ts';
import { partyName } from '../shared/labels.ts';
import { lead, note } from '../shared/paragraphs.ts';
import { compareStyles } from './compare.styles.ts';
import { shareChart } from './share-chart.ts';

interface System extends Allocation {
  key: 'biproportional' | 'separate' | 'actual';
}

/** The actual result gets no column of its own where it repeats another system's, cell for cell. */
const systemsOf = perResult(({ election, result }) => {
  const [separate, ties] = separateSeats(election, result);
  const actual = actualAllocation(election, result);
  const systems: System[] = [
    { ...allocation(result, result.seats), key: 'biproportional' },
    { ...allocation(result, separate), key: 'separate' },
  ];
  const twin = actual && systems.find((system) => !changedDistricts(system.seats, actual.seats).length);
  if (actual && !twin) systems.push({ ...actual, key: 'actual' });
  return { systems, twin, tied: [...new Set(ties.map(({ district }) => district))] };
});

function summary(view: ViewContext, [own, separate]: System[]): TemplateResult {
  const { t, labels, signed } = view;
  const { method, thresholdPercent } = view.election.compare;
  const rule = METHOD_LABELS[method] + (thresholdPercent ? `, ${t('threshold', { percent: thresholdPercent })}` : '');
  const seats = seatsMoved(own.partySeats, separate.partySeats);
  const changes = separate.partySeats.map((before, party) => own.partySeats[party] - before);
  const [loss, gain] = [Math.min(...changes), Math.max(...changes)];
  const [losers, winners] = [loss, gain].map((change) => labels.filter((_, party) => changes[party] === change));
  return lead(
    view,
    t(seats ? 'compareLead' : 'compareSame', { rule, seats }),
    seats && t('extremes', { winners, losers, gain: signed(gain), loss: signed(loss) }),
  );
}

function figures(view: ViewContext, parties: number[], systems: System[]): TemplateResult {
  const { t, number, result } = view;
  const [own, ...rivals] = systems;
  const titled = (title: string, system: System): TemplateResult => html`${title} <small>${t(system.key)}</small>`;
  const row = (party: number): TemplateResult => {
    const perSeat = ({ partySeats }: System): string =>
      partySeats[party] ? number(Math.round(result.parties[party].weight / partySeats[party])) : '–';
    const changes = rivals.map(({ partySeats }) => own.partySeats[party] - partySeats[party]);
    return html`<tr>
      <th scope="row">${partyName(view, party)}</th>
      <td class="big">${number(own.partySeats[party])}</td>
      ${rivals.map(
        ({ partySeats }, index) =>
          html`<td>${number(partySeats[party])}</td>
            <td><b>${changes[index] ? view.signed(changes[index]) : ''}</b></td>`,
      )}
      ${dataCells(systems.map(perSeat))}
    </tr>`;
  };
  return html`<table part="table">
    ${caption(t('compare'))}
    <thead>
      <tr>
        ${columnHeads([
          t('party'),
          titled(t('seats'), own),
          ...rivals.flatMap((rival) => [titled(t('seats'), rival), t('change')]),
          ...systems.map((system) => titled(t(isWeighted(view) ? 'votersPerSeat' : 'perSeat'), system)),
        ])}
      </tr>
    </thead>
    <tbody>
      ${parties.map(row)}
    </tbody>
  </table>`;
}

function differences(view: ViewContext, rival: System): unknown {
  const { t, result } = view;
  const rows = changedDistricts(result.seats, rival.seats);
  return when(rows.length, () =>
    disclosure(
      t('changed', { system: t(rival.key), districts: rows.length }),
      districtChanges(view, rows, (row, party) => result.seats[row][party] - rival.seats[row][party]),
    ),
  );
}

function render(view: ViewContext): TemplateResult {
  const { t, result } = view;
  const { systems, twin, tied } = systemsOf(view);
  const parties = range(result.parties.length).filter((party) => systems.some(({ partySeats }) => partySeats[party]));

  const shares = systems.map(({ key, partySeats }) => {
    const house = sum(partySeats) || 1;
    return { name: t(key), shares: partySeats.map((seats) => (100 * seats) / house) };
  });
  return html`
    ${summary(view, systems)}
    ${when(tied.length, () => html`<p class="notice"><b>${t('separate')}:</b> ${t('tieBetween', { names: tied })}</p>`)}
    <div class="pair">
      ${shareChart(view, parties, voteShares(view), shares)}
      <div>
        ${scroller(view, 'compare', figures(view, parties, systems))}
        ${when(twin, () => note(t('sameAsActual', { system: t(twin!.key) })))}
        <figure>
          <figcaption>${t('gallagher')}</figcaption>
          <dl class="indexes">
            ${systems.map(
              (system) =>
                html`<div>
                  <dt class="note">${t(system.key)}</dt>
                  <dd class="title">${view.decimal(system.gallagher.toFixed(2))}</dd>
                </div>`,
            )}
          </dl>
        </figure>
      </div>
    </div>
    ${systems.slice(1).map((rival) => differences(view, rival))}
  `;
}

export const compareView: View = { render, styles: [dataTableStyles, compareStyles], slow: true };
