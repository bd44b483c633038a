import { cheapestFlow } from './flow.ts';
import { compare, fractionOf, ONE, over, reduce, square, times, toNumber, ZERO, type Fraction } from './fraction.ts';
import { comparesSquares, exactSignpost } from './methods.ts';
import { GRID, incidence, otherEnd, type Network, type Table } from './network.ts';
import { nearSeats, onCycles, openLayout, type OpenSeat } from './open-seats.ts';

/** Nodes joined by open seats, each with a divisor relative to its group's root party; squared under Huntington-Hill. */
export interface Groups {
  root: number[];
  ratio: Fraction[];
}

/** votes ÷ signpost: the product of the two divisors at which a seat is exactly on its signpost. */
function exactPrice({ votes, method }: Table, { list, seat }: OpenSeat): Fraction {
  const exact = fractionOf(votes[list]);
  return over(comparesSquares(method) ? square(exact) : exact, exactSignpost(method, seat));
}

/** Divisors that put a spanning forest of the open seats exactly on their signposts. */
export function groupsOf(table: Table, network: Network, open: OpenSeat[]): Groups {
  const root = table.totals.map((_, node) => node);
  const ratio = table.totals.map(() => ONE);
  if (!open.length) return { root, ratio };
  const layout = openLayout(network, open);
  const { start, lists } = incidence(layout);
  for (let party = table.districts; party < root.length; party++) {
    const members = root[party] === party ? [party] : [];
    for (const node of members) {
      for (const index of lists.subarray(start[node], start[node + 1])) {
        const other = otherEnd(layout, index, node);
        if (root[other] === party) continue;
        root[other] = party;
        ratio[other] = reduce(over(exactPrice(table, open[index]), ratio[node]));
        members.push(other);
      }
    }
  }
  return { root, ratio };
}

/**
 * Turns the cheapest table on the grid into an exactly cheapest one, and returns its tied seats.
 *
 * Only seats on a cycle within the grid's error are in doubt. Their exact distances from the signposts are magnified
 * to fill the grid and solved again, which shrinks the doubt 30,000-fold or more. As the distances are fractions of
 * bounded size, the ones that remain are at last exactly zero.
 */
export function refine(table: Table, network: Network): OpenSeat[] {
  let open = nearSeats(network);
  while ((open = onCycles(network, open)).length) {
    const { ratio } = groupsOf(table, network, open);
    let widest = ZERO;
    const gaps = open.map((seat) => {
      const divisors = times(ratio[table.district[seat.list]], ratio[table.party[seat.list]]);
      const [top, bottom] = over(exactPrice(table, seat), divisors);
      if (top === bottom) return;
      const size: Fraction = [top > bottom ? top - bottom : bottom - top, bottom];
      if (compare(size, widest) > 0) widest = size;
      return { size, sign: top > bottom ? 1 : -1 };
    });
    if (widest === ZERO) break;
    const value = Float64Array.from(gaps, (gap) => {
      if (!gap) return 0;
      // log(1 + x) = x × bend, written so that it also holds where x is too small for a float.
      const x = gap.sign * toNumber(gap.size);
      const bend = x ? Math.log1p(x) / x : 1;
      return Math.round(gap.sign * toNumber(over(gap.size, widest)) * bend * GRID);
    });
    // The seats as they stand meet these totals, so there is no obstacle.
    const magnified = cheapestFlow(openLayout(network, open), value) as Network;
    open.forEach(({ list, seat }, index) => (network.seats[list] = seat - 1 + magnified.seats[index]));
    const doubtful = open;
    open = nearSeats(magnified).map(({ list }) => doubtful[list]);
  }
  return open;
}
