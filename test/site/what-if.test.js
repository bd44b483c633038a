import assert from 'node:assert/strict';
import { join } from 'node:path';
import { test } from 'node:test';
import { renderReport } from 'biprop-table/generator';
import { parse } from 'parse5';
import { alive, host, visit } from '../support/site-browser.js';
import { biprop, built, find, project, small, textOf } from '../support/site.js';

const LABEL = /A calculation, not the actual result/g;
const labels = (text) => text.match(LABEL)?.length ?? 0;
const differing = (fields) => ({
  ...fields,
  districts: small().districts.map((district, row) => ({ ...district, actualSeats: row ? undefined : { A: 5 } })),
});

const site = await built({
  'biprop.config.json': { hypothetical: true },
  'shared.json': small(),
  'real.json': small({ hypothetical: false }),
  'front.json': small({ hypothetical: false }),
  'front.md': '---\nhypothetical: true\n---',
  'differs.json': differing({ hypothetical: false }),
  'meant.json': differing(),
});
const url = await host(site.out);

/** All that a reader sees of the page, shadow roots included. */
const seen = (page) =>
  page.evaluate(() => {
    const roots = [...document.querySelectorAll('biprop-table')].map(({ shadowRoot }) => shadowRoot);
    return [document.body, ...roots.map((root) => root?.querySelector('.root'))].map((node) => node?.innerText).join();
  });

test('hypothetical comes from the front matter, the file or the site, and goes into election.json', () => {
  assert.deepEqual(
    ['shared', 'real', 'front'].map((id) => site.json(`${id}/election.json`).hypothetical),
    [true, false, true],
  );
  assert.equal(labels(textOf(find(parse(renderReport(small({ hypothetical: true }))), 'header')[0])), 1);
});

test('a report and its embed page show the label once, with or without scripts', async (t) => {
  for (const scripts of [false, true]) {
    const page = await visit(t, url, { scripts });
    for (const [id, count] of Object.entries({ shared: 1, differs: 1, real: 0 })) {
      for (const name of ['index', 'embed']) {
        await page.goto(`${url}${id}/${name}.html`);
        if (scripts) await alive(page);
        assert.equal(labels(await seen(page)), count, `${id}/${name}`);
      }
    }
  }
});

test('a report’s snippet shows the label once, alive or as a plain table', async (t) => {
  const report = await visit(t, `${url}shared/`);
  const snippet = await report.$eval('textarea', ({ value }) => value);
  const desk = await host(project({ 'article.html': `<!doctype html>${snippet}` }).input);
  for (const scripts of [false, true]) {
    const page = await visit(t, `${desk}article.html`, { scripts });
    if (scripts) await alive(page);
    assert.equal(labels(await seen(page)), 1);
  }
});

test('a build remarks once on seats that differ from the actual ones, unless they are meant to', () => {
  const [{ file, message }, ...others] = site.report.warnings;
  assert.deepEqual([file, others], [join(site.input, 'differs.json'), []]);
  assert.match(message, /differ from the actual ones in 1 of 2 districts.*may not be the law’s/);
});

test('solve and embed say that the seats differ, and label them', () => {
  for (const [command, ...flags] of [['solve'], ['solve', '-f', 'markdown'], ['embed', '--no-script']]) {
    const run = (id) => biprop([command, join(site.input, `${id}.json`), ...flags]);
    const [differs, real] = [run('differs'), run('real')];
    assert.match(differs.stderr, /^warning: .* in 1 of 2 districts\. The rules may not be the law’s/m);
    assert.ok(labels(differs.stdout));
    assert.doesNotMatch(real.stdout + real.stderr, /actual/);
  }
  const meant = biprop(['solve', '-'], { input: JSON.stringify(differing({ hypothetical: true })) });
  assert.match(meant.stderr, /^The seats differ from the actual ones in 1 of 2 districts\.$/m);
});

test('embed takes a title, a source and the label, and says when only the site has that', () => {
  const file = join(site.input, 'shared.json');
  assert.match(biprop(['embed', file]).stderr, /^warning: .*Add --hypothetical/m);
  const { stdout, stderr } = biprop(['embed', file, '--title', 'Rat <b>', '--source', 'Wahlamt', '--hypothetical']);
  const snippet = parse(stdout);
  const { title, source, hypothetical } = JSON.parse(textOf(find(snippet, 'script', { type: 'application/json' })[0]));
  assert.deepEqual([title, source, hypothetical], ['Rat <b>', { name: 'Wahlamt' }, true]);
  assert.equal(textOf(find(snippet, 'div', { part: 'title' })[0]), 'Rat <b>');
  assert.equal(find(snippet, 'p', { part: 'notice hypothetical' }).length, 1);
  assert.doesNotMatch(stderr, /warning/);
});
