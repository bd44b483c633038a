import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { describe, it } from 'node:test';
import Papa from 'papaparse';
import { readElection } from '../../components/readers/index.ts';
import { withPrevious } from '../../components/readers/previous.ts';
import { needsReference, referenceElection, referencePath } from '../support/data.js';
import { essence, refusalOfFile } from '../support/reading.js';
import { seatsByName, solve } from '../support/solve.js';
import { workbook } from '../support/workbook.js';

const { data: RECORDS } = Papa.parse(
  `election_title_de_CH,election_mandates,entity_name,entity_id,list_name,list_id,list_number_of_mandates,list_votes,candidate_family_name,candidate_id,candidate_elected,candidate_votes
Nord,3,Au,1,A,1,2,600,Amsel,11,True,350
Nord,3,Au,1,A,1,2,600,Ammer,12,True,250
Nord,3,Au,1,B,2,1,500,Biber,21,True,500
Nord,3,Berg,2,A,1,2,15,Amsel,11,True,5
Nord,3,Berg,2,A,1,2,15,Ammer,12,True,10
Nord,3,Berg,2,B,2,1,4,Biber,21,True,4
Süd,1,Tal,3,B,2,1,359,Bär,31,True,359`,
  { header: true, dynamicTyping: true },
);

/** The made-up export without some municipalities, and with some fields changed. */
const records = (fields = {}, ...absent) =>
  RECORDS.filter((row) => !absent.includes(row.entity_name)).map((row) => ({
    compound_mandates: 4,
    election_status: 'final',
    entity_counted: true,
    ...row,
    ...(typeof fields === 'function' ? fields(row) : fields),
  }));
const read = (rows, options) => readElection(Papa.unparse(rows), options);
const districtsOf = async (rows, options) => (await read(rows, options)).election.districts;
const refusalOf = async (rows, options) => (await refusalOfFile(Papa.unparse(rows), options)).message;
const names = (named) => named.map(({ name }) => name);
const INTERIM = { election_status: 'interim', list_number_of_mandates: 0, candidate_elected: false };
const seatsFile = { input: 'District,Seats\nNord,3\nSüd,1\n' };

describe('a OneGov export, with made-up figures', () => {
  it('counts each list once in each municipality, and keeps areas and candidates', async () => {
    const { election, warnings } = await read(records());
    const candidates = [
      { name: 'Amsel', votes: 355 },
      { name: 'Ammer', votes: 260 },
    ];
    assert.deepEqual(election.districts[0], {
      name: 'Nord',
      seats: 3,
      votes: { A: 615, B: 504 },
      actualSeats: { A: 2, B: 1 },
      lists: [
        { name: 'A', party: 'A', votes: 615, candidates },
        { name: 'B', party: 'B', votes: 504, candidates: [{ name: 'Biber', votes: 504 }] },
      ],
      areas: [
        { name: 'Au', votes: { A: 600, B: 500 } },
        { name: 'Berg', votes: { A: 15, B: 4 } },
      ],
    });
    assert.deepEqual([election.rules, warnings, solve(election).provisional], [{ weighting: 'voters' }, [], false]);
  });

  it('is the same as JSON and as a workbook', async () => {
    const rows = records({ entity_counted: 'True' });
    const { election } = await read(rows);
    for (const input of [
      JSON.stringify(records()),
      workbook({ Data: [Object.keys(rows[0]), ...rows.map(Object.values)] }),
    ]) {
      const reading = await readElection(input);
      assert.deepEqual([reading.election, reading.layout.kind], [election, 'onegov']);
    }
  });

  it('has its date as a spreadsheet rewrote it, if that can mean only one day', async () => {
    for (const compound_date of ['2026-05-17', '17.05.2026', '5/17/2026']) {
      assert.equal((await read(records({ compound_date }))).election.date, '2026-05-17');
    }
    assert.equal((await read(records({ compound_date: '03.04.2022' }))).election.date, '2022-04-03');
    assert.match((await read(records({ compound_date: '3/4/2022' }))).warnings[0], /date “3\/4\/2022” was left out/);
  });

  it('has alliances and sub-alliances', async () => {
    const connect = ({ list_name }) => ({
      list_connection: list_name === 'A' ? 11 : 1,
      list_connection_parent: list_name === 'A' ? 1 : '',
    });
    const [{ lists }] = await districtsOf(records(connect));
    assert.deepEqual(
      lists.map(({ alliance, subAlliance }) => [alliance, subAlliance]),
      [
        ['1', '11'],
        ['1', undefined],
      ],
    );
  });

  it('warns where votes alone would elect somebody else', async () => {
    const { warnings } = await read(records((row) => ({ candidate_elected: row.candidate_id !== 11 })));
    assert.match(warnings.join(), /“Amsel” in “Nord” is not elected/);
  });

  it('is refused if it is final, but a district is missing', async () => {
    assert.match(await refusalOf(records({}, 'Tal')), /house has 4 seats.*have 3.*cut off/);
    assert.deepEqual(names(await districtsOf(records({}, 'Tal'), { totals: 'ignore' })), ['Nord']);
  });

  it('is refused if a list’s votes do not repeat, or its last row is cut', async () => {
    const edited = records((row) => (row.candidate_id === 12 ? { list_votes: 601 } : {}));
    assert.match(await refusalOf(edited), /^Cell K3: list_votes is “601”/);
    assert.match((await refusalOfFile(Papa.unparse(records()).slice(0, -12))).message, /^Line 8: .*cut off/);
  });

  it('of party results, or of an election by majority, is refused for what it is', async () => {
    const parties = [
      { year: 2022, name: 'A', id: 1, total_votes: 9, mandates: 2, votes: 6, panachage_votes_from_1: 3 },
    ];
    assert.match(await refusalOf(parties), /party results, which have no districts/);
    assert.match((await refusalOfFile(JSON.stringify(parties))).message, /party results/);
    assert.match(await refusalOf([{ election_title: 'Rat', entity_id: 1, candidate_votes: 5 }]), /by majority/);
  });
});

describe('a OneGov export taken during the count', () => {
  for (const election_status of ['interim', 'unknown', '']) {
    it(`is provisional under the status “${election_status}”, and names districts by their titles`, async () => {
      const { election } = await read(records({ ...INTERIM, election_status }, 'Berg'));
      assert.deepEqual([names(election.districts), solve(election).provisional], [['Nord', 'Süd'], true]);
      assert.match(election.notes, /is a guess/);
    });
  }

  it('has no actual seats, even if it gives some out', async () => {
    const districts = await districtsOf(records({ election_status: 'interim' }));
    assert.ok(districts.every(({ actualSeats, counted }) => !actualSeats && counted < 100));
  });

  it('is taken for final under “unknown” once all seats are given out, with a warning', async () => {
    const { election, warnings } = await read(records({ election_status: 'unknown' }));
    assert.equal(solve(election).provisional, false);
    assert.match(warnings.join(), /does not say that it is final/);
  });

  it('guesses a district’s share from the voters for each seat where the count is complete', async () => {
    const rows = records((row) => (row.entity_name === 'Tal' ? {} : INTERIM), 'Berg');
    const [north, south] = await districtsOf(rows);
    assert.deepEqual([north.counted, south.counted], [Math.round((100 * 1100) / 3 / 3 / 359), undefined]);
  });

  it('keeps a municipality that it lists as not counted', async () => {
    const [{ votes, areas }] = await districtsOf(records((row) => ({ entity_counted: row.entity_name !== 'Berg' })));
    assert.deepEqual([votes, areas[1]], [{ A: 600, B: 500 }, { name: 'Berg' }]);
  });

  it('keeps the seats of waiting districts, by name if a file of seats has them', async () => {
    const rows = records(INTERIM, 'Tal');
    assert.deepEqual((await districtsOf(rows))[1], { name: 'Not yet reported', seats: 1, counted: 0 });
    assert.deepEqual((await districtsOf(rows, { seatsFile }))[1], { name: 'Süd', seats: 1, counted: 0 });
    assert.match(await refusalOf(rows, { seatsFile: { input: 'District,Seats\nNord,3\nSüd,2\n' } }), /file of seats 2/);
  });

  it('may be empty, given a file of seats', async () => {
    const header = Object.keys(records()[0]).join() + '\n';
    assert.match((await refusalOfFile(header)).message, /still empty.*--seats-file/);
    assert.deepEqual(names((await readElection(header, { seatsFile })).election.districts), ['Nord', 'Süd']);
  });

  it('takes a municipality’s name only where that is the whole district', async () => {
    const titled = (title) => records((row) => ({ ...INTERIM, election_title_de_CH: title(row) }), 'Berg');
    assert.deepEqual(names(await districtsOf(titled((row) => `Wahl 2026: ${row.entity_name}`))), ['Au', 'Tal']);
    assert.deepEqual(names(await districtsOf(titled((row) => `Ober ${row.entity_name}`))), ['Ober Au', 'Ober Tal']);
  });

  it('learns from the previous export what is missing', async () => {
    const [now, then] = await Promise.all([read(records(INTERIM, 'Berg', 'Tal')), read(records())]);
    const { districts, notes } = withPrevious(now.election, then.election).election;
    assert.deepEqual([names(districts), notes, districts[0].counted], [['Nord', 'Süd'], undefined, undefined]);
    assert.deepEqual(districts[0].areas[1], { name: 'Berg', previousVotes: { A: 15, B: 4 } });
    assert.deepEqual(names(districts[1].areas), ['Tal']);
  });
});

it('Graubünden’s export gives the official seats, and by votes the 120 who were elected', needsReference, async () => {
  const canton = referenceElection('graubuenden-2022');
  const text = readFileSync(referencePath('files', 'grossratswahlen-2022.csv'), 'utf8');
  const { election, warnings } = await readElection(text, { rules: canton.rules });
  const sorted = (own) => essence(own).toSorted((a, b) => a.name.localeCompare(b.name));
  assert.deepEqual([sorted(election), warnings], [sorted(canton), []]);
  const seats = seatsByName(solve(election));
  assert.deepEqual(seats, Object.fromEntries(canton.districts.map(({ name, actualSeats }) => [name, actualSeats])));

  const named = election.districts.flatMap(({ name, lists }) =>
    lists.flatMap(({ party, candidates }) => {
      const [won, ranked] = [seats[name][party] ?? 0, candidates.toSorted((a, b) => b.votes - a.votes)];
      assert.ok(!won || ranked[won - 1].votes !== ranked[won]?.votes, `a tie in ${name}`);
      return ranked.slice(0, won).map((candidate) => `${name}: ${candidate.name}`);
    }),
  );
  const elected = Papa.parse(text, { header: true })
    .data.filter((row) => row.candidate_elected === 'True')
    .map((row) => `${row.entity_district}: ${row.candidate_first_name} ${row.candidate_family_name}`);
  assert.equal(named.length, 120);
  assert.deepEqual(new Set(named), new Set(elected));
});
