/** HTML or SVG that is safe to write out as it is. */
export class Markup {
  readonly text: string;

  constructor(text: string) {
    this.text = text;
  }

  toString(): string {
    return this.text;
  }
}

/** `false`, `null` and `undefined` write nothing, so that `${condition && markup`…`}` works. */
export type Content = Markup | string | number | false | null | undefined | readonly Content[];

const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;', "'": '&#39;' };

// eslint-disable-next-line no-control-regex -- XML has no way to write these, not even as entities.
const UNWRITABLE = /[\0-\x08\v\f\x0e-\x1f\ufffe\uffff]/g;

const escape = (text: string, special: RegExp): string =>
  text.replace(special, (character) => ENTITIES[character]).replace(UNWRITABLE, '\ufffd');

function write(content: Content): string {
  if (content instanceof Markup) return content.text;
  if (Array.isArray(content)) return content.map(write).join('');
  return content || content === 0 ? escape(String(content), /[&<>"]/g) : '';
}

/**
 * A template whose values are escaped unless they are `Markup`. Attribute values go in double quotes. A line break in
 * the template is dropped with its indentation, so break lines only between tags; `\n` writes one.
 */
export function markup(strings: TemplateStringsArray, ...values: Content[]): Markup {
  const literal = (index: number): string => strings.raw[index].replace(/\n\s*/g, '').replaceAll('\\n', '\n');
  return new Markup(
    values.reduce<string>((text, value, index) => text + write(value) + literal(index + 1), literal(0)),
  );
}

/** Attributes, each with a space before it. `true` writes the bare name; `false`, `''` and `undefined` nothing. */
export const attributes = (values: Record<string, string | number | boolean | undefined>): Markup =>
  markup`${Object.entries(values).map(
    ([name, value]) => value && (value === true ? markup` ${name}` : markup` ${name}="${value}"`),
  )}`;

/** Text between tags. Its quotes stay as they are, which keeps JSON short and lets it compress against a copy. */
export const textContent = (text: string): Markup => new Markup(escape(text, /[&<]/g));

/** JSON in a script tag, which no name in it can close. */
export function jsonScript(value: unknown, more: Record<string, string | boolean> = {}): Markup {
  const json = new Markup(JSON.stringify(value).replaceAll('<', '\\u003c'));
  return markup`<script type="application/json"${attributes(more)}>${json}</script>`;
}

/** Our own code in a script tag. The sequences that would derail the HTML parser only occur in its strings. */
export const inlineScript = (source: string): Markup =>
  new Markup(`<script>${source.trim().replace(/<(?=!--|\/?script)/gi, '\\x3c')}</script>`);

export const inlineStyle = (source: string): Markup =>
  new Markup(`<style>${source.trim().replace(/<(?=\/style)/gi, '\\3c ')}</style>`);
