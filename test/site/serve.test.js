import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync, symlinkSync } from 'node:fs';
import { request } from 'node:http';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { test } from 'node:test';
import { setTimeout } from 'node:timers/promises';
import { serveSite } from 'biprop-table/generator';
import { visit } from '../support/site-browser.js';
import { CLI, project, small, verifySite, writeFiles } from '../support/site.js';

async function served(t, files) {
  const site = project(files);
  const server = await serveSite(site.input, { out: site.out, port: 0 });
  t.after(server.close);
  return { ...site, url: server.url };
}

/** Unlike `fetch`, this sends the path as it is written. */
async function get(url, path, options) {
  const [response] = await once(request(url, { path, ...options }).end(), 'response');
  return { status: response.statusCode, headers: response.headers, body: await text(response) };
}

async function eventually(url, path, pattern) {
  while (!pattern.test((await get(url, path)).body)) await setTimeout(50);
}

const patient = { timeout: 180_000 };

test('an open page reloads on a change, shows an error over its last good content, and recovers', async (t) => {
  const site = await served(t, { 'e.json': small({ title: 'Before' }) });
  const page = await visit(t, `${site.url}e/`);
  const shows = (title, error) =>
    page.waitForFunction(
      (title, error) =>
        document.readyState === 'complete' &&
        document.querySelector('h1').textContent === title &&
        new RegExp(error).test(document.querySelector('#biprop-errors')?.textContent ?? ''),
      {},
      title,
      error,
    );
  site.write({ 'e.json': small({ title: 'After' }) });
  await shows('After', '^$');
  site.write({ 'e.json': small({}, '<b>many</b>') });
  await shows('After', 'e\\.json.*<b>many</b>');
  site.write({ 'e.json': small({ title: 'Mended' }) });
  await shows('Mended', '^$');
  assert.equal(verifySite(site.out), 1);
  assert.doesNotMatch(site.read('e/index.html'), /reload\.js/, 'what is published has nothing of the server in it');
});

test('new and removed files, the configuration and the stylesheet are watched', patient, async (t) => {
  const site = await served(t, { 'a.json': small(), 'biprop.config.json': '{' });
  assert.match((await get(site.url, '/')).body, /biprop-errors.*biprop\.config\.json/s);
  writeFiles(site.root, { 'desk.css': 'h1{color:red}' });
  site.write({ 'biprop.config.json': { title: 'Desk', stylesheet: '../desk.css' } });
  await eventually(site.url, '/', /<h1>Desk/);
  site.write({ 'b.json': small({ title: 'Added' }) });
  await eventually(site.url, '/b/', /<h1>Added/);
  site.remove('a.json');
  await eventually(site.url, '/a/', /no such page/);
  const [sheet] = (await get(site.url, '/')).body.match(/biprop-\w+\.css/);
  writeFiles(site.root, { 'desk.css': 'h1{color:blue}' });
  await eventually(site.url, `/${sheet}`, /no such page/);
});

test('the server listens on loopback and serves nothing outside the site', async (t) => {
  const site = await served(t, { 'e.json': small() });
  writeFiles(site.root, { 'private.json': '"Private"' });
  symlinkSync(join(site.root, 'private.json'), join(site.out, 'link.json'));
  assert.equal(new URL(site.url).hostname, '127.0.0.1');
  const outside = ['/../private.json', '/%2e%2e/private.json', '/e/..%2f..%2fprivate.json', '/..%5cprivate.json'];
  for (const path of [
    ...outside,
    `/${site.root}/private.json`,
    '/link.json',
    '/.biprop/manifest.jsonl',
    '/%00',
    '/%',
  ]) {
    assert.equal((await get(site.url, path)).status, 404, path);
  }
  assert.equal((await get(site.url, '/', { headers: { host: 'example.org' } })).status, 403);
  assert.equal((await get(site.url, '/', { method: 'POST' })).status, 405);
  assert.equal((await get(site.url, '/e')).headers.location, '/e/');
  assert.equal((await get(site.url, '/e/card.png')).headers['content-type'], 'image/png');
});

test('a port that is taken is refused with the remedy', async (t) => {
  const site = await served(t, { 'e.json': small() });
  await assert.rejects(serveSite(site.input, { port: Number(new URL(site.url).port) }), { message: /--port/ });
});

test('the command prints its address, and cleans up when it is stopped', patient, async (t) => {
  const { root, input } = project({ 'e.json': small({ title: 'Served' }) });
  const env = { ...process.env, TMPDIR: root };
  const child = spawn(process.execPath, [CLI, 'serve', join(input, 'e.json'), '--port', '0'], { env });
  t.after(() => child.kill('SIGKILL'));
  const [url] = String(await once(child.stdout, 'data')).match(/http:\S+/);
  assert.match((await get(url, '/e/')).body, /<h1>Served/);
  child.kill('SIGINT');
  assert.deepEqual(await once(child, 'close'), [0, null]);
  assert.deepEqual(readdirSync(root), ['input']);
});
