import type { Locale } from '../messages/locale.ts';
import { labelOf, type Report } from './report.ts';

/** The rules that make a party's overall seats other than its weight divided and rounded. */
export function partyNotes(report: Report, { t }: Locale, party: number): string[] {
  const { name, bonus, exempt, atCapacity } = report.result.parties[party];
  const alliance = report.result.alliances?.find(({ parties }) => parties.includes(name));
  const allies = alliance?.parties.filter((other) => other !== name).map((other) => labelOf(report, other));
  return [
    report.election.parties[party].seats !== undefined && t('fixed'),
    bonus && t('bonus', { seats: bonus }),
    allies && t('alliedWith', { parties: allies }),
    exempt && t('exempt'),
    atCapacity && t('atCapacity'),
  ].filter((note) => typeof note === 'string');
}
