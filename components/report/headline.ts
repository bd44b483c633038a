import { greatest } from 'd3-array';
import type { Locale } from '../messages/locale.ts';
import { changeSentence } from './changes.ts';
import { majorityOf } from './house.ts';
import { hasMajority, rangeOf, rangeText } from './ranges.ts';
import type { Report } from './report.ts';
import { isCalculation } from './standing.ts';

type Sentences = (string | false | undefined)[];

const SENTENCES = {
  level: ['level', 'wouldBeLevel'],
  leading: ['leads', 'wouldLead'],
  largest: ['largest', 'wouldBeLargest'],
  majority: ['outright', 'wouldWinOutright'],
} as const;

function ofResult(report: Report, locale: Locale, first: number): Sentences {
  const { t } = locale;
  const { result, labels, seated } = report;
  const { seats } = result.parties[first];
  const names = seated.flatMap((party) => (result.parties[party].seats === seats ? labels[party] : []));
  const short = majorityOf(result) - seats;
  const outcome = names.length > 1 ? 'level' : result.provisional ? 'leading' : short > 0 ? 'largest' : 'majority';
  const [asItIs, asItWouldBe] = SENTENCES[outcome];
  return [
    result.ties.parties.length > 0 && t('oneOutcome'),
    t(isCalculation(report) ? asItWouldBe : asItIs, { names, seats, short, house: result.houseSize }),
    outcome !== 'level' && changeSentence(report, locale, first),
    result.provisional && outcome === 'level' && t('provisional'),
    result.status === 'tied' && t('tieOpen'),
  ];
}

function ofProjection(report: Report, locale: Locale, first: number): Sentences {
  const { t } = locale;
  const { result, labels, seated } = report;
  const house = result.houseSize;
  const own = rangeOf(report, [first]);
  const contenders = seated.filter((party) => rangeOf(report, [party]).high >= own.low);
  if (contenders.length > 1) {
    const names = contenders.map((party) => `${labels[party]} (${rangeText(locale, rangeOf(report, [party]))})`);
    return [t('projectedClose', { names, house })];
  }
  const figures = { names: labels[first], seats: own.seats, house, range: rangeText(locale, own) };
  const majority = hasMajority(report, [first]);
  return [
    t(isCalculation(report) ? 'projectedWouldBeFirst' : 'projectedFirst', figures),
    changeSentence(report, locale, first),
    majority === 'yes' && t('majorityInRange'),
    majority === 'open' && t('majorityOpen', { seats: majorityOf(result) }),
  ];
}

/** Who won and what changed, in words that are true by themselves: they hedge for a what-if, a count and a tie. */
export function headlineOf(report: Report, locale: Locale): string {
  const { result, seated, projection } = report;
  const first = greatest(seated, (party) => result.parties[party].seats);
  if (first === undefined) return locale.t('noSeatsYet');
  return (projection ? ofProjection : ofResult)(report, locale, first).filter(Boolean).join(' ');
}
