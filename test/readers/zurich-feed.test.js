// No file of the real feed was to be had: these are made up from the canton's field list.
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { readElection } from '../../components/readers/index.ts';
import { refusalOfFile } from '../support/reading.js';
import { solve } from '../support/solve.js';

const result = (votes, isCounted = true, more = () => ({})) => ({
  gebietAusgezaehlt: isCounted,
  listen: ['A', 'B'].map((listeCode, at) => ({
    listeNummer: `0${at + 1}`,
    listeCode,
    stimmen: votes?.[at] ?? null,
    ...more(at),
  })),
});
const district = (wahlkreisNummer, wahlkreisBezeichnung, votes) => ({
  wahlkreisNummer,
  wahlkreisBezeichnung,
  anzahlSitze: 3,
  resultat: result(votes, true, (at) => ({ sitze: votes[at] > votes[1 - at] ? 2 : 1, letzteWahlSitze: 3 * at })),
});
const area = (geoLevelnummer, geoLevelname, wahlkreisNummer, votes) => ({
  geoLevelnummer,
  geoLevelname,
  wahlkreisNummer,
  resultat: result(votes),
});

function feed(change = () => {}, timestamp = '2023-02-12T14:05:00') {
  const election = {
    vorlagenId: 7,
    vorlagenTitel: [
      { langKey: 'fr', text: 'Inventé' },
      { langKey: 'de', text: 'Erfunden' },
    ],
    geschaeftsTypId: 3,
    anzahlSitze: 6,
    resultat: result([1000, 900]),
    wahlkreise: [district(1, 'Stadt', [700, 400]), district(2, 'Land', [300, 500])],
    gemeinden: [area(261, 'Zürich', 1, [700, 400]), area(1, 'Au', 2, [100, 200]), area(2, 'Berg', 2, [200, 300])],
    zaehlkreise: [area(10261, 'Kreis 1', 1, [400, 100]), area(20261, 'Kreis 2', 1, [300, 300])],
  };
  const vorlagen = [{ vorlagenId: 6, geschaeftsTypId: 4 }, election];
  change(election, vorlagen);
  return JSON.stringify({ timestamp, kantone: [{ vorlagen }] });
}
const uncount = (...places) => places.forEach((place) => (place.resultat = result(undefined, false)));
const unplace = (own) => own.gemeinden.forEach((place) => delete place.wahlkreisNummer);
const read = async (change, options) => (await readElection(feed(change), options)).election;

describe('the canton of Zurich’s feed', () => {
  it('gives districts with their areas and previous seats, and the city once', async () => {
    const election = await read();
    assert.deepEqual(election.districts[0], {
      name: 'Stadt',
      seats: 3,
      actualSeats: { A: 2, B: 1 },
      previousSeats: { B: 3 },
      votes: { A: 700, B: 400 },
      areas: [
        { name: 'Kreis 1', votes: { A: 400, B: 100 } },
        { name: 'Kreis 2', votes: { A: 300, B: 300 } },
      ],
    });
    assert.deepEqual([election.title, solve(election).provisional], ['Erfunden', false]);
  });

  it('has the city once whatever its circles are called and numbered', async () => {
    const { districts } = await read((own) => {
      own.zaehlkreise.forEach((circle, at) => (circle.geoLevelnummer = 900 + at));
      own.zaehlkreise.push(area(990, 'Berg Altstadt', undefined, [200, 300]));
    });
    const areas = districts.flatMap((own) => own.areas.map(({ name }) => name));
    assert.deepEqual(areas, ['Kreis 1', 'Kreis 2', 'Au', 'Berg Altstadt']);
  });

  it('is dated in Zurich’s time', async () => {
    assert.equal((await read()).updated, '2023-02-12T14:05:00+01:00');
    const { election } = await readElection(feed(undefined, '2027-04-04T14:05:00'));
    assert.equal(election.updated, '2027-04-04T14:05:00+02:00');
  });

  it('keeps the areas that are still to come', async () => {
    const election = await read((own) => uncount(own, ...own.wahlkreise, own.gemeinden[2], ...own.zaehlkreise));
    const [city, country] = election.districts;
    assert.deepEqual([city.counted, country.votes, country.areas[1]], [0, { A: 100, B: 200 }, { name: 'Berg' }]);
    assert.deepEqual([solve(election).provisional, country.actualSeats], [true, undefined]);
  });

  it('can be read before anything is counted', async () => {
    const { districts } = await read((own) => uncount(own, ...own.wahlkreise, ...own.gemeinden, ...own.zaehlkreise));
    assert.deepEqual(
      districts.map(({ counted }) => counted),
      [0, 0],
    );
  });

  it('is not final while a district that lacks a municipality says so', async () => {
    const election = await read((own) => (uncount(own, own.wahlkreise[1]), own.gemeinden.pop()));
    assert.equal(solve(election).provisional, true);
  });

  it('falls back on the districts’ figures where municipalities name no district', async () => {
    const { election, warnings } = await readElection(
      feed((own) => (unplace(own), uncount(own), (own.wahlkreise[1].resultat = result([100, 200], false)))),
    );
    assert.deepEqual(election.districts[1], { name: 'Land', seats: 3, votes: { A: 100, B: 200 }, counted: 27 });
    assert.match(warnings.join(), /“Au” names no district/);
  });

  it('with several elections asks which', async () => {
    const two = (own, all) => all.push({ ...own, vorlagenId: 8, vorlagenTitel: [{ langKey: 'de', text: 'Zweite' }] });
    assert.match((await refusalOfFile(feed(two))).message, /“Erfunden” \(7\), “Zweite” \(8\).*--sheet 7 or --sheet 8/);
    for (const sheet of ['8', 'zweite']) assert.equal((await read(two, { sheet })).title, 'Zweite');
  });

  for (const [change, message] of [
    [(own) => own.gemeinden.pop(), /“A” has 300 votes in “Land”, but 100 in its municipalities/],
    [(own) => (unplace(own), own.gemeinden.pop()), /“A” has 1000 votes in “Erfunden”, but 800 in its municipalities/],
    [(own) => (own.resultat = result([1000, 901])), /“B” has 901 votes in “Erfunden”, but 900 in its districts/],
    [(own) => (own.anzahlSitze = 7), /“Erfunden” has 7 seats, but its districts have 6/],
    [(own) => (own.wahlkreise[1].resultat.listen[0].sitze = 2), /“Land” has 3 seats, but its lists won 4/],
    [(own) => (own.gemeinden[1].wahlkreisNummer = 9), /“Au” is in district 9, which the feed lacks/],
    [(own) => (own.gemeinden[1].resultat = result()), /“Au” is counted, but has no votes/],
    [(own) => (own.gemeinden[1].resultat = result([-1, 2])), /stimmen is “-1” in “Au”/],
    [(own) => (own.geschaeftsTypId = 1), /only referendums/],
  ]) {
    it(`is refused with ${message}`, async () => assert.match((await refusalOfFile(feed(change))).message, message));
  }
});

it('a feed’s timestamp in another form is left out, with a warning', async () => {
  const { election, warnings } = await readElection(feed(undefined, '12/02/2023 14:05'));
  assert.equal(election.updated, undefined);
  assert.match(warnings.join(), /^The timestamp “12\/02\/2023 14:05” was left out/);
});
