import { seatsCsv } from '../../components/seats-csv.ts';
import type { Files } from '../build/output-folder.ts';
import { hemicycleSvg, thumbnailSvg } from '../pictures/hemicycle-svg.ts';
import { shareCard } from '../pictures/share-card.ts';
import { addressOf, embedPage, oembed } from './embedding.ts';
import { reportPage, type Report } from './report-page.ts';

/** Indented, but with each district, party and row of seats on one line, as a person would write it. */
function json(value: object): string {
  const field = (content: unknown): string =>
    Array.isArray(content) && content.length
      ? `[\n${content.map((item) => `    ${JSON.stringify(item)}`).join(',\n')}\n  ]`
      : JSON.stringify(content);
  const fields = Object.entries(value).filter(([, content]) => content !== undefined);
  return `{\n${fields.map(([name, content]) => `  ${JSON.stringify(name)}: ${field(content)}`).join(',\n')}\n}\n`;
}

/** Everything in one election's folder, by name. A report that stands alone holds its downloads itself. */
export function electionFiles(report: Omit<Report, 'downloads'>): Files {
  const { solved, site, id } = report;
  const files: Files = new Map([
    ['election.json', json(solved.election)],
    ['result.json', json(solved.result)],
    // Without the byte-order mark, Excel garbles accents.
    ['seats.csv', '\ufeff' + seatsCsv(solved.tally, solved.result)],
    ['hemicycle.svg', hemicycleSvg(solved)],
  ]);
  if (site.singleFile) return new Map([['index.html', reportPage({ ...report, downloads: files })]]);

  const url = addressOf(site, id);
  if (url) files.set('oembed.json', json(oembed(solved, site, url)));
  files.set('card.png', shareCard(solved, site.title));
  files.set('thumbnail.svg', thumbnailSvg(solved));
  files.set('embed.html', embedPage(solved, site, id));
  return files.set('index.html', reportPage({ ...report, downloads: files }));
}
