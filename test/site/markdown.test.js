import assert from 'node:assert/strict';
import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { parseFragment } from 'parse5';
import { imageSize } from '../../generator/site/markdown/image-size.ts';
import { renderMarkdown } from '../../generator/site/markdown/render-markdown.ts';
import { attribute, brokenLinks, built, find, PNG, project, small, textOf, writeFiles } from '../support/site.js';

const rendered = (markdown) =>
  parseFragment(renderMarkdown(markdown, { headingLevel: 2, newId: String, warn() {} }).join(''));
const tagsOf = (node) => find(node, '*').map(({ tagName }) => tagName);
const messages = ({ warnings }) => warnings.map(({ message }) => message).join('\n');

test('front matter sets title, date, language and rules', async () => {
  const front =
    '---\r\ntitle: Rat 2020\r\ndate: 2020-03-08\r\nlanguage: de\r\nrules:\r\n  method: dhondt\r\n---\r\nText.';
  const site = await built({ 'e.json': small({ title: 'Own', rules: { method: 'adams' } }), 'e.md': '\ufeff' + front });
  const report = site.html('e/index.html');
  assert.equal(textOf(find(report, 'h1')[0]), 'Rat 2020');
  assert.equal(attribute(find(report, 'html')[0], 'lang'), 'de');
  assert.equal(textOf(find(report, 'time')[0]), '8. März 2020');
  assert.equal(site.json('e/election.json').rules.method, 'dhondt');
});

test('a biprop block places views between paragraphs, and the others follow', async () => {
  const markdown =
    'First.\n\n```biprop\ncompare, table\n```\n\nSecond.\n\n```biprop\nviews: [parties]\neditable: true\n```';
  const site = await built({ 'e.json': small(), 'e.md': markdown });
  const parts = find(site.html('e/index.html'), '*').filter(
    (node) => node.tagName === 'biprop-table' || attribute(node, 'class') === 'prose',
  );
  assert.deepEqual(
    parts.map((part) => attribute(part, 'views') ?? textOf(part).trim()),
    ['chamber', 'First.', 'compare table', 'Second.', 'parties', 'district', 'map', 'margins', 'discordant', 'steps'],
  );
  assert.equal(attribute(parts[4], 'editable'), '');
});

test('bad Markdown fails its election, naming the file and the remedy', async () => {
  const faults = {
    rule: ['---\nrules:\n  metod: dhondt\n---', /metod.*method/],
    field: ['---\ntitel: x\n---', /titel: unknown field.*title/],
    yaml: ['---\ndate: 2020\ntitle: a: b\n---', /line 3.*quotes/],
    colour: ['---\ncolors:\n  A: #ff0000\n---', /in quotes/],
    view: ['```biprop\ntabel\n```', /tabel.*table, chamber/],
  };
  const site = project();
  for (const [name, [markdown]] of Object.entries(faults))
    site.write({ [`${name}.json`]: small(), [`${name}.md`]: markdown });
  const { failures } = await site.build();
  for (const [name, [, expected]] of Object.entries(faults)) {
    assert.match(failures.find(({ file }) => file === join(site.input, `${name}.md`)).message, expected);
  }
});

test('local images and documents are copied, and images keep their room', async () => {
  const site = await built({
    'index.md': '![Logo](img/my%20map.png)',
    'deep/e.json': small(),
    'deep/e.md': '![A map](<../img/my map.png>) [The law](law.pdf#page=2) [Seats](seats.csv) [Home](../index.md)',
    'deep/law.pdf': '%PDF',
    'img/my map.png': PNG,
  });
  const [image] = find(site.html('deep/e/index.html'), 'img');
  assert.deepEqual(
    ['alt', 'width', 'height'].map((name) => attribute(image, name)),
    ['A map', '3', '2'],
  );
  assert.equal(site.files().filter((path) => /(my-map|law)-[\da-f]{10}\.p/.test(path)).length, 3);
  assert.deepEqual(
    brokenLinks(site.out).filter((link) => !link.endsWith('#page=2')),
    [],
  );
  assert.deepEqual(site.report.warnings, []);
});

test('an image that is missing, remote or outside the inputs is left out with a warning', async () => {
  const site = project({
    'e.json': small(),
    'e.md': '![a](no.png) ![b](https://example.org/b.png) ![c](../private.png) ![d](linked.png)',
  });
  writeFiles(site.root, { 'private.png': PNG });
  symlinkSync(join(site.root, 'private.png'), join(site.input, 'linked.png'));
  assert.match(messages(await site.build()), /no.png is missing.*\n.*another site.*\n.*is outside.*\n.*is outside/);
  assert.deepEqual(find(site.html('e/index.html'), 'img'), []);
  assert.deepEqual(
    site.files().filter((path) => path.endsWith('.png')),
    ['e/card.png'],
  );
});

test('a link that leads nowhere draws a warning, also once its target has gone', async () => {
  const site = await built({ 'index.md': '[x](typo.md)', 'a.json': small(), 'a.md': '[b](b.md)', 'b.json': small() });
  assert.match(messages(site.report), /^A link leads to typo\/index.html[^\n]*$/);
  site.remove('b.json');
  assert.match(messages(await site.build()), /leads to b\/index.html/);
});

test('raw HTML stays text', () => {
  for (const raw of ['<script>x()</script>', 'a <code> <img src=x onerror=x()>', '<div>\nb\n</div>', '<!-- c -->']) {
    assert.deepEqual(tagsOf(rendered(raw)), ['div', 'p']);
    assert.equal(textOf(rendered(raw)).trim(), raw);
  }
});

test('script links stay text, however they are spelt', () => {
  const targets = [
    'javascript:x',
    'JaVaScRiPt:x',
    'java&#x73;cript:x',
    'javascript&colon;x',
    '<java\tscript:x>',
    'data:text/html,x',
  ];
  const forms = targets.flatMap((target) => [`[a](${target})`, `![a](${target})`, `[a]\n\n[a]: ${target}`]);
  for (const markdown of [...forms, '<javascript:x>'])
    assert.deepEqual(tagsOf(rendered(markdown)), ['div', 'p'], markdown);
});

test('ordinary links stay links', () => {
  const targets = ['https://example.org/?a=1&b=2', 'mailto:desk@example.org', '#huesca', '../other/', '/imprint'];
  const links = find(rendered(targets.map((target) => `[a](${target})`).join(' ')), 'a');
  assert.deepEqual(
    links.map((link) => attribute(link, 'href')),
    targets,
  );
});

test('headings fit below the page’s own', () => {
  assert.deepEqual(tagsOf(rendered('# Title\n\n### One\n\n#### Two')), ['div', 'h2', 'h3']);
});

test('an image’s size is read from its header', () => {
  const bytes = (text) => Buffer.from(text, 'latin1');
  assert.deepEqual(imageSize(bytes('GIF89a\x05\0\x04\0')), [5, 4]);
  assert.deepEqual(imageSize(bytes('\xff\xd8\xff\xe0\0\x02\xff\xc0\0\x11\x08\0\x04\0\x05')), [5, 4]);
  assert.deepEqual(imageSize(bytes(`RIFF....WEBPVP8X${'\0'.repeat(8)}\x04\0\0\x03\0\0`)), [5, 4]);
  assert.deepEqual(imageSize(bytes('<svg viewBox="0 0 5 4">')), [5, 4]);
  assert.equal(imageSize(PNG.subarray(0, 10)), undefined);
});

test('entities are read once: in titles, headings, anchors, links and descriptions, but not in code', async () => {
  const site = await built({
    'e.json': small(),
    'e.md': `# Arag&oacute;n &amp;lt; \`&amp;\`\n\n## Le&oacute;n &#38; co\n\n[a](https://example.org/?a=1&amp;b=2&copy=3 "Le&oacute;n") ![Le&oacute;n](le&oacute;n.png "&lt;") [b](java&#115;cript&colon;x)`,
    'león.png': PNG,
  });
  const report = site.html('e/index.html');
  const [prose] = find(report, 'div', { class: 'prose' });
  const [[heading], links, [image]] = ['h2', 'a', 'img'].map((tag) => find(prose, tag));
  assert.equal(textOf(find(report, 'h1')[0]), 'Aragón &lt; &amp;');
  assert.deepEqual([textOf(heading), attribute(heading, 'id')], ['León & co', 'leon-co']);
  assert.deepEqual(
    links.map((link) => [attribute(link, 'href'), attribute(link, 'title')]),
    [['https://example.org/?a=1&b=2&copy=3', 'León']],
  );
  assert.deepEqual([attribute(image, 'alt'), attribute(image, 'title')], ['León', '<']);
});
