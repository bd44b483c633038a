// Which rows and columns count, and as what.
import { LIMITS } from '../../election/limits.ts';
import { folded } from '../names.ts';
import { checkSize, quoted, ReadError } from '../read-error.ts';
import type { Findings, ReadSettings } from '../reading.ts';
import { doubtAbout, type Crosstab, type Line } from './crosstab.ts';
import { cellName, isNumber, placeOf } from './sheet.ts';

type Role = Line['role'];

/** Unlabelled totals are found later, so the exact limit is left to the election's checks. */
const SPARE_LINES = 2;

export const isAmong = (names: string[] = []): ((line: Line) => boolean) => {
  const wanted = new Set(names.map(folded));
  return ({ name }) => wanted.size > 0 && wanted.has(folded(name));
};

function checkNames(kind: 'districts' | 'parties', lines: Line[]): void {
  const named = lines.filter(({ role }) => role === 'name');
  checkSize(kind, named.length - SPARE_LINES, LIMITS[kind]);
  checkSize('totals', lines.length - named.length, LIMITS[kind]);
  const doubtful = lines.filter(({ role }) => role === 'doubtful');
  if (doubtful.length) throw doubtAbout(doubtful, `may be one of the ${kind}, or some other figure.`);
  const seen = new Map<string, Line>();
  for (const line of named) {
    const earlier = seen.get(line.name);
    if (earlier) {
      const cause = `${quoted(line.name)} is already in ${cellName(earlier.spot)}. Rename one, or add their votes up.`;
      throw new ReadError(cause, placeOf(line.spot));
    }
    seen.set(line.name, line);
  }
}

/** The crosstab without the lines that play no part, and with the user's `ignore` and `keep` applied. */
export function sortLines(crosstab: Crosstab, settings: ReadSettings, findings: Findings): Crosstab {
  const [isIgnored, isKept] = [isAmong(settings.ignore), isAmong(settings.keep)];
  const sorted = (lines: Line[], roleOf: (line: Line) => Role): Line[] =>
    lines.flatMap((line) => {
      const role = isIgnored(line) ? 'statistic' : isKept(line) ? 'name' : roleOf(line);
      if (role === 'statistic') findings.ignored.push(line.name);
      return role === 'statistic' ? [] : { ...line, role };
    });

  const fields = sorted(crosstab.fields, ({ role }) =>
    role === 'votes' ? 'total' : role === 'percent' || role === 'won' ? 'statistic' : role,
  );
  const [seats, rival] = fields.filter(({ role }) => role === 'seats');
  if (rival) {
    const choices = fields.filter(({ role }) => role === 'seats').map(({ name }) => name);
    const remedies = [{ option: 'seatsColumn' as const, choices }];
    throw new ReadError('The districts’ seats could be in more than one place.', { ...placeOf(rival.spot), remedies });
  }

  const districts = sorted(crosstab.districts, (line) => {
    const { role, name } = line;
    if (role === 'votes' || role === 'valid') return 'total';
    if (role === 'total' || role === 'unnamed' || role === 'doubtful') return role;
    if (role === 'name' || role === 'others') return 'name';
    if (role === 'seats') {
      findings.warnings.push(`${quoted(name)} looks like the parties’ seats, and was left out: those are calculated.`);
    }
    // "Electors abroad" is a district if it has seats.
    const hasSeats = seats && isNumber(crosstab.at(line, seats)?.value);
    return hasSeats && !['seats', 'won', 'percent'].includes(role) ? 'name' : 'statistic';
  });
  checkNames('districts', districts);
  checkNames('parties', fields);
  return { ...crosstab, districts, fields };
}
