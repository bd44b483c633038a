// What `against` can name.
import { separateSeats } from '../analysis/comparison.ts';
import { systemNamed } from '../analysis/systems/systems.ts';
import type { SystemResult } from '../analysis/systems/types.ts';
import { SYSTEM_NAMES } from '../election/format/systems.ts';
import { isRefusal, orRefusal, refusal } from '../election/problem.ts';
import type { Reference } from './changes.ts';
import type { Report } from './report.ts';
import { systemLabel } from './system-words.ts';

const previous = ({ election }: Report): Reference => ({
  kind: 'previous',
  name: ({ t }) => election.previous?.label || t('previousElection'),
  isCalculation: election.previous?.hypothetical,
  seats: election.districts.map(({ previousSeats }) => previousSeats),
  votes: election.districts.map(
    ({ previousVotes, previousOtherVotes = 0 }) =>
      previousVotes && { parties: previousVotes, other: previousOtherVotes },
  ),
});

const actual = ({ election }: Report): Reference => ({
  kind: 'actual',
  name: ({ t }) => t('actual'),
  seats: election.districts.map(({ actualSeats }) => actualSeats),
});

function compare({ election, result }: Report): Reference | undefined {
  const found = orRefusal(() => separateSeats(election, result));
  if (!isRefusal(found))
    return { kind: 'system', name: ({ t }) => t('separate'), isCalculation: true, seats: found[0] };
}

function underSystem({ election, result }: Report, found: SystemResult): Reference | undefined {
  if (!found.seats) return;
  const { system, seats, partySeats, nationalSeats, ties, moreTies } = found;
  const isActual =
    !result.provisional &&
    !nationalSeats.some(Boolean) &&
    election.districts.every(({ actualSeats }, row) => String(actualSeats) === String(seats[row]));
  const isTied = !isActual && (moreTies || ties.cells.length + ties.parties.length > 0);
  const name: Reference['name'] = (locale) =>
    isTied ? locale.t('systemTied', { system: systemLabel(system, locale) }) : systemLabel(system, locale);
  const withFormer = (row: number[]): number[] => [...row, ...election.former.map(() => 0)];
  return {
    kind: 'system',
    name,
    isCalculation: !isActual,
    seats: seats.map(withFormer),
    partySeats: withFormer(partySeats),
  };
}

const REFERENCES = new Map(Object.entries({ previous, actual, compare, none: () => undefined }));

/** Nothing where the election lacks the figures. Throws a `BipropError` for a name that means nothing. */
export function referenceNamed(report: Report, name: string): Reference | undefined {
  const reference = REFERENCES.get(name);
  if (reference) return reference(report);
  const found = systemNamed(report.election, name, report.result);
  if (found) return underSystem(report, found);
  const labels = report.election.systems?.flatMap(({ label }) => label ?? []) ?? [];
  const choices = [...REFERENCES.keys(), ...SYSTEM_NAMES, ...labels].join(', ');
  throw refusal('invalid', [{ key: 'choice', path: 'against', found: JSON.stringify(name), params: { choices } }]);
}

/** A reader's scenario is measured against what was published. */
export const publishedReference = ({ result }: Report): Reference => ({
  kind: 'published',
  name: ({ t }) => t('publishedResult'),
  seats: result.seats,
});
