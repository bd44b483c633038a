import { closeSync, openSync, readSync } from 'node:fs';
import { basename } from 'node:path';
import { describeProblem } from '../components/election/problem.ts';
import type { Geography } from '../components/readers/geography/read-geography.ts';
import type { Reading } from '../components/readers/index.ts';
import { inFile } from '../components/readers/read-error.ts';
import { inputName, readInput } from './read-input.ts';

export const MAP_EXTENSIONS = ['.geojson', '.topojson'];

/** Enough for the fields that come before a map's first coordinates. */
const OPENING_BYTES = 4096;

/** The last content of each file, so that the elections of a site share the work on it. */
const known = new Map<string, { bytes: Uint8Array; geography: Geography }>();

async function loadMap(path: string): Promise<Geography> {
  const [bytes, last] = [await readInput(path), known.get(path)];
  if (last && !Buffer.compare(last.bytes, bytes)) return last.geography;
  const { readGeography } = await import('../components/readers/geography/read-geography.ts');
  const geography = inFile(inputName(path), () => readGeography(bytes));
  known.set(path, { bytes, geography });
  return geography;
}

export async function joinMap(reading: Reading, path: string): Promise<Reading> {
  // Only now, so that a command without a map does not wait for d3's modules.
  const { withMap } = await import('../components/readers/geography/with-map.ts');
  const { election, warnings: problems } = withMap(reading.election, await loadMap(path));
  const warnings = problems.map((problem) => `${basename(inputName(path))}: ${describeProblem(problem)}`);
  const doubts = reading.doubts?.concat(warnings.map((reason) => ({ reason, remedies: [] })));
  return { ...reading, election, warnings: [...reading.warnings, ...warnings], doubts };
}

/** Whether a file is a map rather than an election. Whoever reads an unreadable one says why. */
export function isMapFile(path: string): boolean {
  if (!/\.json$/i.test(path)) return MAP_EXTENSIONS.some((extension) => path.toLowerCase().endsWith(extension));
  const opening = Buffer.alloc(OPENING_BYTES);
  try {
    const file = openSync(path, 'r');
    readSync(file, opening);
    closeSync(file);
  } catch {
    return false;
  }
  return /"type"\s*:\s*"(Topology|Feature(Collection)?)"|"(arcs|coordinates)"\s*:\s*\[\s*\[/.test(opening.toString());
}
