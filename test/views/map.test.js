import assert from 'node:assert/strict';
import { test } from 'node:test';
import { distance } from '../../components/election/seat-cluster.ts';
import { localeFor } from '../../components/messages/locale.ts';
import { reportOn } from '../../components/report/report-on.ts';
import { seatRuns } from '../../components/report/seat-map.ts';
import { clusterDots, mapLayout } from '../../components/writers/pictures/map-layout.ts';
import { outlineBox } from '../../components/writers/pictures/map-outline.ts';
import { mapPicture } from '../../components/writers/pictures/map-picture.ts';
import { viewHtml } from './snapshots.js';

const madeUp = (...more) => ({
  districts: more.map((own, row) => ({ name: `D${row}`, seats: 10, votes: { A: 70, '<B>': 30 }, ...own })),
});
const count = (html, pattern) => html.split(pattern).length - 1;

test('draws every seat, on the map or below it, and marks gains', () => {
  const previousSeats = { A: 5, '<B>': 5 };
  const html = viewHtml(madeUp({ position: [0, 0], previousSeats }, { position: [1, 1] }, {}), 'map');
  assert.equal(count(html, /part="seat[ "]/), 30);
  assert.equal(count(html, 'part="seat gained" data-district="D0" data-party="A"'), 2);
  assert.match(html, /The most seats go to A in 3 districts\./);
});

test('an unfinished count names no leader, and shows what is open', () => {
  const election = madeUp({ counted: 50 }, { counted: 0, votes: {} });
  const marks = seatRuns(reportOn(election, { projection: 'off' })).map((runs) => runs.map(({ mark }) => mark));
  assert.deepEqual(marks, [['doubtful', 'doubtful'], ['waiting']]);
  assert.doesNotMatch(viewHtml(election, 'map'), /most seats/);
});

test('a house too large for dots has blocks', () => {
  const html = viewHtml(madeUp({ seats: 5000, position: [0, 0] }, { seats: 3000 }), 'map');
  assert.deepEqual(html.match(/(?<=data-seats=")\d+/g), ['3500', '1500', '2100', '900']);
});

test('hand-written positions never overlap, at any scale', () => {
  for (const unit of [0, 1e-4, 1, 1e6]) {
    const report = reportOn(madeUp(...[0, 0, 1, 2, 90].map((x) => ({ position: [x * unit, -x * unit] }))));
    const { clusters, pitch } = mapLayout(report);
    const dots = clusters
      .flatMap((own) => clusterDots(seatRuns(report)[own.row], own, pitch))
      .map(({ x, y }) => [x, y]);
    assert.ok(pitch > 20);
    dots.forEach((dot, index) => assert.ok(dots.slice(0, index).every((other) => distance(dot, other) > pitch * 0.95)));
  }
});

test('measures relative and absolute path data', () => {
  assert.deepEqual(outlineBox('m10 10 5-20h1e1V3zl-4.5.5'), [5.5, -10, 25, 10.5]);
});

test('the picture carries the caveat, the credit and the source, as text', () => {
  const about = { hypothetical: true, notes: 'Map: made up', source: { name: 'Nobody' } };
  const svg = mapPicture(reportOn({ ...madeUp({ position: [0, 0] }, {}), ...about }), localeFor('en'));
  for (const text of ['not the actual result', 'Map: made up', 'Nobody', '&lt;B&gt; 6'])
    assert.ok(svg.includes(text), text);
  assert.equal(count(svg, '<circle'), 22);
});
