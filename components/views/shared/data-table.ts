import { html, type TemplateResult } from 'lit';
import { classMap } from 'lit/directives/class-map.js';
import type { PlainKey } from '../../messages/catalogue.ts';
import type { ViewContext } from './context.ts';

const MOST_ROWS_UNSCROLLED = 18;

/** A table in a named region that scrolls by itself, so that the page never scrolls sideways. */
export function scroller(
  { t, election }: ViewContext,
  title: PlainKey<'element'>,
  table: TemplateResult,
  rows = 0,
): TemplateResult {
  const name = [t(title), election.title].filter(Boolean).join(': ');
  return html`<div
    part="scroller"
    class=${classMap({ scroll: true, tall: rows > MOST_ROWS_UNSCROLLED })}
    role="region"
    aria-label=${name}
    tabindex="0"
  >
    ${table}
  </div>`;
}

export const caption = (text: string): TemplateResult =>
  html`<caption>
    ${text}
  </caption>`;

export const columnHeads = (labels: unknown[]): TemplateResult[] =>
  labels.map((label) => html`<th scope="col">${label}</th>`);

export const dataCells = (values: unknown[]): TemplateResult[] => values.map((value) => html`<td>${value}</td>`);
