// The systems to compare with, as the fields of a form, and back.
import type { Election } from '../election/format/format.ts';
import { SYSTEM_SETTINGS, type SystemChoice, type SystemName } from '../election/format/systems.ts';
import type { Draft } from './draft.ts';
import { adviceFor, numberIn } from './rule-fields.ts';

export type SystemFields = NonNullable<Draft['systems']>[number];

/** Each is typed like that field of the rules. */
const NUMBERS = {
  thresholdPercent: 'nationalPercent',
  levellingSeats: 'baseSeats',
  firstDivisor: 'firstDivisor',
} as const;

export type SystemNumber = keyof typeof NUMBERS;

const NUMBER_NAMES = Object.keys(NUMBERS) as SystemNumber[];

export const systemAdvice = (system: SystemFields, field: SystemNumber): string | undefined =>
  adviceFor(NUMBERS[field], system[field]);

/** A later release may have stored a system that this one lacks. */
export const settingsOfSystem = ({ name }: SystemFields): readonly string[] =>
  Object.hasOwn(SYSTEM_SETTINGS, name) ? SYSTEM_SETTINGS[name as SystemName] : [];

/** The user's systems, or else the data's own. */
export const systemFields = ({ systems = [] }: Election, draft: Draft): SystemFields[] =>
  draft.systems ??
  systems.map((choice) => {
    const own = typeof choice === 'string' ? { name: choice } : choice;
    const texts = Object.entries(own).map(([field, value]) => [
      field,
      typeof value === 'number' ? String(value) : value,
    ]);
    return Object.fromEntries(texts);
  });

/** A number that is mistyped stays text, for the check to refuse: left out, it would mislabel the seats. */
export function systemChoice(system: SystemFields): SystemChoice {
  const numbers = NUMBER_NAMES.map((field) => [
    field,
    numberIn(NUMBERS[field], system[field]) ?? system[field]?.trim(),
  ]);
  const fields = Object.entries({ ...system, label: system.label?.trim(), ...Object.fromEntries(numbers) });
  const given = fields.filter(([, value]) => value !== undefined && value !== '');
  return (given.length > 1 ? Object.fromEntries(given) : system.name) as SystemChoice;
}
