// Totals are checked, and never taken for a district or a party, even where nothing but their sum gives them away.
import { sum } from '../../../solver/sum.ts';
import { quoted, ReadError, warn, type Remedy } from '../../read-error.ts';
import type { Findings } from '../../reading.ts';
import { areSmallCounts } from '../lines/choose-column.ts';
import { doubtAbout, forAll, isStated, propose, type Line } from '../roles.ts';
import { placeOf, type Spot } from '../sheet.ts';

/** The districts, or the parties, with the lines that cross them. */
export interface Axis {
  kind: 'districts' | 'parties';
  lines: Line[];
  across: Line[];
  valueAt: (line: Line, cross: Line) => number | undefined;
  spotAt: (line: Line, cross: Line) => Spot | undefined;
}

/** `warn` for an official file, `skip` where the user has said what the totals are. */
export type Mismatch = 'refuse' | 'warn' | 'skip';

const MOST_EXTRAS = 6;
const NEAR = 0.02;
/** Of three lines, one is within `NEAR` of the other two often enough. */
const VERY_NEAR = 0.005;

const shown = (value: number): string => value.toLocaleString('en', { maximumFractionDigits: 6 });

const isNear = (value: number, sum: number, share = NEAR): boolean => Math.abs(value - sum) <= share * value;

/** How many digits each figure has, without the zeros of a round one. A single digit tells nothing. */
export const digitsOf = (values: number[]): number[] =>
  values.map((value) => String(value).replace(/[.0]+$|\./g, '').length).filter((length) => length > 1);

/** Whether so many uneven figures cannot agree by chance, or because someone made up round ones. */
export function beyondChance(values: number[], candidates: number): boolean {
  const digits = digitsOf(values);
  return digits.length > 1 && sum(digits) >= 5 + Math.log10(candidates);
}

/** Whether figures that agree exactly are enough to take the only one that does not for a slip. */
const bearOut = (values: number[], candidates: number): boolean =>
  values.length > 1 && sum(digitsOf(values)) >= 2 + Math.log10(candidates);

/** Sums over runs of an axis's districts or parties. */
function sumsOf({ lines, across, valueAt }: Axis) {
  const parts = lines.filter(({ role }) => role === 'name');
  const extras = lines.filter(({ role }) => ['others', 'void', 'seats'].includes(role)).slice(0, MOST_EXTRAS);
  const crosses = across.map((cross) => {
    const running = [0];
    for (const part of parts) running.push(running.at(-1)! + (valueAt(part, cross) ?? 0));
    // A total may include other, blank and invalid votes, and the seats if the formula began a cell early.
    let surpluses = [0];
    for (const extra of extras) surpluses = surpluses.flatMap((sum) => [sum, sum + (valueAt(extra, cross) ?? 0)]);
    // Figures with decimals are often rounded one by one.
    return { cross, running, surpluses, slack: running.every(Number.isInteger) ? 0.5 : 1 };
  });
  type Cross = (typeof crosses)[number];
  const fits = ({ surpluses, slack }: Cross, value: number, sum: number): boolean =>
    surpluses.some((surplus) => Math.abs(value - sum - surplus) < slack);

  /** The line's figures, largest first. An empty cell of a total is not checked; that of a list is 0. */
  const figuresOf = (line: Line): [Cross, number][] =>
    crosses
      .map((own): [Cross, number | undefined] => {
        const isList = line.role === 'name' && own.cross.role === 'name';
        return [own, valueAt(line, own.cross) ?? (isList ? 0 : undefined)];
      })
      .filter((figure): figure is [Cross, number] => figure[1] !== undefined)
      .sort((a, b) => b[1] - a[1]);

  /**
   * Whether the figures are the sums of at least `fewest` parts that end at `end` or begin at `start`.
   * With `mayBeOff`, one of them may be slightly wrong, if the others say enough.
   */
  function sumOfNeighbours(
    figures: [Cross, number][],
    end: number,
    start: number,
    fewest: number,
    mayBeOff = false,
  ): boolean {
    const [{ running }, largest] = figures[0];
    const most = largest * (mayBeOff ? 1 + NEAR : 1) + 1;
    const isRun = (from: number, to: number): boolean => {
      const sumAt = ({ running }: Cross): number => running[to] - running[from];
      const isOff = ([own, value]: [Cross, number]): boolean => !fits(own, value, sumAt(own));
      const off = figures.find(isOff);
      if (!off || !mayBeOff || !isNear(off[1], sumAt(off[0]))) return !off;
      const others = figures.filter((figure) => figure !== off);
      return (
        !others.some(isOff) &&
        bearOut(
          others.map(([, value]) => value),
          parts.length,
        )
      );
    };
    for (let from = end - fewest; from >= 0 && running[end] - running[from] < most; from--) {
      if (isRun(from, end)) return true;
    }
    for (let to = start + fewest; to <= parts.length && running[to] - running[start] < most; to++) {
      if (isRun(start, to)) return true;
    }
    return false;
  }
  return { parts, fits, figuresOf, sumOfNeighbours };
}

/** Marks a first or last line that is the sum of all others as a total, and asks about any other that looks like one. */
export function findUnlabelledTotals(axis: Axis, findings: Findings): void {
  const { parts, fits, figuresOf, sumOfNeighbours } = sumsOf(axis);
  if (parts.length < (axis.kind === 'districts' ? 2 : 3)) return;
  const subtotals: Line[] = [];
  const isNearly = `is nearly the sum of the other ${axis.kind}`;
  let nearTotal: Line | undefined;
  let nearSubtotal: Line | undefined;
  for (const [at, line] of parts.entries()) {
    const figures = isStated(line) ? [] : figuresOf(line);
    if (!figures[0]?.[1]) continue;
    const isTelling = (some: typeof figures): boolean =>
      beyondChance(
        some.map(([, value]) => value),
        parts.length,
      );
    const rest = ([{ running }, value]: (typeof figures)[number]): number => running.at(-1)! - value;
    const agreeing = figures.filter((figure) => fits(figure[0], figure[1], rest(figure)));
    const isSum = `${quoted(line.name)} is the sum of the other ${axis.kind}`;
    const atEdge = at === 0 || at === parts.length - 1;
    if (parts.length === 2) {
      if (at && agreeing.length === figures.length && isTelling(figures)) {
        warn(
          findings,
          `${quoted(line.name)} has the figures of the only other district, and may be the total.`,
          forAll('ignore', [line]),
        );
      }
      continue;
    }
    const isWithin = (share: number): boolean => figures.every((figure) => isNear(figure[1], rest(figure), share));
    const isOneOff =
      agreeing.length === figures.length - 1 &&
      bearOut(
        agreeing.map(([, value]) => value),
        parts.length,
      );
    if (agreeing.length === figures.length && atEdge) {
      if (!isTelling(figures))
        warn(findings, `${isSum}, but was read as one of them. It may be a total.`, forAll('ignore', [line]));
      else {
        propose(line, 'total', 'arithmetic');
        findings.remarks.push(isSum);
        return findUnlabelledTotals(axis, findings);
      }
    } else if (isTelling(figures) && sumOfNeighbours(figures, at, at + 1, 2)) subtotals.push(line);
    else if (isTelling(agreeing) && 2 * agreeing.length >= figures.length) nearTotal = line;
    else if (atEdge && (isOneOff || (isTelling(figures) && isWithin(parts.length > 3 ? NEAR : VERY_NEAR))))
      nearTotal = line;
    else if (isTelling(figures) && sumOfNeighbours(figures, at, at + 1, 2, true)) nearSubtotal = line;
    else if (atEdge && axis.kind === 'districts' && figures.length > 1 && isWithin(NEAR)) {
      warn(
        findings,
        `${quoted(line.name)} ${isNearly}, but was read as one of them. It may be a total.`,
        forAll('ignore', [line]),
      );
    }
  }
  if (subtotals.length)
    throw doubtAbout(subtotals, `is the sum of the ${axis.kind} next to it, as a subtotal would be.`);
  if (nearTotal) throw doubtAbout([nearTotal], `${isNearly}. If it is a total, a figure is wrong.`);
  if (nearSubtotal) {
    throw doubtAbout(
      [nearSubtotal],
      `is nearly the sum of the ${axis.kind} next to it. If it is a subtotal, a figure is wrong.`,
    );
  }
}

export function checkTotals(axis: Axis, mismatch: Mismatch, findings: Findings): void {
  const { parts, fits, figuresOf, sumOfNeighbours } = sumsOf(axis);
  const totals = axis.lines.filter(({ role }) => role === 'total' || role === 'unnamed');
  let partsBefore = 0;
  for (const line of axis.lines) {
    if (line.role === 'name') partsBefore++;
    if (line.role !== 'valid' && !totals.includes(line)) continue;
    const figures = figuresOf(line);
    const off = figures.filter(([own, value]) => !fits(own, value, own.running.at(-1)!));
    if (!off.length || (totals.length > 1 && sumOfNeighbours(figures, partsBefore, partsBefore, 1))) continue;

    if (line.role === 'unnamed') {
      const cause = 'There are figures here without a name, and they are no total.';
      const remedies: Remedy[] = [forAll('ignore', [line])];
      // The rows of a district's municipalities may stand under its name, as in merged cells.
      if (axis.kind === 'districts' && totals.filter(({ role }) => role === 'unnamed').length > 1)
        remedies.unshift({ option: 'sum' });
      const mayBeSeats = axis.kind === 'parties' && !axis.lines.some(({ role }) => role === 'seats');
      if (mayBeSeats && areSmallCounts(figures.map(([, value]) => value)))
        remedies.unshift({ option: 'seatsColumn', choices: [line.name] });
      throw new ReadError(`${cause} Name them, or leave them out.`, { ...placeOf(line.spot), remedies });
    }
    if (mismatch === 'skip') continue;
    const after = parts.slice(partsBefore);
    if (
      mismatch === 'refuse' &&
      line.role === 'total' &&
      partsBefore > 1 &&
      figures.every(([own, value]) => fits(own, value, own.running[partsBefore]))
    ) {
      const because = `follows ${quoted(line.name)}, which is the sum of the ${axis.kind} before it, and may be none of them.`;
      const error = doubtAbout(after, because);
      throw error.offering([error.remedies[0], { option: 'totals', choices: ['ignore'] }]);
    }
    const [[{ cross, running }, value]] = off.sort((a, b) => a[0].cross.index - b[0].cross.index);
    const more = off.length > 1 ? ` (and ${off.length - 1} more)` : '';
    const sum = running.at(-1)!;
    const cause = `${quoted(line.name)} is ${shown(value)} for ${quoted(cross.name)}, but the ${axis.kind} add up to ${shown(sum)}${more}.`;
    const mayHoldOthers = axis.kind === 'parties' && off.every(([own, value]) => value > own.running.at(-1)!);
    const isExcused = line.role === 'valid' && mayHoldOthers;
    const hint = isExcused ? 'The rest was left out, and counts in no threshold.' : 'A figure may be wrong or missing.';
    const error = new ReadError(`${cause} ${hint}`, {
      ...placeOf(axis.spotAt(line, cross) ?? line.spot),
      remedies: [
        { option: 'totals', choices: mayHoldOthers ? ['other-votes', 'ignore'] : ['ignore'] },
        { option: 'keep', choices: [line.name] },
      ],
    });
    if (mismatch === 'refuse' && line.role !== 'valid') throw error;
    warn(findings, error.reason, ...(isExcused ? [{ option: 'totals' as const, choices: ['other-votes'] }] : []));
  }
}
