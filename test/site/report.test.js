import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { example, paper } from '../support/data.js';
import { attribute, brokenLinks, built, cellsIn, find, PNG, seatsShown, small, textOf, tied } from '../support/site.js';
import { seatsByName } from '../support/solve.js';

const site = await built({
  'spain.json': example('spain-2004'),
  'aragon.json': example('aragon-2004'),
  'national.json': example('spain-2004-national'),
});
const table9 = Object.fromEntries(paper.spain.map(({ name, seats }) => [name, seats]));
const viewsOf = (document) => find(document, 'biprop-table').map((element) => attribute(element, 'views'));
const meta = (document, name) => attribute(find(document, 'meta', { property: `og:${name}` })[0], 'content');

test('an election gets a report, an embed page, its data and its pictures', () => {
  assert.deepEqual(
    site.files().flatMap((path) => path.match(/^aragon\/(.*)/)?.[1] ?? []),
    [
      'card.png',
      'election.json',
      'embed.html',
      'hemicycle.svg',
      'index.html',
      'live.json',
      'result.json',
      'seats.csv',
      'thumbnail.svg',
    ],
  );
  assert.deepEqual(site.json('aragon/election.json').districts, example('aragon-2004').districts);
  assert.deepEqual(seatsByName(site.json('spain/result.json')), table9);
  assert.match(site.read('aragon/seats.csv'), /Zaragoza/);
  assert.deepEqual(brokenLinks(site.out), []);
});

test('the HTML of the report and of the embed page holds Table 9 of the paper', () => {
  for (const page of ['index', 'embed']) assert.deepEqual(seatsShown(cellsIn(site.html(`spain/${page}.html`))), table9);
});

test('all pages share one script, with a hash in its name', () => {
  const scripts = site.files().filter((path) => path.endsWith('.js'));
  assert.match(scripts.join(), /^biprop-[\da-f]{10}\.js$/);
  for (const page of site.files().filter((path) => path.endsWith('.html'))) {
    const code = find(site.html(page), 'script').filter((script) => !attribute(script, 'type'));
    assert.deepEqual(
      code.map((script) => attribute(script, 'src').replace('../', '')),
      scripts,
    );
  }
});

test('a report says who won, what changed and where, and folds away why', async () => {
  const real = (await built({ 'e.json': small() })).html('e/index.html');
  const folded = ['margins', 'discordant', 'compare', 'steps'];
  assert.deepEqual(viewsOf(real), ['chamber', 'parties', 'district', 'map', 'table', ...folded]);
  assert.deepEqual(find(real, 'details', { class: 'fold' }).flatMap(viewsOf), folded);
  assert.deepEqual(viewsOf(site.html('spain/index.html')).slice(0, 2), ['chamber', 'compare']);
  assert.ok(!viewsOf(site.html('national/index.html')).includes('map'));
});

test('each district has an anchor, and no id comes twice', async () => {
  const anchors = (document) => find(document, 'span', { slot: true }).map((anchor) => attribute(anchor, 'id'));
  assert.equal(new Set(anchors(site.html('spain/index.html'))).size, 52);
  assert.equal(anchors(site.html('spain/index.html'))[0], 'a-coruna');
  const districts = ['Table', 'Écu', 'Ecu', '?'].map((name) => ({ name, seats: 1, votes: { A: 3 } }));
  const alike = await built({ 'e.json': { districts } });
  assert.deepEqual(anchors(alike.html('e/index.html')), ['table-2', 'ecu', 'ecu-2', 'section']);
});

test('“how to check” works through sums from the election itself', () => {
  const sums = find(find(site.html('aragon/index.html'), 'section', { id: 'check' })[0], 'span').map(textOf);
  assert.equal(sums.length, 2);
  for (const sum of sums) {
    const [, votes, divisors, quotient, seats] = sum.replaceAll(',', '').match(/(\d+) ÷ (.+) = ([\d.]+) .* (\d+) seat/);
    const exact = divisors.match(/[\d.]+/g).reduce((rest, divisor) => rest / divisor, votes);
    assert.ok(Math.abs(exact - quotient) < 0.001, sum);
    assert.equal(Math.round(exact), Number(seats));
  }
});

test('the share card is a PNG of 1200 × 630, named in the Open Graph tags', () => {
  const card = readFileSync(join(site.out, 'spain/card.png'));
  assert.deepEqual([card.toString('latin1', 1, 4), card.readUInt32BE(16), card.readUInt32BE(20)], ['PNG', 1200, 630]);
  const report = site.html('spain/index.html');
  assert.deepEqual(
    ['image', 'image:width', 'image:height'].map((name) => meta(report, name)),
    ['card.png', '1200', '630'],
  );
  assert.match(meta(report, 'description'), /PSOE.*158/);
});

test('a base URL adds a sitemap, canonical links and oEmbed', async () => {
  assert.ok(!site.files().some((path) => /sitemap|oembed/.test(path)));
  const { html, read, json } = await built(
    { 'cantons/zürich 1.json': small() },
    { baseUrl: 'https://example.org/votes' },
  );
  const url = 'https://example.org/votes/cantons/z%C3%BCrich%201/';
  const report = html('cantons/zürich 1/index.html');
  assert.deepEqual(find(html('sitemap.xml'), 'loc').map(textOf), ['https://example.org/votes/', url]);
  assert.match(read('sitemap.xml'), /^<\?xml /);
  assert.equal(attribute(find(report, 'link', { rel: 'canonical' })[0], 'href'), url);
  assert.equal(meta(report, 'image'), `${url}card.png`);
  assert.equal(attribute(find(report, 'link', { type: 'application/json+oembed' })[0], 'href'), `${url}oembed.json`);
  const oembed = json('cantons/zürich 1/oembed.json');
  assert.deepEqual([oembed.version, oembed.type], ['1.0', 'rich']);
  assert.ok(oembed.html.startsWith(`<iframe src="${url}embed.html"`) && oembed.width && oembed.height);
});

test('a tie is stated on every page and picture, and draws a warning', async () => {
  const { read, html, report } = await built({ 'e.json': tied() });
  assert.match(textOf(find(html('index.html'), 'li')[0]), /\btie/i);
  for (const page of ['index', 'embed']) {
    for (const element of find(html(`e/${page}.html`), 'biprop-table')) {
      assert.equal(find(element, 'p', { part: 'notice tie' }).length, 1);
    }
  }
  assert.match(read('e/hemicycle.svg'), /<text[^>]*>[^<]*\btie/i);
  assert.match(report.warnings[0].message, /\btie/i);
});

test('seats that differ from the actual ones are labelled as a calculation', async () => {
  const withActual = (actualSeats) => ({ districts: [{ name: 'd', seats: 3, votes: { A: 20, B: 11 }, actualSeats }] });
  const { read } = await built({
    'differs.json': withActual({ A: 3 }),
    'same.json': withActual({ A: 2, B: 1 }),
    'said.json': small(),
    'said.md': '---\nhypothetical: true\n---',
  });
  for (const file of ['index.html', 'embed.html', 'hemicycle.svg']) {
    const labelled = ['differs', 'same', 'said'].map((id) => read(`${id}/${file}`).includes('A calculation'));
    assert.deepEqual(labelled, [true, false, true], file);
  }
});

test('an election that is not counted yet has a report too', async () => {
  const { districts } = small();
  const { read } = await built({
    'none.json': { districts: districts.map((district) => ({ ...district, counted: 0 })) },
    'half.json': { districts: [districts[0], { ...districts[1], counted: 0 }] },
  });
  for (const id of ['none', 'half']) {
    assert.match(read(`${id}/index.html`), /10 seats in 2 districts.*notice provisional/s);
    assert.doesNotMatch(read(`${id}/hemicycle.svg`), /NaN|undefined/);
  }
});

test('names, colours and URLs from the data never become markup', async () => {
  const odd = '</script></textarea></title><i onclick="x">&amp;<!--';
  const election = (date) => ({
    title: odd,
    notes: odd,
    date,
    source: { name: odd, url: 'javascript:x' },
    parties: [{ name: odd, color: '"><i>' }],
    districts: [{ name: odd, seats: 3, votes: { [odd]: 20, B: 11 } }],
  });
  const files = { 'e-2020.json': election('2020-01-01'), 'e-2024.json': election('2024-01-01') };
  const { html, files: written } = await built(files, { title: odd, baseUrl: 'https://example.org/' });
  for (const path of written().filter((name) => /\.(html|svg|xml)$/.test(name))) {
    const nodes = find(html(path), '*');
    assert.deepEqual(
      nodes.filter((node) => attribute(node, 'onclick') || attribute(node, 'href') === 'javascript:x'),
      [],
      path,
    );
  }
  const report = html('e-2020/index.html');
  assert.equal(textOf(find(report, 'h1')[0]), odd);
  assert.equal(JSON.parse(textOf(find(report, 'script', { 'data-election': true })[0])).title, odd);
});

test('with singleFile a report refers to no other file', async () => {
  const single = await built({ 'e.json': small(), 'e.md': '![A chart](c.png)', 'c.png': PNG }, { singleFile: true });
  assert.deepEqual(single.files(), ['e/embed.html', 'e/index.html', 'index.html']);
  const nodes = find(single.html('e/index.html'), '*');
  const links = nodes.flatMap((node) => attribute(node, 'href') ?? attribute(node, 'src') ?? []);
  assert.deepEqual(
    links.filter((link) => !/^(#|data:)/.test(link)),
    [],
  );
  assert.ok(
    ['image/png', 'text/csv', 'application/json'].every((type) =>
      links.some((link) => link.startsWith(`data:${type}`)),
    ),
  );
  assert.deepEqual(brokenLinks(single.out), []);
});
