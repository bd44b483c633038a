// Spain's provinces, from the package es-atlas.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { withMap } from 'biprop-table/readers';

const CREDIT =
  'Map: simplified from data of the Instituto Geográfico Nacional (CC BY 4.0, ign.es), by way of es-atlas. The Canary Islands are shown in an inset.';

/** The official names of the provinces that the paper calls otherwise. */
const ALIASES = {
  Guipúzcoa: ['Gipuzkoa'],
  'I. Baleares': ['Illes Balears'],
  'Sta. C. Tenerife': ['Santa Cruz de Tenerife'],
  Vizcaya: ['Bizkaia'],
};

export function withProvinces(spain) {
  const atlas = readFileSync(createRequire(import.meta.url).resolve('es-atlas/es/provinces.json'));
  const districts = spain.districts.map((district) => ({ aliases: ALIASES[district.name], ...district }));
  const { election } = withMap({ ...spain, districts }, atlas);
  const missing = election.districts.filter(({ position }) => !position).map(({ name }) => name);
  if (missing.length) throw new Error(`es-atlas has no province called ${missing.join(', ')}.`);
  return { ...election, notes: [spain.notes, CREDIT].filter(Boolean).join(' ') };
}
