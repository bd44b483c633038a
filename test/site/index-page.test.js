import assert from 'node:assert/strict';
import { test } from 'node:test';
import { indexPage } from '../../generator/site/index-page.ts';
import { largestParties } from '../../generator/site/series-parties.ts';
import { findSeries } from '../../generator/site/series.ts';
import { attribute, brokenLinks, built, find, small, textOf } from '../support/site.js';

const site = await built({
  'index.md': '# Made-up results\n\nStart with [the old one](north/old.md).',
  'loose.json': small({ title: 'Loose' }),
  'north/index.md': '# The north\n\nCold.',
  'north/old.json': small({ title: 'Old', date: '2001-05-06' }),
  'north/old.md': '---\nseries: Council\n---',
  'north/new.json': small({ title: 'New', date: '2021-05-06' }, 2000),
  'north/new.md': '---\nseries: Council\n---',
  'south/vote-2024.json': small({ title: 'South' }),
  '_drafts/unready.json': '{',
});
const index = site.html('index.html');

const listed = (id, seats = { A: 1 }, fields = {}) => ({
  id,
  group: id.split('/').slice(0, -1).join('/'),
  title: id,
  parties: Object.entries(seats).flatMap(([label, won]) => (won ? { label, seats: won, color: '#123456' } : [])),
  seatless: Object.keys(seats).filter((label) => !seats[label]),
  ...fields,
});

test('the index groups elections by folder, newest first', () => {
  const groups = find(index, 'section', { 'data-group': true }).slice(0, -1);
  assert.deepEqual(
    groups.map((group) =>
      find(group, '*')
        .filter(({ tagName }) => /^h\d/.test(tagName))
        .map(textOf),
    ),
    [['Loose'], ['south', 'South'], ['The north', 'New', 'Old']],
  );
  assert.deepEqual(brokenLinks(site.out), []);
});

test('index.md gives the site its title and introduction', () => {
  assert.equal(textOf(find(index, 'h1')[0]), 'Made-up results');
  assert.deepEqual(find(index, 'a', { href: 'north/old/index.html' }).map(textOf)[0], 'the old one');
});

test('each election has a small hemicycle and its headline result', () => {
  const [card] = find(index, 'li', { 'data-search': true });
  assert.match(textOf(card), /A has a majority.* 6 of 10/);
  assert.equal(find(site.html(attribute(find(card, 'img')[0], 'src')), 'circle').length, 10);
});

test('a series gets a chart of seats over time, with its figures as text', () => {
  const [series, ...others] = find(index, 'div', { class: 'series' });
  assert.deepEqual([textOf(find(series, 'h3')[0]), others], ['Council', []]);
  const [chart] = find(series, 'svg');
  assert.equal(attribute(chart, 'aria-label'), 'A. 2001: 6; 2021: 7');
  const [before, after] = find(chart, 'rect').map((column) => Number(attribute(column, 'height')));
  assert.ok(Math.abs(before / after - 6 / 7) < 0.01);
  assert.deepEqual(find(series, 'td').map(textOf), ['7', '2', '1', '0', '6', '3', '1', '0']);
});

test('paths that differ only by a date are a series, unless the front matter says no', () => {
  const ids = ['a-2019-11', 'a-2004', 'a-2019-04', '2018/zug', '2022/zug', 'b-2020', 'x/a-2000'];
  const series = findSeries([...ids.map((id) => listed(id)), listed('a-2008', undefined, { series: false })]);
  assert.deepEqual(
    series.map(({ elections }) => elections.map(({ id }) => id)),
    [
      ['a-2004', 'a-2019-04', 'a-2019-11'],
      ['2018/zug', '2022/zug'],
    ],
  );
});

test('a series is headed by what its titles have in common, or else by its files’ name', () => {
  for (const [expected, ...titles] of [
    ['Stadtrat', 'Stadtrat 2019 – CDU verliert', 'Stadtrat 2024 – CDU bleibt vorn'],
    ['Stadtrat', 'Stadtrat 2019', 'Rot vorn: Wahl zum Stadtrat 2024'],
    ['Congress', 'Congress 2016', 'Congress (April 2019)'],
    ['Congress, nationwide', 'Congress 2019, nationwide', 'Congress 2024, nationwide'],
    ['council', 'CDU verliert', 'CDU bleibt vorn'],
  ]) {
    const [series] = findSeries(titles.map((title, at) => listed(`council-202${at}`, undefined, { title })));
    assert.equal(series.title, expected);
  }
});

test('a series follows a party through dots and joint lists, and tells absence from no seats', () => {
  const elections = [
    listed('e-2000', { 'P.S.': 5, Greens: 0 }),
    listed('e-2004', { 'PS-Left': 4, 'Big-Tent': 1 }),
    listed('e-2008', { PS: 3, 'PS-Rebels': 1, Greens: 2 }),
  ];
  const parties = largestParties(elections, 14, 6).map(({ label, seats }) => [label, seats]);
  assert.deepEqual(Object.fromEntries(parties), {
    PS: [5, 4, 3],
    Greens: [0, undefined, 2],
    'Big-Tent': [undefined, 1, undefined],
    'PS-Rebels': [undefined, undefined, 1],
  });
  assert.match(indexPage({ title: 'Site' }, elections, new Map()), /Joint lists .*: PS-Left \(2004\)\./);
});

test('a chart marks the elections that are tied or provisional', () => {
  const elections = [listed('e-2000', { A: 5 }, { tied: true }), listed('e-2004', { A: 4 }, { provisional: true })];
  assert.match(indexPage({ title: 'Site' }, elections, new Map()), /A\. 2000: 5\*; 2004: 4†/);
});

test('a chart shows the large parties of today, and tells two elections of one year apart', () => {
  const old = { UCD: 160, PCE: 20, CDS: 19, CiU: 18, PSOE: 120, AP: 15 };
  const elections = [
    listed('e-1979', old),
    listed('e-2019-04', { ...old, VOX: 3 }),
    listed('e-2019-11', { PP: 89, PSOE: 120, VOX: 52, CUP: 2 }),
  ];
  assert.deepEqual(
    largestParties(elections, 14, 4).map(({ label }) => label),
    ['PSOE', 'PP', 'VOX', 'UCD'],
  );
  assert.match(indexPage({ title: 'Site' }, elections, new Map()), /VOX\. 1979: –; Apr 2019: 3; Nov 2019: 52/);
});
