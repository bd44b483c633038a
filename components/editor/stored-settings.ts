// A draft stores the readers' settings as texts and lists of texts, whatever their kind.
import { READ_SETTINGS, type ReadSettings, type SettingName } from '../readers/index.ts';
import type { Draft } from './draft.ts';

type Stored = Draft['settings'];

/** Those of a later release stay as they are, so that they are stored again. */
export const settingsOf = (stored: Stored): ReadSettings =>
  Object.fromEntries(
    Object.entries(stored).map(([name, value]) => {
      const kind = READ_SETTINGS[name as SettingName]?.kind;
      return [name, kind === 'count' ? Number(value) : kind === 'switch' ? true : value];
    }),
  );

export const storedSettings = (settings: ReadSettings): Stored =>
  Object.fromEntries(
    Object.entries(settings).flatMap(([name, value]): [string, string | string[]][] => {
      if (Array.isArray(value)) return value.length ? [[name, value]] : [];
      return value === undefined || value === false || value === '' ? [] : [[name, String(value)]];
    }),
  );
