// Sliders for the parties' overall shares.
import { max, sort } from 'd3-array';
import { html, type TemplateResult } from 'lit';
import { classMap } from 'lit/directives/class-map.js';
import { live } from 'lit/directives/live.js';
import { ref } from 'lit/directives/ref.js';
import { when } from 'lit/directives/when.js';
import { isEstimated } from '../../report/ranges.ts';
import { voteShares } from '../../report/vote-shares.ts';
import { changeFigure } from '../shared/changes.ts';
import type { Edits, ViewContext } from '../shared/context.ts';
import { disclosure } from '../shared/disclosure.ts';
import { partyName } from '../shared/labels.ts';
import { seatsText } from '../shared/list-seats.ts';
import { note } from '../shared/paragraphs.ts';

/** The largest parties stand open, and the others wait behind a fold unless they are only a few. */
const [SHOWN, MOST_UNFOLDED] = [6, 9];
/** Polls do not report parties below this percentage, unless they have seats. */
const LEAST_SHARE = 0.1;
/** All sliders have one scale, which ends this many points or more beyond the largest party. */
const HEADROOM = 20;

/** Keeps a field up to date, except while the reader types in it: "3.0" must be able to become "3.05". */
function showUnlessTyping(field: Element | undefined, figure: string): void {
  if (field instanceof HTMLInputElement && !field.matches(':focus')) field.value = figure;
}

export function pollSliders(view: ViewContext, edit: (change: Edits) => void): unknown {
  const { t, result, labels } = view;
  const published = view.baseline ?? view;
  const set = view.state.edits?.shares ?? [];
  const [before, now] = [voteShares(published), voteShares(view)];
  const offered = published.order.filter(
    (party) => before[party] >= LEAST_SHARE || published.result.parties[party].seats,
  );
  const largest = sort(offered, (party) => -before[party]).slice(0, offered.length > MOST_UNFOLDED ? SHOWN : undefined);
  const end = Math.min(100, 10 * Math.ceil((max(before)! + HEADROOM) / 10));

  const slider = (party: number): TemplateResult => {
    const { name, seats } = result.parties[party];
    const own = set.find((share) => share.party === name);
    const figure = own ? String(own.percent) : now[party].toFixed(1);
    const label = t('pollShare', { party: labels[party] });
    // An empty field lets the party give way again.
    const onInput = ({ target }: Event): void => {
      const { value, valueAsNumber: percent, validity } = target as HTMLInputElement;
      const others = set.filter((share) => share !== own);
      edit({ shares: value || validity.badInput ? [...others, { party: name, percent }] : others });
    };
    const typed = Number.isNaN(own?.percent) ? '' : figure;
    return html`<li class=${classMap({ set: !!own })} data-share=${name}>
      ${partyName(view, party)}
      <input type="range" max=${end} step="0.1" aria-label=${label} .value=${live(figure)} @input=${onInput} />
      <input
        part="control"
        class="control"
        type="number"
        min="0"
        max="100"
        step="any"
        aria-label=${label}
        @input=${onInput}
        @blur=${({ target }: Event) => showUnlessTyping(target as Element, typed)}
        ${ref((field) => showUnlessTyping(field, typed))}
      />
      <span class="poll-seats"
        ><span class="unseen">${t('seats')}: </span
        ><b>${seatsText(view, seats)}</b
        >${when(view.baseline, () => changeFigure(view, view.changes?.parties[party]))}</span
      >
    </li>`;
  };
  const sliders = (parties: number[]): TemplateResult =>
    html`<ul class="sliders">
      ${parties.map(slider)}
    </ul>`;
  const folded = offered.filter((party) => !largest.includes(party));
  return when(
    offered.length > 1,
    () =>
      html`<div part="poll" class="poll" role="group" aria-label=${t('pollTitle')}>
        <p class="poll-head" aria-hidden="true"><span>${t('pollTitle')}</span><span>${t('seats')}</span></p>
        ${sliders(offered.filter((party) => largest.includes(party)))}
        ${when(folded.length, () => disclosure(t('moreParties', { parties: folded.length }), sliders(folded)))}
        ${note(`${t('pollAssumption')} ${isEstimated(view) ? t('pollFromProjection') : ''}`)}
      </div>`,
  );
}
