import { jsonText } from '../../components/writers/json-text.ts';
import { resultData } from '../../components/writers/result-data.ts';
import { reportCsv } from '../../components/writers/seats-csv.ts';
import type { Files } from '../build/output-folder.ts';
import { thumbnailSvg } from '../../components/writers/pictures/chamber-picture.ts';
import { hemicycleSvg } from './pictures/hemicycle-svg.ts';
import { shareCard } from './pictures/share-card.ts';
import { addressOf, embedPage, oembed } from './embedding.ts';
import { dataFiles } from './page-data.ts';
import { reportPage, type ReportPage } from './report-page.ts';

/** Everything in one election's folder, by name. A report that stands alone holds its downloads itself. */
export function electionFiles(report: Omit<ReportPage, 'downloads'>): Files {
  const { solved, site, id } = report;
  const files: Files = new Map([
    ['election.json', jsonText(solved.election)],
    ['result.json', jsonText(resultData(solved.report))],
    // Without the byte-order mark, Excel garbles accents.
    ['seats.csv', '\ufeff' + reportCsv(solved.report)],
    ['hemicycle.svg', hemicycleSvg(solved)],
  ]);
  if (!site.singleFile) {
    const url = addressOf(site, id);
    if (url) files.set('oembed.json', jsonText(oembed(solved, site, url)));
    for (const [name, content] of dataFiles(solved, site)) files.set(name, content);
    files.set('card.png', shareCard(solved, site.title));
    files.set('thumbnail.svg', thumbnailSvg(solved.report, solved.title));
  }
  // The pages come last, so that what they link to is in place before they are.
  return new Map([
    ...(site.singleFile ? [] : files),
    ['embed.html', embedPage(solved, site, id)],
    ['index.html', reportPage({ ...report, downloads: files })],
  ]);
}
