// From a crosstab to the districts of an election.
import type { District } from '../../election/format/format.ts';
import { sum } from '../../solver/share.ts';
import { quoted, ReadError } from '../read-error.ts';
import type { Findings, ReadSettings } from '../reading.ts';
import { readCounted } from './counted.ts';
import type { Crosstab, Line } from './crosstab.ts';
import { checkLostThousands, figureReader } from './figures.ts';
import { checkSizes, checkVotes } from './plausibility.ts';
import { isBlank, isNumber, isPercent, placeOf, type Row, type Spot } from './sheet.ts';
import { isAmong, sortLines } from './sort-lines.ts';
import { checkTotals, findUnlabelledTotals, type Axis, type TotalsPolicy } from './totals.ts';

type ValueAt = (district: Line, field: Line) => number | undefined;

const having = (lines: Line[], ...roles: Line['role'][]): Line[] => lines.filter(({ role }) => roles.includes(role));
const exactSum = (values: (number | undefined)[]): number => Number(sum(values.map((value) => value ?? 0)).toFixed(6));

/** Reads every figure that counts. A total or a count of invalid votes that has no value is only not checked. */
function readValues(crosstab: Crosstab, body: Row[], settings: ReadSettings, findings: Findings) {
  const { districts, at, wonAt } = crosstab;
  const fields = crosstab.fields.filter(({ role }) => role !== 'counted');
  const spots = districts.map((district) => fields.map((field) => at(district, field)));
  const { amount, count } = figureReader(spots.flat(), body, settings, findings);
  const votes: [Spot, number][] = [];
  const unchecked = new Set<string>();
  const values = spots.map((own, row) =>
    own.map((spot, column) => {
      const [district, field] = [districts[row], fields[column]];
      const aside =
        district.role !== 'name' ? district : ['name', 'seats', 'others'].includes(field.role) ? undefined : field;
      if (!aside || isNumber(spot?.value)) {
        const value = field.role === 'seats' ? count(spot) : amount(spot);
        if (value && !aside && field.role !== 'seats') votes.push([spot!, value]);
        return value;
      }
      if (!isBlank(spot?.value) && aside.role !== 'void' && aside.role !== 'population') unchecked.add(aside.name);
    }),
  );
  checkLostThousands(votes, settings, findings);
  if (unchecked.size)
    findings.warnings.push(`${quoted([...unchecked][0])} has cells without a number, which could not be checked.`);

  const indexes = new Map([...districts.entries(), ...fields.entries()].map(([index, line]) => [line, index]));
  const valueAt: ValueAt = (district, field) => values[indexes.get(district)!][indexes.get(field)!];
  const wonValueAt: ValueAt | undefined = wonAt && ((district, field) => count(wonAt(district, field)));
  return { valueAt, wonValueAt };
}

/** With a row per list, a total may be of all votes in one figure, and so cross no party. */
function sumsOnly(down: Axis, { districts, fields }: Crosstab): Axis {
  const named = having(districts, 'name');
  const isBare = (field: Line): boolean => named.every((district) => down.valueAt(district, field) === undefined);
  const across = having(fields, 'void').length ? [] : having(fields, 'total', 'unnamed').filter(isBare);
  const voted = having(fields, 'name', 'others');
  return {
    ...down,
    across: across.map((field) => ({ ...field, name: 'all votes' })),
    valueAt: (district, { index }) =>
      district.role === 'name'
        ? exactSum(voted.map((field) => down.valueAt(district, field)))
        : down.valueAt(
            district,
            across.find((field) => field.index === index)!,
          ),
  };
}

function settleTotals(crosstab: Crosstab, valueAt: ValueAt, settings: ReadSettings, findings: Findings): void {
  const { districts, fields, at, official } = crosstab;
  const { totals = 'check' } = settings;
  const isKept = isAmong(settings.keep);
  const policy = (checked: boolean): TotalsPolicy => ({
    isKept,
    mismatch: !checked ? 'skip' : official ? 'warn' : 'refuse',
  });
  const down: Axis = {
    kind: 'districts',
    lines: districts,
    across: having(fields, 'name', 'seats', 'others'),
    valueAt,
    spotAt: at,
  };
  const along = (): Axis => ({
    kind: 'parties',
    lines: fields,
    across: having(districts, 'name'),
    valueAt: (field, district) => valueAt(district, field),
    spotAt: (field, district) => at(district, field),
  });
  findUnlabelledTotals(down, policy(true), findings);
  if (!official) findUnlabelledTotals(along(), policy(true), findings);
  checkTotals(down, policy(totals !== 'ignore'), findings);
  checkTotals(sumsOnly(down, crosstab), policy(totals === 'check'), findings);
  checkTotals(along(), policy(totals === 'check'), findings);
  if (official) return;
  const [named, parties, [seats]] = [having(districts, 'name'), having(fields, 'name'), having(fields, 'seats')];
  const column = (field: Line): number[] => named.map((district) => valueAt(district, field) ?? 0);
  checkVotes(parties, parties.map(column), isKept, findings);
  if (seats) checkSizes(named, column(seats), isKept, findings);
}

export function districtsOf(unsorted: Crosstab, body: Row[], settings: ReadSettings, findings: Findings): District[] {
  const crosstab = sortLines(unsorted, settings, findings);
  const { fields, at } = crosstab;
  const { valueAt, wonValueAt } = readValues(crosstab, body, settings, findings);
  for (const [kind, lines] of [
    ['district', crosstab.districts],
    ['party', fields],
  ] as const) {
    if (having(lines, 'name').length) continue;
    const choices = lines.filter(({ role }) => !['seats', 'counted', 'unnamed'].includes(role)).map(({ name }) => name);
    const hint = body.some(({ cells }) => cells.some(isPercent)) ? ' Percentages cannot stand in for them.' : '';
    throw new ReadError(`The table names no ${kind} with votes.${hint}`, {
      line: body[0].number,
      remedies: choices.length ? [{ option: 'keep', choices }] : [],
    });
  }
  settleTotals(crosstab, valueAt, settings, findings);

  const [districts, parties, others] = [
    having(crosstab.districts, 'name'),
    having(fields, 'name'),
    having(fields, 'others'),
  ];
  const [[seats], [population]] = [having(fields, 'seats'), having(fields, 'population')];
  const hasVotes = (district: Line): boolean => parties.some((party) => valueAt(district, party));
  const counted = readCounted(crosstab, districts, hasVotes, findings);
  if (!counted.line && !districts.some(hasVotes)) {
    const cause = 'The table has no votes. If none are in yet, add “Counted”, with 0 for each district.';
    throw new ReadError(cause, { line: body[0].number });
  }
  const valid = having(fields, 'valid');
  const bases = settings.totals !== 'other-votes' ? [] : valid.length ? valid : having(fields, 'total');
  const sizing = !seats && !wonValueAt ? population : undefined;
  const used = new Set([...districts, ...parties, ...others, ...bases, seats, sizing, counted.line]);
  findings.ignored.push(
    ...[...fields, ...crosstab.districts].filter((line) => !used.has(line)).map(({ name }) => name),
  );
  if (others.length || bases.length) {
    findings.remarks.push(
      `votes for no party: ${[...others.map(({ name }) => name), ...bases.map(({ name }) => `the rest of ${name}`)].join(', ')}`,
    );
  }

  const seated = wonValueAt && others.find((field) => districts.some((district) => wonValueAt(district, field)));
  if (seated) {
    findings.warnings.push(
      `${quoted(seated.name)} won seats, but was read as votes for no party. Keep it if it is one.`,
    );
  }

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
    const won = wonValueAt && total([...parties, ...others], wonValueAt);
    const size = seats ? valueAt(district, seats) : won;
    if (seats && size === undefined && !settings.seatsFile) {
      throw new ReadError(
        `${quoted(district.name)} has no seats. Write their number.`,
        placeOf(at(district, seats) ?? district.spot),
      );
    }
    if (won && won !== size)
      findings.warnings.push(`${quoted(district.name)} has ${size} seats, but its lists won ${won}.`);
    const unlisted = Math.max(0, ...bases.map((base) => exactSum([valueAt(district, base), -total(parties)])));
    return {
      name: district.name,
      ...(size !== undefined && { seats: size }),
      ...(sizing && valueAt(district, sizing) !== undefined && { population: valueAt(district, sizing) }),
      votes: byParty(valueAt, row ? undefined : idle),
      ...(Math.max(unlisted, total(others)) > 0 && { otherVotes: Math.max(unlisted, total(others)) }),
      ...(wonValueAt && { actualSeats: byParty(wonValueAt) }),
      ...(counted.shares[row] !== undefined && { counted: counted.shares[row] }),
    };
  });
}
