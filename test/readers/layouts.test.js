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
    ['a year', withColumn('Jaar', () => 2031), /^“Jaar” has the same figure in every row/],
    ['codes', withColumn('Kod', (d) => ['0180', '1760', '1280'][d.at]), /^“Kod” has leading zeros/],
    ['a bloc', withColumn('Blok', (d) => d.votes[0] + d.votes[2]), /^“Blok” has the votes of “Anker” and “Chor”/],
    ['a quota', withColumn('Kiesdeler', (d) => Math.ceil(d.total / d.seats)), /^“Kiesdeler” has the votes per seat/],
    ['a lead', withColumn('Voorsprong', (d) => [2026, 1588, 2788][d.at]), /^“Voorsprong” has the winner’s lead/],
    ['two ballots that are added up', ballots, /^“Zweit”, “Erst” under “Art” were added up/, { sum: true }],
    [
      'the numbers of towns, with gaps',
      coded.replace(/;1(\d\d);/g, (_, code) => `;${1000 + 37 * code};`),
      /^“Kód” has figures that rise/,
      { sum: true },
    ],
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

  it('draw a warning if one is there twice', async () => {
    const { warnings } = await readElection(`${TOWNS}${TOWNS.split('\n')[1]}\n`, { sum: true });
    assert.match(warnings.join(), /^Row 11 repeats the figures of row 2/);
  });

  it('may be columns under one name, and keep decimals exact', async () => {
    const { election } = await readElection('District;Seats;A;B;A\nX;3;0.1;504.5;0.2\n', { sum: true });
    assert.deepEqual(election.districts[0].votes, { A: 0.3, B: 504.5 });
  });
});

describe('a condition that no row meets is refused with what there is', () => {
  for (const [condition, message] of [
    ['District=Ost', /No row has “Ost” under “District”, which holds “Nord”, “Mitte”, “Syd”/],
    ['Seats!=4,Seats!=3,Seats!=5', /No row is left where Seats!=4 and/],
    ['Seats=4,Seats=3', /No row that the other conditions leave has “3”/],
    ['District', /Write it as COLUMN=VALUE/],
  ]) {
    it(condition, async () =>
      assert.match((await refusalOfFile(TOWNS, { where: condition.split(',') })).message, message),
    );
  }
});

it('a condition on a column that is not there draws a warning', async () => {
  const { warnings, understood } = await assertReads(TOWNS, EXPECTED, { sum: true, where: ['Ebene=Land'] });
  assert.match(warnings.join(), /^There is no column “Ebene”, .* has “District”, “Kommun”/);
  assert.doesNotMatch(understood, /only rows/);
});

describe('with two districts and two parties, either reading is offered', () => {
  const expected = [
    { name: 'Nord', seats: 4, votes: { Anker: 5213, Birke: 3187 } },
    { name: 'Syd', seats: 5, votes: { Anker: 6107, Birke: 2953 } },
  ];
  for (const [text, ...choices] of [
    [
      ';;persoon;;lijst;\nKreis;Sitze;Anker;Birke;Anker;Birke\nNord;4;500;300;5213;3187\nSyd;5;600;200;6107;2953\n',
      'lijst',
    ],
    [
      'District;Seats;Art;Anker;Birke\nNord;4;Een;500;300\nNord;4;Twee;5213;3187\nSyd;5;Een;600;200\nSyd;5;Twee;6107;2953\n',
      'districts',
      'Art=Twee',
    ],
    [
      'Kring;Seats;Lijst;Stemmen;Deel;Vorig\nNord;4;Anker;5213;62;61\nNord;4;Birke;3187;38;39\nSyd;5;Anker;6107;67;66\nSyd;5;Birke;2953;33;34\n',
      'Lijst',
    ],
  ]) {
    it(choices.join(), async () => assert.deepEqual(essence((await followed(text, {}, choices)).election), expected));
  }
});

it('a row of data that says “District” and “List” is no header', async () => {
  const text = 'Kring;Lijst;Stemmen\nDistrict;List;5213\nDistrict;Birke;3187\nSyd;List;2741\nSyd;Birke;4329\n';
  const { election } = await readElection(text, { partyColumn: 'Lijst', rules: { houseSize: 6 } });
  assert.deepEqual(partyTotals(election), { List: 7954, Birke: 7516 });
});

describe('what was left out is named briefly', () => {
  it('footnotes', async () => {
    const { ignored } = await readElection(TOWNS + 'Made up\nfor a test\nof notes\n', { sum: true });
    assert.deepEqual(ignored, ['the notes in rows 11 to 13', 'Kommun']);
  });

  it('many long headers', async () => {
    const headers = [...'abcdefghijkl'].map((letter) => `Number of polling stations of the kind ${letter}`);
    const text = byDistrict(`District;Seats;${headers.join(';')};Anker;Birke;Chor`, (d) => [
      [d.name, d.seats, headers.map(() => 7), d.votes],
    ]);
    const { understood, ignored } = await assertReads(text, EXPECTED);
    assert.match(understood, /; ignored: [^;]{100,170} and 8 more$/);
    assert.deepEqual(ignored, headers);
  });
});

describe('a file of seats under headers that are not known', () => {
  const votes = byDistrict('District;Anker;Birke;Chor', (d) => [[d.name, d.votes]]);
  const seatsFile = (header, cellsOf) => ({ seatsFile: { input: byDistrict(header, (d) => [cellsOf(d)]) } });

  it('is asked about where its first column may hold them', async () => {
    const settings = seatsFile('Zetels;Kring;Lijsten', (d) => [d.seats, d.name, 7]);
    assert.match((await refusalOfFile(votes, settings)).message, /--seats-column Zetels or --seats-column Lijsten/);
    await assertReads(votes, EXPECTED, { ...settings, seatsColumn: 'Zetels' });
  });

  it('draws a warning if its only figures are headed as something else', async () => {
    const { warnings } = await readElection(
      votes,
      seatsFile('Kreis;Gemeinden', (d) => [d.name, 11 + d.at]),
    );
    assert.match(warnings.join(), /^“Gemeinden” in the file of seats was read as the seats/);
  });

  it('shows the same seats among the parties', async () => {
    const text = 'Kring;Zetels;A;B\nNord;4;213;187\nMitte;3;141;129\nSyd;5;107;253\n';
    const { warnings } = await readElection(
      text,
      seatsFile('Kring;Zetels', (d) => [d.name, d.seats]),
    );
    assert.match(warnings.join(), /^“Zetels” has the districts’ seats as its votes/);
  });
});
