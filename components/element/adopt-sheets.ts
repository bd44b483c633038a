import { adoptStyles, supportsAdoptingStyleSheets, type CSSResult } from 'lit';

const adopted = new WeakMap<ShadowRoot, CSSResult[]>();

/** Gives a shadow root the sheets of the views on show. Those of a subclass or a host stay, and come last. */
export function adoptSheets(root: ShadowRoot, sheets: CSSResult[]): void {
  const before = adopted.get(root) ?? [];
  if (sheets.length === before.length && sheets.every((sheet, index) => sheet === before[index])) return;
  adopted.set(root, sheets);
  if (!supportsAdoptingStyleSheets) return adoptStyles(root, sheets);
  const own = [...before, ...sheets].map((sheet) => sheet.styleSheet);
  adoptStyles(root, [...sheets, ...root.adoptedStyleSheets.filter((sheet) => !own.includes(sheet))]);
}
