import assert from 'node:assert/strict';
import { BipropError } from '../../components/library.ts';
import { readElection } from '../../components/readers/index.ts';
import { example } from './data.js';

export const ARAGON = example('aragon-2004');

/** Names, seats and the lists that have votes: what any reading of one election must agree on. */
export const essence = ({ districts }) =>
  districts.map(({ name, seats, votes }) => ({
    name,
    seats,
    votes: Object.fromEntries(Object.entries(votes).filter(([, own]) => own)),
  }));

/** A template's lines as a file, without their indentation. */
export const lines = (text) => text.replace(/^\n/, '').replace(/^ +/gm, '').replace(/\n?$/, '\n');

export async function readOrError(input, options) {
  try {
    return await readElection(input, options);
  } catch (error) {
    if (error instanceof BipropError) return error;
    throw error;
  }
}

export async function refusalOfFile(input, options) {
  const error = await readOrError(input, options);
  assert.ok(error instanceof BipropError, `should be refused, but was read as ${JSON.stringify(error.election)}`);
  return error;
}

export async function assertReads(input, expected, options) {
  const reading = await readElection(input, options);
  assert.deepEqual(essence(reading.election), essence(expected));
  return reading;
}
