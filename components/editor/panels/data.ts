// Step 1: where the data comes in.
import { html, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { when } from 'lit/directives/when.js';
import { baziCodePage } from '../../readers/bazi/read-bazi.ts';
import { decode } from '../../readers/decode.ts';
import { isArchive } from '../../readers/file-format.ts';
import { READABLE_EXTENSIONS } from '../../readers/index.ts';
import { hasChoices, hasData, hasSeats, type PackedFile } from '../draft.ts';
import { enterText, openFiles } from '../intake.ts';
import { pack, unpack } from '../packed-file.ts';
import type { Example } from '../page.ts';
import { changesLaw, describeRules, ruleFields } from '../rule-fields.ts';
import { locale, say } from '../words.ts';
import type { Workspace } from '../workspace.ts';
import { actions, button, fileButton, fileCard, message, selectField, step, valueOf } from './controls.ts';
import { addressBox, liveCard } from './live.ts';
import { mapBox } from './map.ts';
import { previousBox } from './previous.ts';
import { readingReport } from './reading.ts';
import { seatsBox } from './seats.ts';
import { settingsBox } from './settings.ts';

/** More than this would make the text field sluggish. */
const MOST_EDITABLE_BYTES = 200_000;
const SAMPLE = '\tPSOE\tPP\nHuesca\t3\t61500\t50493\nTeruel\t3\t36152\t35920';

const examples: Example[] = JSON.parse(document.querySelector('[data-examples]')!.textContent);

let allWasSelected = false;

function noteSelection({ target, inputType }: InputEvent): void {
  const { selectionStart, selectionEnd, value } = target as HTMLTextAreaElement;
  allWasSelected = !inputType.startsWith('history') && selectionStart === 0 && selectionEnd >= value.trimEnd().length;
}

function cellsField(workspace: Workspace): TemplateResult {
  const { source } = workspace.draft;
  const isFile = 'packed' in source;
  const enter = (event: Event): void => {
    enterText(workspace, valueOf(event), allWasSelected);
    allWasSelected = false;
  };
  return html`<div class="field">
    <label for="cells">${isFile ? say('pasteOther') : (source.fileName ?? say('pasteCells'))}</label>
    <textarea
      id="cells"
      class="code"
      rows=${isFile ? 1 : 7}
      wrap="off"
      spellcheck="false"
      autocomplete="off"
      autocapitalize="off"
      placeholder=${isFile ? '' : `${locale.t('district')}\t${locale.t('seats')}${SAMPLE}`}
      .value=${live(isFile ? '' : source.text)}
      @beforeinput=${noteSelection}
      @input=${enter}
    ></textarea>
  </div>`;
}

const texts = new WeakMap<PackedFile, string | undefined>();

/** The file as text, if it is small, is text, and needs no word on its encoding. */
function editableText(file: PackedFile): string | undefined {
  if (!texts.has(file)) {
    try {
      const bytes = unpack(file);
      const fits = bytes.length <= MOST_EDITABLE_BYTES && !isArchive(bytes);
      texts.set(file, fits ? decode(bytes, undefined, baziCodePage).text : undefined);
    } catch {
      texts.set(file, undefined);
    }
  }
  return texts.get(file);
}

function sourceCard(workspace: Workspace): unknown {
  const { source, settings, live } = workspace.draft;
  if (live) return liveCard(workspace, live);
  if (!('packed' in source)) return undefined;
  const text = settings.encoding ? undefined : editableText(source);
  const edit = (): void => workspace.change({ source: { fileName: source.fileName, text: text! } });
  return fileCard(
    source.fileName,
    when(text, () => button(say('editAsText'), edit, 'link')),
  );
}

function examplePicker(workspace: Workspace): TemplateResult {
  const choices = examples.map(({ fileName, title }) => [fileName, title] as const);
  const set = (name: string): void => {
    const example = examples.find(({ fileName }) => fileName === name);
    if (example) workspace.start(pack(name, new TextEncoder().encode(example.text)));
  };
  const { fileName = '' } = workspace.draft.source;
  const value = choices.some(([name]) => name === fileName) ? fileName : '';
  return selectField({ id: 'example', label: say('fromExample'), value, set }, [['', say('examples')], ...choices]);
}

function earlierNotice(workspace: Workspace): unknown {
  const { earlier } = workspace.screen;
  if (!earlier) return undefined;
  const { draft, evaluation } = earlier;
  const kept = say('keptDraft', { name: draft.name });
  const same = html`<p>${say('embedStays')}</p>`;
  if (workspace.evaluation.awaitsSeats && hasSeats(draft) && !hasSeats(workspace.draft)) {
    return message(
      'plain',
      kept,
      same,
      actions(button(say('useItsSeats'), () => workspace.change({ seats: draft.seats }))),
    );
  }
  if (!hasChoices(draft)) return message('plain', kept, same);
  const fields = ruleFields(evaluation.reading?.election ?? {}, draft.rules);
  const rules =
    evaluation.lawChosen || changesLaw(draft.rules) ? describeRules(fields) : say('notChosen').toLowerCase();
  return message(
    'plain',
    kept,
    html`<p>${say('notCarried', { rules })}</p>`,
    same,
    when(workspace.evaluation.reading && !workspace.busy, () =>
      actions(
        button(say('useThem'), () => workspace.takeOverEarlier()),
        button(say('dismiss'), () => workspace.show({ earlier: undefined })),
      ),
    ),
  );
}

export function dataStep(workspace: Workspace): TemplateResult {
  const { refusal } = workspace.screen;
  return step(
    'data',
    say('data'),
    html`${sourceCard(workspace)} ${cellsField(workspace)}
      <div class="sources">
        ${fileButton('file', say('chooseFile'), (file) => openFiles(workspace, [file]))} ${examplePicker(workspace)}
      </div>
      ${when(!hasData(workspace.draft), () => html`<p class="hint">${say('dropHint', { extensions: READABLE_EXTENSIONS.join(', ') })}</p>`)}
      ${when(!workspace.draft.live, () => addressBox(workspace))}
      <div id="refusal" class="live" role="alert">${when(refusal, () => message('error', refusal))}</div>
      <div id="reading" class="live" role="status">${readingReport(workspace)}</div>
      ${seatsBox(workspace)}
      <div id="previous" class="live" role="status">${earlierNotice(workspace)}</div>
      ${settingsBox(workspace)} ${when(workspace.evaluation.reading, () => [previousBox(workspace), mapBox(workspace)])}`,
  );
}
