import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import fc from 'fast-check';
import { BipropError } from '../../components/library.ts';
import { writeBazi } from '../../components/writers/bazi.ts';
import { readElection } from '../../components/readers/index.ts';
import { runs, tinyElections } from '../support/arbitrary-elections.js';
import { example, needsReference, referenceElection } from '../support/data.js';
import { ARAGON, assertReads, lines, refusalOfFile } from '../support/reading.js';
import { madeUp, partySeats, seatsByName, solve, solveOrError } from '../support/solve.js';

const single = (rows, { method = 'DivStd', third = '---', seats = 10 } = {}) =>
  `=METHOD= ${method}\n=INPUT= Party, Votes, ${third}\n=SEATS= ${seats}\n=DATA=\n${rows}\n=END=\n`;
const double = (first, second, { method = 'DivStd', third = '---', option = 'biprop' } = {}) =>
  lines(`
    =METHODE= ${method}
    =EINGABE= Partei, Stimmen, ${third}
    =DISTRIKTOPTION= ${option}
    =DISTRIKT= Nord
    =MANDATE= 4
    =DATEN=
    ${first}
    =DISTRIKT= Süd
    =MANDATE= 6
    =DATEN=
    ${second}
    =ENDE=`);
const electionOf = async (text, options) => (await readElection(text, options)).election;
const seatsOf = async (text, options) => partySeats(solve(await electionOf(text, options)));

describe('reading a .bazi file', () => {
  for (const [method, rules] of [
    ["d'Hondt", { method: 'dhondt' }],
    ['DivAuf', { method: 'adams' }],
    ['DivHar', { method: 'dean' }],
    ['Hill/Huntington', { method: 'huntington-hill' }],
    ['r=0.5', { method: 'sainte-lague' }],
    ['q=.30', { method: 'r=0.3' }],
    ['r=0.5 0.7', { firstDivisor: 1.4 }],
    ['DivAbr+DivStd', { method: 'sainte-lague', superMethod: 'dhondt' }],
    ['HaQgrR+DivAbr', { method: 'dhondt', superMethod: 'hare' }],
  ]) {
    it(`knows the method ${method}`, async () => {
      assert.deepEqual((await electionOf(double('A 1', 'A 1', { method }))).rules, rules);
    });
  }

  it('rounds the voter numbers of an NZZ problem cell by cell', async () => {
    const { parties } = solve(await electionOf(double('A 902\nB 100', 'A 500\nB 100', { option: 'NZZ' })));
    assert.equal(parties[0].weight, 309);
  });

  it('adds up the rows of one party, by what follows the last colon', async () => {
    const { districts } = await electionOf(double('"Frauen:A" 600\n+"Männer:A" 15\n"B C" 12.5', 'A 1'));
    assert.deepEqual(districts[0].votes, { A: 615, 'B C': 12.5 });
  });

  it('reads minima, maxima and ranges', async () => {
    const first = async (rows, third) => (await electionOf(double(rows, 'A 500\nB 500', { third }))).districts[0];
    assert.deepEqual((await first('A 900\nB 1 1', 'MIN')).minSeats, { B: 1 });
    assert.deepEqual((await first('A 900 2\nB 1 oo', 'max')).maxSeats, { A: 2 });
    const { minSeats, maxSeats } = await first('A 900 0..3\nB 1 1..', 'min..max');
    assert.deepEqual([minSeats, maxSeats], [{ B: 1 }, { A: 3 }]);
  });

  it('without districts, gives the seats over a maximum to the others', async () => {
    assert.deepEqual(await seatsOf(single('A 900 4\nB 60\nC 30', { third: 'max' })), { A: 4, B: 4, C: 2 });
    assert.deepEqual(await seatsOf(single('A 900\nB 1 2', { third: 'supermin' })), { A: 8, B: 2 });
    assert.deepEqual(await seatsOf(single('A 46\nB 34\nC 20', { method: 'Hamilton' })), { A: 5, B: 3, C: 2 });
  });

  it('reads apparentments, with or without a row that only names them', async () => {
    for (const rows of ['A 5200\nB 1700\n+C 1100', 'A 5200\nLeft 0\n+B 1700\n"+C" 1100']) {
      const election = await electionOf(single(rows, { method: 'DivAbr', seats: 5 }));
      assert.deepEqual(election.rules, { method: 'dhondt', alliances: [['B', 'C']] });
      assert.deepEqual(partySeats(solve(election)), { A: 3, B: 1, C: 1 });
    }
  });

  it('holds an independent to one seat as BAZI does, and says so', async () => {
    const { election, warnings } = await readElection(single('Independents 900\nB 100'));
    assert.deepEqual(partySeats(solve(election)), { Independents: 1, B: 9 });
    assert.match(warnings[0], /at most one seat/);
  });

  it('keeps the last row where the end is missing, and warns', async () => {
    const { election, warnings } = await readElection(single('A 9\nB 1').replace('=END=\n', ''));
    assert.deepEqual(election.districts[0].votes, { A: 9, B: 1 });
    assert.match(warnings[0], /no =END=/);
  });

  it('reads Latin-1, and Greek where BAZI would', async () => {
    const nameIn = async (text) => Object.keys((await electionOf(Buffer.from(text, 'latin1'))).districts[0].votes)[0];
    assert.equal(await nameIn(single('Grüne 9')), 'Grüne');
    assert.equal(await nameIn('=TITLE= Greek\n' + single('\xcd\xc4 9')), 'ΝΔ');
  });

  it('asks which of several methods or house sizes is meant', async () => {
    const text = single('A 640\nB 360', { method: 'DivStd, DivAbr', seats: '3;4' });
    assert.match((await refusalOfFile(text)).message, /--method sainte-lague or --method dhondt/);
    assert.match((await refusalOfFile(text, { method: 'dhondt' })).message, /--seats 3 or --seats 4/);
    assert.deepEqual(await seatsOf(text, { method: 'dhondt', seats: 4 }), { A: 3, B: 1 });
  });

  it('keeps its own method against one that is only a default', async () => {
    const rules = (own) => ({ method: 'adams', ...own });
    assert.equal((await electionOf(single('A 1', { method: 'DivAbr' }), { rules })).rules.method, 'dhondt');
  });

  for (const [text, message] of [
    [single('A 9', { method: 'Droop' }), /“Droop” has no counterpart/],
    [single('A 9', { method: 'r=1.3' }), /“r=1.3” has no counterpart/],
    [single('A 9', { method: 'r=1 1.42' }), /“r=1 1.42” has no counterpart/],
    [single('A 900 4\nB 60', { method: 'Hamilton', third: 'max' }), /Maxima that bind under a quota method/],
    [single('A 9', { method: 'DivAuf, base+prop 5 6 96' }), /“base\+prop 5 6 96” has no counterpart/],
    [single('+A 9\nB 5'), /“A” has no earlier row to join/],
    [single('A 9\n+B 5', { method: 'DivAbr+DivStd' }), /another method within apparentments/],
    [single('Left 0 3\n+A 9\n+B 5', { third: 'max' }), /whole apparentment “Left”/],
    [single('A 9 1', { third: 'min+10' }), /“min\+10” lets the house grow/],
    [double('A 9', 'A 9', { option: 'separate' }), /“separate”, each district on its own, has no counterpart/],
    [double('A 9', 'A 9', { method: 'Hamilton' }), /“Hamilton” is a quota method/],
    [double('A 9 1', 'A 9', { third: 'supermin' }), /“supermin”, has no counterpart/],
    [double('A 900\nB 1 1..2', 'A 900', { third: 'min..max' }), /overall seats of “B”.*no counterpart/],
    [double('Independents 9', 'A 9'), /“Independents” to one seat.*--keep Independents/],
    [single('A 1,500'), /^Line 5: The votes of “A” are “1,500”/],
    [single('A 61 500'), /^Line 5: “61 500” could be one number/],
    [single('A 9\n# note 5'), /^Line 6: The votes of “#” are “note”/],
    [single('A 9\nA 5'), /^Line 6: “A” is there twice/],
  ]) {
    it(`refuses with ${message.source}`, async () => assert.match((await refusalOfFile(text)).message, message));
  }
});

describe('writing a .bazi file', () => {
  const seatsThrough = async (election) => seatsByName(solve(await electionOf(writeBazi(election).text)));

  it('puts the keys where BAZI needs them', () => {
    const election = madeUp([[2, { A: 10, B: 2.5 }, { minSeats: { B: 1 } }], [1, { A: 7 }]], { superMethod: 'dhondt' }); // prettier-ignore
    const expected = `
      =TITLE= Election
      =METHOD= DivDwn+DivStd
      =INPUT= Party, Votes, min
      =DISTRICTOPTION= biprop
      =DISTRICT= d1
      =SEATS= 2
      =DATA=
      "A" 10 0
      "B" 2.5 1
      =DISTRICT= d2
      =SEATS= 1
      =DATA=
      "A" 7 0
      =ENCODING= UTF-8
      =END=`;
    assert.deepEqual(writeBazi(election), { text: lines(expected), warnings: [] });
  });

  it('keeps the paper’s elections', async () => {
    for (const election of [ARAGON, example('spain-2004')]) await assertReads(writeBazi(election).text, election);
  });

  it('leaves out parties under the threshold, and says so in the notes', async () => {
    const election = { ...ARAGON, rules: { threshold: { nationalPercent: 15 } } };
    assert.doesNotMatch(writeBazi(election).text, /CHA/);
    assert.match(writeBazi(election).text, /=INFO= Parties that miss the threshold are left out/);
    assert.deepEqual(await seatsThrough(election), seatsByName(solve(election)));
  });

  it('changes names that BAZI would misread, and keeps them apart', async () => {
    const votes = { '+Europa': 6, Independents: 5, 'X:A': 4, 'X-A': 3, 'The "B"\n=END=': 2 };
    const { text, warnings } = writeBazi(madeUp([[9, votes], [9, votes]])); // prettier-ignore
    const written = { '_+Europa': 6, _Independents: 5, 'X-A': 4, 'X-A_': 3, "The 'B' =END=": 2 };
    assert.deepEqual((await electionOf(text)).districts[1].votes, written);
    assert.equal(warnings.length, 5);
  });

  it('refuses by name what BAZI cannot do', () => {
    assert.throws(() => writeBazi({ ...ARAGON, rules: { bonusSeats: 1 } }), /rules.bonusSeats has no counterpart/);
    assert.throws(() => writeBazi({ ...ARAGON, parties: [{ name: 'PP', seats: 3 }] }), /parties\[\].seats has no/);
    const close = madeUp([[3, { A: 4, B: 3 }], [0, {}]], { weighting: 'voters' }); // prettier-ignore
    assert.throws(() => writeBazi(close), /rules.weighting has no counterpart/);
  });

  it('writes alliances, a surplus and n + r where BAZI has them', async () => {
    const rules = { method: 'r=0.9', alliances: [['A', 'C']], passOnSurplus: true };
    const { text } = writeBazi(madeUp([[9, { A: 61, B: 25, C: 14 }, { maxSeats: { A: 4 } }]], rules));
    assert.match(text, /"A" 61 4\n\+"C" 14 oo\n"B" 25 oo/);
    assert.deepEqual((await electionOf(text)).rules, rules);
  });

  it('refuses them by name where it has not, and a seat would move', () => {
    const rows = [[5, { A: 5200, B: 1700, C: 1100 }, { maxSeats: { A: 4 } }], [2, { B: 1 }]]; // prettier-ignore
    const [first] = rows;
    for (const [election, message] of [
      [madeUp([first, [0, {}]], { method: 'dhondt', alliances: [['B', 'C']] }), /rules.alliances/],
      [madeUp(rows, { method: 'dhondt', passOnSurplus: true }), /rules.passOnSurplus/],
      [madeUp([[7, { A: 5300, B: 3400, C: 850 }]], { firstDivisor: 1.4 }), /rules.firstDivisor/],
      [madeUp([first, [0, {}]], { method: 'r=0.3', superMethod: 'dhondt' }), /cannot combine r=/],
    ]) {
      assert.throws(() => writeBazi(election), message);
    }
  });

  it('warns where BAZI’s default algorithm cannot confirm the seats', () => {
    const warningsFor = (rules, bounds) =>
      writeBazi(madeUp([[4, { A: 6, B: 5 }, bounds], [4, { A: 5, B: 7 }]], rules)).warnings.join('\n'); // prettier-ignore
    assert.match(warningsFor({}, { maxSeats: { A: 3 } }), /^.*break a maximum.*asmdpt\.$/);
    for (const method of ['adams', 'huntington-hill']) assert.match(warningsFor({ method }), /^.*ttinte\.$/);
    assert.match(warningsFor({ superMethod: 'hare' }, { minSeats: { A: 1 } }), /^.*Hare with a minimum\.$/);
    assert.match(warningsFor({ superMethod: 'hare', districtWinner: true }), /Hare with a minimum/);
    assert.equal(warningsFor({ superMethod: 'hare' }), '');
  });

  it('gives the same seats under any rules, or refuses', async () => {
    let written = 0;
    const property = fc.asyncProperty(
      tinyElections(fc.integer({ min: 1, max: 5000 }), { allRules: true }),
      async (election) => {
        const result = solveOrError(election);
        if (result.status !== 'unique' || !result.houseSize) return;
        const lists = (seats) => Object.values(seats).filter((own) => Object.keys(own).length);
        try {
          writeBazi(election);
        } catch (error) {
          return assert.ok(error instanceof BipropError && /no counterpart/.test(error.message), error);
        }
        written++;
        assert.deepEqual(lists(await seatsThrough(election)), lists(seatsByName(result)));
      },
    );
    await fc.assert(property, runs(600));
    assert.ok(written > 100);
  });

  it('keeps the seats of the Swiss elections', needsReference, async () => {
    for (const name of ['zug-2018', 'graubuenden-2022', 'zurich-canton-2019', 'aargau-2020', 'uri-2020']) {
      const election = referenceElection(name);
      assert.deepEqual(await seatsThrough(election), seatsByName(solve(election)), name);
    }
  });
});
