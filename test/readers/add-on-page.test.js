// dist/biprop-readers.js beside the element's script, in a browser.
import assert from 'node:assert/strict';
import { copyFileSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { test } from 'node:test';
import { alive, host, visit } from '../support/site-browser.js';
import { workbook } from '../support/workbook.js';

test('a page follows a DOS file and a workbook, with its scripts in either order', async (t) => {
  const folder = mkdtempSync(join(tmpdir(), 'biprop-add-on-'));
  t.after(() => rmSync(folder, { recursive: true }));
  const scripts = ['biprop-table.js', 'biprop-readers.js'];
  for (const name of scripts) copyFileSync(new URL(`../../dist/${name}`, import.meta.url), join(folder, name));
  writeFileSync(join(folder, 'votes.csv'), 'District,Seats,Gr\x81ne,B\r\nNord,3,600,400\r\n', 'latin1');
  const rows = [
    ['District', 'Seats', 'Grüne', 'B'],
    ['Nord', 3, 600, 400],
  ];
  writeFileSync(join(folder, 'votes.xlsx'), workbook({ Votes: rows }));
  const tags = `<biprop-table src="votes.csv" read='{"encoding": "cp437"}'></biprop-table>
    <biprop-table src="votes.xlsx"></biprop-table>`;
  const address = await host(folder);

  for (const order of [scripts, scripts.toReversed()]) {
    writeFileSync(
      join(folder, order[0] + '.html'),
      tags + order.map((name) => `<script src="${name}"></script>`).join(''),
    );
    const page = await visit(t, `${address}${order[0]}.html`);
    await alive(page);
    const shown = await page.$$eval('biprop-table', (all) =>
      all.map(({ result }) => [result.parties[0].name, result.seats]),
    );
    assert.deepEqual(shown, Array(2).fill(['Grüne', [[2, 1]]]));
  }
});
