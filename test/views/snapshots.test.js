// To update them all: UPDATE_SNAPSHOTS=1 node --import tsx --test test/views/snapshots.test.js
import assert from 'node:assert/strict';
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { test } from 'node:test';
import { VIEW_NAMES } from '../../components/views/names.ts';
import { apportion } from '../../components/library.ts';
import { madeUpNight } from '../../examples/night/night.js';
import { example } from '../support/data.js';
import { snapshot } from './snapshots.js';

const folder = new URL('snapshots/', import.meta.url);

/** For the views that have little to show for Aragón. */
const ELECTIONS = {
  chamber: () => example('spain-2004'),
  count: () => madeUpNight(apportion)(25),
  discordant: () => example('spain-2004'),
  margins: () => example('spain-2004'),
};

for (const view of VIEW_NAMES) {
  test(`${view} is drawn as in its snapshot`, () => {
    const file = new URL(`${view}.html`, folder);
    const html = snapshot(ELECTIONS[view]?.() ?? example('aragon-2004'), view);
    assert.doesNotMatch(html, /part="error"/);
    if (process.env.UPDATE_SNAPSHOTS) writeFileSync(file, html);
    assert.ok(existsSync(file), 'There is no snapshot yet. Run this test with UPDATE_SNAPSHOTS=1.');
    assert.equal(html, readFileSync(file, 'utf8'));
  });
}

test('no snapshot is left of a view that has gone', () => {
  assert.deepEqual(readdirSync(folder).sort(), VIEW_NAMES.map((view) => `${view}.html`).sort());
});
