// The HTML around the editor. The build writes it to dist/editor.html.
import { inlineScript, inlineStyle, jsonScript, Markup, markup } from '../writers/html/markup.ts';

export interface Example {
  fileName: string;
  title: string;
  text: string;
}

export interface PageParts {
  elementScript: string;
  readersScript: string;
  editorScript: string;
  style: string;
  examples: Example[];
  /** SHA-256 in base64. */
  digest: (text: string) => string;
}

export function editorPage({ elementScript, readersScript, editorScript, style, examples, digest }: PageParts): string {
  const [element, editor, css] = [inlineScript(elementScript), inlineScript(editorScript), inlineStyle(style)];
  const hash = ({ text }: Markup): string => `'sha256-${digest(text.replace(/^<\w+>|<\/\w+>$/g, ''))}'`;
  // Nothing is allowed but what is in this file. Connections are shut off as it starts: see network.ts.
  const policy = [
    "default-src 'none'",
    `script-src ${hash(element)} ${hash(editor)}`,
    `style-src ${hash(css)}`,
    'img-src data:',
    'connect-src https: http:',
    "base-uri 'none'",
    "form-action 'none'",
  ];
  return markup`
    <!doctype html>\n
    <html lang="en"><head><meta charset="utf-8">
    <meta http-equiv="Content-Security-Policy" content="${policy.join('; ')}">
    <meta name="viewport" content="width=device-width, initial-scale=1">
    <meta name="color-scheme" content="light dark">
    <meta name="referrer" content="no-referrer">
    <link rel="icon" href="data:,">
    <title>biprop-table editor</title>\n
    ${css}</head>\n
    <body><noscript><p class="message">The editor runs in your browser, and needs JavaScript.</p></noscript>\n
    ${jsonScript(examples, { 'data-examples': true })}\n
    ${jsonScript(readersScript, { 'data-readers': true })}\n
    ${new Markup(element.text.replace('<script>', '<script id="element-script">'))}\n
    ${editor}</body></html>\n`.text;
}
