import { html, type TemplateResult } from 'lit';
import { discordantPairs } from '../../analysis/discordant.ts';
import type { DiscordantPair } from '../../analysis/types.ts';
import { calculation } from '../shared/calculation.ts';
import type { ViewContext } from '../shared/context.ts';
import { districtPairs, ruleNames } from '../shared/marks.ts';
import {
  cssPercent,
  districtName,
  lead,
  note,
  pageSize,
  partyName,
  roundingNote,
  showMore,
  toggle,
  when,
} from '../shared/pieces.ts';
import { perResult, placeOf, seatsAt, votesAt, type Place } from '../../report/report.ts';

const SCOPES = ['district', 'party'] as const;
const SENTENCES = {
  district: ['discordantLead', 'partyCause', 'concordant', 'withinDistrict'],
  party: ['discordantPartyLead', 'districtCause', 'concordantParty', 'withinParty'],
} as const;

const partyPairs = perResult(({ election, result }) => discordantPairs(election, result, 'party'));

function pairItem(view: ViewContext, { within, stronger, weaker }: DiscordantPair): TemplateResult {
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
  return html`<li part="pair">
    <p><b>${name(places[0], within === 'party')}</b> <small>${t('apart', { votes: more - fewer })}</small></p>
    ${places.map(side)}
  </li>`;
}

export function discordantView(view: ViewContext): TemplateResult {
  const {
    t,
    set,
    state: { within = 'district' },
  } = view;
  const pairs = (within === 'party' ? partyPairs : districtPairs)(view);
  const [some, cause, none] = SENTENCES[within];
  const shown = pairs.slice(0, pageSize(view, 'discordant', 12));
  return html`
    ${pairs.length ? lead(t(some, { pairs: pairs.length }), t(cause), roundingNote(view, view.election.rules.method)) : lead(t(none))}
    ${when(
      view.election.districts.length > 1,
      () =>
        html`<p class="tools live">
          ${SCOPES.map((scope) => toggle(t(SENTENCES[scope][3]), () => set!({ within: scope }), scope === within))}
        </p>`,
    )}
    <ul class="cards pairs ${within}-pairs">
      ${shown.map((pair) => pairItem(view, pair))}
    </ul>
    ${when(shown.length < pairs.length, () => note(t('shown', { shown: shown.length, all: pairs.length })))}
    ${showMore(view, 'discordant', shown.length < pairs.length)}
  `;
}
