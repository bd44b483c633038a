// The districts, municipalities and counting circles of one election in the feed, with their figures checked.
import { isRecord } from '../../election/format/format.ts';
import { cleanText } from '../names.ts';
import { quoted, ReadError } from '../read-error.ts';

export type Entry = Record<string, unknown>;

export interface PlaceList {
  party: string;
  votes?: number;
  seats?: number;
  previousSeats?: number;
}

export interface Place {
  name: string;
  id: string;
  /** The number of its district, where it names one. */
  district: string;
  seats?: number;
  isCounted: boolean;
  lists: PlaceList[];
}

const CITY_OF_ZURICH = '261';

export const entriesOf = (value: unknown): Entry[] => (Array.isArray(value) ? value.filter(isRecord) : []);
export const textOf = (value: unknown): string =>
  typeof value === 'string' || typeof value === 'number' ? cleanText(String(value)) : '';
/** The feed may write one number as 1, "1" or "01". */
const idOf = (value: unknown): string => textOf(value).replace(/^0+(?=\d)/, '');
const resultOf = ({ resultat }: Entry): Entry => (isRecord(resultat) ? resultat : {});

function countOf(entry: Entry, field: string, place: string): number | undefined {
  const value = entry[field] ?? '';
  if (value === '') return;
  if (/^\d{1,15}$/.test(textOf(value))) return Number(textOf(value));
  const cause = `${field} is ${quoted(textOf(value))} in ${quoted(place)}, which is no whole number, 0 or more.`;
  throw new ReadError(`${cause} Download the feed again.`);
}

/** A municipality that is also there as its counting circles gives way to them. */
function withoutDoubles(municipalities: Place[], circles: Place[]): Place[] {
  const divided = new Set<Place>();
  const placed = circles.map((circle) => {
    const parent =
      municipalities.find(({ id }) => id && Number(circle.id) > 10_000 && Number(circle.id) % 10_000 === Number(id)) ??
      municipalities.find(({ name }) => circle.name.split(/[\s,:]+/).includes(name.replace(/^Stadt /, ''))) ??
      municipalities.find(({ id, name }) => id === CITY_OF_ZURICH || /^(Stadt )?Zürich$/.test(name));
    if (parent) divided.add(parent);
    return { ...circle, district: circle.district || (parent?.id === CITY_OF_ZURICH ? '' : (parent?.district ?? '')) };
  });
  return [...municipalities.filter((place) => !divided.has(place)), ...placed];
}

export function placesOf(election: Entry, title: string): { whole: Place; districts: Place[]; areas: Place[] } {
  const [districts, municipalities, circles] = ['wahlkreise', 'gemeinden', 'zaehlkreise'].map((level) =>
    entriesOf(election[level]),
  );
  // A list may have its code at one level only.
  const codes = new Map(
    [...circles, ...municipalities, ...districts, election]
      .flatMap((entry) => entriesOf(resultOf(entry).listen))
      .filter((list) => idOf(list.listeNummer) && textOf(list.listeCode))
      .map((list) => [idOf(list.listeNummer), textOf(list.listeCode)]),
  );

  function placeOf(entry: Entry, name: string, id: string): Place {
    const result = resultOf(entry);
    const seen = new Set<string>();
    const lists = entriesOf(result.listen).map((list): PlaceList => {
      const number = idOf(list.listeNummer);
      const party = textOf(list.listeCode) || (codes.get(number) ?? (number && `Liste ${number}`));
      if (!party || seen.has(number || party)) {
        const fault = party ? `${quoted(party)} is twice` : 'A list without a code or a number is';
        throw new ReadError(`${fault} in ${quoted(name)}. Download the feed again.`);
      }
      seen.add(number || party);
      const [votes, seats, previousSeats] = ['stimmen', 'sitze', 'letzteWahlSitze'].map((field) =>
        countOf(list, field, name),
      );
      return { party, votes, seats, previousSeats };
    });
    const isCounted = result.gebietAusgezaehlt === true;
    return {
      name,
      id,
      district: idOf(entry.wahlkreisNummer),
      seats: countOf(entry, 'anzahlSitze', name),
      isCounted,
      lists,
    };
  }

  const named = (nameField: string, idField: string) => (entry: Entry) =>
    placeOf(entry, textOf(entry[nameField]) || idOf(entry[idField]), idOf(entry[idField]));
  const areaOf = named('geoLevelname', 'geoLevelnummer');
  return {
    whole: placeOf(election, title, ''),
    districts: districts.map(named('wahlkreisBezeichnung', 'wahlkreisNummer')),
    areas: withoutDoubles(municipalities.map(areaOf), circles.map(areaOf)),
  };
}
