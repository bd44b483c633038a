// With a row per list, one misspelt name makes a new district with seats of its own, or a new party.
import type { District } from '../../../election/format/format.ts';
import { folded, spellingKey } from '../../names.ts';
import { quoted } from '../../read-error.ts';

const partiesOf = ({ votes = {} }: District): string[] => Object.keys(votes).filter((party) => votes[party]);

/** Whether one letter left out, added, changed or moved turns one name into the other. */
function isSlipOf(name: string, other: string): boolean {
  const shortened = (text: string): string[] => [text, ...[...text].map((_, at, all) => all.toSpliced(at, 1).join(''))];
  const [own, others] = [name, other].map((text) => shortened(folded(text).slice(0, 60)));
  const numbers = (text: string): string => text.replace(/\D/g, '');
  return name.length > 3 && numbers(name) === numbers(other) && own.some((text) => others.includes(text));
}

export function misspeltLists(districts: District[]): string[] {
  const doubts: [string, string, string][] = [];
  const standing = districts.map(partiesOf);
  districts.forEach(({ name, seats }, at) => {
    const isWhole = (other: number): boolean =>
      standing[other]?.length > 1 && districts[other].seats === seats && !standing[other].includes(standing[at][0]);
    const whole = standing[at].length === 1 ? [at - 1, at + 1].find(isWhole) : undefined;
    if (whole !== undefined) doubts.push([name, districts[whole].name, 'has one list, which is missing from']);
  });

  const counts = new Map<string, number>();
  for (const party of standing.flat()) counts.set(party, (counts.get(party) ?? 0) + 1);
  const having = (count: number): string[] => [...counts.keys()].filter((party) => counts.get(party) === count);
  const nearlyEverywhere = districts.length > 2 ? having(districts.length - 1) : [];
  for (const lone of having(1)) {
    const beside = standing.find((parties) => parties.includes(lone))!;
    const meant = nearlyEverywhere.find((party) => !beside.includes(party) && isSlipOf(lone, party));
    if (meant) doubts.push([lone, meant, 'stands only in the one district without']);
  }
  // Names that differ in case or accents have a warning of their own.
  return doubts
    .filter(([name, other]) => spellingKey(name) !== spellingKey(other))
    .map(([name, other, doubt]) => `${quoted(name)} ${doubt} ${quoted(other)}. If they are one, spell them alike.`);
}
