// All the readers' settings, on request, and the flags that say the same.
import { html, type TemplateResult } from 'lit';
import { when } from 'lit/directives/when.js';
import { READ_SETTINGS, withRemedy } from '../../readers/index.ts';
import { hasData } from '../draft.ts';
import { settingsOf, storedSettings } from '../stored-settings.ts';
import { say } from '../words.ts';
import type { Workspace } from '../workspace.ts';
import { commandLine } from './command-line.ts';
import { disclosure, type Choice } from './controls.ts';
import { pairingForm } from './matching.ts';
import { OPTIONS, settingField, settingsInForce, type Reader } from './remedies.ts';
import type { Option } from './setting-words.ts';

/** These have their controls elsewhere: with the seats, the rules, the sheet, and below. */
const ELSEWHERE: Option[] = ['seats', 'method', 'role', 'merge'];

export const readerOf = (workspace: Workspace): Reader => ({
  settings: settingsOf(workspace.draft.settings),
  set: (settings) => workspace.change({ settings: storedSettings(settings) }),
});

/** Whether a setting can matter to this file. While it cannot be read, most can. */
function applies({ draft, evaluation }: Workspace, option: Option): boolean {
  const { format, layout } = evaluation.reading ?? {};
  const isWorkbook = format === 'xlsx' || format === 'ods';
  const isFile = 'packed' in draft.source;
  if (option === 'sheet') return layout?.sheets ? layout.sheets.length > 1 : !format && isFile;
  if (option === 'encoding') return isFile && !isWorkbook;
  if (option === 'decimalMark') return format !== 'bazi';
  if (option === 'delimiter') return !format || format === 'csv';
  return !format || !!layout;
}

function settingFields(workspace: Workspace): TemplateResult {
  const { layout } = workspace.evaluation.reading ?? {};
  const reader = readerOf(workspace);
  const field = (option: Option): TemplateResult => {
    // With a row per party the seats are in a row, which goes by its name.
    const isColumn =
      READ_SETTINGS[option].kind === 'column' && (option !== 'seatsColumn' || layout?.kind !== 'parties');
    const offered = isColumn
      ? layout?.columns.map(({ letter, header }): Choice => [letter, header ? `${letter}: ${header}` : letter])
      : option === 'sheet'
        ? layout?.sheets?.map((name): Choice => [name, name])
        : undefined;
    return settingField(reader, option, `setting-${option}`, offered);
  };
  const shown = OPTIONS.filter((option) => !ELSEWHERE.includes(option) && applies(workspace, option));
  const isSwitch = (option: Option): boolean => READ_SETTINGS[option].kind === 'switch';
  return html`<div class="pairs">${shown.filter((option) => !isSwitch(option)).map(field)}</div>
    ${shown.filter(isSwitch).map(field)}`;
}

function mergeForm(reader: Reader, names: string[]): TemplateResult {
  const pair = (name: string, party: string): void => {
    // A name that others were merged into takes them along.
    const merge = reader.settings.merge?.map((own) =>
      own.endsWith(`=${name}`) ? own.slice(0, -name.length) + party : own,
    );
    reader.set(withRemedy({ ...reader.settings, merge }, { option: 'merge' }, `${name}=${party}`));
  };
  const [from, to] = [
    { label: say('mergeFrom'), names },
    { label: say('mergeInto'), names, isOpen: true },
  ];
  return pairingForm({ id: 'merging', from, to, action: say('merge'), pair });
}

export function settingsBox(workspace: Workspace): unknown {
  const reader = readerOf(workspace);
  const names = workspace.evaluation.parties ?? [];
  return html`${settingsInForce(reader)}
  ${when(hasData(workspace.draft), () =>
    disclosure('settings', say('changeReading'), [settingFields(workspace), commandLine(workspace)]),
  )}
  ${when(names.length > 1, () => disclosure('merge', say('mergeNames'), mergeForm(reader, names)))}`;
}
