// The election as a page gets it: whole at first, and then, while the count runs, only what changes.
import { sum } from 'd3-array';
import type { Election } from '../../components/election/format/format.ts';
import { forReaders } from '../../components/writers/for-readers.ts';
import { attributes, jsonScript, markup, type Markup } from '../../components/writers/html/markup.ts';
import type { Site } from './site.ts';
import type { Solved } from './solved.ts';

export const LIVE_FILE = 'live.json';
export const PLACES_FILE = 'places.json';

/** The names of more areas than a canton has are loaded only when a reader searches. */
const MOST_PLACES_IN_PAGE = 400;

const hasPlacesFile = ({ report }: Solved, site: Site): boolean =>
  !site.singleFile && sum(report.count.districts, ({ areas }) => areas?.length) > MOST_PLACES_IN_PAGE;

export const isLive = ({ result }: Solved, site: Site): boolean => result.provisional && !site.singleFile;

/** The election for a page's elements, with what its script needs to keep them up to date. */
export function pageData(solved: Solved, site: Site): Markup {
  const isApart = hasPlacesFile(solved, site);
  const election = forReaders(solved.election, { areaNames: !isApart });
  return jsonScript(election, {
    'data-election': true,
    'data-live': isLive(solved, site) && LIVE_FILE,
    'data-places': isApart && PLACES_FILE,
  });
}

/** Where a live page says that it has lost touch. */
export const liveStatus = (solved: Solved, site: Site): Markup | false =>
  isLive(solved, site) &&
  markup`<p class="live-status" role="status"${attributes({ 'data-failed': solved.locale.say('noUpdate') })}></p>`;

/** Written for a final result too, since that is how an open page learns of it. */
export function dataFiles(solved: Solved, site: Site): [name: string, content: string][] {
  const { districts, ...head } = forReaders(solved.election);
  const live: Election = { ...head, districts: districts.map((district) => ({ ...district, outline: undefined })) };
  const files: [string, string][] = [[LIVE_FILE, JSON.stringify(live)]];
  if (hasPlacesFile(solved, site)) {
    const places = forReaders(solved.election, { areaNames: true }).districts.map(({ name, aliases }) => ({
      name,
      aliases,
    }));
    files.push([PLACES_FILE, JSON.stringify(places)]);
  }
  return files;
}
