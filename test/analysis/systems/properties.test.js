import assert from 'node:assert/strict';
import { test } from 'node:test';
import { range, sum } from 'd3-array';
import { systems } from '../../../components/analysis/systems/systems.ts';
import { seededRandom } from '../../support/random-elections.js';
import { BY_HAND } from './by-hand.js';

const PARTIES = ['A', 'B', 'C', 'D'];
const BONDS = [{ alliance: 'x', subAlliance: 'y' }, { alliance: 'x', subAlliance: 'y' }, { alliance: 'x' }];
const ELECTIONS = Number(process.env.SYSTEM_ELECTIONS ?? 400);

/** Few votes, so that ties are common. */
function tinyElection(random) {
  const below = (limit) => Math.floor(random() * limit);
  const most = [5, 12, 200][below(3)];
  const sizes = range(1 + below(3)).map(() => 1 + below(5));
  return {
    sizes,
    votes: sizes.map(() => PARTIES.map((_, party) => (party ? below(4) && below(most) : 1 + below(most)))),
    levelling: sizes.map((size) => below(Math.min(size, 3))),
    direct: sizes.map((size) => PARTIES.map(() => (below(3) ? 0 : below(size)))),
    percent: [0, 4, 20, 30][below(4)],
    listSeats: below(4),
  };
}

const named = (figures) => Object.fromEntries(PARTIES.map((name, party) => [name, figures[party]]));

const electionOf = ({ sizes, votes, levelling, direct, percent, listSeats }, name) => ({
  parties: PARTIES.map((name) => ({ name })),
  systems: [{ name, thresholdPercent: percent, ...(name === 'compensation' && { levellingSeats: listSeats }) }],
  districts: sizes.map((seats, row) => ({
    name: `d${row}`,
    seats,
    votes: named(votes[row]),
    lists: PARTIES.map((party, at) => ({ name: party, party, votes: votes[row][at], ...BONDS[at] })),
    levellingSeats: levelling[row],
    directSeats: named(direct[row]),
  })),
});

for (const [name, byHand] of Object.entries(BY_HAND)) {
  test(`${name} gives a valid outcome, and names exactly what lots could change`, () => {
    const random = seededRandom(14);
    const seen = { tied: 0, unique: 0, overhang: 0, resized: 0 };
    for (let turn = 0; turn < ELECTIONS; turn++) {
      const tiny = tinyElection(random);
      const shown = JSON.stringify(tiny);
      const all = byHand(tiny);
      const valid = all.filter(Boolean);
      const [found] = systems(electionOf(tiny, name));
      assert.equal(found.seats !== null, valid.length > 0, shown);
      if (!found.seats) continue;

      const rows = name === 'compensation' ? [...found.seats, found.nationalSeats] : found.seats;
      assert.ok(valid.map(String).includes(String(rows)), shown);
      assert.equal(found.houseSize, sum(rows.flat()));
      assert.deepEqual(
        found.misfit,
        tiny.sizes.map((size, row) => sum(rows[row]) - size),
      );
      if (name === 'mixed-member') assert.equal(found.overhang, found.houseSize - sum(tiny.sizes));

      const varies = (figure) => valid.some((other) => figure(other) !== figure(rows));
      const districts = range(tiny.sizes.length);
      assert.equal(found.moreTies, valid.length < all.length, shown);
      assert.deepEqual(
        found.ties.parties,
        PARTIES.filter((_, party) => varies((all) => sum(all, (row) => row[party]))),
        shown,
      );
      assert.deepEqual(
        found.ties.districts,
        districts.filter((row) => varies((all) => sum(all[row]))).map((row) => `d${row}`),
        shown,
      );
      assert.deepEqual(
        found.ties.cells.map(({ district, party }) => district + party),
        districts.flatMap((row) =>
          PARTIES.filter((_, party) => varies((all) => all[row][party])).map((party) => `d${row}${party}`),
        ),
        shown,
      );
      for (const { district, party, alternative } of found.ties.cells) {
        assert.ok(
          valid.some((other) => other[district.slice(1)][PARTIES.indexOf(party)] === alternative),
          shown,
        );
      }
      seen[valid.length > 1 ? 'tied' : 'unique']++;
      seen.overhang += found.overhang > 0;
      seen.resized += found.misfit.some(Boolean);
    }
    const expected = { sweden: ['resized'], 'mixed-member': ['overhang'], 'germany-2025': ['overhang'] }[name] ?? [];
    for (const kind of ['tied', 'unique', ...expected]) assert.ok(seen[kind] >= 20, `${seen[kind]} ${kind}`);
  });
}
