import { BipropTable } from './biprop-table.ts';

function define(): void {
  // Content systems load scripts twice, sometimes in two versions.
  if (!customElements.get('biprop-table')) customElements.define('biprop-table', BipropTable);
}

if (typeof document !== 'undefined') {
  // From <head>, the element would be upgraded before its JSON and its pre-rendered shadow root have been parsed.
  if (document.readyState === 'loading') document.addEventListener('DOMContentLoaded', define);
  else define();
}
