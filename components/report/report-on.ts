import { projected } from '../analysis/projection/index.ts';
import { checkElection } from '../election/format/check.ts';
import type { AnyElection } from '../election/format/election-data.ts';
import type { Tally } from '../election/format/tally.ts';
import { changesOf } from './changes.ts';
import { isIncomplete, noSeatsYet, rawCount } from './raw-count.ts';
import { publishedReference, referenceNamed } from './references.ts';
import { createReport, type Report } from './report.ts';

export interface ReportOptions {
  /** `off` reports the raw count of an incomplete election. */
  projection?: string | null;
  /** What gains and losses refer to. Default: the previous election, where there is one. */
  against?: string | null;
  /** The report that this one replaces on the page: its parties keep their places and colours. */
  earlier?: Report;
}

function projectedReport(count: Tally, earlier?: Report): Report {
  const { projection, estimate } = projected(count);
  const { tally, result } = estimate ?? { tally: count, result: noSeatsYet(count) };
  return { ...createReport(tally, result, { count, earlier }), projection };
}

/** The same report, with its gains and losses measured against something else. */
export function measuredAgainst(report: Report, against?: string | null): Report {
  const reference = referenceNamed(report, against || 'previous');
  return { ...report, changes: reference && changesOf(report, reference) };
}

/**
 * What there is to say about an election: its result or, while the count is incomplete, its projection.
 *
 * @throws BipropError for bad input, or a full count that has no table.
 */
export function reportOn(election: AnyElection, { projection, against, earlier }: ReportOptions = {}): Report {
  const tally = checkElection(election);
  const isProjected = projection !== 'off' && isIncomplete(tally);
  const report = isProjected ? projectedReport(tally, earlier) : createReport(tally, rawCount(tally), { earlier });
  return measuredAgainst(report, against);
}

/** A reader's version of a published election, with the same parties and districts in the same order. */
export function scenarioOn(changed: Tally, published: Report): Report {
  const result = { ...rawCount(changed), provisional: published.result.provisional };
  const report = {
    ...createReport(changed, result, { count: published.count }),
    colors: published.colors,
    baseline: published,
  };
  const seated = published.order.filter((party) => result.parties[party].seats);
  return { ...report, order: published.order, seated, changes: changesOf(report, publishedReference(published)) };
}
