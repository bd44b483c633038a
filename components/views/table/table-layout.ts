// Which rows and columns the table has, and in what order.
import { range, sum } from 'd3-array';
import { votesAt, type Place } from '../../report/report.ts';
import { shareAt } from '../../report/vote-shares.ts';
import { compare, fractionOf, ZERO, type Fraction } from '../../solver/fraction.ts';
import { quotientOf } from '../../solver/quotient.ts';
import type { Sort, ViewContext } from '../shared/context.ts';
import { rowLimit } from '../shared/paging.ts';

export interface TableLayout {
  /** The districts shown, in order. */
  rows: number[];
  /** How many there would be without the limit on cells. */
  matches: number;
  /** Parties with a column of their own. */
  columns: number[];
  /** Parties that share the last column. */
  others: number[];
}

const MOST_COLUMNS = 12;
/** So few parties get a column each, regional or not. */
const FEW_PARTIES = 6;

const plain = (text: string): string =>
  text
    .normalize('NFD')
    .replace(/[\p{M}.]/gu, '')
    .toLowerCase()
    .trim();

function splitColumns({ election, result }: ViewContext, parties: number[]): [columns: number[], others: number[]] {
  if (parties.length <= FEW_PARTIES) return [parties, []];
  // A single row of many columns would hide most of the result behind a scroll.
  if (election.districts.length === 1) return [[], parties];
  const counted = election.districts.filter((district) => district.counted);
  const national = parties.filter((party) => sum(counted, ({ votes }) => +(votes[party] > 0)) > counted.length / 3);
  const largest = national.sort((a, b) => result.parties[b].seats - result.parties[a].seats).slice(0, MOST_COLUMNS);
  const others = parties.filter((party) => !largest.includes(party));
  return others.length > 1 ? [parties.filter((party) => largest.includes(party)), others] : [parties, []];
}

/** The figure by which a party's column sorts. A divisor can be a fraction such as 12/7, so it is exact. */
function strengthAt(view: ViewContext, place: Place): Fraction {
  const { measure } = view.state;
  if (measure === 'share') return fractionOf(shareAt(view, place) || 0);
  if (measure !== 'quotient') return fractionOf(votesAt(view, place));
  const { divisor } = view.result.districts[place[0]];
  return divisor ? quotientOf(votesAt(view, place), divisor) : ZERO;
}

function rowOrder(view: ViewContext, { by, party }: Sort): (a: number, b: number) => number {
  const { districts } = view.result;
  if (by === 'seats') {
    const seats = districts.map(({ seats, waitingSeats }) => waitingSeats ?? seats);
    return (a, b) => seats[a] - seats[b];
  }
  if (by === 'district') {
    const collator = new Intl.Collator(view.lang, { numeric: true });
    return (a, b) => collator.compare(districts[a].name, districts[b].name);
  }
  // A reload may have removed the party.
  const column = view.columnOf.get(party!);
  const strengths = districts.map((_, row) => (column === undefined ? ZERO : strengthAt(view, [row, column])));
  return (a, b) => compare(strengths[a], strengths[b]);
}

function sortRows(view: ViewContext, rows: number[]): number[] {
  const { sort } = view.state;
  if (!sort) return rows;
  const order = rowOrder(view, sort);
  return rows.sort((a, b) => (sort.descending ? order(b, a) : order(a, b)));
}

export function tableLayout(view: ViewContext): TableLayout {
  const { election, result, labels, state, baseline } = view;
  const everyParty = range(labels.length);
  // A party that a scenario strips of its seats keeps its column, and so does one that a rule or a tie concerns.
  const concerned = [...result.ties.parties, ...result.unseatedWinners.map((list) => list.party)];
  let parties = everyParty.filter(
    (party) =>
      result.parties[party].seats ||
      baseline?.result.parties[party].seats ||
      concerned.includes(result.parties[party].name),
  );
  let rows = range(election.districts.length);

  const wanted = plain(state.search ?? '');
  if (wanted) {
    const named = everyParty.filter((party) => plain(labels[party]).includes(wanted));
    const exact = named.filter((party) => plain(labels[party]) === wanted);
    const districts = rows.filter((row) => plain(election.districts[row].name).includes(wanted));
    if (districts.length && !exact.length) rows = districts;
    else {
      parties = exact.length ? exact : named;
      rows = rows.filter((row) => parties.some((party) => votesAt(view, [row, party])));
    }
  }
  const [columns, others] = splitColumns(view, parties);
  return {
    rows: sortRows(view, rows).slice(0, rowLimit(view, 'table', parties.length)),
    matches: rows.length,
    columns,
    others,
  };
}
