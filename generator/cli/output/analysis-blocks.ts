// The analyses for people.
import { methodLabel } from '../../../components/election/format/method-names.ts';
import { gallagher } from '../../../components/analysis/comparison.ts';
import type * as Found from '../../../components/analysis/types.ts';
import { fill } from '../../../components/messages/fill.ts';
import type { List, Result } from '../../../components/election/result.ts';
import {
  closestSeats,
  effectOf,
  netChanges,
  smallestFirst,
  whyNoMargins,
} from '../../../components/report/closest-seats.ts';
import type { Report } from '../../../components/report/report.ts';
import { sum } from '../../../components/solver/sum.ts';
import { present, withoutEmptyColumns, type Block } from './blocks.ts';
import { english, grouped, listName, signed } from './figures.ts';
import { marked } from './result-blocks.ts';

const CLOSEST_SHOWN = 10;
const PAIRS_SHOWN = 50;
const STEP_TABLES_UP_TO = { districts: 12, steps: 12 };

const seatedIn = (columns: (number[] | null | undefined)[], { parties }: Result): number[] =>
  [...parties.keys()].filter((party) => columns.some((seats) => seats?.[party]));

export function comparisonBlocks(
  { actual, ...local }: Found.Comparison & { actual: Found.Allocation | null },
  { election: tally, result }: Report,
): Block[] {
  const own = result.parties.map(({ seats }) => seats);
  const ifActual = (cell: unknown): string[] => (actual ? [String(cell)] : []);
  const body = seatedIn([own, local.partySeats, actual?.partySeats], result).map((party) => {
    const { name } = result.parties[party];
    return [
      name,
      marked(own[party], result.ties.parties.includes(name)),
      marked(local.partySeats[party], local.ties.parties.includes(name)),
      signed(own[party] - local.partySeats[party]),
      ...ifActual(actual?.partySeats[party]),
    ];
  });
  const indexes = [gallagher(tally, own), local.gallagher].map((index) => index.toFixed(2));
  const changes = result.districts.flatMap(({ name }, row) => {
    const moved = result.seats[row].flatMap((seats, party) =>
      seats === local.seats[row][party]
        ? []
        : `${result.parties[party].name} ${signed(seats - local.seats[row][party])}`,
    );
    return moved.length ? `${name}: ${moved.join(', ')}` : [];
  });
  const threshold = local.thresholdPercent ? `, among lists with ${local.thresholdPercent}%` : '';
  return present([
    { heading: 'Comparison' },
    `Against each district on its own, by ${methodLabel(local.method)}${threshold}.`,
    {
      head: [['Party', 'Biproportional', 'By district', 'Gain', ...ifActual('Actual')]],
      body,
      foot: [['Gallagher index', ...indexes, '', ...ifActual(actual?.gallagher.toFixed(2))]],
    },
    local.ties.cells.map((list) => `Tied (*) by district: ${listName(list)} could have ${list.alternative}.`),
    fill('{count|# district differs|# districts differ}.', { count: changes.length }),
    changes,
  ]);
}

export function discordantBlocks(pairs: Found.DiscordantPair[], { election: tally, result }: Report): Block[] {
  const figures = ({ district, party }: List): string[] => {
    const row = result.districts.findIndex(({ name }) => name === district);
    const column = result.parties.findIndex(({ name }) => name === party);
    return [grouped(tally.districts[row].votes[column]), String(result.seats[row][column])];
  };
  const section = (within: keyof List, other: keyof List, header: string): (Block | false)[] => {
    const own = pairs.filter((pair) => pair.within === within);
    const body = own
      .slice(0, PAIRS_SHOWN)
      .map(({ stronger, weaker }) => [
        stronger[within],
        ...[stronger, weaker].flatMap((l) => [l[other], ...figures(l)]),
      ]);
    const head = [[header, 'More votes', 'Votes', 'Seats', 'More seats', 'Votes', 'Seats']];
    return [
      fill('Within a {within}: {count|# pair|# pairs}.', { within, count: own.length }) +
        (own.length > PAIRS_SHOWN ? ` These are the first ${PAIRS_SHOWN}; the JSON has all.` : ''),
      own.length > 0 && { head, body, wordColumns: [1, 4] },
    ];
  };
  return present([
    { heading: 'More votes, fewer seats' },
    ...section('district', 'party', 'District'),
    ...section('party', 'district', 'Party'),
  ]);
}

export function marginBlocks(margins: Found.Margin[], report: Report): Block[] {
  const heading = { heading: 'Closest seats' };
  const reason = whyNoMargins(report, english);
  if (reason) return [heading, reason];
  const { closest } = closestSeats(report, CLOSEST_SHOWN, smallestFirst(margins));
  if (!closest.length) return [heading, english.t('noMargins')];
  const body = closest.map((call) => {
    const { list, change } = call;
    const { outcome, moves } = effectOf(report, call);
    const overall = netChanges(report, call).flatMap((seats, party) =>
      seats ? `${report.result.parties[party].name} ${signed(seats)}` : [],
    );
    const moved = [...new Set(moves.map(({ district }) => district))]
      .map((name) => {
        const own = moves.filter(({ district }) => district === name);
        return `${name}: ${own.map(({ party, from, to }) => `${party} ${signed(to - from)}`).join(', ')}`;
      })
      .join('; ');
    const effect = { moved, tied: `a lot could give ${moved}`, infeasible: 'no table meets the totals' }[outcome];
    return [list.district, list.party, grouped(signed(change)), overall.join(', '), effect];
  });
  return [
    heading,
    'The smallest changes to the votes of one list that would change the result. The JSON has every list.',
    withoutEmptyColumns({ head: [['District', 'Party', 'Votes', 'Overall', 'Effect']], body, wordColumns: [1, 3, 4] }),
  ];
}

export function stepBlocks(steps: Found.Step[], { result }: Report): Block[] {
  const { districts, parties } = result;
  const described = steps.map(({ scaled, transfers, seats }, at) => {
    const [rowSums, columnSums] = [seats.map(sum), parties.map((_, party) => sum(seats.map((row) => row[party])))];
    const off = (named: { name: string; seats: number }[], sums: number[]): string[] =>
      named.flatMap(({ name, seats }, at) => (seats === sums[at] ? [] : `${name} ${signed(sums[at] - seats)}`));
    const names = [...off(districts, rowSums), ...off(parties, columnSums)];
    const action = transfers
      ? 'scaling stalls, so seats are transferred'
      : `scale ${scaled === 'all' ? 'all votes to the house' : `the ${scaled}`} and round`;
    const state = names.length ? fill('Still off: {names}.', { names }) : 'All sums fit.';
    const shown = seatedIn([columnSums, parties.map(({ seats }) => seats)], result);
    const table = {
      head: [['District', ...shown.map((party) => parties[party].name), 'Sum']],
      body: seats.map((own, row) =>
        [districts[row].name, ...shown.map((party) => own[party]), rowSums[row]].map(String),
      ),
      foot: [['Sum', ...shown.map((party) => columnSums[party]), sum(rowSums)].map(String)],
    };
    return { sentence: `Step ${at + 1}: ${action}. ${state}`, table };
  });
  const isSmall = districts.length <= STEP_TABLES_UP_TO.districts && steps.length <= STEP_TABLES_UP_TO.steps;
  return [
    { heading: 'Alternating scaling' },
    ...(isSmall
      ? described.flatMap(({ sentence, table }) => [sentence, table])
      : [described.map(({ sentence }) => sentence), 'The JSON has the table after each step.']),
  ];
}

export function methodBlocks(columns: Found.MethodColumn[], { result: { parties } }: Report): Block[] {
  const body = parties.map(({ name }, party) => [
    name,
    ...columns.map(({ partySeats, tiedParties }) =>
      partySeats ? marked(partySeats[party], tiedParties.includes(name)) : '-',
    ),
  ]);
  return present([
    { heading: 'Party seats under each method' },
    {
      head: [['Party', ...columns.map(({ method }) => methodLabel(method))]],
      body,
      foot: [['Divisor', ...columns.map(({ divisor }) => grouped(divisor))]],
    },
    columns.some(({ tiedParties }) => tiedParties.length) && 'Seats with a * are tied: a lot must decide.',
    columns.some(({ partySeats }) => !partySeats) && 'A dash: that method cannot share this house.',
  ]);
}
