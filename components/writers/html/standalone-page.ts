import type { Election } from '../../election/format/format.ts';
import { inlineStyle, Markup, markup } from './markup.ts';
import { embedSnippet, type SnippetOptions } from './snippet.ts';

const STYLE =
  'body{max-width:70rem;margin:0 auto;padding:1.5rem 1rem;font:1rem/1.5 system-ui,sans-serif}' +
  // The element shows the title; the page only needs one for those who navigate by headings.
  'h1{position:absolute;clip-path:inset(50%);width:1px;height:1px;overflow:hidden}';

/** A whole page around the snippet. With `script: { source }` it is self-contained and works from disk. */
export function standalonePage(election: Election, options: SnippetOptions = {}): string {
  const title = election.title || 'biprop-table';
  return markup`
    <!doctype html>\n
    <html lang="${options.lang ?? 'en'}"><head><meta charset="utf-8">
    <meta name="viewport" content="width=device-width, initial-scale=1">
    <meta name="color-scheme" content="${options.theme ?? 'light dark'}">
    <link rel="icon" href="data:,">
    <title>${title}</title>${inlineStyle(STYLE)}</head>\n
    <body><main><h1>${title}</h1>\n${new Markup(embedSnippet(election, options))}</main></body></html>\n`.text;
}
