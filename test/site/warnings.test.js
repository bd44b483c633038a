import assert from 'node:assert/strict';
import { basename, join } from 'node:path';
import { test } from 'node:test';
import { buildSite } from 'biprop-table/generator';
import { biprop, built, project, small } from '../support/site.js';

const CONFIG = 'biprop.config.json';
const CSV = 'District,Seats,Rot,Grüne,Blau\nNorth,5,600,310,90\nSouth,5,570,280,150\n';
const front = (yaml) => `---\n${yaml}\n---`;

/** Each warning or failure, in order, matches its pattern as `file: message`. */
function assertSays(found, patterns) {
  const lines = found.map(({ file = '', message }) => `${basename(file)}: ${message}`);
  assert.equal(lines.length, patterns.length, lines.join('\n'));
  patterns.forEach((pattern, at) => assert.match(lines[at], pattern));
}

test('Markdown without an election and unreadable workbooks draw a warning', async () => {
  const quiet = ['README.md', 'LICENSE.md', '_draft.md', '_old.xls', 'index.md', 'e.md', 'e.xls', 'e.ods'];
  const strays = ['council2024.md', 'deep/e.md', 'old.fods', 'older.XLS'];
  const { report, input, out } = await built({
    'council-2024.csv': CSV,
    'e.csv': CSV,
    ...Object.fromEntries([...quiet, ...strays].map((name) => [name, 'Text'])),
  });
  assertSays(report.warnings, [
    /^council2024\.md: .*no election.*Rename it to council-2024\.md/,
    /^e\.md: .*no election/,
    /^old\.fods: .*Save it as \.xlsx/,
    /^older\.XLS: /,
  ]);
  const named = ['e.csv', 'e.md', 'README.md', 'council2024.md'].map((name) => join(input, name));
  assertSays((await buildSite(named, { out })).warnings, [/^council2024\.md/]);
  await assert.rejects(project({ 'e.xls': 'x' }).build(), { message: /Found no election.*e\.xls: .*Save it as/s });
});

test('a source in front matter is a name, or a name with a link', async () => {
  const { json } = await built({
    'a.csv': CSV,
    'a.md': front('source: Wahlamt Müllheim'),
    'b.csv': CSV,
    'b.md': front('source: { name: Amt, url: https://example.org/ }'),
  });
  assert.deepEqual(json('a/election.json').source, { name: 'Wahlamt Müllheim' });
  assert.deepEqual(json('b/election.json').source, { name: 'Amt', url: 'https://example.org/' });
});

test('the front matter of other tools draws a warning', async () => {
  const { report } = await built({
    'index.md': front('author: A'),
    'e.csv': CSV,
    'e.md': front('author: A\ntags: [a]\nlead: x\nlogo: x\nweight: 1\nlayout: post\ndraft: false'),
  });
  assertSays(report.warnings, [/^index\.md: .*author/, /no effect: author, tags, lead, logo, weight, layout, draft\./]);
});

test('a misspelt field, or a rule out of place, still fails its election', async () => {
  const faults = {
    'Rules: {}': /Did you mean “rules”/,
    'rule: {}': /“rules”/,
    'colours: {}': /“colors”/,
    'hypotetical: true': /“hypothetical”/,
    'method: dhondt': /method: .*under “rules”/,
    'treshold: 5': /under “rules”/,
    'national-threshold: 5': /under “rules”/,
    'ignore: [Blau]': /under “read”/,
    'colors: { Rot: red, Blau: blau }': /: colors\.Blau: found "blau"\. Write a CSS colour/,
    'title: Wahl 2024: Rot vorn': /md: In line 2, put the text in quotes.*title: "Wahl 2024: Rot vorn"$/,
    'title: a\n  b: [': /md: Check the indentation in line 2/,
  };
  const site = project();
  Object.keys(faults).forEach((yaml, at) => site.write({ [`${10 + at}.csv`]: CSV, [`${10 + at}.md`]: front(yaml) }));
  assertSays((await site.build()).failures, Object.values(faults));
  site.write({ 'index.md': front('rules: { method: dhondt }') });
  await assert.rejects(site.build(), { message: /rules: .*biprop\.config\.json/ });
});

test('names that reach no party draw a warning, also when nothing is rebuilt', async () => {
  const site = await built({
    [CONFIG]: { colors: { GRUNE: 'green', A: 'red', Gelb: 'yellow' }, labels: { ROT: 'R', Rot: 'R' } },
    'e.csv': CSV,
    'e.md': front('labels: { Blaue: B }\nparties: [Rot, A]'),
    'other.json': small(),
  });
  const expected = [
    /^e\.csv: In the front matter, labels: “Blaue” .* Did you mean “Blau”/,
    /^e\.csv: In the front matter, parties: “A” is no party of this election\.$/,
    /^e\.csv: In the configuration, colors: “GRUNE” .* Did you mean “Grüne”/,
    /^: In the configuration, “Gelb” is no party of any election/,
  ];
  assertSays(site.report.warnings, expected);
  assertSays((await site.build()).warnings, expected);
});

test('a word that is no colour is refused in the configuration, and draws a warning in an election', async () => {
  await assert.rejects(project({ [CONFIG]: { colors: { A: 'blau' } }, 'e.json': small() }).build(), {
    message: /colors\.A: found "blau"/,
  });
  const parties = Object.entries({ A: 'blau', B: 'Navy', C: 'oklch(60% 0.2 30)' });
  const { report, input } = await built({
    'e.json': small({ parties: parties.map(([name, color]) => ({ name, color })) }),
  });
  assertSays(report.warnings, [/“blau”, the colour of A/]);
  assert.match(biprop(['embed', join(input, 'e.json')]).stderr, /^warning: “blau”/m);
});

test('a configuration under another name says how to apply it', async () => {
  const site = project({ 'config.json': { titel: 'x' }, 'site.json': { lang: 'de' }, 'typo.json': { distrcts: [] } });
  const rename = /rename it to biprop\.config\.json/;
  assertSays((await site.build()).failures, [rename, rename, /Did you mean “districts”/]);
});

test('a missing folder is named once', () => {
  const { stderr } = biprop(['build', 'elektions', '--out', 'x'], { cwd: project().root });
  assert.equal(stderr, 'error: elektions: There is no such file or folder. Check the name.\n');
});
