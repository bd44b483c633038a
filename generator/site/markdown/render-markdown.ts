import { decodeHTMLStrict } from 'entities/decode';
import { Marked, type RendererObject, type Token, type Tokens } from 'marked';
import { attributes, Markup, markup } from '../../../components/writers/html/markup.ts';
import { parseViewBlock, type ViewBlock } from '../../build/settings/front-matter.ts';
import { imageSize } from './image-size.ts';
import type { LinkedFiles } from './linked-files.ts';

export interface MarkdownContext {
  /** Named in errors. */
  file?: string;
  /** Without it, an image is replaced by its description. */
  linked?: LinkedFiles;
  /** Where a relative link to another Markdown file leads in the site. */
  pageFor?: (href: string) => string;
  /** The level of the highest heading. */
  headingLevel: number;
  newId: (name: string) => string;
  /** Collects the relative links, so that the build can say which lead nowhere. */
  links?: string[];
  warn: (message: string) => void;
}

/** The media types of the files that a link takes along into the site. */
const DOCUMENTS = /^(image\/|text\/csv|application\/(pdf|json|vnd))/;

const isRemote = (href: string): boolean => /^(https?:)?\/\//i.test(href);

/** Entities and backslashes in a first segment are ways to smuggle in a scheme or a host. */
const isRelative = (href: string): boolean =>
  !isRemote(href) && /^(?!\/\\)[^:&\\/?#\0- ]*([/?#]|$)/.test(href.replaceAll(' ', '%20'));

const isSafe = (href: string): boolean => isRemote(href) || /^mailto:/i.test(href) || isRelative(href);

// Escaping raw HTML when it is rendered is too late: after an inline tag, marked no longer escapes text.
const tokenizer = { html: () => undefined, tag: () => undefined };

const lex = (body: string): Token[] => new Marked({ tokenizer }).lexer(body);

/** Marked leaves entities such as `&oacute;` as they are, for the browser. In code they are meant literally. */
function textOf(token: Token): string {
  if ('tokens' in token && token.tokens) return plainText(token.tokens);
  if (token.type === 'text') return decodeHTMLStrict(token.raw);
  return 'text' in token ? token.text : '';
}

const plainText = (tokens: Token[]): string => tokens.map(textOf).join('');

/** The address and the title of a link or an image, without their entities. */
const targetOf = ({ href, title }: Tokens.Link | Tokens.Image): { href: string; title?: string } => ({
  href: decodeHTMLStrict(href),
  title: title ? decodeHTMLStrict(title) : undefined,
});

/** The `# Title` that a text opens with. The page shows it as its own heading. */
export function openingTitle(body: string): string | undefined {
  const first = lex(body).find(({ type }) => type !== 'space');
  return first?.type === 'heading' && first.depth === 1 ? plainText(first.tokens!) : undefined;
}

function rendererFor(context: MarkdownContext, shift: number): RendererObject {
  const { linked, pageFor = (href) => href, links, newId, warn } = context;
  /** A document beside the Markdown is copied; any other relative link is to something in the site. */
  const localTarget = (href: string): { href: string; download?: string } => {
    const copy = href.startsWith('/') ? undefined : linked?.take(href, DOCUMENTS);
    if (!copy || 'problem' in copy) {
      links?.push(pageFor(href));
      return { href: pageFor(href) };
    }
    // Browsers do not open a data URL, but they save it.
    if (copy.url.startsWith('data:')) return { href: copy.url, download: copy.name };
    return { href: copy.url + (/#.*/s.exec(href)?.[0] ?? '') };
  };
  return {
    heading({ depth, tokens }) {
      const level = Math.min(Math.max(depth + shift, context.headingLevel), 6);
      const content = new Markup(this.parser.parseInline(tokens));
      return markup`<h${level} id="${newId(plainText(tokens))}">${content}</h${level}>`.text;
    },
    link(token) {
      const { tokens, raw } = token;
      const { href, title } = targetOf(token);
      if (!isSafe(href)) return markup`${raw}`.text;
      const target = isRelative(href) ? localTarget(href) : { href };
      const content = new Markup(this.parser.parseInline(tokens));
      return markup`<a${attributes({ ...target, title })}>${content}</a>`.text;
    },
    image(token) {
      const { tokens, raw } = token;
      const { href, title } = targetOf(token);
      const description = plainText(tokens);
      if (isRemote(href)) {
        warn(`The image ${href} is on another site, so it is only linked. Put a copy beside the Markdown.`);
        return markup`<a href="${href}">${description || href}</a>`.text;
      }
      if (!isRelative(href)) return markup`${raw}`.text;
      const image = linked?.take(href, /^image\//) ?? { problem: 'has no folder to come from' };
      if ('problem' in image) {
        warn(`The image ${href} ${image.problem}, so it is left out.`);
        return markup`${description}`.text;
      }
      const [width, height] = imageSize(image.bytes) ?? [];
      const more = attributes({ title, width, height });
      return markup`<img src="${image.url}" alt="${description}"${more}>`.text;
    },
    checkbox: ({ checked }) => (checked ? '☑ ' : '☐ '),
  };
}

/** The prose as HTML, and between its parts the blocks of views. Raw HTML and script links stay text. */
export function renderMarkdown(body: string, context: MarkdownContext): (Markup | ViewBlock)[] {
  const tokens = lex(body).filter(({ type }) => type !== 'space');
  if (tokens[0]?.type === 'heading' && tokens[0].depth === 1) tokens.shift();
  const top = Math.min(6, ...tokens.map((token) => (token.type === 'heading' ? token.depth : 6)));
  const marked = new Marked({ renderer: rendererFor(context, context.headingLevel - top) });

  const parts: (Token[] | ViewBlock)[] = [];
  for (const token of tokens) {
    const fence = token.type === 'code' && /^biprop(\s.*|$)/.exec((token as Tokens.Code).lang ?? '');
    const last = parts.at(-1);
    if (fence) parts.push(parseViewBlock(fence[1].trim(), (token as Tokens.Code).text, context.file));
    else if (Array.isArray(last)) last.push(token);
    else parts.push([token]);
  }
  // Wide tables and code scroll by themselves, and the keyboard has to reach what scrolls.
  const prose = (part: Token[]): Markup =>
    markup`<div class="prose">${new Markup(marked.parser(part).replace(/<(table|pre)>/g, '<$1 tabindex="0">'))}</div>`;
  return parts.map((part) => (Array.isArray(part) ? prose(part) : part));
}
