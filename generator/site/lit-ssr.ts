// The build bundles this module in place. Installed as a package, Lit's server renderer would bring 18 MB for a module
// loader and a fetch that are not used here.
import { renderThunked } from '@lit-labs/ssr';
import { FallbackRenderer } from '@lit-labs/ssr/lib/element-renderer.js';
import { collectResultSync } from '@lit-labs/ssr/lib/render-result.js';
import type { TemplateResult } from 'lit';

/** A template as the HTML of a shadow root, with Lit's markers. */
export function renderInShadow(template: TemplateResult): string {
  // A slot is only rendered inside a host.
  const context = { customElementHostStack: [new FallbackRenderer('biprop-table')] };
  return collectResultSync(renderThunked(template, context));
}
