// From what the element is given, and what the reader changes, to a report.
import { apportion } from '../election/apportion.ts';
import { checkElection } from '../election/format/check.ts';
import { isRecord, type Election } from '../election/format/format.ts';
import { parseElection } from '../election/format/parse-election.ts';
import type { Tally } from '../election/format/tally.ts';
import { refusal } from '../election/problem.ts';
import { withLaw } from '../election/rules/laws.ts';
import { createReport, placeOf, type Report } from '../report/report.ts';
import type { Edits } from '../views/shared/context.ts';

/** The attributes on which a report depends. */
export interface SolveSettings {
  method?: string;
  against?: string;
  projection?: 'off';
}

/** A report with the election as it was written, which scenarios start from. */
export interface Published extends Report {
  written: Election;
}

const reportFor: (tally: Tally, settings: SolveSettings) => Report = (tally) => createReport(tally, apportion(tally));

/** Solves an election, given as an object or as JSON. Throws `BipropError`. */
export function solvePublished(input: unknown, settings: SolveSettings): Published {
  // React 18, and any framework that renders on a server, can only set attributes.
  if (input === '[object Object]') throw refusal('invalid', [{ key: 'stringified', path: 'election' }]);
  const { election, warnings } = parseElection(input);
  const { method } = settings;
  // Malformed rules are left as they are, for the checks to name.
  const overrides = method && isRecord(election) && isRecord(election.rules ?? {});
  const written = overrides ? { ...election, rules: { ...election.rules, method } } : election;
  const tally = checkElection(written);
  tally.warnings.push(...warnings);
  return { ...reportFor(tally, settings), written };
}

function editedVotes(published: Published, edits: Edits): number[][] {
  const votes = published.election.districts.map((district) => [...district.votes]);
  // Where all votes are whole, 70.000 is seventy thousand, as the table itself may write it.
  const isWhole = votes.flat().every(Number.isInteger);
  for (const { typed, ...list } of edits.votes ?? []) {
    const place = placeOf(published, list);
    if (place) votes[place[0]][place[1]] = Number(isWhole ? typed.replace(/\.(?=\d{3}$)/, '') : typed);
  }
  return votes;
}

function editedRules({ written, election }: Published, edits: Edits): Election['rules'] {
  // The law is spelt out, or it would bring back a threshold that the reader has cleared.
  const rules = { ...withLaw(written.rules ?? {}), law: undefined };
  const threshold = { ...rules.threshold };
  for (const name of ['nationalPercent', 'districtPercent'] as const) {
    if (edits[name] !== undefined) threshold[name] = edits[name] ? Number(edits[name]) : undefined;
  }
  const { method = election.rules.method } = edits;
  return method === election.rules.method ? { ...rules, threshold } : { ...rules, threshold, method };
}

/** The published election with a reader's edits. Its parties keep their order. Throws `BipropError`. */
export function solveScenario(published: Published, edits: Edits, settings: SolveSettings): Report {
  const { written, election } = published;
  const votes = editedVotes(published, edits);
  const byName = (row: number[]): Record<string, number> =>
    Object.fromEntries(
      election.parties.map(({ name }, party) => [name, row[party]] as const).filter(([, count]) => count !== 0),
    );
  const described = new Map(written.parties?.map((party) => [party.name, party]));
  const scenario: Election = {
    ...written,
    rules: editedRules(published, edits),
    parties: election.parties.map(({ name }) => described.get(name) ?? { name }),
    districts: written.districts.map((district, row) =>
      election.districts[row].counted === 0 ? district : { ...district, votes: byName(votes[row]) },
    ),
  };
  return { ...reportFor(checkElection(scenario), settings), baseline: published };
}
