import { posix } from 'node:path';
import { greatest, groups } from 'd3-array';
import type { Listed } from './summary.ts';

export interface Series {
  title: string;
  /** Oldest first. */
  elections: Listed[];
}

/** What places an election in a series. */
export type Dated = Pick<Listed, 'id' | 'group' | 'title' | 'date' | 'series'>;

const DATE = /(?<!\d)(?:18|19|20)\d\d(?:-(?:0[1-9]|1[0-2])(?:-[0-3]\d)?)?(?!\d)/;

/** The election's date, or else the one in its file's name, its title or its folder; `''` if there is none. Only for ordering. */
export const dateOf = ({ date, id, title }: Dated): string =>
  date ?? DATE.exec(posix.basename(id))?.[0] ?? DATE.exec(title)?.[0] ?? DATE.exec(id)?.[0] ?? '';

const byTitle = new Intl.Collator('en', { numeric: true }).compare;

export function newestFirst(a: Dated, b: Dated): number {
  const [first, second] = [dateOf(a), dateOf(b)];
  return first === second ? byTitle(a.title, b.title) || byTitle(a.id, b.id) : first < second ? 1 : -1;
}

/** Files whose paths differ only by dates are taken for a series, unless their front matter says. */
function seriesKey({ series, id, group }: Dated): string | undefined {
  if (series !== undefined) return series ? `named ${series}` : undefined;
  const parts = `${group}/${posix.basename(id)}`.split(DATE);
  return parts.length > 1 ? `alike ${parts.join('#')}` : undefined;
}

const withoutDate = (text: string): string =>
  text
    .replace(DATE, '')
    .replace(/\(\s*\)/, '')
    .replace(/\s+(?=[\s,])/g, '')
    .replace(/^[\s,:_–-]+|[\s,:_–-]+$/g, '');

const wordsOf = (text: string): string =>
  ` ${
    text
      .toLowerCase()
      .match(/[\p{L}\p{M}\d]+/gu)
      ?.join(' ') ?? ''
  } `;

/** What all the texts say, in whole phrases: two headlines may well begin with the same party. */
function commonPart(texts: readonly string[]): string {
  const distinct = [...new Set(texts.map(withoutDate))];
  if (distinct.length === 1) return distinct[0];
  const words = distinct.map(wordsOf);
  const isShared = (phrase: string): boolean => words.every((all) => all.includes(wordsOf(phrase)));
  const shared = distinct.map((text) =>
    text
      .split(/[,:;|·()–—]|\s-\s/)
      .map((phrase) => phrase.trim())
      .filter((phrase) => phrase && isShared(phrase))
      .join(', '),
  );
  return greatest(shared, ({ length }) => length)!;
}

/** What the titles have in common, or failing that, the files' names. */
const titleOf = (members: readonly Listed[]): string =>
  members[0].series ||
  commonPart(members.map(({ title }) => title)) ||
  commonPart(members.map(({ id }) => posix.basename(id))) ||
  withoutDate(members[0].group);

/** The members of each series of two or more dated elections, oldest first. */
export const seriesOf = <T extends Dated>(elections: readonly T[]): T[][] =>
  groups(elections.filter(dateOf).sort(newestFirst), seriesKey)
    .filter(([key, members]) => key && members.length > 1)
    .map(([, members]) => members.reverse());

/** The longest first. */
export const findSeries = (elections: readonly Listed[]): Series[] =>
  seriesOf(elections)
    .map((members) => ({ title: titleOf(members.toReversed()), elections: members }))
    .sort((a, b) => b.elections.length - a.elections.length);
