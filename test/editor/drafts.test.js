import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { seatsByName, solve } from '../support/solve.js';
import { eventually, fileWith, openEditor, useBrowser } from './editor-page.js';
import { OTHER_ROWS, OTHER_SEATS, ROWS, SEATS, table } from './samples.js';

useBrowser();

const KEY = 'biprop-table:draft:';

/** Saved by the first release. It must open in every later one, so it is never regenerated. */
const VERSION_1 = readFileSync(new URL('drafts/version-1.json', import.meta.url), 'utf8');

async function openWithStored(drafts) {
  const editor = await openEditor();
  await editor.page.evaluate(
    (drafts, KEY) => {
      sessionStorage.clear();
      for (const [id, text] of Object.entries(drafts)) localStorage.setItem(KEY + id, text);
    },
    drafts,
    KEY,
  );
  await editor.reload();
  return editor;
}

test('a reload straight after a keystroke loses nothing, not even unfinished input', async () => {
  const editor = await openEditor();
  await editor.paste(table(ROWS).slice(0, 30));
  await editor.reload();
  assert.equal(await editor.value('#cells'), table(ROWS).slice(0, 30));

  await editor.paste(table(ROWS));
  await editor.choose('#preset', 'uri');
  await editor.press('Move CHA up');
  await editor.click('#view-margins');
  await editor.page.type('#title', 'Aragón');
  await editor.reload();
  const { title, rules, parties } = await editor.election();
  assert.deepEqual(
    [title, rules.weighting, parties.map(({ name }) => name)],
    ['Aragón', 'voters', ['PSOE', 'CHA', 'PP']],
  );
  assert.match(await editor.value('#snippet'), /views="chamber table margins"/);
});

test('a draft of version 1 opens, from the storage and as a file', async () => {
  const stored = await openWithStored({ sample: VERSION_1 });
  const dropped = await openEditor();
  await dropped.drop(fileWith('sample.draft.json', VERSION_1));
  const election = {
    title: 'Aragón 2004',
    date: '2004-03-14',
    source: { name: 'The paper', url: 'https://doi.org/10.1016/j.mcm.2008.05.023' },
    notes: 'Under made-up rules.',
    rules: {
      method: 'sainte-lague',
      weighting: 'voters',
      threshold: { nationalPercent: 3, districtPercent: 5, nationalBasis: 'votes' },
    },
    compare: { method: 'dhondt', thresholdPercent: 3 },
    parties: [{ name: 'PSOE' }, { name: 'CHA', label: 'Chunta', color: '#c9702a' }, { name: 'PP' }],
    districts: ROWS.slice(1).map(([name, seats, PSOE, PP, CHA]) => ({ name, seats, votes: { PSOE, PP, CHA } })),
  };
  for (const editor of [stored, dropped]) {
    assert.deepEqual(await editor.election(), election);
    await editor.shows(seatsByName(solve(election)));
    assert.equal(await editor.value('#preset'), 'zug-before-2025');
    assert.match(await editor.value('#snippet'), /views="chamber table compare" lang="es" theme="dark" editable>/);
    assert.match(await editor.value('#snippet'), /src="\/js\/biprop-table\.js"/);
  }
  assert.deepEqual(await stored.stored(), { [KEY + 'sample']: VERSION_1 });
});

test('fields that a later release has added to version 1 survive a change', async () => {
  const editor = await openWithStored({ sample: JSON.stringify({ ...JSON.parse(VERSION_1), added: [1] }) });
  await editor.fill('#title', 'Changed');
  const { added, texts } = JSON.parse((await editor.stored())[KEY + 'sample']);
  assert.deepEqual([added, texts.title], [[1], 'Changed']);
});

test('drafts that are damaged or of a later version are named, and left as they are', async () => {
  const later = JSON.stringify({ ...JSON.parse(VERSION_1), version: 2 });
  const drafts = { later, cut: VERSION_1.slice(0, 200), odd: JSON.stringify({ ...JSON.parse(VERSION_1), parties: 3 }) };
  const editor = await openWithStored(drafts);
  await editor.says('.notices', /A draft was saved by a later release[^]*Each of 2 drafts is damaged/);
  await editor.paste(table(ROWS));
  await editor.reload();
  await editor.shows(SEATS);
  const stored = await editor.stored();
  for (const [id, text] of Object.entries(drafts)) assert.equal(stored[KEY + id], text);

  await editor.drop(fileWith('later.draft.json', later));
  await editor.says('#refusal', /later release/);
  await editor.press('Drafts (4)');
  assert.ok(
    Object.values(drafts).includes(await editor.download('Download Unreadable draft', 'unreadable-draft.draft.json')),
  );
});

test('what a later release writes over the open draft is not written over in turn', async () => {
  const editor = await openEditor();
  await editor.paste(table(ROWS));
  const [key] = Object.keys(await editor.stored());
  await editor.page.evaluate((key) => localStorage.setItem(key, '{"version":2}'), key);
  await editor.fill('#title', 'Mine');
  await editor.reload();
  assert.equal(await editor.value('#title'), 'Mine');
  assert.equal((await editor.stored())[key], '{"version":2}');
});

test('earlier work stays under Drafts until it is deleted', async () => {
  const editor = await openEditor();
  await editor.paste(table(ROWS));
  await editor.fill('#title', 'First');
  await editor.paste('');
  await editor.paste(table(OTHER_ROWS));
  assert.equal(await editor.value('#title'), '');
  await editor.press('New');
  await editor.reload();
  assert.equal(await editor.value('#cells'), '');

  await editor.press('Drafts (2)');
  await editor.press('Delete North, South');
  await editor.press('First');
  await editor.shows(SEATS);
  assert.equal(Object.keys(await editor.stored()).length, 1);
});

test('two tabs follow each other in one draft, and each comes back to its own', async () => {
  const first = await openEditor();
  await first.paste(table(ROWS));
  const second = await first.beside();
  await second.fill('#title', 'From the second tab');
  await eventually(async () => assert.equal(await first.value('#title'), 'From the second tab'));
  await second.paste(table(OTHER_ROWS));
  for (const [tab, seats] of [
    [first, SEATS],
    [second, OTHER_SEATS],
  ]) {
    await tab.page.bringToFront();
    await tab.reload();
    await tab.shows(seats);
  }
});

test('a full storage is said plainly, and deleting a draft makes room', async () => {
  const editor = await openWithStored({ sample: VERSION_1 });
  await editor.page.evaluate(() => {
    for (let size = 2 ** 23; size >= 1; size /= 2) {
      try {
        localStorage.setItem(`filler${size}`, 'x'.repeat(size));
      } catch {
        // The next, smaller one may fit.
      }
    }
  });
  await editor.paste(table(OTHER_ROWS));
  await editor.says('.notices', /not being saved: this browser’s storage is full/);
  await editor.says('#saved', /Not saved/);
  await editor.shows(OTHER_SEATS);
  assert.equal((await editor.stored())[KEY + 'sample'], VERSION_1);

  await editor.press('Show the drafts');
  await editor.press('Delete Aragón 2004');
  await editor.says('#saved', /Saved/);
  await editor.reload();
  await editor.shows(OTHER_SEATS);
});

test('without storage the editor works, says so, warns before a reload and offers the draft as a file', async () => {
  const refuseStorage = () => {
    const get = () => {
      throw new DOMException('Access is denied.', 'SecurityError');
    };
    for (const name of ['localStorage', 'sessionStorage']) Object.defineProperty(window, name, { get });
  };
  const editor = await openEditor({ prepare: (page) => page.evaluateOnNewDocument(refuseStorage) });
  await editor.says('.notices', /does not let the page store anything/);
  await editor.paste(table(ROWS));
  await editor.fill('#title', 'Kept');
  const draft = await editor.download('Download “Kept”', 'kept.draft.json');
  const dialogs = [];
  editor.page.on('dialog', (dialog) => dialogs.push(dialog.type()));
  await editor.reload();
  assert.deepEqual(dialogs, ['beforeunload']);
  await editor.drop(fileWith('kept.draft.json', draft));
  await editor.shows(SEATS);
  assert.equal(await editor.value('#title'), 'Kept');
});
