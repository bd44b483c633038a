// Small made-up files in the layouts of real offices, and real downloads.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { describe, it } from 'node:test';
import { readElection } from '../../components/readers/index.ts';
import { needsReference, referencePath } from '../support/data.js';
import { CASES, followed, partyTotals, readOrError, seatsOf } from '../support/reading.js';

describe('a file in the layout of an office gives its seats and votes', () => {
  // The readers of other formats have tests of their own.
  for (const { file, input, settings, districtSeats, votes, orNames } of CASES.filter(
    ({ file }) => !/^onegov|xlsx$/.test(file),
  )) {
    it(file, async () => {
      const outcome = await readOrError(input, settings);
      if (!outcome.election) assert.ok(orNames && outcome.message.includes(orNames), outcome.message);
      const { election } = outcome.election ? outcome : await followed(input, settings);
      assert.deepEqual([seatsOf(election), partyTotals(election)], [districtSeats, votes]);
    });
  }
});

describe('a real download is read by following the advice', needsReference, () => {
  const file = (name) => readFileSync(referencePath('files', name));
  const counts = ({ understood }) => understood.split(';')[0];

  it('Zug, typed by a person', async () => {
    assert.equal(counts(await readElection(file('2022_KRZG.csv'))), '11 districts, 8 parties, 80 seats');
  });

  it('Germany, with four figures for a party and constituencies between the Länder', async () => {
    const { election, settings } = await followed(file('kerg-2025.csv'), { rules: { houseSize: 630 } }, [
      'Zweitstimmen',
    ]);
    assert.deepEqual([settings.figure, settings.where], [['Zweitstimmen', 'Vorläufig'], ['gehört zu=99']]);
    assert.equal(election.districts.length, 16);
    assert.equal(partyTotals(election)['Christlich Demokratische Union Deutschlands'], 11_194_700);
  });

  it('Norway, with three columns of votes and blank ballots as a list', async () => {
    const { election } = await followed(file('norway-2021.csv'));
    const official = JSON.parse(readFileSync(referencePath('systems', 'norway-2021.json'), 'utf8'));
    const figures = ({ districts }) =>
      districts.map(({ name, seats, votes, actualSeats }) => ({ name, seats, votes, actualSeats }));
    assert.deepEqual(figures(election), figures(official));
  });

  it('Poland, with 25 statistics before the parties', async () => {
    const seatsFile = { input: file('poland-2023-districts.csv') };
    const total = 'Liczba głosów ważnych oddanych łącznie na wszystkie listy kandydatów';
    for (const ignore of [[], [total]]) {
      const reading = await readElection(file('poland-2023.csv'), { seatsFile, ignore });
      assert.equal(counts(reading), '41 districts, 12 parties, 460 seats');
      assert.equal(partyTotals(reading.election)['KOMITET WYBORCZY PRAWO I SPRAWIEDLIWOŚĆ'], 7_640_854);
    }
  });

  it('Portugal, with three rows for a party', async () => {
    const reading = await followed(file('portugal-2024.xlsx'));
    assert.equal(counts(reading), '22 districts, 21 parties, 230 seats');
    assert.deepEqual(reading.settings, { emptyMark: ['c.r.'] });
    assert.equal(partyTotals(reading.election).PS, 1_812_443);
  });

  it('the Swiss lists and alliances, as a plain table', async () => {
    const { election } = await readElection(file('NRW2023-listen.json'), { shape: 'lists' });
    const official = JSON.parse(readFileSync(referencePath('systems', 'switzerland-2023.json'), 'utf8'));
    const figures = ({ districts }) =>
      districts.map(({ seats, lists }) => [
        seats,
        lists.map(({ votes, alliance, subAlliance }) => [votes, alliance, subAlliance]),
      ]);
    assert.deepEqual(figures(election), figures(official));
  });
});
