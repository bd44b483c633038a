import assert from 'node:assert/strict';
import { test } from 'node:test';
import { example, needsReference, referenceElection, referencePath } from '../support/data.js';
import { seatsByName, solve } from '../support/solve.js';
import { fileWith, openEditor, useBrowser } from './editor-page.js';
import { OTHER_ROWS, OTHER_SEATS, ROWS, SEATLESS_ROWS, SEATS, table, workbook } from './samples.js';

useBrowser();

const bazi = (methods) =>
  `=METHOD= ${methods}\n=DISTRICTOPTION= biprop\n` +
  ROWS.slice(1)
    .map(
      ([name, seats, ...votes]) =>
        `=DISTRICT= ${name}\n=SEATS= ${seats}\n=DATA=\n` +
        votes.map((count, at) => `"${ROWS[0][at + 2]}" ${count}\n`).join(''),
    )
    .join('') +
  '=END=\n';

async function asks(editor, pattern) {
  await editor.says('#reading', pattern);
  assert.doesNotMatch(await editor.text('#data'), /--\w/, 'no flag of the command is named');
  assert.equal(await editor.has('#snippet'), false);
}

test('each kind of file can be dropped, and is still there after a reload', async () => {
  const files = {
    'votes.csv': Buffer.from('Aragón;;;;\n' + table(ROWS, ';'), 'latin1'),
    'votes.tsv': Buffer.from('\ufeff' + table(ROWS), 'utf16le'),
    'votes.xlsx': workbook({ Votes: ROWS }),
    'votes.bazi': bazi('DivStd'),
    'votes.json': JSON.stringify(example('aragon-2004')),
  };
  const editor = await openEditor();
  for (const [name, content] of Object.entries(files)) {
    await editor.drop(fileWith(name, content));
    await editor.says('#data .file', new RegExp(name));
    await editor.shows(SEATS);
    await editor.reload();
    await editor.says('#data .file', new RegExp(name));
    await editor.shows(SEATS);
  }
  await editor.says('.masthead', /Drafts \(5\)/);
});

test('a file can be chosen, cells can be pasted outside the field, and the examples open', async () => {
  const editor = await openEditor();
  await (await editor.page.$('#file')).uploadFile(fileWith('votes.csv', table(ROWS, ',')));
  await editor.shows(SEATS);
  await editor.click('#preview-title');
  await editor.pressPaste(table(OTHER_ROWS));
  await editor.shows(OTHER_SEATS);
  for (const name of ['aragon-2004', 'spain-2004', 'spain-2004-national', 'aragon-2004']) {
    await editor.choose('#example', `${name}.json`);
    await editor.shows(seatsByName(solve(example(name))));
  }
  await editor.says('.masthead', /Drafts \(5\)/);
});

test('what was left out and what is doubtful is said, and the figures are shown as read', async () => {
  const editor = await openEditor();
  await editor.paste(
    'Provincia;Escaños;Censo;PSOE;Psoe\nHuesca;3;180.000;61.500;50.493\nTeruel;3;110.000;36.152;35.920\n',
  );
  await editor.says('#reading', /Ignored: Censo[^]*“PSOE” and “Psoe” differ only in case/);
  await editor.press('Check the figures');
  await editor.says('#preview', /Huesca\s+3\s+111,993\s+61,500\s+50,493[^]*Total\s+6\s+184,065/);
});

test('the sheet of a workbook is chosen with a button, which can be undone', async () => {
  const editor = await openEditor();
  await editor.drop(fileWith('two.xlsx', workbook({ First: OTHER_ROWS, Second: ROWS })));
  await asks(editor, /More than one sheet/);
  await editor.press('Second');
  await editor.shows(SEATS);
  await editor.press('Undo Sheet: “Second”');
  await editor.press('First');
  await editor.shows(OTHER_SEATS);
});

test('a total that is off, and a file with two methods, are settled with buttons', async () => {
  const editor = await openEditor();
  await editor.paste(table(ROWS.map((row, at) => [...row, at ? row[2] + row[3] + row[4] + 100 : 'Total'])));
  await asks(editor, /Cell F2/);
  await editor.press('Include votes for other parties');
  await editor.chooseLaw();
  assert.deepEqual(
    (await editor.election()).districts.map(({ otherVotes }) => otherVotes),
    [100, 100, 100],
  );

  await editor.drop(fileWith('two.bazi', bazi('DivStd, DivDwn')));
  await asks(editor, /one method/);
  await editor.press('Sainte-Laguë');
  await editor.shows(SEATS);
});

test('a column can be left out by name', async () => {
  const editor = await openEditor();
  await editor.paste(table(ROWS.map((row, at) => [...row, at ? 30_000 + at : 'Zzz'])));
  await editor.says('#reading', /4 parties/);
  await editor.click('#settings summary');
  await editor.fill('#setting-ignore', 'zzz');
  await editor.page.keyboard.press('Enter');
  await editor.says('#reading', /3 parties[^]*Ignored: Zzz/);
  await editor.shows(SEATS);
});

test('a bad cell is named, and can be found and corrected in a dropped file', async () => {
  const editor = await openEditor();
  await editor.drop(fileWith('typo.csv', table(ROWS, ',').replace('35920', '359z0')));
  await asks(editor, /Cell D3/);
  await editor.press('Edit as text');
  await editor.press('Go to line 3');
  const selected = await editor.page.$eval('#cells', ({ value, selectionStart, selectionEnd }) =>
    value.slice(selectionStart, selectionEnd),
  );
  assert.match(selected, /^Teruel.*4463$/);
  await editor.correct('z0', '20');
  await editor.shows(SEATS);
});

test('missing seats can be typed in, pasted as a column, or shared out', async () => {
  const editor = await openEditor();
  await editor.paste(table(SEATLESS_ROWS));
  await asks(editor, /each district needs its number of seats/);
  for (const [at, seats] of ['3', '3', '7.5'].entries()) await editor.fill(`#seats-${at}`, seats);
  await editor.says('#seats', /Write a whole number/);
  assert.equal(await editor.has('#snippet'), false);
  await editor.fill('#seats-2', '7');
  await editor.reload();
  await editor.shows(SEATS);

  await editor.chooseLaw();
  await editor.page.focus('#seats-0');
  await editor.pressPaste('4\r\n2\r\n9\r\n');
  assert.deepEqual(
    (await editor.election()).districts.map(({ seats }) => seats),
    [4, 2, 9],
  );

  await editor.click('#seats-from-total');
  await editor.fill('#seats-in-all', '20');
  const election = await editor.election();
  assert.equal(election.rules.houseSize, 20);
  await editor.shows(seatsByName(solve(election)));
});

test('only the seats that a JSON file lacks are asked for, whatever the district is called', async () => {
  const districts = [
    { name: 'North', seats: 1, votes: { Red: 5 } },
    { name: 'Total', votes: { Red: 5 } },
  ];
  const editor = await openEditor();
  await editor.paste(JSON.stringify({ districts }));
  await editor.says('#seats', /0 of 1 filled in/);
  await editor.fill('#seats-0', '2');
  await editor.says('#reading', /3 seats/);
  await editor.chooseLaw();
  assert.deepEqual((await editor.election()).districts, [districts[0], { ...districts[1], seats: 2 }]);
});

test('missing seats can come from a second file, which must fit', async () => {
  const editor = await openEditor();
  await editor.paste(table(SEATLESS_ROWS));
  await editor.drop(fileWith('short.csv', 'Huesca,3\nTeruel,3\n'), '#seats');
  await asks(editor, /“Zaragoza” has no number in the file of seats/);
  await (
    await editor.page.$('#seats-file')
  ).uploadFile(fileWith('seats.xlsx', workbook({ Seats: ROWS.map((row) => row.slice(0, 2)) })));
  await editor.shows(SEATS);
  await editor.reload();
  await editor.says('#reading', /seats from seats\.xlsx/i);
});

test('seats pasted with their names go by name, and serve newer votes on request', async () => {
  const editor = await openEditor();
  await editor.paste(table(SEATLESS_ROWS).replace('61500', '100'));
  await editor.page.focus('#seats-0');
  await editor.pressPaste('Zaragoza\t7\nTeruel\t3\nHuesca\t3\n');
  await editor.says('#reading', /13 seats/);
  await editor.paste(table(SEATLESS_ROWS));
  await asks(editor, /needs its number of seats/);
  await editor.press('Use its seats here');
  await editor.shows(SEATS);
});

test('a file that can be no election is turned away, and the open draft stays', async () => {
  const editor = await openEditor();
  await editor.paste(table(ROWS));
  const stored = await editor.stored();
  for (const [files, pattern] of [
    [fileWith('results.pdf', '%PDF-1.7'), /“results\.pdf” was not opened\. This is a PDF/],
    [fileWith('huge.csv', Buffer.alloc(20_000_001)), /more than 20,000,000 bytes/],
    [[fileWith('a.csv', 'a'), fileWith('b.csv', 'b')], /one file at a time/],
  ]) {
    await editor.drop(files);
    await editor.says('#refusal', pattern);
  }
  await editor.shows(SEATS);
  assert.deepEqual(await editor.stored(), stored);
});

test('the real downloads are read, and Graubünden’s preset gives the official seats', needsReference, async () => {
  const editor = await openEditor();
  await editor.drop(referencePath('files', 'PROV_02_202307_1.xlsx'));
  await editor.says('#reading', /52 districts, 59 parties, 350 seats/);
  await editor.drop(referencePath('files', '2022_KRZG.csv'));
  await editor.says('#reading', /11 districts, 8 parties, 80 seats/);
  await editor.drop(referencePath('files', 'grossratswahlen-2022.csv'));
  await editor.says('#reading', /39 districts/);
  await editor.says('#official', /not the official result/);
  await editor.choose('#preset', 'graubuenden');
  await editor.reload();
  await editor.says('#official', /Every seat agrees/);
  const { districts } = referenceElection('graubuenden-2022');
  await editor.shows(Object.fromEntries(districts.map(({ name, actualSeats }) => [name, actualSeats])));
});

test('names are merged into one party, which may be new', async () => {
  const editor = await openEditor();
  await editor.paste(table(ROWS));
  await editor.click('#merge summary');
  for (const [name, party] of [
    ['CHA', 'PSOE'],
    ['PSOE', 'Left'],
  ]) {
    await editor.choose('#merging-from', name);
    await editor.fill('#merging-to', party);
    await editor.press('Merge');
  }
  await editor.chooseLaw();
  assert.deepEqual((await editor.election()).districts[0].votes, { Left: 61500 + 8629, PP: 50493 });
});

test('a previous election is joined, and what did not match is matched by hand', async () => {
  const editor = await openEditor();
  await editor.paste(table(ROWS));
  await editor.chooseLaw();
  await editor.click('#previous-box summary');
  const renamed = table(ROWS, ',').replace('CHA', 'Chunta').replace('Zaragoza', 'Saragossa');
  await editor.drop(fileWith('2000.csv', renamed), '#previous-box');
  await editor.says('#previous-box', /matches Saragossa[^]*only in the previous election: Chunta/);
  for (const [kind, then, now] of [
    ['parties', 'Chunta', 'CHA'],
    ['districts', 'Saragossa', 'Zaragoza'],
  ]) {
    await editor.choose(`#former-${kind}-from`, then);
    await editor.choose(`#former-${kind}-to`, now);
    await editor.click(`#former-${kind} button`);
  }
  await editor.fill('#previous-label', '2000');
  await editor.reload();
  const { previous, districts } = await editor.election();
  assert.deepEqual([previous.label, districts[2].previousSeats], ['2000', SEATS.Zaragoza]);
});
