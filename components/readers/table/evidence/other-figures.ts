// A figure of a party's size gives itself away only by how it is written, or by following from the others.
import { sum } from '../../../solver/sum.ts';
import { quoted } from '../../read-error.ts';
import type { Line } from '../roles.ts';
import { roughly, textOf, type Cell } from '../sheet.ts';
import { beyondChance, digitsOf } from './totals.ts';

export interface Figures {
  line: Line;
  /** In each district. */
  votes: number[];
  /** Some of its cells, from row to row, where it is a column. */
  cells: Cell[];
}

/** Whether the figures rise from each row to the next, in small steps or at one length, as the numbers of places do. */
function areCodes(figures: number[]): boolean {
  const steps = figures.slice(1).map((value, at) => value - figures[at]);
  if (steps.length < 3 || steps.some((step) => step <= 0)) return false;
  const isOneLength = steps.length > 4 && String(figures[0]).length === String(figures.at(-1)).length;
  return isOneLength || 3 * steps.filter((step) => step <= 2).length >= steps.length;
}

const isPadded = ({ cells }: Figures): boolean => cells.some((cell) => /^0\d+$/.test(textOf(cell)));
const isConstant = ({ cells }: Figures): boolean => cells.length > 1 && cells.every((cell) => cell === cells[0]);

function byCells(own: Figures, others: Figures[]): string | undefined {
  const rises = ({ cells }: Figures): boolean => areCodes(cells.map(roughly));
  // In a table that is sorted by size, all figures rise.
  if (rises(own) && !others.every(rises)) return 'figures that rise like the numbers of places';
  if (isPadded(own) && !others.some(isPadded)) return 'leading zeros like the numbers of places';
  const isYear = isConstant(own) && digitsOf([roughly(own.cells[0])])[0] > 2 && !others.some(isConstant);
  return isYear ? 'the same figure in every row' : undefined;
}

function byArithmetic({ votes }: Figures, others: Figures[], seats: number[]): string | undefined {
  if (others.length < 2 || !votes.every(Boolean) || !beyondChance(votes, others.length ** 2)) return;
  const equals = (figureIn: (rest: number[], row: number) => number): boolean =>
    votes.every(
      (value, row) =>
        Math.abs(
          value -
            figureIn(
              others.map((other) => other.votes[row]),
              row,
            ),
        ) <= 0.5,
    );
  const ranked = (rest: number[]): number[] => rest.sort((a, b) => b - a);
  if (equals((rest) => ranked(rest)[0] - rest[1])) return 'the winner’s lead in every district';
  for (const more of seats.some((count) => count > 1) ? [0, 1] : []) {
    const quota = (rest: number[], row: number): number => sum(rest) / (seats[row] + more);
    if ([-0.5, 0, 0.5].some((shift) => equals((rest, row) => quota(rest, row) + shift)))
      return 'the votes per seat in every district';
  }
  const byFirstVotes = new Map(others.map((other, at) => [other.votes[0], at]));
  for (const [at, one] of others.entries()) {
    const other = byFirstVotes.get(votes[0] - one.votes[0]) ?? at;
    if (other !== at && equals((rest) => rest[at] + rest[other]))
      return `the votes of ${quoted(one.line.name)} and ${quoted(others[other].line.name)} together`;
  }
}

/** What a line has that a party would not, if anything. `seats` are the districts', where the table gives them. */
export function oddityOf(own: Figures, all: Figures[], seats: number[]): string | undefined {
  const others = all.filter((other) => other !== own);
  return byCells(own, others) ?? byArithmetic(own, others, seats);
}
