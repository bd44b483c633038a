import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { test } from 'node:test';
import { sum } from 'd3-array';
import { systemNamed, systems } from '../../../components/analysis/systems/systems.ts';
import { checkElection } from '../../../components/election/format/check.ts';
import { needsReference, referenceElection, referencePath } from '../../support/data.js';

const official = (name) => JSON.parse(readFileSync(referencePath('systems', `${name}.json`), 'utf8'));
const elections = () => readdirSync(referencePath('elections')).map((file) => file.replace('.json', ''));

const unlikeActual = ({ districts }, { seats }) =>
  districts.filter(({ actualSeats }, row) => String(actualSeats) !== String(seats[row])).map(({ name }) => name);

for (const name of ['switzerland-2023', 'norway-2021', 'sweden-2022', 'germany-2025']) {
  test(`${name} is reproduced in every cell`, needsReference, () => {
    const tally = checkElection(official(name));
    const [found] = systems(tally);
    assert.deepEqual(unlikeActual(tally, found), []);
    assert.deepEqual([found.ties, found.assumptions], [{ parties: [], districts: [], cells: [] }, []]);
    assert.equal(found.overhang, name === 'germany-2025' ? 23 : 0);
  });
}

test('every Spanish and Portuguese election is reproduced', needsReference, () => {
  const names = elections().filter((name) => /^(spain|portugal)/.test(name));
  assert.equal(names.length, 16);
  for (const name of names) {
    const tally = checkElection(referenceElection(name));
    const found = systemNamed(tally, name.startsWith('spain') ? 'spain' : 'compensation');
    assert.equal(unlikeActual(tally, found).length, name === 'spain-1977' ? 1 : 0, name);
  }
});

test('without alliances, the National Council changes as the Swiss papers found', needsReference, () => {
  const election = {
    ...official('switzerland-2023'),
    systems: ['switzerland', { name: 'switzerland', alliances: false }],
  };
  const [allied, alone] = systems(election);
  const changes = checkElection(election)
    .parties.map(({ name }, party) => [name, alone.partySeats[party] - allied.partySeats[party]])
    .filter(([, change]) => change);
  assert.deepEqual(Object.fromEntries(changes), {
    SVP: 2,
    FDP: 2,
    Mitte: 2,
    GRÜNE: -2,
    SP: -1,
    GLP: -1,
    EDU: -1,
    LPS: -1,
  });
});

test('every system fills the house of every real election', needsReference, () => {
  for (const name of elections()) {
    const election = referenceElection(name);
    for (const found of systems(election)) {
      const place = `${name}, ${found.label}`;
      assert.equal(found.reason, undefined, place);
      const added = sum(found.nationalSeats) + (found.label === 'mixed-member' ? found.overhang : 0);
      assert.equal(found.houseSize, sum(election.districts, ({ seats }) => seats) + added, place);
    }
  }
});
