import { render } from '@lit-labs/ssr';
import { collectResultSync } from '@lit-labs/ssr/lib/render-result.js';
import { reportOn } from '../../components/report/report-on.ts';
import { staticContent, stylesFor } from '../../components/views/static-content.ts';

/** What one view draws for an election, without Lit's markers. */
export const viewHtml = (election, view) =>
  collectResultSync(render(staticContent(reportOn(election), { views: [view], noFooter: true })))
    .replace(/<!--\/?lit-[^>]*>|<\?>/g, '')
    .replace(/<[^>]*>/g, (tag) => tag.replace(/\s+/g, ' '))
    .replace(/\s*\n\s*/g, '\n');

/** The view as a page that opens without scripts, with a line for each rule so that a difference is easy to read. */
export const snapshot = (election, view) => `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width">
<title>${view}</title>
<body style="max-width: 60em; margin: 1em auto; padding: 0 1em; font-family: sans-serif">
<div><template shadowrootmode="open"><style>
${stylesFor({ views: [view] }).replaceAll('}', '}\n')}</style>
${viewHtml(election, view)}
</template></div>
`;
