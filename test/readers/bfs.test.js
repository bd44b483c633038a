import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { describe, it } from 'node:test';
import Papa from 'papaparse';
import { readElection } from '../../components/readers/index.ts';
import { needsReference, referencePath } from '../support/data.js';
import { refusalOfFile } from '../support/reading.js';

const { data: LISTS } = Papa.parse(
  `kanton_bezeichnung,liste_nummer_kanton,liste_bezeichnung,liste_verbindung,liste_unterlistenverbindung,partei_id,anzahl_gewaehlte,stimmen_liste
Nord,1,Anker,A,A1,4,2,900
Nord,2,Anker,A,A1,4,0,100
Nord,3,Frei,A, ,35,0,50
Süd,1,Birke, , ,3,0,200
Süd,2,Chor, , ,35,1,300`,
  { header: true, dynamicTyping: true },
);
const file = (lists, isOver = true) => JSON.stringify({ stand: { wahl_abgeschlossen: isOver }, level_kantone: lists });

describe('the Swiss statistical office’s lists, with made-up figures', () => {
  it('give parties, alliances and seats, as JSON and as CSV', async () => {
    for (const input of [file(LISTS), Papa.unparse(LISTS)]) {
      const [north, south] = (await readElection(input)).election.districts;
      assert.deepEqual([north.seats, north.votes, north.actualSeats], [2, { 4: 1000 }, { 4: 2 }]);
      assert.deepEqual(north.lists.slice(1), [
        { name: 'Anker (2)', party: '4', votes: 100, alliance: 'A', subAlliance: 'A1' },
        { name: 'Frei', votes: 50, alliance: 'A' },
      ]);
      assert.deepEqual(south.actualSeats, { Chor: 1 });
    }
  });

  it('are refused if one is there twice', async () => {
    assert.match((await refusalOfFile(file([...LISTS, LISTS[0]]))).message, /“Anker” is in “Nord” twice/);
  });

  it('need a file of seats during the count, and are then provisional', async () => {
    const counting = file(LISTS.with(4, { ...LISTS[4], anzahl_gewaehlte: null }), false);
    assert.match((await refusalOfFile(counting)).message, /Nobody is elected yet in “Süd”.*--seats-file/);
    const seatsFile = { input: 'District,Seats\nNord,2\nSüd,1\nWest,3\n' };
    const { districts } = (await readElection(counting, { seatsFile })).election;
    assert.deepEqual(
      districts.map(({ seats, counted }) => [seats, counted]),
      [
        [2, undefined],
        [1, 80],
        [3, 0],
      ],
    );
  });
});

it('the office’s file of 2023 has the lists, alliances and seats of the National Council', needsReference, async () => {
  const { election, warnings } = await readElection(readFileSync(referencePath('files', 'NRW2023-listen.json')));
  const expected = JSON.parse(readFileSync(referencePath('systems', 'switzerland-2023.json'), 'utf8'));
  const partiesIn = ({ districts }) => [...new Set(districts.flatMap(({ lists }) => lists.map(({ party }) => party)))];
  const [numbers, names] = [election, expected].map(partiesIn);
  const nameOf = (number) => names[numbers.indexOf(number)];
  const essence = ({ districts }, rename) =>
    districts.map(({ name, seats, actualSeats, lists }) => ({
      name,
      seats,
      actualSeats: Object.fromEntries(Object.entries(actualSeats).map(([party, won]) => [rename(party), won])),
      lists: lists.map(({ party, votes, alliance, subAlliance }) => [rename(party), votes, alliance, subAlliance]),
    }));
  assert.deepEqual(
    essence(election, nameOf),
    essence(expected, (name) => name),
  );
  assert.deepEqual([numbers.indexOf(undefined), warnings], [names.indexOf(undefined), []]);
});
