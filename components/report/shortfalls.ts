import type { Shortfall } from '../election/result.ts';
import type { Locale } from '../messages/locale.ts';
import { fractionOf } from '../solver/fraction.ts';
import type { Report } from './report.ts';

type Figures = Record<'needed' | 'percent' | 'short', string>;

/** Rounded down to hundredths, because 2.999% must not read as the 3% that it missed. In floats 2.3 would give 2.29. */
export function roundedDown(percent: number): number {
  const [top, bottom] = fractionOf(percent);
  return Number((100n * top) / bottom) / 100;
}

/** A threshold with the decimals that the rules give it. */
export const thresholdText = ({ percent }: Locale, needed: number): string =>
  percent(needed, Math.min(6, String(needed).split('.')[1]?.length ?? 0));

/** A sentence for each threshold that a party has missed, with what it lacked. */
export function shortfallsOf(report: Report, locale: Locale, party: number): string[] {
  const { t, percent } = locale;
  const { result, projection } = report;
  if (result.provisional) {
    const fate = projection?.status === 'projected' ? projection.parties[party].threshold : 'open';
    return result.parties[party].missed ? [t(fate === 'fails' ? 'projectedToMiss' : 'thresholdOpen')] : [];
  }
  const { national, district } = result.parties[party].missed ?? {};
  const sentence = (missed: Shortfall, say: (figures: Figures) => string, where?: string): string => {
    const { short: votes } = missed;
    const needed = thresholdText(locale, missed.needed);
    // No number of votes reaches a threshold of 100%.
    if (votes === Infinity) return t('missedOutright', { needed });
    const short = where ? t('votesIn', { votes, district: where }) : t('nVotes', { votes });
    return say({ needed, short, percent: percent(roundedDown(missed.percent), 2) });
  };
  return [
    national && sentence(national, (figures) => t('missedNational', figures), national.name),
    district && sentence(district, (figures) => t('missedDistrict', { ...figures, district: district.name })),
  ].filter((said) => said !== undefined);
}
