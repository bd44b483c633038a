import { html, type TemplateResult } from 'lit';
import { LANGUAGES } from '../../messages/languages.ts';
import { chooseLanguage, languageName, locale, say } from '../words.ts';
import type { Workspace } from '../workspace.ts';
import { options, valueOf, type Choice } from './controls.ts';
import { dataStep } from './data.ts';
import { designStep } from './design.ts';
import { draftButtons, draftsDialog, storageNotices } from './drafts.ts';
import { correctionNotice } from './law.ts';
import { preview } from './preview.ts';
import { publishStep } from './publish.ts';
import { rulesStep } from './rules.ts';

const PLACES = ['data', 'rules', 'design', 'preview', 'publish'] as const;
const OWN_NAMES = Object.keys(LANGUAGES).map((tag): Choice => [tag, languageName(tag, tag)]);

function languageSwitch(workspace: Workspace): TemplateResult {
  const [language] = locale.lang.split('-');
  const choose = (event: Event): void => {
    chooseLanguage(valueOf(event));
    workspace.show({ done: undefined, refusal: undefined });
  };
  return html`<span class="language" data-language=${language}>
    <select id="editor-language" aria-label=${say('editorLanguage')} @change=${choose}>
      ${options(OWN_NAMES, language)}
    </select>
  </span>`;
}

export const app = (workspace: Workspace): TemplateResult =>
  html`<header class="masthead">
      <h1>biprop-table <span>${say('editor')}</span></h1>
      <nav aria-label=${say('stepList')}>${PLACES.map((place) => html`<a href="#${place}">${say(place)}</a>`)}</nav>
      <div class="actions">${draftButtons(workspace)} ${languageSwitch(workspace)}</div>
    </header>
    <main aria-busy=${workspace.busy} data-drop=${say('dropHere')}>
      <div class="notices" role="alert">${storageNotices(workspace)} ${correctionNotice(workspace)}</div>
      <div class="desk">
        ${dataStep(workspace)} ${rulesStep(workspace)} ${designStep(workspace)} ${preview(workspace)}
        ${publishStep(workspace)}
      </div>
    </main>
    ${draftsDialog(workspace)}`;
