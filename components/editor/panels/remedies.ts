// Controls for single settings of the readers: those that a refusal or a doubt asks for, and those in force.
import { html, type TemplateResult } from 'lit';
import { ifDefined } from 'lit/directives/if-defined.js';
import { live } from 'lit/directives/live.js';
import { fill } from '../../messages/fill.ts';
import { READ_SETTINGS, withRemedy, type Doubt, type ReadSettings, type Remedy } from '../../readers/index.ts';
import { quoted } from '../../readers/read-error.ts';
import { SETTING_NAMES } from '../../readers/settings.ts';
import { locale, say, type Word } from '../words.ts';
import {
  actions,
  button,
  checkField,
  chips,
  message,
  paragraphs,
  selectField,
  valueOf,
  type Choice,
} from './controls.ts';
import { labelOf, usualValues, wordsFor, type Option } from './setting-words.ts';

/** The settings of one file, and the way to change them. */
export interface Reader {
  settings: ReadSettings;
  set: (settings: ReadSettings) => void;
}

export const OPTIONS = SETTING_NAMES.filter((name) => name !== 'seatsFile');

/** More choices than these go into a menu. */
const MOST_BUTTONS = 6;
const MOST_DOUBTS = 20;
const PLACEHOLDERS: Record<string, Word> = { count: 'itsNumber', column: 'itsHeader', pair: 'itsPair' };
const OPPOSITES: Partial<Record<Option, 'keep' | 'ignore'>> = { keep: 'ignore', ignore: 'keep' };

const valuesOf = ({ settings }: Reader, option: Option): string[] => [settings[option] ?? []].flat().map(String);

function without(reader: Reader, option: Option, value?: string): ReadSettings {
  const rest = READ_SETTINGS[option].repeatable ? valuesOf(reader, option).filter((own) => own !== value) : undefined;
  return { ...reader.settings, [option]: rest };
}

/** Sets an option, or adds a value to a list. An empty value leaves the option to the readers. */
function choose(reader: Reader, option: Option, value: string): void {
  if (!value) return reader.set(without(reader, option));
  const opposite = OPPOSITES[option];
  reader.set(withRemedy(opposite ? without(reader, opposite, value) : reader.settings, { option }, value));
}

/** A menu where the choices are known, and otherwise a text that applies when it is complete. */
export function settingField(reader: Reader, option: Option, id: string, offered?: Choice[]): TemplateResult {
  const { kind, repeatable, least } = READ_SETTINGS[option];
  const label = labelOf(option);
  const [value = ''] = repeatable ? [] : valuesOf(reader, option);
  const set = (typed: string): void => choose(reader, option, typed.trim());
  if (kind === 'switch') return checkField({ id, label, value: !!value, set: (on) => set(on ? 'on' : '') });
  const choices = offered ?? usualValues(option)?.map((choice): Choice => [choice, wordsFor(option, choice)]);
  if (choices) {
    const own: Choice[] = value && !choices.some(([choice]) => choice === value) ? [[value, value]] : [];
    const none: Choice = ['', say(id.startsWith('setting') ? 'automatic' : 'choose')];
    return selectField({ id, label, value, set }, [none, ...own, ...choices]);
  }
  return html`<div class="field">
    <label for=${id}>${label}</label>
    <input
      id=${id}
      type=${kind === 'count' ? 'number' : 'text'}
      min=${ifDefined(least)}
      placeholder=${say(PLACEHOLDERS[kind] ?? 'itsName')}
      autocomplete="off"
      spellcheck="false"
      .value=${live(value)}
      @change=${(event: Event) => set(valueOf(event))}
    />
  </div>`;
}

/** `place` keeps the ids apart where several messages offer the same setting. */
export const remedyControls = (reader: Reader, remedies: Remedy[], place = 'remedy'): unknown[] =>
  remedies.map((remedy, at) => {
    const { option, choices = [], together } = remedy;
    if (option === 'seatsFile') return undefined;
    const id = `${place}-${option}${remedies.findIndex((other) => other.option === option) < at ? at : ''}`;
    const follow = (): void => reader.set(withRemedy(reader.settings, remedy));
    if (READ_SETTINGS[option].kind === 'switch') return actions(button(labelOf(option), follow));
    const offered = choices.map((choice): Choice => [choice, wordsFor(option, choice)]);
    if (!offered.length) return settingField(reader, option, id);
    if (offered.length > MOST_BUTTONS && !together) return settingField(reader, option, id, offered);
    const buttons = together
      ? button(fill('{names}', { names: offered.map(([, words]) => words) }, locale.lang), follow)
      : offered.map(([choice, words]) => button(words, () => choose(reader, option, choice)));
    return html`<div class="field" role="group" aria-labelledby=${id}>
      <span id=${id} class="label">${labelOf(option)}</span>
      ${actions(buttons)}
    </div>`;
  });

export const doubtList = (reader: Reader, doubts: Doubt[], place: string): TemplateResult =>
  message(
    'warning',
    say('pleaseCheck'),
    doubts
      .slice(0, MOST_DOUBTS)
      .map(({ reason, remedies }, at) => [paragraphs([reason]), remedyControls(reader, remedies, `${place}-${at}`)]),
    doubts.length > MOST_DOUBTS ? paragraphs([say('andMore', { count: doubts.length - MOST_DOUBTS })]) : undefined,
  );

export const settingsInForce = (reader: Reader): unknown =>
  chips(
    say('yourSettings'),
    OPTIONS.flatMap((option) =>
      valuesOf(reader, option).map((value) => {
        const words = wordsFor(option, value);
        const isSwitch = READ_SETTINGS[option].kind === 'switch';
        return {
          what: isSwitch ? labelOf(option) : `${labelOf(option)}: ${words === value ? quoted(value) : words}`,
          undo: () => reader.set(without(reader, option, value)),
        };
      }),
    ),
  );
