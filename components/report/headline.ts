import type { Result } from '../election/result.ts';
import type { Tally } from '../election/format/tally.ts';
import { localeFor, type Locale } from '../messages/locale.ts';
import { fullHouse, majorityOf } from './house.ts';
import { createReport, type Report } from './report.ts';
import { isCalculation } from './standing.ts';

const SENTENCES = {
  level: ['level', 'wouldBeLevel'],
  leading: ['leads', 'wouldLead'],
  largest: ['largest', 'wouldBeLargest'],
  majority: ['outright', 'wouldWinOutright'],
} as const;

/** Who won, as a sentence that is true by itself: it hedges for a what-if, a partial count and a tie. */
export function headlineOf(report: Report, { t }: Locale): string {
  const { result, labels } = report;
  if (!result.houseSize) return t('noSeatsYet');
  const seats = Math.max(...result.parties.map(({ seats }) => seats));
  const names = labels.filter((_, party) => result.parties[party].seats === seats);
  const short = majorityOf(result) - seats;
  const outcome = names.length > 1 ? 'level' : result.provisional ? 'leading' : short > 0 ? 'largest' : 'majority';
  const [asItIs, asItWouldBe] = SENTENCES[outcome];
  return [
    result.ties.parties.length > 0 && t('oneOutcome'),
    t(isCalculation(report) ? asItWouldBe : asItIs, { names, seats, short, house: result.houseSize }),
    result.provisional && outcome === 'level' && t('provisional'),
    result.status === 'tied' && t('tieOpen'),
  ]
    .filter(Boolean)
    .join(' ');
}

export { fullHouse, majorityOf };
export const headline = (election: Tally, result: Result, lang = 'en'): string =>
  headlineOf(createReport(election, result), localeFor(lang));
