import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { BipropError } from '../../components/library.ts';
import { flagsOf, READ_SETTINGS, readElection, withRemedy } from '../../components/readers/index.ts';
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

export const seatsOf = ({ districts }) => districts.map(({ seats }) => seats);

export function partyTotals({ districts }) {
  const totals = new Map();
  for (const [party, votes] of districts.flatMap((district) => Object.entries(district.votes))) {
    totals.set(party, Number(((totals.get(party) ?? 0) + votes).toFixed(6)));
  }
  return Object.fromEntries(totals);
}

/** Follows each refusal's first remedy, or one of the `preferred` choices, until the file is read. */
export async function followed(input, settings = {}, preferred = []) {
  for (let step = 0; step < 8; step++) {
    const outcome = await readOrError(input, settings);
    if (outcome.election) return { ...outcome, settings };
    const isPreferred = (choice) => preferred.includes(choice);
    const remedy = outcome.remedies.find(({ choices }) => choices?.some(isPreferred)) ?? outcome.remedies[0];
    assert.ok(remedy, outcome.message);
    settings = withRemedy(settings, remedy, remedy.choices?.find(isPreferred));
  }
  assert.fail(`The advice leads nowhere: ${flagsOf(settings)}`);
}

const fixture = (name) => readFileSync(new URL(`../fixtures/reading/${name}`, import.meta.url));

function settingsOf([flag, ...rest], settings = {}) {
  if (!flag) return settings;
  const option = flag.slice(2).replace(/-(.)/g, (_, letter) => letter.toUpperCase());
  const value = READ_SETTINGS[option].kind === 'switch' ? undefined : rest.shift();
  return settingsOf(
    rest,
    option === 'seatsFile'
      ? { ...settings, seatsFile: { input: fixture(value) } }
      : withRemedy(settings, { option }, value),
  );
}

/** The files in fixtures/reading, each with its settings and what it must give. */
export const CASES = JSON.parse(fixture('expected.json')).map((own) => ({
  ...own,
  input: fixture(own.file),
  settings: settingsOf(own.flags),
}));
