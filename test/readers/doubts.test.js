// Made-up tables that must not be read in silence.
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { readElection } from '../../components/readers/index.ts';
import { lines, refusalOfFile } from '../support/reading.js';

const wide = (...rows) => ['District,Seats,A,B', ...rows].join('\n');
const long = (...rows) => ['District,Seats,Party,Votes', ...rows].join('\n');
const brief = ({ districts }) =>
  districts.map(({ name, seats, votes }) => `${name} ${seats}: ${Object.entries(votes).flat().join(' ')}`).join('; ');

const XY = 'X 3: A 615 B 504; Y 3: A 361 B 359';

/** The table, the cell and the flag that its message names, the settings that this stands for, and what they give. */
const AMBIGUOUS = {
  'both marks before three digits': [
    'District;Seats;A;B\nX;3;61.500;50,493',
    'D2',
    '--decimal-mark ","',
    { decimalMark: ',' },
    'X 3: A 61500 B 50.493',
  ],
  'a point where other thousands have none': [
    wide('X,3,1.500,1900'),
    'C2',
    '--decimal-mark "."',
    { decimalMark: '.' },
    'X 3: A 1.5 B 1900',
  ],
  'a total that is off': [
    wide('X,3,615,504', 'Y,3,361,359', 'Total,6,976,900'),
    'D4',
    '--totals ignore',
    { totals: 'ignore' },
    XY,
  ],
  'a total that holds unlisted parties': [
    'District,Seats,A,B,Total\nX,3,615,504,1200\nY,3,361,359,800',
    'E2',
    '--totals other-votes',
    { totals: 'other-votes' },
    XY,
  ],
  'a grand total of lists that is off': [
    long('X,3,A,615', 'X,3,B,504', 'Y,3,A,361', 'Y,3,B,359', 'Total,,,1939'),
    'D6',
    '--totals ignore',
    { totals: 'ignore' },
    XY,
  ],
  'a subtotal without its label': [
    wide('X,3,615,504', 'Y,3,361,359', 'North,6,976,863', 'Z,1,123,567'),
    'A4',
    '--ignore North',
    { ignore: ['North'] },
    `${XY}; Z 1: A 123 B 567`,
  ],
  'a total of two districts that is one vote off': [
    wide('X,3,615,504', 'Y,3,361,359', 'Zug,6,976,864'),
    'A4',
    '--ignore Zug',
    { ignore: ['Zug'] },
    XY,
  ],
  'a total of two districts with a wrong digit': [
    wide('X,3,615,504', 'Y,3,361,359', 'Zug,6,976,363'),
    'A4',
    '--ignore Zug',
    { ignore: ['Zug'] },
    XY,
  ],
  'a total of two districts that is slightly off throughout': [
    wide('Zug,6,977,865', 'X,3,615,504', 'Y,3,361,359'),
    'A2',
    '--ignore Zug',
    { ignore: ['Zug'] },
    XY,
  ],
  'a total of two parties that is one vote off': [
    'District,Seats,A,B,Alle\nX,3,615,504,1119\nY,3,361,359,721',
    'E1',
    '--ignore Alle',
    { ignore: ['Alle'] },
    XY,
  ],
  'a subtotal that is one vote off': [
    wide('X,3,615,504', 'Y,3,361,359', 'North,6,976,864', 'Z,1,123,567'),
    'A4',
    '--ignore North',
    { ignore: ['North'] },
    `${XY}; Z 1: A 123 B 567`,
  ],
  'an unknown figure among the statistics': [
    'District,Seats,Kiezers,Invalid,A,B\nX,3,900,5,615,504\nY,3,600,7,361,359',
    'C1',
    '--ignore Kiezers',
    { ignore: ['Kiezers'] },
    XY,
  ],
  'a party with the name of a statistic': [
    'District,Seats,A,CER,B\nX,3,615,12,504',
    'D1',
    '--keep CER',
    { keep: ['CER'] },
    'X 3: A 615 CER 12 B 504',
  ],
  'an unknown percentage': [
    'District,Seats,A,B,Opkomst\nX,3,615,504,77.2\nY,3,361,359,76.5',
    'E1',
    '--ignore Opkomst',
    { ignore: ['Opkomst'] },
    XY,
  ],
  'a party that looks like a percentage': [
    'District,Seats,A,100% Green\nX,3,615,5040',
    'D1',
    '--keep "100% Green"',
    { keep: ['100% Green'] },
    'X 3: A 615 100% Green 5040',
  ],
  'the votes of another election beside each party': [
    'District,Seats,A,A 2000,B,B 2000\nX,3,615,500,504,600\nY,3,361,300,359,400',
    'D1',
    '--ignore "A 2000" --ignore "B 2000"',
    { ignore: ['A 2000', 'B 2000'] },
    XY,
  ],
  'a block of columns for each election': [
    ',,2004,,2000,\nDistrict,Seats,A,B,A,B\nX,3,615,504,500,600\nY,3,361,359,300,400',
    'E2',
    '--figure 2004',
    { figure: ['2004'] },
    XY,
  ],
  'a part of another party': [
    'Partei;X;Y\nSitze;3;3\nA;615;361\ndavon Junge;36;35\nB;504;359',
    'A4',
    '--ignore "davon Junge"',
    { ignore: ['davon Junge'] },
    XY,
  ],
  'a figure below the table': [
    'Party,X,Y\nSeats,3,3\nA,615,361\nB,504,359\n\nHurdle,5,',
    'A6',
    '--ignore Hurdle',
    { ignore: ['Hurdle'] },
    XY,
  ],
  'two columns of seats': [
    'District,Seats 2000,Seats 2004,A,B\nX,4,3,615,504\nY,2,3,361,359',
    'C1',
    '--seats-column "Seats 2004"',
    { seatsColumn: 'Seats 2004' },
    XY,
  ],
  'headers in another language': [
    'Kieskring,Zetels,A,B\nX,3,615,504\nY,3,361,359',
    'A1',
    '--seats-column Zetels',
    { seatsColumn: 'Zetels' },
    XY,
  ],
  'two columns of votes': [
    'District,Seats,Party,Votes 2000,Votes 2004\nX,3,A,1,615\nX,3,B,2,504\nY,3,A,3,361\nY,3,B,4,359',
    'E1',
    '--votes-column "Votes 2004"',
    { votesColumn: 'E' },
    XY,
  ],
  'municipalities beside regions': [
    'Bezirk;Gemeinde;Sitze;A;B\nNord;X;3;615;504\nSüd;Y;3;361;359\nSüd;Z;1;12;34',
    'B1',
    '--district-column Gemeinde',
    { districtColumn: 'Gemeinde' },
    `${XY}; Z 1: A 12 B 34`,
  ],
  'seats that some lists have': [
    'Party,Votes,Seats\nA,600,2\nB,500,2\nC,10,',
    'C1',
    '--actual-seats-column Seats',
    { actualSeatsColumn: 'Seats' },
    'All 4: A 600 B 500 C 10',
  ],
  'words that may be districts or alliances': [
    'Zone,Party,Votes,Seats\nX,A,615,1\nY,B,504,2\nY,C,361,2',
    'A1',
    '--district-column Zone',
    { districtColumn: 'Zone' },
    'X 1: A 615; Y 2: B 504 C 361',
  ],
};

describe('an ambiguous table names the cell and the flag that settles it', () => {
  for (const [about, [text, cell, flag, settings, expected]] of Object.entries(AMBIGUOUS)) {
    it(about, async () => {
      const error = await refusalOfFile(lines(text));
      assert.equal(error.cell, cell);
      assert.ok(error.message.startsWith(`Cell ${cell}: `) && error.message.includes(flag), error.message);
      assert.doesNotMatch(error.reason, /--/);
      assert.equal(brief((await readElection(lines(text), settings)).election), expected);
    });
  }
});

describe('a faulty table is refused with its place', () => {
  for (const [text, message] of [
    [wide('X,3,615,n/a', 'Y,3,361,359'), /^Cell D2: “n\/a” is not a number/],
    [wide('X,3,6l5,5O4', 'Y,3,361,359'), /^Cell C2: “6l5” is not a number/],
    [wide('Y,3,361,359', 'X,3*,615*,504*'), /^Cell B3: “3\*” is not a number/],
    [wide('X,3,615 (2),504 (1)'), /^Cell C2: “615 \(2\)” is not a number/],
    ['Party,Votes\nA,about 600\nB,400\nC,300', /^Cell B2: “about 600” is not a number/],
    ['Party,Votes\nA,600\nB,400\nC,300 votes', /^Cell B4: “300 votes” is not a number/],
    [wide('X,3,615,-1'), /^Cell D2: “-1” is not a number, 0 or more/],
    [wide('X,3,615,#REF!'), /^Cell D2: .*spreadsheet error #REF!/],
    [wide('X,2.5,615,504'), /^Cell B2: “2.5” is not a whole number of seats/],
    [wide('X,,615,504', 'Y,3,361,359'), /^Cell B2: “X” has no seats/],
    [wide('X,3,61,500,50,493'), /^Cell E2: This row has more fields than the header/],
    ['District,Seats,A,B,Notes\nX,3,61,500,900,\nY,3,800,200,', /^Cell E2: This row has more fields/],
    ['District,Seats,A,B,Turnout\nX,3,61,500,900,77%\nY,3,8,000,200,70%', /^Cell F2: This row has more fields/],
    [wide('X,3,615,504', 'Y,3,36'), /^Line 3: .*may be cut off/],
    [wide('X,3,615,504', '"Y,3,361,359'), /^Line 3: A quote is not closed/],
    [wide('X,3,615,504', 'X,3,361,359'), /^Cell A3: “X” is already in A2/],
    [wide('X,3,55%,45%'), /no party with votes. Percentages cannot/],
    [wide(), /^Line 1: There are no figures below the header/],
    [long('X,3,A,615', 'X,4,B,504', 'X,3,C,1'), /^Cell B3: “Seats” is “4” here, but “3” for the same district in B2/],
    [long('X,n/a,A,615', 'X,3,B,504'), /^Cell B2: “n\/a” is not a number/],
    [long('X,3,A,615', 'X,3,A,504'), /^Cell C3: “A” is already in row 2/],
    [long('X,3,A,615', 'X,3,,504'), /^Cell C3: There are figures here without a name/],
    ['District,A,B\nX,615,504\nY,361,359', /^Line 1: .*does not give the districts’ seats.*--seats-file FILE/],
    ['X,3,615,504\nY,3,361,359', /^Line 1: No row of headers/],
    ['District  Seats  A    B\nX         3           504\nY         3      361  359', /only one column/],
    ['<!DOCTYPE html><title>Not found</title>', /web page/],
    ['', /empty/],
  ]) {
    it(JSON.stringify(text), async () => {
      const error = await refusalOfFile(lines(text), { fileName: 'votes.csv' });
      assert.match(error.message, message);
      assert.deepEqual([error.code, error.file], ['invalid', 'votes.csv']);
    });
  }
});

describe('a doubtful table is read, with a warning', () => {
  for (const [text, warning, options] of [
    [long('X,3,Unión,5', 'Y,3,UNION,4'), /^“Unión” and “UNION” differ only in case, accents or punctuation/],
    [long('X,3,PP,5', 'Y,3,PP¹,4'), /^“PP” and “PP¹” differ/],
    [wide('León,3,615,504', 'Leon,3,361,359'), /^“León” and “Leon” .* two districts/],
    [long('Huseca,3,A,5', 'Huesca,3,B,4', 'Huesca,3,C,4'), /^“Huseca” has one list, which is missing from “Huesca”/],
    [long('X,1,PSOE,5', 'Y,2,PSEO,4', 'Z,3,PSOE,4'), /^“PSEO” stands only in the one district without “PSOE”/],
    [wide('LeÃ³n,3,615,504'), /^“LeÃ³n” looks garbled/],
    [wide('X,3,61.5,50.493', 'Y,3,35.92,850'), /^Cell D2: .*thousands may have been taken for decimals/],
    [wide('X,3,61.5,5049', 'Y,3,3615,850'), /^Cell C2: 61.5 is a fraction here/],
    [wide('X,3,100,200', 'Y,3,300,400', 'Z,6,400,601'), /^“Z” is nearly the sum of the other districts, but was read/],
    [wide('X,3,615,504', 'Zug,3,615,504'), /^“Zug” has the figures of the only other district/],
    [wide('X,3,615,504', 'Source,3,361,359'), /^Row 3 has figures like the others, but was left out/],
    [wide('X,3,615,0.1234567'), /^Cell D2: .* was rounded to six decimals/],
    [wide('X,3,1.2E+06,504'), /^Cell C2: “1.2E\+06” may have lost digits/],
    [wide('X,3,50.5,49.5', 'Y,3,40.2,59.8'), /^The votes look like percentages/],
    [wide('X,3,615', 'Y,3,361,359'), /^Row 2 has fewer fields/],
    [wide('X,2,100,200', 'Y,3,200,100', 'Z,5,300,300'), /^“Z” is the sum of the other districts, but was read as one/],
    [wide('X,3,615,504', 'Y,3,361,359', 'Z,4,12,99', '2000,10,900,800'), /^“2000” has as many seats as all other/],
    [wide('X,3,615,504', 'Seats,3,2,1'), /^“Seats” looks like the parties’ seats/],
    ['District,Seats,Kiezers,A,B\nX,3,1760,615,504\nY,3,1160,361,359', /^“Kiezers” has more votes than all other/],
    ['Kennung,District,Seats,A,B\n22,X,3,615,504\n44,Y,3,361,359', /^“Kennung” stands apart from the parties/],
    ['District,Seats,A,B,Valid votes\nX,3,615,504,1200', /^Cell E2: “Valid votes” is 1,200 for “X”/],
    ['Party,Votes\nA,600\nB,400\nC,pending', /^Row 4 has words in place of figures/, { seats: 3 }],
    ['Party,Votes,Seats\nA,600,2\nB,9,0\nOthers,300,1', /^“Others” won seats, but was read as votes for no party/],
    ['Party,Votes,Seats\nA,600,2\nB,500,2', /^“Seats” were read as the district’s seats/],
    [wide('X,3,615,504'), /^“Censo” was to be ignored, but is no row or column/, { ignore: ['Censo'] }],
  ]) {
    it(JSON.stringify(text), async () => {
      const { warnings } = await readElection(lines(text), options);
      assert.equal(warnings.length, 1, warnings.join('\n'));
      assert.match(warnings[0], warning);
    });
  }
});

describe('a file past a limit is refused', () => {
  const many = (count, line) => Array.from({ length: count }, (_, at) => line(at));
  for (const [about, limit, input] of [
    ['bytes', 20_000_000, new Uint8Array(20_000_001)],
    ['districts', 2000, wide(...many(2001, (at) => `d${at},1,${at + 7},9`))],
    ['districts in lists', 2000, long(...many(5000, (at) => `d${at},1,A,9`))],
    [
      'districts in a long file, before its faulty end is read',
      2000,
      wide(...many(99_000, (at) => `d${at},1,7,9`), '"'),
    ],
    ['parties', 500, long(...many(501, (at) => `X,1,p${at},9`))],
    ['seats', 100_000, wide('X,100001,1,1')],
    ['votes', Number.MAX_SAFE_INTEGER, wide('X,1,9007199254740993,1')],
    ['a cell', 32_767, wide(`${' '.repeat(1e6)}X,1,1,1`)],
    ['districts in JSON', 2000, `{"districts": [${'{"name": "X"},'.repeat(1e5)}{}]}`],
    ['districts in BAZI', 2000, '=DISTRICT= X\n'.repeat(2001)],
  ]) {
    it(about, async () => {
      const error = await refusalOfFile(input);
      assert.deepEqual([error.code, error.limit], ['too-large', limit]);
    });
  }
});
