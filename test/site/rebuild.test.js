import assert from 'node:assert/strict';
import fs from 'node:fs';
import { syncBuiltinESMExports } from 'node:module';
import { join } from 'node:path';
import { test } from 'node:test';
import { biprop, brokenLinks, built, PNG, project, small, treeOf, verifySite, writeFiles } from '../support/site.js';

const TWO = { 'a.json': small({ title: 'First' }), 'b.json': small({ title: 'Second' }) };
const stamps = ({ out, files }) => files().map((path) => fs.statSync(join(out, path), { bigint: true }).mtimeNs);

test('the same input gives the same bytes: in any folder, zone and locale, on one core or several', () => {
  const files = Object.fromEntries(
    Array.from({ length: 12 }, (_, n) => [`e-${2000 + n}.json`, small({ updated: '2024-03-03T23:30:00Z' }, 600 + n)]),
  );
  const [first, second] = [
    [1, { TZ: 'UTC', LC_ALL: 'en_US.UTF-8' }],
    [2, { TZ: 'Pacific/Auckland', LC_ALL: 'sv_SE.UTF-8' }],
  ].map(([jobs, env]) => {
    const { input, out } = project(files);
    assert.equal(biprop(['build', input, '-o', out, '--jobs', jobs], { env: { ...process.env, ...env } }).status, 0);
    assert.equal(verifySite(out), 12);
    return treeOf(out);
  });
  assert.deepEqual([...first.keys()], [...second.keys()]);
  for (const [path, bytes] of first) assert.ok(bytes.equals(second.get(path)), path);
});

test('a second build touches nothing, even if the inputs were saved again', async () => {
  const site = await built(TWO);
  const before = stamps(site);
  site.write(TWO);
  const { built: rebuilt, unchanged } = await site.build();
  assert.deepEqual([rebuilt, unchanged], [[], ['a', 'b']]);
  assert.deepEqual(stamps(site), before);
});

test('a change rebuilds its election only, and gives what a fresh build gives', async () => {
  const site = await built({ ...TWO, 'b.md': '![Map](map.png)' });
  for (const [change, expected] of [
    [{ 'a.json': small({ title: 'Changed' }, 2000) }, ['a']],
    [{ 'a.md': 'New.' }, ['a']],
    [{ 'map.png': PNG }, ['b']],
    [{ 'map.png': Buffer.concat([PNG, PNG]) }, ['b']],
    [{ 'index.md': 'Welcome.' }, []],
    [{ 'desk.css': 'h1{color:red}', 'biprop.config.json': { stylesheet: 'desk.css' } }, ['a', 'b']],
    [{ 'desk.css': 'h1{color:blue}' }, ['a', 'b']],
    [{ 'biprop.config.json': { rules: { method: 'dhondt' } } }, ['a', 'b']],
  ]) {
    site.write(change);
    assert.deepEqual((await site.build()).built, expected, Object.keys(change).join());
  }
  const fresh = join(site.root, 'fresh');
  await site.build({ out: fresh });
  assert.deepEqual(treeOf(site.out), treeOf(fresh));
});

test('a new version of the package rebuilds all, and a new script leaves the old one to the articles', async (t) => {
  const site = await built(TWO);
  const { readFileSync } = fs;
  const pretend = (ending, change) => {
    t.mock.method(fs, 'readFileSync', (path, ...rest) =>
      String(path).endsWith(ending) ? change(readFileSync(path, 'utf8')) : readFileSync(path, ...rest),
    );
    syncBuiltinESMExports();
  };
  t.after(() => {
    fs.readFileSync = readFileSync;
    syncBuiltinESMExports();
  });
  pretend('package.json', (text) => JSON.stringify({ ...JSON.parse(text), version: '99.0.0' }));
  assert.deepEqual((await site.build()).built, ['a', 'b']);
  t.mock.restoreAll();
  pretend('site-script.js', (text) => `${text};`);
  assert.deepEqual((await site.build()).built, ['a', 'b']);
  assert.equal(site.files().filter((path) => path.endsWith('.js')).length, 2);
});

test('a file of the site that was deleted or cut short comes back', async () => {
  const site = await built(TWO);
  const whole = treeOf(site.out);
  fs.rmSync(join(site.out, 'a/card.png'));
  fs.truncateSync(join(site.out, 'b/index.html'), 100);
  fs.rmSync(join(site.out, 'index.html'));
  await site.build();
  assert.deepEqual(treeOf(site.out), whole);
});

test('only files that an earlier build wrote are removed', async () => {
  const site = await built({ ...TWO, 'c.json': small() }, { baseUrl: 'https://example.org/' });
  const foreign = { CNAME: 'example.org', 'b/notes.txt': 'Mine', 'about/index.html': '<p>Mine' };
  writeFiles(site.out, foreign);
  ['b.json', 'c.json'].forEach(site.remove);
  assert.deepEqual((await site.build()).removed, ['b', 'c']);
  assert.deepEqual(
    site.files().filter((path) => !/^(a\/|biprop-|index)/.test(path)),
    Object.keys(foreign).sort(),
  );
  assert.ok(!fs.existsSync(join(site.out, 'c')));
  assert.doesNotMatch(site.read('index.html'), /Second/);
});

test('a copy of the site without its hidden folder is brought up to date', async () => {
  const site = await built(TWO);
  fs.rmSync(join(site.out, '.biprop'), { recursive: true });
  site.write({ 'a.json': small({ title: 'Changed' }, 2000) });
  assert.deepEqual((await site.build()).failures, []);
  assert.match(site.read('index.html'), /Changed/);
});

test('a site can turn into single files and back', async () => {
  const site = await built(TWO);
  const usual = treeOf(site.out);
  await site.build({ singleFile: true });
  assert.deepEqual(
    site.files().filter((path) => !/\.(html|js)$/.test(path)),
    [],
  );
  assert.deepEqual(brokenLinks(site.out), []);
  await site.build();
  assert.deepEqual(treeOf(site.out), usual);
});
