// Who fills a list's seats: its candidates with the most votes.
import type { TallyList } from '../election/format/tally.ts';
import type { Locale } from '../messages/locale.ts';
import { isEstimated } from './ranges.ts';
import { listAt, seatsAt, type Place, type Report } from './report.ts';
import { isCalculation } from './standing.ts';

type Candidate = NonNullable<TallyList['candidates']>[number];

export interface Elected {
  /** What the names are, with the hedge that they need. */
  label: string;
  /** By their votes. None of them is in a tie for a seat. */
  candidates: Candidate[];
  remarks: string[];
}

function listsAt(report: Report, place: Place): TallyList[] {
  const { parties, districts } = report.count;
  const { party } = listAt(report, place);
  return districts[place[0]].lists?.filter((list) => parties[list.party ?? -1]?.name === party) ?? [];
}

function labelOf(report: Report, { t }: Locale): string {
  const { provisional, ties } = report.result;
  if (provisional) return t(isCalculation(report) ? 'electedIfSoFar' : 'electedSoFar');
  // Another total can move seats in any district.
  if (ties.parties.length || ties.districts.length) return t('electedOneOutcome');
  return t(isCalculation(report) ? 'electedIf' : 'elected');
}

/** The fewest and the most seats that a list has among the tied tables. */
export function tiedSeatsAt(report: Report, place: Place): [fewest: number, most: number] {
  const { district, party } = listAt(report, place);
  // A tie of estimated votes calls for no lot.
  const cells = isEstimated(report) ? [] : report.result.ties.cells;
  const others = cells.filter((cell) => cell.district === district && cell.party === party);
  const seats = [seatsAt(report, place), ...others.map(({ alternative }) => alternative)];
  return [Math.min(...seats), Math.max(...seats)];
}

/** Nothing for a list without seats or without candidates, and before any of its votes are counted. */
export function electedAt(report: Report, locale: Locale, place: Place): Elected | undefined {
  const { t } = locale;
  const lists = listsAt(report, place);
  const [fewest, most] = tiedSeatsAt(report, place);
  if (!most || !report.count.districts[place[0]].counted || !lists.some((list) => list.candidates?.length)) return;
  const label = labelOf(report, locale);
  if (lists.length > 1) {
    return { label, candidates: [], remarks: [t('severalLists', { lists: lists.map(({ name }) => name) })] };
  }

  const ranked = [...lists[0].candidates!].sort((a, b) => b.votes - a.votes);
  const candidates = ranked.filter(({ votes }) => votes > (ranked[fewest]?.votes ?? -1));
  const open = ranked.slice(candidates.length).filter(({ votes }) => votes >= (ranked[most - 1]?.votes ?? 0));
  const names = open.map(({ name }) => name);
  const isSettled = !report.result.provisional && !isCalculation(report);
  const remarks: string[] = [];
  if (open.length && fewest < most) remarks.push(t('candidatesOpen', { names }));
  else if (open.length) {
    const level = { names, votes: open[0].votes, seats: most - candidates.length };
    remarks.push(t(isSettled ? 'candidatesLot' : 'candidatesLevel', level));
  }
  if (fewest > ranked.length)
    remarks.push(t(isSettled ? 'tooFewCandidates' : 'tooFewCandidatesIf', { seats: fewest - ranked.length }));
  return { label, candidates, remarks };
}
