// Controls for the readers' settings: those that an error asks for, those in force, and all of them on request.
import { html, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { METHOD_LABELS } from '../../election/format/method-names.ts';
import type { ReadSettings, Remedy } from '../../readers/index.ts';
import { quoted } from '../../readers/read-error.ts';
import { METHODS } from '../../solver/methods.ts';
import { when } from '../../views/shared/pieces.ts';
import { hasData } from '../draft.ts';
import type { Workspace } from '../workspace.ts';
import { actions, button, disclosure, selectField, valueOf, type Choice } from './controls.ts';

type Option = Exclude<keyof ReadSettings, 'seatsFile'>;

interface Setting {
  label: string;
  /** The words for its values, where these are a fixed set. */
  values?: Record<string, string>;
}

const SETTINGS: Record<Option, Setting> = {
  sheet: { label: 'Sheet' },
  headerRow: { label: 'Row with the headers' },
  shape: {
    label: 'Each row is',
    values: { districts: 'A district', parties: 'A party', lists: 'A party in a district' },
  },
  districtColumn: { label: 'Column of districts' },
  partyColumn: { label: 'Column of parties' },
  votesColumn: { label: 'Column of votes' },
  seatsColumn: { label: 'Column or row of seats' },
  actualSeatsColumn: { label: 'Column of seats won' },
  decimalMark: { label: 'Decimal mark', values: { '.': 'Point: 1,234.5', ',': 'Comma: 1.234,5' } },
  totals: {
    label: 'Totals',
    values: { check: 'Must add up', ignore: 'Do not check them', 'other-votes': 'Include votes for other parties' },
  },
  delimiter: { label: 'Separator', values: { ',': 'Comma', ';': 'Semicolon', tab: 'Tab', '|': 'Vertical bar' } },
  encoding: {
    label: 'Alphabet',
    values: {
      'windows-1252': 'Western European',
      'windows-1250': 'Central European',
      'windows-1251': 'Cyrillic',
      'windows-1253': 'Greek',
      gbk: 'Chinese',
      shift_jis: 'Japanese',
    },
  },
  ignore: { label: 'Leave out' },
  keep: { label: 'Count as a party or district' },
  seats: { label: 'Seats' },
  method: { label: 'Method', values: Object.fromEntries(METHODS.map((method) => [method, METHOD_LABELS[method]])) },
};

/** More choices than these go into a menu. */
const MOST_BUTTONS = 4;
const TABLE_OPTIONS: Option[] = [
  'headerRow',
  'shape',
  'districtColumn',
  'seatsColumn',
  'partyColumn',
  'votesColumn',
  'actualSeatsColumn',
  'totals',
];

const isList = (option: Option): boolean => option === 'ignore' || option === 'keep';
const wordsFor = (option: Option, value: string): string => SETTINGS[option].values?.[value] ?? value;

/** Sets an option, or adds a name to a list. An empty value leaves the option to the readers. */
function set(workspace: Workspace, option: Option, value: string): void {
  const settings = { ...workspace.draft.settings };
  if (value && isList(option)) {
    const opposite = option === 'keep' ? 'ignore' : 'keep';
    if (settings[opposite]) settings[opposite] = [settings[opposite]].flat().filter((name) => name !== value);
    settings[option] = [...new Set([settings[option] ?? [], value].flat())];
  } else if (value) settings[option] = value;
  else if (!isList(option)) delete settings[option];
  workspace.change({ settings });
}

function unset(workspace: Workspace, option: Option, value: string): void {
  const { settings } = workspace.draft;
  if (!isList(option)) return set(workspace, option, '');
  workspace.change({ settings: { ...settings, [option]: [settings[option]].flat().filter((name) => name !== value) } });
}

/** A menu where the choices are known, and otherwise a text that applies when it is complete. */
function settingField(workspace: Workspace, option: Option, id: string, offered?: Choice[]): TemplateResult {
  const { label, values } = SETTINGS[option];
  const value = isList(option) ? '' : String(workspace.draft.settings[option] ?? '');
  const choices = offered ?? (values && Object.entries(values));
  const apply = (typed: string): void => set(workspace, option, typed.trim());
  if (choices) {
    const own: Choice[] = value && !choices.some(([choice]) => choice === value) ? [[value, value]] : [];
    const none: Choice = ['', offered && id.startsWith('remedy') ? 'Choose…' : 'Automatic'];
    return selectField({ id, label, value, set: apply }, [none, ...own, ...choices]);
  }
  const isNumber = option === 'headerRow' || option === 'seats';
  const placeholder = isNumber ? 'Its number' : option.endsWith('Column') ? 'Its header or letter' : 'Its name';
  return html`<div class="field">
    <label for=${id}>${label}</label>
    <input
      id=${id}
      type=${isNumber ? 'number' : 'text'}
      min="1"
      placeholder=${placeholder}
      autocomplete="off"
      spellcheck="false"
      .value=${live(value)}
      @change=${(event: Event) => apply(valueOf(event))}
    />
  </div>`;
}

export const remedyControls = (workspace: Workspace, remedies: Remedy[]): unknown[] =>
  remedies.map(({ option, choices }) => {
    if (option === 'seatsFile') return undefined;
    const { label } = SETTINGS[option];
    const offered = choices?.map((choice): Choice => [choice, wordsFor(option, choice)]);
    if (!offered?.length) return settingField(workspace, option, `remedy-${option}`);
    if (offered.length > MOST_BUTTONS) return settingField(workspace, option, `remedy-${option}`, offered);
    return html`<div class="field" role="group" aria-labelledby="remedy-${option}">
      <span id="remedy-${option}" class="label">${label}</span>
      ${actions(offered.map(([choice, words]) => button(words, () => set(workspace, option, choice))))}
    </div>`;
  });

function inForce(workspace: Workspace): unknown {
  const chosen = (Object.keys(SETTINGS) as Option[]).flatMap((option) =>
    [workspace.draft.settings[option] ?? []].flat().map((value) => {
      const text = `${SETTINGS[option].label}: ${SETTINGS[option].values ? wordsFor(option, value) : quoted(value)}`;
      return html`<li>
        ${text}<button type="button" aria-label="Undo ${text}" @click=${() => unset(workspace, option, value)}>
          ×
        </button>
      </li>`;
    }),
  );
  return when(
    chosen.length,
    () =>
      html`<ul class="chips" aria-label="Your settings for reading">
        ${chosen}
      </ul>`,
  );
}

export function settingsBox(workspace: Workspace): unknown {
  const { draft, outcome } = workspace;
  if (!hasData(draft)) return inForce(workspace);
  const { format, layout } = outcome.reading ?? {};
  const isTable = format !== 'json' && format !== 'bazi';
  const sheets = layout?.sheets?.map((name): Choice => [name, name]);
  const columns = layout?.columns.map(({ letter, header }): Choice => [
    letter,
    header ? `${letter}: ${header}` : letter,
  ]);
  const field = (option: Option): TemplateResult => {
    // With a row per party the seats are in a row, which goes by its name.
    const isColumn = option.endsWith('Column') && (option !== 'seatsColumn' || layout?.kind !== 'parties');
    return settingField(
      workspace,
      option,
      `setting-${option}`,
      option === 'sheet' ? sheets : isColumn ? columns : undefined,
    );
  };
  const shown: (Option | false)[] = [
    (sheets ? sheets.length > 1 : !format && 'packed' in draft.source) && 'sheet',
    ...(isTable ? TABLE_OPTIONS : []),
    format !== 'bazi' && 'decimalMark',
    isTable && format !== 'xlsx' && 'delimiter',
    format !== 'xlsx' && 'packed' in draft.source && 'encoding',
    isTable && 'ignore',
    isTable && 'keep',
  ];
  const fields = shown.map((option) => (option ? field(option) : undefined));
  return [
    inForce(workspace),
    when(shown.some(Boolean), () =>
      disclosure('settings', 'Change how it is read', html`<div class="pairs">${fields}</div>`),
    ),
  ];
}
