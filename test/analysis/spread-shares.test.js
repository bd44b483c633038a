import assert from 'node:assert/strict';
import { test } from 'node:test';
import { sum } from 'd3-array';
import { randomLcg } from 'd3-random';
import { apportion } from '../../components/election/apportion.ts';
import { solveScenario } from '../../components/element/solve.ts';
import { isEstimated } from '../../components/report/ranges.ts';
import { reportOn } from '../../components/report/report-on.ts';
import { voteShares } from '../../components/report/vote-shares.ts';
import { madeUpNight } from '../../examples/night/night.js';
import { example } from '../support/data.js';
import { madeUp } from '../support/solve.js';

const polled = (published, shares, edits) =>
  solveScenario(published, {
    ...edits,
    shares: Object.entries(shares).map(([party, percent]) => ({ party, percent })),
  });
const shareOf = (report, party) => voteShares(report)[report.columnOf.get(party)];
const near = (found, wanted, within = 0.01) =>
  assert.ok(Math.abs(found - wanted) <= within, `${found} is not ${wanted}`);
const turnout = ({ votes, otherVotes }) => sum(votes) + otherVotes;

const regional = (rules) =>
  reportOn(
    madeUp(
      [
        [7, { A: 400_003, B: 300_001, C: 20_011 }, { otherVotes: 30_000 }],
        [13, { A: 500_009, B: 900_007, C: 70_001 }, { otherVotes: 11_000 }],
        [3, { A: 50_021, B: 40_009, Local: 90_001 }],
      ],
      rules,
    ),
  );

for (const weighting of ['none', 'voters', 'voters-rounded']) {
  test(`set shares come out as set, and the others in proportion, under weighting ${weighting}`, () => {
    const published = regional({ weighting });
    const random = randomLcg(1);
    for (let trial = 0; trial < 20; trial++) {
      const shares = { A: 25 + 30 * random(), C: 10 * random() };
      const report = polled(published, shares);
      for (const [party, percent] of Object.entries(shares)) near(shareOf(report, party), percent);
      const ratio = (of) => shareOf(of, 'Local') / shareOf(of, 'B');
      near(ratio(report), ratio(published), 1e-4);
      report.election.districts.forEach((district, row) => {
        const before = published.election.districts[row];
        assert.ok([...district.votes, district.otherVotes].every(Number.isInteger));
        assert.deepEqual(district.votes.map(Boolean), before.votes.map(Boolean));
        near(turnout(district) / turnout(before), 1, 1e-4);
      });
    }
  });

  test(`a party set to the threshold reaches it, and one just below does not, under weighting ${weighting}`, () => {
    for (const nationalPercent of [3, 4, 5, 6.1, 7.3]) {
      const published = regional({ weighting, threshold: { nationalPercent } });
      const passes = (C) => polled(published, { A: 41.7, C }).result.parties[published.columnOf.get('C')].eligible;
      assert.deepEqual([passes(nationalPercent), passes(nationalPercent - 0.01)], [true, false]);
    }
  });
}

test('an impossible poll is explained', () => {
  const published = regional();
  const refuses = (shares, message, edits) => assert.throws(() => polled(published, shares, edits), message);
  refuses({ A: 60, B: 45.5 }, /add up to 105.5%/);
  refuses({ A: -1 }, /share of A must be a number from 0 to 100/);
  refuses({ A: NaN }, /share of A must be a number/);
  refuses({ Local: 20 }, /Local can reach 7.46% at most/);
  refuses({ A: 1, B: 1, C: 1 }, /Local would need more votes/);
  const typed = { votes: [{ district: published.result.districts[0].name, party: 'A', typed: '900000' }] };
  refuses({ A: 5 }, /votes typed for A/, typed);
  assert.throws(() => polled(reportOn(madeUp([[5, { A: 60, B: 40 }]])), { A: 50, B: 40 }), /add up to 90%/);
});

test('typed votes and changed rules hold beside a poll', () => {
  const edits = { method: 'sainte-lague', votes: [{ district: 'Madrid', party: 'PP', typed: '1000000' }] };
  const report = polled(reportOn(example('spain-2004')), { PP: 30, IU: 0, 'No such party': 3 }, edits);
  near(shareOf(report, 'PP'), 30, 1e-4);
  assert.equal(shareOf(report, 'IU'), 0);
  assert.equal(report.election.districts[report.rowOf.get('Madrid')].votes[report.columnOf.get('PP')], 1_000_000);
  assert.equal(report.election.rules.method, 'sainte-lague');
});

test('a poll works on a projection and on a full count of areas, without contradicting them', () => {
  const night = madeUpNight(apportion);
  for (const percent of [50, 100]) {
    const published = reportOn(night(percent));
    const [{ name }] = published.result.parties;
    const report = polled(published, { [name]: 12 });
    near(shareOf(report, name), 12);
    assert.equal(isEstimated(report), percent < 100);
    assert.deepEqual(report.election.warnings, []);
  }
});

test('lists follow their party’s votes, and name no candidates once those have changed', () => {
  const lists = [
    { name: 'A1', party: 'A', votes: 301, candidates: [{ name: 'Ada', votes: 200 }] },
    { name: 'A2', party: 'A', votes: 100 },
    { name: 'B', party: 'B', votes: 550, candidates: [{ name: 'Bo', votes: 300 }] },
    { name: 'Free', votes: 49 },
  ];
  const published = reportOn({ districts: [{ name: 'Town', seats: 5, lists }] });
  const listsOf = ({ election }) => election.districts[0].lists.map(({ votes, candidates }) => [votes, !!candidates]);
  const typed = solveScenario(published, { votes: [{ district: 'Town', party: 'A', typed: '201' }] });
  assert.deepEqual(listsOf(typed), [
    [150, false],
    [51, false],
    [550, true],
    [49, false],
  ]);
  const poll = polled(published, { B: 10 });
  assert.deepEqual(listsOf(poll), [
    [602, false],
    [200, false],
    [100, false],
    [98, false],
  ]);
  assert.deepEqual([...typed.election.warnings, ...poll.election.warnings], []);
});
