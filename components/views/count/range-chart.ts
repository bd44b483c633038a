// Seats with their ranges. The chart is a column of a table, so that its figures stand beside it as text.
import { scaleLinear } from 'd3-scale';
import { html, svg, type TemplateResult } from 'lit';
import { when } from 'lit/directives/when.js';
import { referenceName } from '../../report/changes.ts';
import { mostSeats, rangeRows, type RangeRow } from '../../report/count.ts';
import { majorityOf } from '../../report/house.ts';
import { isLongShot, type SeatRange } from '../../report/ranges.ts';
import type { ViewContext } from '../shared/context.ts';
import { disclosure } from '../shared/disclosure.ts';
import { partyFigure, partyName } from '../shared/labels.ts';
import { markKey, tieSymbol } from '../shared/marks.ts';

/** The majority is drawn once somebody has this part of it. Further off, it would only shorten the bars. */
const WITHIN_SIGHT = 0.6;

export const shortRange = ({ number }: ViewContext, { low, high }: SeatRange): string =>
  low === high ? number(low) : `${number(low)}–${number(high)}`;

function rangeTable(view: ViewContext, rows: RangeRow[], head: string, majority?: number): TemplateResult {
  const { t, number, colors, projection, result } = view;
  const scale = scaleLinear([0, Math.max(mostSeats(rows), majority ?? 1)], [0, 100]);
  const x = (seats: number): string => `${scale(seats).toFixed(1)}%`;
  const hasBefore = rows[0].before !== undefined;
  const bar = ({ who, seats, low, high, before }: RangeRow): TemplateResult =>
    html`<svg aria-hidden="true">
      <g fill=${typeof who === 'number' ? colors[who] : '#888'}>
        ${when(high > low, () => svg`<rect class="possible" x=${x(low)} y="22%" width=${x(high - low)} height="56%" />`)}
        <rect y="22%" width=${x(low)} height="56%" />
      </g>
      ${when(high > low, () => svg`<line class="estimate" x1=${x(seats)} x2=${x(seats)} y1="12%" y2="88%" />`)}
      ${when(majority, (at) => svg`<line class="needed" x1=${x(at)} x2=${x(at)} y2="100%" />`)}
      ${when(hasBefore, () => svg`<circle class="before" cx=${x(before!)} cy="50%" r="3" />`)}
    </svg>`;
  const row = (one: RangeRow): TemplateResult => {
    const { who, seats, before } = one;
    const isParty = typeof who === 'number';
    const tie = isParty && !projection ? tieSymbol(view, result.ties.parties, result.parties[who].name) : '';
    return html`<tr>
      <th scope="row">${isParty ? partyName(view, who) : who}</th>
      <td class="plot">${bar(one)}</td>
      <td><b>${projection ? '≈' : ''}${number(seats)}</b>${tie}</td>
      ${when(projection, () => html`<td>${shortRange(view, one)}</td>`)}
      ${when(hasBefore, () => html`<td class="then">${number(before!)}</td>`)}
    </tr>`;
  };
  const line = (at: number): TemplateResult =>
    html`<svg aria-hidden="true">
      <text x=${x(at)} y="70%" text-anchor="end">${t('majority', { seats: at })}</text>
    </svg>`;
  const heads = [t('seats'), projection && t('countRange'), hasBefore && beforeHead(view)].filter(Boolean);
  return html`<table class="ranges" aria-label=${head}>
    <thead>
      <tr>
        <th scope="col">${head}</th>
        <td class="plot">${when(majority, line)}</td>
        ${heads.map((text) => html`<th scope="col">${text}</th>`)}
      </tr>
    </thead>
    <tbody>
      ${rows.map(row)}
    </tbody>
  </table>`;
}

const beforeHead = (view: ViewContext): string =>
  view.t(view.changes!.reference.kind === 'previous' ? 'countBefore' : 'countReference');

export function rangeCharts(view: ViewContext): unknown {
  const { t, projection, result } = view;
  const { parties, blocs } = rangeRows(view);
  if (!parties.length) return;
  const majority = majorityOf(result);
  const isInSight = mostSeats(parties) >= WITHIN_SIGHT * majority;
  const longShots = parties.filter(({ who, before }) => !before && isLongShot(view, who as number));
  const charted = parties.filter((row) => !longShots.includes(row));
  const key = [
    projection && `${t('countKey')} ${t('rangeMeaning')}`,
    view.changes?.before && `○\u00a0${beforeHead(view)}: ${referenceName(view, view)}.`,
    !isInSight && !blocs.length && `${t('majority', { seats: majority })}.`,
  ];
  return html`<figure part="chart count-ranges" class="count-block">
    <figcaption class="count-title">${t(projection ? 'countSeats' : 'seats')}</figcaption>
    ${rangeTable(view, charted, t('party'), isInSight ? majority : undefined)}
    ${when(longShots.length, () =>
      disclosure(
        t('longShots', { parties: longShots.length }),
        html`<p>${longShots.map((row) => partyFigure(view, row.who as number, shortRange(view, row)))}</p>`,
      ),
    )}
    ${when(blocs.length, () => rangeTable(view, blocs, t('countBlocs'), majority))}
    <p class="note">${key.filter(Boolean).join(' ')}</p>
    ${markKey(view, !projection && result.ties.parties.length ? ['tiedCell'] : [])}
  </figure>`;
}
