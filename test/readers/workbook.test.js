import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { readElection } from '../../components/readers/index.ts';
import { readWorkbook } from '../../components/readers/workbook/read-workbook.ts';
import { ARAGON, assertReads, refusalOfFile } from '../support/reading.js';
import { workbook, workbookParts, zipped } from '../support/workbook.js';

const HEADER = ['District', 'Seats', 'PSOE', 'PP', 'CHA'];
const ROWS = ARAGON.districts.map(({ name, seats, votes }) => [name, seats, votes.PSOE, votes.PP, votes.CHA]);
const withFirstVotes = (cell) => workbook({ Votes: [HEADER, ROWS[0].with(2, cell), ...ROWS.slice(1)] });

describe('a workbook', () => {
  it('has its percentages and dates passed over by their format', async () => {
    const rows = ROWS.map((row) => [...row, { value: 0.77, style: 'percent' }, { value: 38060, style: 'date' }]);
    const { ignored } = await assertReads(workbook({ Votes: [[...HEADER, 'Opkomst', 'Dag'], ...rows] }), ARAGON);
    assert.deepEqual(ignored.toSorted(), ['Dag', 'Opkomst']);
  });

  for (const [about, cell] of Object.entries({
    'a number as text': '61500',
    'a formula with its value': { xml: '><f>61000+500</f><v>61500</v>' },
    'arithmetic without a value': { xml: '><f>61000+500</f>' },
    'the noise of binary fractions': { value: '61500.000000000007' },
    'inline rich text': { xml: ' t="inlineStr"><is><r><t>61</t></r><r><t>500</t></r></is>' },
  })) {
    it(`may hold ${about}`, () => assertReads(withFirstVotes(cell), ARAGON));
  }

  for (const [about, cell, message] of [
    ['a formula without a value', { xml: '><f>Other!A1</f>' }, /^Cell C2: .*formula without a stored value/],
    ['an error', { xml: ' t="e"><v>#DIV/0!</v>' }, /^Cell C2: .*#DIV\/0!/],
    ['votes that became a date', { value: 61500, style: 'date' }, /^Cell C2: “2068-.*” is not a number/],
  ]) {
    it(`is refused for ${about}`, async () =>
      assert.match((await refusalOfFile(withFirstVotes(cell))).message, message));
  }

  it('is refused where thousands have become decimals', async () => {
    const rows = ROWS.map((row) => row.map((cell, column) => (column > 1 ? cell / 1000 : cell)));
    const { message } = await refusalOfFile(workbook({ Votes: [HEADER, ...rows] }));
    assert.match(message, /^Cell D2: 50.493 is a fraction.*--decimal-mark/);
  });

  for (const [text, mark] of [
    ['36.152', ','],
    ['36,152', '.'],
  ]) {
    it(`is refused where 61.5 stands beside the text ${text}, and still warns once the mark is given`, async () => {
      const file = workbook({
        Votes: [
          ['District', 'Seats', 'A', 'B'],
          ['X', 3, 61.5, 850],
          ['Y', 2, text, 400],
        ],
      });
      const { message, remedies } = await refusalOfFile(file);
      assert.match(message, /^Cell C2: 61.5 is a fraction here, but “36.152” in C3 is 36152/);
      assert.deepEqual(remedies, [{ option: 'decimalMark', choices: [mark] }]);
      const { election, warnings } = await readElection(file, { decimalMark: mark });
      assert.deepEqual(
        election.districts.map(({ votes }) => votes.A),
        [61.5, 36152],
      );
      assert.match(warnings.join(), /^Cell C2: 61.5 is a fraction/);
    });
  }

  it('doubts a small fraction among whole thousands', async () => {
    assert.match((await refusalOfFile(withFirstVotes(61.523))).message, /^Cell C2: 61.523 is a fraction/);
    assert.match((await readElection(withFirstVotes(61.5))).warnings.join(), /^Cell C2: 61.5 is a fraction/);
    assert.deepEqual((await readElection(withFirstVotes(61500.5))).warnings, []);
  });

  it('is read from its only visible sheet of votes', async () => {
    const sheets = { Notes: [['Exported', 2004], ['By hand']], '(old)': [HEADER, ROWS[0]], Votes: [HEADER, ...ROWS] };
    assert.match((await assertReads(workbook(sheets), ARAGON)).understood, /sheet “Votes”/);
  });

  it('with two sheets of votes asks which, by name or number', async () => {
    const file = workbook({ Before: [HEADER, ROWS[0]], 'March 2004': [HEADER, ...ROWS] });
    assert.match((await refusalOfFile(file)).message, /--sheet Before or --sheet "March 2004"/);
    await assertReads(file, ARAGON, { sheet: 'march 2004' });
    await assertReads(file, ARAGON, { sheet: '2' });
  });

  it('can be its own file of seats', async () => {
    const table = [HEADER, ...ROWS];
    const file = workbook({
      Votes: table.map((row) => row.toSpliced(1, 1)),
      Seats: table.map((row) => row.slice(0, 2)),
    });
    await assertReads(file, ARAGON, { seatsFile: { input: file } });
  });

  describe('whose writer stored 0 for every formula', () => {
    const uncomputed = (formula, ...more) => {
      const zero = (text) => ({ xml: `><f>${text}</f><v>0</v>` });
      const parts = workbookParts({
        Votes: [HEADER, ROWS[0].with(2, zero(formula)), ROWS[1].with(2, zero(more[0] ?? '1'))],
      });
      parts['xl/workbook.xml'] = parts['xl/workbook.xml'].replace('</sheets>', '$&<calcPr fullCalcOnLoad="1"/>');
      return zipped(parts);
    };
    for (const [formula, votes, below] of [
      ['2500+1400', 3900],
      ['10-2-3+2*(4+1)/5', 7],
      ['-B2+$D$2', 50490],
      ['sum(D2:E3, 5; A2)', 50493 + 8629 + 35920 + 4463 + 5],
      ['C3*2', 12, 'B3+B2'],
    ]) {
      it(`has ${formula} worked out`, async () =>
        assert.equal((await readElection(uncomputed(formula, below))).election.districts[0].votes.PSOE, votes));
    }
    for (const formula of ['Other!A1', 'ROUND(D2,0)', 'C2+1', '1/0', 'A2+1', '2^3', '5%', '', 'SUM(A1:XFD999999)']) {
      it(`is refused for “${formula}”`, async () =>
        assert.match((await refusalOfFile(uncomputed(formula))).message, /^Cell C2: .*without a stored value/));
    }
  });

  it('keeps a 0 that a spreadsheet has computed', async () => {
    const { election } = await readElection(withFirstVotes({ xml: '><f>Other!A1</f><v>0</v>' }));
    assert.ok(!election.districts[0].votes.PSOE);
  });

  it('may count its days from 1904', () => {
    const parts = workbookParts({ Days: [[{ value: 44697, style: 'date' }]] });
    const dayIn = () => readWorkbook(zipped(parts))[0].grid().rows[0].cells[0];
    assert.equal(dayIn(), '2022-05-16');
    parts['xl/workbook.xml'] = parts['xl/workbook.xml'].replace('<sheets>', '<workbookPr date1904="true"/>$&');
    assert.equal(dayIn(), '2026-05-17');
  });

  it('warns of hidden rows', async () => {
    const parts = workbookParts({ Votes: [HEADER, ...ROWS] });
    parts['xl/worksheets/sheet0.xml'] = parts['xl/worksheets/sheet0.xml'].replace('r="3"', 'r="3" hidden="1"');
    assert.match((await assertReads(zipped(parts), ARAGON)).warnings[0], /hides row 3/);
  });

  describe('that lies about its size', () => {
    const stating = (size) => {
      const file = Buffer.from(workbook({ Votes: [HEADER, ...ROWS] }));
      file.writeUInt32LE(size, file.lastIndexOf('PK\x01\x02', undefined, 'latin1') + 24);
      return file;
    };
    it('is refused before it is unpacked, if that is past the limit', async () => {
      const error = await refusalOfFile(stating(200_000_001));
      assert.deepEqual([error.code, error.limit], ['too-large', 200_000_000]);
    });
    it('is not unpacked past what it states', async () => {
      assert.match((await refusalOfFile(stating(100))).message, /damaged/);
    });
  });

  it('of another kind is named as such', async () => {
    assert.match((await refusalOfFile(zipped({ mimetype: 'ods' }))).message, /OpenDocument/);
    assert.match((await refusalOfFile(Buffer.from('d0cf11e0a1b1', 'hex'))).message, /old \.xls/);
  });
});
