import assert from 'node:assert/strict';
import { test } from 'node:test';
import { applyChoices } from '../../components/editor/apply-choices.ts';
import { newDraft } from '../../components/editor/draft.ts';
import { outcomeOf } from '../../components/editor/outcome.ts';
import { CANTON_PRESETS, presetNamed } from '../../components/editor/presets.ts';
import { example, needsReference, referenceElection } from '../support/data.js';
import { partySeats, seatsByName, solve } from '../support/solve.js';
import { fileWith, openEditor, useBrowser } from './editor-page.js';
import { OTHER_ROWS, OTHER_SEATS, ROWS, SEATS, table, workbook } from './samples.js';

useBrowser();

const under = (id, election) => applyChoices(election, { ...newDraft({ text: '' }), rules: presetNamed(id).law });

test('a canton’s preset replaces all of the law that the data had', () => {
  const fiveOrThree = { districtPercent: 5, nationalPercent: 3 };
  const expected = {
    aargau: { threshold: fiveOrThree },
    graubuenden: { threshold: { nationalPercent: 3 }, districtWinner: true },
    nidwalden: {},
    schaffhausen: { districtWinner: true },
    schwyz: { threshold: { nationalPercent: 1 } },
    uri: {},
    valais: { weighting: 'voters-rounded', threshold: { districtPercent: 8 } },
    'zug-2025': { threshold: fiveOrThree, districtWinner: true },
    'zug-before-2025': { threshold: { ...fiveOrThree, nationalBasis: 'votes' } },
    'zurich-2023': { threshold: fiveOrThree },
    'zurich-2019': { weighting: 'voters-rounded', threshold: { districtPercent: 5 } },
  };
  const threshold = { nationalPercent: 9, districtPercent: 9, require: 'all', nationalBasis: 'votes' };
  const rules = { method: 'dhondt', superMethod: 'hare', bonusSeats: 1, districtWinner: true, threshold };
  for (const { id } of CANTON_PRESETS) {
    assert.deepEqual(under(id, { ...example('aragon-2004'), rules }).rules, {
      method: 'sainte-lague',
      weighting: 'voters',
      ...expected[id],
    });
  }
});

test('the presets give the cantons’ recorded seats', needsReference, () => {
  const names = {
    graubuenden: 'graubuenden-2022',
    uri: 'uri-2020',
    'zug-before-2025': 'zug-2018',
    'zurich-2019': 'zurich-canton-2019',
  };
  for (const [id, name] of Object.entries(names)) {
    const { districts } = referenceElection(name);
    assert.deepEqual(
      seatsByName(solve(under(id, { districts }))),
      Object.fromEntries(districts.map(({ name, actualSeats }) => [name, actualSeats])),
    );
  }
});

test('the maxima of a BAZI file are worked out under the method chosen in the form', async () => {
  // Made up. A passes its maximum under D'Hondt, and stays below it under Adams.
  const text = '=METHOD= DivDwn\n=SEATS= 5\n=INPUT= Party, Votes, max\n=DATA=\nA 85 4\nB 8 5\nC 7 5\n=END=\n';
  const seatsUnder = async (rules) => partySeats(solve((await outcomeOf({ ...newDraft({ text }), rules })).election));
  assert.deepEqual(await seatsUnder({}), { A: 4, B: 1, C: 0 });
  assert.deepEqual(await seatsUnder({ method: 'adams' }), { A: 3, B: 1, C: 1 });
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
  assert.equal((await editor.election()).rules, undefined);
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
  assert.equal((await editor.election()).rules, undefined);
});

test('a tie is announced and settled by a lot, which does not outlive the votes', async () => {
  const editor = await openEditor();
  await editor.paste('District\tSeats\tRed\tBlue\tGreen\nNorth\t3\t100\t100\t11\n');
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
