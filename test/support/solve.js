import assert from 'node:assert/strict';
import { apportion, BipropError, verify } from '../../components/library.ts';

const sum = (values) => values.reduce((a, b) => a + b, 0);

/** `apportion`, with the invariants checked that every result must have. Tests solve through this. */
export function solve(election) {
  const result = apportion(election);
  assert.deepEqual(verify(election, result).failures, []);
  assert.equal(sum(result.seats.flat()), result.houseSize);
  const written = result.status === 'unique' ? /^\d+(\.\d+)?$/ : /^\d+([./]\d+)?$/;
  for (const { seats, divisor } of [...result.districts, ...result.parties]) {
    if (seats) assert.match(divisor, written);
    else assert.equal(divisor, null);
  }
  if (result.superDivisor) assert.match(result.superDivisor, written);
  const { parties, districts, cells } = result.ties;
  assert.equal(result.status === 'tied', parties.length + districts.length + cells.length > 0);
  return result;
}

/** The result, or the BipropError that refuses the election. */
export function solveOrError(election) {
  try {
    return solve(election);
  } catch (error) {
    if (error instanceof BipropError) return error;
    throw error;
  }
}

export function refusalOf(election) {
  const error = solveOrError(election);
  assert.ok(error instanceof BipropError, 'the election should be refused');
  return error;
}

/** `{district: {party: seats}}`, for lists with seats unless `all`. */
export const seatsByName = ({ districts, parties, seats }, all = false) =>
  Object.fromEntries(
    districts.map(({ name }, row) => [
      name,
      Object.fromEntries(parties.map(({ name }, party) => [name, seats[row][party]]).filter(([, won]) => all || won)),
    ]),
  );

export const partySeats = ({ parties }) => Object.fromEntries(parties.map(({ name, seats }) => [name, seats]));

/** A made-up election from rows of `[seats, votes, other fields]`, with districts d1, d2, … */
export const madeUp = (rows, rules = {}, fields = {}) => ({
  rules,
  districts: rows.map(([seats, votes, more], row) => ({ name: `d${row + 1}`, seats, votes, ...more })),
  ...fields,
});
