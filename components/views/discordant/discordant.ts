import { group } from 'd3-array';
import { html, type TemplateResult } from 'lit';
import { classMap } from 'lit/directives/class-map.js';
import { when } from 'lit/directives/when.js';
import { discordantPairs } from '../../analysis/discordant.ts';
import type { DiscordantPair } from '../../analysis/types.ts';
import { isEstimated } from '../../report/ranges.ts';
import { perResult, placeOf, seatsAt, votesAt, type Place } from '../../report/report.ts';
import type { View } from '../registry.ts';
import { calculation } from '../shared/calculation.ts';
import type { ViewContext } from '../shared/context.ts';
import { toggle } from '../shared/controls.ts';
import { cssPercent } from '../shared/css-percent.ts';
import { districtName, partyName } from '../shared/labels.ts';
import { districtPairs, ruleNames } from '../shared/marks.ts';
import { pageSize, showMore } from '../shared/paging.ts';
import { lead, note, roundingNote } from '../shared/paragraphs.ts';
import { discordantStyles } from './discordant.styles.ts';

const FIRST_PAIRS = 12;
const SCOPES = ['district', 'party'] as const;
const SENTENCES = {
  district: ['discordantLead', 'partyCause', 'concordant', 'withinDistrict'],
  party: ['discordantPartyLead', 'districtCause', 'concordantParty', 'withinParty'],
} as const;

const partyPairs = perResult(({ election, result }) => discordantPairs(election, result, 'party'));

function pairItem(view: ViewContext, { within, stronger, weaker }: DiscordantPair, isFirst: boolean): TemplateResult {
  const { t } = view;
  const places = [stronger, weaker].map((list) => placeOf(view, list)!);
  const [more, fewer] = places.map((place) => votesAt(view, place));
  const name = ([row, column]: Place, ofParty: boolean): unknown =>
    ofParty ? partyName(view, column) : districtName(view, row);
  const side = (place: Place): TemplateResult =>
    html`<p>
      <span>${name(place, within !== 'party')}</span> <b>${t('nSeats', { seats: seatsAt(view, place) })}</b>
      <svg aria-hidden="true">
        <rect fill=${view.colors[place[1]]} height="100%" width=${cssPercent(votesAt(view, place), more)} />
      </svg>
      <small>${calculation(view, place)}${ruleNames(view, place)}</small>
    </p>`;
  return html`<div part="pair">
    <p>
      <b class=${classMap({ unseen: !isFirst })}>${name(places[0], within === 'party')}</b>
      <small>${t('apart', { votes: more - fewer })}</small>
    </p>
    ${places.map(side)}
  </div>`;
}

/** The pairs of one district, or of one party, which is named once. */
const card = (view: ViewContext, pairs: DiscordantPair[]): TemplateResult =>
  html`<li>${pairs.map((pair, index) => pairItem(view, pair, !index))}</li>`;

function render(view: ViewContext): TemplateResult {
  const {
    t,
    set,
    state: { within = 'district' },
  } = view;
  if (isEstimated(view)) return lead(view, t('afterTheCount'));
  const pairs = (within === 'party' ? partyPairs : districtPairs)(view);
  const [some, cause, none] = SENTENCES[within];
  const grouped = (some: DiscordantPair[]): DiscordantPair[][] => [
    ...group(some, (pair) => pair.stronger[within]).values(),
  ];
  const shown = grouped(pairs)
    .flat()
    .slice(0, pageSize(view, 'discordant', FIRST_PAIRS));
  const opening = pairs.length
    ? lead(view, t(some, { pairs: pairs.length }), t(cause), roundingNote(view, view.election.rules.method))
    : lead(view, t(none));
  return html`
    ${opening}
    ${when(
      view.election.districts.length > 1,
      () =>
        html`<p class="tools live">
          ${SCOPES.map((scope) => toggle(t(SENTENCES[scope][3]), () => set!({ within: scope }), scope === within))}
        </p>`,
    )}
    <ul class="cards pairs ${within}-pairs">
      ${grouped(shown).map((own) => card(view, own))}
    </ul>
    ${when(shown.length < pairs.length, () => note(t('shown', { shown: shown.length, all: pairs.length })))}
    ${showMore(view, 'discordant', shown.length < pairs.length)}
  `;
}

export const discordantView: View = { render, styles: [discordantStyles], slow: true };
