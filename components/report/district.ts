// What is said about one district: who came first, and what became of each list.
import { greatestIndex, range } from 'd3-array';
import type { Locale } from '../messages/locale.ts';
import { changeAt, changesNote } from './changes.ts';
import { electedAt, tiedSeatsAt, type Elected } from './district-elected.ts';
import { reasonsIn, votesToNextSeat } from './district-reasons.ts';
import { countedIn, figuresAt, strongestFirst, type ListFigures } from './list-figures.ts';
import { countedText, isEstimated } from './ranges.ts';
import { votesAt, type Place, type Report } from './report.ts';
import { isCalculation } from './standing.ts';

export interface ListAnswer extends ListFigures {
  column: number;
  /** Its votes, and how far they were from another seat. */
  votesText?: string;
  reasons: string[];
  elected?: Elected;
}

export interface DistrictAnswer {
  /** Its seats, and how far its count is. */
  facts: string[];
  headline: string;
  /** Strongest first. The marginal ones follow the others, and have no seats. */
  lists: ListAnswer[];
  marginal: ListAnswer[];
  /** Parties that had seats here and are not among `lists`. Columns are those of `[...parties, ...former]`. */
  losers: { column: number; seats: number }[];
  notes: string[];
}

/** Under this percentage, a list without seats is marginal. */
const NOTABLE_SHARE = 3;
/** Only so many lists get a margin, so that a long ballot does not hold up the answer. */
const MOST_MARGINS = 16;

const sizeOf = ({ result }: Report, row: number): number =>
  result.districts[row].waitingSeats ?? result.districts[row].seats;

export const largestDistrict = (report: Report): number =>
  greatestIndex(report.result.districts.map((_, row) => sizeOf(report, row)))!;

function headlineIn(report: Report, locale: Locale, row: number, lists: ListAnswer[]): string {
  const { t, percent } = locale;
  const { result, labels } = report;
  const [first] = lists;
  const counted = countedIn(report, row);
  if (!first?.share) return t(counted < 100 ? 'nothingCountedHere' : 'noVotesHere');
  const names = lists.filter(({ share }) => share === first.share).map(({ column }) => labels[column]);
  const figures = { names, share: percent(first.share), seats: first.seats, all: sizeOf(report, row) };
  if (report.baseline) return t('firstInScenario', figures);
  if (counted < 100) return t('aheadHere', figures);
  const isSettled = names.length === 1 && !result.provisional && result.status !== 'tied' && figures.all > 0;
  const outcome = isCalculation(report) ? 'firstWouldWin' : 'firstWins';
  return t(isSettled ? outcome : 'firstHere', figures);
}

function votesText(
  report: Report,
  { t }: Locale,
  place: Place,
  list: ListFigures,
  withMargin: boolean,
): string | undefined {
  const { votes, seats } = list;
  if (votes === undefined) return;
  if (countedIn(report, place[0]) < 100) return t('votesSoFar', { votes });
  const short = withMargin ? votesToNextSeat(report, place) : undefined;
  return short ? t(seats ? 'shortOfAnother' : 'shortOfOne', { votes, short }) : t('nVotes', { votes });
}

function notesIn(report: Report, locale: Locale, row: number, lists: ListAnswer[]): string[] {
  const { t } = locale;
  const { result } = report;
  const hasSeats = result.districts[row].seats > 0;
  const isCompared = lists.some(({ change }) => (change.seats ?? change.points) !== undefined);
  return [
    hasSeats && isEstimated(report) && t(report.projection ? 'seatsProjected' : 'seatsEstimated'),
    hasSeats && !isEstimated(report) && t(result.districts.length > 1 ? 'howPlaced' : 'howShared'),
    !isEstimated(report) && result.ties.districts.includes(result.districts[row].name) && t('sizeTied'),
    isCompared && changesNote(report, locale),
  ].filter((note) => typeof note === 'string');
}

export function districtAnswer(report: Report, locale: Locale, row: number): DistrictAnswer {
  const { t } = locale;
  const { election, result } = report;
  const standing = range(result.parties.length)
    .filter((column) => votesAt(report, [row, column]) > 0)
    .sort(strongestFirst(report, row))
    .map((column) => ({ column, ...figuresAt(report, [row, column]) }));
  const lastNotable = standing.findLastIndex(
    ({ column, high, share = 0 }) => high || share >= NOTABLE_SHARE || tiedSeatsAt(report, [row, column])[1],
  );
  // A fold would take the room of a single list.
  const unfolded = standing.length - lastNotable === 2 ? standing.length : Math.max(1, lastNotable + 1);

  const reasonsFor = reasonsIn(report, locale, row);
  const answers = standing.map((list, rank): ListAnswer => {
    const place: Place = [row, list.column];
    return {
      ...list,
      votesText: votesText(report, locale, place, list, rank < Math.min(unfolded, MOST_MARGINS)),
      reasons: reasonsFor(list.column),
      elected: electedAt(report, locale, place),
    };
  });
  const lists = answers.slice(0, unfolded);
  const losers = range(election.parties.length + election.former.length)
    .filter((column) => !lists.some((list) => list.column === column))
    .map((column) => ({ column, seats: changeAt(report, [row, column]).seats ?? 0 }))
    .filter(({ seats }) => seats);

  const counted = countedIn(report, row);
  const progress = counted ? t('counted', { percent: countedText(locale, counted) }) : t('waiting');
  return {
    facts: [t('nSeats', { seats: sizeOf(report, row) }), ...(result.provisional ? [progress] : [])],
    headline: headlineIn(report, locale, row, answers),
    lists,
    marginal: answers.slice(unfolded),
    losers,
    notes: notesIn(report, locale, row, lists),
  };
}
