// A whole night, from the file that is followed to the pages that readers have open.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { setTimeout as delay } from 'node:timers/promises';
import { pathToFileURL } from 'node:url';
import { followSite } from 'biprop-table/generator';
import { apportion, project as projectionOf } from '../../components/library.ts';
import { madeUpNight } from '../../examples/night/night.js';
import { writeNightPage } from '../../examples/night/write-page.js';
import { alive, axeViolations, host, newPage, scrollsSideways, visit } from '../support/site-browser.js';
import { project, writeFiles } from '../support/site.js';

const night = madeUpNight(apportion);
/** With times in the past, as on a real night. */
const at = (percent) => ({ ...night(percent), updated: new Date(Date.UTC(2020, 1, 9, 12, percent)).toISOString() });

/** What a reader sees: the words, any errors, each view's parties with their colours, and the table's seats. */
const look = (frame) =>
  frame.evaluate(() => {
    const roots = [...document.querySelectorAll('biprop-table')].flatMap(({ shadowRoot }) => shadowRoot ?? []);
    const all = (selector) => roots.flatMap((root) => [...root.querySelectorAll(selector)]);
    return {
      text: [document.body.innerText, ...all('.root').map(({ innerText }) => innerText)].join(' '),
      errors: [...all('[part~=error]'), ...document.querySelectorAll('.live-status:not(:empty)')].map(
        ({ textContent }) => textContent,
      ),
      colors: all('.party').map((party) => [party.textContent, party.querySelector('circle').getAttribute('fill')]),
      columns: all('[part~=view-table] thead .party').map(({ textContent }) => textContent),
      cells: all('[part~=cell]').map(({ dataset }) => ({ ...dataset })),
    };
  });

/** Has a page look for news, as it does when its tab comes back, until `isThere` holds. It may reload meanwhile. */
async function refreshed(frame, isThere) {
  for (let tries = 0; tries < 600; tries++, await delay(100)) {
    const seen = await look(frame).catch(() => undefined);
    assert.deepEqual(seen?.errors ?? [], []);
    if (seen && (await isThere(seen).catch(() => false))) return look(frame);
    await frame.evaluate(() => document.dispatchEvent(new Event('visibilitychange'))).catch(() => {});
  }
  assert.fail(`${frame.url()} did not refresh itself.`);
}

test('an open report and an iframe follow the count from nothing to exactly the result', async (t) => {
  const site = project({ 'council.json': at(0) });
  const follower = await followSite(site.input, { out: site.out });
  t.after(follower.close);
  const url = await host(site.out);
  const article = join(site.root, 'article');
  const frameTag = `<iframe src="${url}council/embed.html" width="700" height="700"></iframe>`;
  writeFiles(article, { 'index.html': `<!doctype html><title>Article</title>${frameTag}` });
  const report = await visit(t, `${url}council/index.html`, { width: 360 });
  const embedding = await visit(t, `${await host(article)}index.html`);
  const readers = [
    { page: report, frame: report.mainFrame() },
    { page: embedding, frame: embedding.frames()[1] },
  ];
  const colors = new Map();

  for (const percent of [0, 1, 10, 50, 90, 100]) {
    const election = at(percent);
    site.write({ 'council.json': election });
    const { status, seats, parties, districts } = projectionOf(election);
    for (const reader of readers) {
      await reader.page.bringToFront();
      const seen = await refreshed(reader.frame, () =>
        reader.frame.evaluate(
          (updated, isFinal) =>
            [...document.querySelectorAll('biprop-table')].every(({ election }) => election?.updated === updated) &&
            document.readyState === 'complete' &&
            !document.querySelector('[data-live]') === isFinal,
          election.updated,
          status === 'final',
        ),
      );
      assert.equal(/Too early/.test(seen.text), status === 'too-early', `at ${percent}%`);
      assert.equal(/Projection, not the final/.test(seen.text), status === 'projected', `at ${percent}%`);
      for (const [party, color] of seen.colors) {
        assert.equal(color, colors.get(party) ?? color, party);
        colors.set(party, color);
      }
      if (status === 'too-early') continue;
      const inBoth = (these, those) => these.filter((party) => those.includes(party));
      const before = reader.columns ?? [];
      assert.deepEqual(inBoth(seen.columns, before), inBoth(before, seen.columns));
      reader.columns = seen.columns;

      const expected = status === 'final' ? apportion(election).seats : seats;
      const shown = expected.map((row) => row.map(() => 0));
      const index = (named, wanted) => named.findIndex(({ name }) => name === wanted);
      for (const cell of seen.cells) shown[index(districts, cell.district)][index(parties, cell.party)] = +cell.seats;
      assert.deepEqual(shown, expected, `at ${percent}%`);
    }
  }

  assert.ok(colors.size >= 7);
  for (const { page } of readers) {
    assert.deepEqual(page.problems, []);
    const data = new Set(page.requests.filter((request) => request.endsWith('.json')));
    assert.deepEqual([...data], [`${url}council/live.json`]);
  }
  assert.ok(JSON.parse(site.read('council/live.json')).districts.every(({ areas }) => !areas));
});

test('the example night plays to its end when opened from disk', async (t) => {
  const { input } = project({
    'biprop-table.js': readFileSync(new URL('../../dist/biprop-table.js', import.meta.url)),
  });
  writeNightPage(input);
  const page = await newPage(t, { width: 320 });
  await page.goto(String(pathToFileURL(join(input, 'night.html'))));
  await alive(page);
  assert.match((await look(page)).text, /made up.*No votes have been counted yet/s);

  const slide = (value) =>
    page.$eval('input', (input, value) => Object.assign(input, { value }).dispatchEvent(new Event('input')), value);
  await slide(30);
  assert.match((await look(page)).text, /Projection, not the final result/);
  assert.deepEqual(await axeViolations(page), []);
  assert.equal(await scrollsSideways(page), false);

  await slide(96);
  await page.click('button');
  await page.waitForFunction(() => document.querySelector('input').value === '100');
  assert.match((await look(page)).text, /Play.*All votes are counted/s);
  assert.deepEqual(page.problems, []);
});
