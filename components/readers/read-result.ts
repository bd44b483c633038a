// Somebody's published seats and divisors, for `verify`.
import { checkElection } from '../election/format/check.ts';
import type { Election } from '../election/format/format.ts';
import { readPublished } from '../election/verify/published.ts';
import type { Tally } from '../election/format/tally.ts';
import { decode } from './decode.ts';
import { isArchive, textFormat } from './file-format.ts';
import { parseJson } from './json/parse-json.ts';
import { cleanText, folded } from './names.ts';
import { decideMark, decimalOf, type Figure } from './numerals.ts';
import { quoted, ReadError } from './read-error.ts';
import { noFindings, type ReadSettings } from './reading.ts';
import { chooseSheet, type FoundSheet } from './table/layout/choose-sheet.ts';
import { splitText } from './table/delimited.ts';
import { figureReader } from './table/election/figures.ts';
import { isBlank, isNumber, nameAt, placeOf, spotAt, textOf, type Spot } from './table/sheet.ts';
import { tableOf } from './table/layout/table.ts';
import { roleOf } from './table/vocabulary.ts';
import { readWorkbook } from './workbook/read-workbook.ts';

type ResultSettings = Pick<ReadSettings, 'encoding' | 'decimalMark'>;

/** A row or a column, with the cell that names it. */
interface Edge {
  label: Spot;
  index: number;
}

const isDivisor = (text: string): boolean => /divis(or|eur|ore)/i.test(text);
const mentionsDivisors = ({ grid, header }: FoundSheet): boolean =>
  grid.rows[header].cells.some((cell) => isDivisor(textOf(cell)));

/** Finds a name as it is written or, failing that, whatever its case and accents. */
function nameFinder(named: { name: string }[]): (edge: Edge) => string | undefined {
  const spellings = [folded, cleanText].flatMap((spell) => named.map(({ name }) => [spell(name), name] as const));
  const names = new Map(spellings);
  return ({ label }) => names.get(nameAt(label)) ?? names.get(folded(nameAt(label)));
}

function sideOf(edges: Edge[], named: { name: string }[], kind: string) {
  const nameOf = nameFinder(named);
  const others = edges.filter((edge) => !nameOf(edge));
  const divisors = others.filter(({ label }) => isDivisor(nameAt(label)));
  const totals = others.filter(({ label }) => ['seats', 'total'].includes(roleOf(nameAt(label))));
  const stray = divisors[1] ?? others.find((edge) => !divisors.includes(edge) && !totals.includes(edge));
  if (stray) {
    const cause = `${quoted(nameAt(stray.label))} is no ${kind} of this election. Spell it alike, or remove it.`;
    throw new ReadError(cause, placeOf(stray.label));
  }
  const members = edges.filter(nameOf).map((edge) => ({ ...edge, name: nameOf(edge)! }));
  return { members, divisors: divisors.at(0), totals: totals.at(0) };
}

/** Divisors keep every digit, so they stay text. */
function divisorReader(spots: Spot[], { decimalMark }: ResultSettings): (spot?: Spot) => string | number | undefined {
  const figures = spots.filter((spot): spot is Spot & Figure => isNumber(spot.value));
  const mark = decimalMark ?? decideMark(figures, placeOf).mark;
  return (spot) => {
    if (!spot || isBlank(spot.value)) return;
    if (typeof spot.value === 'number') return spot.value;
    const text = textOf(spot.value);
    const divisor = /^\d+\/\d+$/.test(text) ? text : decimalOf(text, mark);
    if (divisor) return divisor.includes('e') ? Number(divisor) : divisor;
    throw new ReadError(`${quoted(text)} is no divisor. Write a number such as 1.1.`, placeOf(spot));
  };
}

function resultOfTable({ grid, header }: FoundSheet, tally: Tally, settings: ResultSettings): unknown {
  const { columns: all, body, headerRow } = tableOf(grid, header, {}, noFindings());
  const names = all.find(({ content }) => content === 'words') ?? all[0];
  const rows = body.map((row, index): Edge => ({ label: spotAt(row, names.index), index }));
  const columns = all
    .filter((column) => column !== names && column.content === 'figures')
    .map(({ spot, header, index }): Edge => ({ label: { ...spot, value: header }, index }));
  const isDistrict = nameFinder(tally.districts);
  const byRow = rows.filter(isDistrict).length >= columns.filter(isDistrict).length;
  const districts = sideOf(byRow ? rows : columns, tally.districts, 'district');
  const parties = sideOf(byRow ? columns : rows, tally.parties, 'party');
  if (!districts.divisors || !parties.divisors) {
    const cause = 'A table to check needs a column and a row called Divisor, for the districts and the parties.';
    throw new ReadError(cause, { line: headerRow });
  }

  const at = (district?: Edge, party?: Edge): Spot | undefined =>
    district &&
    party &&
    (byRow ? spotAt(body[district.index], party.index) : spotAt(body[party.index], district.index));
  const margins = [
    ...districts.members.map((own) => ({ ...own, divisor: at(own, parties.divisors), total: at(own, parties.totals) })),
    ...parties.members.map((own) => ({
      ...own,
      divisor: at(districts.divisors, own),
      total: at(districts.totals, own),
    })),
  ];
  const divisorAt = divisorReader(
    margins.map(({ divisor }) => divisor!),
    settings,
  );
  const cells = districts.members.map((district) => parties.members.map((party) => at(district, party)));
  const { count } = figureReader([...cells.flat(), ...margins.map(({ total }) => total)], [], settings, noFindings());
  const stated = margins.map(({ name, divisor, total }) => ({
    name,
    divisor: divisorAt(divisor),
    seats: count(total),
  }));
  return {
    districts: stated.slice(0, cells.length),
    parties: stated.slice(cells.length),
    seats: cells.map((row) => row.map((spot) => count(spot) ?? 0)),
  };
}

function resultOf(input: Uint8Array | string, tally: Tally, settings: ResultSettings): unknown {
  if (typeof input !== 'string' && isArchive(input)) {
    return resultOfTable(chooseSheet(readWorkbook(input), {}, mentionsDivisors), tally, settings);
  }
  const { text } = decode(input, settings.encoding);
  if (textFormat(text) === 'json') return parseJson(text);
  return resultOfTable(chooseSheet([splitText(text, undefined, false)], {}, mentionsDivisors), tally, settings);
}

/** Reads JSON shaped like a result, or a table of seats with the divisors in its margins, and checks its shape. */
export function readResult(input: Uint8Array | string, election: Election, settings: ResultSettings = {}): unknown {
  const tally = checkElection(election);
  const result = resultOf(input, tally, settings);
  readPublished(tally, result);
  return result;
}
