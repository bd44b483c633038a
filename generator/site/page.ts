import {
  attributes,
  inlineScript,
  inlineStyle,
  Markup,
  markup,
  type Content,
} from '../../components/writers/html/markup.ts';
import type { Site } from './site.ts';
import type { SiteLocale } from '../../components/messages/site-locale.ts';

export const GENERATOR_TAG = '<meta name="generator" content="biprop-table">';

export interface Page {
  site: Site;
  lang: string;
  /** The way up to the site's root. */
  root: string;
  title: string;
  /** For a page that does not follow the reader's system. */
  theme?: 'light';
  head?: Content;
  body: Content;
}

const ICON = `data:image/svg+xml,${encodeURIComponent(
  '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 32 32" fill="none" stroke-width="9">' +
    '<path d="M5 24a11 11 0 0 1 11-11" stroke="#d8433c"/><path d="M16 13a11 11 0 0 1 11 11" stroke="#2f74c0"/></svg>',
)}`;

export function page({ site, lang, root, title, theme, head, body }: Page): string {
  const { singleFile, script, styles } = site;
  return markup`
    <!doctype html>\n
    <html${attributes({ lang, 'data-theme': theme })}><head><meta charset="utf-8">
    <meta name="viewport" content="width=device-width, initial-scale=1">
    ${new Markup(GENERATOR_TAG)}\n
    <title>${title}</title>\n${head}\n
    <link rel="icon" href="${ICON}">
    ${singleFile ? inlineStyle(styles) : markup`<link rel="stylesheet" href="${root}${styles}">`}
    ${!singleFile && markup`<script src="${root}${script}" defer></script>`}
    <noscript><style>.needs-script{display:none}</style></noscript></head>\n
    <body>${body}\n${singleFile && inlineScript(script)}</body></html>\n`.text;
}

export const siteFooter = ({ say }: SiteLocale): Markup =>
  markup`<footer class="site-footer">${say('madeWith')}</footer>`;

export interface Preview {
  title: string;
  description?: string;
  /** The page's own address, where the site has a base URL. */
  url?: string;
  image?: { url: string; description: string; width: number; height: number };
}

/** What search engines and link previews read. */
export function previewTags(site: Site, { title, description, url, image }: Preview): Markup {
  const graph = {
    type: 'website',
    site_name: site.title,
    title,
    description,
    url,
    image: image?.url,
    'image:width': image?.width,
    'image:height': image?.height,
    'image:alt': image?.description,
  };
  return markup`
    ${description && markup`<meta name="description" content="${description}">`}
    ${url && markup`<link rel="canonical" href="${url}">`}
    ${Object.entries(graph).map(([name, value]) => value && markup`<meta property="og:${name}" content="${value}">`)}
    ${image && markup`<meta name="twitter:card" content="summary_large_image">`}`;
}
