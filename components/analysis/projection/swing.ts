// One party's votes in the parts that are missing, from how it has done in those that are in.
import { sum } from 'd3-array';
import type { DistrictCount, Part } from './count.ts';
import type { Gap } from './missing.ts';
import { dot, regress, type Noise, type Observation } from './regression.ts';

// Spreads are in shares ÷ √share, so that one figure suits large and small parties: 0.04 is 2 points at 25%.
/** How far a place is expected to stray from the overall swing, until the count shows otherwise. */
const SWING_SPREAD = 0.03;
/** The same for a list that has no previous votes. */
const NEW_SPREAD = 0.08;
/** How far late areas stray together in ways that the early ones cannot show. */
const LATE_SPREAD = 0.01;
/** How far the rest of a place differs from its counted part, where nothing tells which part that is. */
const REST_SPREAD = 0.05;
/** With this many voters, chance moves an area's shares as much as everything else does. */
const NOISY_VOTERS = 500;
/** A list that should have had this many voters by now, and has none, is not standing. */
const TELLING_VOTERS = 5;

export interface Evidence {
  count: DistrictCount[];
  gaps: Gap[][];
  features: (part: Part) => number[];
}

/** Draws a party's missing voters in some districts, and calls `add` with each figure. */
export type Swing = (chance: Chance, add: (row: number, voters: number) => void) => void;

export interface Chance {
  noise: Noise;
  /** Whether something of this probability happens. */
  happens(probability: number): boolean;
}

/** A party's lists that have previous votes; that have none; and those in districts where nobody has any. */
type Kind = 'old' | 'new' | 'unknown';

const weightOf = (voters: number): number => voters / (voters + NOISY_VOTERS);

/** The model for one kind of list of one party. Nothing if it has no votes to come. */
function swingOf({ count, gaps, features }: Evidence, column: number, kind: Kind): Swing | undefined {
  const kindIn = ({ whole }: DistrictCount): Kind =>
    whole.previousShare(column) ? 'old' : whole.previousVoters ? 'new' : 'unknown';
  const rows = [...count.keys()].filter((row) => kindIn(count[row]) === kind);
  const peers = kind === 'unknown' ? [...count.keys()] : rows;
  const standing = peers.filter((row) => count[row].whole.share(column));
  if (!standing.length && kind !== 'old') return;

  const base = (part: Part): number => (kind === 'old' ? part.previousShare(column) : 1);
  const reported = standing.flatMap((row) => count[row].parts.filter(({ voters }) => voters));
  const unchanged = kind === 'old' ? TELLING_VOTERS : 0;
  const ratio =
    (sum(reported, (part) => part.voters * part.share(column)) + unchanged) /
    (sum(reported, (part) => part.voters * base(part)) + unchanged);
  const expected = (part: Part): number => Math.min(1, ratio * base(part));
  const scaleOf = (part: Part, row: number): number => Math.sqrt((expected(part) + expected(count[row].whole)) / 2);
  // The last feature lets strongholds move by more or less than in proportion.
  const featuresIn = (part: Part, row: number): number[] =>
    kind === 'unknown'
      ? [1]
      : [...features(part), (expected(part) - expected(count[row].whole)) / scaleOf(part, row) / REST_SPREAD / 2];

  const expectedSoFar = (row: number): number => sum(count[row].parts, (part) => part.voters * expected(part));
  const absent = peers.filter((row) => !count[row].whole.share(column) && expectedSoFar(row) >= TELLING_VOTERS);
  // Where the count does not tell yet, a list is as likely to stand as its peers. A doubt favours last time's state.
  const likelihood =
    (standing.length + (kind === 'old' ? 1 : 0)) / (standing.length + absent.length + (kind === 'unknown' ? 0 : 1));
  const isGone = !standing.length && absent.length > 0;
  const open = rows.filter((row) => gaps[row].length && !absent.includes(row));
  if (!open.length || isGone) return;

  const observations = standing.flatMap((row) =>
    count[row].parts
      .filter(({ voters }) => voters)
      .map((part): Observation => ({
        district: row,
        features: featuresIn(part, row),
        value: (part.share(column) - expected(part)) / scaleOf(part, row),
        weight: weightOf(part.voters),
      })),
  );
  const size = featuresIn(count[open[0]].whole, open[0]).length;
  const regression = regress(observations, size, kind === 'old' ? SWING_SPREAD : NEW_SPREAD);
  const unplaced = sum(reported, (part) => (part.counted < 1 ? part.voters : 0));
  const lateSpread = Math.hypot(LATE_SPREAD, (REST_SPREAD * unplaced) / sum(reported, ({ voters }) => voters) || 0);

  // The model is linear, so a district's missing parts are added up once and not for every draw.
  const lists = open.map((row) => {
    const list = { row, voters: 0, loadings: Array<number>(size).fill(0), variance: 0, known: 0, unknown: 0 };
    for (const { part, voters, isKnown } of gaps[row]) {
      // How far the rest of a partly counted part is taken to vote like its first votes.
      const trust = kind === 'unknown' ? part.voters / (part.voters + 10 * TELLING_VOTERS) : part.counted;
      const share = trust * part.share(column) + (1 - trust) * expected(part);
      const modelled = voters * (1 - trust) * scaleOf(part, row);
      list.voters += voters * share;
      featuresIn(part, row).forEach((value, index) => (list.loadings[index] += modelled * value));
      list.variance += (modelled ** 2 * regression.areaVariance) / weightOf(voters + 1);
      if (isKnown) list.known += modelled;
      else list.unknown += voters * Math.sqrt(count[row].whole.share(column) || share);
    }
    list.variance += (list.unknown * REST_SPREAD) ** 2;
    return { ...list, likelihood: count[row].whole.share(column) ? 1 : likelihood };
  });

  return ({ noise, happens }, add) => {
    const { coefficients, districtEffect } = regression.draw(noise);
    const lateness = noise();
    for (const { row, voters, loadings, variance, known, unknown, likelihood } of lists) {
      const fitted = dot(loadings, coefficients) + loadings[0] * districtEffect(row);
      const error = lateness * (known * lateSpread + unknown * REST_SPREAD) + Math.sqrt(variance) * noise();
      if (happens(likelihood)) add(row, Math.max(voters + fitted + error, voters / 100));
    }
  };
}

export const swingsOf = (evidence: Evidence, column: number): Swing[] =>
  (['old', 'new', 'unknown'] as const).flatMap((kind) => swingOf(evidence, column, kind) ?? []);
