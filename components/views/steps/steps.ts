// Alternating scaling, as in the paper's Tables 3 to 6.
import { sum } from 'd3-array';
import { html, type TemplateResult } from 'lit';
import { ifDefined } from 'lit/directives/if-defined.js';
import { live } from 'lit/directives/live.js';
import { when } from 'lit/directives/when.js';
import { scalingSteps } from '../../analysis/steps.ts';
import type { Step } from '../../analysis/types.ts';
import { isEstimated } from '../../report/ranges.ts';
import { perResult } from '../../report/report.ts';
import { fractionOf } from '../../solver/fraction.ts';
import { quotientText } from '../../solver/quotient.ts';
import type { View } from '../registry.ts';
import type { ViewContext } from '../shared/context.ts';
import { button } from '../shared/controls.ts';
import { dataTableStyles } from '../shared/data-table.styles.ts';
import { caption, columnHeads, scroller } from '../shared/data-table.ts';
import { districtName, partyName } from '../shared/labels.ts';
import { rowLimit, showMore } from '../shared/paging.ts';
import { lead, roundingNote } from '../shared/paragraphs.ts';
import { stepsStyles } from './steps.styles.ts';

interface CheckedStep extends Step {
  /** By how many seats each sum is over or under its target. */
  districtsOff: number[];
  partiesOff: number[];
}

const ACTIONS = { all: 'scaledAll', districts: 'scaledDistricts', parties: 'scaledParties' } as const;
const countOff = (differences: number[]): number => differences.filter(Boolean).length;

const stepsOf = perResult(({ election, result }) =>
  scalingSteps(election, result).map((step): CheckedStep => ({
    ...step,
    districtsOff: result.districts.map(({ seats }, row) => sum(step.seats[row]) - seats),
    partiesOff: result.parties.map(({ seats }, party) => sum(step.seats, (row) => row[party]) - seats),
  })),
);

function stepTable(view: ViewContext, step: CheckedStep, previous: Step | undefined, rows: number[]): TemplateResult {
  const { t, number, decimal, election, result } = view;
  const parties = result.parties.flatMap(({ seats }, party) => (seats || step.partiesOff[party] ? [party] : []));
  const factor = (scaled: Step['scaled'], index: number): unknown =>
    when(
      step.scaled === scaled && !step.transfers,
      () => html` <small>× ${decimal(step.multipliers[index].toFixed(3))}</small>`,
    );
  const total = (target: number, off: number): TemplateResult =>
    html`<td class=${off ? 'off' : 'fits'}>
      <b>${number(target + off)}</b> <small>${off ? `≠ ${number(target)}` : '✓'}</small>
    </td>`;
  const cell = (row: number, party: number): TemplateResult => {
    const [seats, weight] = [step.seats[row][party], step.weights[row][party]];
    const moved = previous && previous.seats[row][party] !== seats;
    return weight
      ? html`<td class=${ifDefined(moved ? 'moved' : undefined)}>
          <small>${decimal(quotientText(fractionOf(weight), election.rules.method, 2))}</small> <b>${number(seats)}</b>
        </td>`
      : html`<td></td>`;
  };
  const partyHeads = parties.map((party) => [partyName(view, party), factor('parties', party)]);
  return html`<table part="table" class="scaling">
    ${caption(t('steps'))}
    <thead>
      <tr>
        ${columnHeads([t('district'), t('total'), ...partyHeads])}
      </tr>
    </thead>
    <tbody>
      ${rows.map(
        (row) =>
          html`<tr>
            <th scope="row">${districtName(view, row)}${factor('districts', row)}</th>
            ${total(result.districts[row].seats, step.districtsOff[row])} ${parties.map((party) => cell(row, party))}
          </tr>`,
      )}
    </tbody>
    <tfoot>
      <tr>
        <th scope="row">${t('total')}</th>
        ${total(result.houseSize, sum(step.districtsOff))}
        ${parties.map((party) => total(result.parties[party].seats, step.partiesOff[party]))}
      </tr>
    </tfoot>
  </table>`;
}

function render(view: ViewContext): TemplateResult {
  const { t, result, state, set } = view;
  if (isEstimated(view)) return lead(view, t('afterTheCount'));
  const steps = stepsOf(view);
  const last = steps.length - 1;
  // In a tie, scaling can fit every sum with another valid table, and transfers then lead to the one shown.
  const fitting = steps.findIndex((step) => !countOff([...step.districtsOff, ...step.partiesOff]));
  const index = Math.min(state.step ?? 0, last);
  const step = steps[index];
  const [districts, parties] = [step.districtsOff, step.partiesOff].map(countOff);
  const allRows = result.districts.flatMap(({ seats }, row) => (seats ? [row] : []));
  const rows = allRows.slice(0, rowLimit(view, 'steps', view.seated.length));
  const opening = lead(
    view,
    t(steps[fitting].transfers ? 'stalls' : 'stepsLead', { steps: fitting + 1 }),
    roundingNote(view, view.election.rules.method),
    result.status === 'tied' && t('tieOpen'),
  );
  return html`
    ${opening}
    ${when(
      last,
      () =>
        html`<p class="tools live">
          ${button(t('previous'), () => set!({ step: index - 1 }), !index)}
          ${button(t('next'), () => set!({ step: index + 1 }), index === last)}
          <input
            class="step-slider"
            type="range"
            min="1"
            max=${steps.length}
            aria-label=${t('steps')}
            .value=${live(String(index + 1))}
            @input=${(event: Event) => set!({ step: +(event.target as HTMLInputElement).value - 1 })}
          />
        </p>`,
    )}
    <p part="step" class="calculation" role="status">
      <small><b>${t('step', { step: index + 1, steps: steps.length })}</b></small>
      <span
        >${t(step.transfers ? 'transfers' : ACTIONS[step.scaled])}
        <b>${districts + parties ? t('stillOff', { districts, parties }) : t('allFit')}</b></span
      >
    </p>
    ${scroller(view, 'steps', stepTable(view, step, steps[index - 1], rows), rows.length)}
    ${showMore(view, 'steps', rows.length < allRows.length)}
  `;
}

export const stepsView: View = { render, styles: [dataTableStyles, stepsStyles], slow: true };
