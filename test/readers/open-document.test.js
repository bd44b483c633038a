import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { readElection } from '../../components/readers/index.ts';
import { readWorkbook } from '../../components/readers/workbook/read-workbook.ts';
import { ARAGON, assertReads, refusalOfFile } from '../support/reading.js';
import { zipped } from '../support/workbook.js';

const tag = (name, attributes = '', inner = '') => `<table:${name} ${attributes}>${inner}</table:${name}>`;
const words = (xml, more = '') => tag('table-cell', `office:value-type="string" ${more}`, `<text:p>${xml}</text:p>`);
const number = (value, more = '', shown = value) =>
  tag('table-cell', `office:value-type="float" office:value="${value}" ${more}`, `<text:p>${shown}</text:p>`);
const row = (cells, more) => tag('table-row', more, cells.join(''));
const times = (what, count) => `table:number-${what}-repeated="${count}"`;
const sheet = (rows, name = 'Votes', more = '') => tag('table', `table:name="${name}" ${more}`, rows.join(''));

const HIDDEN = '<style:style style:name="off"><style:table-properties table:display="false"/></style:style>';
const document = (...sheets) =>
  zipped({
    mimetype: 'application/vnd.oasis.opendocument.spreadsheet',
    'content.xml': `<office:document-content>${HIDDEN}<office:spreadsheet>${sheets.join('')}</office:spreadsheet></office:document-content>`,
  });
const cellsOf = (...rows) => {
  const grid = readWorkbook(document(sheet(rows)))[0].grid();
  return Object.fromEntries(grid.rows.map(({ number, cells }) => [number, cells]));
};

const VOTES = [
  row(['District', 'Seats', 'PSOE', 'PP', 'CHA'].map((header) => words(header))),
  ...ARAGON.districts.map(({ name, seats, votes }) =>
    row([words(name), ...[seats, votes.PSOE, votes.PP, votes.CHA].map((figure) => number(figure))]),
  ),
];

describe('an .ods file', () => {
  it('is read from its visible sheet, with the million empty rows that end it', async () => {
    const rest = row([tag('table-cell', times('columns', 16_384))], times('rows', 1_048_572));
    const file = document(sheet(VOTES.slice(0, 2), 'Old', 'table:style-name="off"'), sheet([...VOTES, rest]));
    assert.equal((await assertReads(file, ARAGON)).format, 'ods');
    assert.equal((await readElection(file, { sheet: 'Old' })).election.districts.length, 1);
  });

  it('has its repeated cells and rows spelt out', () => {
    const cells = [tag('table-cell', times('columns', 2)), number(7, times('columns', 2)), words('x')];
    const expected = ['', '', 7, 7, 'x'];
    assert.deepEqual(cellsOf(row([], times('rows', 3)), row(cells, times('rows', 2))), { 4: expected, 5: expected });
  });

  it('has nothing under a merged cell', () => {
    const covered = tag('covered-table-cell', `office:value-type="float" office:value="9" ${times('columns', 2)}`);
    assert.deepEqual(cellsOf(row([words('A', 'table:number-columns-spanned="3"'), covered, words('B')]))[1], [
      'A',
      '',
      '',
      'B',
    ]);
  });

  it('gives values rather than what it shows, and text without its comments', () => {
    const comment = '<office:annotation><dc:date>2004</dc:date><text:p>Check</text:p></office:annotation>';
    const cells = [
      number(61500.5, '', '61.501'),
      tag('table-cell', 'office:value-type="percentage" office:value="0.77"'),
      tag('table-cell', 'office:value-type="date" office:date-value="2004-03-14T00:00:00"'),
      tag(
        'table-cell',
        '',
        `${comment}<text:p>SP<text:s/>&amp; <text:span>Grü</text:span>ne</text:p><text:p>2</text:p>`,
      ),
    ];
    assert.deepEqual(cellsOf(row(cells))[1], [61500.5, '77%', '2004-03-14', 'SP & Grüne 2']);
  });

  it('has its formulas worked out, or marked as faulty', () => {
    const formula = (text) => tag('table-cell', `table:formula="of:=${text}"`);
    const cells = [number(2), number(3), formula('SUM([.A1:.B1])*[.$A$1]'), formula('[Other.A1]'), words('#DIV/0!')];
    const [, , total, foreign, error] = cellsOf(row(cells))[1];
    assert.equal(total, 10);
    assert.match(foreign.fault, /without a stored value/);
    assert.match(error.fault, /#DIV\/0!/);
  });

  it('warns of hidden rows', async () => {
    const file = document(sheet(VOTES.with(2, VOTES[2].replace('>', 'table:visibility="collapse">'))));
    assert.match((await assertReads(file, ARAGON)).warnings[0], /hides row 3/);
  });

  it('cannot fill the memory by repeating', async () => {
    const block = (rows, columns) => sheet([row([number(1, times('columns', columns))], times('rows', rows))]);
    for (const sheets of [[block(1, 2e9)], [block(2e9, 1)], [block(2000, 16_000)], Array(9).fill(block(500, 16_000))]) {
      assert.equal((await refusalOfFile(document(...sheets))).code, 'too-large');
    }
  });

  it('is refused if it is damaged, or has a password', async () => {
    assert.match((await refusalOfFile(document(sheet(VOTES)).slice(0, -30))).message, /damaged/);
    assert.match((await refusalOfFile(document(sheet([row([], times('rows', -1))])))).message, /damaged/);
    const locked = zipped({ mimetype: '', 'META-INF/manifest.xml': '<manifest:encryption-data/>' });
    assert.match((await refusalOfFile(locked)).message, /password/);
  });
});
