import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import fc from 'fast-check';
import { BipropError, checkElection } from '../../components/library.ts';
import { writeBazi } from '../../components/writers/bazi.ts';
import { readResult } from '../../components/readers/read-result.ts';
import { runs } from '../support/arbitrary-elections.js';
import { ARAGON, essence, lines, readOrError } from '../support/reading.js';
import { workbook, workbookParts, zipped } from '../support/workbook.js';
import { ROW_PER_DISTRICT, ROW_PER_LIST, ROW_PER_PARTY } from './ordinary-tables.js';

const DISTRICTS = ['Ávila', 'Zürich I', 'Balears, Illes', 'L’Aquila', 'Côte-d’Or', 'North "West"', 'Kreis 7+8', 'Uri'];
const PARTIES = ['PSOE', 'Grüne', 'Die Mitte', 'Sí; Se Puede', 'M5S', 'EAJ-PNV', 'Liste 4', 'Fratelli d’Italia'];
const HEADERS = [
  ['District', 'Seats', 'Party', 'Votes', 'Total'],
  ['Wahlkreis', 'Sitze', 'Partei', 'Stimmen', 'Gesamt'],
  ['CIRCUNSCRIPCIÓN', 'ESCAÑOS', 'PARTIDO', 'VOTOS', 'TOTAL'],
  ['circonscription', 'sièges', 'parti', 'voix', 'total'],
  ['Circoscrizione', 'Seggi', 'Lista', 'Voti', 'Totale'],
];
const sum = (values) => values.reduce((a, b) => a + b, 0);

/** Made-up elections. No round figures, so that no line is the sum of others by chance. */
const elections = fc
  .tuple(fc.shuffledSubarray(DISTRICTS, { minLength: 1 }), fc.shuffledSubarray(PARTIES, { minLength: 2 }), fc.nat())
  .map(([districts, parties, seed]) => {
    const next = (below) => (seed = ((seed + 1) * 48271) % 2147483647) % below;
    const votes = (at) => (at && !next(4) ? 0 : 1 + next(10 ** (3 + next(5))));
    return districts.map((name) => ({ name, seats: 1 + next(30), votes: parties.map((own, at) => [own, votes(at)]) }));
  });

const habits = fc.record({
  shape: fc.constantFrom('districts', 'parties', 'lists'),
  headers: fc.constantFrom(...HEADERS),
  delimiter: fc.constantFrom(',', ';', '\t', '|', 'xlsx'),
  grouping: fc.constantFrom('', '.', ',', ' ', '’', '\u00a0'),
  noList: fc.constantFrom('', '-', '–', '0'),
  lineEnd: fc.constantFrom('\n', '\r\n'),
  encoding: fc.constantFrom('utf8', 'utf16le'),
  padding: fc.constantFrom('', ' '),
  totals: fc.boolean(),
  framed: fc.boolean(),
});

function tableOf(districts, { shape, headers: [district, seats, party, votes, total], totals }) {
  if (shape === 'lists') {
    const rowsOf = (own) => [...own.votes, ...(totals ? [[total, sum(own.votes.map(([, count]) => count))]] : [])];
    const rows = districts.flatMap((own) => rowsOf(own).map((list) => [own.name, own.seats, ...list]));
    return [[district, seats, party, votes], ...rows];
  }
  const table = [
    [shape === 'parties' ? party : district, seats, ...districts[0].votes.map(([name]) => name)],
    ...districts.map((own) => [own.name, own.seats, ...own.votes.map(([, count]) => count)]),
  ];
  if (totals) {
    table.forEach((row, at) => row.push(at ? sum(row.slice(2)) : total));
    table.push(table[0].map((_, at) => (at ? sum(table.slice(1).map((row) => row[at])) : total)));
  }
  return shape === 'parties' ? table[0].map((_, at) => table.map((row) => row[at])) : table;
}

function saved(districts, habit) {
  const { delimiter, grouping, noList, padding } = habit;
  const table = tableOf(districts, habit);
  const rows = habit.framed ? [['Results, final'], [], ...table, [], ['Source: made up']] : table;
  if (delimiter === 'xlsx') return workbook({ Sheet1: rows });
  const field = (cell) => {
    const text =
      typeof cell === 'string' ? cell + padding : cell ? cell.toLocaleString('en').replaceAll(',', grouping) : noList;
    return text.includes(delimiter) || text.includes('"') ? `"${text.replaceAll('"', '""')}"` : text;
  };
  const text = rows.map((row) => row.map(field).join(delimiter) + habit.lineEnd).join('');
  return Buffer.from('\ufeff' + text, habit.encoding);
}

it('an election gives the same result however it is saved', async () => {
  const property = fc.asyncProperty(elections, habits, async (districts, habit) => {
    const reading = await readOrError(saved(districts, habit));
    assert.ok(reading.election, reading.message);
    const expected = districts.map((own) => ({ ...own, votes: Object.fromEntries(own.votes) }));
    assert.deepEqual(essence(reading.election), essence({ districts: expected }));
  });
  await fc.assert(property, runs(600));
});

const SPLINTERS = [...',;\t\n"\'.-=%{}[]<>/&0 é\0\ufeff', '=END=', '=DATA=', 'Total', 'Seats', '1e999', '__proto__'];
const edits = fc.array(
  fc.tuple(fc.constantFrom('cut', 'drop', 'flip', 'insert', 'copy'), fc.nat(), fc.nat(), fc.constantFrom(...SPLINTERS)),
  { minLength: 1, maxLength: 5 },
);

function scrambled(input, steps) {
  let bytes = Buffer.from(input);
  for (const [kind, first, second, splinter] of steps) {
    const [at, other] = [first, second].map((place) => place % (bytes.length + 1));
    const middle = {
      flip: Buffer.of(second % 256),
      insert: Buffer.from(splinter),
      copy: bytes.subarray(other, other + 60),
    };
    const skipped = { cut: bytes.length, drop: 1 + (second % 30), flip: 1 };
    bytes = Buffer.concat([
      bytes.subarray(0, at),
      middle[kind] ?? Buffer.of(),
      bytes.subarray(at + (skipped[kind] ?? 0)),
    ]);
  }
  return bytes;
}

describe('cut-off and scrambled input gives a valid election or a BipropError', () => {
  const tables = [ROW_PER_DISTRICT, ROW_PER_PARTY, ROW_PER_LIST].flatMap(Object.values).map(lines);
  const rows = tableOf(
    ARAGON.districts.map((own) => ({ ...own, votes: Object.entries(own.votes) })),
    { headers: HEADERS[0], totals: true },
  );
  const parts = workbookParts({ Notes: [['Final']], Votes: rows });
  const bounded = (count) => ({
    districts: ARAGON.districts.slice(0, count).map((own) => ({ ...own, minSeats: { PP: 1 }, maxSeats: { PSOE: 3 } })),
  });
  const oneGov = lines(`
    compound_mandates,election_title,election_mandates,entity_id,entity_accounted_votes,list_name,list_number_of_mandates,list_votes
    4,Nord,3,1,11,A,2,6
    4,Nord,3,1,11,B,1,5
    4,Süd,1,2,3,B,1,3`);
  const broken = (...inputs) => fc.tuple(fc.constantFrom(...inputs), edits).map((pair) => scrambled(...pair));
  const settings = fc.record(
    {
      shape: fc.constantFrom('districts', 'parties', 'lists'),
      headerRow: fc.integer({ min: 1, max: 3 }),
      districtColumn: fc.constantFrom('A', 'B', 'C'),
      partyColumn: fc.constantFrom('A', 'B', 'C'),
      votesColumn: fc.constantFrom('C', 'D'),
      seatsColumn: fc.constantFrom('A', 'B', 'Seats'),
      ignore: fc.subarray(['A', 'B', 'PP', 'Huesca', 'Seats']),
      keep: fc.subarray(['Total', 'Seats', '%']),
      totals: fc.constantFrom('ignore', 'other-votes'),
    },
    { requiredKeys: [] },
  );

  for (const [about, count, inputs, options = fc.constant({})] of [
    ['tables', 1500, broken(...tables)],
    ['tables with any settings', 1000, broken(...tables), settings],
    [
      'files of seats',
      300,
      fc.constant(tables[0]),
      broken('District,Seats\nHuesca,3\nTeruel,3\nZaragoza,7\nTotal,13\n').map((input) => ({ seatsFile: { input } })),
    ],
    ['OneGov exports', 500, broken(oneGov)],
    ['JSON', 500, broken(JSON.stringify(ARAGON, null, 1), JSON.stringify(bounded(3)).replace(/\d+/g, '"$&"'))],
    ['BAZI files', 700, broken(...[ARAGON, bounded(1), bounded(3)].map((own) => writeBazi(own).text))],
    [
      'the XML of a workbook',
      400,
      fc
        .tuple(fc.constantFrom(...Object.keys(parts)), edits)
        .map(([path, steps]) => zipped({ ...parts, [path]: String(scrambled(parts[path], steps)) })),
    ],
    ['any bytes', 300, fc.uint8Array({ size: 'medium' })],
  ]) {
    it(about, async () => {
      const property = fc.asyncProperty(inputs, options, async (input, own) => {
        const reading = await readOrError(input, own);
        if (reading instanceof BipropError) assert.doesNotMatch(reading.message, /undefined|\[object/);
        else assert.ok(checkElection(reading.election).districts.length);
      });
      await fc.assert(property, runs(count));
    });
  }

  it('a damaged workbook never gives other figures', async () => {
    const property = fc.asyncProperty(broken(zipped(parts)), async (input) => {
      const reading = await readOrError(input);
      if (reading.election) assert.deepEqual(essence(reading.election), essence(ARAGON));
    });
    await fc.assert(property, runs(500));
  });

  it('a published result is read or refused', () => {
    const table = ',Seats,PSOE,PP,CHA,Divisor\nHuesca,3,2,1,0,37000\nTeruel,3,1,2,0,23000\nDivisor,,1.1,1,0.6,\n';
    const property = fc.property(broken(table), (input) => {
      try {
        assert.ok(Array.isArray(readResult(input, ARAGON).seats));
      } catch (error) {
        if (!(error instanceof BipropError)) throw error;
      }
    });
    fc.assert(property, runs(500));
  });
});
