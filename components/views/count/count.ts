import { range, sort } from 'd3-array';
import { html, type TemplateResult } from 'lit';
import { when } from 'lit/directives/when.js';
import {
  basisSentence,
  districtProgress,
  knowsShareCounted,
  nearThreshold,
  openDistricts,
  overallProgress,
  progressSentences,
  thresholdRule,
  type OpenDistrict,
  type Progress,
} from '../../report/count.ts';
import { headlineOf } from '../../report/headline.ts';
import type { View } from '../registry.ts';
import type { ViewContext } from '../shared/context.ts';
import { cssPercent } from '../shared/css-percent.ts';
import { disclosure } from '../shared/disclosure.ts';
import { districtName, partyFigure, partyName } from '../shared/labels.ts';
import { lead, note } from '../shared/paragraphs.ts';
import { countStyles } from './count.styles.ts';
import { rangeCharts, shortRange } from './range-chart.ts';

/** How many districts stand above the fold. */
const FIRST = { progress: 18, open: 6 };

const meter = ({ percent }: Progress): TemplateResult =>
  html`<svg class="meter" aria-hidden="true"><rect height="100%" width=${cssPercent(percent ?? 0, 100)} /></svg>`;

/** The first items, and the others behind a fold unless they are only a few. */
function folded<T>({ t }: ViewContext, items: T[], first: number, list: (some: T[]) => unknown): unknown {
  if (items.length <= first * 1.5) return list(items);
  const others = items.slice(first);
  return [list(items.slice(0, first)), disclosure(t('countOthers', { districts: others.length }), list(others))];
}

function whereCounted(view: ViewContext): unknown {
  const { t, result } = view;
  if (!result.provisional || result.districts.length < 2) return;
  const size = (row: number): number => result.districts[row].seats + (result.districts[row].waitingSeats ?? 0);
  const progress = result.districts.map((_, row) => districtProgress(view, view, row));
  const item = (row: number): TemplateResult =>
    html`<li><span>${districtName(view, row)}</span> <b>${progress[row].text}</b>${meter(progress[row])}</li>`;
  const otherTitle = progress.some(({ ofAreas }) => ofAreas) ? 'countWhereAreas' : 'countWhere';
  const rows = sort(range(result.districts.length), (row) => -size(row));
  const list = (some: number[]): TemplateResult =>
    html`<ul class="progress">
      ${some.map(item)}
    </ul>`;
  return html`<div part="count-districts" class="count-block">
    <p class="count-title">${t(knowsShareCounted(view) ? 'countWhereVotes' : otherTitle)}</p>
    ${folded(view, rows, FIRST.progress, list)}
  </div>`;
}

function threshold(view: ViewContext): unknown {
  const { t } = view;
  const parties = nearThreshold(view, view);
  if (!parties.length) return;
  return html`<div part="count-threshold" class="count-block">
    <p class="count-title">${t('countNear')} <small>${thresholdRule(view, view)}</small></p>
    <dl class="open">
      ${parties.map(
        ({ party, text }) =>
          html`<div>
            <dt>${partyName(view, party)}</dt>
            <dd>${text}</dd>
          </div>`,
      )}
    </dl>
  </div>`;
}

function inDoubt(view: ViewContext): unknown {
  const { t, projection } = view;
  if (projection?.status !== 'projected') return;
  const open = openDistricts(view);
  const all = projection.districts.length;
  // The ranges of a single district are those of the chart.
  if (all < 2) return;
  const item = ({ row, lists }: OpenDistrict): TemplateResult =>
    html`<div>
      <dt>${districtName(view, row)}</dt>
      <dd>${lists.map((list) => partyFigure(view, list.party, shortRange(view, list)))}</dd>
    </div>`;
  const list = (some: OpenDistrict[]): TemplateResult => html`<dl class="open">${some.map(item)}</dl>`;
  return html`<div part="count-open" class="count-block">
    <p class="count-title">${t('countDoubt')}</p>
    ${note(open.length ? t('countDoubtLead', { districts: open.length, all }) : t('countNoDoubt'))}
    ${when(open.length, () => folded(view, open, FIRST.open, list))}
  </div>`;
}

function render(shown: ViewContext): TemplateResult {
  // A reader's scenario has no count and no ranges of its own.
  const view = shown.baseline ? { ...shown, changes: undefined, baseline: undefined, ...shown.baseline } : shown;
  const overall = overallProgress(view, view);
  const outcome = view.result.provisional ? basisSentence(view, view) : headlineOf(view, view);
  return html`
    ${lead(view, shown.baseline && view.t('countPublished'), ...progressSentences(view, view), outcome)}
    ${when(overall, (progress) => html`<p part="count-progress" class="overall">${meter(progress)}</p>`)}
    <div class="count-blocks">${rangeCharts(view)} ${threshold(view)} ${whereCounted(view)} ${inDoubt(view)}</div>
  `;
}

export const countView: View = { render, styles: [countStyles] };
