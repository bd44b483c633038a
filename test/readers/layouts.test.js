import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { readElection, withRemedy } from '../../components/readers/index.ts';
import { assertReads, essence, followed, partyTotals, refusalOfFile } from '../support/reading.js';
import { ADVISED, byDistrict, byList, EXPECTED, PLAIN, TOWNS, WARNED } from './layouts.js';

describe('a layout is read without a setting or a warning', () => {
  for (const [about, text] of Object.entries(PLAIN)) {
    it(about, async () => assert.deepEqual((await assertReads(text, EXPECTED)).warnings, []));
  }
});

describe('what arithmetic alone has decided is said', () => {
  for (const [about, [text, warning]] of Object.entries(WARNED)) {
    it(about, async () => assert.match((await assertReads(text, EXPECTED)).warnings.join('\n'), warning));
  }
});

describe('a layout is refused until the advice has been followed', () => {
  for (const [about, [text, settings]] of Object.entries(ADVISED)) {
    it(about, async () => {
      const reading = await followed(text, {}, Object.values(settings).flat());
      assert.deepEqual([reading.settings, reading.warnings], [settings, []]);
      assert.deepEqual(essence(reading.election), EXPECTED.districts);
    });
  }
});

describe('a doubt draws a warning, whose first remedy gives the election', () => {
  const withColumn = (header, cellsOf) =>
    byDistrict(`District;Seats;${header};Anker;Birke;Chor`, (d) => [[d.name, d.seats, cellsOf(d), d.votes]]);
  const ballots = byList('Wahlkreis;Sitze;Art;Partei;Stimmen', (d, party, votes) => [
    [d.name, d.seats, 'Zweit', party, votes],
    [d.name, d.seats, 'Erst', party, 9],
  ]);
  const coded = byDistrict('District;Seats;Obec;Kód;Anker;Birke;Chor', (d) =>
    d.towns.map(([town, votes], at) => [d.name, d.seats, town, 101 + 10 * d.at + at, votes]),
  );
  for (const [about, text, warning, settings] of [
    ['ones and twos', withColumn('Lokale', (d) => 1 + (d.at % 2)), /^“Lokale” has only a few votes/],
    [
      'inhabitants and electors',
      withColumn('Obyvatel;Voličů', (d) =>
        [1.9 + 0.4 * d.at, 1.3 + 0.3 * d.at].map((times) => Math.round(times * d.total)),
      ),
      /each have more votes than all smaller/,
    ],
    [
      'an electorate beside a sum that is ignored',
      withColumn('Kiezers;Totaal', (d) => [2 * d.total, d.total]),
      /^“Totaal” is the sum of/,
      { ignore: ['Totaal'] },
    ],
    ['two ballots that are added up', ballots, /^“Zweit”, “Erst” under “Art” were added up/, { sum: true }],
    ['the numbers of towns', coded, /^“Kód” has figures that rise like the numbers of places/, { sum: true }],
  ]) {
    it(about, async () => {
      const { warnings, doubts } = await readElection(text, settings);
      assert.match(warnings[0], warning);
      assert.ok(warnings[0].startsWith(`${doubts[0].reason} Use --`));
      await assertReads(text, EXPECTED, withRemedy(settings ?? {}, doubts[0].remedies[0]));
    });
  }
});

describe('votes for no party', () => {
  const text = byList('District;Seats;Party;Votes', (d, party, votes, at) => [
    [d.name, d.seats, party, votes],
    ...(at ? [] : [[d.name, d.seats, 'Övriga', 70 + d.at]]),
  ]);

  it('count in thresholds if they are said to be valid', async () => {
    const { election } = await assertReads(text, EXPECTED, { role: ['Övriga=other-votes'] });
    assert.deepEqual(
      election.districts.map(({ otherVotes }) => otherVotes),
      [70, 71, 72],
    );
  });

  it('are otherwise said to count in none', async () => {
    assert.match((await readElection(text, { ignore: ['Övriga'] })).understood, /counted in no threshold: Övriga/);
  });
});

it('a party named like a statistic shows by the total', async () => {
  const text = byDistrict('District;Seats;Anker;Birke;Majority;Total', (d) => [[d.name, d.seats, d.votes, d.total]]);
  assert.match(
    (await refusalOfFile(text)).message,
    /“Majority” is named like a statistic, but “Total” adds up only with it/,
  );
  assert.equal(partyTotals((await readElection(text, { keep: ['Majority'] })).election).Majority, 6601);
});

it('seats or shares cannot be chosen as the votes', async () => {
  const { message } = await refusalOfFile(WARNED['three rows for a party, in Dutch'][0], { figure: ['zetels'] });
  assert.match(message, /shares or seats, not votes/);
});

describe('rows that are added up', () => {
  it('must agree on the district’s seats', async () => {
    const { message } = await refusalOfFile(TOWNS.replace('Nordvik;4', 'Nordvik;5'), { sum: true });
    assert.match(message, /^Cell C3: “Seats” is “5” here, but “4”/);
  });

  it('add up the seats of smaller districts, with a warning', async () => {
    const text = 'Region;District;Seats;A;B\nN;X;3;615;504\nN;Y;2;361;359\nS;Z;1;12;99\nS;W;4;7;9\n';
    const { election, warnings } = await readElection(text, { districtColumn: 'Region', sum: true });
    assert.deepEqual(essence(election), [
      { name: 'N', seats: 5, votes: { A: 976, B: 863 } },
      { name: 'S', seats: 5, votes: { A: 19, B: 108 } },
    ]);
    assert.match(warnings.join(), /“Seats” differs between the rows of a district, and was added up/);
  });

  it('are checked against a total among them', async () => {
    const [text] = ADVISED['towns under merged names, with totals'];
    assert.match(
      (await refusalOfFile(text.replace('5213', '5214'), { sum: true })).message,
      /^Cell D5: “Total Nord” is 5,214/,
    );
  });

  it('draw a warning if one has no votes', async () => {
    const { warnings } = await assertReads(TOWNS + 'Syd;Sydö;5;;;\n', EXPECTED, { sum: true });
    assert.match(warnings.join(), /^Row 11 has no votes, but the result is not marked provisional/);
  });

  it('may be columns under one name, and keep decimals exact', async () => {
    const { election } = await readElection('District;Seats;A;B;A\nX;3;0.1;504.5;0.2\n', { sum: true });
    assert.deepEqual(election.districts[0].votes, { A: 0.3, B: 504.5 });
  });
});

describe('a condition that no row meets is refused with what there is', () => {
  for (const [condition, message] of [
    ['District=Ost', /No row has “Ost” under “District”, which holds “Nord”, “Mitte”, “Syd”/],
    ['Ebene=Land', /no column “Ebene” .* has “District”, “Kommun”/],
    ['District', /Write it as COLUMN=VALUE/],
  ]) {
    it(condition, async () => assert.match((await refusalOfFile(TOWNS, { where: [condition] })).message, message));
  }
});
