// Who sits where in the house, now and before, and what may be said of parties together.
import { extent, group, range, sum, union } from 'd3-array';
import type { Locale } from '../messages/locale.ts';
import { changesNote, referenceName, type Change } from './changes.ts';
import { fullHouse, majorityOf } from './house.ts';
import { hasMajority, isLongShot, rangeOf, rangeText, type SeatRange } from './ranges.ts';
import type { Report } from './report.ts';
import { isCalculation } from './standing.ts';

/** A party's place in the house. One that no longer stands has a place too, if it had seats. */
export interface Bench extends SeatRange {
  /** An index into `[...parties, ...former]`. */
  party: number;
  name: string;
  label: string;
  /** Of `seats`, those above the low end of a projection. */
  doubtful: number;
  /** Its seats in the house that this one is compared with, where all of that house is known. */
  before: number;
  change?: Change;
}

export interface Bloc extends SeatRange {
  name: string;
  parties: number[];
  change?: Change;
}

/** A bloc sits together, where the first of its parties would. */
const campsOf = ({ order, election }: Report): Map<string | number, number[]> =>
  group(order, (party) => election.parties[party].bloc || party);

/** The seats of some parties, with a range only where a projection gives one. */
function seatsOf(report: Report, parties: number[]): SeatRange {
  const found = rangeOf(report, parties);
  return report.projection && report.result.houseSize ? found : { ...found, low: found.seats, high: found.seats };
}

/** From left to right: the parties that have seats, may yet get some, or had some. */
export function benchesOf(report: Report): Bench[] {
  const { election, result, changes } = report;
  const everyone = [...election.parties, ...election.former];
  const isWhole = result.houseSize === fullHouse(result);
  const inCamps = [...campsOf(report)].flatMap(([camp, parties]) =>
    typeof camp === 'string' ? [...parties, ...formerIn(report, camp)] : parties,
  );
  return [...union(inCamps, range(election.parties.length, everyone.length))]
    .map((party) => {
      const { name, label } = everyone[party];
      const own = result.parties[party] ? seatsOf(report, [party]) : { seats: 0, low: 0, high: 0 };
      const before = (isWhole && changes?.before?.[party]) || 0;
      // A party that is missing from the data may well have had votes, so nothing is said of its share.
      const change =
        changes && (result.parties[party] ? changes.parties[party] : { seats: changes.parties[party].seats });
      return { ...own, party, name, label: label || name, doubtful: own.seats - own.low, before, change };
    })
    .filter(({ party, high, change }) => (high && !isLongShot(report, party)) || change?.seats);
}

export function changeOfAll({ changes }: Report, parties: number[]): Change {
  const total = (of: keyof Change): number | undefined =>
    changes?.parties[parties[0]][of] === undefined ? undefined : sum(parties, (party) => changes.parties[party][of]);
  return { seats: total('seats'), points: total('points') };
}

/** The parties of a bloc that no longer stand. Their seats were the bloc's too. */
export const formerIn = ({ election }: Report, name: string): number[] =>
  election.former.flatMap(({ bloc }, at) => (bloc === name ? election.parties.length + at : []));

export const blocsOf = (report: Report): Bloc[] =>
  [...campsOf(report)]
    .flatMap(([name, parties]) =>
      typeof name === 'string'
        ? {
            name,
            parties,
            ...seatsOf(report, parties),
            change: changeOfAll(report, [...parties, ...formerIn(report, name)]),
          }
        : [],
    )
    .filter(({ high, change }) => high || change.seats);

/** Whether a lot could move a seat between these parties and the others. */
export function dependsOnLot({ result }: Report, parties: number[]): boolean {
  const tied = parties.filter((party) => result.ties.parties.includes(result.parties[party].name));
  return tied.length > 0 && tied.length < result.ties.parties.length;
}

const MAJORITY_IN_RANGE = { yes: 'majorityInRange', no: 'majorityOutOfRange', open: 'majorityOpen' } as const;

/** The seats of some parties together, and whether they are a majority. */
export function coalitionVerdict(report: Report, locale: Locale, parties: number[]): string {
  const { t } = locale;
  const together = rangeOf(report, parties);
  const { seats } = together;
  const majority = majorityOf(report.result);
  if (report.projection) {
    const verdict = t(MAJORITY_IN_RANGE[hasMajority(report, parties)], { seats: majority });
    return `${t('aboutSeats', { seats, range: rangeText(locale, together) })} ${verdict}`;
  }
  if (together.low < together.high || report.result.houseSize < fullHouse(report.result))
    return t('seatsSoFar', { seats });
  const verdict = t(seats < majority ? 'coalitionShort' : 'coalitionWins', { seats, short: majority - seats });
  // A scenario has no ranges, so during a count its majority must not pass for one that is safe.
  const hedges = [report.result.provisional && t('scenario'), dependsOnLot(report, parties) && t('oneOutcome')];
  return [...hedges, verdict].filter(Boolean).join(' ');
}

/** Whether a bloc has a majority. The headline has already said so of a single party. */
export function blocVerdict(report: Report, locale: Locale): string | undefined {
  const { t } = locale;
  const { result, projection, seated } = report;
  const blocs = blocsOf(report);
  if (!blocs.length || (result.provisional && !projection)) return;
  if (seated.some((party) => hasMajority(report, [party]) === 'yes')) return;
  const house = fullHouse(result);
  const holder = blocs.find(({ parties }) => hasMajority(report, parties) === 'yes');
  if (projection) {
    if (holder) return t('blocProjected', { name: holder.name, range: rangeText(locale, holder), house });
    const names = blocs.filter(({ parties }) => hasMajority(report, parties) === 'open').map(({ name }) => name);
    return names.length ? t('blocOpen', { names }) : undefined;
  }
  const verdict = holder
    ? t(isCalculation(report) ? 'majorityWouldBe' : 'majorityHeld', { name: holder.name, seats: holder.seats, house })
    : t('majorityNoBloc', { seats: majorityOf(result) });
  return blocs.some(({ parties }) => dependsOnLot(report, parties)) ? `${t('oneOutcome')} ${verdict}` : verdict;
}

/** How to read a drawing of these benches, which is a bar where the house is too large for a fan. */
export function chamberKey(report: Report, locale: Locale, benches: Bench[], isBar: boolean): string {
  const hasBefore = benches.some(({ before }) => before);
  return [
    benches.some(({ doubtful }) => doubtful) && locale.t('paleSeats'),
    hasBefore && locale.t(isBar ? 'lowerBar' : 'innerRing', { reference: referenceName(report, locale) }),
    changesNote(report, locale),
  ]
    .filter(Boolean)
    .join(' ');
}

/** Who has gained and who has lost the most seats. Nothing while a count or a lot could change that. */
export function largestChanges({ changes, election, result }: Report, { t, signed }: Locale): string {
  if (!changes?.before || result.provisional || result.ties.parties.length) return '';
  const everyone = [...election.parties, ...election.former];
  const [loss, gain] = extent(changes.parties, ({ seats }) => seats) as [number, number];
  const sentence = (key: 'largestGain' | 'largestLoss', change: number): string => {
    const names = everyone.flatMap(({ name, label }, party) =>
      changes.parties[party].seats === change ? label || name : [],
    );
    return t(key, { names, change: signed(change) });
  };
  return [gain > 0 && sentence('largestGain', gain), loss < 0 && sentence('largestLoss', loss)]
    .filter(Boolean)
    .join(' ');
}
