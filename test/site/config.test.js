import assert from 'node:assert/strict';
import { existsSync } from 'node:fs';
import { test } from 'node:test';
import { attribute, built, find, PNG, project, small, textOf } from '../support/site.js';

const CONFIG = 'biprop.config.json';

test('the configuration sets title, language, base URL and views', async () => {
  const config = { title: 'Wahlamt', lang: 'de-CH', baseUrl: 'https://example.org/w/', views: ['table'] };
  const { html, read } = await built({ [CONFIG]: config, 'e.json': small() });
  assert.equal(textOf(find(html('index.html'), 'h1')[0]), 'Wahlamt');
  assert.equal(attribute(find(html('e/index.html'), 'html')[0], 'lang'), 'de-CH');
  assert.match(read('e/index.html'), /So rechnen Sie selbst nach/);
  assert.match(read('sitemap.xml'), /https:\/\/example.org\/w\/e\//);
  assert.deepEqual(
    find(html('e/index.html'), 'biprop-table').map((one) => attribute(one, 'views')),
    ['table'],
  );
});

test('a stylesheet comes after the site’s own, with the images that it names', async () => {
  const { files, read } = await built({
    [CONFIG]: { stylesheet: 'look/desk.css' },
    'look/desk.css': 'h1 { background: url(logo.png) }',
    'look/logo.png': PNG,
    'e.json': small(),
  });
  const [sheet, logo] = [/\.css$/, /^logo-/].map((pattern) => files().find((path) => pattern.test(path)));
  assert.ok(read(sheet).endsWith(`h1 { background: url("${logo}") }`));
});

test('rules come from the site, then the file, then the front matter, then the flags', async () => {
  const site = await built({
    [CONFIG]: { rules: { method: 'dhondt', threshold: { nationalPercent: 20 } } },
    'shared.csv': 'District,Seats,A,B,C\nNorth,5,600,310,90\nSouth,5,570,280,150\n',
    'own.json': small({ rules: { method: 'adams' } }),
    'front.json': small({ rules: { method: 'adams' } }),
    'front.md': '---\nrules: { method: dean }\n---',
  });
  const methods = () => ['shared', 'own', 'front'].map((id) => site.json(`${id}/election.json`).rules.method);
  assert.deepEqual(methods(), ['dhondt', 'adams', 'dean']);
  assert.deepEqual(
    site.json('shared/result.json').parties.map(({ seats }) => seats),
    [7, 3, 0],
  );
  await site.build({ flags: { method: 'huntington-hill' } });
  assert.deepEqual(methods(), Array(3).fill('huntington-hill'));
});

test('shared colours and labels go to parties without their own, and reorder none', async () => {
  const { json, read } = await built({
    [CONFIG]: { colors: { A: '#111111', C: '#333333', Absent: 'red' }, labels: { B: 'The Bees' } },
    'e.json': small({ parties: [{ name: 'A', color: '#aa0000' }] }),
  });
  assert.deepEqual(json('e/election.json').parties, [
    { name: 'A', color: '#aa0000' },
    { name: 'B', label: 'The Bees' },
    { name: 'C', color: '#333333' },
  ]);
  assert.match(read('e/hemicycle.svg'), /#333333.*The Bees/s);
});

test('parties are ordered by the front matter, the file and the site, and none is added', async () => {
  const csv = 'District,Seats,A,B,C\nNorth,5,600,310,90\nSouth,5,570,280,150\n';
  const own = small({ parties: [{ name: 'B', color: 'red', seats: 4 }] });
  const { json } = await built({
    [CONFIG]: { parties: ['Absent', 'C', 'A'] },
    'shared.csv': csv,
    'own.json': own,
    'front.json': own,
    'front.md': '---\nparties: [A, A]\n---',
  });
  const order = (id) => json(`${id}/result.json`).parties.map(({ name }) => name);
  assert.deepEqual(
    ['shared', 'own', 'front'].map((id) => order(id).join('')),
    ['CAB', 'BCA', 'ABC'],
  );
  assert.deepEqual(json('front/election.json').parties[1], own.parties[0]);
});

test('a bad configuration stops the build before anything is written', async () => {
  for (const [config, message] of [
    [{ titel: 'x' }, /titel: unknown field.*title/],
    [{ baseUrl: 'example.org' }, /baseUrl.*https:/],
    [{ rules: { method: 'dhont' } }, /rules\.method/],
    [{ colors: { A: 'url(x)' } }, /colors/],
    [{ stylesheet: 'absent.css' }, /stylesheet/],
    ['{"title": "x",}', /line 1/i],
  ]) {
    const site = project({ [CONFIG]: config, 'e.json': small() });
    await assert.rejects(site.build(), { code: 'invalid', message });
    assert.ok(!existsSync(site.out));
  }
});

test('front matter can say how to read its file', async () => {
  const site = await built({
    'e.csv': 'District,A,B\nNorth,600,310\nSouth,570,280\n',
    'e.md': '---\nread:\n  seatsFile: _seats.csv\n---',
    '_seats.csv': 'District,Seats\nNorth,5\nSouth,4\n',
  });
  assert.equal(site.json('e/result.json').houseSize, 9);
  site.write({ '_seats.csv': 'District,Seats\nNorth,5\nSouth,7\n' });
  await site.build();
  assert.equal(site.json('e/result.json').houseSize, 12);
});
