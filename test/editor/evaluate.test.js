import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { applyChoices } from '../../components/editor/apply-choices.ts';
import { newDraft, parseDraft } from '../../components/editor/draft.ts';
import { evaluate } from '../../components/editor/evaluate.ts';
import { wordingOf } from '../../components/editor/embed-options.ts';
import { fieldsOfLaw } from '../../components/editor/law-fields.ts';
import { pack } from '../../components/editor/packed-file.ts';
import { settingsOf, storedSettings } from '../../components/editor/stored-settings.ts';
import { LAW_IDS, LAWS } from '../../components/election/rules/laws.ts';
import { example, needsReference, referenceElection, referencePath } from '../support/data.js';
import { partySeats, seatsByName, solve } from '../support/solve.js';
import { ROWS, SEATLESS_ROWS, table } from './samples.js';
import { localeFor } from '../../components/messages/index.ts';
import { caveatsOf } from '../../components/report/caveats.ts';

const under = (id, election) => applyChoices(election, { ...newDraft({ text: '' }), rules: fieldsOfLaw(id) });

/** A draft whose rules were chosen for its data. */
async function evaluated(data, choices = {}) {
  const draft = {
    ...newDraft(data.packed ? data : { text: data.districts ? JSON.stringify(data) : data }),
    ...choices,
  };
  return evaluate({ ...draft, rulesFor: (await evaluate(draft)).fingerprint });
}

test('a law replaces all of the law that the data had', () => {
  const threshold = { nationalPercent: 9, districtPercent: 9, require: 'all', nationalBasis: 'votes' };
  const rules = {
    law: 'valais',
    superMethod: 'hare',
    firstDivisor: 1.4,
    bonusSeats: 1,
    districtWinner: true,
    threshold,
  };
  for (const id of LAW_IDS) assert.deepEqual(under(id, { ...example('aragon-2004'), rules }).rules, LAWS[id].rules, id);
});

test('the laws give the cantons’ recorded seats', needsReference, () => {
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
  const seatsUnder = async (rules) => partySeats(solve((await evaluate({ ...newDraft({ text }), rules })).election));
  assert.deepEqual(await seatsUnder({}), { A: 4, B: 1, C: 0 });
  assert.deepEqual(await seatsUnder({ method: 'adams' }), { A: 3, B: 1, C: 1 });
});

test('a law is chosen by the user or by a file’s own rules, and by nothing else', async () => {
  const { districts } = example('aragon-2004');
  for (const [data, rules, isChosen] of [
    [table(ROWS), {}, false],
    [table(ROWS), { compareMethod: 'dhondt', lots: [] }, false],
    [{ districts, rules: { houseSize: 13 } }, {}, false],
    [table(ROWS), { nationalPercent: '3' }, true],
    [{ districts, rules: { law: 'uri' } }, {}, true],
    [{ districts, rules: { weighting: 'voters' } }, {}, true],
  ]) {
    assert.equal((await evaluated(data, { rules })).lawChosen, isChosen, JSON.stringify([data.rules, rules]));
  }
});

test('the cantons’ downloads name no law', needsReference, async () => {
  for (const name of ['2022_KRZG.csv', 'grossratswahlen-2022.csv']) {
    assert.equal((await evaluated(pack(name, readFileSync(referencePath('files', name))))).lawChosen, false, name);
  }
});

test('a rule that is removed from a file’s named law stays removed', async () => {
  const file = { ...example('aragon-2004'), rules: { law: 'graubuenden' } };
  assert.deepEqual((await evaluated(file)).election.rules, { law: 'graubuenden' });
  const { election } = await evaluated(file, { rules: { districtWinner: false, nationalPercent: '' } });
  assert.deepEqual(election.rules, { method: 'sainte-lague', weighting: 'voters' });
});

test('first divisors, exemptions, alliances and surplus can be entered, and stay in a file that has them', async () => {
  const rules = {
    firstDivisor: 1.4,
    passOnSurplus: true,
    alliances: [['PP', 'CHA']],
    threshold: { nationalPercent: 20, exempt: ['CHA'] },
  };
  const typed = { firstDivisor: '1,4', passOnSurplus: true, nationalPercent: '20', exempt: ['CHA'] };
  const entered = await evaluated(table(ROWS), { rules: { ...typed, alliances: [['PP', 'CHA'], ['PSOE']] } });
  assert.deepEqual(entered.election.rules, rules);
  const kept = await evaluated({ ...example('aragon-2004'), rules }, { rules: { bonusSeats: '1' } });
  assert.deepEqual(kept.election.rules, { ...rules, bonusSeats: 1 });
  assert.deepEqual((await evaluated(table(ROWS), { rules: { firstDivisor: '3' } })).mistyped, ['firstDivisor']);
});

test('a draft of version 1 with the old Zurich 2023 is corrected, and knows that seats have moved', async () => {
  const draft = parseDraft(readFileSync(new URL('drafts/version-1-zurich.json', import.meta.url), 'utf8'));
  const { election, correctionMoves } = await evaluate(draft);
  assert.deepEqual(election.rules, LAWS['zurich-2023'].rules);
  assert.deepEqual([draft.lawCorrected, correctionMoves, partySeats(solve(election)).C], [true, true, 2]);
  const madeToday = { ...newDraft({ text: '' }), rules: fieldsOfLaw('zurich-2023'), preset: 'zurich-2023' };
  assert.deepEqual(parseDraft(JSON.stringify(madeToday)), madeToday);
});

test('settings of every kind are stored as version 1 has them, and come back', () => {
  const settings = { sum: true, headerRow: 6, where: ['gehört zu=99'], sheet: 'Votes' };
  const stored = JSON.stringify({ ...newDraft({ text: '' }), settings: storedSettings(settings) });
  assert.deepEqual(settingsOf(parseDraft(stored).settings), settings);
});

test('only the words of the views on show are published, and a hidden text is not', () => {
  const wording = {
    chamber: { title: { text: ' Ours ' }, lead: { text: 'Kept for later', hidden: true } },
    table: { title: { text: ' ' } },
    steps: { title: { text: 'Not on show' } },
  };
  assert.deepEqual(wordingOf({ views: ['chamber', 'table'], wording }), { chamber: { title: 'Ours', lead: false } });
  assert.equal(wordingOf({ views: [], wording }), undefined);
});

const fileOf = (name, text) => pack(name, new TextEncoder().encode(text));

test('a previous election without seats gives its votes, and no seats are made up', async () => {
  const previous = { file: fileOf('then.csv', table(SEATLESS_ROWS)), settings: {} };
  const [huesca] = (await evaluated(table(ROWS), { previous })).election.districts;
  assert.deepEqual([huesca.previousVotes, huesca.previousSeats], [huesca.votes, undefined]);
});

test('areas, lists, previous figures and systems of a file outlive the user’s choices', async () => {
  const file = {
    previous: { label: '2020' },
    systems: ['spain', { name: 'norway', levellingSeats: 1 }],
    parties: [{ name: 'A', formerly: ['Old A'], bloc: 'Left' }],
    districts: [
      { name: 'North', seats: 3, aliases: ['Nord'], areas: [{ name: 'Town', votes: { A: 50, B: 20 } }] },
      { name: 'South', seats: 2, lists: [{ name: 'B 1', party: 'B', votes: 70 }], previousSeats: { A: 2 } },
    ],
  };
  const { election } = await evaluated(file, { texts: { title: 'Made up' }, parties: [{ name: 'A', color: 'red' }] });
  assert.deepEqual(election, { ...file, title: 'Made up', parties: [{ ...file.parties[0], color: 'red' }] });
});

test('a mistyped variation of a system is refused, not left out', async () => {
  const { obstacle } = await evaluated(table(ROWS), { systems: [{ name: 'spain', thresholdPercent: '5x' }] });
  assert.equal(obstacle.path, 'systems[0].thresholdPercent');
});

test('an incomplete count is a projection or too early, never an obstacle', async () => {
  const { districts } = example('aragon-2004');
  for (const [counted, kind] of [
    [50, 'projection'],
    [0, 'early'],
  ]) {
    const partial = districts.map((district) => ({ ...district, counted, votes: counted ? district.votes : {} }));
    const { report } = await evaluated({ districts: partial });
    assert.deepEqual(
      caveatsOf(report, localeFor()).map(({ kind }) => kind),
      [kind],
    );
  }
});

test('a live draft reads as the same draft would from a file', async () => {
  const live = { address: 'https://example.org/votes', loaded: '2027-01-01T00:00:00Z' };
  const typed = ROWS.slice(1).map(([name, seats]) => ({ name, seats: String(seats) }));
  const ruled = { ...example('aragon-2004'), rules: { weighting: 'voters', threshold: { nationalPercent: 20 } } };
  const named = { ...example('aragon-2004'), rules: { law: 'valais' } };
  const previous = { file: fileOf('then.csv', table(ROWS)), settings: {} };
  for (const [data, choices] of [
    [table(SEATLESS_ROWS), { seats: { from: 'typed', typed }, rules: fieldsOfLaw('aargau'), previous }],
    [table(SEATLESS_ROWS), { seats: { from: 'total', typed, total: '20' }, parties: [{ name: 'PP', bloc: 'Right' }] }],
    [ruled, { rules: fieldsOfLaw('dhondt'), texts: { title: '', date: '', sourceName: '', sourceUrl: '' } }],
    [named, { rules: fieldsOfLaw('dhondt') }],
  ]) {
    const [fixed, followed] = [await evaluated(data, choices), await evaluated(data, { ...choices, live })];
    assert.ifError(followed.obstacle);
    assert.deepEqual(followed.tally, fixed.tally);
  }
});
