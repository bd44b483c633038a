import assert from 'node:assert/strict';
import { test } from 'node:test';
import { fileWith, openEditor, useBrowser } from './editor-page.js';
import { ROWS, table } from './samples.js';

useBrowser();

/** Made up: a square for each name, from west to east. */
const squares = (...names) =>
  JSON.stringify({
    type: 'FeatureCollection',
    features: names.map((name, x) => ({
      type: 'Feature',
      properties: { name },
      geometry: {
        type: 'Polygon',
        coordinates: [
          [
            [x, 40],
            [x + 1, 40],
            [x + 1, 41],
            [x, 41],
            [x, 40],
          ],
        ],
      },
    })),
  });

test('a map dropped on the votes is joined, and what did not match is matched by hand', async () => {
  const editor = await openEditor();
  const map = fileWith('provinces.json', squares('Huesca', 'Teruel', 'Saragossa'));
  await editor.drop(map);
  await editor.says('#refusal', /Open the votes first/);
  await editor.paste(table(ROWS));
  await editor.chooseLaw();
  await editor.drop(map);
  await editor.says('#map-box', /no shape for Zaragoza[^]*no district matches: Saragossa/);
  await editor.choose('#shapes-from', 'Saragossa');
  await editor.choose('#shapes-to', 'Zaragoza');
  await editor.press('Match');
  await editor.reload();
  await editor.says('#map-box', /Every name was matched/);
  const { districts } = await editor.election();
  assert.deepEqual(
    districts.map(({ outline }) => outline[0]),
    ['M', 'M', 'M'],
  );
  assert.match(await editor.value('#snippet'), /views="chamber table map"/);

  await editor.drop(fileWith('broken.geojson', '{"type": "Nothing"}'));
  await editor.says('#map-box', /neither GeoJSON nor TopoJSON/);
  assert.equal((await editor.election()).districts[0].outline, undefined);
});

test('each picture is saved as SVG and as PNG, with the title as text and the label of a what-if', async () => {
  const editor = await openEditor();
  await editor.paste(table(ROWS));
  await editor.chooseLaw();
  await editor.fill('#title', 'A <b> & C');
  await editor.click('#hypothetical');
  for (const picture of ['Chamber', 'Map']) {
    const name = `a-b-c-${picture.toLowerCase()}`;
    const svg = await editor.download(`Download ${picture} as SVG`, `${name}.svg`);
    assert.match(svg, /A &lt;b&gt; &amp; C/);
    assert.match(svg, /not the actual result/);
    const png = Buffer.from(await editor.download(`Download ${picture} as PNG`, `${name}.png`, 'base64'), 'base64');
    assert.deepEqual([png.toString('ascii', 1, 4), png.readUInt32BE(16)], ['PNG', 2 * /width="(\d+)"/.exec(svg)[1]]);
  }
});
