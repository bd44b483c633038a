import { html, type TemplateResult } from 'lit';
import { ifDefined } from 'lit/directives/if-defined.js';
import type { ViewContext } from './context.ts';

export const button = (label: unknown, press: () => void, disabled = false, pressed?: boolean): TemplateResult =>
  // A disabled button would drop the keyboard's focus.
  html`<button
    part="control"
    class="control live"
    aria-disabled=${disabled}
    aria-pressed=${ifDefined(pressed)}
    @click=${() => disabled || press()}
  >
    ${label}
  </button>`;

export const toggle = (label: string, press: () => void, pressed: boolean): TemplateResult =>
  button(label, press, false, pressed);

/** Content that can be pressed in the live element, and is plain text in a pre-rendered one. */
export const pressable = (
  view: ViewContext,
  content: unknown,
  press: () => void,
  pressed?: boolean,
  value?: string,
): TemplateResult =>
  view.set
    ? html`<button class="press" value=${ifDefined(value)} aria-pressed=${ifDefined(pressed)} @click=${press}>
        ${content}
      </button>`
    : html`<span class="press">${content}</span>`;
