// What is said about a count: how far it has come, what its projection rests on, and what is still open.
import { group, max, sum } from 'd3-array';
import type { ProjectedParty } from '../analysis/projection/index.ts';
import type { Locale } from '../messages/locale.ts';
import { formerIn } from './chamber.ts';
import { progressSentence } from './caveats.ts';
import { countedText, type SeatRange } from './ranges.ts';
import type { Report } from './report.ts';
import { thresholdText } from './shortfalls.ts';
import { isWeighted } from './vote-shares.ts';

const BASES = {
  'areas-previous': 'basisAreasPrevious',
  'districts-previous': 'basisDistrictsPrevious',
  areas: 'basisAreas',
  counted: 'basisCounted',
} as const;

/** A party is near a threshold if its range comes within this part of it. */
const NEAR = 0.25;
const FATES = { passes: 'projectedToPass', fails: 'projectedToMiss', open: 'thresholdOpen' } as const;

export interface Progress {
  /** From 0 to 100: of the votes, or else of the areas. Absent where neither is known. */
  percent?: number;
  text: string;
  ofAreas?: boolean;
}

/** Without previous votes nobody knows how large the missing areas are. */
export const knowsShareCounted = ({ projection }: Report): boolean => !!projection && projection.basis !== 'areas';

export function districtProgress(report: Report, locale: Locale, row: number): Progress {
  const { counted, areas = [] } = report.count.districts[row];
  const share = (percent: number): Progress => ({ percent, text: countedText(locale, percent) });
  if (counted === 0 || counted === 100) return share(counted);
  const projected = report.projection?.districts[row];
  if (knowsShareCounted(report)) return share(projected!.countedPercent);
  const listed = areas.filter(({ remainder }) => !remainder);
  const { counted: done, total: all } = projected?.areas ?? {
    counted: listed.filter((area) => area.counted === 100).length,
    total: listed.length,
  };
  if (done < all)
    return { percent: (100 * done) / all, text: `${locale.number(done)}/${locale.number(all)}`, ofAreas: true };
  return projected || all ? { text: locale.t('countPartly') } : share(counted);
}

/** How much is in overall, where that is known. */
export function overallProgress(report: Report, locale: Locale): Progress | undefined {
  const { projection } = report;
  if (!projection) return;
  const { counted, total } = projection.areas;
  const text = progressSentence(locale, projection);
  if (knowsShareCounted(report) || !projection.countedPercent) return { percent: projection.countedPercent, text };
  return total ? { percent: (100 * counted) / total, text } : undefined;
}

export function progressSentences(report: Report, locale: Locale): string[] {
  const { t } = locale;
  const { districts } = report.count;
  const [done, silent] = [100, 0].map((percent) => districts.filter(({ counted }) => counted === percent).length);
  if (done === districts.length) return [t('countComplete')];
  if (silent === districts.length) return [t('nothingCounted')];
  return [
    overallProgress(report, locale)?.text,
    districts.length > 1 && t('progress', { done, all: districts.length }),
    silent > 0 && t('countSilent', { districts: silent }),
  ].filter((sentence) => typeof sentence === 'string');
}

/** What the seats rest on, or why there are none yet. */
export function basisSentence({ projection, result }: Report, { t }: Locale): string | undefined {
  if (!projection) return result.provisional && result.houseSize ? t('countRaw') : undefined;
  if (projection.status === 'projected') return t(BASES[projection.basis]);
  return t(projection.tooEarly === 'too-few-districts' ? 'earlyDistricts' : 'earlyVotes');
}

export interface RangeRow extends SeatRange {
  /** A party's index, or a bloc's name. */
  who: number | string;
  before?: number;
}

/** The parties that may win a seat or had one, and the blocs. None in a raw count, or while it is too early. */
export function rangeRows(report: Report): Record<'parties' | 'blocs', RangeRow[]> {
  const { projection, result, election, order, changes } = report;
  if (result.provisional && projection?.status !== 'projected') return { parties: [], blocs: [] };
  const exactly = (seats: number): SeatRange => ({ seats, low: seats, high: seats });
  const parties = order.map((party): RangeRow => {
    const { seats, low, high } = projection?.parties[party] ?? exactly(result.parties[party].seats);
    return { who: party, seats, low, high, before: changes?.before?.[party] };
  });
  const members = group(
    order.filter((party) => election.parties[party].bloc),
    (party) => election.parties[party].bloc!,
  );
  const blocs = [...members].map(([name, own]): RangeRow => {
    const { seats, low, high } =
      projection?.blocs.find((bloc) => bloc.name === name) ?? exactly(sum(own, (party) => result.parties[party].seats));
    return {
      who: name,
      seats,
      low,
      high,
      before: changes?.before && sum([...own, ...formerIn(report, name)], (party) => changes.before![party]),
    };
  });
  return { parties: parties.filter(({ high, before }) => high || before), blocs };
}

/** "3% overall or 5% in a district". */
export function thresholdRule({ count }: Report, locale: Locale): string {
  const { t } = locale;
  const { nationalPercent, districtPercent, require } = count.rules.threshold;
  const first = nationalPercent ? t('countOverall', { percent: thresholdText(locale, nationalPercent) }) : '';
  const second = districtPercent ? t('countInDistrict', { percent: thresholdText(locale, districtPercent) }) : '';
  return first && second ? t(require === 'all' ? 'countBoth' : 'countEither', { first, second }) : first || second;
}

/** The parties whose passing of the threshold is open or close, each with what can be said of it. */
export function nearThreshold(report: Report, { t, percent }: Locale): { party: number; text: string }[] {
  const { projection, count, order } = report;
  if (projection?.status !== 'projected') return [];
  const { threshold, exempt } = count.rules;
  // The projected shares are of voter numbers, which say little of a threshold on party votes.
  const needed = isWeighted(report) && threshold.nationalBasis === 'votes' ? 0 : threshold.nationalPercent;
  const isNear = ({ low, high }: ProjectedParty['share']): boolean =>
    !!needed && low <= needed * (1 + NEAR) && high >= needed * (1 - NEAR);
  return order.flatMap((party) => {
    const { share, threshold: fate } = projection.parties[party];
    if (exempt.includes(party) || !(fate === 'open' || isNear(share))) return [];
    const range = t('seatRange', { low: percent(share.low), high: percent(share.high) });
    const figures = needed ? `${t('countShare', { percent: percent(share.percent), range })} ` : '';
    return { party, text: figures + t(FATES[fate]) };
  });
}

export interface OpenDistrict {
  row: number;
  lists: (SeatRange & { party: number })[];
}

/** The districts in which some list's range is more than one figure, those with the most seats first. */
export function openDistricts({ projection, result, rowOf, columnOf, order }: Report): OpenDistrict[] {
  if (projection?.status !== 'projected') return [];
  return [...group(projection.openLists, ({ district }) => rowOf.get(district)!)]
    .map(([row, lists]) => ({
      row,
      lists: lists
        .map((list) => ({ ...list, party: columnOf.get(list.party)! }))
        .sort((a, b) => order.indexOf(a.party) - order.indexOf(b.party)),
    }))
    .sort((a, b) => result.districts[b.row].seats - result.districts[a.row].seats || a.row - b.row);
}

export const mostSeats = (rows: RangeRow[]): number => max(rows, ({ high, before = 0 }) => Math.max(high, before)) ?? 0;
