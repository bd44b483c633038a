// The same votes under other systems, for people.
import type { SystemResult } from '../../../components/analysis/systems/types.ts';
import { describeProblem } from '../../../components/election/problem.ts';
import { localeFor } from '../../../components/messages/locale.ts';
import type { Report } from '../../../components/report/report.ts';
import { blocSeats, systemsReport, type ComparedSystem } from '../../../components/report/systems.ts';
import { sum } from '../../../components/solver/sum.ts';
import { present, type Block } from './blocks.ts';
import { signed } from './figures.ts';

export function systemBlocks(found: SystemResult[], report: Report): Block[] {
  const locale = localeFor('en');
  const { t } = locale;
  const { lead, compared, failed, bySize, blocs, assumptions, notes } = systemsReport(report, locale, found);
  // The names are too long to head nine columns, so the first table gives each a number.
  const keys = compared.map((_, index) => `(${index + 1})`);
  const summary = compared.map(({ name, status, houseSize, gallagher, resized }, index) => [
    `${keys[index]} ${name}`,
    status ?? '',
    String(houseSize),
    gallagher.toFixed(2),
    String(resized),
  ]);
  const row = (label: string, seatsUnder: (system: ComparedSystem) => number, party = ''): string[] => [
    label,
    ...compared.flatMap((system, index) => {
      const seats = `${system.ties.parties.includes(party) ? '*' : ''}${seatsUnder(system)}`;
      return index ? [seats, signed(seatsUnder(system) - seatsUnder(compared[0]))] : [seats];
    }),
  ];
  const otherSeats = (system: ComparedSystem): number => sum(system.otherSeats);
  const body = [
    ...bySize.map((party) =>
      row(report.labels[party], ({ partySeats }) => partySeats[party], report.result.parties[party].name),
    ),
    ...(compared.some(otherSeats) ? [row(t('listsWithoutParty'), otherSeats)] : []),
  ];
  return present([
    { heading: t('compare') },
    lead.length > 0 && lead.join(' '),
    {
      head: [['System', '', t('seatsInAll'), t('gallagherShort'), t('districtsResized')]],
      body: summary,
      wordColumns: [1],
    },
    {
      head: [[t('party'), ...keys.flatMap((key, index) => (index ? [key, '±'] : [key]))]],
      body,
      foot: blocs.length ? blocs.map((bloc) => row(bloc.name, (system) => blocSeats(bloc, system))) : undefined,
    },
    [`Gains and losses (±) are against ${keys[0]}.`, ...notes].join(' '),
    [
      ...compared.flatMap(({ name, rule, verdict, remarks, tieNotice }) => {
        const sentences = [rule, verdict, ...remarks, tieNotice && `Tied (*): ${tieNotice}`].filter(Boolean);
        return sentences.length ? `${name}: ${sentences.join(' ')}` : [];
      }),
      ...failed.map(({ name, problems }) =>
        [`${name}:`, t('systemFails'), ...problems.map((problem) => describeProblem(problem))].join(' '),
      ),
    ],
    assumptions.length > 0 && 'Assumed:',
    assumptions.map(({ names, text }) => `${names.join('; ')}: ${text}`),
  ]);
}
