import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { readElection } from '../../components/readers/index.ts';
import { READABLE_EXTENSIONS } from '../../components/readers/index.ts';
import { ARAGON, assertReads, refusalOfFile } from '../support/reading.js';

const { districts } = ARAGON;
const listsOf = ({ votes }) => Object.entries(votes).map(([party, own]) => ({ party, votes: own }));
const lists = districts.flatMap((own) =>
  listsOf(own).map((list) => ({ district: own.name, seats: own.seats, ...list })),
);
const wide = districts.map(({ name, seats, votes }) => ({ district: name, seats, ...votes }));
const refusalOf = async (json, options) => (await refusalOfFile(JSON.stringify(json), options)).message;

describe('another program’s JSON', () => {
  for (const [about, json] of Object.entries({
    'a record for each list': lists,
    'a record for each district': wide,
    'records in an object, beside others': { year: 2004, meta: [{ unit: 'province' }], data: { rows: lists } },
    'records under the name "districts"': { districts: lists },
    'our districts without their election': districts,
    'lists within districts': {
      provinces: districts.map((own) => ({ district: own.name, seats: own.seats, lists: listsOf(own) })),
    },
    'an array of rows': { range: 'A1:E4', values: [Object.keys(wide[0]), ...wide.map(Object.values)] },
  })) {
    it(`may be ${about}`, async () => assert.equal((await assertReads(JSON.stringify(json), ARAGON)).format, 'json'));
  }

  it('may have shares with all the digits of a float', () =>
    assertReads(JSON.stringify(lists).replaceAll('"party"', '"percent":26.305555903000001,"party"'), ARAGON));

  it('takes the flags of a table', () => {
    const records = lists.map(({ district, seats, party, votes }) => ({ a: district, b: seats, c: party, d: votes }));
    const columns = { districtColumn: 'a', seatsColumn: 'b', partyColumn: 'c', votesColumn: 'd' };
    return assertReads(JSON.stringify(records), ARAGON, columns);
  });

  it('with two arrays of votes asks which', async () => {
    const json = { before: wide.slice(1), now: wide };
    assert.match(await refusalOf(json), /--sheet before or --sheet now/);
    await assertReads(JSON.stringify(json), ARAGON, { sheet: 'now' });
  });

  it('without records is shown an election that can be read', async () => {
    const [example] = /\{.*\}/.exec(await refusalOf({ North: { A: 600 } }));
    await assertReads(example, { districts: [{ name: 'North', seats: 3, votes: { A: 600, B: 400 } }] });
  });

  it('is named as a map if it is one', async () => {
    assert.match(await refusalOf({ type: 'FeatureCollection', features: [{ id: 1 }] }), /is a map/);
  });

  it('is not what a faulty election is taken for', async () => {
    for (const json of [{ Districts: districts }, { rules: { method: 'dhondt' }, kreise: districts }]) {
      assert.match(await refusalOf(json), /districts/);
    }
  });
});

it('the readable extensions are the released ones and .ods', () => {
  assert.deepEqual(READABLE_EXTENSIONS, ['.json', '.csv', '.tsv', '.txt', '.xlsx', '.ods', '.bazi']);
});

it('a record on each line is refused for what it is', async () => {
  await assert.rejects(readElection('{"district": "X", "A": 615}\n{"district": "Y", "A": 361}\n'), {
    message: /^Line 2, column 1: Another record begins here/,
  });
});
