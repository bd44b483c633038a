// Files of BAZI, the reference program from Augsburg. Where it would lose a row or misread a number, this reads the
// meaning or names the problem; what these rules cannot express is refused by name.
import type { District, Election, Rules } from '../../election/format/format.ts';
import { looksLikeBazi } from '../file-format.ts';
import { cleanText, folded } from '../names.ts';
import { lostThousands } from '../numerals.ts';
import { quoted, ReadError } from '../read-error.ts';
import { noFindings, type Draft, type Findings, type ReadSettings } from '../reading.ts';
import { SINGLE_DISTRICT } from '../table/lists.ts';
import { splitBazi, type BaziFile, type Block } from './bazi-lines.ts';
import { apparentments } from './apparentments.ts';
import { rulesOf } from './bazi-rules.ts';
import { rowOf, thirdColumnOf, thirdLabel, type BaziRow } from './bazi-rows.ts';
import { raisedByMinima, refuseCapsUnderHare } from './caps.ts';

/** BAZI reads a file as Greek if that word is anywhere in it. */
export const baziCodePage = (raw: string): string | undefined =>
  /greek|griechenland/i.test(raw) && looksLikeBazi(raw) ? 'iso-8859-7' : undefined;

/** BAZI holds a party to one seat if its name begins like this. */
export const isIndependent = (name: string): boolean => /^indep/i.test(name);

const noCounterpart = (what: string, remedy: string, line: number): ReadError =>
  new ReadError(`${what} no counterpart in these rules. ${remedy}`, { line });

/** Whether the file is a biproportional problem, and with which weighting. */
function weightingOf({ option }: BaziFile, districts: Block[]): Rules['weighting'] {
  const name = option?.value.toLowerCase();
  if (!districts[0].district) return;
  if (name === 'biprop') return 'none';
  if (name === 'nzz') return 'voters-rounded';
  if (option && !/^sep[ae]rat/.test(name!)) {
    throw new ReadError(`${quoted(option.value)} is no district option. Write biprop or NZZ.`, { line: option.line });
  }
  if (districts.length === 1) return;
  if (option)
    throw noCounterpart(
      `${quoted(option.value)}, each district on its own, has`,
      'Write biprop, and compare.',
      option.line,
    );
  throw new ReadError(
    'The file has districts but does not say how they combine. Add =DISTRICTOPTION= biprop, or NZZ.',
    {
      line: districts[0].district.line,
    },
  );
}

function seatsOf({ district, seats }: Block, settings: ReadSettings): number | undefined {
  if (/^\d{1,15}$/.test(seats?.value ?? '')) return Number(seats!.value);
  if (settings.seats !== undefined || settings.seatsFile) return;
  if (!seats) throw new ReadError('There is no =SEATS= line for these votes. Add one.', { line: district?.line });
  const { value, line } = seats;
  if (district || !/^\d+ ?([,;-]|\.\.)[\d,;. -]*$/.test(value)) {
    throw new ReadError(`The seats are ${quoted(value)}. Write one whole number.`, { line });
  }
  throw new ReadError(
    `The file asks for a calculation for each house size in ${quoted(value)}, and an election has one.`,
    {
      line,
      remedies: [{ option: 'seats', choices: /^[\d,; ]+$/.test(value) ? value.match(/\d+/g)! : undefined }],
    },
  );
}

/** In a biproportional file only what follows the last colon names the party, and its rows in a district add up. */
function mergedByParty(rows: BaziRow[], settings: ReadSettings, findings: Findings): BaziRow[] {
  const merged = new Map<string, BaziRow>();
  for (const row of rows) {
    const name = row.name.slice(row.name.lastIndexOf(':') + 1).trim();
    if (isIndependent(name) && !settings.keep?.some((kept) => folded(kept) === folded(name))) {
      throw new ReadError(
        `BAZI holds ${quoted(name)} to one seat for its name, which has no counterpart across districts.`,
        {
          line: row.line,
          remedies: [{ option: 'keep', choices: [name] }],
        },
      );
    }
    const earlier = merged.get(name);
    merged.set(name, { ...row, name });
    if (!earlier) continue;
    const both = (field: 'votes' | 'min' | 'won'): number =>
      Number(((earlier[field] ?? 0) + (row[field] ?? 0)).toFixed(6));
    const max = earlier.max === undefined || row.max === undefined ? undefined : earlier.max + row.max;
    merged.set(name, { ...row, name, votes: both('votes'), min: both('min'), won: both('won'), max });
    if (findings.warnings.length < 20)
      findings.warnings.push(
        `Line ${row.line}: the votes of ${quoted(name)} were added to those in line ${earlier.line}.`,
      );
  }
  return [...merged.values()];
}

function standingAlone(rows: BaziRow[], settings: ReadSettings, findings: Findings): BaziRow[] {
  const seen = new Set<string>();
  return rows.map((row) => {
    const { name, line, max = 1 } = row;
    if (seen.has(name))
      throw new ReadError(`${quoted(name)} is there twice. Rename one, or add their votes up.`, { line });
    seen.add(name);
    if (!isIndependent(name) || settings.keep?.some((kept) => folded(kept) === folded(name))) return row;
    findings.warnings.push(`Line ${line}: ${quoted(name)} gets at most one seat, as in BAZI, because of its name.`);
    return { ...row, max: Math.min(max, 1) };
  });
}

function districtOf(block: Block, rows: BaziRow[], settings: ReadSettings): District {
  const given = (field: 'votes' | 'min' | 'max' | 'won'): Record<string, number> | undefined => {
    const some = rows.filter((row) => (field === 'min' || field === 'won' ? row[field] : row[field] !== undefined));
    return some.length ? Object.fromEntries(some.map((row) => [row.name, row[field]!])) : undefined;
  };
  const name = block.district ? cleanText(block.district.value.replaceAll('"', ' ')) : SINGLE_DISTRICT;
  if (!name) throw new ReadError('This district has no name.', { line: block.district!.line });
  const fields = {
    seats: seatsOf(block, settings),
    votes: given('votes'),
    minSeats: given('min'),
    maxSeats: given('max'),
    actualSeats: given('won'),
  };
  return { name, ...Object.fromEntries(Object.entries(fields).filter(([, value]) => value !== undefined)) };
}

export function readBazi(text: string, settings: ReadSettings): Draft {
  const findings = noFindings();
  const file = splitBazi(text, findings.warnings);
  const [head, ...named] = file.blocks;
  if (named.length && head.rows?.length) {
    throw new ReadError('These votes come before the first =DISTRICT= line. Add one.', { line: head.rows[0].line });
  }
  const blocks = named.length ? named : [head];
  const empty = blocks.find(({ rows }) => !rows?.length);
  if (empty)
    throw new ReadError('There are no votes under a =DATA= line. Is the file complete?', {
      line: empty.district?.line,
    });

  const weighting = weightingOf(file, blocks);
  const meaning = thirdColumnOf(file.input, weighting !== undefined);
  const rows = blocks.map((block) => block.rows!.map((entry) => rowOf(entry, meaning)));
  const unused = rows.flat().find(({ unused = '0' }) => unused !== '0');
  if (unused && meaning === 'foreign') {
    throw noCounterpart(
      `The third column, ${quoted(thirdLabel(file.input))}, has`,
      'They know min, max and min..max.',
      file.input!.line,
    );
  }
  if (unused) findings.ignored.push('third column');
  if (lostThousands(rows.flat().map(({ votes }) => votes))) {
    findings.warnings.push(
      'In BAZI, 61.500 is sixty-one and a half. If the points in the votes group thousands, remove them.',
    );
  }

  const { lists, alliances } = weighting ? { lists: [], alliances: [] } : apparentments(rows[0]);
  const rules = rulesOf(file.methods, { weighting, allied: alliances.length > 0 }, settings.method, findings);
  if (alliances.length) rules.alliances = alliances;
  const districts = blocks.map((block, at) => {
    const own = weighting ? mergedByParty(rows[at], settings, findings) : standingAlone(lists, settings, findings);
    return districtOf(block, own, settings);
  });
  const title = file.title?.value;
  const election: Election = { ...(title && { title }), ...(file.notes && { notes: file.notes }), rules, districts };
  const raised = weighting && meaning === 'range' && raisedByMinima(election);
  if (raised) {
    const what = `Minima that are over the overall seats of ${quoted(raised)}, and yet do not raise them, have`;
    throw noCounterpart(what, 'Write min in place of min..max, or lower them.', file.input!.line);
  }
  // Without districts, BAZI gives the seats over a maximum to the others.
  if (!weighting && districts[0].maxSeats) {
    rules.passOnSurplus = true;
    refuseCapsUnderHare({ rules, districts: [{ ...districts[0], seats: settings.seats ?? districts[0].seats }] });
  }
  return { election, ...findings };
}
