// A figure under a header that is not known would take seats as a party. These checks go by its place and its values.
import { group } from 'd3-array';
import { sum } from '../../../solver/sum.ts';
import { quoted, warn } from '../../read-error.ts';
import type { Findings } from '../../reading.ts';
import { doubtAbout, forAll, having, isStated, listed, namesOf, type Crosstab, type Line } from '../roles.ts';
import { oddityOf, type Figures } from './other-figures.ts';
import { MOST_INVALID } from './party-sum.ts';
import { roughly, textOf } from '../sheet.ts';
import { isAcronym, roleOf, soundsLikeNoParty } from '../vocabulary.ts';

const SEPARATING: Line['role'][] = ['statistic', 'population', 'void', 'valid'];
const AFFIXES = [
  /^(?<stem>.+?) ?(?:\(| [-–|] |: )(?<affix>[^()]+)\)?$/,
  /^(?<stem>.+?)[ ._(-]+(?<affix>[^ ._(-]+?)\)?$/,
  /^(?<affix>[^ ._-]+)[ ._-]+(?<stem>.+)$/,
  /^(?<stem>.*\p{L}{3})(?<affix>\d+)$/u,
];

/** Whether nothing but its place speaks for the line's role. */
const isOpen = ({ evidence }: Line): boolean => evidence !== 'stated' && evidence !== 'arithmetic';

/** The parties outside the run that holds most of them, where `breaks` are the places that end a run. */
function outliers(parties: Line[], breaks: number[]): Line[] {
  const runOf = ({ index }: Line): number => breaks.filter((at) => at < index).length;
  const runs = parties.map(runOf);
  const main = runs[runs.length >> 1];
  const apart = parties.filter((_, at) => runs[at] !== main);
  return 2 * apart.length < parties.length ? apart : [];
}

/** Parties stand together. A name that other figures or words cut off from most others may be no party. */
export function checkTogether({ fields, wordsAt }: Crosstab, findings: Findings): void {
  if (!wordsAt) return;
  const places = (lines: Line[]): number[] => lines.map(({ index }) => index);
  const [parties, totals, figures] = [having(fields, 'name'), having(fields, 'total'), having(fields, ...SEPARATING)];
  const apartBy = (breaks: number[]): Line[] => outliers(parties, breaks).filter(isOpen);
  const doubt = 'stands apart from the parties, and may be some other figure.';

  const isAmid = ({ index }: Line): boolean =>
    [-1, 1].every((side) => parties.some((own) => own.index === index + side));
  const acronyms = figures.filter((line) => isOpen(line) && isAcronym(line.name) && isAmid(line));
  if (acronyms.length) throw doubtAbout(acronyms, 'stands among the parties, but may be some other figure.');
  const last = parties.at(-1);
  const place = fields.find(
    ({ role, name, index, isColumn }) =>
      isColumn && role === 'statistic' && index === (last?.index ?? -2) + 1 && roleOf(name) === 'region',
  );
  if (place && isOpen(last!))
    warn(
      findings,
      `${quoted(place.name)} follows the parties, but was left out as a code for a place.`,
      forAll('keep', [place]),
      forAll('ignore', [place]),
    );
  const apart = apartBy(places(totals.length === 1 ? [...figures, ...totals] : figures));
  if (apart.length) throw doubtAbout(apart, doubt);
  // Columns sorted by name also put the districts and the seats among the parties.
  const [aside] = apartBy([...wordsAt, ...places(fields.filter(({ role }) => role === 'seats'))]);
  if (aside) warn(findings, `${quoted(aside.name)} ${doubt} It was read as a party.`, forAll('ignore', [aside]));
}

/** "PSOE, PSOE 2000, PP, PP 2000": a second figure for each party. */
export function checkTwins(parties: Line[]): void {
  const names = new Set(namesOf(parties));
  const readings = AFFIXES.flatMap((pattern) => {
    const firsts = new Map<string, string>();
    const seconds = new Map<string, Line[]>();
    const affixes = new Set<string>();
    for (const line of parties) {
      const { stem, affix } = (line.name.length < 120 && pattern.exec(line.name)?.groups) || {};
      // "A list votes" goes by the name "A list", but `figure` is matched against the header.
      const header = textOf(line.spot.value);
      const written =
        header !== line.name && header.startsWith(line.name) ? affix + header.slice(line.name.length) : affix;
      if (stem && (firsts.has(stem) || names.has(stem))) {
        seconds.set(affix, [...(seconds.get(affix) ?? []), line]);
        affixes.add(firsts.get(stem) ?? written).add(written);
      }
      if (!firsts.has(stem)) firsts.set(stem, written);
    }
    const groups = [...seconds.values()].filter(({ length }) => length > 1);
    const twins =
      3 * groups.flat().length > 2 * parties.length
        ? groups
        : groups.filter(({ length }) => 3 * length >= parties.length);
    const open = twins.flat().filter((line) => !isStated(line));
    return open.length ? { open, affixes } : [];
  });
  // In "Votes A, Seats A, Votes B…" either word may be the label. There are fewer labels than parties.
  const [likely] = readings.sort((a, b) => a.affixes.size - b.affixes.size);
  if (!likely) return;
  const error = doubtAbout(likely.open, 'may be a second figure for a party, as from another ballot or election.');
  const labels = readings.flatMap(({ affixes }) => (affixes.size === likely.affixes.size ? [...affixes] : []));
  throw error.offering([{ option: 'figure', choices: [...new Set(labels)] }, ...error.remedies]);
}

/** A list called "Blanke" in every district is hardly a party, but whether its votes are valid is a matter of law. */
function checkNames(parties: Line[], columns: number[][], findings: Findings): void {
  for (const [at, party] of parties.entries()) {
    const [sound, isEverywhere] = [
      soundsLikeNoParty(party.name),
      columns[at].filter(Boolean).length >= 0.9 * columns[at].length,
    ];
    if (isStated(party) || !sound || !columns[at].some(Boolean) || (sound === 'maybe' && !isEverywhere)) continue;
    const doubt = 'may be a party, or votes for none. If they are valid, they count in thresholds as other votes.';
    const error = doubtAbout([party], doubt, { option: 'role', choices: [`${party.name}=other-votes`] });
    if (isEverywhere && sound === 'likely') throw error;
    party.role = 'name';
    warn(findings, `${error.reason} It was read as a party.`, ...error.remedies);
  }
}

/**
 * The largest lines, if each exceeds the sum of the rest everywhere and keeps in step with it or with another of them,
 * as ballots, electors and inhabitants do. `isCertain` if one of several is only just above that sum.
 */
function aboveTheRest(parties: Line[], columns: number[][]): { lines: Line[]; isCertain?: boolean } {
  const order = [...parties.keys()].sort((a, b) => sum(columns[b]) - sum(columns[a]));
  const rangeOf = (own: number[], base: number[]): number[] => {
    const ratios = base.flatMap((votes, row) => (votes ? own[row] / votes : []));
    return [Math.min(...ratios), Math.max(...ratios), ratios.length];
  };
  const isSteady = ([least, most, count]: number[]): boolean =>
    count > 1 && most <= least * (count > 2 ? 1.3 : 1.05) && (least >= 1 || most <= 1);
  let found: ReturnType<typeof aboveTheRest> = { lines: [] };
  for (let count = Math.min(4, parties.length - 2); count > 0; count--) {
    const top = order.slice(0, count);
    const rest = columns[0].map((_, row) => sum(order.slice(count).map((at) => columns[at][row])));
    const isAbove = (at: number): boolean =>
      isOpen(parties[at]) && !isAcronym(parties[at].name) && rangeOf(columns[at], rest)[0] >= 1;
    if (!top.every(isAbove)) continue;
    const keepsStep = (at: number): boolean =>
      [rest, ...top.filter((other) => other !== at).map((other) => columns[other])].some((base) =>
        isSteady(rangeOf(columns[at], base)),
      );
    const [lines, [, most, districts]] = [top.map((at) => parties[at]), rangeOf(columns[top.at(-1)!], rest)];
    // Those are the ballots, so what is larger is no party, however turnout varies.
    if (districts > 1 && most < (districts > 2 ? 1 + MOST_INVALID : 1.05))
      return { lines, isCertain: count > 1 && districts > 2 && most < 1.05 };
    if (!found.lines.length && top.every(keepsStep)) found = { lines };
  }
  return found;
}

export function checkVotes(figures: Figures[], seats: number[], findings: Findings): void {
  const [parties, columns] = [figures.map(({ line }) => line), figures.map(({ votes }) => votes)];
  checkNames(parties, columns, findings);
  if (columns[0].length < 2) return;
  const isSmall = (votes: number[]): boolean => votes.every((value) => value <= 100);
  const isWhole = (votes: number[]): boolean => votes.every(Number.isInteger);
  // Shares that were added up are small only in their cells.
  const isShare = ({ votes, cells }: Figures): boolean =>
    !isWhole(votes) && (isSmall(votes) || (cells.length > 0 && isSmall(cells.map(roughly))));
  const large = figures.filter((own) => !isSmall(own.votes) && !isShare(own)).map(({ votes }) => votes);
  const shares = figures.filter((own) => isShare(own) && !isStated(own.line)).map(({ line }) => line);
  if (shares.length && large.length > 1 && large.every(isWhole)) {
    throw doubtAbout(shares, 'looks like a percentage, not like a party’s votes.');
  }

  const all = columns[0].map((_, row) => sum(columns.map((votes) => votes[row])));
  if (shares.length && all.every((total) => total > 90 && total < 101)) {
    findings.warnings.push('The votes look like percentages. If they are, every district counts alike: use the votes.');
  }
  const doubt = (lines: Line[], because: string): void => {
    const reason = `${listed(namesOf(lines))} ${lines.length > 1 ? 'each have' : 'has'} ${because}, and may be no party.`;
    if (lines.length) warn(findings, reason, forAll('ignore', lines), forAll('keep', lines));
  };
  const odd = group(figures, (own) => (isOpen(own.line) ? oddityOf(own, figures, seats) : undefined));
  for (const [oddity, some] of odd)
    if (oddity)
      doubt(
        some.map(({ line }) => line),
        oddity,
      );
  const isTiny = (votes: number[]): boolean =>
    2 * votes.filter(Boolean).length > votes.length &&
    votes.every((value, row) => value <= 100 && 100 * value <= all[row]);
  doubt(
    parties.filter((party, at) => isOpen(party) && isTiny(columns[at])),
    'only a few votes beside thousands in most districts',
  );

  const giant = parties.find((party, at) => isOpen(party) && columns[at].every((votes, row) => 2 * votes > all[row]));
  // Among three, an absolute majority is common, so only a name that is no abbreviation draws the warning.
  const isGiant = giant && parties.length > (/\p{Ll}{5}|\p{Ll} \p{Ll}|\p{Lo}/u.test(giant.name) ? 2 : 3);
  const { lines, isCertain } = aboveTheRest(parties, columns);
  if (isCertain)
    throw doubtAbout(lines, 'exceeds the sum of the parties in every district, as ballots and electors do.');
  doubt(
    lines.length || !isGiant ? lines : [giant],
    `more votes than all ${lines.length > 1 ? 'smaller' : 'other'} parties together in every district`,
  );
}

/** A first or last district with half of the house may be the whole of it, as at another election. */
export function checkSizes(districts: Line[], seats: number[], findings: Findings): void {
  const isHalf = (at: number): boolean => seats[at] > 0 && 2 * seats[at] === sum(seats) && !isStated(districts[at]);
  const half = districts.length > 3 ? [0, districts.length - 1].find(isHalf) : undefined;
  if (half === undefined) return;
  const doubt = 'has as many seats as all other districts together, and may be no district.';
  warn(findings, `${quoted(districts[half].name)} ${doubt}`, forAll('ignore', [districts[half]]));
}
