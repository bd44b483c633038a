// The districts' outlines, from a second file.
import type { Election } from '../election/format/format.ts';
import { isRefusal, orRefusal, type BipropError, type Problem } from '../election/problem.ts';
import { readGeography, type Geography } from '../readers/geography/read-geography.ts';
import { withMap } from '../readers/geography/with-map.ts';
import type { PackedFile } from './draft.ts';
import { unpack } from './packed-file.ts';

export interface MapFindings {
  /** Why the file is no map. */
  error?: BipropError;
  /** What did not match. */
  warnings?: Problem[];
}

export const MAP_EXTENSIONS = ['.geojson', '.topojson', '.json'];

export const isMap = (fileName: string, start: string): boolean =>
  /\.(geo|topo)json$/i.test(fileName) || /"type"\s*:\s*"(FeatureCollection|Topology)"/.test(start);

/** Each is read once, and then also keeps its drawing from one keystroke to the next. */
const geographies = new WeakMap<PackedFile, Geography | BipropError>();

/** A file that is no map leaves the election as it is. */
export function joinMap(election: Election, file: PackedFile): MapFindings & { election: Election } {
  const geography = geographies.get(file) ?? orRefusal(() => readGeography(unpack(file)));
  geographies.set(file, geography);
  return isRefusal(geography) ? { election, error: geography } : withMap(election, geography);
}
