import { apportion } from '../../election/apportion.ts';
import type { Election, Party } from '../../election/format.ts';
import { ReadError } from '../read-error.ts';

/**
 * Without districts, BAZI gives the seats above a maximum to the others. Here a maximum bounds a cell and never changes
 * a party's total, so the parties that would pass theirs get it as their fixed seats.
 */
export function cappedParties(election: Election): Party[] {
  const [{ maxSeats = {}, ...uncapped }] = election.districts;
  const caps = new Map(Object.entries(maxSeats));
  const fixed: Party[] = [];
  while (caps.size) {
    const { parties } = apportion({ ...election, parties: fixed, districts: [uncapped] });
    const over = parties.filter(({ name, seats }) => seats > (caps.get(name) ?? Infinity));
    if (!over.length) break;
    if (election.rules?.superMethod === 'hare') {
      throw new ReadError('Maxima that bind under a quota method have no counterpart in these rules.', {
        remedies: [{ option: 'method' }],
      });
    }
    fixed.push(...over.map(({ name }) => ({ name, seats: caps.get(name)! })));
  }
  return fixed;
}
