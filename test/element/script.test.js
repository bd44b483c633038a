// dist/biprop-table.js in whole pages: from disk, and from a server with a strict policy.
import assert from 'node:assert/strict';
import { once } from 'node:events';
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { after, before, test } from 'node:test';
import { setTimeout as delay } from 'node:timers/promises';
import { pathToFileURL } from 'node:url';
import { renderElection } from '../../dist/generator/index.js';
import { launchBrowser } from '../support/browser.js';
import { example, needsReference, referenceElection, referencePath } from '../support/data.js';
import { seatsByName, solve } from '../support/solve.js';

const ALL_VIEWS = 'chamber table parties compare discordant margins steps';
const scriptUrl = new URL('../../dist/biprop-table.js', import.meta.url);
const script = `<script src="${scriptUrl}"></script>`;
const spain = example('spain-2004');
const elementFor = (election, attributes = '') =>
  `<biprop-table ${attributes}><script type="application/json">${JSON.stringify(election)}</script></biprop-table>`;

const folder = mkdtempSync(join(tmpdir(), 'biprop-element-'));
let browser;
before(async () => (browser = await launchBrowser()));
after(async () => {
  await browser.close();
  rmSync(folder, { recursive: true });
});

/** Opens a page, and fails the test if the page writes to the console or throws. */
async function open(t, url, width = 800) {
  const page = await browser.newPage();
  const complaints = [];
  page.requests = [];
  page.on('console', (message) => complaints.push(message.text()));
  page.on('pageerror', (error) => complaints.push(error.message));
  page.on('request', (request) => page.requests.push(request.url()));
  t.after(async () => {
    await page.close();
    assert.deepEqual(complaints, []);
  });
  await page.setViewport({ width, height: 600 });
  await page.goto(String(url));
  return page;
}

function openFile(t, html, width) {
  const path = join(folder, 'page.html');
  writeFileSync(path, `<!doctype html><meta charset="utf-8">${html}`);
  return open(t, pathToFileURL(path), width);
}

/** Puppeteer's own waitForSelector misses changes inside a shadow root. */
async function appears(page, selector) {
  for (const end = Date.now() + 60_000; !(await page.$(`biprop-table >>>> ${selector}`)); await delay(20)) {
    assert.ok(Date.now() < end, `${selector} should appear`);
  }
}

async function seatsShown(page) {
  await appears(page, '[part~=cell][role]');
  return page.$eval('biprop-table', ({ shadowRoot }) => {
    const seats = {};
    for (const { dataset } of shadowRoot.querySelectorAll('[part~=cell]')) {
      seats[dataset.district] ??= {};
      if (+dataset.seats) seats[dataset.district][dataset.party] = +dataset.seats;
    }
    return seats;
  });
}

test('the script works on a page in another encoding, and in that page’s language', async (t) => {
  const path = join(folder, 'latin.html');
  const election = { districts: [{ name: 'N', seats: 3, votes: { A: 200, B: 100 } }] };
  writeFileSync(
    path,
    `<!doctype html><html lang="fr-CH"><meta charset="windows-1252">${script}${elementFor(election)}`,
  );
  const page = await open(t, pathToFileURL(path));
  await appears(page, '[part=calculation]');
  assert.match(
    await page.$eval('biprop-table >>>> [part=calculation]', (sum) => sum.textContent),
    /200 ÷ .* × .* arrondi à 2 sièges/,
  );
});

test('the script has its styles in a browser that cannot adopt a style sheet', async (t) => {
  const older =
    '<script>for (const { prototype } of [Document, ShadowRoot]) delete prototype.adoptedStyleSheets</script>';
  const page = await openFile(t, older + script + elementFor(spain));
  await appears(page, 'style');
  assert.equal(await page.$eval('biprop-table >>>> thead', (head) => getComputedStyle(head).position), 'sticky');
});

const PLACES = {
  'the head': `<head>${script}</head><body>${elementFor(spain)}`,
  'the end of the body': `<body>${elementFor(spain)}${script}`,
  'both places': `<head>${script}</head><body>${elementFor(spain)}${script}`,
};
for (const [place, html] of Object.entries(PLACES)) {
  test(`the script works from ${place}, on a file:// page`, async (t) => {
    assert.deepEqual(await seatsShown(await openFile(t, html)), seatsByName(solve(spain)));
  });
}

test('under a strict content security policy it reloads src, and requests nothing else', async (t) => {
  const files = {
    '/': `<!doctype html><meta charset="utf-8"><script src="script.js"></script><biprop-table src="votes.json" refresh="0.2" editable views="${ALL_VIEWS}"></biprop-table>`,
    '/script.js': readFileSync(scriptUrl),
    '/votes.json': JSON.stringify(spain),
  };
  const policy =
    "default-src 'none'; script-src 'self'; connect-src 'self'; require-trusted-types-for 'script'; trusted-types lit-html";
  const server = createServer(({ url }, response) => {
    response.writeHead(200, {
      'content-security-policy': policy,
      'content-type': url === '/' ? 'text/html' : 'text/javascript',
    });
    response.end(files[url]);
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');
  // Not closed while the page is still reloading from it.
  server.unref().on('connection', (socket) => socket.unref());
  const page = await open(t, `http://127.0.0.1:${server.address().port}/`);
  assert.deepEqual(await seatsShown(page), seatsByName(solve(spain)));
  assert.equal(await page.$eval('biprop-table >>>> thead', (head) => getComputedStyle(head).position), 'sticky');
  assert.equal(
    await page.$eval('biprop-table >>>> [data-wedge] circle', (seat) => getComputedStyle(seat).fill),
    'rgb(215, 36, 44)',
  );

  files['/votes.json'] = JSON.stringify(example('aragon-2004'));
  await appears(page, '[data-party=CHA][data-seats="2"]');
  const paths = new Set(page.requests.map((url) => new URL(url).pathname));
  paths.delete('/favicon.ico');
  assert.deepEqual([...paths], Object.keys(files));
});

test('pre-rendered content comes alive in place, with its scroll position', async (t) => {
  const page = await openFile(t, renderElection(spain, { views: ALL_VIEWS.split(' '), editable: true }));
  const layout = () =>
    page.$eval('biprop-table', ({ shadowRoot }) => ({
      tops: [...shadowRoot.querySelectorAll('[part~=view], [part=scroller], [part=footer]')].map((node) =>
        Math.round(node.getBoundingClientRect().top),
      ),
      scrolled: shadowRoot.querySelector('[part=scroller]').scrollTop,
    }));
  await page.$eval('biprop-table >>>> [part=scroller]', (scroller) => (scroller.scrollTop = 300));
  const before = await layout();
  await page.addScriptTag({ url: String(scriptUrl) });
  assert.deepEqual(await seatsShown(page), seatsByName(solve(spain)));
  assert.deepEqual(await layout(), { ...before, scrolled: 300 });
});

for (const [name, elections] of Object.entries({ plain: ['aragon-2004'], article: ['spain-2004', 'aragon-2004'] })) {
  test(`examples/${name}.html shows the paper’s data, and fits a phone`, async (t) => {
    const page = await open(t, new URL(`../../examples/${name}.html`, import.meta.url), 320);
    await page.waitForFunction(() => [...document.querySelectorAll('biprop-table')].every((element) => element.result));
    const data = await page.$$eval('[type="application/json"]', (scripts) =>
      scripts.map(({ text }) => JSON.parse(text)),
    );
    assert.deepEqual(data, elections.map(example));
    assert.equal(await page.$('biprop-table >>>> [part~=error]'), null);
    assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), 320);
  });
}

test('every real election shows its seats and all views at 320 px', needsReference, async (t) => {
  const page = await openFile(t, `<biprop-table views="${ALL_VIEWS}"></biprop-table>${script}`, 320);
  for (const file of readdirSync(referencePath('elections'))) {
    const election = referenceElection(file.replace('.json', ''));
    await page.$eval('biprop-table', (element, data) => ((element.election = data), element.updateComplete), election);
    assert.deepEqual(await seatsShown(page), seatsByName(solve(election)), file);
    assert.equal(await page.$('biprop-table >>>> [part~=error]'), null, file);
    assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), 320, file);
    if (/^(spain-(?!1977)|portugal)/.test(file)) {
      const text = await page.$eval('biprop-table >>>> [part~=view-compare]', (view) => view.textContent);
      assert.match(text, /The actual result matches “District by district”/, file);
    }
  }
});
