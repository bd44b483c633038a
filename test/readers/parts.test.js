// Made-up tables that give areas, lists and candidates.
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { apportion } from '../../components/library.ts';
import { readElection } from '../../components/readers/index.ts';
import { refusalOfFile } from '../support/reading.js';

const file = (text) => text.replaceAll(' / ', '\n') + '\n';
const districtsOf = async (text, settings) => (await readElection(file(text), settings)).election.districts;

describe('areas', () => {
  const settings = { areaColumn: 'Town' };
  const expected = [
    {
      name: 'X',
      seats: 3,
      votes: { A: 615, B: 504 },
      areas: [{ name: 'Au', votes: { A: 600, B: 500 } }, { name: 'Berg', votes: { A: 15, B: 4 } }, { name: 'Egg' }],
    },
    { name: 'Y', seats: 2, votes: {}, areas: [{ name: 'Tal' }] },
  ];
  for (const text of [
    'District,Town,Seats,A,B / X,Au,3,600,500 / X,Berg,3,15,4 / X,Egg,3,, / Y,Tal,2,0,0',
    'District,Town,Seats,A,B / X,Au,3,600,500 / ,Berg,,15,4 / ,Egg / Y,Tal,2,-,-',
    'Town,District,Seats,A,B / Au,X,3,600,500 / Tal,Y,2,, / Berg,X,3,15,4 / Egg,X,3,,',
    'District,Seats,Town,Party,Votes / X,3,Au,A,600 / X,3,Au,B,500 / X,3,Berg,A,15 / X,3,Berg,B,4 / X,3,Egg,A, / Y,2,Tal,,',
    'District,Seats,Town,Party,Votes / X,3,Au,A,600 / ,,,B,500 / ,,Berg,A,15 / ,,,B,4 / ,,Egg,A, / ,,,B, / Y,2,Tal,A, / ,,,B,',
  ]) {
    it(text, async () => {
      const { election, warnings } = await readElection(file(text), settings);
      assert.deepEqual([election.districts, warnings], [expected, []]);
      assert.equal(apportion(election).provisional, true);
    });
  }

  it('may all be waiting, with seats from a second file', async () => {
    const [district] = await districtsOf('District,Town,A,B / X,Au,, / X,Berg,,', {
      ...settings,
      seatsFile: { input: 'X,3' },
    });
    assert.deepEqual([district.seats, district.areas], [3, [{ name: 'Au' }, { name: 'Berg' }]]);
  });

  it('take their other votes and their share counted', async () => {
    const [{ areas, otherVotes }] = await districtsOf('Town,A,B,Others,Counted % / Au,600,500,7,100 / Berg,15,4,1,40', {
      ...settings,
      seats: 3,
    });
    assert.deepEqual(areas, [
      { name: 'Au', votes: { A: 600, B: 500 }, otherVotes: 7 },
      { name: 'Berg', votes: { A: 15, B: 4 }, otherVotes: 1, counted: 40 },
    ]);
    assert.equal(otherVotes, 8);
  });

  it('are partly counted if some of their polling stations have no votes', async () => {
    const [{ areas }] = await districtsOf(
      'District,Seats,Town,A,B / X,3,Au,600,500 / X,3,Au,15,4 / X,3,Au,, / X,3,Au,,',
      settings,
    );
    assert.deepEqual(areas, [{ name: 'Au', votes: { A: 615, B: 504 }, counted: 50 }]);
  });

  it('leave votes without an area to the district', async () => {
    const [{ votes, areas }] = await districtsOf(
      'District,Seats,Town,A,B / X,3,Au,600,500 / X,3,Berg,9,1 / X,3,,6,3',
      settings,
    );
    assert.deepEqual([votes, areas.length], [{ A: 615, B: 504 }, 2]);
  });
});

describe('lists', () => {
  const lists = [
    { name: 'Young A', party: 'A', votes: 15, alliance: 'I', subAlliance: 'I.1' },
    { name: 'B', party: 'B', votes: 504, alliance: 'I' },
    { name: 'Old A', party: 'A', votes: 600, alliance: 'I', subAlliance: 'I.1' },
    { name: 'Loners', votes: 7 },
  ];
  const rows = ' / X,3,A,Young A,I,I.1,15 / X,3,B,B,I,,504 / X,3,A,Old A,I,I.1,600 / X,3,,Loners,,,7';
  for (const [header, settings] of [
    ['Kanton,Sitze,Partei,Liste,Listenverbindung,Unterlistenverbindung,Stimmen'],
    ['Canton,Sièges,Parti,Liste,Apparentement,Sous-apparentement,Suffrages'],
    [
      'District,Seats,Puolue,Lista,Vaaliliitto,Ryhmä,Votes',
      { partyColumn: 'Puolue', listColumn: 'Lista', allianceColumn: 'E', subAllianceColumn: 'F' },
    ],
  ]) {
    it(header, async () => {
      assert.deepEqual(await districtsOf(header + rows, settings), [
        { name: 'X', seats: 3, votes: { A: 615, B: 504 }, otherVotes: 7, lists },
      ]);
    });
  }

  const candidates = [
    { name: 'Ann', votes: 400 },
    { name: 'Bo', votes: 215 },
  ];
  for (const [text, settings] of [
    ['Party,Candidate,Candidate votes,List votes / A,Ann,400,615 / A,Bo,215,615 / B,Cy,9,504'],
    ['Party,Candidate,Candidate votes,List votes / A,,,615 / A,Ann,400, / A,Bo,215, / B,Cy,9,504'],
    ['Party,Nimi,Votes / A,Ann,400 / A,Bo,215 / B,Cy,504', { candidateColumn: 'Nimi' }],
    [
      'Town,Party,Nimi,Omat,Votes / Au,A,Ann,399,600 / Au,A,Bo,200,600 / Egg,A,Ann,1,15 / Egg,A,Bo,15,15 / Au,B,Cy,9,504',
      { candidateColumn: 'Nimi', candidateVotesColumn: 'Omat', areaColumn: 'Town' },
    ],
  ]) {
    it(text, async () => {
      const [district] = await districtsOf(text, { seats: 3, ...settings });
      assert.deepEqual(
        [district.votes, district.lists[0]],
        [
          { A: 615, B: 504 },
          { name: 'A', party: 'A', votes: 615, candidates },
        ],
      );
    });
  }

  it('must have the same votes in the rows of all their candidates', async () => {
    const { message } = await refusalOfFile(
      file('Party,Candidate,Candidate votes,List votes / A,Ann,400,615 / A,Bo,215,651'),
      { seats: 3 },
    );
    assert.match(message, /^Cell D3: “List votes” should be the same for all candidates/);
  });
});

it('a list’s votes are not added up once for each of its candidates', async () => {
  const text = 'Town,Party,Candidate,Votes / Au,A,Ann,600 / Au,A,Bo,600 / Egg,A,Ann,15 / Egg,A,Bo,15 / Au,B,Cy,504';
  const [{ votes }] = await districtsOf(text, { seats: 3, areaColumn: 'Town' });
  assert.deepEqual(votes, { A: 615, B: 504 });
});
