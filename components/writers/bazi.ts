// BAZI lacks some of these rules. Where one can be worked into the file's figures, it is, the file is solved again to
// show that no seat moves, and its notes say so. Any other is refused by name.
import { apportion } from '../election/apportion.ts';
import { checkElection } from '../election/format/check.ts';
import type { Election } from '../election/format/format.ts';
import { BipropError } from '../election/problem.ts';
import type { Result } from '../election/result.ts';
import { districtWinners } from '../election/rules/table.ts';
import type { Tally } from '../election/format/tally.ts';
import { roundingOf } from '../solver/methods.ts';
import { cleanText } from '../readers/names.ts';
import { quoted } from '../readers/read-error.ts';
import { baziMethod } from '../readers/bazi/bazi-methods.ts';
import { isIndependent, readBazi } from '../readers/bazi/read-bazi.ts';

interface Change {
  /** The place in the election of what BAZI lacks. */
  path: string;
  note?: string;
}

const refusal = (path: string, why = ''): BipropError =>
  new BipropError('invalid', `${path} has no counterpart in BAZI${why}. Remove it, or keep the JSON.`, { path });

/** BAZI has no escapes, and gives a meaning to a colon, a leading plus and a leading "indep". */
function baziName(name: string): string {
  const plain = cleanText(name).replaceAll('"', "'").replaceAll(':', '-');
  return plain.startsWith('+') || isIndependent(plain) ? `_${plain}` : plain;
}

function namesFor(named: { name: string }[], rename: (name: string) => string, notes: string[]): string[] {
  const taken = new Set<string>();
  return named.map(({ name }) => {
    let written = rename(name) || '_';
    while (taken.has(written)) written += '_';
    taken.add(written);
    if (written !== name) notes.push(`${quoted(cleanText(name))} is written ${quoted(written)}, for BAZI to read it.`);
    return written;
  });
}

/** Whether the file has no districts. Only then does BAZI know alliances, and pass on the seats over a maximum. */
const standsAlone = ({ rules, districts }: Tally): boolean => districts.length === 1 && rules.weighting === 'none';

function levelsOf(tally: Tally): string[] {
  const [upper, lower] = [tally.rules.superMethod, tally.rules.method].map(baziMethod);
  if (standsAlone(tally) || upper === lower) return [upper];
  if (![upper, lower].some((name) => name.includes('='))) return [upper, lower];
  throw refusal('rules.superMethod', ', which cannot combine r= with another method');
}

function changesFor(tally: Tally): Change[] {
  const { rules, districts } = tally;
  const inTable = !standsAlone(tally);
  const modified = [rules.method, rules.superMethod].some((method) => roundingOf(method).kind === 'modified');
  const { nationalPercent, districtPercent } = rules.threshold;
  const changes: [applies: unknown, path: string, note?: string][] = [
    [modified, 'rules.firstDivisor', 'The first divisor is left out.'],
    [inTable && rules.alliances.length, 'rules.alliances', 'The alliances are left out.'],
    [inTable && rules.passOnSurplus, 'rules.passOnSurplus', 'No surplus is passed on.'],
    [nationalPercent || districtPercent, 'rules.threshold', 'Parties that miss the threshold are left out.'],
    [rules.weighting === 'voters', 'rules.weighting', 'NZZ rounds the voter numbers; the election does not.'],
    [rules.districtWinner, 'rules.districtWinner', 'The winners’ guarantees that are kept are written as minima.'],
    [districts.some(({ seats }) => seats === undefined), 'rules.houseSize', 'The districts’ seats are worked out.'],
    [districts.some(({ counted }) => !counted), 'districts[].counted', 'Districts that are waiting are left out.'],
    [districts.some(({ maxSeats }) => maxSeats), 'districts[].maxSeats'],
  ];
  return changes.filter(([applies]) => applies).map(([, path, note]) => ({ path, note }));
}

/** The lists of each district as BAZI gets them. Without a `result`, no rule had to be worked in. */
function listsOf(tally: Tally, result?: Result) {
  const eligible = tally.parties.map((_, party) => result?.parties[party].eligible ?? true);
  const totals = result && [...result.districts, ...result.parties].map(({ seats }) => seats);
  const winners = totals ? districtWinners(tally, totals, eligible) : [];
  return tally.districts.map(({ votes, minSeats, maxSeats }, row) =>
    votes.flatMap((own, party) => {
      const guaranteed = winners[row]?.includes(party) && result!.seats[row][party] > 0;
      const min = Math.max(minSeats?.[party] ?? 0, guaranteed ? 1 : 0);
      return (own || min) && eligible[party] ? { party, votes: own, min, max: maxSeats?.[party] ?? Infinity } : [];
    }),
  );
}

function thirdColumn(lists: { min: number; max: number }[]): [label: string, (list: (typeof lists)[number]) => string] {
  const upper = (max: number): string => (max < Infinity ? String(max) : 'oo');
  const [hasMin, hasMax] = [lists.some(({ min }) => min), lists.some(({ max }) => max < Infinity)];
  if (hasMin && hasMax) return ['min..max', ({ min, max }) => ` ${min}..${upper(max)}`];
  if (hasMax) return ['max', ({ max }) => ` ${upper(max)}`];
  return hasMin ? ['min', ({ min }) => ` ${min}`] : ['---', () => ''];
}

type Lists = ReturnType<typeof listsOf>;

/** The cases in which BAZI's default algorithm was seen to break a rule, or to give no answer. */
function cautionsFor(tally: Tally, lists: Lists[number]): string[] {
  const { method, superMethod } = tally.rules;
  const cautions: [applies: boolean, text: string][] = [
    [
      lists.some(({ max }) => max < Infinity),
      'BAZI’s default algorithm can break a maximum. If it does, try BAZI with -bp asmdpt.',
    ],
    [
      !standsAlone(tally) && (method === 'adams' || method === 'huntington-hill'),
      'BAZI’s default algorithm can fail under Adams or Huntington-Hill. If it does, try BAZI with -bp ttinte.',
    ],
    [superMethod === 'hare' && lists.some(({ min }) => min), 'BAZI may give no answer for Hare with a minimum.'],
  ];
  return cautions.filter(([applies]) => applies).map(([, text]) => text);
}

/** The lists in groups: each alliance where its first party stands. */
function apparentments(lists: Lists[number], alliances: number[][]): Lists {
  const groups = new Map<number, Lists[number]>();
  for (const list of lists) {
    const key = alliances.find((allies) => list.votes && allies.includes(list.party))?.[0] ?? -1 - list.party;
    groups.set(key, [...(groups.get(key) ?? []), list]);
  }
  return [...groups.values()];
}

function problemLines(
  tally: Tally,
  lists: Lists,
  result: Result | undefined,
  districts: string[],
  parties: string[],
): string[] {
  const [label, third] = thirdColumn(lists.flat());
  const alone = standsAlone(tally);
  const blocks = lists.flatMap((own, row) => {
    const seats = result?.districts[row].seats ?? tally.districts[row].seats;
    if (!own.length && !seats) return [];
    const rows = apparentments(own, alone ? tally.rules.alliances : []).flatMap((group) =>
      group.map((list, at) => `${at ? '+' : ''}"${parties[list.party]}" ${list.votes}${third(list)}`),
    );
    return [...(alone ? [] : [`=DISTRICT= ${districts[row]}`]), `=SEATS= ${seats}`, '=DATA=', ...rows];
  });
  return [
    `=TITLE= ${cleanText(tally.title ?? '') || 'Election'}`,
    `=METHOD= ${levelsOf(tally).join('+')}`,
    `=INPUT= Party, Votes, ${label}`,
    ...(alone ? [] : [`=DISTRICTOPTION= ${tally.rules.weighting === 'none' ? 'biprop' : 'NZZ'}`]),
    ...blocks,
  ];
}

/** Whether the file gives these seats, and is tied only if they are. */
function gives(text: string, { seats, status }: Result, parties: string[]): boolean {
  try {
    const other = apportion({ ...readBazi(text, {}).election, parties: parties.map((name) => ({ name })) });
    const filled = (rows: number[][]): string => String(rows.filter((row) => row.some(Boolean)));
    return other.status === status && filled(other.seats) === filled(seats);
  } catch (error) {
    if (error instanceof BipropError) return false;
    throw error;
  }
}

/** The election as a .bazi file. The `warnings` are also in its notes. */
export function writeBazi(election: Election): { text: string; warnings: string[] } {
  // BAZI shows every tied table, so lots play no part.
  const tally = checkElection({ ...election, rules: { ...election.rules, lots: [] } });
  if (tally.rules.bonusSeats) throw refusal('rules.bonusSeats');
  if (tally.parties.some(({ seats }) => seats !== undefined)) throw refusal('parties[].seats');

  const changes = changesFor(tally);
  const notes = changes.flatMap(({ note }) => (note ? `${note} This moves no seat.` : []));
  if (election.rules?.lots?.length) notes.push('The lots are left out.');
  const districts = namesFor(tally.districts, (name) => cleanText(name).replaceAll('"', "'"), notes);
  const parties = namesFor(tally.parties, baziName, notes);
  const result = changes.length ? apportion(tally) : undefined;
  const lists = listsOf(tally, result);
  notes.push(...cautionsFor(tally, lists.flat()));
  const info = notes.length ? [`=INFO= ${notes.join('\n')}`] : [];
  const text = [
    ...problemLines(tally, lists, result, districts, parties),
    ...info,
    '=ENCODING= UTF-8',
    '=END=',
    '',
  ].join('\n');
  if (result && !gives(text, result, parties)) {
    throw refusal(changes.map(({ path }) => path).join(' or '), ', whose nearest form gives another result');
  }
  return { text, warnings: notes };
}
