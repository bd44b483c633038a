import { html, type TemplateResult } from 'lit';
import type { TotalMethod } from '../../solver/methods.ts';
import type { ViewContext } from './context.ts';

/** A view's opening sentences, unless the desk has reworded or hidden them. Falsy ones are left out. */
export function lead({ ownLead }: ViewContext, ...sentences: unknown[]): TemplateResult {
  if (ownLead === false) return html`<p class="lead"></p>`;
  return html`<p part="lead" class="lead">${ownLead || sentences.filter(Boolean).join(' ')}</p>`;
}

export const note = (content: unknown): TemplateResult => html`<p class="note">${content}</p>`;

/** Readers take rounding to be to the nearest seat, so a view with quotients says where it is not. */
export const roundingNote = ({ t }: ViewContext, method: TotalMethod): unknown =>
  method === 'dhondt' && t('fractionsDropped');
