// Which views are shown, in which order, and under which words.
import { html, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { repeat } from 'lit/directives/repeat.js';
import { when } from 'lit/directives/when.js';
import type { ViewWording } from '../../report/wording.ts';
import { VIEW_NAMES, type ViewName } from '../../views/names.ts';
import { shownViews, viewsOf } from '../embed-options.ts';
import { say } from '../words.ts';
import type { Workspace } from '../workspace.ts';
import { checkField, disclosure, valueOf } from './controls.ts';
import { arrows } from './reorder.ts';

export function viewList(workspace: Workspace): TemplateResult {
  const chosen = viewsOf(workspace.draft.embed);
  const set = (views: string[]): void => workspace.changeEmbed({ views });
  const row = (view: ViewName): TemplateResult => {
    const label = say(`view-${view}`);
    const at = chosen.indexOf(view);
    const toggle = (on: boolean): void => set(on ? [...chosen, view] : chosen.toSpliced(at, 1));
    return html`<li>
      ${checkField({ id: `view-${view}`, label, hint: say(`about-${view}`), value: at >= 0, set: toggle })}
      ${when(at >= 0 && chosen.length > 1, () => arrows({ names: chosen, at, set }, label))}
    </li>`;
  };
  return html`<h3 id="views-title">${say('views')}</h3>
    <ul class="rows" aria-labelledby="views-title">
      ${repeat(new Set([...chosen, ...VIEW_NAMES]), (view) => view, row)}
    </ul>
    ${when(!chosen.length, () => html`<p class="hint">${say('noViews')}</p>`)}`;
}

function wordingRow(workspace: Workspace, view: ViewName, part: keyof ViewWording): TemplateResult {
  const { wording = {} } = workspace.draft.embed;
  const { text = '', hidden = false } = wording[view]?.[part] ?? {};
  const set = (change: { text?: string; hidden?: boolean }): void =>
    workspace.changeEmbed({
      wording: { ...wording, [view]: { ...wording[view], [part]: { text, hidden, ...change } } },
    });
  const id = `${part}-${view}`;
  const label = say(part === 'title' ? 'heading' : 'lead');
  return html`<div class="wording">
    <input
      id="show-${id}"
      type="checkbox"
      aria-label=${say('showPart', { part: label })}
      .checked=${live(!hidden)}
      @change=${() => set({ hidden: !hidden })}
    />
    <label for=${id}>${label}</label>
    <input
      id=${id}
      type="text"
      placeholder=${say(hidden ? 'hidden' : 'automatic')}
      autocomplete="off"
      spellcheck="false"
      ?disabled=${hidden}
      .value=${live(hidden ? '' : text)}
      @input=${(event: Event) => set({ text: valueOf(event) })}
    />
  </div>`;
}

export const wordingBox = (workspace: Workspace): TemplateResult =>
  disclosure('wording', say('wording'), [
    html`<p class="hint">${say('wordingHint')}</p>`,
    shownViews(workspace.draft.embed).map(
      (view) =>
        html`<fieldset class="field">
          <legend class="label">${say(`view-${view}`)}</legend>
          ${wordingRow(workspace, view, 'title')} ${wordingRow(workspace, view, 'lead')}
        </fieldset>`,
    ),
  ]);
