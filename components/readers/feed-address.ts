const SHEET_PATH = /^\/(?:a\/[^/]+\/)?spreadsheets(?:\/u\/\d+)?\/d\/(e\/)?([\w-]+)(?:\/(.*))?$/;
const PAGES = /^(|edit|view|preview|htmlview|pub|pubhtml(\/sheet)?)\/?$/;

/** The CSV of the sheet that a Google Sheets page shows, published or shared. Any other address stays as it is. */
export function feedAddress(src: string): string {
  if (!/^\s*https?:\/\/docs\.google\.com\//i.test(src)) return src;
  const { pathname, searchParams, hash } = new URL(src);
  const [, published, id, page = ''] = SHEET_PATH.exec(pathname) ?? [];
  const isDownload = /^(csv|tsv|xlsx|ods)$/.test(searchParams.get('output') ?? '');
  if (!id || !PAGES.test(page) || isDownload) return src;

  // The fragment follows the tab that is open; the query may still name the one that was open first.
  const tab = /[#&]gid=(\d+)/.exec(hash)?.[1] ?? searchParams.get('gid');
  const isPublished = published || page.startsWith('pub');
  const query = new URLSearchParams({
    ...(tab && { gid: tab }),
    ...(tab && isPublished && { single: 'true' }),
    [isPublished ? 'output' : 'format']: 'csv',
  });
  return `https://docs.google.com/spreadsheets/d/${published ?? ''}${id}/${isPublished ? 'pub' : 'export'}?${query}`;
}
