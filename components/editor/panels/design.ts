// Step 3: texts, views, colours, language and theme.
import { html, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { when } from 'lit/directives/when.js';
import type { Election } from '../../election/format/format.ts';
import { LANGUAGES } from '../../messages/languages.ts';
import { textFields, type TextField } from '../apply-choices.ts';
import type { Draft } from '../draft.ts';
import { languageName, say } from '../words.ts';
import type { Workspace } from '../workspace.ts';
import { checkField, selectField, step, textField, valueOf, type Choice } from './controls.ts';
import { emphasis } from './emphasis.ts';
import { partyList } from './parties.ts';
import { viewList, wordingBox } from './views.ts';

const EMBED_LANGUAGES = [...Object.keys(LANGUAGES), 'de-CH', 'fr-CH', 'it-CH'].sort();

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
  return html`${textField({ ...bound('title'), label: say('title') })}
    <div class="pairs">
      ${textField({ ...bound('sourceName'), label: say('source') })}
      ${textField({ ...bound('date'), label: say('electionDay'), type: isDay ? 'date' : 'text' })}
    </div>
    ${textField({ ...bound('sourceUrl'), label: say('sourceUrl'), placeholder: 'https://', advice: isLink ? undefined : say('notALink') })}
    <div class="field">
      <label for="notes">${say('notes')}</label>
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
    label: say('whatIf'),
    hint: say('whatIfHint'),
    value: workspace.draft.hypothetical ?? read.hypothetical ?? false,
    set: (hypothetical) => workspace.change({ hypothetical }),
  });

function form(workspace: Workspace, read: Election): TemplateResult {
  const { lang = '', theme = '', editable = false } = workspace.draft.embed;
  const set = (change: Partial<Draft['embed']>): void => workspace.changeEmbed(change);
  const asArticle: Choice = ['', say('asArticle')];
  const languages = [asArticle, ...EMBED_LANGUAGES.map((tag): Choice => [tag, languageName(tag)])];
  const themes: Choice[] = [asArticle, ['light', say('light')], ['dark', say('dark')]];
  return html`${texts(workspace, read)} ${whatIf(workspace, read)}
    <div class="pairs">
      ${selectField({ id: 'lang', label: say('language'), value: lang, set: (lang) => set({ lang: lang || undefined }) }, languages)}
      ${selectField({ id: 'theme', label: say('theme'), value: theme, set: (theme) => set({ theme: (theme || undefined) as 'dark' }) }, themes)}
    </div>
    ${viewList(workspace)} ${wordingBox(workspace)}
    ${when(workspace.evaluation.tally, (tally) => emphasis(workspace, tally))}
    ${checkField({ id: 'editable', label: say('editable'), value: editable, set: (editable) => set({ editable }) })}
    ${partyList(workspace)}`;
}

export function designStep(workspace: Workspace): TemplateResult {
  const { reading } = workspace.evaluation;
  return step('design', say('design'), reading && form(workspace, reading.election), say('designWaiting'));
}
