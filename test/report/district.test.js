import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { describe, it } from 'node:test';
import { randomInt, randomLcg } from 'd3-random';
import Papa from 'papaparse';
import { localeFor } from '../../components/messages/index.ts';
import { readElection } from '../../components/readers/index.ts';
import { votesToNextSeat } from '../../components/report/district-reasons.ts';
import { districtAnswer } from '../../components/report/district.ts';
import { reportOn, scenarioOn } from '../../components/report/report-on.ts';
import { example, needsReference, referencePath } from '../support/data.js';
import { madeUp, seatsByName, solveOrError } from '../support/solve.js';

const english = localeFor('en');

function answerOf(election, row = 0, report = reportOn(election)) {
  const answer = districtAnswer(report, english, row);
  const byParty = [...answer.lists, ...answer.marginal].map((list) => [report.labels[list.column], list]);
  return { ...answer, ...Object.fromEntries(byParty) };
}

describe('a district’s lists', () => {
  it('are folded only where they have no seat, and come strongest first', () => {
    const report = reportOn(example('spain-2004'));
    report.result.districts.forEach(({ seats }, row) => {
      const { lists, marginal } = districtAnswer(report, english, row);
      const votes = [...lists, ...marginal].map((list) => list.votes);
      assert.deepEqual(
        votes,
        votes.toSorted((a, b) => b - a),
      );
      assert.equal(
        lists.reduce((total, list) => total + list.seats, 0),
        seats,
      );
    });
  });

  it('say who came first, and hedge a what-if', () => {
    const rows = [[3, { A: 700, B: 300 }]];
    assert.equal(answerOf(madeUp(rows)).headline, 'A came first, with 70.0% of the vote, and has 2 of 3 seats.');
    assert.match(answerOf(madeUp(rows, {}, { hypothetical: true })).headline, /would have 2 of 3/);
    assert.equal(
      answerOf(madeUp([[2, { A: 5, B: 5 }]])).headline,
      'A and B share first place, with 50.0% of the vote each.',
    );
  });

  it('say why a list with more votes has fewer seats, or which rule decides', () => {
    const rows = [
      [1, { A: 51, B: 49 }],
      [4, { A: 900, B: 120 }],
    ];
    const { A, B } = answerOf(madeUp(rows));
    assert.deepEqual(A.reasons, [
      'More votes than B, but fewer seats.',
      'The votes here alone would give it 1, but the party has already reached its total of 4 seats.',
    ]);
    assert.match(B.reasons[0], /to make up the party’s total of 1 seat\./);
    assert.match(answerOf(madeUp(rows, { districtWinner: true })).A.reasons[0], /guaranteed a seat/);
    assert.match(answerOf(madeUp(rows, { threshold: { nationalPercent: 20 } })).B.reasons[0], /^Missed the threshold/);
    assert.match(
      answerOf(
        madeUp([
          [1, { A: 50, B: 50 }],
          [2, { A: 90, B: 10 }],
        ]),
      ).A.reasons[0],
      /tied for a seat/,
    );
    const tied = [1, { A: 100, B: 100 }];
    assert.match(answerOf(madeUp([tied, tied])).A.reasons[0], /a lot must decide whether it has 0 or 1 seat/);
  });

  it('give counted votes and projected seats during a count, without reasons or margins', () => {
    const answer = answerOf(
      madeUp([
        [9, { A: 1234, B: 1001 }, { counted: 50 }],
        [9, { A: 2000, B: 3000 }],
      ]),
    );
    assert.deepEqual(answer.facts, ['9 seats', '50% counted']);
    assert.equal(answer.headline, 'So far A is ahead, with 55.2% of the votes counted.');
    assert.deepEqual([answer.A.votesText, answer.A.reasons], ['1,234 votes so far', []]);
  });

  it('are short of another seat by the fewest votes that win it', () => {
    const random = randomInt.source(randomLcg(13))(1, 25);
    const rules = [
      {},
      { method: 'dhondt' },
      { districtWinner: true },
      { threshold: { nationalPercent: 20 } },
      { weighting: 'voters' },
    ];
    let checked = 0;
    for (let round = 0; round < 40; round++) {
      const rows = [2, 3, 4].map((seats) => [seats, { A: random(), B: random(), C: random() }]);
      const electionWith = (more) =>
        madeUp(rows.with(0, [2, { ...rows[0][1], A: rows[0][1].A + more }]), rules[round % rules.length]);
      const report = reportOn(electionWith(0));
      const short = votesToNextSeat(report, [0, report.columnOf.get('A')]);
      if (!short) continue;
      const wins = (more) => {
        const result = solveOrError(electionWith(more));
        return result.status === 'unique' && seatsByName(result, true).d1.A > seatsByName(report.result, true).d1.A;
      };
      for (let more = 1; more <= short; more++)
        assert.equal(wins(more), more === short, `round ${round}, ${more} of ${short}`);
      checked++;
    }
    assert.ok(checked > 20);
  });
});

describe('the elected', () => {
  const list = (party, votes, people, name = party) => ({
    name,
    party,
    votes,
    candidates: Object.entries(people).map(([name, votes]) => ({ name, votes })),
  });
  const withLists = (lists, more, fields) => ({ districts: [{ name: 'd1', seats: 3, lists, ...more }], ...fields });
  const lists = [list('A', 700, { Ann: 5, Bea: 9, Cem: 5, Dan: 1 }), list('B', 300, { Eva: 3 })];
  const names = ({ elected }) => elected.candidates.map(({ name }) => name);

  it('are those with the most votes, and a tie is left to a lot', () => {
    const { A, B } = answerOf(withLists(lists));
    assert.deepEqual([A.elected.label, names(A), names(B)], ['Elected:', ['Bea'], ['Eva']]);
    assert.deepEqual(A.elected.remarks, ['Ann and Cem are tied, with 5 votes each: a lot must decide 1 seat.']);
  });

  it('are not named for a seat that is itself tied', () => {
    const level = { seats: 1, lists: [list('A', 100, { Ann: 5 }), list('B', 100, { Eva: 3 })] };
    const { A, B } = answerOf({ districts: ['d1', 'd2'].map((name) => ({ name, ...level })) });
    assert.deepEqual([names(A), names(B), A.elected.remarks], [[], [], ['For Ann, a seat depends on the lot.']]);
  });

  it('say where candidates run out, or a party has several lists', () => {
    const { A, B } = answerOf(
      withLists([list('A', 700, { Ann: 5 }), list('B', 200, { Eva: 3 }), list('B', 100, { Flo: 4 }, 'Young B')]),
    );
    assert.deepEqual(A.elected.remarks, ['The list has 1 seat more than it has candidates.']);
    assert.deepEqual(names(B), []);
    assert.match(B.elected.remarks[0], /several lists here: B and Young B/);
  });

  it('are hedged in a what-if, a scenario and a count', () => {
    assert.equal(answerOf(withLists(lists, {}, { hypothetical: true })).A.elected.label, 'Would be elected:');
    const published = reportOn(withLists(lists));
    assert.equal(answerOf(null, 0, scenarioOn(published.election, published)).A.elected.label, 'Would be elected:');
    for (const projection of [undefined, 'off']) {
      const report = reportOn(withLists(lists, { counted: 80 }), { projection });
      assert.equal(answerOf(null, 0, report).A.elected.label, 'Provisionally in line for a seat:');
    }
  });

  it('are Graubünden’s 120 of 2022', needsReference, async () => {
    const text = readFileSync(referencePath('files', 'grossratswahlen-2022.csv'), 'utf8');
    const report = reportOn((await readElection(text, { rules: { law: 'graubuenden' } })).election);
    const named = report.result.districts.flatMap(({ name }, row) =>
      districtAnswer(report, english, row)
        .lists.filter(({ elected }) => elected)
        .flatMap((own) => {
          assert.deepEqual([own.elected.label, own.elected.remarks], ['Elected:', []]);
          return names(own).map((person) => `${name}: ${person}`);
        }),
    );
    const official = Papa.parse(text, { header: true })
      .data.filter((record) => record.candidate_elected === 'True')
      .map(
        (record) => `${record.election_title_de_CH}: ${record.candidate_first_name} ${record.candidate_family_name}`,
      );
    assert.equal(named.length, 120);
    assert.deepEqual(new Set(named), new Set(official));
  });
});
