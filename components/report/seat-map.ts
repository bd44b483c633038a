// Each district's seats one by one, and what a map says about them.
import { max, range, rollups, sort, sum } from 'd3-array';
import { MOST_DOTS } from '../election/seat-cluster.ts';
import type { Locale } from '../messages/locale.ts';
import { changeAt, changesNote } from './changes.ts';
import { headlineOf } from './headline.ts';
import { fullHouse } from './house.ts';
import { rangeOf, rangeText } from './ranges.ts';
import { placeOf, type Report } from './report.ts';
import { isCalculation } from './standing.ts';

/** In the order of a map's key. */
export const SEAT_MARKS = { gained: 'mapGained', doubtful: 'mapDoubtful', waiting: 'mapWaiting' } as const;
export type SeatMark = keyof typeof SEAT_MARKS;

/** Seats of one list that look alike. Waiting ones have no party. */
export interface SeatRun {
  party?: number;
  seats: number;
  mark?: SeatMark;
}

const NAMED_LEADERS = 3;

export const hasDots = ({ result }: Report): boolean => fullHouse(result) <= MOST_DOTS;

export const districtSize = ({ result: { districts } }: Report, row: number): number =>
  districts[row].seats + (districts[row].waitingSeats ?? 0);

/** For each district. A seat in doubt is never marked as a gain. */
export function seatRuns(report: Report): SeatRun[][] {
  const { result, projection, seated } = report;
  const fewest = new Map([
    ...result.ties.cells.map((list) => [String(placeOf(report, list)), list.alternative] as const),
    ...(projection?.openLists ?? []).map((list) => [String(placeOf(report, list)), list.low] as const),
  ]);
  // Without ranges, any seat of an unfinished count may still move.
  const isAllOpen = result.provisional && !projection;
  return result.districts.map(({ waitingSeats = 0 }, row) => {
    const runs = seated.flatMap((party): SeatRun[] => {
      const seats = result.seats[row][party];
      if (!seats) return [];
      const sure = isAllOpen ? 0 : Math.min(seats, fewest.get(`${row},${party}`) ?? seats);
      const kept = Math.min(sure, seats - (changeAt(report, [row, party]).seats ?? 0));
      return [
        { party, seats: kept },
        { party, seats: sure - kept, mark: 'gained' },
        { party, seats: seats - sure, mark: 'doubtful' },
      ];
    });
    return runs.concat({ seats: waitingSeats, mark: 'waiting' }).filter(({ seats }) => seats);
  });
}

export const eachSeat = (runs: SeatRun[]): SeatRun[] => runs.flatMap((run) => range(run.seats).map(() => run));

/** The marks that occur. */
export const marksIn = (runs: SeatRun[][]): SeatMark[] =>
  (Object.keys(SEAT_MARKS) as SeatMark[]).filter((kind) => runs.some((own) => own.some(({ mark }) => mark === kind)));

/** Only where seats are compared: beside a map without rings it would say that nothing has changed. */
export const mapChangesNote = (report: Report, locale: Locale): string | undefined =>
  report.changes?.reference.seats.some(Boolean) ? changesNote(report, locale) : undefined;

/** A party's seats for a legend: in a projection, their range. */
export const legendFigure = (report: Report, locale: Locale, party: number): string =>
  report.projection ? rangeText(locale, rangeOf(report, [party])) : locale.number(report.result.parties[party].seats);

function leaders(report: Report, locale: Locale): string[] {
  const { t } = locale;
  const { result, labels } = report;
  const firsts = result.seats.flatMap((won) => {
    const most = max(won);
    return most ? [won.indexOf(most) === won.lastIndexOf(most) ? won.indexOf(most) : -1] : [];
  });
  if (firsts.length < 2) return firsts.map(() => headlineOf(report, locale));
  const ahead = firsts.filter((party) => party >= 0);
  const counts = rollups(ahead, (own) => own.length, Number);
  const ranked = sort(counts, ([, districts]) => -districts);
  const named = ranked.length > NAMED_LEADERS + 1 ? ranked.slice(0, NAMED_LEADERS) : ranked;
  const others = ahead.length - sum(named, ([, districts]) => districts);
  const leaders = named
    .map(([party, districts], rank) => t(rank ? 'mapNextLeader' : 'mapLeader', { party: labels[party], districts }))
    .concat(others ? t('mapOtherLeaders', { districts: others }) : []);
  const [level, would] = [firsts.length - ahead.length, isCalculation(report)];
  return [
    ahead.length ? t(would ? 'mapWouldLead' : 'mapLeaders', { leaders }) : '',
    level ? t(would ? 'mapWouldBeLevel' : 'mapLevel', { districts: level }) : '',
  ];
}

/** How to read the map, and who is ahead where or, while that is open, how much is. */
export function mapLead(report: Report, locale: Locale, runs: SeatRun[][]): string {
  const { t } = locale;
  const { result, projection } = report;
  const doubts = runs.map((own) => sum(own, ({ seats, mark }) => (mark === 'doubtful' ? seats : 0))).filter(Boolean);
  const isSettled = !result.provisional && result.status !== 'tied';
  return [
    t(!hasDots(report) ? 'mapBlocks' : projection && result.houseSize ? 'mapProjectedDots' : 'mapDots'),
    !result.houseSize && t('noSeatsYet'),
    ...(isSettled ? leaders(report, locale) : []),
    doubts.length && t('mapDoubts', { seats: sum(doubts), districts: doubts.length }),
  ]
    .filter(Boolean)
    .join(' ');
}
