import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import fc from 'fast-check';
import { readElection } from '../../components/readers/index.ts';
import { jsonText } from '../../components/writers/json-text.ts';
import { parseJson } from '../../components/readers/json/parse-json.ts';
import { runs } from '../support/arbitrary-elections.js';
import { ARAGON, refusalOfFile } from '../support/reading.js';

const typed = (votes) => `{\n  "districts": [\n    {"name": "X", "seats": 3, "votes": {${votes}}}\n  ]\n}\n`;

describe('JSON as people type it', () => {
  it('may have a byte-order mark or a code fence', async () => {
    for (const text of ['\ufeff' + JSON.stringify(ARAGON), '```json\n' + JSON.stringify(ARAGON) + '\n```']) {
      assert.deepEqual((await readElection(Buffer.from(text))).election, ARAGON);
    }
  });

  it('may have its numbers in quotes', async () => {
    const { election } = await readElection(`{"rules": {"threshold": {"nationalPercent": "2,5 %"}},
      "districts": [{"name": "1", "seats": "3", "votes": {"A": "61.500", "B": " 900 ", "C": "–"}}]}`);
    assert.deepEqual(election, {
      rules: { threshold: { nationalPercent: 2.5 } },
      districts: [{ name: '1', seats: 3, votes: { A: 61500, B: 900, C: null } }],
    });
  });

  for (const [votes, written, whole] of [
    ['"A": 61.500, "B": 50.493', '61.500', 61500],
    ['"A": 6.100, "B": 4.200', '6.100', 6100],
    ['"A": 6.100, "B": 4.200, "C": 3100', '6.100', 6100],
    ['"A": 61.5, "B": 50.493', '50.493', 50493],
    ['"A": 61.5, "B": "36.152"', '61.5', 61500],
  ]) {
    it(`warns once of thousands that JSON takes for decimals in ${votes}`, async () => {
      assert.deepEqual((await readElection(typed(votes))).warnings, [
        `${written} is read as a decimal. If the point groups thousands, write ${whole}.`,
      ]);
    });
  }

  it('may have votes with decimals', async () => {
    for (const votes of ['"A": 61.5, "B": 40.25', '"A": 61.125, "B": 1040.25']) {
      assert.deepEqual((await readElection(typed(votes))).warnings, []);
    }
  });

  for (const [votes, column, cause] of [
    ['"A": 1,', 48, /comma too many/],
    ['"A": 1 "B": 2', 48, /comma or } is missing/],
    ['A: 1', 41, /“A” in double quotes/],
    ['“A”: 1', 41, /straight double quotes/],
    ['"A" 1', 45, /colon is missing/],
    ['"A": 61,500', 49, /without grouping marks/],
    ['"A": 61’500', 46, /without grouping marks/],
    ['"A": 1 // final', 48, /no comments/],
    ['"A":\u00a01', 45, /invisible character/],
    ['"A": null\u00a0', 50, /invisible character/],
    ['"A": NaN', 46, /no JSON value/],
    ['"A": 1, "A": 2', 49, /twice, so one value would be lost/],
    ['"A": 1.00000000000000000001', 46, /more digits/],
  ]) {
    it(`gets the line, the column and the cause for ${votes}`, async () => {
      const error = await refusalOfFile(typed(votes));
      assert.deepEqual([error.line, error.column], [3, column]);
      assert.match(error.message, new RegExp(`^Line 3, column ${column}: .*${cause.source}`));
    });
  }

  it('is told that it may be cut off', async () => {
    assert.match((await refusalOfFile(typed('"A": 1').slice(0, -4))).message, /ends too early/);
  });

  it('gets the path and the line of a bad value', async () => {
    const error = await refusalOfFile(typed('"A": -1'), { fileName: 'x.json' });
    assert.deepEqual([error.path, error.line, error.file], ['districts[0].votes.A', 3, 'x.json']);
    const later = await refusalOfFile(`{"rules": {}, "parties": [],${typed('"A": -1').slice(1)}`);
    assert.deepEqual([later.line, later.column], [3, 46]);
  });
});

it('JSON is written and parsed as JSON.stringify and JSON.parse do', () => {
  fc.assert(
    fc.property(fc.dictionary(fc.string(), fc.jsonValue({ stringUnit: 'binary' })), (value) => {
      const expected = JSON.parse(JSON.stringify(value));
      assert.deepEqual(JSON.parse(jsonText(value)), expected);
      assert.deepEqual(parseJson(JSON.stringify(value)), expected);
    }),
    runs(300),
  );
});
