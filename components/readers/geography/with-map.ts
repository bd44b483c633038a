// Joins a map to an election, as each district's `position` and `outline`.
import { sort, sum } from 'd3-array';
import { checkElection } from '../../election/format/check.ts';
import type { District, Election } from '../../election/format/format.ts';
import type { Tally } from '../../election/format/tally.ts';
import type { Joined } from '../previous.ts';
import { joinShapes } from './join-shapes.ts';
import { drawDistricts } from './outlines.ts';
import { readGeography, type Geography, type GeographyInput } from './read-geography.ts';
import { spreadClusters } from './spread-clusters.ts';

/** Enough for the elections of a series, without growing for ever in an editor. */
const MOST_KEPT = 200;
const kept = new WeakMap<Geography, Map<string, unknown>>();

function once<T>(geography: Geography, inputs: unknown[], compute: () => T): T {
  const known = kept.get(geography) ?? kept.set(geography, new Map()).get(geography)!;
  const key = JSON.stringify(inputs);
  if (known.size > MOST_KEPT) known.clear();
  if (!known.has(key)) known.set(key, compute());
  return known.get(key) as T;
}

/** The room to leave for each district. Where seats follow from `houseSize` a near figure does: the view fits the dots. */
function seatsToFit({ districts, rules }: Tally): number[] {
  const sizes = districts.map(({ population, votes }) => population ?? sum(votes));
  const shareOf = (row: number): number => sizes[row] / sum(sizes) || 1 / districts.length;
  return districts.map(({ seats }, row) => seats ?? Math.ceil((rules.houseSize ?? 0) * shareOf(row)));
}

/**
 * The election with its districts placed on a map, and what did not match. `geography` is GeoJSON or TopoJSON, as text,
 * bytes or an object, or what `readGeography` made of it.
 *
 * @throws BipropError for a bad election, or a file that is no map.
 */
export function withMap(election: Election, geography: GeographyInput): Joined {
  const map = readGeography(geography);
  const tally = checkElection(election);
  const names = tally.districts.map(({ name, aliases, areas }) => [name, aliases, areas?.map(({ name }) => name)]);
  const { shapes, warnings } = once(map, ['join', names], () => joinShapes(map, tally.districts));

  // In the map's order, so that elections which list the same districts otherwise get the same drawing.
  const indexOf = once(map, ['indexes'], () => new Map(map.layers.flat().map((shape, index) => [shape, index])));
  const rows = sort(
    [...shapes.keys()].filter((row) => shapes[row].length),
    (row) => indexOf.get(shapes[row][0]),
  );
  if (!rows.length) return { election, warnings: [...warnings] };
  const grouping = rows.map((row) => shapes[row].map((shape) => indexOf.get(shape)));
  const drawn = once(map, ['draw', grouping], () => drawDistricts(rows.map((row) => shapes[row])));
  const allSeats = seatsToFit(tally);
  const seats = rows.map((row) => allSeats[row]);
  const places = once(map, ['spread', grouping, seats], () => spreadClusters(drawn, seats));

  const districts = election.districts.map((district, row): District => {
    // What an earlier map left would be in other coordinates.
    const { position, outline, ...rest } = district;
    const at = rows.indexOf(row);
    if (at < 0) return position || outline ? rest : district;
    return { ...rest, position: [...places[at]], ...(drawn[at].outline && { outline: drawn[at].outline }) };
  });
  return { election: { ...election, districts }, warnings: [...warnings] };
}
