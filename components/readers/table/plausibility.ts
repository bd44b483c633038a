// A figure under a header that is not known would take seats as a party. These checks go by its place and its values.
import { sum } from '../../solver/share.ts';
import { quoted, warn } from '../read-error.ts';
import type { Findings } from '../reading.ts';
import { doubtAbout, forAll, having, isStated, listed, namesOf, type Crosstab, type Line } from './roles.ts';
import { isAcronym, roleOf, soundsLikeNoParty } from './vocabulary.ts';

const SEPARATING: Line['role'][] = ['statistic', 'population', 'void', 'valid'];
const AFFIXES = [
  /^(?<stem>.+?)[ ._(-]+(?<affix>[^ ._(-]+?)\)?$/,
  /^(?<affix>[^ ._-]+)[ ._-]+(?<stem>.+)$/,
  /^(?<stem>.+?) ?(?:\(| [-–|] |: )(?<affix>[^()]+)\)?$/,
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
  for (const pattern of AFFIXES) {
    const firsts = new Map<string, string>();
    const seconds = new Map<string, Line[]>();
    const affixes = new Set<string>();
    for (const line of parties) {
      const { stem, affix } = (line.name.length < 120 && pattern.exec(line.name)?.groups) || {};
      if (stem && (firsts.has(stem) || names.has(stem))) {
        seconds.set(affix, [...(seconds.get(affix) ?? []), line]);
        affixes.add(firsts.get(stem) ?? affix).add(affix);
      }
      if (!firsts.has(stem)) firsts.set(stem, affix);
    }
    const least = Math.max(2, parties.length / Math.max(3, affixes.size + 1));
    const twins = [...seconds.values()].filter(({ length }) => length >= least).flat();
    const open = twins.filter((line) => !isStated(line));
    if (!open.length || (affixes.size > 3 && twins.length < 3 * (affixes.size - 1))) continue;
    const error = doubtAbout(open, 'may be a second figure for a party, as from another ballot or election.');
    throw error.offering([{ option: 'figure', choices: [...affixes] }, ...error.remedies]);
  }
}

/** A list called "Blanke" in every district is hardly a party, but whether its votes are valid is a matter of law. */
function checkNames(parties: Line[], columns: number[][], findings: Findings): void {
  for (const [at, party] of parties.entries()) {
    if (isStated(party) || !soundsLikeNoParty(party.name) || !columns[at].some(Boolean)) continue;
    const doubt = 'may be a party, or votes for none. If they are valid, they count in thresholds as other votes.';
    const error = doubtAbout([party], doubt, { option: 'role', choices: [`${party.name}=other-votes`] });
    if (columns[at].filter(Boolean).length >= 0.9 * columns[at].length) throw error;
    party.role = 'name';
    warn(findings, `${error.reason} It was read as a party.`, ...error.remedies);
  }
}

/** The largest lines, if they exceed the sum of the rest everywhere and keep in step with it, as ballots and electors do. */
function aboveTheRest(parties: Line[], columns: number[][]): Line[] {
  const order = [...parties.keys()].sort((a, b) => sum(columns[b]) - sum(columns[a]));
  for (let count = Math.min(4, parties.length - 2); count > 0; count--) {
    const rest = columns[0].map((_, row) => sum(order.slice(count).map((at) => columns[at][row])));
    const isAbove = (at: number): boolean => {
      const ratios = rest.flatMap((votes, row) => (votes ? columns[at][row] / votes : []));
      const [least, most] = [Math.min(...ratios), Math.max(...ratios)];
      const isSteady = ratios.length > 1 && most <= least * (ratios.length > 2 ? 1.3 : 1.05);
      return isOpen(parties[at]) && least >= 1 && isSteady && !isAcronym(parties[at].name);
    };
    if (order.slice(0, count).every(isAbove)) return order.slice(0, count).map((at) => parties[at]);
  }
  return [];
}

/** `columns` are each party's votes in all districts. */
export function checkVotes(parties: Line[], columns: number[][], findings: Findings): void {
  checkNames(parties, columns, findings);
  if (columns[0].length < 2) return;
  const isSmall = (votes: number[]): boolean => votes.every((value) => value <= 100);
  const isWhole = (votes: number[]): boolean => votes.every(Number.isInteger);
  const large = columns.filter((votes) => !isSmall(votes));
  const shares = parties.filter((party, at) => isSmall(columns[at]) && !isWhole(columns[at]) && !isStated(party));
  if (shares.length && large.length > 1 && large.every(isWhole)) {
    throw doubtAbout(shares, 'looks like a percentage, not like a party’s votes.');
  }

  const all = columns[0].map((_, row) => sum(columns.map((votes) => votes[row])));
  if (shares.length && all.every((total) => total > 90 && total < 101)) {
    findings.warnings.push('The votes look like percentages. If they are, every district counts alike: use the votes.');
  }
  const doubt = (lines: Line[], because: string): void => {
    if (lines.length)
      warn(
        findings,
        `${listed(namesOf(lines))} ${because}, and may be no party.`,
        forAll('ignore', lines),
        forAll('keep', lines),
      );
  };
  const isTiny = (votes: number[]): boolean =>
    2 * votes.filter(Boolean).length > votes.length &&
    votes.every((value, row) => value <= 50 && 200 * value <= all[row]);
  doubt(
    parties.filter((party, at) => isOpen(party) && isTiny(columns[at])),
    'has only a few votes beside thousands in most districts',
  );

  const giant = parties.find((party, at) => isOpen(party) && columns[at].every((votes, row) => 2 * votes > all[row]));
  // Among three, an absolute majority is common, so only a name that is no abbreviation draws the warning.
  const isGiant = giant && parties.length > (/\p{Ll}{5}/u.test(giant.name) ? 2 : 3);
  const above = aboveTheRest(parties, columns);
  doubt(above.length || !isGiant ? above : [giant], 'has more votes than all other parties together in every district');
}

/** A first or last district with half of the house may be the whole of it, as at another election. */
export function checkSizes(districts: Line[], seats: number[], findings: Findings): void {
  const isHalf = (at: number): boolean => seats[at] > 0 && 2 * seats[at] === sum(seats) && !isStated(districts[at]);
  const half = districts.length > 3 ? [0, districts.length - 1].find(isHalf) : undefined;
  if (half === undefined) return;
  const doubt = 'has as many seats as all other districts together, and may be no district.';
  warn(findings, `${quoted(districts[half].name)} ${doubt}`, forAll('ignore', [districts[half]]));
}
