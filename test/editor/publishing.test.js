import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { example } from '../support/data.js';
import { seatsByName, solve } from '../support/solve.js';
import { EDITOR, eventually, fileWith, openEditor, serve, useBrowser } from './editor-page.js';
import { ROWS, SEATS, table, workbook } from './samples.js';

useBrowser();

const shadowText = (tab, part) =>
  tab.page.$eval(
    'biprop-table',
    ({ shadowRoot }, part) => shadowRoot.querySelector(`[part~=${part}]`).textContent.trim(),
    part,
  );

test('pasted cells become a copied snippet that shows the paper’s seats in a blank page', async (t) => {
  const editor = await openEditor();
  await editor.page.focus('#cells');
  await editor.pressPaste(table(ROWS).replaceAll('\n', '\r\n'));
  await editor.says('#reading', /3 districts, 3 parties, 13 seats/);
  await editor.shows(SEATS);
  await editor.chooseLaw();
  await editor.fill('#title', 'Aragón 2004');
  await editor.press('Copy the snippet');
  await editor.says('#done', /^Copied/);

  const article = await editor.blankPage('<textarea></textarea>');
  await article.page.focus('textarea');
  await article.page.keyboard.press('v', { commands: ['Paste'] });
  // Served without an encoding, so that the browser does not take it for UTF-8.
  const { origin } = await serve(t, { '/': await article.value('textarea') });
  const blank = await editor.beside(origin);
  await blank.shows(SEATS);
  assert.equal(await shadowText(blank, 'title'), 'Aragón 2004');
  assert.deepEqual(
    blank.requests.filter((url) => !url.endsWith('/favicon.ico')),
    [`${origin}/`],
  );
});

test('a snippet with a hosted script works with the downloaded file, also with its data in an attribute', async (t) => {
  const files = {};
  const { origin } = await serve(t, files);
  const editor = await openEditor();
  await editor.paste(table(ROWS));
  await editor.chooseLaw();
  await editor.click('#script-hosted');
  files['/js/biprop-table.js'] = await editor.download('Download biprop-table.js', 'biprop-table.js');
  for (const address of ['', 'javascript:void 0', 'example.org/biprop-table.js']) {
    await editor.fill('#script-url', address);
    assert.equal(await editor.has('#snippet'), false, address);
  }
  await editor.fill('#script-url', `${origin}/js/biprop-table.js`);
  files['/script'] = await editor.value('#snippet');
  await editor.click('#in-attribute');
  files['/attribute'] = await editor.value('#snippet');
  assert.ok(files['/script'].length < 3000);
  assert.doesNotMatch(files['/attribute'], /application\/json/);
  for (const path of ['/script', '/attribute']) await (await editor.beside(origin + path)).shows(SEATS);
});

test('every choice reaches the preview and the downloaded page, and text stays text', async () => {
  const title = '</script><img src=x> & “more”';
  const editor = await openEditor();
  await editor.paste(table(ROWS));
  await editor.choose('#rule-method', 'dhondt');
  await editor.fill('#rule-nationalPercent', '13,5');
  await editor.fill('#title', title);
  await editor.fill('#sourceName', 'Ministry');
  await editor.choose('#lang', 'de');
  await editor.choose('#theme', 'dark');
  await editor.click('#view-parties');
  await editor.press('Move Parties up');
  await editor.click('#editable');
  await editor.fill('[aria-label="Label of PP"]', 'Populares');
  await editor.page.$eval('[aria-label="Colour of PP"]', (field) => {
    field.value = '#123456';
    field.dispatchEvent(new Event('input'));
  });
  await editor.settled();

  const election = JSON.parse(await editor.download('Download JSON', 'script-img-src-x-more.json'));
  assert.deepEqual(election.rules, { method: 'dhondt', threshold: { nationalPercent: 13.5 } });
  assert.deepEqual(election.parties, [{ name: 'PSOE' }, { name: 'PP', label: 'Populares', color: '#123456' }]);
  const page = await editor.blankPage(await editor.download('Download HTML', 'script-img-src-x-more.html'));
  for (const tab of [editor, page]) {
    await tab.shows(seatsByName(solve(election)));
    assert.equal(await shadowText(tab, 'title'), title);
    assert.match(await shadowText(tab, 'footer'), /Quelle: Ministry/);
    const seen = await tab.page.$eval('biprop-table', ({ views, theme, editable, shadowRoot }) => [
      views,
      theme,
      editable,
      shadowRoot.innerHTML.includes('#123456'),
    ]);
    assert.deepEqual(seen, ['chamber parties table', 'dark', true, true]);
    assert.deepEqual(tab.requests, [tab.page.url()]);
  }
});

test('fields of a loaded JSON that the form does not show are kept', async () => {
  const election = {
    ...example('aragon-2004'),
    $schema: 'schema.json',
    updated: '2004-03-14T22:30:00+01:00',
    desk: { checkedBy: 'night shift' },
    source: { name: 'Paper', page: 3 },
    rules: { method: 'Webster', houseSize: 13, threshold: { districtPercent: 1 } },
    parties: [{ name: 'CHA', seats: 2, color: 'orange', wing: 'left' }],
  };
  Object.assign(election.districts[0], { minSeats: { PP: 1 }, otherVotes: 7, counted: 99, code: 22 });
  const editor = await openEditor();
  await editor.drop(fileWith('full.json', JSON.stringify(election)));
  await editor.says('#rules', /Also in force: fixed seats for some parties, minimum seats/);
  assert.deepEqual(await editor.election(), election);

  await editor.fill('#sourceName', 'Ministry');
  await editor.fill('#rule-nationalPercent', '2');
  await editor.fill('[aria-label="Label of CHA"]', 'Chunta');
  election.source.name = 'Ministry';
  election.rules.threshold.nationalPercent = 2;
  election.parties[0].label = 'Chunta';
  assert.deepEqual(JSON.parse(await editor.download('Download JSON', 'aragón-2004.json')), election);
});

test('served from a host, the editor asks for nothing but itself, and its policy lets nothing out', async (t) => {
  const { origin, asked } = await serve(t, { '/tools/editor.html': readFileSync(EDITOR) });
  const editor = await openEditor({ url: `${origin}/tools/editor.html` });
  await editor.drop(fileWith('votes.xlsx', workbook({ Votes: ROWS })));
  await editor.shows(SEATS);
  await editor.chooseLaw();
  await editor.fill('#sourceUrl', `${origin}/source`);
  await editor.download('Download HTML', 'election.html');
  await editor.click('#script-hosted');
  await editor.fill('#script-url', `${origin}/biprop-table.js`);
  assert.deepEqual(editor.requests, [`${origin}/tools/editor.html`]);
  assert.deepEqual(editor.errors, []);

  const reply = await editor.page.evaluate(() =>
    fetch('/probe').then(
      () => 'sent',
      () => 'blocked',
    ),
  );
  assert.equal(reply, 'blocked');
  await eventually(() => assert.match(editor.errors.join(), /Content Security Policy/));
  editor.page.removeAllListeners('console');
  editor.errors.length = 0;
  assert.deepEqual(asked, ['/tools/editor.html']);
});

test('a what-if is labelled in the preview and in all that is published, until it is unticked', async () => {
  const editor = await openEditor();
  await editor.paste(table(ROWS));
  await editor.chooseLaw();
  await editor.click('#hypothetical');
  await editor.reload();
  await editor.shows(SEATS);
  assert.match(await shadowText(editor, 'hypothetical'), /not the actual result/);
  assert.match(await editor.value('#snippet'), /"hypothetical":true.*<b>A calculation/s);

  await editor.drop(fileWith('own.json', JSON.stringify({ ...example('aragon-2004'), hypothetical: true })));
  await editor.says('#previous', /what-if label/);
  assert.ok(await editor.has('#hypothetical:checked'));
  await editor.click('#hypothetical');
  assert.equal((await editor.election()).hypothetical, undefined);
});
