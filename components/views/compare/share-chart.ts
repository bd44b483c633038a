import { range, tickStep } from 'd3-array';
import { html, svg, type TemplateResult } from 'lit';
import type { ViewContext } from '../shared/context.ts';
import { cssPercent } from '../shared/css-percent.ts';
import { partyName } from '../shared/labels.ts';

export interface ShareSeries {
  name: string;
  /** In percent, indexed like `result.parties`. */
  shares: number[];
}

const BAR_STEP = 14;

/**
 * For each party a bar for its share of the seats under each system, crossed by a line at its share of the votes.
 * Lengths are percentages rather than a view box, so that the text keeps its size at any width.
 */
export function shareChart(
  view: ViewContext,
  parties: number[],
  votes: number[],
  systems: ShareSeries[],
): TemplateResult {
  const { t, percent, colors } = view;
  const top = Math.max(...votes, ...systems.flatMap(({ shares }) => shares));
  const x = (share: number): string => cssPercent(share, top);
  const height = systems.length * BAR_STEP + 10;
  const marks = range(0, top, tickStep(0, top, 3));
  const row = (party: number): TemplateResult => {
    const figures = [
      `${t('votes')} ${percent(votes[party])}`,
      ...systems.map(({ name, shares }) => `${name} ${percent(shares[party])}`),
    ];
    const end = Math.max(votes[party], ...systems.map(({ shares }) => shares[party]));
    return html`<div>${partyName(view, party)} <small>${percent(votes[party])}</small></div>
      <svg height=${height} role="img" aria-label="${view.labels[party]}: ${figures.join(', ')}">
        ${marks.map((mark) => svg`<line x1=${x(mark)} x2=${x(mark)} y2="100%"/>`)}
        ${systems.map(
          (
            { shares },
            index,
          ) => svg`<rect class="system${index}" fill=${colors[party]} y=${6 + index * BAR_STEP} height="12" width="${x(shares[party])}"/>
            <text x=${x(end)} dx="6" y=${16 + index * BAR_STEP}>${percent(shares[party])}</text>`,
        )}
        <line class="votes" x1=${x(votes[party])} x2=${x(votes[party])} y1="3" y2="${height - 3}" />
      </svg>`;
  };
  return html`<figure part="chart">
    <figcaption>${t('shares')}</figcaption>
    <p class="note key">
      ${systems.map(
        ({ name }, index) =>
          html`<span
            ><svg class="sample" aria-hidden="true"><rect class="system${index}" width="100%" height="100%" /></svg
            >${name}</span
          > `,
      )}
      <span
        ><svg class="sample" aria-hidden="true"><line class="votes" x1="70%" x2="70%" y2="100%" /></svg
        >${t('votes')}</span
      >
    </p>
    <div class="shares">
      <div><span></span><small>${t('votes')}</small></div>
      <svg height="18" aria-hidden="true">
        ${marks.map((mark) => svg`<text text-anchor="middle" x=${x(mark)} y="12">${percent(mark, mark % 1 && 1)}</text>`)}
      </svg>
      ${parties.map(row)}
    </div>
  </figure>`;
}
