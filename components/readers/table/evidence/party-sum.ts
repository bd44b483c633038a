// A line that sums some others shows which are the parties, in any language.
import { sum } from '../../../solver/sum.ts';
import { quoted, ReadError, warn, type Remedy } from '../../read-error.ts';
import { doubtAbout, forAll, having, isStated, listed, namesOf, propose, type Crosstab, type Line } from '../roles.ts';
import { placeOf, roughly } from '../sheet.ts';
import type { Table } from '../layout/table.ts';
import { digitsOf } from './totals.ts';

/** Invalid and blank ballots are seldom more than this, on top of the valid ones. */
export const MOST_INVALID = 0.12;
const MOST_NAMED = 6;

interface Sum {
  total: Line;
  parts: Line[];
}

/** Each line that equals, in every district, the sum of a run of the `members`. */
function sumsAmong(fields: Line[], members: Line[], figures: Map<Line, number[]>): Sum[] {
  // One weighted figure for each line finds the runs quickly. They are then checked district by district.
  const weigh = (line: Line): number => sum(figures.get(line)!.map((value, at) => Math.round(value) * (at + 1)));
  const running = [0];
  for (const member of members) running.push(running.at(-1)! + weigh(member));
  const ends = new Map(running.map((value, at) => [value, at]));
  return fields.flatMap((total) => {
    const [own, weight] = [figures.get(total)!, weigh(total)];
    if (sum(digitsOf(own)) < 3 + 3 * Math.log10(fields.length)) return [];
    for (const [start, before] of running.entries()) {
      const parts = members.slice(start, ends.get(before + weight) ?? start);
      if (parts.includes(total) || parts.filter(weigh).length < 2) continue;
      if (own.every((value, at) => Math.abs(value - sum(parts.map((part) => figures.get(part)![at]))) < 0.5))
        return { total, parts };
    }
    return [];
  });
}

/** Ballots and invalid votes are sums too, but of few lines or of small figures. Valid votes lie within the ballots. */
function sumOfParties(sums: Sum[], size: (line: Line) => number): Sum | undefined {
  const most = Math.max(...sums.map(({ total }) => size(total)));
  const large = sums.filter(({ total }) => 3 * size(total) >= most);
  const holdsValid = (outer: Sum, inner: Sum): boolean =>
    (outer.parts.includes(inner.total) ||
      (inner.parts.length < outer.parts.length && inner.parts.every((part) => outer.parts.includes(part)))) &&
    size(inner.total) * (1 + MOST_INVALID) >= size(outer.total);
  const inmost = large.filter((outer) => !large.some((inner) => holdsValid(outer, inner)));
  return inmost.toReversed().sort((a, b) => b.parts.length - a.parts.length)[0];
}

/** A party with the name of a statistic shows by the total, which adds up only with it. */
function checkLeftOut(fields: Line[], members: Line[], figures: Map<Line, number[]>, totals = 'check'): void {
  const [total] = having(fields, 'valid', 'total');
  const lack =
    total && figures.get(total)!.map((value, at) => value - sum(members.map((line) => figures.get(line)![at])));
  if (!total || totals !== 'check' || !lack.some(Boolean)) return;
  const missing = having(fields, 'statistic', 'derived', 'percent').find(
    (line) => String(figures.get(line)) === String(lack),
  );
  if (missing)
    throw doubtAbout(
      [missing],
      `is named like a statistic, but ${quoted(total.name)} adds up only with it, as with a party.`,
    );
}

/** Where some lines stand outside the sum of the parties, leaves them out if the figures prove it, and asks if not. */
export function proposeBySum({ districts, fields, spots }: Crosstab, { settings, findings }: Table): void {
  const named = having(districts, 'name');
  const figures = new Map(fields.map((field) => [field, named.map((own) => roughly(spots(own, field, 1)[0]?.value))]));
  const size = (line: Line): number => sum(figures.get(line)!);
  const members = having(fields, 'name', 'doubtful', 'others');
  const found = sumOfParties(
    sumsAmong(having(fields, 'name', 'doubtful', 'total', 'valid', 'statistic', 'ignored'), members, figures),
    size,
  );
  if (!found) return checkLeftOut(fields, members, figures, settings.totals);
  const { total, parts } = found;
  const outside = members.filter(
    (line) => line !== total && !parts.includes(line) && line.role !== 'others' && !isStated(line) && size(line),
  );
  if (!outside.length) for (const part of having(parts, 'name')) if (!isStated(part)) part.evidence = 'arithmetic';
  const totals = having(fields, 'total', 'valid');
  const all = sum(members.filter((line) => line !== total).map(size));
  const isSubtotal =
    totals.some((line) => size(line) === all) || (total.role === 'total' && having(fields, 'total').length > 1);
  if (!outside.length || isSubtotal || (total.role === 'name' && isStated(total))) return;

  const isWithin = (line: Line, most: number): boolean =>
    figures.get(total)!.every((own, at) => figures.get(line)![at] >= own && figures.get(line)![at] <= most * own);
  const exceeds = outside.some((line) => isWithin(line, 1e9));
  const hasBallots = named.length > 1 && fields.some((line) => line !== total && isWithin(line, 1 + MOST_INVALID));
  const sumIs = `${quoted(total.name)} is the sum of ${quoted(parts[0].name)} to ${quoted(parts.at(-1)!.name)}`;
  const others = listed(namesOf(outside));
  const keeping: Remedy[] = outside.length > MOST_NAMED ? [] : [forAll('keep', outside)];
  if ((exceeds && (hasBallots || total.role === 'valid')) || (total.role === 'total' && isStated(total))) {
    for (const line of outside) propose(line, 'statistic', 'arithmetic');
    for (const part of parts)
      if (!isStated(part))
        Object.assign(part, { role: part.role === 'others' ? 'others' : 'name', evidence: 'arithmetic' });
    if (total.role !== 'valid') propose(total, 'total', 'arithmetic');
    if (!isStated(total) || total.role !== 'total')
      warn(findings, `${sumIs}, so those were read as the parties, and not ${others}.`, ...keeping);
  } else if (
    total.role === 'ignored' ||
    total.role === 'statistic' ||
    (total.role === 'total' && settings.totals && settings.totals !== 'check')
  ) {
    if (exceeds || total.role === 'statistic')
      warn(findings, `${sumIs}, but ${others} counted as parties too.`, forAll('ignore', outside), ...keeping);
  } else {
    const isPart: Remedy[] = exceeds ? [] : [forAll('ignore', [total])];
    const areNone: Remedy =
      outside.length > MOST_NAMED ? { option: 'role', choices: [`${total.name}=total`] } : forAll('ignore', outside);
    for (const line of outside) line.role = 'doubtful';
    throw new ReadError(`${sumIs}. Either those are all the parties and ${others} none, or it is a subtotal.`, {
      ...placeOf(outside[0].spot),
      remedies: [areNone, forAll('keep', outside), ...isPart],
    });
  }
}
