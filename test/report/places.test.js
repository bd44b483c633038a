import assert from 'node:assert/strict';
import { test } from 'node:test';
import { findPlaces, placesNamed } from '../../components/report/places.ts';
import { reportOn } from '../../components/report/report-on.ts';

const district = (name, more) => ({ name, seats: 1, votes: { A: 1 }, ...more });
const areas = (...names) => names.map((name) => ({ name, votes: { A: 1 } }));
const report = reportOn({
  districts: [
    district('Araba/Álava', { aliases: ['Vitoria-Gasteiz'] }),
    district('A Coruña'),
    { name: 'Burgos', seats: 1, areas: areas('Coruña del Conde', 'Mieres', 'Rozas, Las', 'constructor') },
    district('Zürich', { aliases: ['Mieres', 'Straße', 'Tromsø', "L'Isle"] }),
  ],
});
const meant = (name) => placesNamed(report, name).map(({ row }) => report.result.districts[row].name);

test('a place is known by any spelling', () => {
  const spellings = {
    'Araba/Álava': ['ALAVA', 'araba', 'Álava / Araba', 'vitoria', 'Gasteiz'],
    'A Coruña': ['Coruña (A)', 'coruna', 'a-coruna'],
    Burgos: ['Las Rozas', 'constructor'],
    Zürich: ['zurich', 'Zuerich', 'strasse', 'tromso', 'l’isle', 'Zu\u0308rich'],
  };
  for (const [name, others] of Object.entries(spellings)) {
    for (const other of others) assert.deepEqual(meant(other), [name], other);
  }
});

test('a shared name means both districts, and a fragment none', () => {
  assert.deepEqual(meant('mieres'), ['Burgos', 'Zürich']);
  for (const name of ['bur', '', '/', '__proto__']) assert.deepEqual(meant(name), []);
});

test('a search puts districts before municipalities', () => {
  assert.deepEqual(
    findPlaces(report, 'coru').map(({ name }) => name),
    ['A Coruña', 'Coruña del Conde'],
  );
});
