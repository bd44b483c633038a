// The settings that hold for a file in any format.
import { recordsOf } from '../election/format/check-names.ts';
import { isRecord } from '../election/format/format.ts';
import { mergeParties } from './merge-parties.ts';
import { folded } from './names.ts';
import { quoted, ReadError } from './read-error.ts';
import type { Doubt, Draft, ReadSettings } from './reading.ts';
import { giveSeats, type DistrictSeats } from './seats-file.ts';
import { flagsOf, READ_SETTINGS, SETTING_NAMES, type SettingName } from './settings.ts';

/** Whether a setting, or one value of it, had anything to act on. */
function hasEffect({ used, ignored, election, layout, excerpt }: Draft, option: SettingName, value: string): boolean {
  const { kind, repeatable } = READ_SETTINGS[option];
  const isAmong = (names: string[]): boolean =>
    names.some((name) => [value, `column ${value}`].some((own) => folded(own) === folded(name)));
  if (used?.has(`${option} ${repeatable ? value : ''}`)) return true;
  if (option === 'ignore') return isAmong(ignored);
  if (option === 'keep')
    return isAmong(recordsOf(election.districts).flatMap(({ votes }) => (isRecord(votes) ? Object.keys(votes) : [])));
  if (option === 'totals') return value !== 'other-votes';
  if (option === 'sheet') return layout?.sheet !== undefined;
  if (option === 'shape' || option === 'headerRow') return excerpt !== undefined;
  return !repeatable && kind !== 'column' && kind !== 'switch';
}

function idleSettings(draft: Draft, settings: ReadSettings): string[] {
  return SETTING_NAMES.filter((option) => settings[option] !== undefined && settings[option] !== false).flatMap(
    (option) =>
      [settings[option]].flat().flatMap((value) => {
        if (hasEffect(draft, option, String(value))) return [];
        if (option === 'ignore')
          return `${quoted(String(value))} was to be ignored, but is no row or column of a table here.`;
        return `${flagsOf({ [option]: value })} matches nothing in this file, and had no effect.`;
      }),
  );
}

/** Changes the draft in place. */
export function applySettings(draft: Draft, settings: ReadSettings, seats?: DistrictSeats): void {
  try {
    giveSeats(draft, settings, seats);
    if (settings.merge?.length) mergeParties(draft, settings.merge);
  } catch (error) {
    throw error instanceof ReadError ? error.showing(draft.excerpt) : error;
  }
  draft.warnings.push(...idleSettings(draft, settings));
}

export const doubtsOf = (warnings: string[], { advice }: Draft): Doubt[] =>
  warnings.map((reason) => advice?.get(reason) ?? { reason, remedies: [] });
