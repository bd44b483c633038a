// Valid divisors are a system of difference constraints between their logarithms. A node's "level" is the logarithm of
// a party's divisor, or minus that of a district's, so that each seat and each next seat limits one difference.
import { decimal, toNumber, type Fraction } from './fraction.ts';
import { GRID, otherEnd, type Network } from './network.ts';
import type { Groups } from './refine.ts';

const DECADE = Math.LN10 * GRID;

/** The shortest decimal whose logarithm rounds to a grid point from `low` to `high`, near `aim`; and that point. */
function shortest(low: number, high: number, aim: number): [Fraction, number] {
  const exponent = Math.floor(aim / DECADE);
  const mantissa = Math.exp((aim - exponent * DECADE) / GRID);
  for (let places = 0, unit = 1; ; places++, unit *= 10) {
    const nearest = Math.round(mantissa * unit);
    // With thirteen places the decimal is finer than the grid, so it stands for `aim` itself.
    if (places === 13) return [decimal(BigInt(nearest), exponent - places), aim];
    for (let digits = nearest, tries = 2; tries--; digits += nearest > mantissa * unit ? -1 : 1) {
      const point = Math.round(Math.log(digits / unit) * GRID + exponent * DECADE);
      if (point >= low && point <= high) return [decimal(BigInt(digits), exponent - places), point];
    }
  }
}

/** The middle of a range, or a point a little inside one that is open. */
function middle(low: number, high: number): number {
  if (high - low < Infinity) return Math.round((low + high) / 2);
  return low > -Infinity ? low + GRID / 2 : high < Infinity ? high - GRID / 2 : 0;
}

function gridLogOf([top, bottom]: Fraction): number {
  const shift = String(top).length - String(bottom).length;
  const [scaled, unit] = decimal(top, -shift);
  return Math.log(toNumber([scaled, bottom * unit])) * GRID + shift * DECADE;
}

/**
 * A short decimal for each group's root and each node outside a group, such that every quotient is `margin` grid points
 * inside its signposts; nothing if there is none. Parties are fixed one at a time, each inside what the earlier ones
 * leave, and then each district is free within its own range.
 */
export function shortDivisors(
  network: Network,
  { root, ratio }: Groups,
  squared: boolean,
  margin: number,
): Fraction[] | undefined {
  const { districts, totals, start, lists, seats, min, max, value, ladder } = network;
  const parties = root.filter((own, node) => node >= districts && own === node && totals[node]);
  const count = parties.length;
  const column = root.slice();
  parties.forEach((node, index) => (column[node] = index));
  const offset = root.map((own, node) => {
    column[node] = column[own];
    return own === node ? 0 : Math.round(gridLogOf(ratio[node]) * (node < districts ? -1 : 1) * (squared ? 0.5 : 1));
  });

  // For the lists of one district: the most that its level may exceed, and fall short of, that of their parties' roots.
  const over: number[] = [];
  const under: number[] = [];
  const columns: number[] = [];
  const readLimits = (district: number): number => {
    let size = 0;
    for (let at = start[district]; at < start[district + 1]; at++, size++) {
      const list = lists[at];
      const party = otherEnd(network, list, district);
      const level = value[list] + offset[district] - offset[party];
      columns[size] = column[party];
      over[size] = seats[list] < max[list] ? ladder[seats[list] + 1] - level - margin : Infinity;
      under[size] = seats[list] > min[list] ? level - ladder[seats[list]] - margin : Infinity;
    }
    return size;
  };

  // limit[a × count + b] is the most that party b's level may exceed party a's.
  const limit = new Float64Array(count * count).fill(Infinity);
  const tighten = (a: number, b: number, most: number): void => {
    if (a !== b && most < limit[a * count + b]) limit[a * count + b] = most;
  };
  for (let district = 0; district < districts; district++) {
    const size = readLimits(district);
    for (let b = 0; b < size; b++) {
      if (root[district] !== district) {
        tighten(columns[b], column[district], over[b]);
        tighten(column[district], columns[b], under[b]);
      } else if (under[b] < Infinity) {
        for (let a = 0; a < size; a++) tighten(columns[a], columns[b], over[a] + under[b]);
      }
    }
  }
  if (!closeUnderPaths(limit, count)) return;

  const divisors: Fraction[] = [];
  const low = new Float64Array(count).fill(-Infinity);
  const high = new Float64Array(count).fill(Infinity);
  const unfixed = parties.map((_, index) => index);
  while (unfixed.length) {
    // The narrowest range goes first, while it still holds a short decimal.
    const next = unfixed.reduce((a, b) => (high[b] - low[b] < high[a] - low[a] ? b : a));
    unfixed.splice(unfixed.indexOf(next), 1);
    const aim = low[next] <= 0 && high[next] >= 0 ? 0 : middle(low[next], high[next]);
    const [divisor, level] = shortest(low[next], high[next], aim);
    divisors[parties[next]] = divisor;
    low[next] = level;
    for (const b of unfixed) {
      low[b] = Math.max(low[b], level - limit[b * count + next]);
      high[b] = Math.min(high[b], level + limit[next * count + b]);
    }
  }
  for (let district = 0; district < districts; district++) {
    if (root[district] !== district || !totals[district]) continue;
    let least = -Infinity;
    let most = Infinity;
    for (let a = readLimits(district); a--;) {
      least = Math.max(least, -low[columns[a]] - over[a]);
      most = Math.min(most, under[a] - low[columns[a]]);
    }
    divisors[district] = shortest(least, most, middle(least, most))[0];
  }
  return divisors;
}

/** Floyd and Warshall's shortest paths. Returns false if the limits contradict each other. */
function closeUnderPaths(limit: Float64Array, count: number): boolean {
  for (let via = 0; via < count; via++) {
    for (let a = 0; a < count; a++) {
      const first = limit[a * count + via];
      if (first === Infinity) continue;
      for (let b = 0; b < count; b++) {
        const most = first + limit[via * count + b];
        if (most < limit[a * count + b]) limit[a * count + b] = most;
      }
      if (limit[a * count + a] < 0) return false;
    }
  }
  return true;
}
