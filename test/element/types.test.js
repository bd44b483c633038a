// The declarations in dist/, as a user's compiler reads them.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { test } from 'node:test';
import { fileURLToPath } from 'node:url';

test('React and Vue accept the tag and imported JSON, and reject mistakes', () => {
  const path = (relative) => fileURLToPath(new URL(relative, import.meta.url));
  const tsc = path('../../node_modules/@typescript/native/bin/tsc');
  const { stdout, stderr, status } = spawnSync(process.execPath, [tsc, '-p', path('types')], { encoding: 'utf8' });
  assert.deepEqual([stdout + stderr, status], ['', 0]);
});
