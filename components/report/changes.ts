// Gains and losses: the seats and shares on show, less those of something to compare with.
import { range, sum } from 'd3-array';
import type { Locale } from '../messages/locale.ts';
import type { Place, Report } from './report.ts';
import { isCalculation } from './standing.ts';
import { isWeighted, shareAt, voteShares } from './vote-shares.ts';

/** What gains and losses refer to. Rows are indexed like `[...parties, ...former]`, and absent where not known. */
export interface Reference {
  kind: 'previous' | 'actual' | 'system' | 'published';
  name(locale: Locale): string;
  isCalculation?: boolean;
  seats: (number[] | undefined)[];
  /** Where a system has seats that belong to no district. */
  partySeats?: number[];
  /** Where the votes were others too. */
  votes?: ({ parties: number[]; other: number } | undefined)[];
}

/** Each is absent where it is not known. */
export interface Change {
  seats?: number;
  /** Of the share of votes, in percentage points. */
  points?: number;
}

export interface Changes {
  reference: Reference;
  /** Each party's seats before, indexed like `[...parties, ...former]`; absent unless every district has them. */
  before?: number[];
  /** Indexed the same way. */
  parties: Change[];
}

const difference = (now: number, before?: number): number | undefined =>
  before === undefined || Number.isNaN(now - before) ? undefined : now - before;

function sharesBefore(report: Report, { seats, votes }: Reference, rows: number[]): ((party: number) => number) | void {
  if (!rows.every((row) => votes?.[row])) return;
  // A voter had as many votes as the district then had seats.
  const ballots = seats.map((won, row) =>
    isWeighted(report) ? sum(won ?? []) || report.result.districts[row].seats : 1,
  );
  const total = sum(rows, (row) => (sum(votes![row]!.parties) + votes![row]!.other) / ballots[row]);
  return (party) => (100 * sum(rows, (row) => votes![row]!.parties[party] / ballots[row])) / total;
}

export function changesOf(report: Report, reference: Reference): Changes | undefined {
  const { election, result } = report;
  // Waiting districts have no seats yet, so theirs of before must not count as losses.
  const rows = result.districts.flatMap(({ seats }, row) => (seats ? row : []));
  if (!rows.some((row) => reference.seats[row] ?? reference.votes?.[row])) return;
  const everyone = range(election.parties.length + election.former.length);
  const before = rows.every((row) => reference.seats[row])
    ? everyone.map((party) => reference.partySeats?.[party] ?? sum(rows, (row) => reference.seats[row]![party]))
    : undefined;
  const [shares, shareBefore] = [voteShares(report), sharesBefore(report, reference, rows)];
  const parties = everyone.map((party) => ({
    seats: difference(result.parties[party]?.seats ?? 0, before?.[party]),
    points: difference(shares[party] ?? 0, shareBefore?.(party)),
  }));
  return { reference, before, parties };
}

/** One list's change. The column may be that of a party that no longer stands. */
export function changeAt(report: Report, [row, column]: Place): Change {
  const { changes, result } = report;
  if (!changes || !result.districts[row].seats) return {};
  const [seats, votes] = [changes.reference.seats[row], changes.reference.votes?.[row]];
  const stands = column < result.parties.length;
  const shareBefore = votes && (100 * (votes.parties[column] ?? 0)) / (sum(votes.parties) + votes.other);
  return {
    seats: difference(stands ? result.seats[row][column] : 0, seats && (seats[column] ?? 0)),
    points: difference(stands ? shareAt(report, [row, column]) : 0, shareBefore),
  };
}

/** The reference by name. A calculation never meets a real result without that being said. */
export function referenceName(report: Report, locale: Locale): string {
  const { kind, name, isCalculation: isCalculated } = report.changes!.reference;
  const reference = name(locale);
  if (kind === 'actual' || kind === 'published') return reference;
  if (isCalculation(report)) return locale.t(isCalculated ? 'calculatedOf' : 'actualOf', { reference });
  return isCalculated ? locale.t('calculationOf', { reference }) : reference;
}

/** A year can stand in a sentence; any other name has to be quoted. */
const isYear = (name: string): boolean => /^\d{4}$/.test(name);

/** What to say wherever gains and losses are shown. */
export function changesNote(report: Report, locale: Locale): string | undefined {
  if (!report.changes || report.baseline) return;
  const reference = referenceName(report, locale);
  return locale.t(isYear(reference) ? 'changesSince' : 'changesAgainst', { reference });
}

/** One party's gain or loss of seats. */
export function changeSentence(report: Report, locale: Locale, party: number): string | undefined {
  const { t, signed } = locale;
  const change = report.changes?.parties[party].seats;
  if (change === undefined || report.baseline) return;
  const [reference, label] = [referenceName(report, locale), report.labels[party]];
  const figure = change ? signed(change) : '±0';
  if (!isYear(reference)) return t('headlineChange', { party: label, reference, change: figure });
  if (report.result.provisional)
    return t(change ? 'headlineAbout' : 'headlineAboutSame', { reference, change: figure });
  if (!change) return t('headlineSame', { party: label, reference });
  return t(change > 0 ? 'headlineGain' : 'headlineLoss', { party: label, reference, seats: Math.abs(change) });
}

/** A change of share with its sign and unit: +2.4 pts. */
export function pointsText({ t, decimal }: Locale, points: number): string {
  const digits = Math.abs(points).toFixed(1);
  return t('nPoints', { points: (Number(digits) ? (points > 0 ? '+' : '−') : '±') + decimal(digits) });
}
