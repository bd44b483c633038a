/**
 * Code in a script tag that content systems leave alone. WordPress rewrites each `&` after a `<`, even in a script, and
 * it and Markdown make paragraphs of blank lines. So the code travels as one string that has none of the three.
 */
export function pasteableScript(source: string): string {
  const text = JSON.stringify(source.trim()).replaceAll('<', '\\x3c').replaceAll('&', '\\x26');
  return `<script>document.head.append(Object.assign(document.createElement("script"),{text:${text}}))</script>`;
}
