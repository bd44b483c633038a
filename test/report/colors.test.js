import assert from 'node:assert/strict';
import { test } from 'node:test';
import { partyColors, safeColor } from '../../components/report/party-colors.ts';
import { reportOn } from '../../components/report/report-on.ts';
import { madeUp } from '../support/solve.js';

test('only plain CSS colours are used', () => {
  for (const color of ['#f00', 'rebeccapurple', 'rgb(1 2 3 / 50%)']) assert.equal(safeColor(color), color);
  for (const color of ['url(x)', 'red;top:0', '"><b>', 'var(--x)', 'rgb(url(x))'])
    assert.equal(safeColor(color), undefined);
});

test('a party keeps its customary hue, however it is spelt and whoever comes before it', () => {
  const [red] = partyColors([{ name: 'Red' }]);
  const others = Array.from({ length: 12 }, (_, party) => ({ name: `p${party}` }));
  for (const name of ['PSOE', 'P.S.O.E.', 'PSOE-PROGR.']) assert.equal(partyColors([...others, { name }]).at(-1), red);
});

test('twenty parties without colours get twenty different ones', () => {
  assert.equal(new Set(partyColors(Array.from({ length: 20 }, (_, party) => ({ name: `p${party}` })))).size, 20);
});

const names = Array.from({ length: 12 }, (_, party) => `p${party}`);
const counting = (votes, counted) =>
  madeUp([[60, Object.fromEntries(names.map((name, party) => [name, votes(party)])), { counted }]]);
const looks = ({ order, labels, colors }) => order.map((party) => [labels[party], colors[party]]);

test('during a count, parties keep their colours and places whoever overtakes whom', () => {
  const [first, second] = [(party) => 1000 + party * 9, (party) => 2000 - party * 9].map((votes) =>
    reportOn(counting(votes, 50)),
  );
  assert.deepEqual(looks(second), looks(first));
});

test('on a live page they also keep them when the count ends, and when a party shrinks', () => {
  const earlier = reportOn(counting((party) => 1000 + party * 9, 50));
  const final = counting((party) => (party ? 2000 + party * 9 : 3), 100);
  assert.deepEqual(looks(reportOn(final, { earlier })), looks(earlier));
  assert.equal(looks(reportOn(final))[0][0], 'p11');
});

test('parties that have gone do not use up the colours of today’s', () => {
  const previousVotes = Object.fromEntries(Array.from({ length: 30 }, (_, party) => [`old${party}`, 1000]));
  const votes = Object.fromEntries(names.map((name) => [name, 500]));
  const { colors } = reportOn(madeUp([[60, votes, { previousVotes }]]));
  assert.equal(new Set(colors.slice(0, names.length)).size, names.length);
});
