import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { test } from 'node:test';
import { example } from '../support/data.js';
import { alive, axeViolations, host, visit } from '../support/site-browser.js';
import { built, project } from '../support/site.js';

const site = await built({ 'e.json': example('aragon-2004') });
const siteUrl = await host(site.out);
const embedUrl = `${siteUrl}e/embed.html`;
const desk = project({ 'pym.js': readFileSync(createRequire(import.meta.url).resolve('pym.js')) });
const deskUrl = await host(desk.input);

/** An article on another origin, and the frame in it. */
async function article(t, body) {
  desk.write({ 'article.html': `<!doctype html><meta charset="utf-8"><title>Article</title>${body}` });
  const page = await visit(t, `${deskUrl}article.html`);
  const frame = await page.waitForFrame((one) => one.url().startsWith(embedUrl));
  await frame.waitForSelector('biprop-table');
  await alive(frame);
  return { page, frame };
}

const contentHeight = (frame) => frame.$eval('main', (main) => Math.ceil(main.getBoundingClientRect().height));

/** Waits until the frame is as high as its content, and gives that height. */
async function fitted(frame) {
  const fits = () =>
    innerWidth && innerHeight === Math.ceil(document.querySelector('main').getBoundingClientRect().height);
  await frame.waitForFunction(fits, { polling: 50 });
  return contentHeight(frame);
}

const showViews = (frame, views) =>
  frame.$eval('biprop-table', (element, views) => Object.assign(element, { views }).updateComplete, views);

test('the query string sets views, language and theme', async (t) => {
  const page = await visit(t, `${embedUrl}?views=parties,compare&lang=de&theme=dark`);
  await alive(page);
  const parts = await page.$$eval('biprop-table >>> [part~=view]', (views) => views.map(({ part }) => part[1]));
  assert.deepEqual(parts, ['view-parties', 'view-compare']);
  assert.match(await page.$eval('biprop-table >>> [part~=lead]', (lead) => lead.textContent), /Sitze/);
  assert.equal(await page.$eval('main > p', (line) => line.textContent), 'Ganzer Bericht');
  assert.equal(await page.$eval('html', (root) => getComputedStyle(root).colorScheme), 'dark');
  assert.deepEqual(await axeViolations(page), []);
});

test('the page stays light on a dark system, and explains a view that does not exist', async (t) => {
  const page = await visit(t, `${embedUrl}?views=<b>tabel&lang=<b>&theme=<b>`, { dark: true });
  const error = await page.waitForSelector('biprop-table >>> [part~=error]');
  assert.match(await error.evaluate((node) => node.textContent), /<b>tabel.*table/s);
  assert.deepEqual(await page.$eval('html', (root) => [root.lang, getComputedStyle(root).colorScheme]), [
    'en',
    'light',
  ]);
});

test('the height is posted in all four forms', async (t) => {
  const src = `${embedUrl}?childId=graphic`;
  const { page, frame } = await article(
    t,
    `<script>heard = []; addEventListener('message', ({ data }) => heard.push(data))</script>
    <iframe src="${src}" width="700" height="3000"></iframe>`,
  );
  const height = await contentHeight(frame);
  await page.waitForFunction((height) => window.heard.at(-4)?.height === height, {}, height);
  const [amp, pym, datawrapper, medium] = await page.evaluate(() => window.heard.slice(-4));
  assert.ok(height > 100 && height < 3000);
  assert.deepEqual(amp, { sentinel: 'amp', type: 'embed-size', height });
  assert.equal(pym, `pymxPYMxgraphicxPYMxheightxPYMx${height}`);
  assert.deepEqual(datawrapper, { 'datawrapper-height': { graphic: height } });
  assert.deepEqual(JSON.parse(medium), { src, context: 'iframe.resize', height });
});

test('pym.js as the parent makes the frame fit, as it shrinks and grows', async (t) => {
  const { page, frame } = await article(
    t,
    `<div id="graphic"></div><script src="pym.js"></script>
    <script>new pym.Parent('graphic', '${embedUrl}?views=chamber,table', {})</script>`,
  );
  const first = await fitted(frame);
  await showViews(frame, 'table');
  assert.ok((await fitted(frame)) < first);
  await showViews(frame, 'chamber table compare');
  assert.ok((await fitted(frame)) > first);
  assert.deepEqual(page.problems, []);
});

test('the report’s iframe snippet is full width, and fits once a hidden tab is shown', async (t) => {
  const report = await visit(t, `${siteUrl}e/`);
  const [, snippet] = await report.$$eval('textarea', (all) => all.map(({ value }) => value));
  const { page, frame } = await article(t, `<div id="tab" style="width:500px" hidden>${snippet}</div>`);
  await page.$eval('#tab', (tab) => (tab.hidden = false));
  assert.ok((await fitted(frame)) > 300);
  assert.equal(await frame.evaluate(() => innerWidth), 500);
});
