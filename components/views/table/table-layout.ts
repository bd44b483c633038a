// Which rows and columns the table has, and in what order.
import { greatest, range, sort, sum } from 'd3-array';
import { folded } from '../../election/format/nearest.ts';
import { countedVotesAt, figuresAt } from '../../report/list-figures.ts';
import { districtNamed, findPlaces, FIT, onePerDistrict, type FoundPlace } from '../../report/places.ts';
import { isEstimated, isLongShot } from '../../report/ranges.ts';
import { votesAt, type Place } from '../../report/report.ts';
import { compare, fractionOf, ZERO, type Fraction } from '../../solver/fraction.ts';
import { quotientOf } from '../../solver/quotient.ts';
import type { Sort, ViewContext, ViewState } from '../shared/context.ts';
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
  /** Those that lost seats and no longer stand, as columns of `[...parties, ...former]`. They follow the others. */
  gone: number[];
  /** The district chosen in any view. */
  chosen?: number;
  /** The alias or municipality by which a search has found a row. */
  foundAs: Map<number, string>;
}

const MOST_COLUMNS = 12;
/** So few parties get a column each, regional or not. */
const FEW_PARTIES = 6;

/** Nobody can check a quotient of estimated votes. */
export const measureOf = (view: ViewContext): NonNullable<ViewState['measure']> =>
  view.state.measure === 'quotient' && isEstimated(view) ? 'votes' : (view.state.measure ?? 'votes');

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
  const measure = measureOf(view);
  if (measure === 'share') return fractionOf(figuresAt(view, place).share ?? 0);
  if (measure === 'votes') return fractionOf(countedVotesAt(view, place));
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
  const wanted = view.state.sort;
  if (!wanted) return rows;
  const order = rowOrder(view, wanted);
  return rows.sort((a, b) => (wanted.descending ? order(b, a) : order(a, b)));
}

/** The parties that have seats, may get some or had some, that lead a district, or that a rule or a tie concerns. */
function notableParties(view: ViewContext): number[] {
  const { result, order, changes, projection } = view;
  const { parties, ties, unseatedWinners } = result;
  const leaders = result.districts.map((_, row) =>
    greatest(order, (party) => countedVotesAt(view, [row, party]) || undefined),
  );
  // Before there are seats, the votes have to say who matters.
  const largest = result.houseSize ? [] : sort(order, (party) => -parties[party].votes).slice(0, FEW_PARTIES);
  const lists = [...unseatedWinners, ...(result.houseSize && projection ? projection.openLists : [])];
  const concerned = new Set([...ties.parties, ...lists.map(({ party }) => party)]);
  const leading = new Set([...leaders, ...largest.filter((party) => parties[party].votes)]);
  return order.filter(
    (party) =>
      parties[party].seats ||
      leading.has(party) ||
      (concerned.has(parties[party].name) && !isLongShot(view, party)) ||
      changes?.reference.seats.some((before) => before?.[party]),
  );
}

/** The parties or the places that a search means. A party's very name comes first, and part of a town's name last. */
function searched(view: ViewContext, text: string): { parties: number[] } | { places: FoundPlace[] } {
  const wanted = folded(text);
  const named = view.order.filter((party) => folded(view.labels[party]).includes(wanted));
  const exact = named.filter((party) => folded(view.labels[party]) === wanted);
  if (exact.length) return { parties: exact };
  const places = findPlaces(view, text);
  const likely = places.filter(({ isOwn, fit }) => isOwn || fit === FIT.same);
  if (likely.length) return { places: onePerDistrict(likely) };
  return named.length ? { parties: named } : { places: onePerDistrict(places) };
}

export function tableLayout(view: ViewContext): TableLayout {
  const { election, labels, state, changes } = view;
  const found = folded(state.search ?? '') ? searched(view, state.search!) : undefined;
  const places = found && 'places' in found ? found.places : undefined;
  const named = found && 'parties' in found ? found.parties : undefined;
  const parties = named ?? notableParties(view);
  const matching = places
    ? places.map(({ row }) => row).sort((a, b) => a - b)
    : range(election.districts.length).filter((row) => !named || named.some((party) => votesAt(view, [row, party])));

  const rows = sortRows(view, matching).slice(0, rowLimit(view, 'table', parties.length));
  const chosen = districtNamed(view, state.district ?? view.options.district);
  if (chosen !== undefined && matching.includes(chosen) && !rows.includes(chosen)) rows.push(chosen);
  const [columns, others] = splitColumns(view, parties);
  const gone = range(labels.length, labels.length + election.former.length).filter(
    (party) => !named && view.result.houseSize && changes?.reference.seats.some((before) => before?.[party]),
  );
  const foundAs = new Map(places?.filter(({ isOwn }) => !isOwn).map(({ row, name }) => [row, name]));
  return { rows, matches: matching.length, columns, others, gone, chosen, foundAs };
}
