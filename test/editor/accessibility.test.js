import assert from 'node:assert/strict';
import { test } from 'node:test';
import axe from 'axe-core';
import { fileWith, openEditor, useBrowser } from './editor-page.js';
import { OTHER_ROWS, ROWS, SEATLESS_ROWS, SEATS, table, workbook } from './samples.js';

useBrowser();

async function check(editor, state) {
  const { violations, overflow } = await editor.page.evaluate(async () => ({
    violations: (await globalThis.axe.run({ resultTypes: ['violations'] })).violations.map(
      ({ id, nodes }) => `${id}: ${nodes.map(({ target }) => target)}`,
    ),
    overflow: document.documentElement.scrollWidth - innerWidth,
  }));
  assert.deepEqual({ state, violations, overflow }, { state, violations: [], overflow: 0 });
}

for (const [width, scheme] of [
  [1200, 'light'],
  [320, 'dark'],
]) {
  test(`at ${width} px, ${scheme}, no state has an axe violation or scrolls sideways`, async () => {
    const editor = await openEditor({ width, scheme });
    await editor.page.evaluate(axe.source);
    await check(editor, 'empty');
    await editor.drop(
      fileWith(`${'long'.repeat(20)}.xlsx`, workbook({ One: SEATLESS_ROWS, Two: OTHER_ROWS })),
      '#data',
    );
    await editor.click('#settings summary');
    await check(editor, 'a question');
    await editor.press('One');
    await editor.fill('#seats-0', 'x');
    await check(editor, 'seats wanted');
    await editor.paste('District\tSeats\tRed\tBlue\tGreen\nNorth\t3\t100\t100\t11\n');
    await editor.choose('#preset', 'aargau');
    for (const selector of [
      '#more-rules summary',
      '#wording summary',
      '#merge summary',
      '#seatless summary',
      '#script-hosted',
    ])
      await editor.click(selector);
    await editor.fill('#script-url', '/biprop-table.js');
    await check(editor, 'a tied result');
    await editor.press('Group them into blocs');
    await editor.click('#stage-sheet');
    await check(editor, 'the sheet');
    await editor.click('#stage-figures');
    await editor.correct('11', '12');
    await check(editor, 'figures, and rules in doubt');
    await editor.press('Drafts (2)');
    await check(editor, 'drafts');
  });
}

test('the keyboard alone leads from cells to the snippet, and never loses its place', async () => {
  const editor = await openEditor();
  const { keyboard } = editor.page;
  const focused = () =>
    editor.page.evaluate(
      () => document.activeElement.ariaLabel || document.activeElement.id || document.activeElement.textContent,
    );
  async function tabTo(name) {
    for (let presses = 0; (await focused()) !== name; presses++) {
      assert.ok(presses < 100, `Tab reaches ${name}`);
      await keyboard.press('Tab');
    }
  }
  await tabTo('cells');
  await keyboard.sendCharacter(table(SEATLESS_ROWS));
  await editor.settled();
  for (const [at, [, seats]] of ROWS.slice(1).entries()) {
    await tabTo(`seats-${at}`);
    await keyboard.type(String(seats));
  }
  await editor.shows(SEATS);
  assert.equal(await focused(), 'seats-2');

  await tabTo('preset');
  await editor.chooseLaw();
  await tabTo('view-steps');
  await keyboard.press('Space');
  await editor.settled();
  assert.equal(await focused(), 'view-steps');
  await tabTo('Move PSOE down');
  for (let presses = 0; presses < 2; presses++) {
    await keyboard.press('Enter');
    await editor.settled();
  }
  assert.deepEqual(
    (await editor.election()).parties.map(({ name }) => name),
    ['PP', 'CHA', 'PSOE'],
  );
  await tabTo('Reset colours, labels and order');
  await keyboard.press('Enter');
  await editor.settled();
  assert.equal(await focused(), 'design-title');

  await tabTo('Copy the snippet');
  await keyboard.press('Enter');
  await editor.says('#done', /^Copied/);
});
