// What the readers' settings and their values are called in the form.
import { methodLabel, methodNamed } from '../../election/format/method-names.ts';
import { READ_SETTINGS, type SettingName } from '../../readers/index.ts';
import { sidesOf } from '../../readers/settings.ts';
import { STATED_ROLES } from '../../readers/sheet-roles.ts';
import { say, type Word } from '../words.ts';

/** The file of seats has a box of its own. */
export type Option = Exclude<SettingName, 'seatsFile'>;

const VALUES: Partial<Record<Option, Record<string, Word>>> = {
  shape: { districts: 'aDistrict', parties: 'aParty', lists: 'aList' },
  decimalMark: { '.': 'decimalPoint', ',': 'decimalComma' },
  totals: { check: 'totalsChecked', ignore: 'totalsIgnored', 'other-votes': 'totalsWithOthers' },
  delimiter: { ',': 'comma', ';': 'semicolon', tab: 'tab', '|': 'verticalBar' },
  encoding: {
    'windows-1252': 'western',
    'windows-1250': 'central',
    cp850: 'dos',
    'windows-1251': 'cyrillic',
    'windows-1253': 'greek',
    gbk: 'chinese',
    shift_jis: 'japanese',
  },
};

export const labelOf = (option: Option): string => say(`setting-${option}`);

/** The values that a menu offers for any file, where there are such. */
export const usualValues = (option: Option): readonly string[] | undefined =>
  READ_SETTINGS[option].choices ?? (VALUES[option] && Object.keys(VALUES[option]));

export function wordsFor(option: Option, value: string): string {
  const words = VALUES[option] ?? {};
  if (Object.hasOwn(words, value)) return say(words[value]);
  const method = option === 'method' && methodNamed(value);
  if (method) return methodLabel(method);
  const [name, other] = sidesOf(value);
  if (READ_SETTINGS[option].kind !== 'pair' || other === undefined) return value;
  if (option === 'where') return name.endsWith('!') ? `${name.slice(0, -1)} ≠ ${other}` : `${name} = ${other}`;
  const roles = Object.keys(STATED_ROLES) as (keyof typeof STATED_ROLES)[];
  const role = option === 'role' && roles.find((role) => STATED_ROLES[role] === other);
  return `${name} → ${role ? say(`role-${role}`) : other}`;
}
