import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { solve } from '../support/solve.js';
import { fileWith, openEditor, useBrowser } from './editor-page.js';
import { OTHER_ROWS, OTHER_SEATS, ROWS, SEATS, table, workbook } from './samples.js';

useBrowser();

test('until a law is chosen, the seats are called a trial and nothing can be published', async () => {
  const editor = await openEditor();
  const offersCsv = () =>
    editor.page.$eval('biprop-table', ({ shadowRoot }) =>
      shadowRoot.querySelector('[part~=download]').checkVisibility(),
    );
  await editor.paste(table(ROWS));
  await editor.shows(SEATS);
  await editor.says('#preview', /No electoral law has been chosen\s+These seats are only a trial/);
  assert.deepEqual([await editor.text('#publish button'), await offersCsv()], ['Choose the law', false]);
  assert.equal(await editor.has('#snippet'), false);
  await editor.chooseLaw('own');
  assert.deepEqual([(await editor.election()).rules, await offersCsv()], [{ method: 'sainte-lague' }, true]);
});

test('the owner of a draft with the old Zurich 2023 is told until they answer, and may go back', async () => {
  const editor = await openEditor();
  await editor.drop(fileWith('old.json', readFileSync(new URL('drafts/version-1-zurich.json', import.meta.url))));
  await editor.fill('#title', 'Changed');
  await editor.reload();
  await editor.says('.notices', /has been corrected[^]*the seats change/);
  assert.equal((await editor.election()).rules.threshold.nationalBasis, 'votes');
  await editor.press('Go back to voter numbers');
  await editor.reload();
  assert.deepEqual([await editor.text('.notices'), await editor.value('#preset')], ['', 'own']);
  assert.equal((await editor.election()).rules.threshold.nationalBasis, undefined);
});

test('exemptions and alliances are picked from the parties', async () => {
  const editor = await openEditor();
  await editor.paste(table(ROWS));
  await editor.fill('#rule-nationalPercent', '20');
  await editor.click('#more-rules summary');
  for (const [menu, party] of [
    ['exempt', 'CHA'],
    ['alliance-0', 'PP'],
    ['alliance-0', 'CHA'],
  ]) {
    await editor.page.select(`#rule-${menu}`, party);
    await editor.settled();
  }
  await editor.says('#rules-in-force', /threshold 20% overall, CHA exempt, PP and CHA allied/);
});

test('a preset says where it was read, until its rules are changed', async () => {
  const editor = await openEditor();
  await editor.paste(table(ROWS));
  await editor.choose('#preset', 'schwyz');
  await editor.says('#rules', /unofficial copy of the cantonal statutes/);
  await editor.says('#rules-in-force', /Sainte-Laguë, weighted by voters, threshold 1% overall/);
  await editor.fill('#rule-nationalPercent', '2');
  assert.equal(await editor.value('#preset'), 'own');
  await editor.choose('#preset', '');
  await editor.says('#publish', /No electoral law/);
});

test('a mistyped threshold and impossible rules give no result, and say why', async () => {
  const editor = await openEditor();
  await editor.paste(table(ROWS));
  for (const [typed, pattern] of [
    ['5x', /Threshold overall: Write a number from 0 to 100/],
    ['90', /threshold/],
  ]) {
    await editor.fill('#rule-nationalPercent', typed);
    await editor.says('#preview .error', pattern);
    assert.equal(await editor.has('#snippet, biprop-table'), false);
  }
  await editor.fill('#rule-nationalPercent', '');
  await editor.shows(SEATS);
});

test('new data starts without the earlier rules, and takes them only on request', async () => {
  const editor = await openEditor();
  await editor.paste(table(ROWS));
  await editor.fill('#rule-nationalPercent', '25');
  await editor.paste(table(OTHER_ROWS));
  await editor.says('#previous', /kept under Drafts[^]*threshold 25% overall[^]*not been carried over/);
  await editor.shows(OTHER_SEATS);
  await editor.press('Use them here');
  await editor.shows({ North: { Red: 3, Blue: 2 }, South: { Red: 2, Blue: 3 } });
});

test('new data keeps the language and says so, and takes the what-if label only on request', async () => {
  const editor = await openEditor();
  await editor.paste(table(ROWS));
  await editor.choose('#lang', 'de');
  await editor.chooseLaw();
  await editor.click('#hypothetical');
  await editor.paste(table(OTHER_ROWS));
  await editor.says('#previous', /what-if label .* not been carried over[^]*language, theme and views stay/);
  assert.deepEqual([await editor.value('#lang'), await editor.has('#hypothetical:checked')], ['de', false]);
  await editor.press('Use them here');
  assert.equal((await editor.election()).hypothetical, true);
});

test('when the data changes under the rules, there is no result until they are confirmed or reset', async () => {
  const editor = await openEditor();
  await editor.drop(fileWith('years.xlsx', workbook({ 2004: ROWS, 2008: OTHER_ROWS })));
  await editor.press('2004');
  await editor.choose('#rule-method', 'dhondt');
  await editor.click('#settings summary');
  await editor.choose('#setting-sheet', '2008');
  await editor.reload();
  await editor.says('#rules', /Do your rules still apply\?\s+You chose: D’Hondt/);
  assert.equal(await editor.has('#snippet, biprop-table'), false);
  await editor.press('Keep my rules');
  assert.deepEqual((await editor.election()).rules, { method: 'dhondt' });

  await editor.paste(table(ROWS));
  await editor.choose('#rule-method', 'dhondt');
  await editor.correct('8629', '8630');
  await editor.press('Reset the rules');
  await editor.says('#publish', /No electoral law/);
});

test('a tie is announced and settled by a lot, which does not outlive the votes', async () => {
  const editor = await openEditor();
  await editor.paste('District\tSeats\tRed\tBlue\tGreen\nNorth\t3\t100\t100\t11\n');
  await editor.chooseLaw();
  await editor.says('#ties', /The result is tied/);
  await editor.says('#rules-in-force', /The result is tied/);
  await editor.press('Red');
  await editor.shows({ North: { Red: 2, Blue: 1 } });
  await editor.press('Undo Lot won by Red');
  await editor.press('Blue');
  await editor.shows({ North: { Red: 1, Blue: 2 } });
  assert.equal(solve(await editor.election()).status, 'drawn');

  await editor.correct('11', '12');
  await editor.press('Keep my rules');
  await editor.says('#ties', /The result is tied/);
});

test('a lot among guarantees is entered with a button', async () => {
  const editor = await openEditor();
  await editor.paste('District\tSeats\tA\tB\nX\t1\t60\t40\nY\t1\t55\t45\nZ\t4\t40\t1600\n');
  await editor.chooseLaw('zug-2025');
  await editor.says('#ties', /may call for a lot[^]*A in X\s+A in Y/);
  await editor.shows({ X: { A: 1 }, Y: { B: 1 }, Z: { B: 4 } });
  await editor.press('A in Y');
  await editor.shows({ X: { B: 1 }, Y: { A: 1 }, Z: { B: 4 } });
});

test('a system is added, varied and shown', async () => {
  const editor = await openEditor();
  await editor.paste(table(ROWS));
  await editor.chooseLaw();
  await editor.click('#systems summary');
  await editor.page.select('#add-system', 'spain');
  await editor.click('#system-0 summary');
  await editor.fill('#system-0-thresholdPercent', '20');
  assert.deepEqual((await editor.election()).systems, [{ name: 'spain', thresholdPercent: 20 }]);
  await editor.choose('#against', 'spain');
  assert.match(await editor.value('#snippet'), /views="chamber table compare" against="spain"/);
  await editor.press('Remove');
  assert.doesNotMatch(await editor.value('#snippet'), /<biprop-table[^>]* against=/);
});
