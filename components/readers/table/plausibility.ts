// A figure under a header that is not known would take seats as a party. These checks go by its place and its values.
import { sum } from '../../solver/share.ts';
import { quoted } from '../read-error.ts';
import type { Findings } from '../reading.ts';
import { doubtAbout, type Crosstab, type Line } from './crosstab.ts';
import { isAcronym } from './vocabulary.ts';

type IsKept = (line: Line) => boolean;

const SEPARATING: Line['role'][] = ['statistic', 'population', 'void', 'valid'];
const AFFIXES = [/^(?<stem>.+?)[ ._(-]+(?<affix>[^ ._(-]+)$/, /^(?<affix>[^ ._-]+)[ ._-]+(?<stem>.+)$/];

/** The parties outside the run that holds most of them, where `breaks` are the places that end a run. */
function outliers(parties: Line[], breaks: number[]): Line[] {
  const runOf = ({ index }: Line): number => breaks.filter((at) => at < index).length;
  const runs = parties.map(runOf);
  const main = runs[runs.length >> 1];
  const apart = parties.filter((_, at) => runs[at] !== main);
  return 2 * apart.length < parties.length ? apart : [];
}

/** Parties stand together. A name that other figures or words cut off from most others may be no party. */
export function checkTogether({ fields, wordsAt }: Crosstab, isKept: IsKept, findings: Findings): void {
  if (!wordsAt) return;
  const places = (lines: Line[]): number[] => lines.map(({ index }) => index);
  const parties = fields.filter((line) => line.role === 'name' || isKept(line));
  const totals = fields.filter((line) => line.role === 'total' && !isKept(line));
  const figures = fields.filter((line) => SEPARATING.includes(line.role) && !isKept(line));
  const apartBy = (breaks: number[]): Line[] => outliers(parties, breaks).filter((line) => !isKept(line));
  const doubt = 'stands apart from the parties, and may be some other figure.';

  const isAmid = ({ index }: Line): boolean =>
    [-1, 1].every((side) => parties.some((own) => own.index === index + side));
  const acronyms = figures.filter((line) => isAcronym(line.name) && isAmid(line));
  if (acronyms.length) throw doubtAbout(acronyms, 'stands among the parties, but may be some other figure.');
  const apart = apartBy(places(totals.length === 1 ? [...figures, ...totals] : figures));
  if (apart.length) throw doubtAbout(apart, doubt);
  // Columns sorted by name also put the districts and the seats among the parties.
  const [aside] = apartBy([...wordsAt, ...places(fields.filter(({ role }) => role === 'seats'))]);
  if (aside) findings.warnings.push(`${quoted(aside.name)} ${doubt} It was read as a party: ignore it if it is none.`);
}

/** "PSOE, PSOE 2000, PP, PP 2000": a second figure for each party. */
export function checkTwins(parties: Line[], isKept: IsKept): void {
  for (const pattern of AFFIXES) {
    const stems = new Set<string>();
    const seconds = new Map<string, Line[]>();
    for (const line of parties) {
      const { stem, affix } = (line.name.length < 120 && pattern.exec(line.name)?.groups) || {};
      if (stem && (stems.has(stem) || parties.some(({ name }) => name === stem))) {
        seconds.set(affix, [...(seconds.get(affix) ?? []), line]);
      }
      stems.add(stem);
    }
    const twins = [...seconds.values()].find(({ length }) => length > 1 && 3 * length >= parties.length);
    const open = twins?.filter((line) => !isKept(line));
    if (open?.length) throw doubtAbout(open, 'may be a second figure for a party, as from another election.');
  }
}

/** `columns` are each party's votes in all districts. */
export function checkVotes(parties: Line[], columns: number[][], isKept: IsKept, findings: Findings): void {
  if (columns[0].length < 2) return;
  const isSmall = (votes: number[]): boolean => votes.every((value) => value <= 100);
  const isWhole = (votes: number[]): boolean => votes.every(Number.isInteger);
  const large = columns.filter((votes) => !isSmall(votes));
  const shares = parties.filter((party, at) => isSmall(columns[at]) && !isWhole(columns[at]) && !isKept(party));
  if (shares.length && large.length > 1 && large.every(isWhole)) {
    throw doubtAbout(shares, 'looks like a percentage, not like a party’s votes.');
  }

  const all = columns[0].map((_, row) => sum(columns.map((votes) => votes[row])));
  if (shares.length && all.every((total) => total > 90 && total < 101)) {
    findings.warnings.push('The votes look like percentages. If they are, every district counts alike: use the votes.');
  }
  const giant = parties.find((party, at) => !isKept(party) && columns[at].every((votes, row) => 2 * votes > all[row]));
  // Among three, an absolute majority is common, so only a name that is no abbreviation draws the warning.
  if (giant && parties.length > (/\p{Ll}{5}/u.test(giant.name) ? 2 : 3)) {
    const doubt = 'has more votes than all other parties together in every district. Ignore it if it is no party.';
    findings.warnings.push(`${quoted(giant.name)} ${doubt}`);
  }
}

/** A first or last district with half of the house may be the whole of it, as at another election. */
export function checkSizes(districts: Line[], seats: number[], isKept: IsKept, findings: Findings): void {
  const isHalf = (at: number): boolean => seats[at] > 0 && 2 * seats[at] === sum(seats) && !isKept(districts[at]);
  const half = districts.length > 3 ? [0, districts.length - 1].find(isHalf) : undefined;
  if (half === undefined) return;
  const doubt = 'has as many seats as all other districts together. Ignore it if it is no district.';
  findings.warnings.push(`${quoted(districts[half].name)} ${doubt}`);
}
