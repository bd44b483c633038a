import { relative, dirname, sep } from 'node:path';
import { BipropError } from '../../components/election/problem.ts';
import { Markup, markup } from '../../components/writers/html/markup.ts';
import { LinkedFiles } from '../site/markdown/linked-files.ts';
import { pageLinks, readMarkdown, type MarkdownText } from '../site/markdown/read-markdown.ts';
import { renderMarkdown } from '../site/markdown/render-markdown.ts';
import { idMaker } from '../site/ids.ts';
import { INDEX_IDS, indexPage, sitemap, type Introduction } from '../site/index-page.ts';
import type { Site } from '../site/site.ts';
import type { Listed } from '../site/summary.ts';
import type { Inputs } from './find-inputs.ts';
import type { Files } from './output-folder.ts';

export type IntroductionTexts = Map<string, MarkdownText & { file: string; root: string }>;

export async function readIntroductions({ introductions }: Inputs): Promise<IntroductionTexts> {
  const texts: IntroductionTexts = new Map();
  for (const [group, place] of introductions) {
    texts.set(group, { ...place, ...(await readMarkdown(place.file, 'introduction')) });
  }
  return texts;
}

export interface PreparedIndex {
  files: (elections: readonly Listed[]) => Files;
  /** The relative links of each introduction, by its file. */
  links: Map<string, string[]>;
}

/** Renders the introductions. The index itself has to wait until the elections are known. */
export function prepareIndex(
  site: Site,
  texts: IntroductionTexts,
  warn: (file: string, message: string) => void,
): PreparedIndex {
  const newId = idMaker(INDEX_IDS);
  const copies: Files = new Map();
  const links = new Map<string, string[]>();
  const introductions = new Map<string, Introduction>();
  for (const [group, { file, root, front, body, warnings }] of texts) {
    warnings.forEach((message) => warn(file, message));
    const linked = new LinkedFiles(file, root, site.singleFile);
    const pageFor = pageLinks(relative(root, dirname(file)).replaceAll(sep, '/'), '');
    links.set(file, []);
    const context = {
      file,
      linked,
      pageFor,
      links: links.get(file),
      newId,
      warn: (message: string) => warn(file, message),
    };
    const parts = renderMarkdown(body, { ...context, headingLevel: group ? 3 : 2 });
    if (!parts.every((part) => part instanceof Markup)) {
      throw new BipropError('invalid', 'A biprop block needs an election. Move it to that election’s Markdown.', {
        file,
      });
    }
    introductions.set(group, { title: front.title, html: markup`${parts}` });
    linked.copies.forEach((content, name) => copies.set(name, content));
  }
  const files = (elections: readonly Listed[]): Files => {
    const all = new Map(copies);
    if (site.baseUrl) all.set('sitemap.xml', sitemap(site.baseUrl, elections));
    return all.set('index.html', indexPage(site, elections, introductions));
  };
  return { files, links };
}
