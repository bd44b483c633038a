import assert from 'node:assert/strict';
import { mkdirSync, readdirSync, rmSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { buildSite } from 'biprop-table/generator';
import { biprop, brokenLinks, built, project, small, treeOf, verifySite, writeFiles } from '../support/site.js';

test('a bad election is named with its cause, keeps its last good pages and stops no other', async () => {
  const site = await built({ 'a.json': small({ title: 'Last good' }), 'b.json': small() });
  const good = treeOf(join(site.out, 'a'));
  site.write({
    'a.json': small({}, -1),
    'b.json': small({ title: 'Newer' }),
    'never.json': '{"districts": [',
    'index.md': 'Hello.',
    // New shared files, while the last good pages still need the old.
    'biprop.config.json': { stylesheet: 'desk.css' },
    'desk.css': 'h1{color:red}',
  });
  const { status, stderr } = biprop(['build', site.input, '--out', site.out]);
  assert.equal(status, 1);
  assert.match(stderr, /error: .*a\.json:\s.*districts\[0\]\.votes\.A/);
  assert.match(stderr, /error: .*never\.json/);
  assert.deepEqual(treeOf(join(site.out, 'a')), good);
  assert.match(site.read('index.html'), /Last good.*Newer/s);
  assert.deepEqual(brokenLinks(site.out), []);
  assert.equal((await site.build()).failures.length, 2, 'they fail until they are mended');
});

test('two inputs that would share a folder are both refused', async () => {
  const site = project({ 'e.json': small(), 'E.csv': 'District,Seats,A\nd,1,5\n', 'other.json': small() });
  const { failures, built } = await site.build();
  assert.deepEqual(built, ['other']);
  assert.equal(failures.length, 2);
  for (const { message } of failures) assert.match(message, /would share the folder.*Rename/);

  const twins = project({ 'x/e.json': small(), 'y/e.json': small() });
  const paths = ['x', 'y'].map((folder) => join(twins.input, folder));
  assert.equal((await buildSite(paths, { out: twins.out })).failures.length, 2);
});

test('no name in the data or of a file writes outside the site', async () => {
  const up = '../../outside';
  const site = project({
    'e.json': { title: up, districts: [{ name: up, seats: 1, votes: { [up]: 1 } }] },
    'e.md': `---\nseries: ${up}\n---`,
    '...json': small(),
    'index.html.json': small(),
  });
  const paths = ['e.json', '...json', 'index.html.json'].map((name) => join(site.input, name));
  const { built, failures } = await buildSite(paths, { out: site.out });
  assert.deepEqual([built, failures.length], [['e'], 2]);
  assert.deepEqual(readdirSync(site.root), ['input', 'out']);
  assert.deepEqual(
    site.files().filter((path) => !/^(e\/|biprop-|index.html$)/.test(path)),
    [],
  );
});

test('a build follows no link out of the site, and believes no manifest that points out of it', async () => {
  const site = await built({ 'a.json': small(), 'b.json': small() });
  const elsewhere = join(site.root, 'elsewhere');
  writeFiles(elsewhere, { 'index.html': 'Mine' });
  for (const id of ['a', 'b']) {
    rmSync(join(site.out, id), { recursive: true });
    symlinkSync(elsewhere, join(site.out, id));
  }
  site.remove('b.json');
  const stray = JSON.stringify({ id: 'c', files: { '../elsewhere/index.html': 4 } });
  writeFiles(site.out, { '.biprop/manifest.jsonl': site.read('.biprop/manifest.jsonl') + stray });
  assert.match((await site.build()).failures[0].message, /symbolic link/);
  assert.deepEqual([...treeOf(elsewhere)], [['index.html', Buffer.from('Mine')]]);
});

test('a file that someone else put there is not overwritten', async () => {
  for (const path of ['index.html', 'sitemap.xml', 'e/index.html', 'e/seats.csv']) {
    const site = project({ 'e.json': small() });
    writeFiles(site.out, { [path]: 'Mine' });
    const refusal = await site.build({ baseUrl: 'https://example.org/' }).then(
      ({ failures }) => failures[0],
      (error) => error,
    );
    assert.match(refusal.message, /was not written by biprop/);
    assert.equal(site.read(path), 'Mine');
  }
});

test('a site inside the input folder, and the files that flags name, are not taken for elections', async () => {
  const { input } = project({ 'e.json': small(), 'rules.json': { method: 'dhondt' } });
  const options = { out: join(input, 'site'), flags: { rules: join(input, 'rules.json') } };
  await buildSite(input, options);
  const { unchanged, failures } = await buildSite(input, options);
  assert.deepEqual([unchanged, failures, verifySite(options.out)], [['e'], [], 1]);
});

test('a wrong path is refused with its remedy, and the site stays', async () => {
  const site = await built({ 'e.json': small() });
  const before = treeOf(site.out);
  mkdirSync(join(site.root, 'empty'));
  await assert.rejects(buildSite(join(site.root, 'empty'), site), { message: /Found no election/ });
  await assert.rejects(buildSite(join(site.root, 'absent'), site), { message: /no such file or folder/ });
  await assert.rejects(buildSite(site.input, { out: site.input }), { message: /Choose another folder/ });
  await assert.rejects(buildSite(site.input, { out: join(site.out, 'index.html') }), { code: 'invalid' });
  assert.deepEqual(treeOf(site.out), before);
});
