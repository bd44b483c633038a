import assert from 'node:assert/strict';
import { join } from 'node:path';
import { test } from 'node:test';
import { loadElection } from '../../generator/load-election.ts';
import { outputOf, scratchFile } from '../support/command.js';
import { built, small } from '../support/site.js';

const VOTES = 'District;A;Old;C\nd1;500;400;100\nd2;500;400;100\n';

test('--previous takes a table, even without seats, and says what did not match', async () => {
  const file = scratchFile('now.json', small());
  const { election, warnings } = await loadElection(file, { previous: scratchFile('2019.csv', VOTES) });
  assert.deepEqual(election.previous, { label: '2019' });
  const { previousVotes, previousSeats } = election.districts[0];
  assert.deepEqual([previousVotes, previousSeats], [{ A: 500, Old: 400, C: 100 }, undefined]);
  assert.match(
    warnings.join('\n'),
    /as new: B\.\n2019\.csv: Found only in the previous election: Old\..*\n.*only its votes/,
  );
});

test('--law sets the file’s rules aside, and other flags override its parts', async () => {
  const own = { method: 'adams', threshold: { districtPercent: 30, exempt: ['C'] }, houseSize: 10 };
  const flags = ['--law', 'graubuenden', '--national-threshold', '4', '--previous', scratchFile('then.json', small())];
  const { rules, previous } = JSON.parse(await outputOf(['convert', '-', ...flags], small({ rules: own })));
  assert.deepEqual(rules, { law: 'graubuenden', houseSize: 10, threshold: { exempt: ['C'], nationalPercent: 4 } });
  assert.deepEqual(previous, { label: 'then', hypothetical: true });
});

test('front matter names the previous election, and a change to it or its settings rebuilds', async () => {
  const table = 'District;Seats;A;Old;C\nd1;5;500;400;100\nd2;5;730;410;120\n';
  const site = await built({
    'e.json': small(),
    'e.md': '---\nprevious: _2019.csv\nformerly: {B: Old}\n---\n',
    '_2019.csv': table,
  });
  assert.deepEqual(site.json('e/election.json').districts[0].previousVotes, { A: 500, B: 400, C: 100 });
  assert.deepEqual((await site.build()).built, []);
  for (const change of [
    { '_2019.csv': table.replace('400', '300') },
    { '_2019.md': '---\nhypothetical: true\n---\n' },
  ]) {
    site.write(change);
    assert.deepEqual((await site.build()).built, ['e']);
  }
  assert.deepEqual(site.json('e/election.json').previous, { label: '_2019', hypothetical: true });
  const flags = { previous: join(site.input, '_2019.csv') };
  site.write({ 'e.md': '---\nprevious: false\n---\n' });
  await site.build({ flags });
  assert.equal(site.json('e/election.json').previous, undefined);
});

test('settings give a law, systems and blocs, and take dates, quoted numbers and empty fields', async () => {
  const front = [
    'law: schwyz',
    'date: 14.03.2004',
    'notes:',
    'rules: {bonusSeats: "0", method: null}',
    'blocs: {C: Left}',
    'read: {ignore: Note, sheet: null}',
  ];
  const site = await built({
    'biprop.config.json': {
      systems: ['spain'],
      blocs: { A: 'Right', C: 'Right' },
      rules: { method: 'adams' },
      title: null,
    },
    'e.csv': 'District;Seats;A;B;C;Note\nd1;5;500;300;100;1\n',
    'e.md': `---\n${front.join('\n')}\n---\n`,
  });
  const { rules, date, systems, parties } = site.json('e/election.json');
  assert.deepEqual([rules, date, systems], [{ law: 'schwyz', bonusSeats: 0 }, '2004-03-14', ['spain']]);
  assert.deepEqual(parties, [{ name: 'A', bloc: 'Right' }, { name: 'B' }, { name: 'C', bloc: 'Left' }]);
});
