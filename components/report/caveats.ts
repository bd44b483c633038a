// What has to be said before anybody reads a figure. Every output shows all of these, in its own way.
import type { Projection } from '../analysis/projection/index.ts';
import type { Locale } from '../messages/locale.ts';
import { fullHouse } from './house.ts';
import { countedText } from './ranges.ts';
import { labelOf, type Report } from './report.ts';
import { isCalculation } from './standing.ts';

export interface Caveat {
  kind: 'scenario' | 'hypothetical' | 'projection' | 'early' | 'provisional' | 'tied' | 'drawn';
  /** One short sentence, which is enough where there is no room for more. */
  label: string;
  details: string[];
}

/** How far the count has come. Without previous votes nobody knows how large the missing areas are. */
export function progressSentence(locale: Locale, { basis, areas, districts, countedPercent }: Projection): string {
  if (!countedPercent) return locale.t('nothingCounted');
  if (basis === 'areas' && areas.counted < areas.total)
    return locale.t('areasCounted', { done: areas.counted, all: areas.total });
  if (basis === 'areas' && !areas.total) {
    const done = districts.filter((district) => district.countedPercent === 100).length;
    return locale.t('progress', { done, all: districts.length });
  }
  return locale.t('votesCounted', { percent: countedText(locale, countedPercent) });
}

function projected({ count, result }: Report, locale: Locale, projection: Projection): Caveat {
  const { t, date } = locale;
  const details = [progressSentence(locale, projection)];
  if (count.updated) details.push(t('asOf', { time: date(count.updated) }));
  if (!result.houseSize) return { kind: 'early', label: t('tooEarly'), details };
  if (!projection.basis.endsWith('previous')) details.push(t('roughProjection'));
  return { kind: 'projection', label: t('projection'), details };
}

function provisional({ count: { districts }, result }: Report, { t }: Locale): Caveat {
  const done = districts.filter(({ counted }) => counted === 100).length;
  const waiting = fullHouse(result) - result.houseSize;
  const details = [t('progress', { done, all: districts.length })];
  if (waiting) details.push(t('waitingSeats', { seats: waiting }));
  return { kind: 'provisional', label: t('provisional'), details };
}

function tied(report: Report, { t }: Locale): Caveat {
  const { districts, parties, cells } = report.result.ties;
  const labels = [...parties, ...cells.map(({ party }) => party)].map((party) => labelOf(report, party));
  const names = [...new Set([...districts, ...labels])];
  return { kind: 'tied', label: t('tieOpen'), details: [t('tieBetween', { names })] };
}

export function caveatsOf(report: Report, locale: Locale): Caveat[] {
  const { t } = locale;
  const { result, baseline } = report;
  // A reader's scenario differs from the actual seats by design, which says nothing of the published election.
  const published = baseline ?? report;
  const caveats: Caveat[] = [];
  if (baseline) caveats.push({ kind: 'scenario', label: t('scenario'), details: [] });
  if (isCalculation(published)) {
    caveats.push({ kind: 'hypothetical', label: t('notActual'), details: [] });
  }
  if (published.projection) caveats.push(projected(published, locale, published.projection));
  else if (result.provisional) caveats.push(provisional(report, locale));
  if (result.status === 'tied') caveats.push(tied(report, locale));
  if (result.status === 'drawn') caveats.push({ kind: 'drawn', label: t('drawn'), details: [] });
  return caveats;
}

export const caveatText = ({ label, details }: Caveat): string => [label, ...details].join(' ');
