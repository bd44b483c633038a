// Why the lists of one district have their seats, and how near each was to another.
import { sum } from 'd3-array';
import { nextSeatSearch } from '../analysis/margins.ts';
import { toUnits } from '../election/format/vote-units.ts';
import type { List, PartyResult } from '../election/result.ts';
import type { Locale } from '../messages/locale.ts';
import { share, type Share } from '../solver/share.ts';
import { tiedSeatsAt } from './district-elected.ts';
import { partyNotes } from './party-notes.ts';
import { isEstimated } from './ranges.ts';
import { labelOf, listAt, perResult, seatsAt, votesAt, type Place, type Report } from './report.ts';
import { shortfallsOf } from './shortfalls.ts';

const HELD = { minSeats: 'whyMinimum', maxSeats: 'whyMaximum', districtWinner: 'whyGuarantee' } as const;

/** A list can take twenty new solutions, and past this many lists with a chance those would hold up a page. */
const MOST_LISTS = 2500;

const nextSeats = perResult((report) => {
  const { election, result, seated, baseline } = report;
  const lists = sum(election.districts, ({ votes }) => sum(seated, (party) => +(votes[party] > 0)));
  // A scenario is drawn again at every move of a slider.
  if (baseline || result.provisional || result.status === 'tied' || lists > MOST_LISTS) return;
  return { search: nextSeatSearch(election), known: new Map<string, number | null>() };
});

/** The added votes that would have won a list another seat, where that can be said. */
export function votesToNextSeat(report: Report, place: Place): number | undefined {
  const { search, known } = nextSeats(report) ?? {};
  if (!search || !known) return;
  if (!known.has(String(place))) known.set(String(place), search(...place));
  return known.get(String(place)) ?? undefined;
}

/** What the district's votes would give by themselves to the parties that pass the threshold. */
function shareAlone({ election, result }: Report, row: number): Share | undefined {
  const among = (takesPart: (party: PartyResult) => boolean): Share | undefined => {
    const weights = election.districts[row].votes.map((own, party) =>
      takesPart(result.parties[party]) ? toUnits(own) : 0n,
    );
    return share(weights, result.districts[row].seats, election.rules.method);
  };
  // A method that seats every list may have too few seats for them all.
  return among(({ eligible }) => eligible) ?? among(({ seats }) => seats > 0);
}

/** Returns the sentences that explain a list of this district. One that has what its votes alone give needs none. */
export function reasonsIn(report: Report, locale: Locale, row: number): (column: number) => string[] {
  const { t } = locale;
  const { election, result, labels } = report;
  const thresholds = (column: number): string[] =>
    result.houseSize && !result.parties[column].eligible ? shortfallsOf(report, locale, column) : [];
  if (isEstimated(report) || !result.districts[row].seats) return thresholds;

  const { name: district } = result.districts[row];
  const alone = shareAlone(report, row);
  const held = result.held.filter((list) => list.district === district);

  const againstAlone = (column: number): string[] => {
    if (election.districts.length === 1) return partyNotes(report, locale, column);
    const [seats, total] = [result.seats[row][column], result.parties[column].seats];
    if (!alone) return [];
    // Of two tied outcomes, the one nearer to what the list has.
    const isLevel = alone.tied.includes(column);
    const figures = { alone: alone.seats[column] + +(isLevel && seats > alone.seats[column]), total };
    if (figures.alone === seats) return isLevel && result.status === 'unique' && !held.length ? [t('whyLevel')] : [];
    if (!total) return [t('whyNoneOverall', figures)];
    if (held.length)
      return [t('whyOthersHeld', { ...figures, names: held.map(({ party }) => labelOf(report, party)) })];
    return [t(seats < figures.alone ? 'whyFewer' : figures.alone ? 'whyMore' : 'whyAny', figures)];
  };

  return (column) => {
    if (!result.parties[column].eligible) return thresholds(column);
    const place: Place = [row, column];
    const { party } = listAt(report, place);
    const isOwn = (list: List): boolean => list.district === district && list.party === party;
    const [low, high] = tiedSeatsAt(report, place);
    const rule = held.find(isOwn)?.by;
    const overtakers = report.seated.filter(
      (other) =>
        votesAt(report, [row, other]) < votesAt(report, place) && result.seats[row][other] > seatsAt(report, place),
    );
    const hasWonLot =
      result.status === 'drawn' &&
      election.rules.lots.some((lot) => lot.party === column && lot.district === row) &&
      seatsAt(report, place) > 0;
    return [
      overtakers.length > 0 && t('whyOvertaken', { names: overtakers.map((other) => labels[other]) }),
      ...(low < high ? [t('whyTied', { low, high })] : rule ? [t(HELD[rule])] : againstAlone(column)),
      result.unseatedWinners.some(isOwn) && t('whyUnkept'),
      result.ties.parties.includes(party) && t('whyTotalTied'),
      hasWonLot && t('whyDrawn'),
    ].filter((said) => typeof said === 'string');
  };
}
