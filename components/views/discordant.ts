import { html, type TemplateResult } from 'lit';
import { discordantPairs } from '../analysis/discordant.ts';
import type { DiscordantPair } from '../analysis/types.ts';
import { calculation } from './calculation.ts';
import type { ViewContext } from './context.ts';
import { districtPairs, rulesAt } from './marks.ts';
import { lead, note, pageSize, partyName, roundingNote, showMore, toggle, when } from './pieces.ts';
import { perResult, placeOf } from './report.ts';

const SCOPES = ['district', 'party'] as const;
const SENTENCES = {
  district: ['discordantLead', 'partyCause', 'concordant', 'withinDistrict'],
  party: ['discordantPartyLead', 'districtCause', 'concordantParty', 'withinParty'],
} as const;

const partyPairs = perResult(({ election, result }) => discordantPairs(election, result, 'party'));

function pairItem(view: ViewContext, { within, stronger, weaker }: DiscordantPair): TemplateResult {
  const { t, election, result } = view;
  const places = [stronger, weaker].map((list) => placeOf(view, list)!);
  const votes = places.map(([row, column]) => election.districts[row].votes[column]);
  const side = (index: number): TemplateResult => {
    const list = index ? weaker : stronger;
    const [row, column] = places[index];
    return html`<p>
      <span>${within === 'party' ? list.district : partyName(view, column)}</span>
      ${' '}<b>${t('nSeats', { seats: result.seats[row][column] })}</b>
      <svg aria-hidden="true"><rect fill=${view.colors[column]} height="100%" width="${((100 * votes[index]) / votes[0]).toFixed(1)}%"/></svg>
      ${' '}<small>${calculation(view, places[index])}${rulesAt(view, places[index]).map((mark) => ` · ${t(mark)}`)}</small>
    </p>`;
  };
  return html`<li part="pair">
    <p><b>${within === 'party' ? partyName(view, places[0][1]) : stronger.district}</b> <small>${t('apart', { votes: votes[0] - votes[1] })}</small></p>
    ${[0, 1].map(side)}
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
        html`<p class="tools live">${SCOPES.map((scope) => toggle(t(SENTENCES[scope][3]), () => set!({ within: scope }), scope === within))}</p>`,
    )}
    <ul class="cards pairs ${within}-pairs">${shown.map((pair) => pairItem(view, pair))}</ul>
    ${when(shown.length < pairs.length, () => note(t('shown', { shown: shown.length, all: pairs.length })))}
    ${showMore(view, 'discordant', shown.length < pairs.length)}
  `;
}
