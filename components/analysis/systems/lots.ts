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

/** The ways to settle a share, or some if they are very many. Among the first, each of the tied wins and loses. */
function waysOf(share: Share): { ways: number[][]; all: boolean } {
  const { tied, spare } = share;
  const turns = tied.map((_, first) => resolve(share, [...tied, ...tied].slice(first, first + spare)));
  const ways = new Map(turns.map((way) => [String(way), way]));
  for (const way of resolutions(share)) {
    if (ways.set(String(way), way).size > Math.max(MOST_WAYS, tied.length)) return { ways: turns, all: false };
  }
  return { ways: [...ways.values()], all: true };
}

/** The scripts that depart once more from `script`. Late ties come first, as the likeliest to reach the seats. */
function* departures(script: number[], counts: number[]): Generator<number[]> {
  const most = counts.reduce((a, b) => Math.max(a, b), 0);
  for (let option = 1; option < most; option++) {
    for (let tie = counts.length - 1; tie >= script.length; tie--) {
      if (option < counts[tie]) yield [...script, ...Array<number>(tie - script.length).fill(0), option];
    }
  }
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
    const counts: number[] = [];
    const choose = (count: number): number => script[counts.push(count) - 1] ?? 0;
    const settle = (share: Share): number[] => {
      if (!share.spare) return share.seats;
      const { ways, all } = waysOf(share);
      complete &&= all;
      return ways[choose(ways.length)];
    };
    const outcome = orRefusal(() => run({ choose, settle }));
    if (isRefusal(outcome)) refusals.push(outcome);
    else visit(outcome);
    for (const next of departures(script, counts)) {
      if (scripts.length >= mostRuns) {
        complete = false;
        break;
      }
      scripts.push(next);
    }
  }
  if (refusals.length === scripts.length) throw refusals[0];
  return complete && !refusals.length;
}
