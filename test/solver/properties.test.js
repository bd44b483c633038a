import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { BipropError, METHODS, verify } from '../../components/library.ts';
import { decimalVotes, nearlyEqualVotes, runs, smallVotes, tinyElections } from '../support/arbitrary-elections.js';
import { enumerate, listRanges, methodsOf, SQUARED_SIGNPOSTS } from '../support/enumeration.js';
import { seatsByHighs } from '../support/linear-programme.js';
import { randomElection } from '../support/random-elections.js';
import { seatsByName, solve, solveOrError } from '../support/solve.js';

const sum = (values) => values.reduce((a, b) => a + b, 0);
const same = (a, b) => JSON.stringify(a) === JSON.stringify(b);
const varying = (named, choices) =>
  named.filter((_, at) => new Set(choices.map((totals) => totals[at])).size > 1).map(({ name }) => name);

/** Whether some lines of a table cannot get their totals, whatever the lines across them do. */
function isProof(ranges, totals, acrossTotals, lines) {
  const inside = (across, end) => sum(lines.map((line) => ranges[line][across][end]));
  const outside = (across) => sum(ranges.map((line, at) => (lines.includes(at) ? 0 : line[across][0])));
  const seats = sum(lines.map((line) => totals[line]));
  const most = sum(acrossTotals.map((total, across) => Math.min(inside(across, 1), total - outside(across))));
  return lines.length > 0 && (most < seats || sum(acrossTotals.map((_, across) => inside(across, 0))) > seats);
}

function assertProof(election, choices, error) {
  const rows = error.districts.map((name) => election.districts.findIndex((district) => district.name === name));
  const columns = error.parties.map((name) => election.parties.findIndex((party) => party.name === name));
  const { key } = error.problems[0];
  if (key === 'listWithoutVotes') {
    const { votes, minSeats } = election.districts[rows[0]];
    return assert.ok(minSeats[error.parties[0]] && !votes[error.parties[0]]);
  }
  // These name no table: the totals themselves cannot be made, at least for one choice of tied district seats.
  if (key.startsWith('total'))
    return assert.ok(!choices.length || 'houseSize' in election.rules || election.rules.bonusSeats);
  const proves = ({ rowSums, columnSums }) => {
    const ranges = listRanges(election, rowSums, columnSums);
    const transposed = columnSums.map((_, party) => ranges.map((row) => row[party]));
    return isProof(ranges, rowSums, columnSums, rows) || isProof(transposed, columnSums, rowSums, columns);
  };
  assert.ok(choices.some(proves), error.message);
}

/** Where the table is not tied, no quotient may touch a signpost unless a rule holds its list. */
function assertStrict({ rules, districts }, result) {
  const exact = (text) => [
    BigInt(String(text).replace('.', '')),
    10n ** BigInt(String(text).split('.')[1]?.length ?? 0),
  ];
  result.seats.forEach((row, at) =>
    row.forEach((seats, party) => {
      const [{ name, divisor }, district] = [result.parties[party], result.districts[at]];
      if (!divisor || !district.divisor || !districts[at].votes[name]) return;
      const [votes, a, b] = [districts[at].votes[name], district.divisor, divisor].map(exact);
      const [top, bottom] = [(votes[0] * a[1] * b[1]) ** 2n, (votes[1] * a[0] * b[0]) ** 2n];
      const [last, next] = [seats, seats + 1].map((seat) => SQUARED_SIGNPOSTS[methodsOf(rules)[0]](BigInt(seat)));
      const inside = (!seats || top * last[1] > last[0] * bottom) && top * next[1] < next[0] * bottom;
      assert.equal(inside, !result.held.some((list) => list.district === district.name && list.party === name));
    }),
  );
}

function agreesWithEnumeration(election) {
  const choices = enumerate(election);
  const result = solveOrError(election);
  if (!choices.some(({ tables }) => tables.length)) {
    assert.equal(result.code, 'infeasible');
    return assertProof(election, choices, result);
  }
  assert.ok(!(result instanceof BipropError), result.message);
  const chosen = choices.find(({ tables }) => tables.some((table) => same(table, result.seats)));
  assert.ok(chosen, 'the table is one of the valid ones');

  const cell = (row, party) => ({ district: election.districts[row].name, party: election.parties[party].name });
  const tiedCells = result.seats.flatMap((row, at) =>
    row.flatMap((seats, party) => {
      const others = new Set(chosen.tables.map((table) => table[at][party]).filter((other) => other !== seats));
      return [...others].map((alternative) => ({ ...cell(at, party), alternative }));
    }),
  );
  assert.deepEqual(result.ties.cells, tiedCells);
  const unseated = chosen.winners.flatMap((winners, row) =>
    winners.filter((party) => !result.seats[row][party]).map((party) => cell(row, party)),
  );
  assert.deepEqual(result.unseatedWinners, unseated);
  const tiedDistricts = varying(
    election.districts,
    choices.map(({ sizes }) => sizes),
  );
  const tiedParties = varying(
    election.parties,
    choices.map(({ columnSums }) => columnSums),
  );
  if (!result.ties.districts.length) assert.deepEqual([[], result.ties.parties], [tiedDistricts, tiedParties]);
  for (const name of tiedDistricts) assert.ok(result.ties.districts.includes(name));
  if (!tiedCells.length) assertStrict(election, result);
}

for (const [kind, votes] of Object.entries({
  'from 1 to 12': smallVotes,
  'near 10^12': nearlyEqualVotes,
  'in tenths': decimalVotes,
})) {
  test(`tables, ties and proofs agree with enumeration for votes ${kind}`, () => {
    fc.assert(fc.property(tinyElections(votes), agreesWithEnumeration), runs(400));
  });

  test(`tables, ties and proofs agree with enumeration under all rules for votes ${kind}`, () => {
    fc.assert(fc.property(tinyElections(votes, { allRules: true }), agreesWithEnumeration), runs(800));
  });
}

test('verify accepts every valid table and no other with the same totals', () => {
  const moves = fc.tuple(fc.nat(3), fc.nat(3), fc.nat(3), fc.nat(3));
  const property = fc.property(tinyElections(smallVotes, { allRules: true }), moves, (election, [a, b, c, d]) => {
    const result = solveOrError(election);
    if (result instanceof BipropError) return;
    const { tables } = enumerate(election).find(({ tables }) => tables.some((table) => same(table, result.seats)));
    const moved = structuredClone(result.seats);
    for (const [row, party, change] of [
      [a, c, 1],
      [a, d, -1],
      [b, d, 1],
      [b, c, -1],
    ]) {
      moved[row % moved.length][party % moved[0].length] += change;
    }
    if (moved.flat().some((seats) => seats < 0)) return;
    const valid = tables.some((table) => same(table, moved));
    // Another choice of guarantees to give up needs divisors of its own.
    if (!(valid && result.unseatedWinners.length))
      assert.equal(verify(election, { ...result, seats: moved }).ok, valid);
  });
  fc.assert(property, runs(800));
});

test('middling elections agree with HiGHS under every method', () => {
  const shapes = fc.record({
    districts: fc.integer({ min: 5, max: 16 }),
    parties: fc.integer({ min: 3, max: 7 }),
    method: fc.constantFrom(...METHODS),
    seed: fc.nat(),
  });
  const property = fc.property(shapes, (shape) => {
    const election = randomElection({ ...shape, seats: 4 * shape.districts });
    if (METHODS.indexOf(shape.method) > 1)
      for (const district of election.districts) district.seats += shape.parties + 2;
    const result = solveOrError(election);
    fc.pre(result.status === 'unique');
    assert.deepEqual(result.seats, seatsByHighs(election, result));
  });
  fc.assert(property, runs(30));
});

test('reordering districts and parties, or multiplying all votes, changes no seat', () => {
  const factors = fc.constantFrom(1, 3, 7, 1000, 999_999_937);
  const property = fc.property(tinyElections(smallVotes, { allRules: true }), factors, (election, factor) => {
    if (election.rules.weighting === 'voters-rounded') factor = 1;
    const result = solveOrError(election);
    const other = solveOrError({
      ...election,
      parties: election.parties.toReversed(),
      districts: election.districts.toReversed().map((district) => ({
        ...district,
        votes: Object.fromEntries(
          Object.entries(district.votes)
            .map(([name, votes]) => [name, votes * factor])
            .reverse(),
        ),
        otherVotes: (district.otherVotes ?? 0) * factor,
      })),
    });
    assert.deepEqual([other.status, other.code], [result.status, result.code]);
    if (result.status === 'unique') assert.deepEqual(seatsByName(other), seatsByName(result));
  });
  fc.assert(property, runs(400));
});

test('a large table of votes that differ by 1 in 10^12 is solved and proved', () => {
  const votesOf = (row, party, random) => 1e12 + Math.floor(3 * random());
  for (const method of ['sainte-lague', 'dhondt']) {
    assert.equal(solve(randomElection({ districts: 60, parties: 12, seats: 400, method, votesOf })).houseSize, 400);
  }
});

test('divisors past the range of floats are still plain decimals that prove the table', () => {
  // Each district links two parties and must give its seat to the one with a trillionth of the votes.
  const districts = Array.from({ length: 40 }, (_, at) => ({
    name: `d${at}`,
    seats: 2,
    votes: { [`P${at}`]: 1, [`P${at + 1}`]: 1e12 },
  }));
  const parties = Array.from({ length: 41 }, (_, at) => ({ name: `P${at}`, seats: at % 40 ? 2 : 1 }));
  const result = solve({ parties, districts });
  assert.ok(result.parties.some(({ divisor }) => divisor.length > 400));
});
