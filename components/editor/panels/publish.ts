// Step 4: the snippet and the downloads.
import { html, type TemplateResult } from 'lit';
import { guard } from 'lit/directives/guard.js';
import { when } from 'lit/directives/when.js';
import { caveatsOf } from '../../report/caveats.ts';
import { jsonText } from '../../writers/json-text.ts';
import {
  copy,
  download,
  elementScript,
  fileNameFor,
  pageOf,
  pictureOf,
  READERS_FILE,
  readersScript,
  scriptUrlAdvice,
  snippetOf,
} from '../exports.ts';
import { PICTURES, pngOf, type PictureName } from '../pictures.ts';
import { describeRules, ruleFields } from '../rule-fields.ts';
import { locale, say } from '../words.ts';
import type { Workspace } from '../workspace.ts';
import { actions, button, checkField, step, switchField, textField } from './controls.ts';
import { noLawNotice } from './law.ts';

function save(workspace: Workspace, fileName: string, content: string | Blob, type: string): void {
  download(fileName, content, type);
  workspace.show({ done: say('downloaded', { name: fileName }) });
}

function hosting(workspace: Workspace): TemplateResult {
  const { scriptUrl = '', inAttribute = false } = workspace.draft.embed;
  const { live } = workspace.draft;
  const scriptButton = (name: string, text: () => string): TemplateResult =>
    button(say('downloadNamed', { name }), () => save(workspace, name, text() + '\n', 'text/javascript'));
  return html`<p class="hint">${say('hostedHint')} ${when(live, () => say('readersBeside'))}</p>
    ${actions(
      scriptButton('biprop-table.js', elementScript),
      when(live, () => scriptButton(READERS_FILE, readersScript)),
    )}
    ${textField({
      id: 'script-url',
      label: say('scriptUrl'),
      value: scriptUrl,
      set: (scriptUrl) => workspace.changeEmbed({ scriptUrl }),
      placeholder: 'https://example.org/biprop-table.js',
      advice: scriptUrl ? scriptUrlAdvice(scriptUrl) : undefined,
    })}
    ${when(!live, () =>
      checkField({
        id: 'in-attribute',
        label: say('stripsScripts'),
        hint: say('stripsScriptsHint'),
        value: inAttribute,
        set: (inAttribute) => workspace.changeEmbed({ inAttribute }),
      }),
    )}`;
}

function snippetBox(workspace: Workspace): TemplateResult {
  const { draft, evaluation, busy } = workspace;
  const snippet = (): string => (busy ? '' : snippetOf(draft, evaluation));
  const copySnippet = async (): Promise<void> => {
    const copied = await copy(document.querySelector('#snippet')!);
    workspace.show({
      done: say(copied ? 'copied' : 'notCopied'),
    });
  };
  return html`<div class="field">
      <label for="snippet">${say('snippet')}</label>
      <textarea
        id="snippet"
        class="code"
        rows="4"
        wrap="off"
        readonly
        .value=${guard([evaluation, busy], snippet)}
        @focus=${({ target }: Event) => (target as HTMLTextAreaElement).select()}
      ></textarea>
    </div>
    ${button(say('copySnippet'), copySnippet, 'primary')}`;
}

function pictureRow(workspace: Workspace, view: PictureName): TemplateResult {
  const picture = say(`view-${view}`);
  const saveAs = async (format: 'PNG' | 'SVG'): Promise<void> => {
    const { report } = workspace.evaluation;
    const svg = pictureOf(workspace.draft, report!, view);
    const content = format === 'SVG' ? svg : await pngOf(svg);
    if (!content) return workspace.show({ done: say('notDrawn') });
    const fileName = fileNameFor(`${report!.election.title ?? ''} ${picture}`, format.toLowerCase());
    save(workspace, fileName, content, format === 'SVG' ? 'image/svg+xml' : 'image/png');
  };
  const buttons = (['PNG', 'SVG'] as const).map(
    (format) =>
      html`<button type="button" aria-label=${say('pictureAs', { picture, format })} @click=${() => saveAs(format)}>
        ${format}
      </button>`,
  );
  return html`<li>
    <div>${picture}</div>
    ${buttons}
  </li>`;
}

function form(workspace: Workspace): TemplateResult {
  const { draft, evaluation, screen } = workspace;
  const { election, report } = evaluation as Required<typeof evaluation>;
  const { hosted, scriptUrl } = draft.embed;
  const named = (extension: string): string => fileNameFor(election.title ?? '', extension);
  const savePage = (): void => save(workspace, named('html'), pageOf(draft, evaluation), 'text/html');
  const saveJson = (): void => save(workspace, named('json'), jsonText(election), 'application/json');
  const setWay = (way: string): void => workspace.changeEmbed({ hosted: way === 'hosted' });

  return html`<p id="rules-in-force">
      ${say('rulesInForce', { rules: describeRules(ruleFields(election)) })}
      ${caveatsOf(report, locale).map(({ label }) => html`<b>${label}</b> `)}
    </p>
    ${when(draft.live, () => html`<p class="hint">${say('liveEmbed')}</p>`)}
    ${switchField({ id: 'script', label: say('whereScript'), value: hosted ? 'hosted' : 'inline', set: setWay }, [
      ['inline', say('scriptIncluded')],
      ['hosted', say('scriptHosted')],
    ])}
    ${hosted ? hosting(workspace) : html`<p class="hint">${say('includedHint')}</p>`}
    <fieldset class="stack" ?disabled=${workspace.busy}>
      ${hosted && scriptUrlAdvice(scriptUrl) ? html`<p class="hint">${say('needsScriptUrl')}</p>` : snippetBox(workspace)}
      <div class="pairs">
        ${button(say('downloadNamed', { name: 'HTML' }), savePage)}${button(say('downloadNamed', { name: 'JSON' }), saveJson)}
      </div>
      <h3 id="pictures">${say('pictures')}</h3>
      <ul class="rows" aria-labelledby="pictures">
        ${(Object.keys(PICTURES) as PictureName[]).map((view) => pictureRow(workspace, view))}
      </ul>
    </fieldset>
    <p id="done" class="done" role="status">${screen.done}</p>`;
}

export function publishStep(workspace: Workspace): TemplateResult {
  const { reading, report, lawChosen } = workspace.evaluation;
  const content = report && (lawChosen ? form(workspace) : noLawNotice(say('noLawPublish')));
  return step('publish', say('publish'), content, say(reading ? 'nothingToPublish' : 'publishWaiting'));
}
