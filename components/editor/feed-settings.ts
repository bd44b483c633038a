// What a live embed has to be told, so that it makes of each reply what the editor made of the last.
import Papa from 'papaparse';
import type { Election } from '../election/format/format.ts';
import type { FeedSettings } from '../readers/add-on-contract.ts';
import type { Draft } from './draft.ts';
import { settingsOf } from './stored-settings.ts';

/** `null` takes away a field that the feed has. */
function changes<T extends object>(before: T, after: T): Partial<T> {
  const fields = Object.keys({ ...before, ...after }) as (keyof T)[];
  const changed = fields.filter((field) => JSON.stringify(before[field]) !== JSON.stringify(after[field]));
  return Object.fromEntries(changed.map((field) => [field, after[field] ?? null])) as Partial<T>;
}

export const seatsTable = ({ districts }: Election): string =>
  Papa.unparse([['District', 'Seats'], ...districts.map(({ name, seats }) => [name, seats])]);

interface Elections {
  read: Election;
  /** With the user's choices, but without the previous election. */
  chosen: Election;
  previous?: Election;
  /** Whether the districts' seats were typed in or came from a second file. */
  hasOwnSeats: boolean;
}

export function feedSettingsOf(draft: Draft, { read, chosen, previous, hasOwnSeats }: Elections): FeedSettings {
  const { rules: readRules = {}, districts: readDistricts, ...readHead } = read;
  const { rules = {}, districts, ...head } = chosen;
  const changedDistricts = districts
    .map((district, at) => ({ name: district.name, ...changes(readDistricts[at], district) }))
    .filter((district) => Object.keys(district).length > 1);
  return {
    ...(settingsOf(draft.settings) as FeedSettings),
    ...(hasOwnSeats && { seatsFile: { input: seatsTable(chosen) } }),
    rules: {
      ...changes(readRules, rules),
      ...(draft.seats.from === 'total' && { houseSize: rules.houseSize }),
    },
    set: { ...changes(readHead, head), ...(changedDistricts.length && { districts: changedDistricts }) },
    previous,
  };
}
