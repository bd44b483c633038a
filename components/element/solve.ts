// From what the element is given, and what the reader changes, to a report.
import { apportion } from '../election/apportion.ts';
import { checkElection } from '../election/format/check.ts';
import { isRecord, type Election } from '../election/format/format.ts';
import { groupedNumbers } from '../election/format/grouped-numbers.ts';
import { checkLimit, LIMITS } from '../election/format/limits.ts';
import { refusal } from '../election/problem.ts';
import type { Edits } from '../views/shared/context.ts';
import { createReport, placeOf, type Report } from '../report/report.ts';
import { repeatedKey } from './repeated-key.ts';

/** A report with the election as it was written, which scenarios start from. */
export interface Published extends Report {
  written: Election;
}

function parse(text: string): unknown {
  checkLimit('JSON', text.length, LIMITS.fileBytes);
  let parsed;
  try {
    // trim() also drops a byte-order mark and the no-break spaces that editors leave.
    parsed = JSON.parse(text.trim());
  } catch (error) {
    throw refusal('invalid', [{ key: 'badJson', params: { reason: (error as Error).message } }]);
  }
  const name = repeatedKey(text);
  if (name !== undefined) throw refusal('invalid', [{ key: 'duplicate', path: 'JSON', params: { name } }]);
  return parsed;
}

function solve(election: unknown, json = ''): Report {
  const tally = checkElection(election);
  tally.warnings.push(...groupedNumbers(json));
  return createReport(tally, apportion(tally));
}

/** Solves an election, given as an object or as JSON. Throws `BipropError`. */
export function solvePublished(input: unknown, method?: string | null): Published {
  let written = typeof input === 'string' ? parse(input) : input;
  // Malformed rules are left as they are, for the checks to name.
  if (method && isRecord(written) && isRecord(written.rules ?? {})) {
    written = { ...written, rules: { ...(written.rules as object), method } };
  }
  return { ...solve(written, typeof input === 'string' ? input : ''), written: written as Election };
}

/** The published election with a reader's edits. Its parties keep their order. Throws `BipropError`. */
export function solveScenario(published: Published, edits: Edits): Report {
  const { written, election } = published;
  const votes = election.districts.map((district) => [...district.votes]);
  // Where all votes are whole, 70.000 is seventy thousand, as the table itself may write it.
  const isWhole = votes.flat().every(Number.isInteger);
  const numberOf = (typed: string): number => Number(isWhole ? typed.replace(/\.(?=\d{3}$)/, '') : typed);
  for (const edit of edits.votes ?? []) {
    const place = placeOf(published, edit);
    if (place) votes[place[0]][place[1]] = numberOf(edit.typed);
  }
  const threshold = { ...election.rules.threshold };
  for (const name of ['nationalPercent', 'districtPercent'] as const) {
    if (edits[name] !== undefined) threshold[name] = edits[name] ? Number(edits[name]) : undefined;
  }
  const byName = (row: number[]): Record<string, number> =>
    Object.fromEntries(
      election.parties.map(({ name }, party) => [name, row[party]] as const).filter(([, count]) => count !== 0),
    );
  return solve({
    ...written,
    rules: { ...written.rules, method: edits.method ?? election.rules.method, threshold },
    parties: election.parties.map(({ name, label, color, seats }) => ({ name, label, color, seats })),
    districts: written.districts.map((district, row) =>
      district.counted === 0 ? district : { ...district, votes: byName(votes[row]) },
    ),
  });
}
