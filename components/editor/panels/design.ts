// Step 3: texts, views, colours, language and theme.
import { html, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { repeat } from 'lit/directives/repeat.js';
import type { Election } from '../../election/format/format.ts';
import { VIEW_NAMES, type ViewName } from '../../views/names.ts';
import { when } from '../../views/shared/pieces.ts';
import { textFields, type TextField } from '../apply-choices.ts';
import type { Draft } from '../draft.ts';
import { viewsOf } from '../exports.ts';
import type { Workspace } from '../workspace.ts';
import { checkField, moveButtons, selectField, step, textField, valueOf, type Choice } from './controls.ts';
import { partyList } from './parties.ts';

const VIEWS: Record<ViewName, [label: string, hint: string]> = {
  chamber: ['Chamber', 'The hemicycle, with coalitions to try'],
  table: ['Table', 'Seats by district and party'],
  parties: ['Parties', 'Votes, shares and seats overall'],
  compare: ['Comparison', 'Against allocating district by district'],
  discordant: ['More votes, fewer seats', 'The odd results, explained'],
  margins: ['Closest seats', 'How few votes would have moved one'],
  steps: ['Step by step', 'How the table is found'],
};

const LANGUAGES: Choice[] = [
  ['', 'As the article'],
  ['en', 'English'],
  ['de', 'German'],
  ['de-CH', 'German (Swiss)'],
  ['es', 'Spanish'],
  ['fr', 'French'],
  ['fr-CH', 'French (Swiss)'],
  ['it', 'Italian'],
  ['it-CH', 'Italian (Swiss)'],
];

const THEMES: Choice[] = [
  ['', 'As the article'],
  ['light', 'Light'],
  ['dark', 'Dark'],
];

export const changeEmbed = (workspace: Workspace, change: Partial<Draft['embed']>): void =>
  workspace.change({ embed: { ...workspace.draft.embed, ...change } });

function texts(workspace: Workspace, read: Election): TemplateResult {
  const fields = textFields(read, workspace.draft.texts);
  const bound = (id: TextField) => ({
    id,
    value: fields[id],
    set: (value: string) => workspace.change({ texts: { ...workspace.draft.texts, [id]: value } }),
  });
  // A date field cannot show a year alone, or a time.
  const isDay = /^(\d{4}-\d\d-\d\d)?$/.test(read.date ?? '');
  const isLink = /^(https?:\/\/|$)/i.test(fields.sourceUrl.trim());
  return html`${textField({ ...bound('title'), label: 'Title' })}
    <div class="pairs">
      ${textField({ ...bound('sourceName'), label: 'Source' })}
      ${textField({ ...bound('date'), label: 'Election day', type: isDay ? 'date' : 'text' })}
    </div>
    ${textField({ ...bound('sourceUrl'), label: 'Link to the source', placeholder: 'https://', advice: isLink ? undefined : 'To be a link, it must begin with https://.' })}
    <div class="field">
      <label for="notes">Notes</label>
      <textarea
        id="notes"
        rows="2"
        spellcheck="false"
        .value=${live(fields.notes)}
        @input=${(event: Event) => bound('notes').set(valueOf(event))}
      ></textarea>
    </div>`;
}

const whatIf = (workspace: Workspace, read: Election): TemplateResult =>
  checkField({
    id: 'hypothetical',
    label: 'This is a what-if',
    hint: 'Labels the seats “A calculation, not the actual result”. Seats that differ from official ones in the data always are.',
    value: workspace.draft.hypothetical ?? read.hypothetical ?? false,
    set: (hypothetical) => workspace.change({ hypothetical }),
  });

function viewList(workspace: Workspace): TemplateResult {
  const chosen = viewsOf(workspace.draft.embed);
  const set = (views: string[]): void => changeEmbed(workspace, { views });
  const row = (view: string): TemplateResult => {
    const [label, hint] = VIEWS[view as ViewName];
    const at = chosen.indexOf(view);
    const toggle = (on: boolean): void => set(on ? [...chosen, view] : chosen.toSpliced(at, 1));
    return html`<li>
      ${checkField({ id: `view-${view}`, label, hint, value: at >= 0, set: toggle })}
      ${when(at >= 0 && chosen.length > 1, () => moveButtons(chosen, at, label, set))}
    </li>`;
  };
  return html`<h3 id="views-title">Views, from top to bottom</h3>
    <ul class="rows" aria-labelledby="views-title">
      ${repeat([...new Set([...chosen, ...VIEW_NAMES])], (view) => view, row)}
    </ul>
    ${when(!chosen.length, () => html`<p class="hint">With no view chosen, the table is shown.</p>`)}`;
}

function form(workspace: Workspace, read: Election): TemplateResult {
  const { lang = '', theme = '', editable = false } = workspace.draft.embed;
  const set = (change: Partial<Draft['embed']>): void => changeEmbed(workspace, change);
  return html`${texts(workspace, read)} ${whatIf(workspace, read)}
    <div class="pairs">
      ${selectField({ id: 'lang', label: 'Language', value: lang, set: (lang) => set({ lang: lang || undefined }) }, LANGUAGES)}
      ${selectField({ id: 'theme', label: 'Theme', value: theme, set: (theme) => set({ theme: (theme || undefined) as 'dark' }) }, THEMES)}
    </div>
    ${viewList(workspace)}
    ${checkField({ id: 'editable', label: 'Let readers try other votes and rules', value: editable, set: (editable) => set({ editable }) })}
    ${partyList(workspace)}`;
}

export function designStep(workspace: Workspace): TemplateResult {
  const { reading } = workspace.outcome;
  return step('design', 'Design', reading && form(workspace, reading.election), 'Title, views, colours and language.');
}
