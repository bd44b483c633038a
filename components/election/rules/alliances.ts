// An alliance takes its overall seats as one, and then shares them among its parties by the same method.
import type { TotalMethod } from '../../solver/methods.ts';
import { shareWithin, type CappedShare, type Claims } from '../../solver/share-within.ts';
import { leastSeats, resolutions, resolve, type Share } from '../../solver/share.ts';
import { sum } from '../../solver/sum.ts';
import { refusal } from '../problem.ts';

export interface AllianceShare {
  parties: number[];
  seats: number;
  /** Whether it is held at what its parties can hold. */
  full: boolean;
  /** Indexed like `parties`. */
  within: CappedShare;
}

/** Its divisors are those that alliances and lone parties compete by; `full` has parties of both kinds. */
export interface AlliedShare extends CappedShare {
  alliances: AllianceShare[];
}

/** Ties between and within alliances depend on each other, so their outcomes are listed one by one. */
const MOST_OUTCOMES = 5000;

/** The claims of some of the parties. */
export function claimsOf({ weights, min, max }: Claims, parties: number[]): Claims {
  const pick = <T>(values: T[]): T[] => parties.map((party) => values[party]);
  return { weights: pick(weights), min: pick(min), max: max && pick(max) };
}

/** What several parties bring to a share of `house` seats as one. */
export function jointClaim(
  { weights, min, max }: Claims,
  house: number,
  method: TotalMethod,
): { weight: bigint; min: number; max: number } {
  const least = leastSeats(weights, house, method, min).map((seats, at) => Math.min(seats, max?.[at] ?? seats));
  return { weight: weights.reduce((a, b) => a + b), min: sum(least), max: max ? sum(max) : Infinity };
}

/** Each way to settle a tie for the `heads`, leaving open what remains of it among the others. */
function* settledFor(open: Share, heads: number[]): Generator<Pick<Share, 'seats' | 'tied' | 'spare'>> {
  const allied = open.tied.filter((index) => heads.includes(index));
  const tied = open.tied.filter((index) => !heads.includes(index));
  for (let won = Math.min(open.spare, allied.length); won >= Math.max(0, open.spare - tied.length); won--) {
    const spare = open.spare - won;
    for (const seats of resolutions({ seats: open.seats, tied: allied, spare: won })) {
      const rest = { seats, tied, spare };
      yield spare && spare < tied.length ? rest : { seats: resolve(rest), tied: [], spare: 0 };
    }
  }
}

/** Every outcome for the allied parties, each with the tie that it leaves among lone ones. None if the bounds fail. */
export function alliedShares(claims: Claims, alliances: number[][], house: number, method: TotalMethod): AlliedShare[] {
  // An alliance stands in the place of its first party.
  const joint = { weights: [...claims.weights], min: [...claims.min], max: claims.max && [...claims.max] };
  for (const parties of alliances) {
    const { weight, min, max } = jointClaim(claimsOf(claims, parties), house, method);
    parties.forEach((party, at) => {
      joint.weights[party] = at ? 0n : weight;
      joint.min[party] = at ? 0 : min;
      if (joint.max) joint.max[party] = at ? 0 : max;
    });
  }
  const overall = shareWithin(joint, house, method);
  if (!overall) return [];
  if (!alliances.length) return [Object.assign(overall, { alliances: [] })];

  const heads = alliances.map(([head]) => head);
  const outcomes: AlliedShare[] = [];
  const divide = (before: AlliedShare): void => {
    const parties = alliances[before.alliances.length];
    if (!parties) {
      if (outcomes.push(before) <= MOST_OUTCOMES) return;
      throw refusal('too-large', [{ key: 'tooManyAllianceTies', path: 'rules.alliances' }], { limit: MOST_OUTCOMES });
    }
    const won = before.seats[parties[0]];
    // The alliance's seats are within the sums of its parties' bounds.
    const within = shareWithin(claimsOf(claims, parties), won, method)!;
    const alliance = { parties, seats: won, full: overall.full.includes(parties[0]), within };
    const full = [...before.full, ...within.full.map((at) => parties[at])];
    for (const divided of resolutions(within)) {
      const seats = [...before.seats];
      parties.forEach((party, at) => (seats[party] = divided[at]));
      divide({ ...before, seats, full, alliances: [...before.alliances, alliance] });
    }
  };
  const full = overall.full.filter((party) => !heads.includes(party));
  for (const settled of settledFor(overall, heads)) divide({ ...overall, ...settled, full, alliances: [] });
  return outcomes;
}
