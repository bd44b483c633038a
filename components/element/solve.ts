// From what the element is given, and what the reader changes, to a report.
import { checkElection, sourceOf } from '../election/format/check.ts';
import { isRecord, type Election, type Rules } from '../election/format/format.ts';
import { parseElection } from '../election/format/parse-election.ts';
import { refusal } from '../election/problem.ts';
import { withLaw } from '../election/rules/laws.ts';
import { reportOn, scenarioOn } from '../report/report-on.ts';
import type { Report } from '../report/report.ts';
import type { Edits } from '../views/shared/context.ts';
import { editedDistricts } from './edited-districts.ts';

/** The attributes on which a report depends. */
export interface SolveSettings {
  method?: string;
  against?: string;
  projection?: 'off';
}

/** Solves an election, given as an object or as JSON. Parties keep their places from `earlier`. Throws `BipropError`. */
export function solvePublished(input: unknown, settings: SolveSettings, earlier?: Report): Report {
  // React 18, and any framework that renders on a server, can only set attributes.
  if (input === '[object Object]') throw refusal('invalid', [{ key: 'stringified', path: 'election' }]);
  const { election, warnings } = parseElection(input);
  const { method } = settings;
  // Malformed rules are left as they are, for the checks to name.
  const overrides = method && isRecord(election) && isRecord(election.rules ?? {});
  const written = overrides ? { ...election, rules: { ...election.rules, method } } : election;
  const tally = checkElection(written);
  tally.warnings.push(...warnings);
  return reportOn(tally, { ...settings, earlier });
}

function editedRules(written: Rules, { election }: Report, edits: Edits): Rules {
  // The law is spelt out, or it would bring back a threshold that the reader has cleared.
  const rules = { ...withLaw(written) };
  delete rules.law;
  const threshold = { ...rules.threshold };
  for (const name of ['nationalPercent', 'districtPercent'] as const) {
    if (edits[name] !== undefined) threshold[name] = edits[name] ? Number(edits[name]) : undefined;
  }
  if (edits.method && edits.method !== election.rules.method) {
    rules.method = edits.method;
    delete rules.firstDivisor;
  }
  return { ...rules, threshold };
}

/** The published election, or its projection, with a reader's edits. Throws `BipropError`. */
export function solveScenario(published: Report, edits: Edits): Report {
  const { election } = published;
  const written = sourceOf(election);
  const described = new Map(written.parties?.map((party) => [party.name, party]));
  const scenario: Election = {
    ...written,
    rules: editedRules(written.rules ?? {}, published, edits),
    parties: election.parties.map(({ name }) => described.get(name) ?? { name }),
    districts: editedDistricts(published, edits),
  };
  return scenarioOn(checkElection(scenario), published);
}
