import { html, type TemplateResult } from 'lit';
import { when } from 'lit/directives/when.js';
import { describeProblem } from '../../election/problem.ts';
import { changedDistricts } from '../../report/seat-changes.ts';
import { systemsReport, type ComparedSystem } from '../../report/systems.ts';
import type { View } from '../registry.ts';
import { districtChanges } from '../shared/changes.ts';
import type { ViewContext } from '../shared/context.ts';
import { dataTableStyles } from '../shared/data-table.styles.ts';
import { disclosure } from '../shared/disclosure.ts';

import { lead, note } from '../shared/paragraphs.ts';
import { compareStyles } from './compare.styles.ts';
import { systemsChart } from './systems-chart.ts';
import { seatsTable, votesPerSeat } from './systems-tables.ts';

function differences(view: ViewContext, { name, seats }: ComparedSystem, reference: ComparedSystem): unknown {
  const rows = changedDistricts(seats, reference.seats);
  return when(rows.length, () =>
    disclosure(
      view.t('changed', { system: name, districts: rows.length }),
      districtChanges(view, rows, (row, party) => seats[row][party] - reference.seats[row][party]),
    ),
  );
}

function rules({ t }: ViewContext, compared: ComparedSystem[]): TemplateResult {
  const items = compared.filter(({ rule }) => rule).map(({ name, rule }) => html`<li><b>${name}.</b> ${rule}</li>`);
  return disclosure(
    t('howSystemsWork'),
    html`<ul class="note rules">
      ${items}
    </ul>`,
  );
}

function render(view: ViewContext): TemplateResult {
  const { t } = view;
  const report = systemsReport(view, view);
  const { compared, failed, assumptions, notes } = report;
  return html`
    ${lead(view, ...report.lead)} ${systemsChart(view, report)}
    ${failed.map(
      ({ name, problems }) =>
        html`<p part="notice" class="notice">
          <b>${name}.</b> ${t('systemFails')}
          ${problems.map((problem) => describeProblem(problem, view.messages, view.lang)).join(' ')}
        </p>`,
    )}
    ${assumptions.map(({ names, text }) => html`<p part="assumption" class="note"><b>${names.join(' · ')}:</b> ${text}</p>`)}
    ${seatsTable(view, report)} ${note(notes.join(' '))}
    ${compared.slice(1).map((system) => differences(view, system, compared[0]))} ${votesPerSeat(view, report)}
    ${rules(view, compared)}
  `;
}

export const compareView: View = { render, styles: [dataTableStyles, compareStyles], slow: true };
