import { cumsum, sum } from 'd3-array';
import { scaleLinear } from 'd3-scale';
import { html, nothing, svg, type TemplateResult } from 'lit';
import { when } from 'lit/directives/when.js';
import type { ComparedSystem, SystemsReport } from '../../report/systems.ts';
import { partyChanges } from '../shared/changes.ts';
import type { ViewContext } from '../shared/context.ts';
import { partyFigure } from '../shared/labels.ts';

// In pixels. Lengths along a bar are percentages rather than a view box, so that the text keeps its size at any width.
const LABEL_BASELINE = 11;
const BAR_TOP = 16;
const BAR_HEIGHT = 22;
const HALF_MARK_OVERHANG = 5;
const LETTER_WIDTH = 7.2;
/** The least width of a bar in each of the layouts that the styles switch between. */
const BAR_WIDTHS = { narrow: 280, wide: 500 };

interface Segment {
  name: string;
  seats: number;
  color?: string;
}

function segmentsOf({ t, labels, colors }: ViewContext, parties: number[], system: ComparedSystem): Segment[] {
  return [
    ...parties.map((party) => ({ name: labels[party], seats: system.partySeats[party], color: colors[party] })),
    { name: t('listsWithoutParty'), seats: sum(system.otherSeats) },
  ].filter(({ seats }) => seats);
}

/** The whole house as one bar, whatever its size, so that half of it is in the same place under every system. */
function bar(view: ViewContext, segments: Segment[], { name, houseSize }: ComparedSystem): TemplateResult {
  const scale = scaleLinear([0, houseSize], [0, 100]);
  const x = (seats: number): string => `${scale(seats).toFixed(2)}%`;
  const ends = cumsum(segments, ({ seats }) => seats);
  const figures = segments.map(({ name, seats }) => `${name} ${view.number(seats)}`);
  const segment = ({ seats, color }: Segment, index: number): TemplateResult => {
    const start = x(ends[index] - seats);
    const label = ([layout, width]: [string, number]): unknown => {
      const fits = (text: string): boolean => (text.length + 0.5) * LETTER_WIDTH <= (width * seats) / houseSize;
      const text = [figures[index], view.number(seats)].find(fits);
      return when(text, () => svg`<text class=${layout} x=${start} dx="1" y=${LABEL_BASELINE}>${text}</text>`);
    };
    return svg`<rect x=${start} y=${BAR_TOP} width=${x(seats)} height=${BAR_HEIGHT} fill=${color ?? nothing} />
      ${Object.entries(BAR_WIDTHS).map(label)}`;
  };
  const height = BAR_TOP + BAR_HEIGHT + HALF_MARK_OVERHANG;
  return html`<svg class="bar" height=${height} role="img" aria-label="${name}: ${figures.join(', ')}">
    ${segments.map(segment)}
    <rect class="outline" y=${BAR_TOP} width="100%" height=${BAR_HEIGHT} />
    <line x1="50%" x2="50%" y1=${BAR_TOP - 2} y2=${height} />
  </svg>`;
}

function measures({ t, number, decimal }: ViewContext, system: ComparedSystem, anyResized: boolean): TemplateResult {
  const figures = [
    [t('seatsInAll'), number(system.houseSize)],
    [t('gallagherShort'), decimal(system.gallagher.toFixed(2))],
    ...(anyResized ? [[t('districtsResized'), number(system.resized)]] : []),
  ];
  return html`<dl class="measures">
    ${figures.map(
      ([name, figure]) =>
        html`<div>
          <dt>${name}</dt>
          <dd>${figure}</dd>
        </div>`,
    )}
  </dl>`;
}

export function systemsChart(view: ViewContext, { compared, parties }: SystemsReport): TemplateResult {
  const { t } = view;
  const anyResized = compared.some(({ resized }) => resized);
  // The first system has no gains or losses. Its seats stand there instead, as a key to the colours.
  const figures = (system: ComparedSystem): TemplateResult[] =>
    system === compared[0]
      ? parties
          .filter((party) => system.partySeats[party])
          .map((party) => partyFigure(view, party, view.number(system.partySeats[party])))
      : partyChanges(view, (party) => system.changes[party]);
  const row = (system: ComparedSystem): TemplateResult => {
    const { name, status, verdict, hasMajority, remarks, tieNotice } = system;
    return html`<li part="system">
      <p class="system-name"><b>${name}</b> <small>${status}</small></p>
      <div class="system-seats">
        ${bar(view, segmentsOf(view, parties, system), system)}
        <p>${figures(system)}</p>
        ${when(verdict, () => html`<p class=${hasMajority ? 'has-majority' : 'remarks'}>${verdict}</p>`)}
        ${when(remarks.length, () => html`<p class="remarks">${remarks.join(' ')}</p>`)}
        ${when(tieNotice, () => html`<p part="notice" class="notice">${tieNotice}</p>`)}
      </div>
      ${measures(view, system, anyResized)}
    </li>`;
  };
  return html`<figure part="chart" class="systems">
    <figcaption>${t('systemsChart')}</figcaption>
    <ul>
      ${compared.map(row)}
    </ul>
    <p class="note">
      ${t('systemsKey', { system: compared[0].name })} ${t('gallagher')}. ${anyResized ? '' : t('districtsKept')}
    </p>
  </figure>`;
}
