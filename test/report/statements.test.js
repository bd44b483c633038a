import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { localeFor } from '../../components/messages/index.ts';
import { caveatsOf } from '../../components/report/caveats.ts';
import { changeAt, changesNote, pointsText } from '../../components/report/changes.ts';
import { closeCallSentence, closestSeats, whyNoMargins } from '../../components/report/closest-seats.ts';
import { headlineOf } from '../../components/report/headline.ts';
import { countedText, hasMajority } from '../../components/report/ranges.ts';
import { reportOn } from '../../components/report/report-on.ts';
import { roundedDown, shortfallsOf } from '../../components/report/shortfalls.ts';
import { needsReference, referenceElection } from '../support/data.js';
import { madeUp } from '../support/solve.js';

const english = localeFor('en');
const headline = (election, options) => headlineOf(reportOn(election, options), english);

const before = { previousVotes: { A: 400, B: 400, Gone: 200 }, previousSeats: { A: 4, B: 4, Gone: 2 } };
const twice = (fields, more) =>
  madeUp([[10, { A: 600, B: 300, New: 100 }, { ...before, ...more }]], {}, { previous: { label: '2019' }, ...fields });

describe('gains and losses', () => {
  test('are in seats and points, for parties that came and went too', () => {
    const report = reportOn(twice());
    assert.deepEqual(report.changes.parties, [
      { seats: 2, points: 20 },
      { seats: -1, points: -10 },
      { seats: 1, points: 10 },
      { seats: -2, points: -20 },
    ]);
    assert.deepEqual(changeAt(report, [0, 3]), { seats: -2, points: -20 });
    assert.equal(headline(twice()), 'A has a majority, with 6 of 10 seats. A is up 2 seats on 2019.');
  });

  test('count a voter once, however many votes a ballot had then and now', () => {
    const row = (seats, then, [A, B]) => [
      seats,
      { A: A * seats, B: B * seats },
      { previousVotes: { A: A * then, B: B * then }, previousSeats: { A: then } },
    ];
    const report = reportOn(madeUp([row(2, 8, [90, 10]), row(8, 2, [30, 70])], { weighting: 'voters' }));
    assert.deepEqual(
      report.changes.parties.map(({ points }) => points),
      [0, 0],
    );
  });

  test('never set a calculation against a real result without saying so', () => {
    const note = (fields) => changesNote(reportOn(twice(fields)), english);
    assert.equal(note(), 'Gains and losses since 2019.');
    assert.match(note({ hypothetical: true }), /“2019, actual result”/);
    assert.match(note({ previous: { label: '2019', hypothetical: true } }), /“2019, a calculation”/);
    assert.equal(
      headline(twice({ hypothetical: true })),
      'A would have a majority, with 6 of 10 seats. Against “2019, actual result”: A +2.',
    );
  });

  test('follow `against`', () => {
    const election = twice({}, { actualSeats: { A: 7, B: 3 } });
    const seats = (against) => reportOn(election, { against }).changes?.parties.map(({ seats }) => seats);
    assert.deepEqual([seats('actual'), seats('compare'), seats('none')], [[-1, 0, 1, 0], [0, 0, 0, 0], undefined]);
    assert.throws(() => seats('last'), /against: found "last".*previous, actual, compare/);
  });

  test('give no totals where a district lacks its previous seats, and leave out waiting districts', () => {
    const [known] = twice().districts;
    const totals = (other) =>
      reportOn({ districts: [known, { ...known, name: 'd2', ...other }] }, { projection: 'off' }).changes.parties[0]
        .seats;
    assert.deepEqual([totals({ previousSeats: undefined }), totals({ counted: 0 })], [undefined, 2]);
  });

  test('have no minus zero', () => {
    assert.deepEqual(
      [-0.04, 2.44, -2.46].map((points) => pointsText(english, points)),
      ['±0.0 pts', '+2.4 pts', '−2.5 pts'],
    );
  });
});

describe('during a count', () => {
  const counting = (votes, rules) => madeUp(Array(4).fill([25, votes, { counted: 30 }]), rules);

  test('a majority is claimed only if the whole range is one', () => {
    assert.match(headline(counting({ A: 9000, B: 1000 })), /^Projection: A comes first.*whole range is a majority/);
    assert.match(headline(counting({ A: 5100, B: 1700, C: 1600, D: 1600 })), /possible but not certain/);
    assert.match(headline(counting({ A: 5100, B: 4900 })), /first place is still open between A \(.*\) and B/);
    assert.equal(hasMajority(reportOn(counting({ A: 9000, B: 1000 }), { projection: 'off' }), [0]), 'open');
  });

  test('nobody has missed a threshold that is within reach', () => {
    const election = counting({ A: 9400, B: 490, C: 10 }, { threshold: { nationalPercent: 5 } });
    const said = (options) => [1, 2].flatMap((party) => shortfallsOf(reportOn(election, options), english, party));
    assert.deepEqual(said(), [english.t('thresholdOpen'), english.t('projectedToMiss')]);
    assert.deepEqual(said({ projection: 'off' }), Array(2).fill(english.t('thresholdOpen')));
  });

  test('margins wait for the last vote', () => {
    assert.match(whyNoMargins(reportOn(counting({ A: 9000, B: 1000 })), english), /once every vote is counted/);
  });

  test('the share counted is neither 0 nor 100', () => {
    assert.deepEqual(
      [0, 0.01, 49.6, 99.9, 100].map((share) => countedText(english, share)),
      ['0%', '0.1%', '50%', '99%', '100%'],
    );
  });

  test('Spain 2023 shows neither a false majority nor an error', needsReference, () => {
    const spain = referenceElection('spain-2023');
    const counted = (share) => ({
      districts: spain.districts.map(({ name, seats, votes }) => ({
        name,
        seats,
        counted: share(name),
        votes: Object.fromEntries(
          Object.entries(votes).map(([party, n]) => [party, Math.round((n * share(name)) / 100)]),
        ),
      })),
    });
    const late = /Madrid|Barcelona|Girona|Lleida|Tarragona|lava|Bizkaia|Gipuzkoa/;
    const report = reportOn(counted((name) => (late.test(name) ? 10 : 80)));
    assert.notEqual(
      hasMajority(
        report,
        ['PP', 'VOX'].map((name) => report.columnOf.get(name)),
      ),
      'yes',
    );
    for (const projection of [undefined, 'off']) {
      const early = reportOn(
        counted((name) => (name.includes('Navarra') ? 15 : 2)),
        { projection },
      );
      assert.match(caveatsOf(early, english)[0].kind, /projection|early|provisional/);
    }
  });
});

test('a share is cut to hundredths exactly', () => {
  for (let votes = 0; votes < 10_000; votes++) assert.equal(roundedDown(votes / 100), votes / 100);
  assert.equal(roundedDown(2.999), 2.99);
});

test('after a drawn lot no margin is 0 votes', () => {
  const report = reportOn(madeUp([[1, { A: 5, B: 5 }]], { lots: [{ party: 'B' }] }));
  assert.equal(whyNoMargins(report, english), undefined);
  const [closest] = closestSeats(report, 1).closest;
  assert.match(
    closeCallSentence(report, english, closest),
    /^1 (more vote for A|vote fewer for B) in d1 would have moved a seat/,
  );
});

test('Zurich 2019 is closest where BDP lacks 114 votes, and says so twice alike', needsReference, () => {
  const report = reportOn(referenceElection('zurich-canton-2019'));
  assert.equal(
    closeCallSentence(report, english, closestSeats(report, 1).closest[0]),
    '114 more votes for BDP in Bezirk Andelfingen would have moved 3 seats.',
  );
  assert.match(shortfallsOf(report, english, report.columnOf.get('BDP'))[0], /Andelfingen.*short by 114 votes/);
});
