// Alternating scaling, as in the paper's Tables 3 to 6.
import { max, sum } from 'd3';
import { html, nothing, svg, type TemplateResult } from 'lit';
import { scalingSteps } from '../analysis/steps.ts';
import type { Step } from '../analysis/types.ts';
import { fractionOf } from '../solver/fraction.ts';
import { quotientText } from '../solver/quotient.ts';
import type { ViewContext } from './context.ts';
import { button, caption, columnHeads, lead, partyName, scroller, showMore, when } from './pieces.ts';
import { perResult } from './report.ts';
import { rowLimit } from './table-layout.ts';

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

function progressChart({ t, number }: ViewContext, steps: CheckedStep[], current: number): TemplateResult {
  const counts = steps.map((step) => countOff(step.districtsOff) + countOff(step.partiesOff));
  const highest = max(counts) || 1;
  const slot = 100 / steps.length;
  const bar = (count: number, index: number): TemplateResult => {
    const height = 1 + Math.round((39 * count) / highest);
    return svg`<rect class=${index === current ? 'current' : nothing} x="${(slot * (index + 0.1)).toFixed(2)}%" width="${(slot * 0.8).toFixed(2)}%" y=${56 - height} height="${height}"/>
      ${when(index === current || steps.length <= 16, () => svg`<text x="${(slot * (index + 0.5)).toFixed(2)}%" y=${52 - height}>${number(count)}</text>`)}`;
  };
  return html`<figure part="chart" class="progress">
    <svg height="56" role="img" aria-label="${t('offChart')}: ${counts.join(', ')}">${counts.map(bar)}</svg>
    <figcaption class="note">${t('offChart')}</figcaption>
  </figure>`;
}

function stepTable(view: ViewContext, step: CheckedStep, previous: Step | undefined, rows: number[]): TemplateResult {
  const { t, number, decimal, election, result } = view;
  const parties = result.parties.flatMap(({ seats }, party) => (seats || step.partiesOff[party] ? [party] : []));
  const factor = (scaled: Step['scaled'], index: number): unknown =>
    when(
      step.scaled === scaled && !step.transfers,
      () => html` <small>× ${decimal(step.multipliers[index].toFixed(3))}</small>`,
    );
  const total = (target: number, off: number): TemplateResult =>
    html`<td class=${off ? 'off' : 'fits'}><b>${number(target + off)}</b> <small>${off ? `≠ ${number(target)}` : '✓'}</small></td>`;
  const cell = (row: number, party: number): TemplateResult => {
    const [seats, weight] = [step.seats[row][party], step.weights[row][party]];
    const moved = previous && previous.seats[row][party] !== seats;
    return weight
      ? html`<td class=${moved ? 'moved' : nothing}><small>${decimal(quotientText(fractionOf(weight), election.rules.method, 2))}</small> <b>${number(seats)}</b></td>`
      : html`<td></td>`;
  };
  return html`<table part="table" class="figures scaling">
    ${caption(t('steps'))}
    <thead><tr>${columnHeads([t('district'), t('total'), ...parties.map((party) => [partyName(view, party), factor('parties', party)])])}</tr></thead>
    <tbody>${rows.map(
      (row) => html`<tr>
        <th scope="row">${result.districts[row].name}${factor('districts', row)}</th>
        ${total(result.districts[row].seats, step.districtsOff[row])}
        ${parties.map((party) => cell(row, party))}
      </tr>`,
    )}</tbody>
    <tfoot><tr>
      <th scope="row">${t('total')}</th>
      ${total(result.houseSize, sum(step.districtsOff))}
      ${parties.map((party) => total(result.parties[party].seats, step.partiesOff[party]))}
    </tr></tfoot>
  </table>`;
}

export function stepsView(view: ViewContext): TemplateResult {
  const { t, result, state, set } = view;
  const steps = stepsOf(view);
  const last = steps.length - 1;
  const index = Math.min(state.step ?? 0, last);
  const step = steps[index];
  const [districts, parties] = [step.districtsOff, step.partiesOff].map(countOff);
  const allRows = result.districts.flatMap(({ seats }, row) => (seats ? [row] : []));
  const rows = allRows.slice(0, rowLimit(view, 'steps', view.seated.length));
  return html`
    ${lead(t(steps[last].transfers ? 'stalls' : 'stepsLead', { steps: steps.length }))}
    ${when(
      last,
      () => html`<div class="stepper">
        <div>
          ${progressChart(view, steps, index)}
          <input class="live" type="range" min="1" max=${steps.length} aria-label=${t('steps')} .value=${String(index + 1)}
            @input=${(event: Event) => set!({ step: (event.target as HTMLInputElement).valueAsNumber - 1 })}>
        </div>
        <p class="tools">${button(t('previous'), () => set!({ step: index - 1 }), !index)}${button(t('next'), () => set!({ step: index + 1 }), index === last)}</p>
      </div>`,
    )}
    <p part="step" class="calculation" role="status">
      <b class="note">${t('step', { step: index + 1, steps: steps.length })}</b>
      ${' '}<span>${t(step.transfers ? 'transfers' : ACTIONS[step.scaled])} <b>${districts + parties ? t('stillOff', { districts, parties }) : t('allFit')}</b></span>
    </p>
    ${scroller(view, 'steps', stepTable(view, step, steps[index - 1], rows), rows.length)}
    ${showMore(view, 'steps', rows.length, allRows.length)}
  `;
}
