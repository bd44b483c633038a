// GeoJSON or TopoJSON, as layers of named shapes.
import type { Feature, Geometry } from 'geojson';
import { feature } from 'topojson-client';
import type { Topology } from 'topojson-specification';
import { isRecord } from '../../election/format/format.ts';
import { LIMITS } from '../../election/format/limits.ts';
import { isRefusal, refusal, type BipropError } from '../../election/problem.ts';
import type { Point } from '../../election/seat-cluster.ts';
import { decode } from '../decode.ts';
import { parseJson } from '../json/parse-json.ts';
import { checkSize } from '../read-error.ts';

/** Its outer ring, then its holes. A point is one ring of one point. */
export type Polygon = Point[][];

export interface Shape {
  /** Each property that could be its name. */
  names: Map<string, string>;
  polygons: Polygon[];
}

/** A map that has been read. Elections that are joined to the same one share the work of drawing it. */
export class Geography {
  readonly layers: Shape[][];

  constructor(layers: Shape[][]) {
    this.layers = layers;
  }
}

export type GeographyInput = Geography | string | Uint8Array | ArrayBuffer | object;

const broken = (path: string): BipropError => refusal('invalid', [{ key: 'mapBroken', path }]);

function polygonsOf(geometry: Geometry | null | undefined): Polygon[] {
  switch (geometry?.type) {
    case 'Point':
      return [[[geometry.coordinates as Point]]];
    case 'MultiPoint':
      return geometry.coordinates.map((point) => [[point as Point]]);
    case 'Polygon':
      return [geometry.coordinates as Polygon];
    case 'MultiPolygon':
      return geometry.coordinates as Polygon[];
    case 'GeometryCollection':
      return geometry.geometries.flatMap(polygonsOf);
    default:
      return [];
  }
}

/** The libraries trust their input, so whatever they trip over is a fault of the file. */
function attempt<T>(path: string, read: () => T): T {
  try {
    return read();
  } catch (error) {
    throw isRefusal(error) ? error : broken(path);
  }
}

/** Far beyond any coordinate system, and small enough for areas to stay finite. */
const isCoordinate = (value: unknown): boolean => typeof value === 'number' && Math.abs(value) < 1e12;

function shapeOf({ id, properties, geometry }: Feature, path: string): Shape {
  const polygons = polygonsOf(geometry).filter((rings) => rings.length && rings[0].length !== 0);
  const isSound = (ring: Point[]): boolean => ring.every(([x, y]) => isCoordinate(x) && isCoordinate(y));
  if (!polygons.every((rings) => rings.every(isSound))) throw broken(path);
  // Some portals wrap each value in a list.
  const names = [...Object.entries(properties ?? {}), ['(id)', id]]
    .map(([key, value]) => [key, Array.isArray(value) && value.length === 1 ? value[0] : value])
    .filter(([, value]) => typeof value === 'number' || (typeof value === 'string' && value.trim()))
    .map(([key, value]): [string, string] => [key, String(value).trim()]);
  return { names: new Map(names), polygons };
}

const layerOf = (features: Feature[], path: string): Shape[] =>
  features
    .map((one, index) => attempt(`${path}[${index}]`, () => shapeOf(one, `${path}[${index}]`)))
    .filter(({ names, polygons }) => names.size && polygons.length);

function layersOf(content: unknown): Shape[][] {
  if (isRecord(content) && content.type === 'Topology' && isRecord(content.objects)) {
    const topology = content as unknown as Topology;
    return Object.entries(topology.objects).map(([name, object]) => {
      const found = attempt(`objects.${name}`, () => feature(topology, object));
      return layerOf('features' in found ? found.features : [found], `objects.${name}.geometries`);
    });
  }
  const features = isRecord(content) ? (content.type === 'Feature' ? [content] : content.features) : content;
  if (Array.isArray(features) && (features !== content || features[0]?.type === 'Feature')) {
    return [layerOf(features, 'features')];
  }
  const isBare = isRecord(content) && ('coordinates' in content || 'geometries' in content);
  throw refusal('invalid', [{ key: isBare ? 'mapEmpty' : 'mapUnreadable' }]);
}

function parsed(input: GeographyInput): unknown {
  const file = input instanceof ArrayBuffer ? new Uint8Array(input) : input;
  if (typeof file !== 'string' && !(file instanceof Uint8Array)) return file;
  checkSize('bytes', file.length, LIMITS.fileBytes);
  const start = typeof file === 'string' ? file.slice(0, 1000) : String.fromCharCode(...file.subarray(0, 1000));
  if (!/^[\s\0\xef\xbb\xbf\xfe\xff]*[{[]/.test(start)) return;
  const text = (typeof file === 'string' ? file : decode(file).text).replace(/^\ufeff/, '');
  try {
    return JSON.parse(text);
  } catch {
    // Slower, but it names the line and the cause.
    return parseJson(text);
  }
}

/** @throws BipropError for a file that is no map, or a damaged one. */
export function readGeography(input: GeographyInput): Geography {
  if (input instanceof Geography) return input;
  const layers = layersOf(parsed(input)).filter((layer) => layer.length);
  if (!layers.length) throw refusal('invalid', [{ key: 'mapEmpty' }]);
  return new Geography(layers);
}
