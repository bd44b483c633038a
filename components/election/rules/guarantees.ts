import { isObstacle } from '../../solver/flow.ts';
import { rivalWinners } from '../../solver/guarantees.ts';
import type { Table } from '../../solver/network.ts';
import type { Obstacle } from '../../solver/obstacle.ts';
import { solveTable, withFirstSeats, type Solution } from '../../solver/solve-table.ts';
import type { Tally } from '../format/tally.ts';
import type { Problem } from '../problem.ts';
import { isLotFor, type Lot } from './lots.ts';

export interface Seating extends Solution {
  /** The winners' lists that keep their guarantee by lot. */
  keptByLot: number[];
}

/** Solves the table. Where winners are rivals for a guarantee, lots decide first, and leave `unused`. */
export function seatWinners(table: Table, winners: number[], unused: Set<Lot>): Seating | Obstacle {
  const first = solveTable(table, winners);
  if (isObstacle(first)) return first;
  let seating: Seating = { network: first.network, tied: first.tied, keptByLot: [] };
  for (const lot of winners.some((list) => !first.network.seats[list]) ? unused : []) {
    const won = winners.find((list) => isLotFor(lot, table, list));
    // A list that is tied for a later seat has drawn its lot for that one.
    if (won === undefined || seating.tied.some(({ list, seat }) => list === won && seat > 1)) continue;
    if (!rivalWinners(withFirstSeats(table, seating.keptByLot), winners).flat().includes(won)) continue;
    const keptByLot = [...seating.keptByLot, won];
    seating = { ...(solveTable(withFirstSeats(table, keptByLot), winners) as Solution), keptByLot };
    unused.delete(lot);
  }
  return seating;
}

/** A warning for each choice among guarantees that proportionality has made, and that a law may leave to a lot. */
export function guaranteeWarnings(tally: Tally, table: Table, winners: number[], seating: Seating): Problem[] {
  const { seats } = seating.network;
  if (winners.every((list) => seats[list])) return [];
  const listOf = (list: number) => ({
    district: tally.districts[table.district[list]].name,
    party: tally.parties[table.party[list] - table.districts].name,
  });
  const names = (lists: number[]): string[] => lists.map(listOf).map(({ district, party }) => `${party} (${district})`);
  return rivalWinners(withFirstSeats(table, seating.keptByLot), winners).map((rivals) => {
    const [lost, kept] = [rivals.filter((list) => !seats[list]), rivals.filter((list) => seats[list])];
    return {
      key: 'guaranteeLot',
      params: { lost: names(lost), kept: names(kept), lot: JSON.stringify(listOf(lost[0])) },
    };
  });
}
