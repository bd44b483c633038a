import assert from 'node:assert/strict';
import { test } from 'node:test';
import { eventually, openEditor, useBrowser } from './editor-page.js';
import { ROWS, table } from './samples.js';

useBrowser();

async function openAragon(options) {
  const editor = await openEditor(options);
  await editor.paste(table(ROWS));
  await editor.chooseLaw();
  return editor;
}

const orderOf = async (editor) => (await editor.election()).parties.map(({ name }) => name);

/** The middle of each party's grip. */
const gripsOf = (editor) =>
  editor.page.$$eval('.grip', (grips) => {
    grips[1].scrollIntoView({ block: 'center' });
    return grips.map((grip) => grip.getBoundingClientRect()).map(({ x, y, height }) => [x + 12, y + height / 2]);
  });

test('parties are dragged into order with a mouse, and given blocs', async () => {
  const editor = await openAragon();
  const { mouse } = editor.page;
  const [first, , last] = await gripsOf(editor);
  await mouse.move(...last);
  await mouse.down();
  await mouse.move(...first, { steps: 3 });
  await mouse.up();
  await editor.press('Group them into blocs');
  for (const name of ['CHA', 'PSOE']) await editor.fill(`[aria-label="Bloc of ${name}"]`, 'Left');
  await editor.reload();
  assert.deepEqual(
    (await editor.election()).parties.map(({ name, bloc }) => [name, bloc]),
    [
      ['CHA', 'Left'],
      ['PSOE', 'Left'],
      ['PP', undefined],
    ],
  );
});

test('a finger drags a party too', async () => {
  const editor = await openAragon({ prepare: (page) => page.setViewport({ width: 360, height: 700, hasTouch: true }) });
  const [first, second] = await gripsOf(editor);
  const touch = await editor.page.touchscreen.touchStart(...first);
  await touch.move(...second);
  await touch.end();
  await eventually(async () => assert.deepEqual(await orderOf(editor), ['PP', 'PSOE', 'CHA']));
});

test('a heading is reworded and a lead hidden, in the preview and in the page', async () => {
  const editor = await openAragon();
  await editor.click('#wording summary');
  await editor.fill('#title-table', 'Who sits <where>');
  await editor.click('#show-lead-table');
  const page = await editor.blankPage(await editor.download('Download HTML', 'election.html'));
  for (const tab of [editor, page]) {
    await eventually(async () => {
      const text = await tab.page.$eval('biprop-table', ({ shadowRoot }) => shadowRoot.textContent);
      assert.match(text, /Who sits <where>/);
      assert.doesNotMatch(text, /3 parties share 13 seats/);
    });
  }
});

test('the controls follow the browser’s language, until another is chosen', async () => {
  const editor = await openAragon({ language: 'de-CH' });
  await editor.says('#reading', /3 Wahlkreise, 3 Parteien, 13 Sitze/);
  assert.equal(await editor.page.evaluate(() => document.documentElement.lang), 'de-CH');
  for (const [language, words] of [
    ['es', /Copiar el código/],
    ['it', /Copia il codice/],
    ['fr', /Copier le code/],
  ]) {
    await editor.choose('#editor-language', language);
    await editor.says('#publish', words);
  }
  await editor.reload();
  await editor.says('#rules-in-force', /Sainte-Laguë, sans quorum/);
  assert.doesNotMatch(await editor.value('#snippet'), /<biprop-table[^>]* lang=/);
  await (await openEditor({ language: 'pl' })).says('#data', /Choose a file/);
});

test('a partial count shows as a projection, also where a party of last time has yet to appear', async () => {
  const previousVotes = { Red: 50, Blue: 30, Green: 20 };
  const districts = [
    { name: 'North', seats: 5, votes: { Red: 60, Blue: 40 }, previousVotes: { Red: 50, Blue: 50 } },
    { name: 'South', seats: 5, counted: 0, previousVotes },
  ];
  const editor = await openEditor();
  await editor.paste(JSON.stringify({ rules: { method: 'dhondt' }, districts }));
  await editor.says('#rules-in-force', /Projection/);
  await editor.click('#raw-count');
  await editor.says('#rules-in-force', /Provisional/);
  assert.match(await editor.value('#snippet'), /<biprop-table[^>]* projection="off"/);
});

test('parties keep their colours when one is relabelled, or moved with the keyboard', async () => {
  const editor = await openEditor();
  // These two names want the same default colour.
  await editor.paste('District,Seats,PLR,FDP\nNorth,5,600,550\nSouth,4,500,450');
  await editor.chooseLaw();
  const colours = () =>
    editor.page.$$eval('[type=color]', (fields) => fields.map(({ ariaLabel, value }) => `${ariaLabel} ${value}`));
  const before = await colours();
  await editor.fill('[aria-label="Label of PLR"]', 'Liberals');
  assert.deepEqual(await colours(), before);
  await editor.page.focus('[aria-label="Move PLR down"]');
  await editor.page.keyboard.press('Enter');
  await eventually(async () => assert.deepEqual(await colours(), before.toReversed()));
});
