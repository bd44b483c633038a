import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { renderElection } from 'biprop-table/generator';
import { marked } from 'marked';
import { parseFragment } from 'parse5';
import { asciiOnly } from '../../components/writers/html/ascii-only.ts';
import { inlineScript, markup } from '../../components/writers/html/markup.ts';
import { embedSnippet } from '../../components/writers/html/snippet.ts';
import { standalonePage } from '../../components/writers/html/standalone-page.ts';
import { example } from '../support/data.js';
import { alive, axeViolations, cellsOn, host, scrollsSideways, visit } from '../support/site-browser.js';
import { biprop, built, find, project, seatsShown, small, textOf, tied } from '../support/site.js';
import { seatsByName, solve } from '../support/solve.js';

const aragon = example('aragon-2004');
const expected = seatsByName(solve(aragon));
const source = readFileSync(new URL('../../dist/biprop-table.js', import.meta.url), 'utf8');
const desk = project({ 'aragon.json': aragon });
const deskUrl = await host(desk.input);
const printed = biprop(['embed', join(desk.input, 'aragon.json')]);

const strip = (html, tags) => html.replace(new RegExp(`<(${tags})\\b.*?</\\1>`, 'gs'), '');
const rowsOf = (html) => find(parseFragment(html), 'tr').map(({ childNodes }) => childNodes.map(textOf).join(' '));

function article(t, body, options) {
  desk.write({ 'article.html': `<!doctype html><meta charset="utf-8"><title>Article</title>${body}` });
  return visit(t, `${deskUrl}article.html`, options);
}

test('biprop embed prints a snippet that needs no other file', async (t) => {
  assert.equal(printed.status, 0);
  for (const scripts of [false, true]) {
    const page = await article(t, printed.stdout, { scripts, width: 320 });
    if (scripts) await alive(page);
    assert.deepEqual(seatsShown(await cellsOn(page)), expected);
    assert.equal(await page.$eval('table', (plain) => plain.checkVisibility()), false);
    assert.equal(await scrollsSideways(page), false);
    assert.deepEqual([page.requests.filter((url) => !url.endsWith('.ico')).length, page.problems], [1, []]);
  }
});

test('where scripts and templates are stripped, a plain table remains', async (t) => {
  const rest = strip(printed.stdout, 'script|template');
  assert.deepEqual(rowsOf(rest), [
    'District Seats PSOE PP CHA',
    'Huesca 3 2 1 0',
    'Teruel 3 1 2 0',
    'Zaragoza 7 3 2 2',
    'Total 13 6 5 2',
  ]);
  // Even where the page loads the script by itself, and the element finds no data.
  for (const html of [rest, rest + inlineScript(source)]) {
    const page = await article(t, html);
    assert.ok(await page.$eval('table', (plain) => plain.checkVisibility()));
  }
});

test('on a phone, the plain table fits four parties and has its figures under their headers', async (t) => {
  const votes = { 'SP & GP': 90, Mitte: 80, SVP: 70, FDP: 60 };
  const snippet = embedSnippet({ districts: [{ name: 'Chur', seats: 40, votes }] });
  const page = await article(t, strip(snippet, 'script'), { width: 360 });
  assert.ok(await page.$eval('table', (table) => table.offsetWidth <= table.parentNode.clientWidth));
  const rows = await page.$$eval('tr', (rows) =>
    rows.map(({ cells }) => [...cells].map((cell) => getComputedStyle(cell).textAlign.replace('-webkit-', ''))),
  );
  assert.deepEqual(rows, Array(3).fill(['left', ...Array(5).fill('right')]));
  assert.equal(
    await page.$eval('td', (cell) => `${getComputedStyle(cell).padding} ${getComputedStyle(cell).fontSize}`),
    '4px 12px',
  );
});

test('where only scripts are stripped, the pre-rendered views remain', async (t) => {
  const page = await article(t, strip(printed.stdout, 'script') + inlineScript(source));
  assert.deepEqual(seatsShown(await cellsOn(page)), expected);
});

test('with its data in an attribute, a stripped snippet still comes alive', async (t) => {
  const snippet = renderElection(aragon, { data: 'attribute' });
  const page = await article(t, strip(snippet, 'script|template') + inlineScript(source));
  await alive(page);
  assert.deepEqual(seatsShown(await cellsOn(page)), expected);
});

test('a snippet passes through Markdown unchanged', () => {
  assert.ok(marked.parse(`Before\n\n${printed.stdout}\nAfter`).includes(printed.stdout.trim()));
});

test('in ASCII, a snippet keeps its names in a page of another encoding', async (t) => {
  const election = { title: 'Zürich', districts: [{ name: 'Álava 🗳', seats: 1, votes: { Grüne: 1 } }] };
  const snippet = asciiOnly(renderElection(election, { script: 'inline' }));
  assert.match(snippet, /^[\0-~]+$/);
  desk.write({ 'old.html': `<!doctype html><meta charset="windows-1252">${snippet}` });
  for (const scripts of [false, true]) {
    const page = await visit(t, pathToFileURL(join(desk.input, 'old.html')), { scripts });
    if (scripts) await alive(page);
    assert.deepEqual(seatsShown(await cellsOn(page)), { 'Álava 🗳': { Grüne: 1 } });
  }
});

test('the plain table marks ties and waiting districts', () => {
  const html = embedSnippet(tied());
  assert.match(rowsOf(html)[1], /^d1 1 [01]\*? [01]\*?$/);
  assert.match(rowsOf(html)[2], /^Total 1 [01]\* [01]\*$/);
  assert.match(textOf(find(parseFragment(html), 'p')[0]), /\btie/i);
  const [first, second] = small().districts;
  assert.match(
    rowsOf(embedSnippet({ districts: [first, { ...second, counted: 0 }] }, { projection: 'off' }))[2],
    /^d2 \D+$/,
  );
});

test('the command takes views, language, theme, rules and the script’s address', () => {
  const flags = '--views parties --lang fr --theme dark --method dhondt --script-url /js/biprop-table.js'.split(' ');
  const { stdout } = biprop(['embed', '-', ...flags], { input: JSON.stringify(aragon) });
  assert.match(stdout, /^<div><biprop-table views="parties" lang="fr" theme="dark">.*"method":"dhondt"/s);
  assert.match(stdout, /<script src="\/js\/biprop-table.js" defer><\/script>\n$/);
});

test('the command prints nothing for a bad election, and warns of rules that only a site applies', () => {
  const { input } = project({
    'bad.json': small({}, -1),
    'e.json': small(),
    'e.md': '---\nrules: {method: adams}\n---',
  });
  const bad = biprop(['embed', join(input, 'bad.json')]);
  assert.deepEqual([bad.status, bad.stdout], [1, '']);
  assert.match(biprop(['embed', join(input, 'e.json')]).stderr, /warning: .*election\.json/);
  assert.doesNotMatch(printed.stderr, /warning/);
});

for (const singleFile of [false, true]) {
  test(`the element snippet of a ${singleFile ? 'single file' : 'report'} works elsewhere, and touches nothing else`, async (t) => {
    const site = await built({ 'e.json': aragon }, { singleFile });
    const report = await visit(t, `${await host(site.out)}e/`);
    await report.click('#embed summary');
    await report.click('.snippet button');
    await report.waitForFunction(() => document.querySelector('.snippet [role=status]').textContent);
    const snippet = await report.$eval('textarea', ({ value }) => value);
    const page = await article(t, `<p class="snippet" data-frame></p><input id="filter" disabled>${snippet}`);
    await alive(page);
    assert.deepEqual(seatsShown(await cellsOn(page)), expected);
    assert.deepEqual([await page.$eval('#filter', ({ disabled }) => disabled), page.problems], [true, []]);
  });
}

test('a standalone page works by itself and passes axe', async (t) => {
  desk.write({ 'alone.html': standalonePage(aragon, { script: { source } }) });
  const page = await visit(t, `${deskUrl}alone.html`);
  await alive(page);
  assert.deepEqual(seatsShown(await cellsOn(page)), expected);
  assert.deepEqual(await axeViolations(page), []);
});

test('markup escapes its values, but not other markup', () => {
  assert.equal(
    markup`<p title="${'"<&'}">${[markup`<br>`, '<br>', 0, false]}</p>`.text,
    '<p title="&quot;&lt;&amp;"><br>&lt;br&gt;0</p>',
  );
});
