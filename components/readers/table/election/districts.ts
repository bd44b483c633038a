// From the roles to the districts of an election.
import type { Area, District } from '../../../election/format/format.ts';
import { LIMITS } from '../../../election/format/limits.ts';
import { checkSize, quoted, ReadError, warn } from '../../read-error.ts';
import { noteUse } from '../../reading.ts';
import { readCounted, type Place } from './counted.ts';
import { areasOf, listsOf } from './parts.ts';
import { forAll, having, namesOf, type Crosstab, type Line } from '../roles.ts';
import { isBlank, placeOf, type Row, type Spot } from '../sheet.ts';
import type { Table } from '../layout/table.ts';
import { soundsInvalid, soundsLikeNoParty } from '../vocabulary.ts';
import { disagreement, exactSum, type ValueAt, type Values } from './values.ts';

/** How far each district's count has come. Where there are areas, they say it instead. */
function countedOf(
  { fields, spots }: Crosstab,
  districts: Line[],
  areas: [Area, Row[]][][],
  hasVotes: (district: Line) => boolean,
  { area, findings }: Table,
) {
  const placeOfRows = (name: string, voted: boolean, district: Line, rows?: Row[]): Place => ({
    name,
    hasVotes: voted,
    cellIn(line): Spot {
      const [first, ...rest] = spots(district, line).filter(
        ({ value, within }) => !isBlank(value) && (!rows || rows.includes(within!)),
      );
      const other = rest.find(({ value }) => value !== first.value);
      if (other) throw disagreement(line.name, [first, other], [forAll('ignore', [line])]);
      return first ?? { ...district.spot, value: '' };
    },
  });
  const places = districts.flatMap((district, at) =>
    area
      ? areas[at].map(([{ name, votes }, rows]) => placeOfRows(name, !!votes, district, rows))
      : placeOfRows(district.name, hasVotes(district), district),
  );
  const { line, shares } = readCounted(having(fields, 'counted'), places, findings);
  for (const [at, [own]] of areas.flat().entries()) {
    if (shares[at] === 100) own.votes ??= {};
    else if (own.votes && shares[at] !== undefined) own.counted = shares[at];
  }
  return { line, shares: area ? [] : shares };
}

/** Says what became of the lines that give no party its votes. */
function noteRest(
  { districts, fields }: Crosstab,
  used: Set<Line | undefined>,
  bases: Line[],
  { findings }: Table,
): void {
  const unused = [...fields, ...districts].filter((line) => !used.has(line));
  findings.ignored.push(...namesOf(unused));
  const others = [...namesOf(having(fields, 'others')), ...bases.map(({ name }) => `the rest of ${name}`)];
  if (others.length) findings.remarks.push(`votes for no party: ${others.join(', ')}`);
  const lost = namesOf(fields.filter(({ role }) => role === 'void' || role === 'ignored'));
  if (lost.length)
    findings.remarks.push(`counted in no threshold: ${lost.slice(0, 8).join(', ')}${lost.length > 8 ? ', …' : ''}`);
  for (const line of having(fields, 'statistic').filter(
    ({ name }) => soundsLikeNoParty(name) && !soundsInvalid(name) && !/blancs|bianche/i.test(name),
  )) {
    const doubt = `${quoted(line.name)} was left out, and counts in no threshold. If these are valid votes, it should.`;
    warn(findings, doubt, { option: 'role', choices: [`${line.name}=other-votes`] }, forAll('ignore', [line]));
  }
}

export function districtsOf(crosstab: Crosstab, values: Values, table: Table): District[] {
  const { fields, spots } = crosstab;
  const { settings, findings } = table;
  const { valueAt, wonAt } = values;
  const [districts, parties, others] = [
    having(crosstab.districts, 'name'),
    having(fields, 'name'),
    having(fields, 'others'),
  ];
  const [[seats], [population]] = [having(fields, 'seats'), having(fields, 'population')];
  const areas = table.area ? districts.map((district) => areasOf(crosstab, district, table, values)) : [];
  checkSize('areas', areas.flat().length, LIMITS.areas);
  const hasVotes = (district: Line): boolean => parties.some((party) => valueAt(district, party));
  const counted = countedOf(crosstab, districts, areas, hasVotes, table);
  if (!counted.line && !table.area && !districts.some(hasVotes)) {
    const cause = 'The table has no votes. If none are in yet, add “Counted”, with 0 for each district.';
    throw new ReadError(cause, { line: table.body[0].number, isDeadEnd: true });
  }
  const valid = having(fields, 'valid');
  const bases = settings.totals !== 'other-votes' ? [] : valid.length ? valid : having(fields, 'total');
  if (bases.length) noteUse(findings, 'totals');
  const sizing = !seats && !wonAt ? population : undefined;
  noteRest(
    crosstab,
    new Set([...districts, ...parties, ...others, ...bases, seats, sizing, counted.line]),
    bases,
    table,
  );
  const seated = wonAt && others.find((field) => districts.some((district) => wonAt(district, field)));
  if (seated)
    warn(findings, `${quoted(seated.name)} won seats, but was read as votes for no party.`, forAll('keep', [seated]));

  const idle = new Set(parties.filter((party) => districts.every((district) => !valueAt(district, party))));
  return districts.map((district, row): District => {
    const total = (lines: Line[], of = valueAt): number => exactSum(lines.map((field) => of(district, field)));
    // A party without any votes is written once, so that it is still listed.
    const byParty = (of: ValueAt, listed?: Set<Line>): Record<string, number> =>
      Object.fromEntries(
        parties
          .map((party) => [party.name, of(district, party) ?? 0] as const)
          .filter(([, value], at) => value || listed?.has(parties[at])),
      );
    const won = wonAt && total([...parties, ...others], wonAt);
    const size = seats ? valueAt(district, seats) : won;
    if (seats && size === undefined && !settings.seatsFile) {
      const place = placeOf(spots(district, seats)[0] ?? district.spot);
      throw new ReadError(`${quoted(district.name)} has no seats. Write their number.`, {
        ...place,
        remedies: [forAll('ignore', [district])],
      });
    }
    if (won && won !== size)
      findings.warnings.push(`${quoted(district.name)} has ${size} seats, but its lists won ${won}.`);
    const otherVotes = Math.max(
      total(others),
      ...bases.map((base) => exactSum([valueAt(district, base), -total(parties)])),
    );
    return {
      name: district.name,
      ...(size !== undefined && { seats: size }),
      ...(sizing && valueAt(district, sizing) !== undefined && { population: valueAt(district, sizing) }),
      votes: byParty(valueAt, row ? undefined : idle),
      ...(otherVotes > 0 && { otherVotes }),
      ...(wonAt && { actualSeats: byParty(wonAt) }),
      ...(counted.shares[row] !== undefined && { counted: counted.shares[row] }),
      ...(areas[row]?.length > 0 && { areas: areas[row].map(([area]) => area) }),
      ...(crosstab.lists && { lists: listsOf(crosstab, district, values) }),
    };
  });
}
