import { sum } from 'd3-array';
import type { Result } from '../election/result.ts';
import type { Tally } from '../election/format/tally.ts';
import { localeFor } from '../messages/locale.ts';

/** The seats of the whole house, with those of waiting districts. */
export const fullHouse = (result: Result): number =>
  result.houseSize + sum(result.districts, (district) => district.waitingSeats);

export const majorityOf = (result: Result): number => Math.floor(fullHouse(result) / 2) + 1;

/** Who won, as a plain sentence. It says so where the count is partial or the result tied. */
export function headline(election: Pick<Tally, 'parties'>, result: Result, lang = 'en'): string {
  const { t } = localeFor(lang);
  if (!result.houseSize) return t('noSeatsYet');
  const seats = Math.max(...result.parties.map(({ seats }) => seats));
  const names = election.parties
    .filter((_, party) => result.parties[party].seats === seats)
    .map(({ name, label }) => label || name);
  const short = majorityOf(result) - seats;
  const key = names.length > 1 ? 'level' : result.provisional ? 'leads' : short > 0 ? 'largest' : 'outright';
  return [
    result.ties.parties.length > 0 && t('oneOutcome'),
    t(key, { names, seats, short, house: result.houseSize }),
    result.provisional && key === 'level' && t('provisional'),
    result.status === 'tied' && t('tieOpen'),
  ]
    .filter(Boolean)
    .join(' ');
}
