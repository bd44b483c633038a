// The form controls that all panels are made of. A control's id also ties its label and its hint to it.
import { html, type TemplateResult } from 'lit';
import { classMap } from 'lit/directives/class-map.js';
import { ifDefined } from 'lit/directives/if-defined.js';
import { live } from 'lit/directives/live.js';
import { when } from 'lit/directives/when.js';
import { READABLE_EXTENSIONS } from '../../readers/index.ts';
import { say } from '../words.ts';

export type Choice = readonly [value: string, label: string];

interface Field<T> {
  id: string;
  label: string;
  value: T;
  set: (value: T) => void;
  hint?: string;
}

interface TextField extends Field<string> {
  /** What is wrong with the value. It takes the place of the hint. */
  advice?: string;
  placeholder?: string;
  type?: 'text' | 'date' | 'url';
  inputmode?: 'decimal' | 'numeric';
  unit?: string;
}

export const valueOf = (event: Event): string => (event.target as HTMLInputElement).value;

const hintLine = (id: string, hint?: string, advice?: string): unknown =>
  when(
    advice ?? hint,
    () => html`<p id="${id}-hint" class=${classMap({ hint: true, wrong: !!advice })}>${advice ?? hint}</p>`,
  );
const hintId = (id: string, hint?: string): unknown => ifDefined(hint ? `${id}-hint` : undefined);

// Spelling checks are off throughout, because some browsers send the text to a server for them.
export const textField = ({ id, label, value, set, hint, advice, unit, ...more }: TextField): TemplateResult =>
  html`<div class="field">
    <label for=${id}>${label}${when(unit, () => html`<span class="unseen"> (${unit})</span>`)}</label>
    <div class="entry" data-unit=${ifDefined(unit)}>
      <input
        id=${id}
        type=${more.type ?? 'text'}
        inputmode=${ifDefined(more.inputmode)}
        max=${ifDefined(more.type === 'date' ? '9999-12-31' : undefined)}
        placeholder=${ifDefined(more.placeholder)}
        autocomplete="off"
        spellcheck="false"
        aria-invalid=${!!advice}
        aria-describedby=${hintId(id, advice ?? hint)}
        .value=${live(value)}
        @input=${(event: Event) => set(valueOf(event))}
      />
    </div>
    ${hintLine(id, hint, advice)}
  </div>`;

export const options = (choices: readonly Choice[], chosen: string): TemplateResult[] =>
  choices.map(([value, label]) => html`<option value=${value} .selected=${live(value === chosen)}>${label}</option>`);

/** `groups` is for options beyond the plain choices. */
export const selectField = (
  { id, label, value, set, hint }: Field<string>,
  choices: readonly Choice[],
  groups?: unknown,
): TemplateResult =>
  html`<div class="field">
    <label for=${id}>${label}</label>
    <select id=${id} aria-describedby=${hintId(id, hint)} @change=${(event: Event) => set(valueOf(event))}>
      ${options(choices, value)}${groups}
    </select>
    ${hintLine(id, hint)}
  </div>`;

export const checkField = ({ id, label, value, set, hint }: Field<boolean>): TemplateResult =>
  html`<div class="check">
    <input
      id=${id}
      type="checkbox"
      aria-describedby=${hintId(id, hint)}
      .checked=${live(value)}
      @change=${(event: Event) => set((event.target as HTMLInputElement).checked)}
    />
    <label for=${id}>${label}</label>
    ${hintLine(id, hint)}
  </div>`;

/** Radio buttons that look like a switch. The label is for screen readers. */
export const switchField = <T extends string>(
  { id, label, value, set }: Field<T>,
  choices: readonly (readonly [T, string])[],
): TemplateResult =>
  html`<div class="switch" role="radiogroup" aria-label=${label}>
    ${choices.map(
      ([choice, text]) =>
        html`<label id="${id}-${choice}">
          <input type="radio" name=${id} .checked=${live(choice === value)} @change=${() => set(choice)} />${text}
        </label>`,
    )}
  </div>`;

export const button = (label: string, press: () => unknown, look?: 'primary' | 'link'): TemplateResult =>
  html`<button type="button" class=${ifDefined(look)} @click=${press}>${label}</button>`;

export function fileButton(
  id: string,
  label: string,
  take: (file: File) => unknown,
  extensions = READABLE_EXTENSIONS,
): TemplateResult {
  const chosen = ({ target }: Event): void => {
    const input = target as HTMLInputElement;
    if (input.files?.length) take(input.files[0]);
    // Otherwise the same file, corrected and chosen again, would go unnoticed.
    input.value = '';
  };
  return html`<label class="button"
    >${label}
    <input id=${id} class="unseen" type="file" accept=${extensions.join()} @change=${chosen} />
  </label>`;
}

export const fileCard = (fileName: string, action: unknown): TemplateResult =>
  html`<div class="file"><b>${fileName}</b>${action}</div>`;

export const disclosure = (id: string, summary: string, content: unknown, open = false): TemplateResult =>
  html`<details id=${id} ?open=${open}>
    <summary>${summary}</summary>
    <div class="stack">${content}</div>
  </details>`;

export type Tone = 'good' | 'warning' | 'error' | 'plain';

export const message = (tone: Tone, title: unknown, ...content: unknown[]): TemplateResult =>
  html`<div class="message ${tone}">
    <p class="message-title">${title}</p>
    ${content}
  </div>`;

export const paragraphs = (lines: string[]): TemplateResult[] => lines.map((line) => html`<p>${line}</p>`);

/** Choices that were made, each with a button that takes it back. */
export const chips = (label: string, made: { what: string; undo: () => void }[]): unknown =>
  when(
    made.length,
    () =>
      html`<ul class="chips" aria-label=${label}>
        ${made.map(
          ({ what, undo }) =>
            html`<li>${what}<button type="button" aria-label=${say('undo', { what })} @click=${undo}>×</button></li>`,
        )}
      </ul>`,
  );

/** Some of the parties' names, with a menu that adds another. */
export function namesField({ value, set, ...field }: Field<string[]>, names: string[]): TemplateResult {
  const choices = names.filter((name) => !value.includes(name)).map((name): Choice => [name, name]);
  const made = value.map((what, at) => ({ what, undo: () => set(value.toSpliced(at, 1)) }));
  return html`<div class="names">
    ${selectField({ ...field, value: '', set: (name) => name && set([...value, name]) }, [['', say('addParty')], ...choices])}
    ${chips(field.label, made)}
  </div>`;
}

export const actions = (...buttons: unknown[]): TemplateResult => html`<div class="actions">${buttons}</div>`;

/** A numbered step. Without content it only says what is to come. */
export const step = (id: string, title: string, content: unknown, waiting = ''): TemplateResult =>
  html`<section id=${id} class=${classMap({ step: true, waiting: !content })} aria-labelledby="${id}-title">
    <h2 id="${id}-title" tabindex="-1">${title}</h2>
    <div class="stack">${content || html`<p class="hint">${waiting}</p>`}</div>
  </section>`;
