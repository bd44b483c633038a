// What `against` can name.
import { separateSeats } from '../analysis/comparison.ts';
import { isRefusal, orRefusal, refusal } from '../election/problem.ts';
import type { Reference } from './changes.ts';
import type { Report } from './report.ts';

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

const REFERENCES = new Map(Object.entries({ previous, actual, compare, none: () => undefined }));

/** Nothing where the election lacks the figures. Throws a `BipropError` for a name that means nothing. */
export function referenceNamed(report: Report, name: string): Reference | undefined {
  const reference = REFERENCES.get(name);
  if (reference) return reference(report);
  const choices = [...REFERENCES.keys()].join(', ');
  throw refusal('invalid', [{ key: 'choice', path: 'against', found: JSON.stringify(name), params: { choices } }]);
}

/** A reader's scenario is measured against what was published. */
export const publishedReference = ({ result }: Report): Reference => ({
  kind: 'published',
  name: ({ t }) => t('publishedResult'),
  seats: result.seats,
});
