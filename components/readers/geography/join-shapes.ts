// Finds each district's shapes: the layer and the property that hold the names are those that match best.
import { greatest, rollups } from 'd3-array';
import type { TallyDistrict } from '../../election/format/tally.ts';
import type { Problem } from '../../election/problem.ts';
import { matchNames, placeNames, type Rule } from '../previous-names.ts';
import type { Geography, Shape } from './read-geography.ts';

/** A district, one of its areas, or a name in the map. */
interface Place {
  name: string;
  aliases?: string[];
  row?: number;
  isArea?: boolean;
}

/** One way to read the map: by one property of one layer. */
interface Attempt {
  layer: Shape[];
  key: string;
  places: Place[];
  /** For each shape of the layer. */
  matches: (Place | undefined)[];
  /** The share of the shapes that match. */
  share: number;
}

export interface Join {
  /** For each district. */
  shapes: Shape[][];
  warnings: Problem[];
}

const EXAMPLES = 3;
const hasLetters = (name = ''): boolean => /\p{L}/u.test(name);
const openingOf = ({ name }: Place): string => name.split(' ')[0];

/** Names as other offices might write them, and without a word that most begin with, such as "Bezirk". */
function looseNames(places: Place[]): (place: Place) => string[] {
  const [opening = '', count = 0] =
    greatest(
      rollups(places, (own) => own.length, openingOf),
      ([, count]) => count,
    ) ?? [];
  const isGeneric = count > Math.max(1, places.length / 2);
  return ({ name, aliases = [] }) =>
    [name, ...aliases]
      .map((own) => (isGeneric && own.startsWith(`${opening} `) ? own.slice(opening.length) : own))
      .flatMap((own) => placeNames({ name: own }));
}

function attemptOn(layer: Shape[], key: string, places: Place[]): Attempt {
  const found = namesIn(layer, key).map((name) => ({ name }));
  const name = (place: Place): string[] => [place.name];
  const rules: Rule<Place>[] = [
    { now: name, then: name },
    { now: ({ aliases = [] }) => aliases, then: name, addsUp: true },
  ];
  // The loose rule comes after all others, in any spelling.
  const strict = matchNames<Place>(places, found, rules);
  const taken = new Set(strict);
  const left = places.filter((_, index) => !taken.has(index));
  const open = found.filter((_, index) => strict[index] === undefined);
  const loose = matchNames(left, open, [{ now: looseNames(places), then: looseNames(found) }]);
  const byName = new Map(found.map(({ name }, index) => [name, places[strict[index] ?? -1]]));
  open.forEach(({ name }, index) => byName.set(name, left[loose[index] ?? -1]));
  const matches = layer.map(({ names }) => byName.get(names.get(key)!));
  return { layer, key, places, matches, share: matches.filter(Boolean).length / layer.length };
}

function attemptsOn({ layers }: Geography, districts: TallyDistrict[]): Attempt[] {
  const whole = districts.map(({ name, aliases }, row): Place => ({ name, aliases, row }));
  const parts = districts.flatMap(({ areas = [] }, row) => {
    const own = areas.filter(({ remainder }) => !remainder).map(({ name }) => ({ name, row, isArea: true }));
    return own.length ? own : [whole[row]];
  });
  const sides = parts.some(({ isArea }) => isArea) ? [whole, parts] : [whole];
  return sides.flatMap((places) =>
    layers.flatMap((layer) => keysOf(layer).map((key) => attemptOn(layer, key, places))),
  );
}

const keysOf = (layer: Shape[]): string[] => [...new Set(layer.flatMap(({ names }) => [...names.keys()]))];

const namesIn = (shapes: Shape[], key: string): string[] => [
  ...new Set(shapes.flatMap(({ names }) => names.get(key) ?? [])),
];

function unrelated(attempts: Attempt[]): Problem {
  const { layer, key } = greatest(attempts, ({ layer, key }) => namesIn(layer, key).filter(hasLetters).length)!;
  return { key: 'mapUnrelated', params: { names: namesIn(layer, key).slice(0, EXAMPLES) } };
}

export function joinShapes(geography: Geography, districts: TallyDistrict[]): Join {
  const attempts = attemptsOn(geography, districts);
  // Capitals are often named like their provinces, but they are few among the municipalities.
  const merit = ({ matches, share }: Attempt): number =>
    new Set(matches.flatMap((place) => place?.row ?? [])).size * Math.sqrt(share);
  const [best, ...others] = attempts.toSorted((a, b) => merit(b) - merit(a));
  const shapes = districts.map((): Shape[] => []);
  if (!best.share) return { shapes, warnings: [unrelated(attempts)] };

  // Islands may have a layer of their own, and a name may be in another language's property. Codes match by chance.
  const used = new Set<Shape>();
  for (const attempt of [best, ...others.filter(({ share }) => share >= 0.5)]) {
    const isOpen = shapes.map((own) => !own.length);
    attempt.layer.forEach((shape, index) => {
      const row = attempt.matches[index]?.row ?? -1;
      if (!isOpen[row] || used.has(shape) || (attempt !== best && !hasLetters(shape.names.get(attempt.key)))) return;
      shapes[row].push(shape);
      used.add(shape);
    });
  }
  const matched = new Set(best.matches);
  const unmatched = {
    districtsOffMap: districts.filter((_, row) => !shapes[row].length).map(({ name }) => name),
    areasOffMap: best.places
      .filter((place) => place.isArea && !matched.has(place) && shapes[place.row!].length)
      .map(({ name }) => name),
    shapesUnused: namesIn(
      best.layer.filter((shape) => !used.has(shape)),
      best.key,
    ),
  };
  const keys = Object.keys(unmatched) as (keyof typeof unmatched)[];
  return {
    shapes,
    warnings: keys.flatMap((key) => (unmatched[key].length ? { key, params: { names: unmatched[key] } } : [])),
  };
}
