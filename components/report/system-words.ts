// What the other systems are called, and how each works.
import { LOCAL_PERCENT } from '../analysis/systems/sweden.ts';
import { settingsOf, variations } from '../analysis/systems/table.ts';
import { methodLabel } from '../election/format/method-names.ts';
import type { SystemName, SystemSpec } from '../election/format/systems.ts';
import type { Locale } from '../messages/locale.ts';
import type { TotalMethod } from '../solver/methods.ts';

const WORDS = {
  spain: { name: 'systemSpain', how: 'howByDistrict' },
  switzerland: { name: 'systemSwitzerland', how: 'howByDistrict' },
  norway: { name: 'systemNorway', how: 'howNorway' },
  sweden: { name: 'systemSweden', how: 'howSweden' },
  compensation: { name: 'systemCompensation', how: 'howCompensation' },
  'mixed-member': { name: 'systemMixedMember', how: 'howMixed' },
  'germany-2025': { name: 'systemGermany', how: 'howMixed' },
} as const satisfies Record<SystemName, object>;

/** "D’Hondt, 3% threshold". */
export const ruleText = (rule: { method: TotalMethod; thresholdPercent: number }, { t, decimal }: Locale): string =>
  methodLabel(rule.method, decimal) +
  (rule.thresholdPercent ? `, ${t('threshold', { percent: rule.thresholdPercent })}` : '');

/** The desk's label, or else the system's name and what is varied: "Swiss system, without alliances". */
export function systemLabel(system: SystemSpec, { t, decimal }: Locale): string {
  if (system.label) return system.label;
  const { alliances, method, firstDivisor, thresholdPercent: percent, levellingSeats: seats } = variations(system);
  return [
    t(WORDS[system.name].name),
    alliances !== undefined && t(alliances ? 'withAlliances' : 'withoutAlliances'),
    method && methodLabel(method, decimal),
    firstDivisor && t('withFirstDivisor', { divisor: firstDivisor }),
    percent !== undefined && (percent ? t('threshold', { percent }) : t('withoutThreshold')),
    seats !== undefined && t(system.name === 'norway' ? 'withLevellingEach' : 'withLevelling', { seats }),
  ]
    .filter(Boolean)
    .join(', ');
}

export function systemRule(system: SystemSpec, locale: Locale): string {
  const { t } = locale;
  const settings = settingsOf(system);
  const how = t(WORDS[system.name].how, { rule: ruleText(settings, locale), percent: LOCAL_PERCENT });
  return settings.alliances === undefined ? how : `${how} ${t(settings.alliances ? 'howAllied' : 'howUnallied')}`;
}
