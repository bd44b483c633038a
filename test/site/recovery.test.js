import assert from 'node:assert/strict';
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import { syncBuiltinESMExports } from 'node:module';
import { join } from 'node:path';
import { test } from 'node:test';
import { buildSite } from 'biprop-table/generator';
import { built, CLI, project, small, treeOf } from '../support/site.js';

const WRITES = ['writeFileSync', 'appendFileSync'];
const CHANGES = [...WRITES, 'renameSync', 'rmSync', 'rmdirSync'];

/** Runs a build in which the `at`th of these calls gets half way, and all later ones fail. Says whether it got there. */
async function interrupted(site, calls, at) {
  const real = Object.fromEntries(calls.map((name) => [name, fs[name]]));
  let [count, inside] = [0, false];
  for (const name of calls) {
    fs[name] = (path, content, ...rest) => {
      // Node builds some of these on others.
      if (inside) return real[name](path, content, ...rest);
      try {
        inside = true;
        if (++count < at) return real[name](path, content, ...rest);
        if (count === at && WRITES.includes(name)) real[name](path, content.slice(0, content.length / 2));
        throw Object.assign(new Error('ENOSPC: no space left on device'), { code: 'ENOSPC', syscall: 'write' });
      } finally {
        inside = false;
      }
    };
  }
  syncBuiltinESMExports();
  const error = await buildSite(site.input, { out: site.out }).then(
    () => undefined,
    (error) => error,
  );
  Object.assign(fs, real);
  syncBuiltinESMExports();
  assert.equal(Boolean(error), count >= at);
  if (error) assert.match(error.message, /no space left.*Free some space/);
  return count >= at;
}

function assertWhole(out, ...versions) {
  for (const [path, bytes] of treeOf(out)) {
    if (!path.startsWith('.biprop/'))
      assert.ok(
        versions.some((tree) => tree.get(path)?.equals(bytes)),
        path,
      );
  }
}

/** Stops an update at each of its calls in turn. Every other time the next build is of the old input again. */
async function stopEverywhere(calls) {
  const old = await built({ 'changed.json': small(), 'gone.json': small(), 'biprop.config.json': { views: 'table' } });
  const next = await built({ 'changed.json': small({}, 2000), 'biprop.config.json': { views: 'table' } });
  const [before, after] = [treeOf(old.out), treeOf(next.out)];
  for (let at = 1; ; at++) {
    const out = join(next.root, `stopped-${at}`);
    fs.cpSync(old.out, out, { recursive: true });
    if (!(await interrupted({ input: next.input, out }, calls, at))) return at;
    assertWhole(out, before, after);
    const [site, expected] = at % 2 ? [next, after] : [old, before];
    await site.build({ out });
    assert.deepEqual(treeOf(out), expected, `after a stop at call ${at}`);
  }
}

test('wherever a build stops for good, each file is whole and the next build recovers', async () => {
  assert.ok((await stopEverywhere(CHANGES)) > 30);
});

test('a full disk leaves an election’s old pages, and frees what the build had taken', async () => {
  const site = await built({ 'e.json': small() });
  const before = treeOf(join(site.out, 'e'));
  site.write({ 'e.json': small({}, 2000) });
  assert.ok(await interrupted(site, WRITES, 6));
  assert.deepEqual(treeOf(join(site.out, 'e')), before);
  assert.deepEqual(fs.readdirSync(join(site.out, '.biprop')), ['manifest.jsonl']);
});

const THREE = { 'a.json': small(), 'b.json': small({}, 700), 'c.json': small({}, 2000) };

test('the command recovers from SIGKILL', async () => {
  const [site, expected] = [project(THREE), treeOf((await built(THREE)).out)];
  const child = spawn(process.execPath, [CLI, 'build', site.input, '--out', site.out]);
  child.stderr.once('data', () => child.kill('SIGKILL'));
  await once(child, 'close');
  assertWhole(site.out, expected);
  await site.build();
  assert.deepEqual(treeOf(site.out), expected);
});

test('the command reports a write that the system cuts off', { skip: process.platform === 'win32' }, async () => {
  const site = await built(THREE);
  const before = treeOf(site.out);
  site.write({ 'a.json': small({}, 2000) });
  const limited = ['-c', 'ulimit -f 20 && exec "$@"', 'sh', process.execPath, CLI, 'build', site.input, '-o', site.out];
  const { status, stderr } = spawnSync('sh', limited, { encoding: 'utf8' });
  assert.equal(status, 1);
  assert.match(stderr, /^error: The build stopped: EFBIG.*build again\.\n$/);
  assertWhole(site.out, before);
  assert.deepEqual((await site.build()).built, ['a']);
});
