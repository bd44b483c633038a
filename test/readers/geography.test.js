import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { topology } from 'topojson-server';
import { readGeography } from '../../components/readers/geography/read-geography.ts';
import { withMap } from '../../components/readers/geography/with-map.ts';
import { reportOn } from '../../components/report/report-on.ts';
import { mapLayout } from '../../components/writers/pictures/map-layout.ts';
import { linesOf, outlineBox } from '../../components/writers/pictures/map-outline.ts';
import { needsReference, referenceElection } from '../support/data.js';

const atlas = (name) => readFileSync(new URL(`../../node_modules/es-atlas/es/${name}.json`, import.meta.url));
const district = (name, more) => ({ name, seats: 4, votes: { A: 60, B: 40 }, ...more });
const madeUp = { districts: ['North', 'South', '__proto__'].map((name) => district(name)) };
const CORNERS = [
  [0, 0],
  [1, 0],
  [1, 1],
  [0, 1],
  [0, 0],
];
const square = (name, x, y, change = (ring) => ring) => ({
  type: 'Feature',
  properties: { code: x + y, label: name },
  geometry: { type: 'Polygon', coordinates: [change(CORNERS.map(([right, up]) => [x + right, y + up]))] },
});
const collection = (...features) => ({ type: 'FeatureCollection', features });
const land = (change) =>
  collection(square('NORTH', 8, 47, change), square('South', 8, 46, change), square('__proto__', 9, 46, change));
const told = ({ warnings }) => warnings.map(({ key, params }) => [key, params.names]);

test('north is up and east is right, in any form, winding and coordinates', () => {
  const metres = (ring) => ring.map(([x, y]) => [2e6 + x * 7e4, y * 3e4]);
  const points = collection(
    ...land().features.map((one) => ({
      ...one,
      geometry: { type: 'Point', coordinates: one.geometry.coordinates[0][0] },
    })),
  );
  const text = JSON.stringify(land());
  const layers = topology({ other: collection(square('Lake', 0, 0)), land: land() });
  for (const map of [
    text,
    Buffer.from(`\ufeff${text}`),
    land((ring) => ring.reverse()),
    land(metres),
    layers,
    points,
  ]) {
    const joined = withMap(madeUp, map);
    const [north, south, east] = joined.election.districts.map(({ position }) => position);
    assert.deepEqual(joined.warnings, []);
    assert.ok(north[1] < south[1] - 200 && east[0] > south[0] + 200);
  }
});

test('says what did not match on either side', () => {
  const joined = withMap(madeUp, collection(square('North', 8, 47), square('Lake', 8, 46)));
  assert.deepEqual(told(joined), [
    ['districtsOffMap', ['South', '__proto__']],
    ['shapesUnused', ['Lake']],
  ]);
  assert.deepEqual(told(withMap(madeUp, square('Lake', 8, 46))), [['mapUnrelated', ['Lake']]]);
});

test('merges the shapes of a district’s areas or aliases', () => {
  const areas = ['North', 'South'].map((name) => ({ name, votes: { A: 30, B: 20 } }));
  for (const more of [{ areas }, { aliases: ['North', 'South'] }]) {
    const joined = withMap({ districts: [district('West', more), district('__proto__')] }, land());
    assert.deepEqual(joined.warnings, []);
    assert.equal(joined.election.districts[0].outline.match(/M/g).length, 1);
  }
});

test('refuses what is no map', () => {
  assert.throws(() => readGeography('<kml/>'), /neither GeoJSON nor TopoJSON/);
  assert.throws(() => readGeography(madeUp), /neither GeoJSON nor TopoJSON/);
  assert.throws(() => readGeography('{"type": '), /Line 1/);
  assert.throws(() => readGeography(collection()), /no named polygons/);
  assert.throws(() => readGeography(land((ring) => [...ring, [null, 1]])), /features\[0\].*damaged/);
  const lost = { type: 'Topology', arcs: [], objects: { land: { type: 'Polygon', arcs: [[3]] } } };
  assert.throws(() => readGeography(lost), /objects\.land.*damaged/);
});

test('Spain joins whole, with the Canaries inset and no cluster moved by the page', needsReference, () => {
  const { election, warnings } = withMap(referenceElection('spain-2023'), atlas('provinces'));
  assert.deepEqual(
    warnings.map(({ key }) => key),
    ['shapesUnused'],
  );
  assert.deepEqual(election, withMap(referenceElection('spain-2023'), atlas('provinces')).election);
  const [left, top, right, bottom] = outlineBox(
    election.districts.map(({ outline = '' }) => linesOf(outline)).join(''),
  );
  const inset = election.districts.filter(({ position: [x, y] }) => x > left && x < right && y > top && y < bottom);
  assert.deepEqual(
    inset.map(({ name }) => name),
    ['Las Palmas', 'Santa Cruz de Tenerife'],
  );
  const { clusters, scale } = mapLayout(reportOn(election));
  const shifts = clusters.map(({ row, at }) => at[0] - election.districts[row].position[0] * scale);
  assert.ok(Math.max(...shifts) - Math.min(...shifts) < 0.01);
});

test('overlooks a word that most names begin with, and the order of words', () => {
  const election = { districts: ['Bezirk Uster', 'Bezirk Meilen', 'Coruña (A)'].map((name) => district(name)) };
  const map = collection(square('Uster', 8, 47), square('Meilen', 8, 46), square('Corunna/A Coruna', 9, 46));
  assert.deepEqual(withMap(election, map).warnings, []);
});

test('land across the 180th meridian stays together', () => {
  const map = collection(square('North', 179, -16), square('South', 179, -17), square('__proto__', -180, -17));
  const { districts } = withMap(madeUp, map).election;
  assert.ok(districts[2].position[0] > districts[1].position[0]);
  assert.ok(districts.every(({ outline }) => !linesOf(outline)));
});
