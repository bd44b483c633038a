import type { Shortfall } from '../election/result.ts';
import type { Locale } from '../messages/locale.ts';
import { fractionOf } from '../solver/fraction.ts';
import type { Report } from './report.ts';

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
  const {
    election: { rules },
    result,
    projection,
  } = report;
  if (result.provisional) {
    const fate = projection?.status === 'projected' ? projection.parties[party].threshold : 'open';
    return result.parties[party].missed ? [t(fate === 'fails' ? 'projectedToMiss' : 'thresholdOpen')] : [];
  }
  const { national, district } = result.parties[party].missed ?? {};
  const figures = (missed: Shortfall, unit: 'nVotes' | 'nVoters') => ({
    needed: thresholdText(locale, missed.needed),
    percent: percent(roundedDown(missed.percent), 2),
    short: t(unit, { votes: missed.short }),
  });
  const inVoters = rules.weighting !== 'none' && rules.threshold.nationalBasis !== 'votes';
  const sentences: string[] = [];
  if (national) sentences.push(t('missedNational', figures(national, inVoters ? 'nVoters' : 'nVotes')));
  if (district) sentences.push(t('missedDistrict', { ...figures(district, 'nVotes'), district: district.name }));
  return sentences;
}
