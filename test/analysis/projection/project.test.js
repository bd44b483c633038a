import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { mean, range, sum } from 'd3-array';
import { project, projected } from '../../../components/analysis/projection/index.ts';
import { apportion } from '../../../components/election/apportion.ts';
import { checkElection } from '../../../components/election/format/check.ts';
import { countUntil } from '../../../components/analysis/projection/count-until.ts';
import { madeUpNight } from '../../../examples/night/night.js';
import { needsReference, referenceElection } from '../../support/data.js';
import { CANTONS, mapAreas, mapDistricts, misplaced, ratioSwing, withBasis } from '../../support/nights.js';

const at = madeUpNight(apportion);
const BASES = ['areas-previous', 'areas', 'districts-previous', 'counted'];
const named = (items, name) => items.find((item) => item.name === name);
const votesOf = ({ parties, votes }, row, name) => votes[row][parties.findIndex((party) => party.name === name)] ?? 0;
const near = (found, wanted, tolerance) =>
  assert.ok(Math.abs(found - wanted) <= tolerance, `${found} is not within ${tolerance} of ${wanted}`);

describe('a projection', () => {
  it('is the result once everything is counted', () => {
    const [projection, result] = [project(at(100)), apportion(at(100))];
    assert.deepEqual([projection.status, projection.countedPercent], ['final', 100]);
    assert.deepEqual(projection.seats, result.seats);
    assert.deepEqual(
      projection.parties.map(({ name, seats, low, high }) => [name, seats, low, high]),
      result.parties.map(({ name, seats }) => [name, seats, seats, seats]),
    );
    assert.deepEqual(projection.openLists, []);
    assert.deepEqual(projected(at(100)).estimate.result, result);
  });

  it('is plain data that does not depend on the order of keys', () => {
    const reversed = (_, value) =>
      value?.constructor === Object ? Object.fromEntries(Object.entries(value).reverse()) : value;
    const count = { ...at(30), parties: undefined };
    assert.deepEqual(project(JSON.parse(JSON.stringify(count), reversed)), JSON.parse(JSON.stringify(project(count))));
  });

  for (const basis of BASES) {
    it(`keeps counted votes, fills every district and has its seats in its ranges, from ${basis}`, () => {
      const raw = checkElection(withBasis(basis, at(40), at(100)));
      const { projection, estimate } = projected(raw);
      assert.deepEqual([projection.status, projection.basis], ['projected', basis]);
      raw.districts.forEach(({ votes, counted, seats }, row) => {
        assert.equal(sum(projection.seats[row]), seats);
        raw.parties.forEach(({ name }, party) => {
          const added = votesOf(projection, row, name) - votes[party];
          assert.ok(Number.isInteger(added) && (counted === 100 ? added === 0 : added >= 0));
        });
      });
      for (const { low, seats, high } of [...projection.parties, ...projection.blocs, ...projection.openLists]) {
        assert.ok(low <= seats && seats <= high);
      }
      assert.deepEqual(apportion(estimate.tally).seats, projection.seats);
      assert.equal(estimate.result.provisional, true);
    });
  }

  it('keeps the parties in one order while the count runs', () => {
    const orderAt = (percent) => project({ ...at(percent), parties: undefined }).parties.map(({ name }) => name);
    assert.deepEqual(orderAt(5), orderAt(90));
    assert.deepEqual(orderAt(5).slice(0, 2), orderAt(0).slice(0, 2));
  });

  it('says how much is in, in voters where votes are weighted', () => {
    const { countedPercent, areas } = project(at(50));
    near(countedPercent, 50, 2);
    const reported = at(50).districts.flatMap((district) => district.areas.filter(({ votes }) => votes));
    assert.deepEqual(areas, { counted: reported.length, total: 160 });
    const almost = { districts: [{ name: 'D', seats: 3, votes: { A: 5, B: 3 }, counted: 99.999 }] };
    assert.equal(project(almost).countedPercent, 99.9);
  });

  it('gives no number of areas where a feed leaves out the missing ones', () => {
    const areas = [{ name: 'a', votes: { A: 500, B: 300 } }];
    const districts = [
      { name: 'N', seats: 3, areas },
      { name: 'S', seats: 3, areas, counted: 50 },
    ];
    const projection = project({ districts });
    assert.deepEqual(
      [projection, ...projection.districts].map(({ areas }) => areas.total),
      [0, 1, 0],
    );
  });

  it('leaves a threshold open until the whole range is on one side', () => {
    const states = (percent) =>
      ['Pensioners', 'Labour Union'].map((name) => named(project(at(percent)).parties, name).threshold);
    assert.deepEqual(states(5), ['open', 'passes']);
    assert.deepEqual(states(99), ['fails', 'passes']);
  });

  it('reports a tie, and its ranges span it', () => {
    const districts = [{ name: 'D', seats: 3, votes: { A: 1000, B: 1000 }, counted: 99.999 }];
    const { ties, parties } = project({ districts });
    assert.deepEqual(ties.parties, ['A', 'B']);
    for (const { low, high } of parties) assert.deepEqual([low, high], [1, 2]);
  });

  it('beats the ratio swing on made-up nights, with ranges that hold and narrow', () => {
    const nights = Object.values(CANTONS).flatMap((canton, index) => {
      const election = canton(index + 20);
      const final = apportion(election).parties;
      return [15, 60].map((percent) => {
        const count = countUntil(election, percent, index);
        const { parties } = project(count);
        const ranges = final.map(({ name, seats }) => ({ ...named(parties, name), seats }));
        const [own, ratio] = [parties, apportion(ratioSwing(count)).parties].map((seats) => misplaced(seats, final));
        return { own, ratio, ranges, width: mean(ranges, ({ low, high }) => high - low) };
      });
    });
    assert.ok(sum(nights, ({ own }) => own) < 0.75 * sum(nights, ({ ratio }) => ratio));
    const ranges = nights.flatMap((night) => night.ranges);
    assert.ok(mean(ranges, ({ low, seats, high }) => low <= seats && seats <= high) >= 0.85);
    for (const index of range(0, nights.length, 2)) assert.ok(nights[index + 1].width < nights[index].width);
  });
});

describe('too early', () => {
  const reason = (election) => projected(election).projection.tooEarly;

  it('has no seats, no estimate, and ranges that rule nothing out', () => {
    const { projection, estimate } = projected(at(0));
    assert.deepEqual([projection.status, projection.tooEarly, estimate], ['too-early', 'nothing-counted', undefined]);
    for (const { seats, low, high } of [...projection.parties, ...projection.blocs]) {
      assert.deepEqual([seats, low, high], [0, 0, 180]);
    }
    assert.equal(reason(at(1)), 'too-few-votes');
  });

  it('lasts while nothing is known of most districts', () => {
    const waiting = ['B', 'C'].map((name) => ({ name, seats: 5, counted: 0 }));
    assert.equal(
      reason({ districts: [{ name: 'A', seats: 5, votes: { X: 900, Y: 600 } }, ...waiting] }),
      'too-few-districts',
    );
  });

  it('is the answer where the estimate has no table, but not for a full count', () => {
    const districts = (counted) => [
      { name: 'A', seats: 1, votes: { X: 90_000 }, counted },
      { name: 'B', seats: 9, votes: { Y: 900 }, counted },
    ];
    assert.equal(reason({ districts: districts(50) }), 'no-table');
    assert.throws(() => project({ districts: districts(100) }), { code: 'infeasible' });
  });
});

describe('the missing votes', () => {
  const town = (name, previousVotes, votes) => ({ name, previousVotes, votes });
  const before = { A: 6000, B: 4000 };
  const now = { A: 5000, B: 5000 };
  const oneDistrict = (areas, more) => project({ districts: [{ name: 'D', seats: 10, areas, ...more }] });

  it('go to a new party, not to a vanished one, and to a regional one only at home', () => {
    const waiting = mapAreas(at(40), (area, row) => ([3, 6].includes(row) ? { ...area, votes: undefined } : area));
    const projection = project(waiting);
    assert.equal(named(projection.parties, 'Motorists'), undefined);
    assert.deepEqual(
      range(18).filter((row) => votesOf(projection, row, 'Lake League')),
      [3, 4, 5],
    );
    assert.ok(range(18).every((row) => votesOf(projection, row, 'Fresh Start')));
  });

  it('go to a regional party none of whose districts has reported, but not to a new one beyond its own', () => {
    const districts = [
      { name: 'N', seats: 5, votes: { ...now, New: 2000 }, previousVotes: before },
      { name: 'E', seats: 5, votes: now, previousVotes: before },
      { name: 'S', seats: 5, counted: 0, previousVotes: { ...before, Local: 5000 } },
    ];
    const projection = project({ districts });
    near(votesOf(projection, 2, 'Local'), 5500, 700);
    assert.equal(votesOf(projection, 2, 'New'), 0);
  });

  it('go to a party that appears in towns only, also where only villages have reported', () => {
    const village = (name) => town(name, { A: 120, B: 80 }, { A: 120, B: 80 });
    const districts = range(8).map((row) => {
      const city = town('Town', before, row < 3 ? { A: 4800, B: 3200, Urban: 2000 } : undefined);
      return { name: `D${row}`, seats: 10, areas: [village('a'), village('b'), city] };
    });
    near(votesOf(project({ districts }), 7, 'Urban'), 2000, 200);
  });

  it('are not inflated by an area that has absorbed another', () => {
    const merged = town('Merged', before, { A: 25_000, B: 25_000 });
    const { votes } = oneDistrict([town('a', before, now), town('b', before, now), merged, town('c', before)]);
    near(sum(votes[0]), 80_000, 10);
  });

  it('come from the rest of the district’s previous votes for areas that have none, or are not listed', () => {
    const previousVotes = { A: 12_000, B: 28_000 };
    for (const projection of [
      oneDistrict([town('a', before, before), town('New town')], { previousVotes }),
      oneDistrict([town('a', before, before)], { previousVotes, counted: 50 }),
    ]) {
      assert.equal(projection.countedPercent, 25);
      near(votesOf(projection, 0, 'B'), 28_000, 100);
    }
  });

  it('complete a partly counted area', () => {
    const { votes, areas } = oneDistrict([
      town('a', before, now),
      { ...town('b', before, { A: 1250, B: 1250 }), counted: 25 },
    ]);
    assert.deepEqual(areas, { counted: 1, total: 2 });
    for (const own of votes[0]) near(own, 10_000, 10);
  });

  it('decide the districts’ seats where those are shared by votes', () => {
    const districts = [
      { name: 'N', votes: now },
      { name: 'S', votes: { A: 1500, B: 1500 }, counted: 10 },
    ];
    assert.deepEqual(
      project({ rules: { houseSize: 16 }, districts }).seats.map((row) => sum(row)),
      [4, 12],
    );
  });

  it('fill a district of which nothing is known like the others, within its bounds and with wide ranges', () => {
    const districts = [
      { name: 'N', seats: 20, votes: { ...now, Local: 900 } },
      { name: 'E', seats: 20, votes: now },
      { name: 'S', seats: 20, counted: 0 },
    ];
    const projection = project({ districts });
    assert.equal(votesOf(projection, 2, 'Local'), 0);
    assert.ok(named(projection.parties, 'A').high - named(projection.parties, 'A').low >= 3);
    const bounded = project({ districts: districts.with(2, { ...districts[2], minSeats: { Local: 1 } }) });
    assert.equal(bounded.seats[2][bounded.parties.findIndex(({ name }) => name === 'Local')], 1);
  });

  it('may belong to parties of any name', () => {
    const votes = JSON.parse('{"__proto__": 600, "constructor": 400.5}');
    const { parties } = project({ districts: [{ name: 'D', seats: 5, votes, counted: 50 }] });
    assert.deepEqual(
      parties.map(({ name, seats }) => [name, seats]),
      [
        ['__proto__', 3],
        ['constructor', 2],
      ],
    );
  });
});

describe('Spain 2023 with `counted` alone', needsReference, () => {
  const partly = (percentOf) =>
    mapDistricts(referenceElection('spain-2023'), (district) => {
      const counted = percentOf(district.name);
      const votes = Object.entries(district.votes).map(([party, all]) => [party, Math.round((all * counted) / 100)]);
      return { name: district.name, seats: district.seats, counted, votes: Object.fromEntries(votes) };
    });
  const right = ({ parties }) => named(parties, 'PP').seats + named(parties, 'VOX').seats;

  it('has no false majority when the cities are late', () => {
    const count = partly((name) =>
      /Madrid|Barcelona|Girona|Lleida|Tarragona|lava|Bizkaia|Gipuzkoa/.test(name) ? 10 : 80,
    );
    assert.ok(right(apportion(count)) > 175);
    near(right(project(count)), right(apportion(partly(() => 100))), 1);
  });

  it('gives an answer where the raw count has no table', () => {
    const count = partly((name) => (name === 'Navarra' ? 15 : 2));
    assert.throws(() => apportion(count), { code: 'infeasible' });
    const { low, high } = named(project(count).parties, 'PP');
    assert.ok(high - low > 30);
  });
});
