import assert from 'node:assert/strict';
import { copyFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { example, paper } from '../support/data.js';
import { alive, axeViolations, cellsOn, host, newPage, scrollsSideways, visit } from '../support/site-browser.js';
import { built, PNG, seatsShown, small } from '../support/site.js';
import { seatsByName, solve } from '../support/solve.js';

const site = await built({
  'index.md': 'An *introduction*.',
  'spain.json': example('spain-2004'),
  'aragon.json': example('aragon-2004'),
  'aragon.md':
    '## Why\n\n![A map](map.png)\n\n| a | b |\n| - | - |\n| 1 | 2 |\n\n```biprop\ntable\n```\n\n[More](spain.md)',
  'map.png': PNG,
  'made-up/town-2020.json': small({ title: 'Town 2020' }),
  'made-up/town-2024.json': small({ title: 'Town 2024' }, 2000),
});
const url = await host(site.out);
const table9 = Object.fromEntries(paper.spain.map(({ name, seats }) => [name, seats]));

test('with JavaScript off, the report shows Table 9 of the paper', async (t) => {
  const page = await visit(t, `${url}spain/`, { scripts: false });
  assert.deepEqual(seatsShown(await cellsOn(page)), table9);
  const madrid = await page.$('biprop-table >>> [part~=cell][data-district=Madrid][data-party=PSOE]');
  assert.ok(await madrid.isVisible());
  assert.match(await madrid.evaluate((cell) => cell.textContent), /16/);
  assert.equal(await page.$eval('.snippet button', (button) => button.checkVisibility()), false);
});

/** Where the page's blocks, and the views, tables and cells inside its elements, are. */
const geometry = (page) =>
  page.evaluate(() =>
    [...document.querySelectorAll('main > *, biprop-table')]
      .flatMap((node) => [node, ...(node.shadowRoot?.querySelectorAll('[part~=view], table, [part~=cell]') ?? [])])
      .filter((node) => node.checkVisibility())
      .map((node) => {
        const { x, y, width, height } = node.getBoundingClientRect();
        return `${node.localName} ${[x, y + scrollY, width, height].map(Math.round)}`;
      }),
  );

for (const width of [360, 1200]) {
  test(`at ${width} px a report comes alive with nothing moved and no empty frame`, async (t) => {
    const page = await newPage(t, { width });
    await page.setRequestInterception(true);
    const requested = new Promise((hold) =>
      page.on('request', (request) => (request.url().endsWith('.js') ? hold(request) : request.continue())),
    );
    const loaded = page.goto(`${url}spain/`);
    const held = await requested;
    await page.waitForFunction(() => document.querySelector('.site-footer') && document.styleSheets.length);
    const before = await geometry(page);
    await page.evaluate(() => {
      window.heights = new Set();
      const note = () => {
        window.heights.add(document.querySelector('main').offsetHeight);
        requestAnimationFrame(note);
      };
      note();
    });
    await Promise.all([held.continue(), loaded]);
    await alive(page);
    assert.deepEqual(await geometry(page), before);
    assert.equal(await page.evaluate(() => window.heights.size), 1);
    assert.deepEqual(seatsShown(await cellsOn(page)), table9);
  });
}

test('from disk, a reader gets from the index to a live report, a district and back', async (t) => {
  const page = await visit(t, pathToFileURL(join(site.out, 'index.html')), { width: 360 });
  await Promise.all([page.waitForNavigation(), page.click('a[href="spain/index.html"]')]);
  await alive(page);
  await page.click('nav summary');
  await page.click('a[href="#valladolid"]');
  const showsDistrict = (name) => {
    const view = document.querySelector('#district biprop-table').shadowRoot.querySelector('[part~=view]');
    const { top } = view.getBoundingClientRect();
    return top >= 0 && top < 20 && view.querySelector('[part=district-name]').textContent.includes(name);
  };
  await page.waitForFunction(showsDistrict, {}, 'Valladolid');
  await page.reload();
  await alive(page);
  await page.waitForFunction(showsDistrict, {}, 'Valladolid');

  await page.$eval('biprop-table >>> [part~=cell][data-district=Soria]', (cell) => cell.click());
  await page.waitForFunction(() => location.hash === '#soria');
  assert.equal(await page.$eval('#district biprop-table', ({ district }) => district), 'Soria');
  await Promise.all([page.waitForNavigation(), page.click('.site-header a')]);
  assert.equal(await page.title(), 'Election results');
  assert.deepEqual(page.problems, []);
});

for (const path of ['', 'aragon/', 'aragon/embed.html']) {
  test(`/${path} passes axe, fits 320 px and loads only from its own site`, async (t) => {
    for (const options of [{ width: 320 }, { dark: true }]) {
      const page = await visit(t, url + path, options);
      await alive(page);
      await page.$$eval('details', (all) => all.forEach((details) => (details.open = true)));
      assert.equal(await scrollsSideways(page), false);
      assert.deepEqual(await axeViolations(page), []);
      assert.deepEqual(
        page.requests.filter((request) => !request.startsWith(url)),
        [],
      );
      assert.deepEqual(page.problems, []);
    }
  });
}

test('a report passes axe before it comes alive', async (t) => {
  const page = await newPage(t);
  await page.setRequestInterception(true);
  page.on('request', (request) => (request.url().endsWith('.js') ? request.abort() : request.continue()));
  await page.goto(`${url}aragon/`);
  assert.deepEqual(await axeViolations(page), []);
});

test('the filter keeps what matches, accents or not, and says how much that is', async (t) => {
  const page = await visit(t, url);
  const shownFor = async (text) => {
    await page.click('#filter', { count: 3 });
    await page.type('#filter', text);
    return page.$$eval('.cards a, .series h3, #filter-status', (all) =>
      all.filter((node) => node.checkVisibility()).map((node) => node.textContent),
    );
  };
  assert.deepEqual(await shownFor('ARAGON'), ['1 of 4 elections', example('aragon-2004').title]);
  assert.deepEqual(await shownFor('2024 town'), ['1 of 4 elections', 'Town 2024', 'Town']);
  assert.deepEqual(await shownFor('zzz'), ['No election matches this search.']);
});

test('a single file works by itself, wherever it is moved', async (t) => {
  const single = await built({ 'e.json': small() }, { singleFile: true });
  copyFileSync(join(single.out, 'e/index.html'), join(single.root, 'moved.html'));
  const page = await visit(t, pathToFileURL(join(single.root, 'moved.html')));
  await alive(page);
  assert.deepEqual(seatsShown(await cellsOn(page)), seatsByName(solve(small())));
  assert.deepEqual([page.requests.length, page.problems], [1, []]);
});
