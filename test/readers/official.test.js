import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { describe, it } from 'node:test';
import Papa from 'papaparse';
import { readElection } from '../../components/readers/index.ts';
import { example, needsReference, referenceElection, referencePath } from '../support/data.js';
import { ARAGON, assertReads, essence } from '../support/reading.js';
import { seatsByName, solve } from '../support/solve.js';
import { workbook } from '../support/workbook.js';

const field = ({ districts }, name) => districts.map((district) => district[name]);

describe('the layout of the Spanish ministry, with made-up figures', () => {
  const heads = ['Nombre de Comunidad', 'Código de Provincia', 'Nombre de Provincia', 'Población', 'Solicitudes CERA'];
  const counts = ['Votos válidos', 'Votos a candidaturas', 'Votos en blanco', 'Votos nulos'];
  const over = (...names) => [...[...heads, ...counts].map(() => null), ...names.flatMap((name) => [name, null])];
  const title = [[], ['Congreso | Marzo 1999'], []];
  const [long, short] = [over('PARTIDO UNO', 'ESCAÑOS EN BLANCO', 'OTROS'), over('UNO', 'EB', 'OTROS')];
  const header = [...heads, ...counts, ...long.slice(-6).map((_, at) => (at % 2 ? 'Diputados' : 'Votos'))];
  const body = [
    ['Norte  ', 1, 'Alta   ', 9000, 12, 1130, 1120, 10, 4, 615, 2, 504, 1, 1, 0],
    ['Norte  ', 2, 'Baja   ', 5000, 17, 725, 720, 5, 2, 361, 1, 359, 1, 0, 0],
  ];
  const total = [null, null, 'España', 14000, 29, 1855, 1840, 15, 6, 976, 3, 863, 2, 1, 0];
  const districts = [
    { name: 'Alta', seats: 3, votes: { UNO: 615, EB: 504, OTROS: 1 }, otherVotes: 10, actualSeats: { UNO: 2, EB: 1 } },
    { name: 'Baja', seats: 2, votes: { UNO: 361, EB: 359 }, otherVotes: 5, actualSeats: { UNO: 1, EB: 1 } },
  ];
  const whole = [...title, long, short, header, ...body, [], total];
  for (const [about, input] of Object.entries({
    'as downloaded': workbook({ Circunscripciones: whole }),
    'without its title rows': workbook({ Hoja1: whole.slice(title.length) }),
    'with only the abbreviations and no total': workbook({ Hoja1: [short, header, ...body] }),
    'with the abbreviations below': workbook({ Hoja1: [header, short, ...body] }),
    'saved as CSV': whole.map((row) => row.join(';')).join('\r\n'),
  })) {
    it(about, async () => {
      const { election, layout, warnings } = await readElection(input);
      assert.deepEqual(election.districts, districts);
      assert.deepEqual(election.compare, { method: 'dhondt', thresholdPercent: 3 });
      assert.deepEqual([layout.kind, warnings], ['ministry', []]);
    });
  }

  it('keeps two lists with one abbreviation apart', async () => {
    const { election } = await readElection(workbook({ Hoja1: [long, over('UNO', 'IND', 'IND'), header, ...body] }));
    assert.deepEqual(Object.keys(election.districts[0].votes), ['UNO', 'IND (ESCAÑOS EN BLANCO)', 'IND (OTROS)']);
  });

  it('only warns of an official total that is off', async () => {
    const { warnings } = await readElection(workbook({ Hoja1: [short, header, ...body, total.with(9, 977)] }));
    assert.match(warnings[0], /^Cell J5: “España” is 977 for “UNO”/);
  });
});

describe('the reference files', needsReference, () => {
  const bytesOf = (...path) => readFileSync(referencePath(...path));
  const byName = ({ districts }) => ({ districts: districts.toSorted((a, b) => a.name.localeCompare(b.name)) });

  it('every Aragón file holds Aragón', async () => {
    const names = readdirSync(referencePath('cases')).filter((name) => name.startsWith('aragon'));
    assert.ok(names.length >= 6);
    for (const name of names) assert.deepEqual((await assertReads(bytesOf('cases', name), ARAGON)).warnings, []);
  });

  it('spain-2004.bazi holds the paper’s Spain', async () => {
    const spain = example('spain-2004');
    const { election } = await assertReads(bytesOf('cases', 'spain-2004.bazi'), spain);
    assert.deepEqual(seatsByName(solve(election)), seatsByName(solve(spain)));
  });

  it('the ministry’s workbook holds Spain 2023', async () => {
    const { election, understood, warnings } = await readElection(bytesOf('files', 'PROV_02_202307_1.xlsx'));
    const [found, expected] = [election, referenceElection('spain-2023')].map(byName);
    assert.deepEqual(essence(found), essence(expected));
    for (const name of ['otherVotes', 'actualSeats']) assert.deepEqual(field(found, name), field(expected, name));
    assert.match(understood, /^52 districts, 59 parties, 350 seats; ignored: /);
    assert.deepEqual(warnings, []);
  });

  it('the typed file of Zug has 11 districts, 8 parties and 80 seats', async () => {
    const { election, understood, warnings } = await readElection(bytesOf('files', '2022_KRZG.csv'));
    assert.equal(understood, '11 districts, 8 parties, 80 seats; seats from column B');
    assert.deepEqual([election.title, warnings], ['Kantonsratswahlen Zug 2022', []]);
  });

  it('every real election survives being saved in each shape of table', async () => {
    for (const file of readdirSync(referencePath('elections'))) {
      const election = referenceElection(file.replace('.json', ''));
      const districts = essence(election);
      const parties = [...new Set(districts.flatMap(({ votes }) => Object.keys(votes)))];
      const rows = districts.map(({ name, seats, votes }) => [
        name,
        seats,
        ...parties.map((own) => votes[own] ?? null),
      ]);
      const wide = [['District', 'Seats', ...parties], ...rows];
      const lists = districts.flatMap(({ name, seats, votes }) =>
        Object.entries(votes).map((own) => [name, seats, ...own]),
      );
      const shapes = [
        wide,
        wide[0].map((_, at) => wide.map((row) => row[at])),
        [['District', 'Seats', 'Party', 'Votes'], ...lists],
      ];
      for (const table of shapes) await assertReads(Papa.unparse(table), election);
    }
  });
});
