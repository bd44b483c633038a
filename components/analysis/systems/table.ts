import { SYSTEM_SETTINGS, type SystemName, type SystemSpec } from '../../election/format/systems.ts';
import { modifiedSainteLague, type TotalMethod } from '../../solver/methods.ts';
import { byDistrict, withNationalList } from './by-district.ts';
import type { Assume, Contest, Seating } from './contest.ts';
import type { Lots } from './lots.ts';
import { mixedMember } from './mixed-member.ts';
import { norway } from './norway.ts';
import { sweden } from './sweden.ts';

/** A system's own values, with those that the election varies. */
export interface Settings {
  method: TotalMethod;
  thresholdPercent: number;
  alliances?: boolean;
  levellingSeats?: number;
}

/**
 * How to get the seats, in parts that follow each other row by row. Parts do not affect each other, so their ties are
 * followed one part at a time.
 */
export type Plan = ((lots: Lots) => Seating)[];

interface System {
  plan: (contest: Contest, settings: Settings, assume: Assume) => Plan;
  /** Whether it adds up votes across districts. */
  nationwide: boolean;
  law: { method: TotalMethod; thresholdPercent: number; firstDivisor?: number; alliances?: boolean };
}

export const SYSTEMS: Record<SystemName, System> = {
  spain: { plan: byDistrict, nationwide: false, law: { method: 'dhondt', thresholdPercent: 3 } },
  switzerland: { plan: byDistrict, nationwide: false, law: { method: 'dhondt', thresholdPercent: 0, alliances: true } },
  norway: { plan: norway, nationwide: true, law: { method: 'sainte-lague', firstDivisor: 1.4, thresholdPercent: 4 } },
  sweden: { plan: sweden, nationwide: true, law: { method: 'sainte-lague', firstDivisor: 1.2, thresholdPercent: 4 } },
  compensation: { plan: withNationalList, nationwide: true, law: { method: 'dhondt', thresholdPercent: 0 } },
  'mixed-member': { plan: mixedMember('seated'), nationwide: true, law: { method: 'hare', thresholdPercent: 5 } },
  'germany-2025': {
    plan: mixedMember('unseated'),
    nationwide: true,
    law: { method: 'sainte-lague', thresholdPercent: 5 },
  },
};

/** What a system varies from its law: the fields that are given and make a difference. */
export function variations(system: SystemSpec): Omit<SystemSpec, 'name' | 'label'> {
  const law: Record<string, unknown> = { alliances: false, ...SYSTEMS[system.name].law };
  const varied = SYSTEM_SETTINGS[system.name].filter((field) => (system[field] ?? law[field]) !== law[field]);
  return Object.fromEntries(varied.map((field) => [field, system[field]]));
}

export function settingsOf(system: SystemSpec): Settings {
  const { firstDivisor, method, ...rest } = { ...SYSTEMS[system.name].law, ...variations(system) };
  return { ...rest, method: firstDivisor ? modifiedSainteLague(firstDivisor) : method };
}
