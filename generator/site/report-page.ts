import type { PlainKey } from '../../components/messages/catalogue.ts';
import { attributes, Markup, markup } from '../../components/writers/html/markup.ts';
import { fullHouse } from '../../components/report/house.ts';
import { matchesActual } from '../../components/report/standing.ts';
import { VIEW_NAMES, VIEW_TITLES } from '../../components/views/names.ts';
import type { Files } from '../build/output-folder.ts';
import { renderMarkdown, type MarkdownContext } from './markdown/render-markdown.ts';
import { CARD } from './pictures/share-card.ts';
import type { FrontMatter } from '../build/settings/front-matter.ts';
import { addressOf, snippetBoxes } from './embedding.ts';
import { howToCheck } from './how-to-check.ts';
import { idMaker } from './ids.ts';
import { dataUrl } from './media-types.ts';
import { isLive, liveStatus, pageData } from './page-data.ts';
import { page, previewTags, siteFooter } from './page.ts';
import { arrange, reportBody } from './report-body.ts';
import { rootFrom, type Site } from './site.ts';
import { descriptionOf, type Solved } from './solved.ts';

export interface ReportPage {
  solved: Solved;
  site: Site;
  /** The report's folder in the site. */
  id: string;
  front: FrontMatter;
  markdown: Omit<MarkdownContext, 'headingLevel' | 'newId'> & { body: string };
  /** The files beside the report, by name. */
  downloads: Files;
}

const DOWNLOADS: Record<string, PlainKey<'site'>> = {
  'seats.csv': 'seatsFile',
  'election.json': 'inputFile',
  'result.json': 'resultFile',
  'hemicycle.svg': 'chartFile',
  'card.png': 'cardFile',
};

function downloadList({ solved, site, downloads }: ReportPage): Markup {
  const items = Object.entries(DOWNLOADS)
    .filter(([name]) => downloads.has(name))
    .map(([name, words]) => {
      const href = site.singleFile ? dataUrl(name, downloads.get(name)!) : name;
      return markup`<li><a href="${href}" download="${name}">${solved.locale.say(words)}</a> <span>${name}</span></li>`;
    });
  return markup`<ul class="downloads">${items}</ul>`;
}

function heading({ solved, site, front }: ReportPage): Markup {
  const { tally, result, locale, title, system, caveats, report } = solved;
  const facts = [
    tally.date && markup`<time datetime="${tally.date}">${locale.date(tally.date)}</time>`,
    locale.say('size', { seats: fullHouse(result), districts: result.districts.length }),
    // The views give the time of each update, which this line would not follow.
    isLive(solved, site)
      ? markup`<span class="needs-script">${locale.say('live')}</span>`
      : tally.updated &&
        markup`<time datetime="${tally.updated}">${locale.t('updated', { time: locale.date(tally.updated) })}</time>`,
    tally.source?.name && `${locale.t('source')} ${tally.source.name}`,
    ...caveats.flatMap(({ kind, label }) => (kind === 'hypothetical' ? markup`<strong>${label}</strong>` : [])),
    matchesActual(report) && locale.say('asActual'),
  ];
  return markup`
    <p class="kicker">${system}</p><h1>${title}</h1>
    ${front.description && markup`<p class="standfirst">${front.description}</p>`}
    <ul class="facts">${facts.map((fact) => fact && markup`<li>${fact}</li>`)}</ul>`;
}

function head({ solved, site, id, front }: ReportPage): Markup {
  const { title } = solved;
  const url = addressOf(site, id);
  const image = { url: `${url ?? ''}card.png`, description: `${title}. ${descriptionOf(solved)}`, ...CARD };
  const description = front.description ?? descriptionOf(solved);
  return markup`
    ${previewTags(site, { title, description, url, image: site.singleFile ? undefined : image })}
    ${url && !site.singleFile && markup`<link rel="alternate" type="application/json+oembed" href="${url}oembed.json" title="${title}">`}`;
}

const linkList = (links: [id: string, text: string][], areDistricts = false): Markup =>
  markup`<ul>${links.map(([id, text]) => markup`<li><a href="#${id}"${attributes({ 'data-district': areDistricts && text })}>${text}</a></li>`)}</ul>`;

/** The downloads are few enough to show; the other sections wait until a reader asks. */
function section(name: string, title: string, content: Markup): Markup {
  if (name === 'downloads') return markup`<section id="${name}"><h2>${title}</h2>${content}</section>\n`;
  return markup`<section id="${name}"><details class="fold"><summary><h2>${title}</h2></summary>${content}</details></section>\n`;
}

export function reportPage(report: ReportPage): string {
  const { solved, site, id, front, markdown } = report;
  const { result, locale, title } = solved;
  const { say, t } = locale;
  const newId = idMaker([...VIEW_NAMES, 'check', 'downloads', 'embed', 'content']);
  const districts = result.districts.map(({ name }): [string, string] => [newId(name), name]);
  const commentary = renderMarkdown(markdown.body, { ...markdown, headingLevel: 2, newId });
  const parts = arrange(solved, commentary, front.views ?? site.views);
  const { html, linkable } = reportBody(
    solved,
    parts,
    districts.map(([anchor]) => anchor),
  );
  const showsDistricts = parts.some(
    (part) => !(part instanceof Markup) && part.views.some((view) => view === 'table' || view === 'district'),
  );

  const sections: ['check' | 'downloads' | 'embed', Markup][] = [
    ['check', howToCheck(solved)],
    ['embed', snippetBoxes(solved, site, id)],
    ['downloads', downloadList(report)],
  ];
  const contents = [
    ...linkable.map((view): [string, string] => [view, t(VIEW_TITLES[view])]),
    ...sections.map(([name]): [string, string] => [name, say(name)]),
  ];
  const byName = districts.toSorted((a, b) => a[1].localeCompare(b[1], locale.lang, { numeric: true }));
  // A file that is passed around has no index to go back to.
  const siteLang = attributes({ lang: front.lang && (site.lang ?? 'en') });

  return page({
    site,
    lang: locale.lang,
    root: rootFrom(id),
    title: site.singleFile ? title : `${title} · ${site.title}`,
    head: head(report),
    body: markup`
      ${!site.singleFile && markup`<header class="site-header"><a href="${rootFrom(id)}index.html"${siteLang}>${site.title}</a></header>\n`}
      <main class="report">${liveStatus(solved, site)}<header>${heading(report)}</header>\n
      <nav aria-label="${say('contents')}">
      ${showsDistricts && districts.length > 1 && markup`<details><summary>${say('goToDistrict')}</summary>${linkList(byName, true)}</details>`}
      <details><summary>${say('contents')}</summary>${linkList(contents)}</details>
      </nav>\n
      ${html}
      ${sections.map(([name, content]) => section(name, say(name), content))}
      ${pageData(solved, site)}</main>${siteFooter(locale)}`,
  });
}
