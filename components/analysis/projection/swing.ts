// One party's votes in the parts that are missing, from how it has done in those that are in.
import { max, sum } from 'd3-array';
import type { DistrictCount, Part } from './count.ts';
import { SIZE_FEATURES } from './features.ts';
import type { Gap } from './missing.ts';
import { dot, regress, type Noise } from './regression.ts';

/** A party's lists that have previous votes; that have none; and those in districts where nobody has any. */
const KINDS = ['old', 'new', 'unknown'] as const;
type Kind = (typeof KINDS)[number];

// Spreads are in share ÷ √share, so that one figure suits large and small parties: 0.04 is 2 points at 25%.
/**
 * `local` is how far a place is expected to stray from the overall swing, until the count shows otherwise. `late` is
 * how far the late areas stray together in ways that the early ones cannot show: from half time on, and more before.
 */
const OLD_SPREADS = { local: 0.025, late: 0.018 };
const NEW_SPREADS = { local: 0.08, late: 0.03 };
/** How far the rest of a place differs from its counted part, where nothing tells what kind of voters are left. */
const REST_SPREAD = 0.1;
/** An area of this many voters tells half as much as a city: smaller ones are moved more by chance and local affairs. */
const NOISY_VOTERS = 3000;
/** A list that should have had this many voters by now, and has none, is not standing. */
const TELLING_VOTERS = 5;
/** This many first voters of a district tell as much about it as all other districts do. */
const FIRST_VOTERS = 50;
/** Brings a party's own previous share to about the scale of the other features. */
const STRONGHOLD_SCALE = 10;

export interface Evidence {
  count: DistrictCount[];
  gaps: Gap[][];
  features: (part: Part) => number[];
  /** Missing voters for each counted one. */
  odds: number;
}

export interface Chance {
  noise: Noise;
  /** Whether something of this probability happens. */
  happens(probability: number): boolean;
}

/** Draws a party's missing voters in some districts, and calls `add` with each figure. */
export type Swing = (chance: Chance, add: (row: number, voters: number) => void) => void;

const weightOf = (voters: number): number => voters / (voters + NOISY_VOTERS);
const reportedIn = ({ parts }: DistrictCount): Part[] => parts.filter(({ voters }) => voters);

/** A part's share if the party has moved by the same factor everywhere; without previous votes, its average share. */
function evenSwing(reported: Part[], column: number, kind: Kind): (part: Part) => number {
  const base = (part: Part): number => (kind === 'old' ? part.previousShare(column) : 1);
  const unchanged = kind === 'old' ? TELLING_VOTERS : 0;
  const factor =
    (sum(reported, (part) => part.voters * part.share(column)) + unchanged) /
    (sum(reported, (part) => part.voters * base(part)) + unchanged);
  return (part) => Math.min(1, factor * base(part));
}

/** The model for one kind of list of one party. Nothing if it has no votes to come. */
function swingOf({ count, gaps, features, odds }: Evidence, column: number, kind: Kind): Swing | undefined {
  const kindIn = ({ whole }: DistrictCount): Kind =>
    whole.previousShare(column) ? 'old' : whole.previousVoters ? 'new' : 'unknown';
  const shareIn = (row: number): number => count[row].whole.share(column);
  const rows = [...count.keys()].filter((row) => kindIn(count[row]) === kind);
  const peers = kind === 'unknown' ? [...count.keys()] : rows;
  const standing = peers.filter(shareIn);
  if (!rows.length || (!standing.length && kind !== 'old')) return;

  const reported = standing.flatMap((row) => reportedIn(count[row]));
  const expected = evenSwing(reported, column, kind);
  // A new party may get no votes at all in villages. Then only a larger place can show that it is not standing.
  const largestBlank = kind === 'new' ? max(reported, (part) => (part.share(column) ? 0 : part.voters))! : 0;
  const hasShown = ({ parts }: DistrictCount): boolean =>
    sum(parts, (part) => (part.voters > largestBlank ? part.voters * expected(part) : 0)) >= TELLING_VOTERS;
  const absent = new Set(peers.filter((row) => !shareIn(row) && hasShown(count[row])));
  const open = rows.filter((row) => gaps[row].length && !absent.has(row));
  if (!open.length || (!standing.length && absent.size)) return;
  // Where the count does not tell yet, a list is as likely to stand as its peers. Last time counts as one more of them.
  const likelihood =
    (standing.length + Number(kind === 'old')) / (standing.length + absent.size + Number(kind !== 'unknown'));

  const scaleOf = (part: Part, row: number): number => Math.sqrt((expected(part) + expected(count[row].whole)) / 2);
  const featuresIn = (part: Part, row: number): number[] => {
    if (kind === 'unknown') return features(part).slice(0, SIZE_FEATURES);
    // Strongholds may move by more or less than in proportion.
    const lead = (expected(part) - expected(count[row].whole)) / scaleOf(part, row);
    return [...features(part), STRONGHOLD_SCALE * lead];
  };
  const observations = standing.flatMap((row) =>
    reportedIn(count[row]).map((part) => ({
      district: row,
      features: featuresIn(part, row),
      value: (part.share(column) - expected(part)) / scaleOf(part, row),
      weight: weightOf(part.voters),
    })),
  );
  const size = featuresIn(count[open[0]].whole, open[0]).length;
  const spreads = kind === 'old' ? OLD_SPREADS : NEW_SPREADS;
  const regression = regress(observations, size, spreads.local);
  // A swing that is measured on partly counted parts is as doubtful as their rest.
  const partial = sum(reported, (part) => part.voters * (1 - part.counted)) / sum(reported, (part) => part.voters) || 0;
  const lateSpread = Math.hypot(spreads.late * Math.sqrt(Math.max(1, odds)), REST_SPREAD * partial);

  // The model is linear, so a district's missing parts are added up once and not for every draw.
  const lists = open.map((row) => {
    const list = { row, voters: 0, loadings: Array<number>(size).fill(0), variance: 0, late: 0, rest: 0 };
    for (const { part, voters, isKnown } of gaps[row]) {
      // How far the rest of a partly counted part is taken to vote like its first voters.
      const trust = kind === 'unknown' ? part.voters / (part.voters + FIRST_VOTERS) : part.counted;
      const share = trust * part.share(column) + (1 - trust) * expected(part);
      const modelled = voters * (1 - trust) * scaleOf(part, row);
      list.voters += voters * share;
      featuresIn(part, row).forEach((value, index) => (list.loadings[index] += modelled * value));
      list.variance += (modelled ** 2 * regression.areaVariance) / weightOf(voters + 1);
      if (isKnown) list.late += modelled * lateSpread;
      else list.rest += voters * Math.sqrt(shareIn(row) || share) * REST_SPREAD;
    }
    return list;
  });

  return ({ noise, happens }, add) => {
    const { coefficients, districtEffect } = regression.draw(noise);
    const together = noise();
    for (const { row, voters, loadings, variance, late, rest } of lists) {
      const fitted = dot(loadings, coefficients) + loadings[0] * districtEffect(row);
      const error = (late + rest) * together + Math.sqrt(variance + rest ** 2) * noise();
      // A straight line can fall below zero, but a list that stands gets some votes.
      if (happens(shareIn(row) ? 1 : likelihood)) add(row, Math.max(voters + fitted + error, voters / 100));
    }
  };
}

export const swingsOf = (evidence: Evidence, column: number): Swing[] =>
  KINDS.flatMap((kind) => swingOf(evidence, column, kind) ?? []);
