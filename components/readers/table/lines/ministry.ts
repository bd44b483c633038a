// The Spanish Interior Ministry's results by province. The layout is the ordinary one of party names above
// "Votos, Diputados"; what is special is known here.
import type { Election } from '../../../election/format/format.ts';
import { folded } from '../../names.ts';
import { propose, type Crosstab } from '../roles.ts';
import type { Table } from '../layout/table.ts';

export function isMinistryLayout({ columns }: Table): boolean {
  const headed = (pattern: RegExp): number => columns.filter(({ header }) => pattern.test(folded(header))).length;
  return headed(/^nombre (de )?provincia$/) === 1 && headed(/^votos(\.\d+)?$/) > 1 && headed(/^diputados(\.\d+)?$/) > 1;
}

/** The Congress is elected by D'Hondt in each province, among the lists with 3%. */
export const SPANISH_LAW: Election['compare'] = { method: 'dhondt', thresholdPercent: 3 };

export function asMinistry(crosstab: Crosstab): void {
  const { districts, fields } = crosstab;
  for (const line of districts) {
    const isNation =
      /^(espana|estatal|nacional)$/.test(folded(line.name)) || (line.role === 'unnamed' && line === districts.at(-1));
    if (isNation) propose(line, 'total', 'name');
  }
  // Whatever has its own Votos and Diputados stood in the election, be it called "Otros" or "En Blanco".
  for (const line of fields) if (line.won !== undefined && !/^total/i.test(line.name)) propose(line, 'name', 'place');
  crosstab.official = true;
}
