// The Spanish Interior Ministry's results by province. The layout is the ordinary one of party names above
// "Votos, Diputados"; what is special is known here.
import type { Election } from '../../election/format/format.ts';
import { folded } from '../names.ts';
import type { Crosstab } from './crosstab.ts';
import type { Table } from './table.ts';

export function isMinistryLayout({ columns }: Table): boolean {
  const headed = (pattern: RegExp): number => columns.filter(({ header }) => pattern.test(folded(header))).length;
  return headed(/^nombre (de )?provincia$/) === 1 && headed(/^votos(\.\d+)?$/) > 1 && headed(/^diputados(\.\d+)?$/) > 1;
}

/** The Congress is elected by D'Hondt in each province, among the lists with 3%. */
export const SPANISH_LAW: Election['compare'] = { method: 'dhondt', thresholdPercent: 3 };

export function asMinistry(crosstab: Crosstab): Crosstab {
  const districts = crosstab.districts.map((line, at, { length }) => {
    const isNation =
      /^(espana|estatal|nacional)$/.test(folded(line.name)) || (line.role === 'unnamed' && at === length - 1);
    return isNation ? { ...line, role: 'total' as const } : line;
  });
  // Whatever has its own Votos and Diputados stood in the election, be it called "Otros" or "En Blanco".
  const fields = crosstab.fields.map((line) =>
    line.won !== undefined && !/^total/i.test(line.name) ? { ...line, role: 'name' as const } : line,
  );
  return { ...crosstab, districts, fields, official: true };
}
