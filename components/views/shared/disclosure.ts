import { html, type TemplateResult } from 'lit';

export const disclosure = (summary: string, content: unknown, open = false): TemplateResult =>
  html`<details ?open=${open}>
    <summary>${summary}</summary>
    ${content}
  </details>`;
