import { posix } from 'node:path';
import { groups } from 'd3';
import type { Listed } from './summary.ts';

export interface Series {
  title: string;
  /** Oldest first. */
  elections: Listed[];
}

const DATE = /(?<!\d)(?:18|19|20)\d\d(?:-(?:0[1-9]|1[0-2])(?:-[0-3]\d)?)?(?!\d)/;

/** The election's date, or else the one in its file's name, its title or its folder; `''` if there is none. Only for ordering. */
export const dateOf = ({ date, id, title }: Listed): string =>
  date ?? DATE.exec(posix.basename(id))?.[0] ?? DATE.exec(title)?.[0] ?? DATE.exec(id)?.[0] ?? '';

const byTitle = new Intl.Collator('en', { numeric: true }).compare;

export function newestFirst(a: Listed, b: Listed): number {
  const [first, second] = [dateOf(a), dateOf(b)];
  return first === second ? byTitle(a.title, b.title) || byTitle(a.id, b.id) : first < second ? 1 : -1;
}

/** Files whose paths differ only by dates are taken for a series, unless their front matter says. */
function seriesKey({ series, id, group }: Listed): string | undefined {
  if (series !== undefined) return series ? `named ${series}` : undefined;
  const parts = `${group}/${posix.basename(id)}`.split(DATE);
  return parts.length > 1 ? `alike ${parts.join('#')}` : undefined;
}

/** The latest title without its date, or failing that, what the files' names have in common. */
function titleOf({ series, title, id, group }: Listed): string {
  const withoutDate = (text: string): string =>
    text
      .replace(DATE, '')
      .replace(/\(\s*\)/, '')
      .replace(/\s+(?=[\s,])/g, '')
      .replace(/^[\s,_–-]+|[\s,_–-]+$/g, '');
  return series || withoutDate(title) || withoutDate(posix.basename(id)) || group;
}

/** The series of two or more dated elections, the longest first. */
export function findSeries(elections: readonly Listed[]): Series[] {
  return groups(elections.filter(dateOf).sort(newestFirst), seriesKey)
    .filter(([key, members]) => key && members.length > 1)
    .map(([, members]) => ({ title: titleOf(members[0]), elections: members.reverse() }))
    .sort((a, b) => b.elections.length - a.elections.length);
}
