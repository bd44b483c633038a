import { groups } from 'd3-array';
import { attributes, Markup, markup } from '../../components/writers/html/markup.ts';
import { CHAMBER } from '../../components/writers/pictures/chamber.ts';
import { CARD } from './pictures/share-card.ts';
import { urlPath } from './ids.ts';
import { page, previewTags, siteFooter } from './page.ts';
import { seriesChart } from './series-chart.ts';
import { findSeries, newestFirst } from './series.ts';
import type { Site } from './site.ts';
import type { Listed } from './summary.ts';
import { siteLocale, type SiteLocale } from '../../components/messages/site-locale.ts';

/** A folder's `index.md`. */
export interface Introduction {
  title?: string;
  html: Markup;
}

export const INDEX_IDS = ['filter', 'filter-status', 'over-time'];

const PARTIES_ON_CARD = 3;

const searchText = ({ title, id, group, series, date, parties }: Listed): string =>
  [title, id, group, series || '', date ?? '', ...parties.slice(0, 30).map(({ label }) => label)].join(' ');

function card(election: Listed, level: number, locale: SiteLocale): Markup {
  const { title, lang, href, date, headline, caveat, thumbnail, parties } = election;
  const largest = parties.toSorted((a, b) => b.seats - a.seats).slice(0, PARTIES_ON_CARD);
  const key = largest.map(
    ({ label, color, seats }) => markup`
      <span><svg viewBox="0 0 10 10" aria-hidden="true"><circle cx="5" cy="5" r="4.5" fill="${color}"/></svg>
      ${label} <b>${locale.number(seats)}</b></span> `,
  );
  return markup`
    <li data-search="${searchText(election)}">
    <img src="${thumbnail}" alt="" width="${CHAMBER.width}" height="${CHAMBER.height}" loading="lazy">
    <div><h${level}><a href="${href}"${attributes({ lang })}>${title}</a></h${level}>
    ${date && markup`<time datetime="${date}">${locale.date(date)}</time>`}
    <p>${headline}</p><p class="key">${key}</p>
    ${caveat && markup`<p class="caveat">${caveat}</p>`}</div></li>\n`;
}

function filter(count: number, hasSeries: boolean, { say }: SiteLocale): Markup {
  const all = say('elections', { count });
  return markup`
    <div class="tools">
    ${count > 1 && markup`<div class="needs-script" role="search"><input id="filter" type="search" aria-label="${say('filter')}" placeholder="${say('filter')}" autocomplete="off" disabled></div>`}
    <p id="filter-status" role="status" data-all="${all}" data-some="${say('someElections', { shown: '#', count })}" data-none="${say('noElection')}">${all}</p>
    ${hasSeries && markup`<a href="#over-time">${say('overTime')}</a>`}
    </div>`;
}

export function indexPage(site: Site, elections: readonly Listed[], introductions: Map<string, Introduction>): string {
  const locale = siteLocale(site.lang);
  const sorted = elections.toSorted(newestFirst);
  const series = findSeries(elections);
  // The folders follow their newest elections. Those in no folder have no heading, so they have to come first.
  const folders = groups(sorted, ({ group }) => group).sort(([a], [b]) => Number(!b) - Number(!a));
  const sections = folders.map(([group, members]) => {
    const introduction = group ? introductions.get(group) : undefined;
    return markup`
      <section data-group>
      ${group && markup`<h2>${introduction?.title ?? group.replaceAll('/', ' / ')}</h2>${introduction?.html}`}
      <ul class="cards">${members.map((election) => card(election, group ? 3 : 2, locale))}</ul></section>`;
  });
  const charts = series.map((one) => {
    const words = new Set([one.title, ...one.elections.map(searchText)].join(' ').split(' '));
    return markup`<div class="series" data-search="${[...words].join(' ')}">${seriesChart(one, locale)}</div>\n`;
  });
  const [latest] = sorted;
  const image =
    site.baseUrl && latest && !site.singleFile
      ? {
          url: `${site.baseUrl}${urlPath(latest.id)}/card.png`,
          description: `${latest.title}. ${latest.headline}`,
          ...CARD,
        }
      : undefined;
  const { title, description, baseUrl: url } = site;
  return page({
    site,
    lang: locale.lang,
    root: '',
    title,
    head: previewTags(site, { title, description, url, image }),
    body: markup`
      <main class="index"><header><p class="kicker">${locale.say('biproportional')}</p><h1>${title}</h1>
      ${description && markup`<p class="standfirst">${description}</p>`}</header>
      ${introductions.get('')?.html}\n
      ${filter(elections.length, series.length > 0, locale)}\n
      ${sections}
      ${charts.length > 0 && markup`<section id="over-time" data-group><h2>${locale.say('overTime')}</h2>${charts}</section>`}
      </main>${siteFooter(locale)}`,
  });
}

export function sitemap(baseUrl: string, elections: readonly Listed[]): string {
  const paths = ['', ...elections.toSorted(newestFirst).map(({ href }) => href.replace(/\/index\.html$/, '/'))];
  return markup`
    <?xml version="1.0" encoding="UTF-8"?>\n
    <urlset xmlns="http://www.sitemaps.org/schemas/sitemap/0.9">\n
    ${paths.map((path) => markup`<url><loc>${baseUrl}${path}</loc></url>\n`)}
    </urlset>\n`.text;
}
