import { partyMethods } from '../../../components/analysis/party-methods.ts';
import type { List, Result } from '../../../components/election/result.ts';
import type { Tally } from '../../../components/election/format/tally.ts';
import { fill } from '../../../components/messages/fill.ts';
import { changesNote, pointsText } from '../../../components/report/changes.ts';
import { headlineOf } from '../../../components/report/headline.ts';
import { countedText } from '../../../components/report/ranges.ts';
import type { Report } from '../../../components/report/report.ts';
import { quotientOf, quotientText } from '../../../components/solver/quotient.ts';
import { sum } from '../../../components/solver/sum.ts';
import { present, withoutEmptyColumns, type Block, type TableBlock } from './blocks.ts';
import { english, grouped, rounded, signed } from './figures.ts';
import { projectionBlocks } from './projection-blocks.ts';
import { caveatLines, listNotes, partyNote, ruleSummary } from './rule-sentences.ts';

export const CELL_FIGURES = ['votes', 'quotients'] as const;

/** What stands beside the seats in each cell. */
export type CellFigure = (typeof CELL_FIGURES)[number];

/** A mark goes before its figure, so that the digits stay in line. */
export const marked = (figure: number | string, tied: boolean): string => (tied ? '*' : '') + figure;

export function listFinder(lists: List[]): (district: string, party: string) => boolean {
  const keys = new Set(lists.map(({ district, party }) => JSON.stringify([district, party])));
  return (...names) => keys.size > 0 && keys.has(JSON.stringify(names));
}

function partyBlocks(report: Report): Block[] {
  const { election, result, changes } = report;
  const { superMethod, weighting } = election.rules;
  const [{ divisor, quotients, alliances }] = partyMethods(election, result, [superMethod]);
  const changeCells = (party: number): string[] => {
    const { seats = 0, points } = changes?.parties[party] ?? {};
    return [signed(seats), points === undefined ? '' : pointsText(english, points)];
  };
  const body = result.parties.map((party, at) => [
    party.name,
    grouped(party.votes),
    weighting === 'none' ? '' : rounded(party.weight, 2),
    grouped(quotients[at]),
    marked(party.seats, result.ties.parties.includes(party.name)),
    ...changeCells(at),
    partyNote(report, at),
  ]);
  election.former.forEach(({ name }, at) => {
    const party = result.parties.length + at;
    if (changes?.before?.[party]) body.push([name, '', '', '', '0', ...changeCells(party)]);
  });
  const total = (field: 'votes' | 'weight'): number => sum(result.parties.map((party) => party[field]));
  const head = ['Party', 'Votes', 'Voters', 'Quotient', 'Seats', 'Change', 'Share', 'Note'];
  const foot = [
    'Total',
    grouped(Number(total('votes').toFixed(6))),
    rounded(total('weight'), 2),
    '',
    String(result.houseSize),
  ];
  const divided = `${weighting === 'none' ? 'votes' : 'voters'} ÷ ${grouped(divisor)}`;
  return present([
    { heading: 'Party seats' },
    withoutEmptyColumns({ head: [head], body, foot: [foot], wordColumns: [head.indexOf('Note')] }),
    divisor !== null &&
      (superMethod === 'hare'
        ? `Quotient = ${divided}, the quota. The largest remainders get the seats that are left.`
        : `Quotient = ${divided}, the divisor.`),
    alliances?.map(
      ({ parties, seats, divisor }) =>
        fill('Together {parties} have {seats|# seat|# seats} by that divisor', { parties, seats }) +
        (divisor ? `. Their own quotients are by ${grouped(divisor)}.` : '.'),
    ),
    changesNote(report, english),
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
    return [
      district.name,
      seats,
      ...cells,
      grouped(district.divisor),
      ...(result.provisional ? [countedText(english, counted)] : []),
    ];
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
  return withoutEmptyColumns({ head, body, foot });
}

/** The rules, the party seats, the table with its divisors, and what the rules did to it. */
function countBlocks(report: Report, beside?: CellFigure): (Block | false)[] {
  const { election, result } = report;
  const hasTable = result.districts.length > 1 && result.houseSize > 0;
  return [
    ruleSummary(election, result),
    ...(result.houseSize ? partyBlocks(report) : []),
    hasTable && { heading: 'Seats by district' },
    hasTable && seatTable(election, result, beside),
    hasTable && 'Seats = votes ÷ (district divisor × party divisor), rounded. A dash is no list.',
    listNotes(result),
  ];
}

/** The result for people. Where `shown` is a projection, that leads, and the `raw` count follows. */
export function resultBlocks(shown: Report, raw = shown, beside?: CellFigure): Block[] {
  const { election, projection } = shown;
  const told = caveatLines(shown);
  const beforeRawCount = projection && [
    ...projectionBlocks(shown, projection),
    changesNote(shown, english),
    { heading: 'Raw count, which is no forecast' },
    ...caveatLines(raw).filter((line) => !told.includes(line)),
  ];
  return present([
    !!election.title && { title: election.title },
    ...told,
    headlineOf(shown, english),
    ...(beforeRawCount ?? []),
    ...countBlocks(raw, beside),
  ]);
}
