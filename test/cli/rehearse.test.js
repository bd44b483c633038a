import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { madeUpCanton } from '../../examples/night/canton.js';
import { biprop, outputOf, scratchFile } from '../support/command.js';
import { find, project, textOf } from '../support/site.js';
import { seatsByName, solve } from '../support/solve.js';

const canton = madeUpCanton({ seed: 1 });
const past = scratchFile('past.json', canton);

test('a rehearsal stays labelled under a title of the desk’s', async () => {
  const site = project({ 'council.md': '# Council 2027' });
  const file = join(site.input, 'council.json');
  await outputOf(['rehearse', past, '--at', '40', '--out', file]);
  await site.build();
  assert.equal(textOf(find(site.html('council/index.html'), 'h1')[0]), 'REHEARSAL: Council 2027');
  assert.equal(site.json('council/result.json').projection.status, 'projected');
  assert.match(await outputOf(['embed', file, '--title', 'Tonight']), /REHEARSAL: Tonight/);
});

test('a rehearsal ends with the result, and can be run again', async () => {
  const file = join(project().input, 'council.json');
  await outputOf(['rehearse', past, '--at', '0', '--out', file]);
  await outputOf(['rehearse', past, '--every', '0', '--out', file]);
  assert.deepEqual(seatsByName(solve(JSON.parse(readFileSync(file, 'utf8')))), seatsByName(solve(canton)));
});

test('a rehearsal never overwrites a real file', async () => {
  const { status, stderr } = await biprop(['rehearse', past, '--at', '40', '--out', past]);
  assert.match(stderr, /no rehearsal, and would be overwritten/);
  assert.notEqual(status, 0);
  assert.deepEqual(JSON.parse(readFileSync(past, 'utf8')), JSON.parse(JSON.stringify(canton)));
});
