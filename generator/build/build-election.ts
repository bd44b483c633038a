import { posix } from 'node:path';
import type { ElectionFlags } from '../load-election.ts';
import { LinkedFiles } from '../site/markdown/linked-files.ts';
import { pageLinks, readMarkdown } from '../site/markdown/read-markdown.ts';
import { actualSeatsRemark } from '../cli/output/actual-seats.ts';
import { understanding } from '../cli/output/messages.ts';
import { thumbnailSvg } from '../../components/writers/pictures/chamber-picture.ts';
import type { FrontMatter } from './settings/front-matter.ts';
import { colorWarnings, namesFound, nameWarnings } from './settings/party-warnings.ts';
import { electionFiles } from '../site/election-files.ts';
import { urlPath } from '../site/ids.ts';
import { dataUrl } from '../site/media-types.ts';
import { rootFrom, type Site } from '../site/site.ts';
import { inLanguage, solve, type Solved } from '../site/solved.ts';
import type { Summary } from '../site/summary.ts';
import { languageWarning } from '../../components/messages/site-locale.ts';
import { failureOf, type Failure } from './failure.ts';
import type { Input } from './find-inputs.ts';
import { countState } from './follow/setback.ts';
import type { Entry } from './manifest.ts';
import type { Files } from './output-folder.ts';
import { siteElection } from './site-election.ts';

export interface Job {
  input: Input;
  /** What was fetched, for an address. */
  content?: Uint8Array;
  /** The file before it in its series. */
  predecessor?: string;
  site: Site;
  flags: ElectionFlags;
  /** The digest of all of this, for the manifest. */
  key: string;
}

export type Built = Required<Pick<Entry, 'summary' | 'count' | 'linked' | 'links' | 'names' | 'warnings'>> & {
  files: Files;
  understood: string;
};

export type Outcome = Built | { failure: Failure };

function summaryOf(solved: Solved, { input: { id }, site }: Job, front: FrontMatter): Summary {
  const { title, tally, result, headline, caveats, seated } = inLanguage(solved, site.lang);
  return {
    title,
    lang: front.lang,
    date: tally.date,
    series: front.series,
    headline,
    caveat: caveats.find(({ kind }) => kind === 'hypothetical')?.label,
    tied: result.status === 'tied',
    provisional: result.provisional,
    parties: seated,
    seatless: tally.parties.filter((_, party) => !result.parties[party].seats).map(({ name, label }) => label || name),
    href: urlPath(`${id}/index.html`),
    thumbnail: site.singleFile
      ? dataUrl('thumbnail.svg', thumbnailSvg(solved.report, solved.title))
      : urlPath(`${id}/thumbnail.svg`),
  };
}

async function build(job: Job): Promise<Built> {
  const { input, content, predecessor, site, flags } = job;
  const { file, commentary, id } = input;
  const { front, body, warnings } = await readMarkdown(commentary, 'commentary');
  const linked = new LinkedFiles(file, input.root, site.singleFile);
  const reading = await siteElection(file, site, front, { ...flags, content, predecessor }, linked.digests);
  const solved = solve(reading.election, {
    lang: front.lang ?? site.lang,
    untitled: posix.basename(id),
  });

  warnings.push(
    ...reading.warnings,
    ...solved.result.warnings,
    ...actualSeatsRemark(solved),
    ...nameWarnings(solved.tally, site, front),
    ...colorWarnings(solved.tally),
    ...languageWarning(front.lang),
  );
  const pageFor = pageLinks(posix.dirname(id), rootFrom(id));
  const links: string[] = [];
  const markdown = {
    body,
    file: commentary,
    linked,
    pageFor,
    links,
    warn: (message: string) => warnings.push(message),
  };
  const own = electionFiles({ solved, site, id, front, markdown });
  const files: Files = new Map([...linked.copies, ...own].map(([name, content]) => [`${id}/${name}`, content]));
  const understood = understanding(reading).join('; ');
  const names = namesFound(solved.tally, site);
  return {
    files,
    summary: summaryOf(solved, job, front),
    count: countState(solved.report.count),
    linked: linked.digests,
    links,
    names,
    warnings,
    understood,
  };
}

/** Reads, solves and renders one election. It writes nothing, and a failure is an outcome like any other. */
export const buildElection = (job: Job): Promise<Outcome> =>
  build(job).catch((error) => ({ failure: failureOf(error) }));
