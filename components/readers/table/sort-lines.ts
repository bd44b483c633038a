// Which rows and columns count, and as what.
import { LIMITS } from '../../election/format/limits.ts';
import { folded } from '../names.ts';
import { checkSize, quoted, ReadError } from '../read-error.ts';
import type { Findings, ReadSettings } from '../reading.ts';
import { doubtAbout, type Crosstab, type Line } from './crosstab.ts';
import { checkTogether, checkTwins } from './plausibility.ts';
import { cellName, columnLetter, isNumber, placeOf, textOf } from './sheet.ts';
import { isAcronym, isPartOfAnother } from './vocabulary.ts';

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
  if (doubtful.length) {
    const mayBeSeats = kind === 'parties' && !lines.some(({ role }) => role === 'seats');
    const more = mayBeSeats ? [{ option: 'seatsColumn' as const, choices: doubtful.map(({ name }) => name) }] : [];
    throw doubtAbout(doubtful, `may be one of the ${kind}, or some other figure.`, ...more);
  }
  const seen = new Map<string, Line>();
  for (const line of named) {
    const earlier = seen.get(line.name);
    if (earlier) {
      const cause = `${quoted(line.name)} is already in ${cellName(earlier.spot)}. Rename one, or add their votes up.`;
      const isColumn = line.spot.row === earlier.spot.row;
      const choices = [earlier, line].map(({ spot }) => `column ${columnLetter(spot.column)}`);
      throw new ReadError(cause, { ...placeOf(line.spot), remedies: isColumn ? [{ option: 'ignore', choices }] : [] });
    }
    seen.set(line.name, line);
  }
}

const MAY_BE_ACRONYMS: Role[] = ['doubtful', 'statistic', 'derived', 'percent'];

/** The role of a field, now that its figures can be seen. */
function fieldRole({ districts, at, wonAt }: Crosstab, field: Line): Role {
  const { role, name } = field;
  const count = (pattern: RegExp): number =>
    districts.filter((own) => pattern.test(textOf(at(own, field)?.value))).length;
  // Whatever has won a seat is a party, be it called "Liste für Bürgerbeteiligung".
  const hasWon = (district: Line): boolean => /^[1-9]\d*$/.test(textOf(wonAt?.(district, field)?.value));
  if (role === 'statistic' && districts.some(hasWon)) return 'name';
  // A party called NR or PROV stands in few districts; a code or a count is there for all.
  if (MAY_BE_ACRONYMS.includes(role) && isAcronym(name) && 2 * count(/[1-9]/) < districts.length) return 'name';
  // "100% Green" may be a party if its figures are too large for shares.
  if (role === 'percent' && count(/^\d{4}|^[1-9]\d\d\D\d{3}/)) return 'doubtful';
  return role;
}

/** The crosstab without the lines that play no part, and with the user's `ignore` and `keep` applied. */
export function sortLines(crosstab: Crosstab, settings: ReadSettings, findings: Findings): Crosstab {
  const [isIgnored, isKept] = [isAmong(settings.ignore), isAmong(settings.keep)];
  const sorted = (lines: Line[], roleOf: (line: Line) => Role): Line[] =>
    lines.flatMap((line) => {
      const role = isIgnored(line) ? 'statistic' : isKept(line) ? 'name' : roleOf(line);
      if (role === 'statistic') findings.ignored.push(line.name);
      const isPart = role === 'name' && !isKept(line) && isPartOfAnother(line.name);
      return role === 'statistic' ? [] : { ...line, role: isPart ? 'doubtful' : role };
    });

  const all = crosstab.fields.map((field) => ({
    ...field,
    role: crosstab.official ? field.role : fieldRole(crosstab, field),
  }));
  const fields = sorted(all, ({ role }) =>
    role === 'votes' ? 'total' : ['percent', 'won', 'derived'].includes(role) ? 'statistic' : role,
  );
  const [seats, rival] = fields.filter(({ role }) => role === 'seats');
  if (rival) {
    const nameOf = ({ name, spot }: Line): string => (seats.name === rival.name ? columnLetter(spot.column) : name);
    const choices = fields.filter(({ role }) => role === 'seats').map(nameOf);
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
    // Leer, or "Electors abroad", is a district if it has seats.
    const hasSeats = seats
      ? isNumber(crosstab.at(line, seats)?.value)
      : fields.some((field) => isNumber(crosstab.wonAt?.(line, field)?.value));
    return hasSeats && !['seats', 'won', 'percent', 'derived'].includes(role) ? 'name' : 'statistic';
  });
  checkNames('districts', districts);
  checkNames('parties', fields);
  if (!crosstab.official) {
    checkTogether({ ...crosstab, fields: all.filter((line) => !isIgnored(line)) }, isKept, findings);
    checkTwins(
      fields.filter(({ role }) => role === 'name'),
      isKept,
    );
  }
  return { ...crosstab, districts, fields };
}
