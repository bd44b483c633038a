import { sort } from 'd3-array';
import { html, svg, type TemplateResult } from 'lit';
import { when } from 'lit/directives/when.js';
import { changeAt } from '../../report/changes.ts';
import { isEstimated } from '../../report/ranges.ts';
import {
  districtSize,
  hasDots,
  legendFigure,
  mapChangesNote,
  mapLead,
  marksIn,
  SEAT_MARKS,
  seatRuns,
  type SeatMark,
} from '../../report/seat-map.ts';
import type { View } from '../registry.ts';
import { seatChange } from '../shared/changes.ts';
import type { ViewContext } from '../shared/context.ts';
import { partyFigure, partyName } from '../shared/labels.ts';
import { seatsText } from '../shared/list-seats.ts';
import { lead, note } from '../shared/paragraphs.ts';
import { districts } from './districts.ts';
import { mapStyles } from './map.styles.ts';
import { dot } from './seats.ts';

const KEY_PITCH = 20;

const partiesIn = ({ seated, result }: ViewContext, row: number): number[] =>
  sort(
    seated.filter((party) => result.seats[row][party]),
    (party) => -result.seats[row][party],
  );

function describe(view: ViewContext, row: number): string {
  const { name, waitingSeats } = view.result.districts[row];
  const lists = partiesIn(view, row).map(
    (party) => `${view.labels[party]} ${seatsText(view, view.result.seats[row][party])}`,
  );
  return `${name}: ${lists.join(', ') || view.t(waitingSeats ? 'waitingSeats' : 'nSeats', { seats: waitingSeats ?? 0 })}`;
}

/** Its lists with seats, and then those that have lost all of theirs. */
function answer(view: ViewContext, row: number): TemplateResult {
  const { t, result, election, labels } = view;
  const [{ name, waitingSeats }, won] = [result.districts[row], result.seats[row]];
  const everyone = { ...view, labels: [...labels, ...election.former.map(({ name, label }) => label || name)] };
  const changeOf = (party: number): number => changeAt(view, [row, party]).seats ?? 0;
  const losers = [...everyone.labels.keys()].filter((party) => !won[party] && changeOf(party));
  const lists = [...partiesIn(view, row), ...losers].map(
    (party) =>
      html`<span class="figure"
        >${partyName(everyone, party)}
        <b>${seatsText(view, won[party] ?? 0)}</b>${seatChange(view, changeOf(party))}</span
      > `,
  );
  const isTied = !isEstimated(view) && result.ties.cells.some(({ district }) => district === name);
  return html`<p><b class="big">${name}</b> <small>${t('nSeats', { seats: districtSize(view, row) })}</small></p>
    <p>${waitingSeats ? t('mapWaiting') : lists} ${when(isTied, () => t('tieOpen'))}</p>`;
}

const keyEntry = (view: ViewContext, mark: SeatMark): TemplateResult =>
  html`<span
    ><svg class="sample" viewBox="-10 -10 20 20" aria-hidden="true">
      ${hasDots(view) ? dot(view, { x: 0, y: 0, seats: 1, mark }, KEY_PITCH) : sampleStripe(mark)}</svg
    >${view.t(SEAT_MARKS[mark])}</span
  > `;

const sampleStripe = (mark: SeatMark): TemplateResult =>
  svg`<rect class=${mark} x="-8" y="-8" width="16" height="16" />`;

function render(view: ViewContext): TemplateResult {
  const runs = seatRuns(view);
  const chosen = view.rowOf.get(view.state.district ?? view.options.district ?? '');
  const marks = marksIn(runs);
  return html`
    ${lead(view, mapLead(view, view, runs))}
    <div class="seat-map">
      <div class="map-key">
        <p part="legend">${view.seated.map((party) => partyFigure(view, party, legendFigure(view, view, party)))}</p>
        ${when(marks.length, () => html`<p class="key note">${marks.map((mark) => keyEntry(view, mark))}</p>`)}
        ${when(mapChangesNote(view, view), note)}
      </div>
      ${districts(view, { runs, chosen, describe: (row) => describe(view, row) })}
      <div part="map-answer" class="map-answer ${chosen === undefined ? 'live' : 'answered'}">
        ${chosen === undefined ? html`<small>${view.t('mapHint')}</small>` : answer(view, chosen)}
      </div>
    </div>
  `;
}

export const mapView: View = { render, styles: [mapStyles] };
