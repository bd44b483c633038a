// A tie in an early step may or may not reach the final seats. To find out, a system is run again with other lots.
import { isRefusal, orRefusal, type BipropError } from '../../election/problem.ts';
import { resolutions, resolve, type Share } from '../../solver/share.ts';

/** Decides the ties that one run of a system meets. */
export interface Lots {
  /** One of `count` equal options. */
  choose: (count: number) => number;
  /** The seats of a share, with its spare ones handed out. */
  settle: (share: Share) => number[];
}

const MOST_WAYS = 200;

/** The ways to settle a share, or if they are very many, enough of them for each of the tied to win and to lose. */
function waysOf(share: Share): { ways: number[][]; all: boolean } {
  const { tied, spare } = share;
  const ways: number[][] = [];
  for (const way of resolutions(share)) {
    if (ways.push(way) <= Math.max(MOST_WAYS, tied.length)) continue;
    const turns = tied.map((_, first) => resolve(share, [...tied, ...tied].slice(first, first + spare)));
    return { ways: turns, all: false };
  }
  return { ways, all: true };
}

/**
 * Gives `visit` the outcome of each combination of lots, those with the fewest departures from the first options
 * first, for up to `mostRuns` runs. Returns whether that was all, and all had an outcome. Throws if none had.
 */
export function tryLots<T>(run: (lots: Lots) => T, visit: (outcome: T) => void, mostRuns: number): boolean {
  // A script is the options taken at the first ties; at later ones the first option is taken.
  const scripts: number[][] = [[]];
  const refusals: BipropError[] = [];
  let complete = true;
  for (const script of scripts) {
    const taken: number[] = [];
    const choose = (count: number): number => {
      for (let option = 1; taken.length >= script.length && option < count; option++) {
        if (scripts.length < mostRuns) scripts.push([...taken, option]);
        else complete = false;
      }
      taken.push(script[taken.length] ?? 0);
      return taken.at(-1)!;
    };
    const settle = (share: Share): number[] => {
      if (!share.spare) return share.seats;
      const { ways, all } = waysOf(share);
      complete &&= all;
      return ways[choose(ways.length)];
    };
    const outcome = orRefusal(() => run({ choose, settle }));
    if (isRefusal(outcome)) refusals.push(outcome);
    else visit(outcome);
  }
  if (refusals.length === scripts.length) throw refusals[0];
  return complete && !refusals.length;
}
