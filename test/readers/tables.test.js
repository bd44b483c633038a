import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { readElection } from '../../components/readers/index.ts';
import { ARAGON, assertReads, essence, lines, refusalOfFile } from '../support/reading.js';
import { ROW_PER_DISTRICT, ROW_PER_LIST, ROW_PER_PARTY } from './ordinary-tables.js';

const read = (text, options) => readElection(lines(text), options);
const districtsOf = async (text, options) => (await read(text, options)).election.districts;

for (const [kind, tables] of Object.entries({
  districts: ROW_PER_DISTRICT,
  parties: ROW_PER_PARTY,
  lists: ROW_PER_LIST,
})) {
  describe(`a table whose rows are ${kind} gives the clean election, without a warning`, () => {
    for (const [about, text] of Object.entries(tables)) {
      it(about, async () => {
        const { warnings, layout } = await assertReads(lines(text), ARAGON);
        assert.deepEqual(warnings, []);
        assert.equal(layout.kind, kind);
      });
    }
  });
}

describe('what a table holds beside votes', () => {
  it('is named in the line that says what was understood', async () => {
    const { understood, election } = await read(`
      Made-up election;;;;;
      Provincia;Escaños;Censo;A;B;Total
      Norte;3;9.000;1.500;2.500;4.000`);
    assert.equal(understood, '1 district, 2 parties, 3 seats; ignored: Censo, Total; “.” groups thousands');
    assert.equal(election.title, 'Made-up election');
  });

  it('has no credit or licence for its title', async () => {
    const { election } = await read(`
      (c) Made-up office 2025;;;
      Licence 2.0 (https://example.org/licence);;;
      Made-up election 2025;;;
      District;Seats;A;B
      North;3;1500;2500`);
    assert.equal(election.title, 'Made-up election 2025');
  });

  it('gives otherVotes, counted and actualSeats', async () => {
    const [district] = await districtsOf(`
      District,Seats,Counted %,A votes,A seats,B votes,B seats,Others,Blank votes,Invalid votes
      North,3,87.5,600,2,400,1,30,5,7`);
    assert.deepEqual(district, {
      name: 'North',
      seats: 3,
      votes: { A: 600, B: 400 },
      otherVotes: 35,
      actualSeats: { A: 2, B: 1 },
      counted: 87.5,
    });
  });

  it('gives populations where the rules size the districts', async () => {
    const text = 'District,Population,A,B\nNorth,9000,600,400\nSouth,3000,100,200';
    const districts = await districtsOf(text, { rules: { houseSize: 4 } });
    assert.deepEqual(
      districts.map(({ population, seats }) => [population, seats]),
      [
        [9000, undefined],
        [3000, undefined],
      ],
    );
  });

  it('takes dashes and empty cells for no list', async () => {
    const districts = await districtsOf('District,Seats,A,B,C,D\nNorth,3,5,-,–,\nSouth,3,1,2,3,4');
    assert.deepEqual(districts[0].votes, { A: 5 });
  });

  it('keeps parties and districts whose names look like something else', async () => {
    const parties = [
      '2024',
      '__proto__',
      'Liste 1',
      'Freie Wähler',
      'Die PARTEI',
      'ANO',
      'MPS',
      'Ensemble',
      '+Europa',
      'POP',
      'Part. Pop.',
    ];
    const names = ['Somme', 'Leer', 'Land', 'Kreis 1+2', '3'];
    const rows = names.map((name, row) => [name, 2, ...parties.map((_, at) => 7 ** ((row + at) % 4) + row)]);
    const { election, ignored } = await read([['District', 'Seats', ...parties], ...rows].join('\n'));
    assert.deepEqual(ignored, []);
    assert.deepEqual(
      election.districts.map(({ name, votes }) => [name, Object.keys(votes)]),
      names.map((name) => [name, parties]),
    );
  });

  it('knows statistics by their names and abbreviations', async () => {
    const names = 'Wahlzahl Briefliche Quote Pop. Part. Einw. Abst. Contestate Procurations Cuota Soglia Booths';
    for (const name of names.split(' ')) {
      const { election, ignored } = await read(`District,Seats,A,B,${name}\nX,3,615,504,77`);
      assert.deepEqual([election.districts[0].votes, ignored], [{ A: 615, B: 504 }, [name]]);
    }
  });

  it('takes whatever has won a seat for a party', async () => {
    const [{ votes }] = await districtsOf('Liste;Stimmen;Sitze\nA;600;2\nB;9;0\nBürgerbeteiligung;300;1\nWähler;990;');
    assert.deepEqual(votes, { A: 600, B: 9, Bürgerbeteiligung: 300 });
  });

  it('reads a long table in full, although its start alone would be refused', async () => {
    const rows = Array.from(
      { length: 60_000 },
      (_, at) => `d${at % 2000},1,p${Math.floor(at / 2000)},${at < 20_000 ? 0 : at % 7}`,
    );
    assert.equal((await districtsOf(['District,Seats,Party,Votes', ...rows].join('\n'))).length, 2000);
  });

  it('reads one district from parties and votes', async () => {
    const expected = [{ name: 'All', seats: 5, votes: { A: 600, '#B': 400 } }];
    assert.deepEqual(await districtsOf('Party,Votes\nA,600\n#B,400', { seats: 5 }), expected);
    assert.deepEqual(essence((await read('Party,Votes,Seats\nA,600,3\n#B,400,2')).election), expected);
  });
});

describe('the decimal mark is decided once for a file', () => {
  const votesOf = async (a, b, options) => (await districtsOf(`District;Seats;A;B\nX;3;${a};${b}`, options))[0].votes;
  for (const [a, b, A, B] of [
    ['61.500', '900', 61500, 900],
    ['61,500', '1,234,567', 61500, 1234567],
    ['61 500', '1’234.5', 61500, 1234.5],
    ['1.500', '1234.5', 1.5, 1234.5],
    ['1.500', '12,5', 1500, 12.5],
    ['1,500', '1.234,5', 1.5, 1234.5],
    ['0.125', '2.500', 0.125, 2.5],
    ['1e3', '６１', 1000, 61],
  ]) {
    it(`${a} beside ${b}`, async () => assert.deepEqual(await votesOf(a, b), { A, B }));
  }
  it('unless it is given', async () => {
    assert.deepEqual(await votesOf('61.500', '900', { decimalMark: '.' }), { A: 61.5, B: 900 });
  });
});

describe('district seats from a second file', () => {
  const votes = 'District,A,B\nÁvila,600,400\nLeón,100,200';
  const seatsOf = async (text, input) => (await districtsOf(text, { seatsFile: { input } })).map(({ seats }) => seats);

  it('are found by name, in any order, case and accents', async () => {
    assert.deepEqual(
      await seatsOf(votes, 'Provincia;Población;Escaños\nLEON;900;4\nAvila;300;3\nTotal;1200;7'),
      [3, 4],
    );
  });
  it('need no header, and tell which side holds the districts', async () => {
    assert.deepEqual(await seatsOf(',Stadt,Land\nA,600,400\nB,100,200', 'Stadt,3\nLand,4'), [3, 4]);
  });
  it('must be for the same districts', async () => {
    const refusal = async (input) => (await refusalOfFile(votes, { seatsFile: { input } })).message;
    assert.match(await refusal('Ávila,3'), /“León” has no number in the file of seats/);
    assert.match(await refusal('Ávila,3\nLeón,4\nSoria,2'), /“Soria” is in the file of seats.*--ignore Soria/);
  });
});

describe('text encodings', () => {
  const text = 'Circunscripción;Escaños;Unió – L’Altra;B\r\nÁvila;3;600;400\r\n';
  const legacy = Buffer.from(text.replace('–', '\x96').replace('’', '\x92'), 'latin1');
  const expected = { districts: [{ name: 'Ávila', seats: 3, votes: { 'Unió – L’Altra': 600, B: 400 } }] };
  for (const [about, bytes] of Object.entries({
    'UTF-8 with a byte-order mark': Buffer.from('\ufeff' + text),
    'UTF-8 with separate accents': Buffer.from(text.normalize('NFD')),
    'UTF-16': Buffer.from('\ufeff' + text, 'utf16le'),
    'UTF-16, big-endian, without a mark': Buffer.from(text, 'utf16le').swap16(),
    'windows-1252': legacy,
    'old Mac line ends': Buffer.from(text.replaceAll('\r\n', '\r')),
  })) {
    it(about, () => assertReads(bytes, expected));
  }

  it('another code page is asked for, and then read', async () => {
    const bytes = Buffer.from('District,Seats,A\n\xcc\xee\xf1\xea\xe2\xe0,3,600\n', 'latin1');
    assert.match((await refusalOfFile(bytes)).message, /^Line 2: .*--encoding windows-1251/);
    assert.equal((await readElection(bytes, { encoding: 'windows-1251' })).election.districts[0].name, 'Москва');
  });
});
