// What readers ask of the parties: seats and shares, and how they have changed.
import { max, range, sort } from 'd3-array';
import { html, type TemplateResult } from 'lit';
import { when } from 'lit/directives/when.js';
import { benchesOf, type Bench } from '../../report/chamber.ts';
import { changesNote } from '../../report/changes.ts';
import { partyNotes } from '../../report/party-notes.ts';
import { isEstimated } from '../../report/ranges.ts';
import { shortfallsOf } from '../../report/shortfalls.ts';
import { voteShares } from '../../report/vote-shares.ts';
import { changeFigure } from '../shared/changes.ts';
import type { ViewContext } from '../shared/context.ts';
import { cssPercent } from '../shared/css-percent.ts';
import { caption, columnHeads } from '../shared/data-table.ts';
import { partyName } from '../shared/labels.ts';
import { openRange, seatsText } from '../shared/list-seats.ts';
import { markKey, tieSymbol } from '../shared/marks.ts';
import { note } from '../shared/paragraphs.ts';
import { seatless } from '../shared/seatless.ts';

/** Of the parties that have lost all their seats, so many get a row, and the others a line together. */
const MOST_GONE = 3;

export function standings(view: ViewContext): TemplateResult {
  const { t, result, changes } = view;
  const shares = voteShares(view);
  const all = benchesOf(view);
  const gone = sort(
    all.filter(({ high }) => !high),
    ({ change }) => change!.seats,
  );
  const rowless = gone.length > MOST_GONE + 1 ? gone.slice(MOST_GONE) : [];
  const inHouse = all.filter((bench) => !rowless.includes(bench));
  // During a count, rows that overtook each other would jump at every reload.
  const benches = view.isSteady
    ? inHouse
    : sort(
        inHouse,
        ({ seats }) => -seats,
        ({ party }) => -(shares[party] ?? 0),
        ({ before }) => -before,
      );
  const hasSeats = !!changes?.before;
  const most = max(benches, ({ seats }) => seats)!;
  const missedBy = (party: number): string[] => (result.parties[party] ? shortfallsOf(view, view, party) : []);

  const row = (bench: Bench): TemplateResult => {
    const { party, name, seats, change } = bench;
    const stands = shares[party] > 0;
    const share = stands ? (isEstimated(view) ? '≈' : '') + view.percent(shares[party]) : '–';
    return html`<tr data-party=${name}>
      <th scope="row">
        ${partyName(view, party, bench.label)}<svg class="seat-bar" aria-hidden="true">
          <rect fill=${view.colors[party]} width=${cssPercent(seats, most)} height="100%" />
        </svg>
      </th>
      <td>
        <b class="big">${stands ? seatsText(view, seats) : view.number(seats)}</b
        >${tieSymbol(view, result.ties.parties, name)}${openRange(view, bench)}
      </td>
      ${when(hasSeats, () => html`<td>${changeFigure(view, change)}</td>`)}
      <td>${share} ${changeFigure(view, change, 'points')}</td>
    </tr>`;
  };
  const remarks = benches.flatMap(({ party, label }) => {
    const sentences = result.parties[party] ? [...partyNotes(view, view, party), ...missedBy(party)] : [];
    const ended = sentences.map((sentence) => sentence.replace(/\.?$/, '.'));
    return ended.length ? html`<li><b>${label}</b> ${ended.join(' ')}</li>` : [];
  });
  const changeHead = html`<span aria-hidden="true">+/−</span><span class="unseen">${t('change')}</span>`;
  const heads = [t('party'), t('seats'), hasSeats && changeHead, t('share')];
  const losses = rowless.map(({ label, change }) => `${label}\u00a0${view.signed(change!.seats!)}`);
  const others = range(result.parties.length).filter((party) => !benches.some((bench) => bench.party === party));
  return html`<table part="table standings" class="standings">
      ${caption(t('parties'))}
      <thead>
        <tr>
          ${columnHeads(heads.filter(Boolean))}
        </tr>
      </thead>
      <tbody>
        ${benches.map(row)}
      </tbody>
    </table>
    ${when(losses.length, () => note(`${t('otherLosses')} ${losses.join(', ')}`))}
    ${when(changesNote(view, view), note)} ${markKey(view, result.ties.parties.length ? ['tiedCell'] : [])}
    ${when(
      remarks.length,
      () =>
        html`<ul class="note">
          ${remarks}
        </ul>`,
    )}
    ${seatless(view, others)}`;
}
