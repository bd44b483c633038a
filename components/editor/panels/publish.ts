// Step 4: the snippet and the downloads.
import { html, type TemplateResult } from 'lit';
import { guard } from 'lit/directives/guard.js';
import { asciiOnly } from '../../writers/html/ascii-only.ts';
import { embedSnippet } from '../../writers/html/snippet.ts';
import { standalonePage } from '../../writers/html/standalone-page.ts';
import { jsonText } from '../../writers/json-text.ts';
import { when } from '../../views/shared/pieces.ts';
import {
  copy,
  download,
  elementScript,
  fileNameFor,
  pageOptions,
  scriptUrlAdvice,
  snippetOptions,
} from '../exports.ts';
import { describeRules, ruleFields } from '../rule-fields.ts';
import type { Workspace } from '../workspace.ts';
import { actions, button, checkField, step, switchField, textField } from './controls.ts';
import { changeEmbed } from './design.ts';

function save(workspace: Workspace, fileName: string, content: string, type: string): void {
  download(fileName, content, type);
  workspace.show({ done: `Downloaded as ${fileName}.` });
}

function hosting(workspace: Workspace): TemplateResult {
  const { scriptUrl = '', inAttribute = false } = workspace.draft.embed;
  const saveScript = (): void => save(workspace, 'biprop-table.js', elementScript() + '\n', 'text/javascript');
  return html`<p class="hint">A shorter snippet. Put the script on your site once, and all your embeds can use it.</p>
    ${actions(button('Download biprop-table.js', saveScript))}
    ${textField({
      id: 'script-url',
      label: 'Its address on your site',
      value: scriptUrl,
      set: (scriptUrl) => changeEmbed(workspace, { scriptUrl }),
      placeholder: 'https://example.org/biprop-table.js',
      advice: scriptUrl ? scriptUrlAdvice(scriptUrl) : undefined,
    })}
    ${checkField({
      id: 'in-attribute',
      label: 'Our content system removes scripts',
      hint: 'The data then goes into an attribute. Your site’s template has to load the script.',
      value: inAttribute,
      set: (inAttribute) => changeEmbed(workspace, { inAttribute }),
    })}`;
}

function snippetBox(workspace: Workspace): TemplateResult {
  const { draft, outcome, busy } = workspace;
  const { election, result } = outcome;
  const snippet = (): string =>
    busy ? '' : asciiOnly(embedSnippet(election!, { ...snippetOptions(draft.embed), result }));
  const copySnippet = async (): Promise<void> => {
    const copied = await copy(document.querySelector('#snippet')!);
    workspace.show({
      done: copied
        ? 'Copied. Paste it into an HTML or embed block of your article.'
        : 'The browser would not copy. The snippet is selected: press Ctrl+C or ⌘C.',
    });
  };
  return html`<div class="field">
      <label for="snippet">Embed snippet</label>
      <textarea
        id="snippet"
        class="code"
        rows="4"
        wrap="off"
        readonly
        .value=${guard([outcome, busy], snippet)}
        @focus=${({ target }: Event) => (target as HTMLTextAreaElement).select()}
      ></textarea>
    </div>
    ${button('Copy the snippet', copySnippet, 'primary')}`;
}

function form(workspace: Workspace): TemplateResult {
  const { draft, outcome, screen } = workspace;
  const { election, result } = outcome as Required<typeof outcome>;
  const { hosted, scriptUrl } = draft.embed;
  const named = (extension: string): string => fileNameFor(election.title ?? '', extension);
  const savePage = (): void =>
    save(workspace, named('html'), standalonePage(election, { ...pageOptions(draft.embed), result }), 'text/html');
  const saveJson = (): void => save(workspace, named('json'), jsonText(election), 'application/json');
  const setWay = (way: string): void => changeEmbed(workspace, { hosted: way === 'hosted' });

  return html`<p id="rules-in-force">
      <b>Rules:</b> ${describeRules(ruleFields(election))}.
      ${when(result.status === 'tied', () => html`<b>The result is tied.</b>`)}
    </p>
    ${switchField({ id: 'script', label: 'Where the script is', value: hosted ? 'hosted' : 'inline', set: setWay }, [
      ['inline', 'Script included'],
      ['hosted', 'Script on your site'],
    ])}
    ${hosted ? hosting(workspace) : html`<p class="hint">The snippet holds everything, and works as pasted.</p>`}
    <fieldset class="stack" ?disabled=${workspace.busy}>
      ${hosted && scriptUrlAdvice(scriptUrl) ? html`<p class="hint">The snippet appears once the script has its address.</p>` : snippetBox(workspace)}
      <div class="pairs">${button('Download HTML', savePage)}${button('Download JSON', saveJson)}</div>
    </fieldset>
    <p id="done" class="done" role="status">${screen.done}</p>`;
}

export function publishStep(workspace: Workspace): TemplateResult {
  const { reading, result } = workspace.outcome;
  const waiting = reading ? 'There is no result to publish yet.' : 'A snippet for your article, a web page, or JSON.';
  return step('publish', 'Publish', result && form(workspace), waiting);
}
