// What WordPress, sanitize-html and DOMPurify leave of a snippet or a frame.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { test } from 'node:test';
import { renderElection } from 'biprop-table/generator';
import sanitizeHtml from 'sanitize-html';
import { embedSnippet } from '../../components/writers/html/snippet.ts';
import { example } from '../support/data.js';
import { alive, cellsOn, host, scrollsSideways, visit } from '../support/site-browser.js';
import { built, project, seatsShown } from '../support/site.js';
import { seatsByName, solve } from '../support/solve.js';

const spain = { ...example('spain-2004'), title: 'Q&A <Spain> & more' };
const source = readFileSync(new URL('../../dist/biprop-table.js', import.meta.url), 'utf8');
const views = ['chamber', 'table'];
const SNIPPETS = {
  command: renderElection(spain, { views, editable: true, script: 'inline' }),
  editor: embedSnippet(spain, { views, script: { source } }),
};
const desk = project({});
const deskUrl = await host(desk.input);

function article(t, body) {
  desk.write({ 'article.html': `<!doctype html><meta charset="utf-8"><title>Article</title>${body}` });
  return visit(t, `${deskUrl}article.html`, { width: 320 });
}

async function assertPlainTableAlone(page) {
  const text = await page.$eval('body', (body) => body.innerText);
  assert.equal(text.match(/^Madrid\s+35\s+PSOE\s/gm).length, 1);
  assert.match(text, /^A calculation, not the actual result/);
  assert.doesNotMatch(text, /Reset|Download|Pick parties|What if|divisor/);
  assert.equal(await scrollsSideways(page), false);
}

for (const [origin, snippet] of Object.entries(SNIPPETS)) {
  test(`the ${origin}’s snippet has nothing that WordPress rewrites, and comes alive`, async (t) => {
    const tags = snippet.match(/<[^>]*/g).join('');
    assert.doesNotMatch(tags, /&(?!\w+;|#\w+;)/);
    assert.doesNotMatch(snippet, /\n\s*\n/);
    const page = await article(t, snippet);
    await alive(page);
    assert.deepEqual(seatsShown(await cellsOn(page)), seatsByName(solve(spain)));
  });

  test(`sanitize-html leaves of the ${origin}’s snippet a table that fits a phone`, async (t) => {
    await assertPlainTableAlone(await article(t, sanitizeHtml(snippet)));
  });

  test(`DOMPurify leaves of the ${origin}’s snippet a table that fits a phone`, async (t) => {
    const page = await article(t, '');
    await page.addScriptTag({ path: createRequire(import.meta.url).resolve('dompurify/dist/purify.min.js') });
    await page.$eval('body', (body, html) => body.setHTMLUnsafe(window.DOMPurify.sanitize(html)), snippet);
    await assertPlainTableAlone(page);
  });
}

test('in WordPress’s sandbox a frame posts its height, and asks for its link to be opened', async (t) => {
  const siteUrl = await host((await built({ 'e.json': example('aragon-2004') })).out);
  const page = await article(
    t,
    `<script>heard = []; addEventListener('message', ({ data }) => data.secret && heard.push(data))</script>
    <iframe src="${siteUrl}e/embed.html#?secret=abc123" sandbox="allow-scripts" width="300" height="500"></iframe>`,
  );
  const frame = await page.waitForFrame((one) => one.url().includes('embed.html'));
  await frame.waitForSelector('biprop-table');
  await alive(frame);
  const lastHeard = async (message) =>
    (
      await page.waitForFunction((kind) => window.heard.findLast((one) => one.message === kind), {}, message)
    ).jsonValue();

  await page.evaluate(() => ((window.heard = []), window.frames[0].postMessage({ message: 'ready' }, '*')));
  const height = await frame.$eval('main', (main) => Math.ceil(main.getBoundingClientRect().height));
  assert.deepEqual(await lastHeard('height'), { message: 'height', value: height, secret: 'abc123' });
  await frame.$eval('main > p a', (link) => link.click());
  assert.deepEqual(await lastHeard('link'), { message: 'link', value: `${siteUrl}e/index.html`, secret: 'abc123' });
});
