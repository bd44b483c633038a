import assert from 'node:assert/strict';
import { join } from 'node:path';
import { test } from 'node:test';
import { outputOf, scratchFile } from '../support/command.js';
import { built, small } from '../support/site.js';

const point = (name, coordinates) => ({
  type: 'Feature',
  properties: { name },
  geometry: { type: 'Point', coordinates },
});
const names = small().districts.map(({ name }) => name);
/** The second district lies east of the first, or west. */
const map = (east) => ({
  type: 'FeatureCollection',
  features: [point(names[0], [8, 47]), point(names[1], [8 + east, 47])],
});
const direction = ({ districts: [first, second] }) =>
  first.position && Math.sign(second.position[0] - first.position[0]);

test('--map places the districts', async () => {
  const output = await outputOf(['convert', '-', '--map', scratchFile('map.geojson', JSON.stringify(map(1)))], small());
  assert.equal(direction(JSON.parse(output)), 1);
});

test('front matter overrides the flag, and that the configuration; a changed map rebuilds', async () => {
  const site = await built({
    'biprop.config.json': { map: 'east.json' },
    'east.json': map(1),
    'west.geojson': JSON.stringify(map(-1)),
    'shared.json': small(),
    'own.json': small(),
    'own.md': '---\nmap: west.geojson\n---\n',
    'without.json': small(),
    'without.md': '---\nmap: false\n---\n',
  });
  const directions = () => ['shared', 'own', 'without'].map((id) => direction(site.json(`${id}/election.json`)));
  assert.deepEqual(site.report.built, ['own', 'shared', 'without']);
  assert.deepEqual(directions(), [1, -1, undefined]);
  assert.deepEqual((await site.build()).built, []);

  site.write({ 'west.geojson': JSON.stringify(map(2)) });
  assert.deepEqual((await site.build()).built, ['own']);
  site.write({ 'east.json': map(-1) });
  await site.build();
  assert.deepEqual(directions(), [-1, 1, undefined]);
  await site.build({ flags: { map: join(site.input, 'west.geojson') } });
  assert.deepEqual(directions(), [1, 1, undefined]);

  site.write({ 'west.geojson': '<kml/>' });
  const [failure] = (await site.build()).failures;
  assert.match(`${failure.file}: ${failure.message}`, /west\.geojson: This is neither GeoJSON nor TopoJSON/);
});
