// A district and its parts. The comments on the fields become the descriptions in schema.json.
import { amount, byParty, count, fields, listOf, name, percent, simple, type TypeOf } from './kinds.ts';

const position = simple<number[]>(
  'position',
  (point) => Array.isArray(point) && point.length === 2 && [...point].every(Number.isFinite),
);

export const PATH_DATA = /^\s*[Mm][MmLlHhVvCcSsQqTtAaZzEe\d\s,.+-]*$/;
const outline = simple<string>('outline', (path) => typeof path === 'string' && PATH_DATA.test(path));

export const area = fields(
  {
    /** A name that no other area of the district has. */
    name,
    /** Party name to votes. An area without this field has not reported. */
    votes: byParty(amount),
    /** Valid votes for no listed party. */
    otherVotes: amount,
    /** Percentage counted so far. Default: 100 if it has votes. */
    counted: percent,
    /** Party name to its votes at the previous election, under today's names. */
    previousVotes: byParty(amount),
  },
  'name',
);

export const list = fields(
  {
    /** The list's name on the ballot. */
    name,
    /** The party that its votes count for. Without one they count as otherVotes. */
    party: name,
    /** The list's votes. */
    votes: amount,
    /** The name of its alliance, which holds within this district. */
    alliance: name,
    /** The name of its group within that alliance. */
    subAlliance: name,
    /** Its candidates with their own votes, which decide who is elected. */
    candidates: listOf(fields({ name, votes: amount }, 'name')),
  },
  'name',
);

export const district = fields(
  {
    /** A name that no other district has. */
    name,
    /** The district's seats. May be left out where rules.houseSize is given. */
    seats: count,
    /** Party name to votes. Missing, null and 0 all mean no list. */
    votes: byParty(amount),
    /** Valid votes for no listed party. They count in thresholds only. */
    otherVotes: amount,
    /** Decides the district's seats where they are left out. */
    population: amount,
    /** Party name to the fewest seats of its list. */
    minSeats: byParty(count),
    /** Party name to the most seats of its list. */
    maxSeats: byParty(count),
    /** Party name to the seats really won, for comparison. */
    actualSeats: byParty(count),
    /** Percentage counted so far. Under 100 the result is provisional; at 0 the district is left out. */
    counted: percent,
    /** Party name to its votes at the previous election, under today's names. */
    previousVotes: byParty(amount),
    /** The otherVotes of the previous election. */
    previousOtherVotes: amount,
    /** Party name to the seats that it won at the previous election, under today's names. */
    previousSeats: byParty(count),
    /** Municipalities or counting circles. The district may leave out what they add up to. */
    areas: listOf(area),
    /** The lists on the ballot. A party's lists add up, and the district may leave out those sums. */
    lists: listOf(list),
    /** Other names that a search finds. */
    aliases: listOf(name),
    /** The district's place on the map, already projected: [x, y]. */
    position,
    /** The district's shape on the map, already projected, as SVG path data. */
    outline,
    /** How many of its seats are levelling seats, in the systems that have them. */
    levellingSeats: count,
    /** Party name to the constituencies that it won, in the systems that have them. */
    directSeats: byParty(count),
  },
  'name',
);

export type District = TypeOf<typeof district>;
export type Area = TypeOf<typeof area>;
export type List = TypeOf<typeof list>;
