// How far each district's count has come. Lost, this would make a provisional result look final.
import { folded } from '../../names.ts';
import { percentOf } from '../../numerals.ts';
import { quoted, ReadError } from '../../read-error.ts';
import type { Findings } from '../../reading.ts';
import type { Line } from '../roles.ts';
import { isBlank, isNumber, isPercent, placeOf, textOf, type Spot } from '../sheet.ts';

const YES = /^(yes|y|true|ja|wahr|si|verdadero|oui|vrai|vero|final|complete)$/;
const NO = /^(no|n|false|nein|falsch|falso|non|faux|pending)$/;

/** The percentage in "yes", "no" or "12 of 40". */
function statedShare(text: string): number | undefined {
  if (YES.test(text) || NO.test(text)) return YES.test(text) ? 100 : 0;
  const [, done, all] = (/^(\d{1,6}) ?(?:\/|of|von|de|sur|su|di) ?(\d{1,6})$/.exec(text) ?? []).map(Number);
  // Six decimals keep any count that has begun, and has not ended, between 0 and 100.
  return all && done <= all ? Number(((100 * done) / all).toFixed(6)) : undefined;
}

/** The percentages in a line, unless it turns out to count something else, such as polling stations. */
function sharesIn(spots: Spot[], { name }: Line, findings: Findings): (number | undefined)[] | undefined {
  const cells = spots.map(({ value }) => value);
  const numbers = cells.map((cell) => percentOf(textOf(cell)));
  const shares = cells.map((cell, at) => numbers[at] ?? statedShare(folded(textOf(cell))));
  const isMarked = /%|percent|pct|prozent|porcent|pourcent/i.test(name) || cells.some(isPercent);
  const faulty = spots.find(({ value }, at) => shares[at] === undefined && !isBlank(value));
  if (faulty) {
    const countsMore = !isMarked && cells.some((cell, at) => isNumber(cell) && shares[at] === undefined);
    if (countsMore || shares.every((share) => share === undefined)) return;
    const found = typeof faulty.value === 'object' ? 'This cell' : quoted(textOf(faulty.value));
    throw new ReadError(`${found} is no percentage counted. Write a figure from 0 to 100.`, {
      ...placeOf(faulty),
      remedies: [{ option: 'ignore', choices: [name] }],
    });
  }
  if (isMarked || !numbers.some(Boolean)) return shares;
  if (!/^\p{L}+$/u.test(name)) return;
  if (numbers.some((number = 0) => number > 1)) return shares;

  const reading = `in ${quoted(name)}, 1 is 100%`;
  if (numbers.every((number = 0) => Number.isInteger(number))) findings.remarks.push(reading);
  else findings.warnings.push(`No figure is over 1, so ${reading}. If it is 1%, add % to the header.`);
  return shares.map((share, at) => (numbers[at] ? Number((100 * numbers[at]).toFixed(6)) : share));
}

/** A district or an area. */
export interface Place {
  name: string;
  hasVotes: boolean;
  cellIn: (line: Line) => Spot;
}

/** The percentage counted in each of the `places`, and which of the `lines` gives it. */
export function readCounted(
  lines: Line[],
  places: Place[],
  findings: Findings,
): { line?: Line; shares: (number | undefined)[] } {
  const doubts: string[] = [];
  for (const line of lines) {
    const spots = places.map(({ cellIn }) => cellIn(line));
    if (spots.every(({ value }) => isBlank(value)) && places.every(({ hasVotes }) => hasVotes)) continue;
    const shares = sharesIn(spots, line, findings);
    if (!shares) {
      const countsVotes = /vot|stimmen|voix|suffrages/i.test(line.name) && spots.some(({ value }) => isNumber(value));
      if (!countsVotes) doubts.push(line.name);
      continue;
    }
    const withVotes = (share?: number): number =>
      places.findIndex(({ hasVotes }, row) => shares[row] === share && hasVotes);
    const [unstated, lost] = [withVotes(undefined), withVotes(0)];
    if (lost >= 0 && NO.test(folded(textOf(spots[lost].value)))) {
      const cause = `${quoted(places[lost].name)} is not counted, but has votes. Write the percentage counted.`;
      throw new ReadError(cause, placeOf(spots[lost]));
    }
    if (lost >= 0) findings.warnings.push(`${quoted(places[lost].name)} is 0% counted, so its votes are left out.`);
    if (unstated >= 0) {
      const name = quoted(places[unstated].name);
      findings.warnings.push(`${name} has nothing under ${quoted(line.name)}, and was taken to be fully counted.`);
    }
    return { line, shares: shares.map((share, row) => share ?? (places[row].hasVotes ? undefined : 0)) };
  }
  if (doubts.length) {
    const doubt = 'was not read as percentages, so the result is not marked provisional.';
    findings.warnings.push(`${quoted(doubts[0])} ${doubt} If the count goes on, give them under “Counted %”.`);
  }
  return { shares: [] };
}
