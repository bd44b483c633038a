import { asciiOnly } from '../../components/writers/html/ascii-only.ts';
import { attributes, inlineScript, markup, textContent, type Markup } from '../../components/writers/html/markup.ts';
import { embedSnippet } from '../../components/writers/html/snippet.ts';
import { CARD } from './pictures/share-card.ts';
import { urlPath } from './ids.ts';
import { liveStatus, pageData } from './page-data.ts';
import { page } from './page.ts';
import { prerenderedElement } from './prerender.ts';
import { rootFrom, type Site } from './site.ts';
import type { Solved } from './solved.ts';
import { LANGUAGES } from '../../components/messages/languages.ts';

export const EMBED_VIEWS = ['chamber', 'table'];

/** Until the frame has said how high it is, and where the script that listens to it is stripped. */
const FRAME = { width: 720, height: 800 };

// It asks once at the start, since a content system may run it after the frame has loaded.
const LISTENER =
  '(()=>{const all=()=>document.querySelectorAll("iframe[data-biprop]");' +
  'addEventListener("message",({source,data})=>{if(data?.type=="embed-size")' +
  'for(const f of all())if(f.contentWindow==source)f.style.height=+data.height+"px"});' +
  'for(const f of all())f.contentWindow.postMessage("pymxPYMxxPYMxwidthxPYMx0","*")})()';

/** The address of an election's folder, where the site has a base URL. */
export const addressOf = ({ baseUrl }: Site, id: string): string | undefined => baseUrl && `${baseUrl}${urlPath(id)}/`;

const frameTag = (src: string, title: string): Markup =>
  markup`<iframe src="${src}" title="${title}" width="100%" height="${FRAME.height}" style="display:block;width:100%;border:0" data-biprop></iframe>`;

/** The page inside the iframe. It stays light unless asked: it cannot see the article around it. */
export function embedPage(solved: Solved, site: Site, id: string): string {
  const { report, title, locale } = solved;
  const url = addressOf(site, id);
  const element = prerenderedElement(report, { views: EMBED_VIEWS, lang: locale.lang });
  const translations = Object.fromEntries(
    Object.entries(LANGUAGES).map(([lang, { site }]) => [`data-${lang}`, site.fullReport]),
  );
  const link = markup`<span lang="${locale.lang}"${attributes(translations)}>${locale.say('fullReport')}</span>`;
  return page({
    site,
    lang: locale.lang,
    root: rootFrom(id),
    title,
    theme: 'light',
    head: url ? markup`<link rel="canonical" href="${url}">` : markup`<meta name="robots" content="noindex">`,
    body: markup`
      <main class="frame" data-frame="${id}"><h1 class="unseen">${title}</h1>
      ${liveStatus(solved, site)}${element}${pageData(solved, site)}
      <p><a href="index.html" target="_blank">${link}</a></p></main>`,
  });
}

/** What sites that take a pasted link for an embed ask for. */
export function oembed({ title }: Solved, site: Site, url: string): object {
  return {
    version: '1.0',
    type: 'rich',
    title,
    provider_name: site.title,
    provider_url: site.baseUrl,
    html: frameTag(`${url}embed.html`, title).text,
    ...FRAME,
    thumbnail_url: `${url}card.png`,
    thumbnail_width: CARD.width,
    thumbnail_height: CARD.height,
  };
}

/** The two snippets of a report, each in a box with a button that copies it. */
export function snippetBoxes({ election, report, title, locale }: Solved, site: Site, id: string): Markup {
  const { say, lang } = locale;
  // Without an address, the page's script adds its own text to the snippet.
  const box = (kind: 'asElement' | 'asFrame', src: string | undefined, code: string): Markup => markup`
    <div class="snippet"${attributes({ 'data-relative': !site.baseUrl && src, 'data-inline': !src && 'script' })}>
    <h3 id="embed-${kind}">${say(kind)}</h3>
    <p>${say(`${kind}Hint`)}${src && !site.baseUrl && markup`<noscript> ${say('relativeHint')}</noscript>`}</p>
    <textarea readonly rows="4" spellcheck="false" aria-labelledby="embed-${kind}">${textContent(asciiOnly(code))}</textarea>
    <p class="needs-script"><button type="button" aria-describedby="embed-${kind}" disabled>${say('copy')}</button>
    <span role="status" data-copied="${say('copied')}" data-selected="${say('selected')}"></span></p>
    </div>`;
  const script = site.singleFile ? undefined : (site.baseUrl ?? rootFrom(id)) + site.script;
  const snippet = embedSnippet(election, {
    views: EMBED_VIEWS,
    lang,
    script: script ? { url: script } : undefined,
    report,
  });
  // A file that is passed around has no address that others could frame.
  const framable = !site.singleFile || site.baseUrl;
  const frame = `${addressOf(site, id) ?? ''}embed.html`;
  return markup`
    <div class="snippets">
    ${box('asElement', script, snippet)}
    ${framable && box('asFrame', frame, `${frameTag(frame, title)}\n${inlineScript(LISTENER)}\n`)}
    </div>`;
}
