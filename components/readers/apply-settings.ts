// The settings that hold for a file in any format.
import { ReadError } from './read-error.ts';
import type { Doubt, Draft, ReadSettings } from './reading.ts';
import { giveSeats, type DistrictSeats } from './seats-file.ts';

/** Changes the draft in place. */
export function applySettings(draft: Draft, settings: ReadSettings, seats?: DistrictSeats): void {
  try {
    giveSeats(draft, settings, seats);
  } catch (error) {
    throw error instanceof ReadError ? error.showing(draft.excerpt) : error;
  }
}

export const doubtsOf = (warnings: string[], { advice }: Draft): Doubt[] =>
  warnings.map((reason) => advice?.get(reason) ?? { reason, remedies: [] });
