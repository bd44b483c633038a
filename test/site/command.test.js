import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { test } from 'node:test';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { needsReference, referencePath } from '../support/data.js';
import { attribute, biprop, brokenLinks, find, project, small, verifySite } from '../support/site.js';

const ESCAPE = '\x1b';

test('off a terminal, a build prints plain lines, and the site’s first page as its result', () => {
  const { input, out, json } = project({ 'a.json': small(), 'b.json': small() });
  const { status, stdout, stderr } = biprop(['build', input, '--out', out, '--method', 'dhondt']);
  assert.deepEqual([status, stdout], [0, `${join(out, 'index.html')}\n`]);
  assert.match(stderr, /^\[1\/2\] .*a\.json: 2 districts, 3 parties, 10 seats.*\n\[2\/2\] .*\nElections: 2 built\.\n$/);
  assert.equal(json('a/election.json').rules.method, 'dhondt');
  assert.equal(verifySite(out), 2);
});

test('on a terminal, progress stays on one line', () => {
  const { input, out } = project({ 'a.json': small(), 'b.json': small() });
  const terminal = 'Object.assign(process.stderr,{isTTY:true,cursorTo(){},clearLine(){},moveCursor(){}})';
  const env = { ...process.env, TERM: 'xterm', NODE_OPTIONS: `--import=data:text/javascript,${terminal}` };
  delete env.CI;
  const { status, stderr } = biprop(['build', input, '--out', out], { env });
  assert.equal(status, 0);
  assert.ok(stderr.includes(ESCAPE) && stderr.includes(' 1/2 '));
  assert.match(stderr, /^[^\n]*Elections: 2 built\.\n$/);
});

test('a build without --out is wrong usage', () => {
  assert.equal(biprop(['build', '.']).status, 2);
});

test('the example site links to its reports, the example pages and the editor', () => {
  const { out, html, files } = project();
  const script = fileURLToPath(new URL('../../examples/build-site.js', import.meta.url));
  const { status, stdout, stderr } = spawnSync(process.execPath, [script, out], { encoding: 'utf8' });
  assert.deepEqual([status, stderr], [0, '']);
  assert.ok(stdout.includes(pathToFileURL(join(out, 'index.html')).href));
  const links = find(html('index.html'), 'a').map((link) => attribute(link, 'href'));
  const pages = files().filter((path) => /^(?!index)[^/]+\.html$|\/index\.html$/.test(path));
  assert.ok(pages.includes('editor.html') && pages.length > 4);
  assert.deepEqual(
    pages.filter((page) => !links.includes(page)),
    [],
  );
  assert.deepEqual(brokenLinks(out), []);
  assert.equal(verifySite(out), 5);
});

test('22 real elections make a site with no broken link', needsReference, () => {
  const { out } = project();
  assert.equal(biprop(['build', referencePath('elections'), '--out', out]).status, 0);
  assert.equal(verifySite(out), 22);
  assert.deepEqual(brokenLinks(out), []);
});
