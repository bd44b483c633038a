import assert from 'node:assert/strict';
import { test } from 'node:test';
import { parse } from 'parse5';
import { apportion } from '../../components/election/apportion.ts';
import { caveatText } from '../../components/report/caveats.ts';
import { benchesOf, blocsOf, blocVerdict, coalitionVerdict } from '../../components/report/chamber.ts';
import { madeUpNight } from '../../examples/night/night.js';
import { shareCardSvg } from '../../generator/site/pictures/share-card.ts';
import { hemicycleSvg } from '../../generator/site/pictures/hemicycle-svg.ts';
import { solve } from '../../generator/site/solved.ts';
import { attribute, find, textOf } from '../support/site.js';
import { madeUp } from '../support/solve.js';
import { viewHtml } from '../views/snapshots.js';

const parties = [{ name: 'A', bloc: 'Left' }, { name: 'B' }, { name: 'C', bloc: 'Left' }];
const withBlocs = (votes, more, district) => madeUp([[9, votes, district]], {}, { parties, ...more });
const changed = withBlocs(
  { A: 30, B: 40, C: 20 },
  { previous: { label: '2019' } },
  { previousSeats: { A: 4, B: 2, Gone: 3 } },
);
const night = madeUpNight(apportion);
const verdictOn = (election, options = {}) => {
  const { report, locale } = solve(election, options);
  return blocVerdict(report, locale);
};

test('a bloc sits together with its change, and a party that has gone keeps its place in the old house', () => {
  const { report } = solve(changed, {});
  const benches = benchesOf(report).map(({ name, seats, before }) => `${name} ${seats} ${before}`);
  assert.deepEqual(benches, ['A 3 4', 'C 2 0', 'B 4 2', 'Gone 0 3']);
  assert.deepEqual(
    blocsOf(report).map(({ name, seats, change }) => [name, seats, change.seats]),
    [['Left', 5, 1]],
  );
  const ring = find(parse(viewHtml(changed, 'chamber')), 'g', { 'data-before': true });
  assert.deepEqual(
    ring.map((piece) => attribute(piece, 'data-before')),
    ['A', 'B', 'Gone'],
  );
});

test('a bloc’s majority is hedged for a what-if and a tie, and not claimed in a raw count', () => {
  assert.equal(verdictOn(changed), 'Majority for Left: 5 of 9 seats.');
  assert.equal(verdictOn({ ...changed, hypothetical: true }), 'Left would have a majority: 5 of 9 seats.');
  assert.match(verdictOn(withBlocs({ A: 30, B: 35, C: 15, D: 10 })), /^Depending on the lot/);
  assert.equal(verdictOn(withBlocs({ A: 30, B: 40, C: 20 }, {}, { counted: 50 }), { projection: 'off' }), undefined);
});

test('in a projection only the whole range decides a majority, and seats above its low end are in doubt', () => {
  const election = night(5);
  const { report, locale } = solve(election, {});
  const blocs = blocsOf(report);
  for (const { parties, high } of blocs) {
    assert.match(coalitionVerdict(report, locale, parties), high < 91 ? /whole range is short/ : /not certain/);
  }
  const inDoubt = find(parse(viewHtml(election, 'chamber')), 'g', { class: 'doubtful' });
  assert.deepEqual(
    inDoubt.map((seats) => find(seats, 'circle').length),
    benchesOf(report)
      .map(({ party }) => report.projection.parties[party])
      .flatMap((own) => (own && own.seats - own.low) || []),
  );
  assert.doesNotMatch(viewHtml(election, 'parties'), /Quotient|Divisor/);
});

test('too early shows the empty house', () => {
  const page = parse(viewHtml(night(0), 'chamber'));
  assert.equal(find(find(page, 'g', { fill: 'none' })[0], 'circle').length, 180);
  assert.equal(find(page, 'li').length, 0);
});

test('the pictures give the headline and every caveat in full, in every language', () => {
  const election = { ...night(5), hypothetical: true };
  const spaced = (text) => text.replace(/\s+/g, ' ');
  for (const lang of ['en', 'de', 'es', 'fr', 'it']) {
    const solved = solve(election, { lang });
    for (const picture of [shareCardSvg(solved), hemicycleSvg(solved)]) {
      const text = spaced(find(parse(picture), 'text').map(textOf).join(' '));
      for (const said of [solved.headline, ...solved.caveats.map(caveatText)])
        assert.ok(text.includes(spaced(said)), said);
    }
  }
});

test('a party that has gone sat with its bloc', () => {
  const election = { ...changed, parties: [...parties, { name: 'Gone', bloc: 'Left' }] };
  assert.deepEqual(
    benchesOf(solve(election, {}).report).map(({ name }) => name),
    ['A', 'C', 'Gone', 'B'],
  );
});

test('a party with an outside chance of one seat in 200 waits in the fold, with its range', () => {
  const early = madeUp([[200, { A: 6000, B: 4000, Tiny: 10 }, { counted: 30 }]]);
  const { report } = solve(early, {});
  const { seats, high } = report.projection.parties.find(({ name }) => name === 'Tiny');
  assert.deepEqual([seats, high], [0, 1]);
  assert.deepEqual(
    benchesOf(report).map(({ name }) => name),
    ['A', 'B'],
  );
  assert.match(textOf(parse(viewHtml(early, 'count'))), /1 more party with an outside chance\s*Tiny\s*0–1/);
  for (const view of ['parties', 'table'])
    assert.match(textOf(parse(viewHtml(early, view))).replace(/\s+/g, ' '), /Tiny 10 votes so far · Seats 0 to 1/);
});
