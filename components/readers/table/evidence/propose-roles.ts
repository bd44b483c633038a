// Settles the role of each line: first what the user has stated, then what the figures prove, and last what names say.
import { LIMITS } from '../../../election/format/limits.ts';
import { sum } from '../../../solver/sum.ts';
import { checkSize, quoted, ReadError, type Remedy } from '../../read-error.ts';
import { addsUp } from '../lines/add-up.ts';
import { seatsAmong } from '../lines/choose-column.ts';
import { proposeBySum } from './party-sum.ts';
import { checkSizes, checkTogether, checkTwins, checkVotes } from './plausibility.ts';
import { addressOf, doubtAbout, having, isStated, namesOf, propose, type Crosstab, type Line } from '../roles.ts';
import { cellName, columnLetter, isNumber, placeOf, roughly, textOf, type Cell, type Spot } from '../sheet.ts';
import { state } from './stated.ts';
import type { Table } from '../layout/table.ts';
import { checkTotals, findUnlabelledTotals, type Axis, type Mismatch } from './totals.ts';
import { exactSum, inPlay, type ValueAt } from '../election/values.ts';
import { isAcronym, isPartOfAnother } from '../vocabulary.ts';

type Role = Line['role'];

/** Unlabelled totals are found later, so the exact limit is left to the election's checks. */
const SPARE_LINES = 2;
const MAY_BE_ACRONYMS: Role[] = ['doubtful', 'statistic', 'derived', 'percent'];

/** The lines whose figures could be the districts' seats. */
export const maybeSeats = ({ districts, fields, spots }: Crosstab, lines: Line[]): Line[] =>
  seatsAmong(
    lines,
    (line) => having(districts, 'name').map((own) => sum(spots(own, line).map(({ value }) => roughly(value)))),
    fields,
  );

function checkNames(kind: 'districts' | 'parties', crosstab: Crosstab, { columns }: Table): void {
  const lines = inPlay(kind === 'parties' ? crosstab.fields : crosstab.districts);
  const named = having(lines, 'name');
  checkSize(kind, named.length - SPARE_LINES, LIMITS[kind]);
  checkSize('totals', lines.length - named.length, LIMITS[kind]);
  const doubtful = having(lines, 'doubtful');
  if (doubtful.length) {
    const seats = kind === 'parties' && !having(lines, 'seats').length ? maybeSeats(crosstab, doubtful) : [];
    throw doubtAbout(doubtful, `may be one of the ${kind}, or some other figure.`, {
      option: 'seatsColumn',
      choices: namesOf(seats),
    });
  }
  const seen = new Map<string, Line>();
  for (const line of named) {
    const earlier = seen.get(line.name);
    if (earlier) {
      const cause = `${quoted(line.name)} is already in ${cellName(earlier.spot)}. Rename one, or add their votes up.`;
      const twins = columns.filter(({ index }) => line.isColumn && (index === earlier.index || index === line.index));
      const labels = new Set(twins.flatMap(({ block }) => block || []));
      const remedies: Remedy[] = [
        { option: 'figure', choices: labels.size > 1 ? [...labels] : [] },
        { option: 'ignore', choices: [earlier, line].map(addressOf) },
        { option: 'sum' },
      ];
      throw new ReadError(cause, { ...placeOf(line.spot), remedies });
    }
    seen.set(line.name, line);
  }
}

/** What a field's figures say against its name. */
function proposeByFigures({ districts, spots, wonSpots }: Crosstab, field: Line): void {
  const { role, name } = field;
  const count = (pattern: RegExp): number =>
    districts.filter((own) => pattern.test(textOf(spots(own, field, 1)[0]?.value))).length;
  // Whatever has won a seat is a party, be it called "Liste für Bürgerbeteiligung".
  const hasWon = (district: Line): boolean => /^[1-9]\d*$/.test(textOf(wonSpots?.(district, field)[0]?.[0]?.value));
  if (role === 'statistic' && districts.some(hasWon)) propose(field, 'name', 'content');
  // A party called NR or PROV stands in few districts; a code or a count is there for all.
  else if (MAY_BE_ACRONYMS.includes(role) && isAcronym(name) && 2 * count(/[1-9]/) < districts.length)
    propose(field, 'name', 'content');
  // "100% Green" may be a party if its figures are too large for shares.
  else if (role === 'percent' && count(/^\d{4}|^[1-9]\d\d\D\d{3}/)) propose(field, 'doubtful', 'content');
}

function districtRole({ fields, spots, wonSpots }: Crosstab, line: Line, seats?: Line): Role {
  const { role } = line;
  if (role === 'votes' || role === 'valid') return 'total';
  if (role === 'total' || role === 'unnamed' || role === 'doubtful') return role;
  if (role === 'name' || role === 'others') return 'name';
  // Leer, or "Electors abroad", is a district if it has seats.
  const isFilled = (own: Spot[] = []): boolean => own.some(({ value }) => isNumber(value));
  const hasSeats = seats
    ? isFilled(spots(line, seats))
    : fields.some((field) => isFilled(wonSpots?.(line, field).flat()));
  return hasSeats && !['seats', 'won', 'percent', 'derived'].includes(role) ? 'name' : 'statistic';
}

/** Before the figures are read exactly. Throws where a role stays in doubt. */
export function proposeRoles(crosstab: Crosstab, table: Table): void {
  const { districts, fields, official } = crosstab;
  const { settings, findings } = table;
  state([...fields, ...districts], settings, findings);
  if (!official) for (const field of fields) proposeByFigures(crosstab, field);
  const [seats, rival] = having(fields, 'seats');
  if (rival) {
    const nameOf = ({ name, spot }: Line): string => (seats.name === rival.name ? columnLetter(spot.column) : name);
    const remedies: Remedy[] = [{ option: 'seatsColumn', choices: having(fields, 'seats').map(nameOf) }];
    throw new ReadError('The districts’ seats could be in more than one place.', { ...placeOf(rival.spot), remedies });
  }
  for (const line of districts) {
    if (line.role === 'seats')
      findings.warnings.push(
        `${quoted(line.name)} looks like the parties’ seats, and was left out: those are calculated.`,
      );
    if (isStated(line) && !['name', 'total'].includes(line.role)) line.role = 'ignored';
    propose(line, districtRole(crosstab, line, seats), line.role === 'votes' ? 'name' : 'content');
  }
  for (const line of [...fields, ...districts]) {
    if (line.role === 'votes') propose(line, 'total', 'name');
    if (line.role === 'name' && isPartOfAnother(line.name)) propose(line, 'doubtful', 'name');
  }
  checkNames('districts', crosstab, table);
  if (!official) {
    checkTwins(having(fields, 'name'));
    proposeBySum(crosstab, table);
  }
  checkNames('parties', crosstab, table);
  if (!official) checkTogether(crosstab, findings);
}

/** With a row per list, a total may be of all votes in one figure, and so cross no party. */
function sumsOnly(down: Axis, { districts, fields }: Crosstab): Axis {
  const named = having(districts, 'name');
  const isBare = (field: Line): boolean => named.every((district) => down.valueAt(district, field) === undefined);
  const totals = having(fields, 'void').length ? [] : having(fields, 'total', 'unnamed').filter(isBare);
  const across = new Map(totals.map((field) => [{ ...field, name: 'all votes' }, field]));
  const voted = having(fields, 'name', 'others');
  return {
    ...down,
    across: [...across.keys()],
    spotAt: (district, field) => down.spotAt(district, across.get(field)!),
    valueAt: (district, field) =>
      district.role === 'name'
        ? exactSum(voted.map((own) => down.valueAt(district, own)))
        : down.valueAt(district, across.get(field)!),
  };
}

/** With the exact figures: finds totals that nothing but their sum gives away, checks all totals, and notes doubts. */
export function checkRoles(crosstab: Crosstab, valueAt: ValueAt, { settings, findings }: Table): void {
  const { districts, fields, spots, official } = crosstab;
  const { totals = 'check' } = settings;
  const mismatch = (checked: boolean): Mismatch => (!checked ? 'skip' : official ? 'warn' : 'refuse');
  const down: Axis = {
    kind: 'districts',
    lines: inPlay(districts),
    // The seats in the rows of a district's parts are the district's own, or their sum.
    across: having(fields, 'name', 'others', ...(addsUp(settings) ? [] : (['seats'] as const))),
    valueAt,
    spotAt: (district, field) => spots(district, field)[0],
  };
  const along = (): Axis => ({
    kind: 'parties',
    lines: inPlay(fields),
    across: having(districts, 'name'),
    valueAt: (field, district) => valueAt(district, field),
    spotAt: (field, district) => spots(district, field)[0],
  });
  findUnlabelledTotals(down, findings);
  if (!official) findUnlabelledTotals(along(), findings);
  checkTotals(down, mismatch(totals !== 'ignore'), findings);
  checkTotals(sumsOnly(down, crosstab), mismatch(totals === 'check'), findings);
  checkTotals(along(), mismatch(totals === 'check'), findings);
  if (official) return;
  const [named, parties, [seats]] = [having(districts, 'name'), having(fields, 'name'), having(fields, 'seats')];
  const column = (field: Line): number[] => named.map((district) => valueAt(district, field) ?? 0);
  const cellsOf = (field: Line): Cell[] =>
    field.isColumn
      ? named.slice(0, 20).flatMap((district) => spots(district, field, 20).map(({ value }) => value))
      : [];
  const figures = parties.map((line) => ({ line, votes: column(line), cells: cellsOf(line) }));
  checkVotes(figures, seats ? column(seats) : [], findings);
  if (seats) checkSizes(named, column(seats), findings);
}
