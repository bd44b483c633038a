// The parties' colours, labels and order.
import { html, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { repeat } from 'lit/directives/repeat.js';
import { fill } from '../../messages/fill.ts';
import type { Party } from '../../election/format/format.ts';
import { partyColors } from '../../report/party-colors.ts';
import { when } from '../../views/shared/pieces.ts';
import type { Workspace } from '../workspace.ts';
import { actions, button, disclosure, moveButtons, valueOf } from './controls.ts';

const painter = document.createElement('canvas').getContext('2d')!;

/** A colour field takes only #rrggbb, while the data may say "red". */
function hexOf(color: string): string {
  painter.fillStyle = '#888888';
  painter.fillStyle = color;
  return painter.fillStyle.startsWith('#') ? painter.fillStyle : '#888888';
}

function changeParty(workspace: Workspace, name: string, change: Pick<Party, 'label' | 'color'>): void {
  const { parties } = workspace.draft;
  const own = parties.find((party) => party.name === name);
  workspace.change({ parties: [...parties.filter((party) => party !== own), { ...own, name, ...change }] });
}

export function partyList(workspace: Workspace): unknown {
  const { tally, result } = workspace.outcome;
  if (!tally) return undefined;
  const colors = partyColors(tally.parties);
  const changes = new Map(workspace.draft.parties.map((party) => [party.name, party]));
  const all = tally.parties.map(({ name, label = '' }, at) => ({
    name,
    label: changes.get(name)?.label ?? label,
    color: changes.get(name)?.color ?? colors[at],
    isSeated: result?.parties[at].seats !== 0,
  }));
  const [seated, seatless] = [true, false].map((wanted) => all.filter(({ isSeated }) => isSeated === wanted));
  const reset = (): void => workspace.change({ parties: [], partyOrder: undefined });
  const order = seated.map(({ name }) => name);

  const row = ({ name, label, color, isSeated }: (typeof all)[number], at: number): TemplateResult =>
    html`<li>
      <input
        type="color"
        aria-label="Colour of ${name}"
        .value=${live(hexOf(color))}
        @input=${(event: Event) => changeParty(workspace, name, { color: valueOf(event) })}
      />
      <input
        type="text"
        aria-label="Label of ${name}"
        placeholder=${name}
        title=${name}
        autocomplete="off"
        spellcheck="false"
        .value=${live(label)}
        @input=${(event: Event) => changeParty(workspace, name, { label: valueOf(event) })}
      />
      ${when(isSeated, () => moveButtons(order, at, name, (partyOrder) => workspace.change({ partyOrder })))}
    </li>`;
  const list = (parties: typeof all): TemplateResult =>
    html`<ul class="rows parties">
      ${repeat(parties, ({ name }) => name, row)}
    </ul>`;

  return html`<h3>Parties, from left to right</h3>
    <p class="hint">Pick a colour, or type over a name to relabel it.</p>
    ${list(seated)}
    ${when(changes.size || workspace.draft.partyOrder, () => actions(button('Reset colours, labels and order', reset, 'link')))}
    ${when(seatless.length, () =>
      disclosure(
        'seatless',
        fill('{count|# party|# parties} without seats', { count: seatless.length }),
        list(seatless),
      ),
    )}`;
}
