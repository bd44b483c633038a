import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { marked } from 'marked';
import { verify } from '../../components/library.ts';
import { markdownText } from '../../generator/cli/output/markdown.ts';
import { reportOn } from '../../components/report/report-on.ts';
import { resultBlocks } from '../../generator/cli/output/result-blocks.ts';
import { terminalText } from '../../generator/cli/output/terminal.ts';
import { biprop, examplePath, outputOf, scratchFile } from '../support/command.js';
import { example, paper } from '../support/data.js';
import { ARAGON, lines } from '../support/reading.js';
import { madeUp, partySeats, seatsByName, solve } from '../support/solve.js';

const TABLE_9 = Object.fromEntries(paper.spain.map(({ name, seats }) => [name, seats]));

/** Solves through the command. `rules` are those that the flags should come to. */
async function solved(election, flags = [], rules = election.rules) {
  const result = JSON.parse(await outputOf(['solve', '-', '--format', 'json', ...flags], election));
  assert.deepEqual(verify({ ...election, rules }, result).failures, []);
  return result;
}

/** Rows that begin with a district and its seats, under a header, as `{district: {party: seats}}`. */
function seatsIn([header, ...rows]) {
  const lists = (row) =>
    header
      .map((party, at) => [party, Number(row[at])])
      .filter(([party, won], at) => at > 1 && won && party !== 'Divisor');
  return Object.fromEntries(
    rows.filter(([name]) => name in TABLE_9).map((row) => [row[0], Object.fromEntries(lists(row))]),
  );
}

describe('solve reproduces the paper', { concurrency: 2 }, () => {
  it('Table 7, as an aligned table', async () => {
    const { status, stdout, stderr } = await biprop(['solve', examplePath('aragon-2004')]);
    const [huesca, teruel, zaragoza] = solve(ARAGON).districts.map(({ divisor }) =>
      Number(divisor).toLocaleString('en'),
    );
    const table = stdout.slice(stdout.indexOf('District')).split('\n');
    assert.deepEqual(
      table
        .slice(0, 6)
        .map((line) => line.split(/ +/).join(' '))
        .toSpliced(2, 1),
      [
        'District Seats PSOE PP CHA Divisor',
        'Total 13 6 5 2',
        `Huesca 3 2 1 0 ${huesca}`,
        `Teruel 3 1 2 0 ${teruel}`,
        `Zaragoza 7 3 2 2 ${zaragoza}`,
      ],
    );
    assert.equal(new Set(table.slice(2, 7).map(({ length }) => length)).size, 1);
    assert.equal(stderr, `${examplePath('aragon-2004')}: 3 districts, 3 parties, 13 seats\n`);
    assert.equal(status, 0);
  });

  it('Table 8, under each method and side by side', async () => {
    const nation = example('spain-2004-national');
    assert.deepEqual(partySeats(await solved(nation)), paper.nationalSainteLague);
    const result = await solved(nation, ['--method', 'D’Hondt', '--with', 'methods'], { method: 'dhondt' });
    assert.deepEqual(partySeats(result), paper.nationalDhondt);
    const column = result.methods.find(({ method }) => method === 'sainte-lague');
    assert.deepEqual(column.partySeats, Object.values(paper.nationalSainteLague));
  });

  it('Table 9 and the current law, as JSON', async () => {
    const result = await solved(example('spain-2004'), ['--with', 'comparison,discordant']);
    assert.deepEqual(seatsByName(result), TABLE_9);
    const currentLaw = result.parties.map(({ name }) => paper.nationalCurrentLaw[name]);
    assert.deepEqual(result.comparison.partySeats, currentLaw);
    assert.equal(result.discordant.filter(({ within }) => within === 'district').length, 7);
  });

  for (const [format, rowsOf] of Object.entries({
    table: (text) =>
      text
        .slice(text.indexOf('\nDistrict') + 1)
        .split('\n')
        .map((line) => line.split(/ {2,}/)),
    csv: (text) => text.split('\n').map((line) => line.split(',')),
    markdown(text) {
      const { header, rows } = marked.lexer(text).findLast(({ type }) => type === 'table');
      return [header, ...rows].map((cells) => cells.map((cell) => cell.text));
    },
  })) {
    it(`Table 9, as ${format}`, async () => {
      assert.deepEqual(
        seatsIn(rowsOf(await outputOf(['solve', examplePath('spain-2004'), '--format', format]))),
        TABLE_9,
      );
    });
  }

  it('Tables 3 to 6, and the margins', async () => {
    const { steps, margins } = await solved(ARAGON, ['--with', 'steps', '--with', 'margins']);
    assert.deepEqual(
      steps.map(({ seats }) => seats),
      paper.aragonRoundingsByStep,
    );
    assert.equal(margins.length, 9);
    assert.deepEqual(Object.keys(margins[0]), ['district', 'party', 'gain', 'loss']);
  });

  it('the analyses, for people', async () => {
    const text = await outputOf(['solve', '-', '--with', 'comparison,discordant,margins,steps,methods'], ARAGON);
    assert.match(text, /^CHA +2 +1 +\+1$/m);
    assert.match(text, /^Teruel +PSOE +36,152 +1 +PP +35,920 +2$/m);
    assert.match(text, /^Teruel +CHA +\+3,697 +Teruel: PP -1, CHA \+1; Zaragoza: PP \+1, CHA -1$/m);
    assert.match(text, /^Step 2: scale the districts and round. Still off: PSOE \+1 and CHA -1.$/m);
    assert.match(text, /^CHA +2 +1 +2 +2 +2 +2$/m);
  });
});

describe('rule flags', { concurrency: 2 }, () => {
  it('a national threshold of 5% leaves three parties', async () => {
    const threshold = { nationalPercent: 5 };
    const { parties } = await solved(example('spain-2004-national'), ['--national-threshold', '4,9 %'], { threshold });
    assert.deepEqual(
      parties.filter(({ seats }) => seats).map(({ name }) => name),
      ['PSOE', 'PP', 'IU'],
    );
  });

  it('override a file of rules, which overrides the election’s own', async () => {
    const own = { method: 'adams', bonusSeats: 1, weighting: 'none', districtWinner: true };
    const file = scratchFile('rules.json', '\ufeff{"method": "dean", "threshold": {"nationalPercent": "3"}}');
    const flags = ['--rules', file, '--weighting', 'voters', '--district-threshold', '5', '--no-district-winner'];
    const { rules } = JSON.parse(await outputOf(['convert', '-', ...flags], { ...ARAGON, rules: own }));
    const threshold = { nationalPercent: 3, districtPercent: 5 };
    assert.deepEqual(rules, { method: 'dean', bonusSeats: 1, weighting: 'voters', districtWinner: false, threshold });
  });

  it('may come from another election', async () => {
    const flags = ['--rules', examplePath('spain-2004'), '--district-winner'];
    const { rules } = JSON.parse(await outputOf(['convert', '-', ...flags], ARAGON));
    assert.deepEqual(rules, { method: 'dhondt', districtWinner: true });
  });

  it('may name parties, which are looked for in the election', async () => {
    const rules = { alliances: [['PP', 'CHA']], threshold: { nationalPercent: 20, exempt: ['CHA'] }, houseSize: 13 };
    const converted = await outputOf(['convert', '-', '--rules', scratchFile('named.json', rules)], ARAGON);
    assert.deepEqual(JSON.parse(converted).rules, { ...ARAGON.rules, ...rules });
    const misspelt = scratchFile('misspelt.json', { alliances: [['PP', 'CHAA']] });
    assert.match((await biprop(['solve', '-', '--rules', misspelt], ARAGON)).stderr, /“CHAA”.*Did you mean “CHA”/);
  });

  it('a misspelt rule is refused, in the name of its file', async () => {
    const { status, stderr } = await biprop(
      ['solve', '-', '--rules', scratchFile('typo.json', { metod: 'dhondt' })],
      ARAGON,
    );
    assert.match(stderr, /typo\.json: rules\.metod: unknown field. Did you mean “method”/);
    assert.equal(status, 1);
  });
});

describe('a tie', { concurrency: 2 }, () => {
  const even = madeUp([1, 1].map((seats) => [seats, { A: 7, B: 7 }]));
  for (const [format, mark] of Object.entries({
    table: /^TIED/m,
    markdown: /^TIED/m,
    csv: /tied result/,
    json: /"status": "tied"/,
  })) {
    it(`is shown in ${format}, warns and succeeds`, async () => {
      const { status, stdout, stderr } = await biprop(['solve', '-', '--format', format], even);
      assert.match(stdout, mark);
      assert.match(stderr, /^warning: The result is tied/m);
      assert.equal(status, 0);
    });
  }
});

describe('the result for people', () => {
  it('shows waiting districts before any party is named', async () => {
    const waiting = madeUp([[3, {}, { counted: 0 }]]);
    assert.match(
      await outputOf(['solve', '-', '--with', 'comparison,discordant,margins,steps,methods'], waiting),
      /Waiting: d1 and its 3 seats/,
    );
  });

  const blocksOf = (election, beside) =>
    resultBlocks(reportOn(election), reportOn(election, { projection: 'off' }), beside);
  const shown = (election, beside) => terminalText(blocksOf(election, beside));

  it('marks tied cells and tied totals', () => {
    const text = shown(madeUp([1, 1].map((seats) => [seats, { A: 7, B: 7 }])));
    assert.match(text, /^d1 +1 +\*[01] +\*[01] /m);
    assert.match(text, /^- Tied \(\*\): A in d1 has [01] seats? in another valid table.$/m);
    assert.match(shown(madeUp([[1, { A: 7, B: 7 }]])), /^A .* \*1\nB .* \*0$[^]*^- Tied \(\*\): the seats of A and B/m);
    assert.match(shown(madeUp([[1, { A: 7, B: 7 }]], { lots: [{ party: 'B' }] })), /^DRAWN/m);
  });

  it('says who missed the threshold, and by how much', () => {
    const text = shown(madeUp([[9, { A: 960, B: 40 }]], { threshold: { nationalPercent: 5, districtPercent: 6 } }));
    assert.match(text, /A party needs 5% overall or 6% in a district/);
    assert.match(
      text,
      /^B +40 +0 +Missed the threshold of 5% overall with 4.00%, short by 11 votes. Missed the district .* in d1, with 4.00%, short by 22 votes.$/m,
    );
  });

  it('marks cells that a bound holds, and names guarantees that were not kept', () => {
    const bounded = { districts: ARAGON.districts.with(1, { ...ARAGON.districts[1], minSeats: { CHA: 1 } }) };
    assert.match(shown(bounded), /^Teruel +3 +1 +1 +!1 [^]*^- Held \(!\): CHA in Teruel has its seats by its minimum/m);
    const small = madeUp([[1, { A: 5, B: 6 }], [2, { A: 900 }]], { districtWinner: true }); // prettier-ignore
    assert.match(shown(small), /^- Guarantee not kept: B in d1 came first/m);
  });

  it('says what is provisional and what is waiting', () => {
    const districts = ARAGON.districts.map((district, at) => ({ ...district, counted: [0, 50, 100][at] }));
    assert.match(
      shown({ districts }),
      /^(PROJECTION|TOO EARLY): [^]*^PROVISIONAL: Districts fully counted: 1 of 3[^]*^Teruel .* 50%$[^]*^- Waiting: Huesca and its 3 seats/m,
    );
  });

  it('can show each cell’s votes or quotient', () => {
    assert.match(shown(ARAGON, 'votes'), /^Huesca +3 +61,500 → 2 +50,493 → 1 +8,629 → 0 /m);
    assert.match(shown(ARAGON, 'quotients'), /^Teruel +3 +[01]\.\d{3} → 1 +[12]\.\d{3} → 2 +0\.\d{3} → 0 /m);
  });

  it('lines up wide characters, and splits a table that is wider than the screen', () => {
    const table = { head: [['Name', 'One', 'Two']], body: [['東京都', '1', '2']] };
    const expected = `
      Name    One
      ------  ---
      東京都    1

      Name    Two
      ------  ---
      東京都    2`;
    assert.equal(terminalText([table], 12), lines(expected));
  });

  it('keeps names from becoming markup or terminal codes', () => {
    const names = ['<b>A</b>|*x*', '[B](//x) www.x.org', '\x1b[2JC\nD'];
    const votes = Object.fromEntries(names.map((name, at) => [name, 500 + 70 * at]));
    const election = madeUp([[3, votes], [4, votes]], {}, { title: '<img src=x> #' }); // prettier-ignore
    assert.ok(!shown(election).includes('\x1b'));
    const html = marked.parse(markdownText(blocksOf(election)));
    assert.doesNotMatch(html, /<(b|a|em|img)\b/);
    assert.ok(html.includes('&lt;b&gt;A&lt;/b&gt;|*x*</th>'));
  });
});
