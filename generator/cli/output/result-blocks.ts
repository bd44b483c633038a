import { partyMethods } from '../../../components/analysis/party-methods.ts';
import { isWhatIf } from '../../../components/report/standing.ts';
import type { List, Result } from '../../../components/election/result.ts';
import type { Tally } from '../../../components/election/format/tally.ts';
import { localeFor } from '../../../components/messages/index.ts';
import { quotientOf, quotientText } from '../../../components/solver/quotient.ts';
import { sum } from '../../../components/solver/share.ts';
import { present, type Block, type TableBlock } from './blocks.ts';
import { grouped, rounded } from './figures.ts';
import { caveats, listNotes, partyNote, ruleSummary } from './rule-sentences.ts';

export const CELL_FIGURES = ['votes', 'quotients'] as const;

/** What stands beside the seats in each cell. */
export type CellFigure = (typeof CELL_FIGURES)[number];

/** A mark goes before its figure, so that the digits stay in line. */
export const marked = (figure: number | string, tied: boolean): string => (tied ? '*' : '') + figure;

export function listFinder(lists: List[]): (district: string, party: string) => boolean {
  const keys = new Set(lists.map(({ district, party }) => JSON.stringify([district, party])));
  return (...names) => keys.size > 0 && keys.has(JSON.stringify(names));
}

function withoutColumns(table: TableBlock, unwanted: (column: number) => boolean): TableBlock {
  const columns = [...table.head[0].keys()].filter((column) => !unwanted(column));
  const pick = (rows: string[][] = []): string[][] => rows.map((row) => columns.map((column) => row[column] ?? ''));
  const wordColumns = table.wordColumns?.map((column) => columns.indexOf(column));
  return { head: pick(table.head), body: pick(table.body), foot: pick(table.foot), wordColumns };
}

function partyBlocks(tally: Tally, result: Result): Block[] {
  const { superMethod, weighting } = tally.rules;
  const [{ divisor, quotients }] = partyMethods(tally, result, [superMethod]);
  const body = result.parties.map((party, at) => [
    party.name,
    grouped(party.votes),
    rounded(party.weight, 2),
    grouped(quotients[at]),
    marked(party.seats, result.ties.parties.includes(party.name)),
    partyNote(tally, party, at),
  ]);
  const total = (field: 'votes' | 'weight'): number => sum(result.parties.map((party) => party[field]));
  const head = ['Party', 'Votes', 'Voters', 'Quotient', 'Seats', 'Note'];
  const foot = [
    'Total',
    grouped(Number(total('votes').toFixed(6))),
    rounded(total('weight'), 2),
    '',
    String(result.houseSize),
  ];
  const isIdle = (column: number): boolean =>
    (head[column] === 'Voters' && weighting === 'none') || (column > 0 && body.every((row) => !row[column]));
  const divided = `${weighting === 'none' ? 'votes' : 'voters'} ÷ ${grouped(divisor)}`;
  return present([
    { heading: 'Party seats' },
    withoutColumns({ head: [head], body, foot: [foot], wordColumns: [head.indexOf('Note')] }, isIdle),
    divisor !== null &&
      (superMethod === 'hare'
        ? `Quotient = ${divided}, the quota. The largest remainders get the seats that are left.`
        : `Quotient = ${divided}, the divisor.`),
  ]);
}

function seatTable(tally: Tally, result: Result, beside?: CellFigure): TableBlock {
  const { ties, districts } = result;
  const [isTied, isHeld] = [listFinder(ties.cells), listFinder(result.held)];
  const shown = [...result.parties.entries()].filter(([, { name, seats }]) => seats || ties.parties.includes(name));
  const digits = result.seats.reduce((most, row) => Math.max(most, String(Math.max(...row)).length), 1);

  const body = districts.map((district, row) => {
    const { votes, counted } = tally.districts[row];
    const cells = shown.map(([column, party]) => {
      if (!votes[column]) return '-';
      const won = result.seats[row][column];
      const seats = (isHeld(district.name, party.name) ? '!' : '') + marked(won, isTied(district.name, party.name));
      if (beside === 'votes') return `${grouped(votes[column])} → ${seats.padStart(digits)}`;
      if (!beside || !district.divisor || !party.divisor) return seats;
      const quotient = quotientOf(votes[column], district.divisor, party.divisor);
      return `${quotientText(quotient, tally.rules.method)} → ${seats.padStart(digits)}`;
    });
    const seats = marked(district.seats, ties.districts.includes(district.name));
    return [district.name, seats, ...cells, grouped(district.divisor), ...(result.provisional ? [`${counted}%`] : [])];
  });
  const parties = shown.map(([, party]) => party);
  const head = [
    ['District', 'Seats', ...parties.map(({ name }) => name), 'Divisor', ...(result.provisional ? ['Counted'] : [])],
    [
      'Total',
      String(result.houseSize),
      ...parties.map(({ name, seats }) => marked(seats, ties.parties.includes(name))),
    ],
  ];
  const foot = [['Divisor', '', ...parties.map(({ divisor }) => grouped(divisor))]];
  return withoutColumns({ head, body, foot }, () => false);
}

/** The result for people: the rules, the party seats, the table with its divisors, and what the rules did to it. */
export function resultBlocks(tally: Tally, result: Result, beside?: CellFigure): Block[] {
  const hasTable = result.districts.length > 1;
  return present([
    !!tally.title && { title: tally.title },
    isWhatIf(tally, result) && localeFor().t('notActual'),
    ruleSummary(tally, result),
    caveats(tally, result).join(' '),
    ...partyBlocks(tally, result),
    hasTable && { heading: 'Seats by district' },
    hasTable && seatTable(tally, result, beside),
    hasTable && 'Seats = votes ÷ (district divisor × party divisor), rounded. A dash is no list.',
    listNotes(result),
  ]);
}
