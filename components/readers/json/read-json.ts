import { problemsAlone } from '../../election/format/check.ts';
import { isRecord, type Rules } from '../../election/format/format.ts';
import { parseElection } from '../../election/format/parse-election.ts';
import { describeProblem, refusal } from '../../election/problem.ts';
import { ReadError } from '../read-error.ts';
import type { Draft, ReadSettings } from '../reading.ts';
import { parseJson, withPlaces } from './parse-json.ts';

export function readJson(text: string, { decimalMark }: ReadSettings): Draft {
  const { election, warnings, remark } = withPlaces(text, () => parseElection(text, decimalMark));
  if (!isRecord(election)) {
    throw new ReadError('This JSON is not an election. Write an object with a list of "districts" in it.', { line: 1 });
  }
  const remarks = remark ? [remark] : [];
  return { election, warnings: warnings.map((problem) => describeProblem(problem)), ignored: [], remarks };
}

/** A file of rules: the rules themselves, or anything that has them under `rules`, such as another election. */
export function readRules(text: string): Rules {
  const parsed = parseJson(text);
  const { rules = {} } = parseElection({
    rules: isRecord(parsed) && 'rules' in parsed ? parsed.rules : parsed,
  }).election;
  // Checked on their own, so that a fault in them is not blamed on the election's file.
  const { errors } = problemsAlone({ rules });
  if (errors.length) throw refusal('invalid', errors);
  return rules;
}
