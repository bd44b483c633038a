import assert from 'node:assert/strict';
import { test } from 'node:test';
import { render } from '@lit-labs/ssr';
import { collectResultSync } from '@lit-labs/ssr/lib/render-result.js';
import { parse } from 'parse5';
import { apportion, project } from '../../components/library.ts';
import { reportOn, scenarioOn } from '../../components/report/report-on.ts';
import { staticContent } from '../../components/views/static-content.ts';
import { madeUpNight } from '../../examples/night/night.js';
import { mapDistricts, withBasis } from '../support/nights.js';

const at = madeUpNight(apportion);
const textOf = (node) => node.value ?? node.childNodes?.map(textOf).join('') ?? '';

/** The words of a view, from its heading on. */
function said(report, view = 'count') {
  const html = collectResultSync(render(staticContent(report, { views: [view], noFooter: true })));
  assert.doesNotMatch(html, /part="error"|NaN|undefined/);
  return textOf(parse(html.slice(html.indexOf('<div part="view ')).replace(/<t[dh]/g, ' $&'))).replace(/\s+/g, ' ');
}

test('the count view gives the ranges, the threshold and the open seats of the projection', () => {
  const text = said(reportOn(at(25)));
  const { parties, blocs, openLists } = project(at(25));
  const row = (name, { seats, low, high }) => new RegExp(`${name} ≈${seats} ${low}–${high} `);
  assert.match(text, row('Labour', parties[0]));
  for (const bloc of blocs) assert.match(text, row(bloc.name, bloc));
  assert.match(text, /3% overall or 5% in a district.*Pensioners About .* still open/);
  assert.match(text, new RegExp(`open in ${new Set(openLists.map(({ district }) => district)).size} of 18 districts`));
});

test('it gives no seats before there is a projection, or without one', () => {
  const cases = [
    [reportOn(at(0)), /No votes have been counted yet/],
    [reportOn(at(1)), /A projection follows once enough votes are in/],
    [reportOn(at(30), { projection: 'off' }), /No projection is made.*Areas counted, by district/],
  ];
  for (const [report, sentence] of cases) {
    assert.match(said(report), sentence);
    assert.doesNotMatch(said(report), /≈|Labour|threshold/);
  }
});

test('it says what the projection rests on, and gives a share of the votes only where that is known', () => {
  const on = (basis) => said(reportOn(withBasis(basis, at(40), at(100))));
  assert.match(on('areas-previous'), /of the votes counted.*how it voted last time/);
  assert.match(on('districts-previous'), /of the votes counted.*its last result/);
  assert.match(on('counted'), /of the votes counted.*like its first ones/);
  assert.match(on('areas'), /of 160 areas counted.*is not known/);
  assert.doesNotMatch(on('areas'), /votes counted/i);

  const unlisted = mapDistricts(withBasis('areas', at(40)), ({ areas, ...district }) => {
    const reported = areas.filter(({ votes }) => votes);
    return { ...district, areas: reported, counted: reported.length < areas.length ? 50 : 100 };
  });
  assert.match(said(reportOn(unlisted)), /in part/);
  assert.doesNotMatch(said(reportOn(unlisted)), /votes counted|areas counted|50%/i);
});

test('a final result has no estimate', () => {
  const text = said(reportOn(at(100)));
  assert.match(text, new RegExp(`All votes are counted.*Labour ${apportion(at(100)).parties[0].seats} `));
  assert.doesNotMatch(text, /≈|project|range/i);
});

test('no analysis rests on estimated votes, nor in a scenario on them', () => {
  const published = reportOn(at(25));
  const scenario = scenarioOn(published.election, published);
  for (const view of ['steps', 'discordant', 'margins']) {
    for (const report of [published, scenario]) {
      assert.match(said(report, view), /cannot rest on estimated votes/);
      assert.doesNotMatch(said(report, view), /\d/);
    }
    assert.match(said(reportOn(at(100)), view), /\d/);
  }
  assert.match(said(scenario), /published figures, without your changes.*Labour ≈/);
});
