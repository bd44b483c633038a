// A browser and static hosts on loopback, for the tests of built pages.
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { createRequire } from 'node:module';
import { after } from 'node:test';
import { findFile } from '../../generator/serve/static-files.ts';
import { launchBrowser } from './browser.js';

const PATIENCE = 120_000;
const cleanUps = [];
after(() => Promise.all(cleanUps.map((cleanUp) => cleanUp())));

/** Serves a folder under a sub-path, as a static host would. Each host is an origin of its own. */
export async function host(folder, prefix = '/news/votes') {
  const server = createServer(async ({ url }, response) => {
    const found = url.startsWith(`${prefix}/`) && (await findFile(folder, url.slice(prefix.length).split('?')[0]));
    if (found?.body) response.writeHead(200, { 'content-type': found.type }).end(found.body);
    else response.writeHead(url === '/favicon.ico' ? 204 : 404).end();
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  cleanUps.push(() => server.close().closeAllConnections());
  return `http://127.0.0.1:${server.address().port}${prefix}/`;
}

let browser;

/** A page that notes its `requests`, and as `problems` whatever reaches the console. It closes with the test `t`. */
export async function newPage(t, { width = 1200, scripts = true, dark = false } = {}) {
  if (!browser) {
    browser = launchBrowser();
    cleanUps.push(async () => (await browser).close());
  }
  const page = Object.assign(await (await browser).newPage(), { requests: [], problems: [] });
  t.after(() => page.isClosed() || page.close());
  page.setDefaultTimeout(PATIENCE);
  page.on('request', (request) => request.url().startsWith('data:') || page.requests.push(request.url()));
  page.on('console', (message) => page.problems.push(message.text()));
  page.on('pageerror', (error) => page.problems.push(error.message));
  await page.setViewport({ width, height: 800 });
  await page.setJavaScriptEnabled(scripts);
  await page.emulateMediaFeatures([{ name: 'prefers-color-scheme', value: dark ? 'dark' : 'light' }]);
  return page;
}

export async function visit(t, url, options) {
  const page = await newPage(t, options);
  await page.goto(String(url));
  return page;
}

/** Waits until each element of a page or a frame shows a result of its own. */
export const alive = (page) =>
  page.waitForFunction(() => [...document.querySelectorAll('biprop-table')].every(({ result }) => result), {
    polling: 50,
  });

/** The `dataset` of each cell in the page's shadow roots. */
export const cellsOn = (page) =>
  page.evaluate(() =>
    [...document.querySelectorAll('biprop-table')].flatMap(({ shadowRoot }) =>
      [...(shadowRoot?.querySelectorAll('[part~=cell]') ?? [])].map(({ dataset }) => ({ ...dataset })),
    ),
  );

export const scrollsSideways = (page) =>
  page.evaluate(() => document.documentElement.scrollWidth > document.documentElement.clientWidth);

export async function axeViolations(page) {
  await page.evaluate(readFileSync(createRequire(import.meta.url).resolve('axe-core/axe.min.js'), 'utf8'));
  const { violations } = await page.evaluate(() => window.axe.run({ resultTypes: ['violations'], preload: false }));
  return violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`);
}
