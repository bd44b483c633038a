import { cycleError, gainCost, incidence, lossCost, otherEnd, type Layout, type Network } from './network.ts';

/** A seat that its list has in one table and might lack in another: the `seat`-th of `list`. */
export interface OpenSeat {
  list: number;
  seat: number;
}

/** The seats so near their signposts that the grid cannot decide them. */
export function nearSeats(network: Network): OpenSeat[] {
  const error = cycleError(network);
  const near: OpenSeat[] = [];
  for (let list = 0; list < network.seats.length; list++) {
    if (gainCost(network, list) <= error) near.push({ list, seat: network.seats[list] + 1 });
    else if (lossCost(network, list) <= error) near.push({ list, seat: network.seats[list] });
  }
  return near;
}

/** The open seats as a small problem of their own: each is a list that gets one seat or none. */
export function openLayout(network: Network, open: OpenSeat[]): Layout {
  const totals = network.totals.map(() => 0);
  const district = open.map(({ list }) => network.district[list]);
  const party = open.map(({ list }) => network.party[list]);
  open.forEach(({ list, seat }, index) => {
    if (network.seats[list] < seat) return;
    totals[district[index]]++;
    totals[party[index]]++;
  });
  return { districts: network.districts, totals, district, party, min: open.map(() => 0), max: open.map(() => 1) };
}

/** Calls `visit` with each open seat through which a path can leave a node, and with the node that it leads to. */
function exits(network: Network, open: OpenSeat[]) {
  const layout = openLayout(network, open);
  const { start, lists } = incidence(layout);
  return (node: number, visit: (other: number, via: OpenSeat) => void): void => {
    for (let at = start[node]; at < start[node + 1]; at++) {
      const via = open[lists[at]];
      if (network.seats[via.list] < via.seat === node < network.districts)
        visit(otherEnd(layout, lists[at], node), via);
    }
  };
}

/** Only seats on a cycle can move without changing a total. Tarjan's strongly connected components find them. */
export function onCycles(network: Network, open: OpenSeat[]): OpenSeat[] {
  // A cycle has two districts and two parties at least.
  if (open.length < 4) return [];
  const leave = exits(network, open);
  const low = new Int32Array(network.totals.length);
  const stack: number[] = [];
  const search = (node: number): void => {
    const depth = (low[node] = stack.push(node));
    leave(node, (other) => {
      if (!low[other]) search(other);
      low[node] = Math.min(low[node], low[other]);
    });
    // A finished component is labelled above every depth, so that it no longer lowers another.
    if (low[node] === depth) for (const member of stack.splice(depth - 1)) low[member] = low.length + 1 + node;
  };
  for (let node = 0; node < low.length; node++) if (!low[node]) search(node);
  return open.filter(({ list }) => low[network.district[list]] === low[network.party[list]]);
}

/** The seats of a shortest cycle through `first`, which must be on one. */
export function cycleThrough(network: Network, open: OpenSeat[], first: OpenSeat): OpenSeat[] {
  const leave = exits(network, open);
  const ends = [network.district[first.list], network.party[first.list]];
  const [from, to] = network.seats[first.list] < first.seat ? ends : ends.reverse();
  const paths = new Map([[to, [first]]]);
  for (const [node, path] of paths) leave(node, (other, via) => paths.has(other) || paths.set(other, [...path, via]));
  return paths.get(from)!;
}

/** The seats that an open seat's list has in the tables where it goes the other way. */
export const alternative = ({ seats }: Network, { list, seat }: OpenSeat): number => 2 * seat - 1 - seats[list];

/** Gives a tied seat to its list, as a lot does. Returns the seats that are tied still. */
export function award(network: Network, tied: OpenSeat[], won: OpenSeat): OpenSeat[] {
  if (network.seats[won.list] < won.seat) {
    for (const open of cycleThrough(network, tied, won)) network.seats[open.list] = alternative(network, open);
  }
  return onCycles(
    network,
    tied.filter((open) => open !== won),
  );
}
