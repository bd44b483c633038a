// The parties' colours, labels, blocs and order.
import { html, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { repeat } from 'lit/directives/repeat.js';
import { when } from 'lit/directives/when.js';
import { partyColors } from '../../report/party-colors.ts';
import type { Draft } from '../draft.ts';
import { locale, say } from '../words.ts';
import type { Workspace } from '../workspace.ts';
import { actions, button, disclosure, valueOf } from './controls.ts';
import { arrows, grip } from './reorder.ts';

type PartyChange = Draft['parties'][number];

const painter = document.createElement('canvas').getContext('2d')!;

/** A colour field takes only #rrggbb, while the data may say "red". */
function hexOf(color: string): string {
  painter.fillStyle = '#888888';
  painter.fillStyle = color;
  return painter.fillStyle.startsWith('#') ? painter.fillStyle : '#888888';
}

export function partyList(workspace: Workspace): unknown {
  const { tally, report } = workspace.evaluation;
  if (!tally) return undefined;
  const colors = partyColors(tally.parties);
  const changes = new Map(workspace.draft.parties.map((party) => [party.name, party]));
  const all = tally.parties.map(({ name, label = '', bloc = '' }, at) => {
    // A projection may have more parties than the count so far.
    const column = report?.columnOf.get(name) ?? -1;
    return {
      name,
      label: changes.get(name)?.label ?? label,
      color: changes.get(name)?.color ?? report?.colors[column] ?? colors[at],
      bloc: changes.get(name)?.bloc ?? bloc,
      place: report?.order.indexOf(column) ?? at,
      // While the count goes on, any party may yet get a seat.
      isSeated: !report || report.result.provisional || report.seated.includes(column),
    };
  });
  const ordered = all.toSorted((a, b) => a.place - b.place);
  const [seated, seatless] = [true, false].map((wanted) => ordered.filter(({ isSeated }) => isSeated === wanted));
  // Former names belong to the previous election.
  const renamed = workspace.draft.parties.flatMap(({ name, formerly }) => (formerly?.length ? { name, formerly } : []));
  const isStyled = workspace.draft.parties.some(({ label, color, bloc }) => (label ?? color ?? bloc) !== undefined);
  const reset = (): void => workspace.change({ parties: renamed, partyOrder: undefined });
  const names = seated.map(({ name }) => name);
  // Who gets a default colour that two want depends on how they are listed, so the loser's is written down first.
  const displaced = seated.filter(
    ({ name, color }) => color !== partyColors([tally.parties.find((party) => party.name === name)!])[0],
  );
  const withColors = (): Map<string, PartyChange> =>
    new Map([
      ...changes,
      ...displaced.map(({ name, color }) => [name, { ...changes.get(name), name, color }] as const),
    ]);
  const set = (partyOrder: string[]): void => workspace.change({ partyOrder, parties: [...withColors().values()] });
  const style = (name: string, field: 'color' | 'label' | 'bloc') => (event: Event) => {
    const parties = withColors();
    parties.set(name, { ...parties.get(name), name, [field]: valueOf(event) });
    workspace.change({ parties: [...parties.values()] });
  };
  const blocs = new Set(all.flatMap(({ bloc }) => bloc.trim() || []));
  const showsBlocs = workspace.screen.blocs || blocs.size > 0;
  const addBlocs = (): void => {
    workspace.show({ blocs: true });
    document.querySelector<HTMLElement>('.bloc')?.focus();
  };

  const blocField = (name: string, bloc: string): TemplateResult =>
    html`<input
      type="text"
      class="bloc"
      list="blocs"
      aria-label=${say('blocOf', { name })}
      placeholder=${say('bloc')}
      autocomplete="off"
      spellcheck="false"
      .value=${live(bloc)}
      @focus=${() => (workspace.screen.blocs = true)}
      @input=${style(name, 'bloc')}
    />`;
  const row = ({ name, label, color, bloc, isSeated }: (typeof all)[number], at: number): TemplateResult =>
    html`<li>
      ${when(isSeated, () => grip({ names, at, set }))}
      <input
        type="color"
        aria-label=${say('colourOf', { name })}
        .value=${live(hexOf(color))}
        @input=${style(name, 'color')}
      />
      <input
        type="text"
        aria-label=${say('labelOf', { name })}
        placeholder=${name}
        title=${name}
        autocomplete="off"
        spellcheck="false"
        .value=${live(label)}
        @input=${style(name, 'label')}
      />
      ${when(showsBlocs, () => blocField(name, bloc))} ${when(isSeated, () => arrows({ names, at, set }, name))}
    </li>`;
  const list = (parties: typeof all): TemplateResult =>
    html`<ul class="rows parties">
      ${repeat(parties, ({ name }) => name, row)}
    </ul>`;

  return html`<h3>${say('partyOrder')}</h3>
    <p class="hint">${say('partiesHint')} ${when(showsBlocs, () => say('blocsHint'))}</p>
    ${list(seated)}
    <datalist id="blocs">${[...blocs].map((bloc) => html`<option value=${bloc}></option>`)}</datalist>
    ${actions(
      when(!showsBlocs, () => button(say('addBlocs'), addBlocs, 'link')),
      when(isStyled || workspace.draft.partyOrder, () => button(say('resetParties'), reset, 'link')),
    )}
    ${when(seatless.length, () =>
      disclosure('seatless', locale.t('seatless', { parties: seatless.length }), list(seatless)),
    )}`;
}
