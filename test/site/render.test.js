import assert from 'node:assert/strict';
import { test } from 'node:test';
import { BipropError, renderElection, renderHemicycle, renderReport, renderShareCard } from 'biprop-table/generator';
import { parse } from 'parse5';
import { paintable } from '../../components/writers/pictures/paintable.ts';
import { shareCardSvg } from '../../generator/site/pictures/share-card.ts';
import { widthOf } from '../../components/writers/pictures/text.ts';
import { solve as solveForSite } from '../../generator/site/solved.ts';
import { example } from '../support/data.js';
import { attribute, cellsIn, find, seatsShown, small, textOf, tied } from '../support/site.js';
import { madeUp, seatsByName, solve } from '../support/solve.js';

const aragon = example('aragon-2004');

test('renderElection gives a pre-rendered element as a string', () => {
  const html = renderElection(aragon, { views: ['chamber', 'table'], lang: 'es' });
  assert.deepEqual(seatsShown(cellsIn(parse(html))), seatsByName(solve(aragon)));
  assert.match(html, /<biprop-table views="chamber table" lang="es">\n<template shadowrootmode="open">.*escaños/s);
  assert.doesNotMatch(html, /<!--|<script(?! type)/);
});

test('renderReport gives a whole page, with its Markdown', () => {
  const page = parse(renderReport(aragon, { markdown: '# Heading\n\n*Text*', views: ['table'] }));
  assert.deepEqual(
    ['h1', 'em'].map((tag) => textOf(find(page, tag)[0])),
    ['Heading', 'Text'],
  );
  assert.deepEqual(seatsShown(cellsIn(page)), seatsByName(solve(aragon)));
});

test('the renderers throw a BipropError for bad input', () => {
  for (const render of [renderElection, renderReport, renderHemicycle, renderShareCard]) {
    assert.throws(() => render({ districts: [] }), BipropError);
  }
  assert.throws(() => renderElection(aragon, { views: ['tabel'] }), BipropError);
});

test('the hemicycle has a seat for each seat, and a bar past 1,000', () => {
  const seats = (election, shape) =>
    find(parse(renderHemicycle(election)), 'g', { fill: true }).map((party) => find(party, shape).length);
  assert.deepEqual(
    seats(aragon, 'circle'),
    solve(aragon).parties.map((party) => party.seats),
  );
  assert.deepEqual(seats(madeUp([[1001, { A: 7, B: 4 }]]), 'rect'), [1, 1]);
});

test('a share card keeps long text within its edges, and never cuts the notice of a tie', () => {
  const long = 'Assembly of the Very Long Name '.repeat(9);
  const election = { ...tied({ title: long }), parties: ['A', 'B'].map((name) => ({ name, label: name + long })) };
  for (const lang of ['en', 'de', 'es', 'fr', 'it']) {
    const solved = solveForSite({ ...election, hypothetical: true }, { lang });
    const lines = find(parse(shareCardSvg(solved, long)), 'text');
    assert.ok(lines.some((line) => textOf(line).includes(solved.locale.t('tieOpen'))));
    for (const line of lines) {
      const width = widthOf(textOf(line), { size: Number(attribute(line, 'font-size')) });
      assert.ok(width <= 1080, `${lang}: ${textOf(line)}`);
    }
  }
});

test('the text of a share card is drawn', () => {
  assert.notDeepEqual(renderShareCard(small({ title: 'One' })), renderShareCard(small({ title: 'Two' })));
});

test('pictures get each CSS notation as a colour that they can paint', () => {
  const reds = ['red', '#f00', 'rgb(255 0 0)', 'hsl(0deg 100% 50%)', 'hwb(0 0% 0%)', 'oklch(62.796% 0.25768 29.234)'];
  assert.deepEqual(
    reds.map(paintable),
    reds.map(() => '#ff0000'),
  );
});
