import { recordOf, recordsOf } from '../../election/format/check-names.ts';
import { checkElection } from '../../election/format/check.ts';
import { pathTo } from '../../election/format/check-shape.ts';
import { isRecord, type Election, type Rules } from '../../election/format/format.ts';
import { groupedNumbers } from '../../election/format/grouped-numbers.ts';
import { describeProblem, type Problem } from '../../election/problem.ts';
import { cleanText } from '../names.ts';
import { decideMark, isDash, isNumeral, lostThousands, numberOf, percentOf } from '../numerals.ts';
import { ReadError, type ReadErrorDetails } from '../read-error.ts';
import type { Draft, ReadSettings } from '../reading.ts';
import { parseJson, placeOfPath } from './parse-json.ts';

/** A place where the format wants a number. */
interface Slot {
  owner: Record<string, unknown>;
  ownerPath: string;
  key: string;
  kind: 'number' | 'percent' | 'byParty';
}

function* slotsOf(election: Record<string, unknown>): Generator<Slot> {
  const slots = (owner: unknown, ownerPath: string, kind: Slot['kind'], keys = Object.keys(recordOf(owner))): Slot[] =>
    keys.map((key) => ({ owner: recordOf(owner), ownerPath, key, kind }));
  yield* slots(election, '', 'number', ['version']);
  yield* slots(election.rules, 'rules', 'number', ['bonusSeats', 'houseSize', 'baseSeats']);
  yield* slots(recordOf(election.rules).threshold, 'rules.threshold', 'percent', [
    'nationalPercent',
    'districtPercent',
  ]);
  yield* slots(election.compare, 'compare', 'percent', ['thresholdPercent']);
  for (const [index, party] of recordsOf(election.parties).entries()) {
    yield* slots(party, `parties[${index}]`, 'number', ['seats']);
  }
  for (const [index, district] of recordsOf(election.districts).entries()) {
    const path = `districts[${index}]`;
    yield* slots(district, path, 'number', ['seats', 'otherVotes', 'population']);
    yield* slots(district, path, 'percent', ['counted']);
    for (const field of ['votes', 'minSeats', 'maxSeats', 'actualSeats']) {
      yield* slots(district[field], `${path}.${field}`, 'byParty');
    }
  }
}

/** Turns numbers in quotes into numbers, in place. Any other text is left for the election's checks to name. */
function unquoteNumbers(election: Record<string, unknown>, text: string, settings: ReadSettings): string[] {
  const figures: (Slot & { value: string })[] = [];
  for (const slot of slotsOf(election)) {
    const { owner, key, kind } = slot;
    if (typeof owner[key] !== 'string') continue;
    const value = cleanText(owner[key]);
    if (kind === 'percent') owner[key] = percentOf(value) ?? value;
    else if (kind === 'byParty' && isDash(value)) owner[key] = null;
    else if (isNumeral(value)) figures.push({ ...slot, value });
  }
  const placeOf = ({ ownerPath, key }: Slot): ReadErrorDetails => {
    const path = pathTo(ownerPath, key);
    return { path, ...placeOfPath(text, path) };
  };
  const { decimalMark } = settings;
  const { mark, remark } = decimalMark ? { mark: decimalMark, remark: undefined } : decideMark(figures, placeOf);
  for (const figure of figures) figure.owner[figure.key] = numberOf(figure.value, mark, () => placeOf(figure));
  return remark ? [remark] : [];
}

/** The element's warning about 61.500, and the same where a program has since written that as 61.5. */
function groupedVotes(election: Record<string, unknown>, text: string): Problem[] {
  const written = groupedNumbers(text);
  if (written.length) return written;
  const votes = recordsOf(election.districts).flatMap(({ votes }) => Object.values(recordOf(votes)));
  const lost = lostThousands(votes.filter((number) => typeof number === 'number'));
  return lost ? [{ key: 'grouped', params: { written: String(lost), whole: lost.toFixed(3).replace('.', '') } }] : [];
}

export function readJson(text: string, settings: ReadSettings): Draft {
  const election = parseJson(text);
  if (!isRecord(election)) {
    throw new ReadError('This JSON is not an election. Write an object with a list of "districts" in it.', { line: 1 });
  }
  const remarks = unquoteNumbers(election, text, settings);
  const warnings = groupedVotes(election, text).map((problem) => describeProblem(problem));
  return { election: election as Election, warnings, ignored: [], remarks };
}

/** A file of rules: the rules themselves, or anything that has them under `rules`, such as another election. */
export function readRules(text: string): Rules {
  const parsed = parseJson(text);
  const holder = { rules: isRecord(parsed) && 'rules' in parsed ? parsed.rules : parsed };
  unquoteNumbers(holder, text, {});
  // Checked on their own, so that a fault in them is not blamed on the election's file.
  const seats = recordOf(holder.rules).houseSize === undefined ? 0 : undefined;
  checkElection({ ...holder, districts: [{ name: 'any', seats }] });
  return holder.rules as Rules;
}
