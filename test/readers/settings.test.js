import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { argumentsOf, flagsOf, readElection, withRole } from '../../components/readers/index.ts';
import { assertReads, refusalOfFile } from '../support/reading.js';
import { ADVISED, byDistrict, EXPECTED, TOWNS, WARNED } from './layouts.js';

const PLAIN = byDistrict('District;Seats;Anker;Birke;Chor', (d) => [[d.name, d.seats, d.votes]]);

it('settings give the flags that say the same', () => {
  const settings = { sum: true, headerRow: 3, where: ['gehört zu=99'], figure: ['_2', 'US$'], totals: undefined };
  assert.deepEqual(argumentsOf(settings), [
    '--header-row',
    '3',
    '--where',
    'gehört zu=99',
    '--sum',
    '--figure',
    '_2',
    '--figure',
    'US$',
  ]);
  assert.equal(flagsOf(settings), `--header-row 3 --where "gehört zu=99" --sum --figure _2 --figure 'US$'`);
});

describe('a setting that matches nothing draws a warning', () => {
  for (const [input, settings] of [
    ...[
      { sum: true },
      { figure: ['x'] },
      { emptyMark: ['x'] },
      { keep: ['Dorn'] },
      { merge: ['Dorn=Anker'] },
      { role: ['Dorn=total'] },
      { sheet: '2' },
      { areaColumn: 'Town' },
      { allianceColumn: 'Bloc' },
      { totals: 'other-votes' },
      { where: ['District!=Ost'] },
    ].map((own) => [PLAIN, own]),
    [JSON.stringify(EXPECTED), { votesColumn: 'C' }],
  ]) {
    it(flagsOf(settings), async () => {
      const { warnings } = await assertReads(input, EXPECTED, settings);
      assert.deepEqual(warnings, [`${flagsOf(settings)} matches nothing in this file, and had no effect.`]);
    });
  }
});

it('a repeatable setting may be given one value', () =>
  assertReads(ADVISED['two ballots, by number'][0], EXPECTED, { where: 'Stimme=2' }));

describe('names are merged into one party', () => {
  it('in a table, whatever their case', async () => {
    const text = byDistrict('District;Seats;Anker;Birke;Chor;Junge', (d) => [
      [d.name, d.seats, d.votes[0] - 700, d.votes.slice(1), 700],
    ]);
    const { understood, warnings } = await assertReads(text, EXPECTED, { merge: ['junge=anker'] });
    assert.match(understood, /^3 districts, 3 parties, .*merged: Junge into Anker/);
    assert.deepEqual(warnings, []);
  });

  it('in every field of an election, under a new name', async () => {
    const votes = { A: 6, ['__proto__']: 5, C: 1 };
    const district = {
      name: 'X',
      seats: 3,
      votes,
      actualSeats: { A: 2, ['__proto__']: 1 },
      areas: [{ name: 'Au', votes }],
      lists: [{ name: 'L', party: 'A' }],
    };
    const json = JSON.stringify({
      parties: [{ name: 'A', color: 'red' }, { name: '__proto__' }],
      districts: [district],
    });
    const { election } = await readElection(json, { merge: ['A=Bloc', '__proto__=A'] });
    const merged = { Bloc: 11, C: 1 };
    assert.deepEqual(election, {
      parties: [{ name: 'Bloc', color: 'red' }],
      districts: [
        {
          ...district,
          votes: merged,
          actualSeats: { Bloc: 3 },
          areas: [{ name: 'Au', votes: merged }],
          lists: [{ name: 'L', party: 'Bloc' }],
        },
      ],
    });
  });
});

describe('the excerpt of a sheet', () => {
  const roles = (lines) => lines.map(({ role, evidence }) => `${role} ${evidence}`);

  it('has each role with its evidence', async () => {
    const { excerpt } = await readElection(WARNED['Finnish statistics before the parties, and their sum after'][0]);
    assert.deepEqual(roles(excerpt.columns), [
      'districtNames content',
      'seats name',
      'ignored arithmetic',
      'ignored arithmetic',
      ...Array(3).fill('party arithmetic'),
      'total arithmetic',
    ]);
    assert.deepEqual(
      excerpt.rows.map(({ role }) => role),
      ['header', 'district', 'district', 'district'],
    );
    assert.deepEqual(excerpt.rows[1].cells.slice(0, 2), ['Nord', '4']);
  });

  it('comes with a refusal, and a role settles it', async () => {
    const [text] = ADVISED['an electorate beside the sum'];
    const column = (await refusalOfFile(text)).excerpt.columns[2];
    assert.equal(column.role, 'undecided');
    const settings = withRole({}, column, 'ignored');
    assert.deepEqual(settings, { ignore: ['Kiesgerechtigden'] });
    const { excerpt } = await assertReads(text, EXPECTED, settings);
    assert.deepEqual(roles(excerpt.columns)[2], 'ignored stated');
    assert.deepEqual(withRole(settings, excerpt.columns[2], 'party'), { keep: ['Kiesgerechtigden'] });
    assert.deepEqual(withRole(settings, excerpt.columns[2]), {});
  });

  it('shows a role once it is given, for every role on offer that leaves an election', async () => {
    const [lists] = ADVISED['two ballots, by number'];
    for (const [text, settings] of [
      [PLAIN, {}],
      [WARNED['Polish statistics in rows'][0], {}],
      [lists, { where: ['Stimme=2'] }],
      [TOWNS, { sum: true }],
    ]) {
      const { excerpt } = await readElection(text, settings);
      for (const side of ['columns', 'rows']) {
        for (const [at, line] of excerpt[side].slice(0, 6).entries()) {
          for (const role of line.offers) {
            const stated = withRole(settings, line, role);
            const reading = await readElection(text, stated).catch(() => undefined);
            if (reading) assert.equal(reading.excerpt[side][at].role, role, `${flagsOf(stated)} on\n${text}`);
          }
        }
      }
    }
  });

  it('is bounded, and has the row of a refusal', async () => {
    const rows = Array.from({ length: 900 }, (_, at) => `d${at},1,${at === 500 ? 'x' : (at * 37) % 91},9`);
    const { excerpt, line } = await refusalOfFile(['District,Seats,A,B', ...rows].join('\n'));
    assert.ok(excerpt.rows.length < 70 && excerpt.rows.some(({ number }) => number === line));
    assert.equal(excerpt.rowCount, 901);
  });
});
