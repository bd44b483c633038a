import assert from 'node:assert/strict';
import { test } from 'node:test';
import { needsReference, referencePath } from '../support/data.js';
import { openEditor, useBrowser } from './editor-page.js';
import { ROWS, SEATS, table } from './samples.js';

useBrowser();

const roleOf = (line) => `[aria-label="Role of ${line}"]`;

test('the sheet shows each role, a click changes it, and the flags say the same', async () => {
  const editor = await openEditor();
  await editor.paste(table(ROWS.map((row, at) => [...row, at ? 30_000 + at : 'Zzz'])));
  await editor.press('Show the sheet');
  const roles = await editor.page.$$eval('.cells select', (menus) => menus.map(({ value }) => value));
  assert.equal(roles.join(' '), 'districtNames seats party party party party header district district district');

  await editor.choose(roleOf('column F'), 'otherVotes');
  await editor.choose(roleOf('row 3'), 'ignored');
  await editor.says('#reading', /2 districts, 3 parties, 10 seats/);
  await editor.says('#preview .flags', /--ignore Teruel --role Zzz=other-votes/);
  await editor.click('#hide-left-out');
  assert.doesNotMatch(await editor.text('.cells'), /Teruel/);
  await editor.press('Undo Leave out: “Teruel”');
  await editor.click('#stage-wide');
  await editor.shows(SEATS);
});

test('a cell that cannot be read is marked in the sheet', async () => {
  const editor = await openEditor();
  await editor.paste(table(ROWS).replace('35920', '359z0'));
  await editor.press('Show cell D3');
  assert.equal(await editor.text('[data-at-fault]'), '359z0');
});

test('the German federal results go in by buttons alone', needsReference, async () => {
  const editor = await openEditor();
  await editor.drop(referencePath('files', 'kerg-2025.csv'));
  for (const answer of ['Zweitstimmen', 'Vorläufig', 'gehört zu = 99']) await editor.press(answer);
  await editor.click('#seats-from-total');
  await editor.fill('#seats-in-all', '630');
  await editor.says('#reading', /16 districts, \d+ parties, 630 seats/);
  await editor.click('#stage-figures');
  await editor.says('#preview tfoot', /11,194,700/);
  await editor.click('#settings summary');
  await editor.says('#settings', /--where "gehört zu=99" --figure Zweitstimmen --figure Vorläufig --rules rules\.json/);
});
