// The canton of Zurich's live feed, written from its published field list (openZH/documentation_echtzeitdaten).
import { sum } from 'd3-array';
import type { District } from '../../election/format/district.ts';
import { isRecord, type Election } from '../../election/format/format.ts';
import { LIMITS } from '../../election/format/limits.ts';
import { folded } from '../names.ts';
import { addedByParty, toldApart } from '../official/parts.ts';
import { swissTime } from '../official/swiss-time.ts';
import { GUESSED_SHARE, withGuessedShares } from '../official/unreported.ts';
import type { OpenFile } from '../open-file.ts';
import { checkSize, quoted, ReadError } from '../read-error.ts';
import { noFindings, type Draft, type ReadSettings } from '../reading.ts';
import { entriesOf, placesOf, textOf, type Entry, type Place } from './places.ts';

const PROPORTIONAL = '3';

const electionsIn = (json: unknown): Entry[] =>
  entriesOf(isRecord(json) && json.kantone).flatMap(({ vorlagen }) => entriesOf(vorlagen));

export const isZurichFeed = ({ json }: OpenFile, { shape }: ReadSettings): boolean =>
  !shape && electionsIn(json).length > 0;

function titleOf({ vorlagenTitel, vorlagenId }: Entry): string {
  const titles = entriesOf(vorlagenTitel).filter(({ text }) => textOf(text));
  return textOf((titles.find(({ langKey }) => langKey === 'de') ?? titles[0])?.text ?? vorlagenId);
}

function chosenElection(json: unknown, wanted: string | undefined): Entry {
  const all = electionsIn(json).filter(({ geschaeftsTypId }) => textOf(geschaeftsTypId) === PROPORTIONAL);
  if (!all.length) {
    throw new ReadError(
      'This feed has only referendums or elections by majority. Take that of a parliament’s election.',
    );
  }
  const idOf = ({ vorlagenId }: Entry): string => textOf(vorlagenId);
  const matches = (entry: Entry): boolean => [idOf(entry), folded(titleOf(entry))].includes(folded(wanted!));
  const found = wanted === undefined ? all : all.filter(matches);
  if (found.length === 1) return found[0];
  const listed = all.map((entry) => `${quoted(titleOf(entry))} (${idOf(entry)})`).join(', ');
  const cause = found.length ? 'The feed has several elections' : `The feed has no ${quoted(wanted!)}, but`;
  throw new ReadError(`${cause}: ${listed}.`, { remedies: [{ option: 'sheet', choices: all.map(idOf) }] });
}

const figuresOf = (places: Place[], figure: 'votes' | 'seats' | 'previousSeats'): Record<string, number> =>
  addedByParty(
    places.flatMap(({ lists }) => lists).flatMap((list) => (list[figure] ? [[list.party, list[figure]]] : [])),
  );

const hasVotes = ({ lists }: Place): boolean => lists.some(({ votes }) => votes);
const isIn = (place: Place): boolean => place.isCounted;

const misfit = (cause: string): ReadError =>
  new ReadError(`${cause} The feed may be cut off or half updated: download it again.`, {
    remedies: [{ option: 'totals', choices: ['ignore'] }],
  });

function checkVotes(whole: Place, parts: Place[], partsName: string): void {
  if (!whole.isCounted || !hasVotes(whole) || !parts.length) return;
  const [stated, found] = [[whole], parts.filter(isIn)].map((own) => new Map(Object.entries(figuresOf(own, 'votes'))));
  const party = [...stated.keys(), ...found.keys()].find((own) => stated.get(own) !== found.get(own));
  if (party === undefined) return;
  const votes = `${quoted(party)} has ${stated.get(party) ?? 0} votes in ${quoted(whole.name)}`;
  throw misfit(`${votes}, but ${found.get(party) ?? 0} in its ${partsName}.`);
}

function checkTotals(whole: Place, districts: Place[], areas: Place[], areasOf: (district: Place) => Place[]): void {
  const seats = sum(districts, (district) => district.seats);
  if ([whole, ...districts].every((place) => place.seats !== undefined) && whole.seats !== seats) {
    throw misfit(`${quoted(whole.name)} has ${whole.seats} seats, but its districts have ${seats}.`);
  }
  for (const district of districts) {
    checkVotes(district, areasOf(district), 'municipalities');
    const won = sum(district.lists, (list) => list.seats);
    if (!won || won === (district.seats ?? won) || !districts.every(isIn)) continue;
    throw misfit(`${quoted(district.name)} has ${district.seats} seats, but its lists won ${won}.`);
  }
  if (!districts.every(hasVotes)) return;
  checkVotes(whole, districts, 'districts');
  const lists = districts.flatMap((district) => district.lists);
  checkVotes({ ...whole, isCounted: districts.every(isIn), lists }, areas, 'municipalities');
}

/** A district's votes and areas. */
function countOf(district: Place, areas: Place[]): Omit<District, 'name'> {
  const names = toldApart(areas);
  const parts = areas.map((area, at) => ({
    name: names[at],
    ...(isIn(area) && { votes: figuresOf([area], 'votes') }),
  }));
  // While the count goes on, a district's own figures may be older or newer than those of its areas.
  const isWhole = district.isCounted && hasVotes(district);
  const votes = figuresOf(areas.length && !isWhole ? areas.filter(isIn) : [district], 'votes');
  const isWaiting = !district.isCounted && !Object.keys(votes).length;
  return { votes, ...(isWaiting && { counted: 0 }), ...(areas.length > 0 && { areas: parts }) };
}

/** Whether more is to come than a district's areas show. */
function isOpen({ isCounted, lists }: Place, { votes = {}, areas = [], counted }: District): boolean {
  const isAllThere = areas.length > 0 && sum(lists, (list) => list.votes) === sum(Object.values(votes));
  return !isCounted && counted !== 0 && areas.every((area) => area.votes) && !isAllThere;
}

export function readZurichFeed({ json }: OpenFile, settings: ReadSettings): Draft {
  const entry = chosenElection(json, settings.sheet);
  const title = titleOf(entry);
  checkSize('districts', entriesOf(entry.wahlkreise).length, LIMITS.districts);
  checkSize('areas', entriesOf(entry.gemeinden).length + entriesOf(entry.zaehlkreise).length, LIMITS.areas);
  const { whole, areas, districts: listed } = placesOf(entry, title);
  const places = listed.length ? listed : [whole];
  const findings = noFindings();

  const stray =
    listed.length > 0 && areas.find(({ district }) => district && !places.some(({ id }) => id === district));
  if (stray) {
    throw new ReadError(
      `${quoted(stray.name)} is in district ${stray.district}, which the feed lacks. Download it again.`,
    );
  }
  const unplaced = places.length > 1 ? areas.find(({ district }) => !district) : undefined;
  if (unplaced) {
    const cause = `${quoted(unplaced.name)} names no district, so only the districts’ own figures were read`;
    findings.warnings.push(`${cause}. A projection has less to go on.`);
  }
  const areasOf = ({ id }: Place): Place[] =>
    unplaced ? [] : areas.filter(({ district }) => places.length === 1 || district === id);
  const empty = [...areas, ...places.filter((place) => !areasOf(place).length)].find(
    ({ isCounted, lists }) => isCounted && lists.every(({ votes }) => votes === undefined),
  );
  if (empty) throw new ReadError(`${quoted(empty.name)} is counted, but has no votes. Download the feed again.`);
  if (settings.totals !== 'ignore') checkTotals(whole, places, areas, areasOf);

  const isOver = places.every(isIn);
  const districts = places.map((place): District => {
    const [actualSeats, previousSeats] = [figuresOf([place], 'seats'), figuresOf([place], 'previousSeats')];
    return {
      name: place.name,
      seats: place.seats,
      ...(isOver && Object.keys(actualSeats).length > 0 && { actualSeats }),
      ...(place.lists.some((list) => list.previousSeats !== undefined) && { previousSeats }),
      ...countOf(place, areasOf(place)),
    };
  });

  const open = new Set(districts.filter((district, at) => isOpen(places[at], district)));
  findings.remarks.push(
    `${quoted(title)} from the canton of Zurich’s feed, weighted by voters; it does not state the law`,
  );
  if (whole.lists.some((list) => list.previousSeats) && !districts.some((district) => district.previousSeats)) {
    findings.remarks.push('its previous seats are for the whole canton only, and were not read');
  }
  const { timestamp } = json as Entry;
  const updated = swissTime(timestamp);
  if (timestamp && !updated) {
    findings.warnings.push(`The timestamp ${quoted(String(timestamp))} was left out. Write it as 2027-04-04T14:05:00.`);
  }
  const election: Election = {
    ...(title && { title }),
    ...(updated && { updated }),
    ...(open.size > 0 && { notes: GUESSED_SHARE }),
    rules: { weighting: 'voters' },
    districts: withGuessedShares(districts, open),
  };
  return { election, ...findings };
}
