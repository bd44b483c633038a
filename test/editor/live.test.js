import assert from 'node:assert/strict';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { test } from 'node:test';
import { seatsByName, solve } from '../support/solve.js';
import { openEditor, serve, useBrowser } from './editor-page.js';
import { ROWS, SEATLESS_ROWS, SEATS, table } from './samples.js';

useBrowser();

async function follow(editor, address) {
  await editor.page.$eval('#live', (fold) => (fold.open = true));
  await editor.fill('#address', address);
  await editor.press('Load it');
}

test('an address becomes an embed that follows it, with the desk’s seats and law', async (t) => {
  const files = { '/votes.csv': table(SEATLESS_ROWS, ',') };
  const { origin, asked } = await serve(t, files);
  const editor = await openEditor();
  await follow(editor, `${origin}/votes.csv`);
  for (const [at, [, seats]] of ROWS.slice(1).entries()) await editor.fill(`#seats-${at}`, String(seats));
  await editor.chooseLaw();
  await editor.reload();
  await editor.shows(SEATS);
  await editor.says('#reading', /does not say how much has been counted/);
  assert.deepEqual(asked, ['/votes.csv'], 'only the button loads it');

  files['/included'] = await editor.value('#snippet');
  await editor.click('#script-hosted');
  for (const name of ['biprop-table.js', 'biprop-readers.js'])
    files[`/js/${name}`] = await editor.download(`Download ${name}`, name);
  await editor.fill('#script-url', '/js/biprop-table.js');
  files['/hosted'] = await editor.value('#snippet');
  assert.doesNotMatch(files['/hosted'], /61,?500|<table/, 'no figure of the rehearsal is frozen into it');

  files['/votes.csv'] = files['/votes.csv'].replace('8629', '300000');
  const districts = ROWS.slice(1).map(([name, seats, PSOE, PP, CHA], at) => ({
    name,
    seats,
    votes: { PSOE, PP, CHA: at ? CHA : 300000 },
  }));
  const later = seatsByName(solve({ districts }));
  assert.notDeepEqual(later, SEATS);
  await editor.press('Load it again');
  await editor.shows(later);
  for (const path of ['/included', '/hosted']) await (await editor.beside(origin + path)).shows(later);
});

test('an address that readers could not load is refused with the reason', async (t) => {
  const server = createServer(({ url }, response) => {
    if (url === '/gone') response.writeHead(404, { 'access-control-allow-origin': '*' });
    response.end(table(ROWS));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  t.after(() => (server.close(), server.closeAllConnections()));
  const host = `127.0.0.1:${server.address().port}`;
  const editor = await openEditor();
  // The browser logs each of these failures.
  editor.page.removeAllListeners('console');
  for (const [address, pattern] of [
    [`http://${host}/gone`, /status 404/],
    [`http://desk:secret@${host}/votes`, /without a user name or password/],
    [`http://${host}/private`, /lets other sites read it/],
    ['votes.csv', /begins with https/],
  ]) {
    await follow(editor, address);
    await editor.says('#refusal', pattern);
  }
  assert.deepEqual(await editor.stored(), {});
});
